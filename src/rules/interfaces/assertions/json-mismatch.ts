/** Type tests that nothing from encoding/json can pass. */

import type { Outside } from "../../../go/engine.js";
import { USE_NUMBER } from "../../../go/models/decoders.js";
import type { AssignStmt, Expr, IndexExpr } from "../../../go/syntax/ast.js";
import { holdsAny } from "../../../go/types/kinds.js";
import { identical, isInterface, underlying } from "../../../go/types/predicates.js";
import { type Code, encloses } from "../../code.js";
import { isJsonNumber, isJsonType, isNumber, jsonCounterpart } from "../json-types.js";
import type { TypeTest } from "../type-tests.js";
import { traceOfOutside, withArticle } from "../wording.js";
import type { Mismatch } from "./mismatch.js";

function missedNumber(code: Code, test: TypeTest, outside: Outside, others: readonly TypeTest[]): Mismatch | undefined {
  // A callee's decoder is another than any that is set up here.
  const usesNumbers =
    !outside.via &&
    code
      .callsOf(USE_NUMBER)
      .some((call) => code.statementAt(call)?.siblings.some((next) => encloses(next, outside.at)));
  if (!usesNumbers || !isNumber(test.type) || others.some(({ type }) => isJsonNumber(type))) return undefined;
  const detail = "After `UseNumber`, every number arrives as a `json.Number`.";
  return { detail, trace: traceOfOutside(code, outside), actual: undefined, isMistake: true, isAboutJson: true };
}

/** The function may have put the type in itself through an alias, as in `inner["n"] = 1` or `copy(list, defaults)`. */
function mayBeStored(code: Code, { operand, type, at }: TypeTest): boolean {
  const isCopied = code.callsOf("copy").some(({ args: [into] }) => into && holdsAny(code.info.typeOf(into)));
  const key = operand.kind === "IndexExpr" ? keyOf(code, operand) : undefined;
  const storesType = ({ left, end }: AssignStmt, right: Expr, index: number): boolean => {
    const target = left[index];
    const isSameKey = end < at.start && target?.kind === "IndexExpr" && keyOf(code, target) === key;
    return isSameKey && code.info.conversionsOf(right).some(({ from }) => identical(from, type));
  };
  return isCopied || code.all("AssignStmt").some((it) => it.right.some((right, index) => storesType(it, right, index)));
}

function keyOf(code: Code, { indices }: IndexExpr): string {
  return indices.map((index) => code.spelling(index)).join();
}

export function inJson(
  code: Code,
  test: TypeTest,
  outside: Outside,
  others: readonly TypeTest[],
): Mismatch | undefined {
  const { type } = test;
  if (outside.source !== "json" || isInterface(type)) return undefined;
  if (outside.keepsNumbers) return missedNumber(code, test, outside, others);
  if (isJsonType(type) || mayBeStored(code, test)) return undefined;
  // Other code may have called UseNumber on a decoder that was not made here.
  const isPlain =
    outside.callee === "encoding/json.Unmarshal" ||
    (!outside.via && code.callsOf("encoding/json.NewDecoder").length > 0);
  if (isJsonNumber(type) && !isPlain) return undefined;
  const actual = jsonCounterpart(type);
  const isTried = (other: TypeTest): boolean =>
    underlying(type).kind === "struct"
      ? isJsonType(other.type)
      : actual !== undefined && identical(other.type, actual) === true;
  if (test.form !== "plain" && others.some(isTried)) return undefined;
  const instead = actual ? `: such a value arrives as ${withArticle(code.quoteType(actual))}` : "";
  return {
    detail: `\`encoding/json\` never puts ${withArticle(code.quoteType(type))} into an interface${instead}.`,
    trace: traceOfOutside(code, outside),
    actual,
    isMistake: true,
    isAboutJson: true,
  };
}
