/** Who calls a function, and which methods stand behind an interface's. */
import type { SourceFile } from "../../syntax/source-file.js";
import { implementsInterface } from "../../types/members.js";
import type { Declaration, FuncSymbol, Package, TypeSymbol, VarSymbol } from "../../types/model.js";
import type { Mention } from "../../types/program.js";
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

/** The declarations that may refer to a symbol and match `pattern`, nearest first and tests last. */
export function declarationsUsing(
  flow: Flow,
  symbol: FuncSymbol | VarSymbol | TypeSymbol,
  pattern?: RegExp,
  from?: Package,
): Declaration[] {
  const owner = symbol.package?.origin === "tree" ? symbol.package : from;
  if (!owner) return [];
  const ownFiles = new Set(owner.files);
  const rank = ({ file, text }: Mention): number =>
    (isTestFile(file) ? 8 : 0) +
    (ownFiles.has(file) ? 0 : file.text.includes(`"${owner.importPath}"`) ? 2 : 4) +
    (text.includes("=nil") ? 0 : 1);
  return flow.program
    .mentionsOf(symbol.name, owner)
    .filter(({ text }) => !pattern || pattern.test(text))
    .map((mention) => ({ mention, rank: rank(mention) }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_DECLARATIONS)
    .flatMap(({ mention }) => mention.declaration() ?? []);
}

/** The declarations that may call a function. */
export function possibleCallers(flow: Flow, target: FuncSymbol): Declaration[] {
  return declarationsUsing(flow, target, new RegExp(`${target.receiver ? "\\." : "(?<!^func )"}${target.name}[[(]`));
}

/** Direct calls, and for a method those through an interface that its type implements. */
export function callsTo(target: FuncSymbol, caller: DeclarationFlow): Call[] {
  return [...caller.seen.calls.keys()].filter((call) => mayCall(call, target));
}

export function callersOf(flow: Flow, target: FuncSymbol): CallSite[] {
  return possibleCallers(flow, target).flatMap((declaration) => {
    const caller = flow.of(declaration);
    return callsTo(target, caller).map((call) => ({ flow: caller, call }));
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

/** What a test double returns says nothing of the real thing. */
function isStandIn(file: SourceFile, receiver: string): boolean {
  return isTestFile(file) || /mock|fake|stub|dummy|noo?p(?![a-z])/i.test(receiver);
}

/** Those in the interface's own package, which can be found without searching the module. */
export function localImplementationsOf(flow: Flow, abstract: FuncSymbol): FuncSymbol[] {
  const owner = abstract.package?.origin === "tree" ? abstract.package : undefined;
  const methods = (owner?.files ?? []).flatMap((file) =>
    file.outline.flatMap((entry) => {
      const node =
        entry.receiver && entry.names[0] === abstract.name && !isStandIn(file, entry.receiver) && file.declOf(entry);
      return (owner && node && flow.program.infoOf({ package: owner, file, node }).func) || [];
    }),
  );
  return methods.filter((method) => standsBehind(method, abstract)).slice(0, MAX_IMPLEMENTATIONS);
}
