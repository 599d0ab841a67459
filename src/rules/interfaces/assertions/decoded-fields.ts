/** Fields and global variables that one function fills from a decoder, and another reads. */

import { callsDecoder, type Dynamic, dynamicTypesOf, type Outside, touched } from "../../../go/engine.js";
import type { Expr } from "../../../go/syntax/ast.js";
import { basicNameOf } from "../../../go/types/kinds.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { isSameSymbol } from "../../../go/types/symbols.js";
import type { Code } from "../../code.js";
import type { RuleContext } from "../../rule.js";
import { typeTestsOf } from "../type-tests.js";
import { allMentionsOf, type Mention } from "./mentions.js";

/** The decoder that fills the field or global that the value was read from, unless a validator may have seen it. */
export function decoderOfStorage(context: RuleContext, { storage, isClosed, outside }: Dynamic): Outside | undefined {
  const { flow } = context;
  const mentions = storage && !isClosed && !outside ? allMentionsOf(context, storage) : undefined;
  if (!storage || !mentions) return undefined;
  const loaders = new Set(mentions.map(({ code }) => code.info.declaration).filter((it) => callsDecoder(flow, it)));
  const kept = [...loaders].flatMap((loader) =>
    [...dynamicTypesOf(flow, flow.of(loader)).kept].flatMap(([at, value]) =>
      isSameSymbol(at, storage) ? [value] : [],
    ),
  );
  const [first] = kept;
  const others = mentions.filter(({ code }) => !loaders.has(code.info.declaration));
  if (!first || kept.some(({ isValidated }) => isValidated) || others.some(mayBeValidated)) return undefined;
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
