/** Who calls a function, and which methods stand behind an interface's. */
import type { SourceFile } from "../../syntax/source-file.js";
import { implementsInterface } from "../../types/members.js";
import type { Declaration, FuncSymbol, Package, TypeSymbol, VarSymbol } from "../../types/model.js";
import type { DeclarationFlow } from "../declaration-flow.js";
import { kindOf } from "../facts/kinds.js";
import type { Flow } from "../flow.js";
import type { Call } from "../graph/ir.js";

/** Past these, a name is too common to follow, and the answer is incomplete. */
const MAX_DECLARATIONS = 80;
const MAX_IMPLEMENTATIONS = 8;

export interface CallSite {
  readonly flow: DeclarationFlow;
  readonly call: Call;
}

export function isTestFile(file: SourceFile): boolean {
  return file.path.endsWith("_test.go");
}

/** Symbols of one declaration differ between build targets. */
export function isSameSymbol(a: FuncSymbol | VarSymbol | undefined, b: FuncSymbol | VarSymbol): boolean {
  return a?.generic === b.generic || (a?.generic.ident !== undefined && a.generic.ident === b.generic.ident);
}

export function textOf({ file, node }: Declaration): string {
  return file.text.slice(node.start, node.end);
}

/** The declarations that may refer to a symbol and match `pattern`, nearest first and tests last. */
export function declarationsUsing(
  flow: Flow,
  symbol: FuncSymbol | VarSymbol | TypeSymbol,
  pattern?: RegExp,
  from?: Package,
): Declaration[] {
  const owner = symbol.package?.origin === "tree" ? symbol.package : from;
  if (!owner) return [];
  const rank = (declaration: Declaration): number =>
    (isTestFile(declaration.file) ? 4 : 0) +
    (declaration.package.importPath === owner.importPath ? 0 : imports(declaration.file, owner) ? 1 : 2);
  return flow.program
    .declarationsMentioning(symbol.name, owner)
    .filter((declaration) => !pattern || pattern.test(textOf(declaration)))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_DECLARATIONS);
}

function imports(file: SourceFile, { importPath }: Package): boolean {
  return file.imports.some(({ path }) => path === importPath);
}

/** Direct calls, and for a method those through an interface that its type implements. */
export function callersOf(flow: Flow, target: FuncSymbol): CallSite[] {
  const pattern = new RegExp(`${target.receiver ? "\\." : "(?<!^func )"}${target.name}[[(]`);
  return declarationsUsing(flow, target, pattern).flatMap((declaration) => {
    const own = flow.of(declaration);
    return [...own.seen.calls.keys()].filter((call) => mayCall(call, target)).map((call) => ({ flow: own, call }));
  });
}

function mayCall({ callee: { symbol } }: Call, target: FuncSymbol): boolean {
  if (symbol?.name !== target.name) return false;
  return isSameSymbol(symbol, target) || standsBehind(target, symbol);
}

export function isInterfaceMethod({ receiver }: FuncSymbol): boolean {
  return receiver !== undefined && kindOf(receiver.type) === "interface";
}

function standsBehind({ receiver }: FuncSymbol, abstract: FuncSymbol): boolean {
  if (!receiver || !abstract.receiver || !isInterfaceMethod(abstract)) return false;
  const pointer =
    receiver.type.kind === "pointer" ? receiver.type : ({ kind: "pointer", element: receiver.type } as const);
  return implementsInterface(pointer, abstract.receiver.type) === true;
}

/** The methods of the module, outside tests, that a call of an interface's method may reach. */
export function implementationsOf(flow: Flow, abstract: FuncSymbol): FuncSymbol[] {
  const pattern = new RegExp(`^func\\s*\\([^)]*\\)\\s*${abstract.name}\\(`);
  return declarationsUsing(flow, abstract, pattern)
    .filter(({ file }) => !isTestFile(file))
    .flatMap((declaration) => flow.program.infoOf(declaration).func ?? [])
    .filter((method) => standsBehind(method, abstract))
    .slice(0, MAX_IMPLEMENTATIONS);
}
