/** An untyped constant beside an interface takes its default type, whatever the interface holds. */

import type { Comparison } from "../../../go/engine.js";
import { dynamicTypesOf, sinceOf } from "../../../go/engine.js";
import { isTestFile } from "../../../go/models/files.js";
import type { Expr } from "../../../go/syntax/ast.js";
import { typeToString } from "../../../go/types/format.js";
import type { Type } from "../../../go/types/model.js";
import { basicClass, identical } from "../../../go/types/predicates.js";
import type { Code } from "../../code.js";
import { draft } from "../../fixes/draft.js";
import { replace } from "../../fixes/layout.js";
import { typeText } from "../../fixes/names.js";
import { statementLines } from "../../fixes/sketch.js";
import { isWrittenOut, UNLIKELY } from "../../likely.js";
import type { FixDraft, Problem, RuleContext } from "../../rule.js";
import { isGuarded, passedAs } from "../dynamic-values.js";
import { isJsonType, jsonCounterpart } from "../json-types.js";
import { traceOfArgument, traceOfHeld, traceOfOutside, withArticle } from "../wording.js";

export function wrongConstant(context: RuleContext, { branch, place, values }: Comparison): Problem | undefined {
  const { code, flow, own } = context;
  const constants = values.map(({ held }) => {
    const conversion = code.info.conversions.find(({ expr, site }) => site === "comparison" && expr === held[0]?.at);
    return conversion && basicClass(conversion.from) ? conversion : undefined;
  });
  const constant = constants[0] ?? constants[1];
  const value = values[constants[0] ? 1 : 0];
  if (!constant || isTestFile(code.file)) return undefined;
  const { from: type, expr } = constant;
  // `v == 0 || v == 0.0` tries each type.
  const tried = [...dynamicTypesOf(flow, own).comparisons.values()]
    .filter((other) => other.branch.condition === branch.condition || other.values.some(({ id }) => id === value.id))
    .flatMap((other) => other.values.flatMap((side) => (side.id === value.id ? [] : side.held)));
  const isMissed = (actual: Type): boolean =>
    isAlike(actual, type) && tried.every((one) => identical(one.type, actual) === false);
  const held = value.held.find(
    (one) =>
      isMissed(one.type) &&
      (value.isClosed || one.how === "stored") &&
      (value.held.length === 1 || !isGuarded(context, { value, place }, sinceOf(one))),
  );
  const passed = held ? [] : passedAs(context, { value, place });
  const argument = passed.find((one) => one.value.isClosed && one.value.held.some((it) => isMissed(it.type)));
  const { outside } = passed.find((one) => one.value.outside?.source === "json")?.value ?? value;
  const json =
    outside?.source === "json" && !outside.keepsNumbers && !value.isClosed && !isJsonType(type) ? outside : undefined;
  const brought = argument?.value.held.find((one) => isMissed(one.type));
  const actual = (held ?? brought)?.type ?? (json && jsonCounterpart(type));
  const trace = held
    ? traceOfHeld(code, held)
    : argument
      ? [traceOfArgument(argument)]
      : json && traceOfOutside(code, json);
  if (!actual || !trace || !isMissed(actual)) return undefined;
  const isOnlyType = held ? value.isClosed && value.held.length === 1 : passed.length === 0;
  const [wanted, given] = [code.quoteType(actual), code.quoteType(type)];
  return {
    rule: "interface-comparison",
    cause: "constant-type",
    level: isOnlyType ? "error" : "warning",
    // Of several types, the other ones may never come, or be meant to differ.
    ...(!isOnlyType && !isWrittenOut(context) && UNLIKELY),
    at: branch.node,
    title: `An interface that holds ${withArticle(wanted)} never equals ${code.quote(expr)}.`,
    detail: `Beside an interface, ${code.quote(expr)} is ${withArticle(given)}, and values of different types are never equal, so ${code.quote(branch.node)} has the same answer for every ${wanted}.`,
    trace: [...trace, { file: code.file, at: expr, message: `it is compared with a value of type ${given}` }],
    fix: () => (isOnlyType ? typeConstant(code, expr, actual) : undefined),
    advice: isOnlyType ? `Convert ${code.quote(expr)} to ${wanted}.` : "Compare in a separate case for each type.",
    sketch: () => {
      const name = typeToString(actual, code.info.declaration.package);
      const lines = statementLines(code, expr, `${name}(${code.text(expr)})`);
      return isOnlyType
        ? lines
        : [`case ${name}: // and likewise for each other type`, ...lines.map((line) => `\t${line}`)];
    },
  };
}

/** Whether a constant of the one type reads like a value of the other. */
function isAlike(a: Type, b: Type): boolean {
  const [first, second] = [a, b].map((type) => (basicClass(type) === "float" ? "integer" : basicClass(type)));
  return first !== undefined && first === second;
}

function typeConstant(code: Code, expr: Expr, type: Type): FixDraft | undefined {
  const name = typeText(code, type, expr.start);
  const value = code.info.constantOf(expr);
  // The conversion compiles only if the constant fits.
  const isSmall = typeof value === "bigint" && value >= 0n && value < 128n;
  const fits =
    basicClass(type) !== "integer" ||
    isSmall ||
    (typeof value === "bigint" && name === "int64" && BigInt.asIntN(64, value) === value);
  if (!name || !fits || expr.kind === "BinaryExpr") return undefined;
  return draft(code, `Give the constant the type \`${name}\``, [replace(expr, `${name}(${code.text(expr)})`)]);
}
