/** Type tests that nothing from encoding/json can pass. */

import type { Outside } from "../../../go/flow/dynamic/dynamic.js";
import { identical, isInterface, underlying } from "../../../go/types/predicates.js";
import { type Code, encloses } from "../../code.js";
import { traceOfOutside, withArticle } from "../clues.js";
import { isJsonNumber, isJsonType, isNumber, jsonCounterpart } from "../json-types.js";
import type { TypeTest } from "../type-tests.js";
import type { Mismatch } from "./mismatch.js";

function missedNumber(code: Code, test: TypeTest, outside: Outside, others: readonly TypeTest[]): Mismatch | undefined {
  const isTold = code
    .all("ExprStmt")
    .some(
      (it) =>
        /\.UseNumber\(\)$/.test(code.spelling(it)) &&
        code.statementAt(it)?.siblings.some((next) => encloses(next, outside.at)),
    );
  if (!isTold || !isNumber(test.type) || others.some(({ type }) => isJsonNumber(type))) return undefined;
  const detail = "After `UseNumber`, every number arrives as a `json.Number`.";
  return { detail, trace: traceOfOutside(code, outside), actual: undefined, isMistake: true };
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
  if (isJsonType(type)) return undefined;
  // Other code may have called UseNumber on a decoder that was not made here.
  const isPlain =
    outside.callee?.endsWith(".Unmarshal") || (!outside.via && /\.NewDecoder\(/.test(code.spelling(code.root)));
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
  };
}
