/** What the rest of the package puts into a field, a variable or a context key that an interface is read from. */

import { callsDecoder, type Dynamic, dynamicTypesOf, type Outside, touched } from "../../../go/engine.js";
import { isTestFile } from "../../../go/models/files.js";
import type { Expr } from "../../../go/syntax/ast.js";
import { basicNameOf } from "../../../go/types/kinds.js";
import type { GoSymbol, TypeSymbol, VarSymbol } from "../../../go/types/model.js";
import { isErrorType, isExported } from "../../../go/types/predicates.js";
import { isSameSymbol } from "../../../go/types/symbols.js";
import { Code } from "../../code.js";
import type { RuleContext } from "../../rule.js";
import { typeTestsOf } from "../type-tests.js";

/** With more users than this, it takes too long to look at all of them. */
const MAX_USERS = 24;

export interface Mention {
  readonly code: Code;
  /** The name, with whatever it is selected from. */
  readonly expr: Expr;
}

type Home = VarSymbol | TypeSymbol | Extract<GoSymbol, { kind: "const" }>;

/** Outside tests. Undefined where some may be out of sight. */
export function allMentionsOf({ code: own, flow }: RuleContext, home: Home): Mention[] | undefined {
  const owner = own.info.declaration.package;
  const isLocal = home.kind === "var" && home.role === "local";
  if (home.kind === "var" && !isLocal && home.role !== "field" && home.role !== "global") return undefined;
  if (!isLocal && (home.package !== owner || isExported(home.name))) return undefined;
  const users = isLocal ? [] : flow.program.mentionsOf(home.name, owner).filter(({ file }) => !isTestFile(file));
  if (users.length > MAX_USERS) return undefined;
  const codes = users.flatMap((user) => user.declaration() ?? []).map((it) => new Code(flow.program.infoOf(it)));
  return (isLocal ? [own] : codes).flatMap((code) =>
    code.all("Ident").flatMap((name) => {
      const symbol = name.name === home.name ? code.info.symbolOf(name) : undefined;
      if (!symbol || !("ident" in symbol) || symbol.ident !== home.ident) return [];
      const parent = code.parentOf(name);
      return [{ code, expr: parent?.kind === "SelectorExpr" && parent.member === name ? parent : name }];
    }),
  );
}

/** The decoder that fills the value's home, where nothing that could be a validator sees the result. */
export function decoderOfHome(context: RuleContext, { home, isClosed, outside }: Dynamic): Outside | undefined {
  const { flow } = context;
  const mentions = home && !isClosed && !outside ? allMentionsOf(context, home) : undefined;
  if (!home || !mentions) return undefined;
  const loaders = new Set(mentions.map(({ code }) => code.info.declaration).filter((it) => callsDecoder(flow, it)));
  const kept = [...loaders].flatMap((loader) =>
    [...dynamicTypesOf(flow, flow.of(loader)).kept].flatMap(([at, value]) => (isSameSymbol(at, home) ? [value] : [])),
  );
  const [first] = kept;
  const others = mentions.filter(({ code }) => !loaders.has(code.info.declaration));
  if (!first || kept.some(({ isVetted }) => isVetted) || others.some(mayBeValidated)) return undefined;
  const isUntouched = kept.length === loaders.size && others.every(onlyReads);
  const found = (isUntouched ? first : touched(first)).outside;
  return found && { ...found, via: undefined };
}

/** Like `func (c *Config) Validate() error`: it only gives a verdict, and tests types or hands the data on. */
function mayBeValidated({ code, expr }: Mention): boolean {
  const results = code.info.func?.type.results ?? [];
  if (results.length === 0 || !results.every(({ type }) => isErrorType(type) || basicNameOf(type) === "bool"))
    return false;
  return code.parentOf(expr)?.kind === "CallExpr" || typeTestsOf(code).some(({ form }) => form !== "plain");
}

function isEmptyContainer(code: Code, value: Expr): boolean {
  return code.calleeName(value) === "make" || (value.kind === "CompositeLit" && value.elements.length === 0);
}

function onlyReads({ code, expr }: Mention): boolean {
  const parent = code.parentOf(expr);
  if (parent?.kind === "KeyValueExpr") return isEmptyContainer(code, parent.value);
  if (parent?.kind === "ValueSpec") return parent.values.length === 0;
  if (parent?.kind !== "IndexExpr") return parent?.kind === "Field" || parent?.kind === "RangeStmt";
  const outer = code.parentOf(parent);
  return outer?.kind !== "AssignStmt" || !outer.left.includes(parent);
}
