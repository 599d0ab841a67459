import type { Comparison, DynamicValue, Slot } from "../../../go/engine.js";
import { comparesInterfaces, type Dynamic, dynamicTypesOf, paramOf } from "../../../go/engine.js";
import type { Span } from "../../../go/syntax/ast.js";
import { holdsAny, kindOf } from "../../../go/types/kinds.js";
import type { Type } from "../../../go/types/model.js";
import { comparedWithNil, isNil } from "../../../go/types/nil-tests.js";
import { identical, isInterface } from "../../../go/types/predicates.js";
import { type Code, encloses } from "../../code.js";
import { expectsPanic, isPanicHandled } from "../../expected-panic.js";
import { draft } from "../../fixes/draft.js";
import { importFor } from "../../fixes/imports.js";
import { hasComment, replace } from "../../fixes/layout.js";
import { isWrittenOut, LIKELY, UNLIKELY } from "../../likely.js";
import type { Check, FixDraft, Problem, RuleContext } from "../../rule.js";
import { allPassedAs } from "../dynamic-values.js";
import { traceOfOutside, withArticle } from "../wording.js";
import { wrongConstant } from "./constant-comparison.js";
import type { Uncomparable } from "./uncomparable.js";
import { decodedSourceOf, initialValueOf, isUncomparable, uncomparablesIn } from "./uncomparable.js";
import { interfaceKeys, unhashableKey } from "./unhashable-key.js";
import { unguardedZeroIn } from "./zero-comparison.js";

export const interfaceComparison: Check = {
  rules: ["interface-comparison"],
  *run(context) {
    const { code, flow, own } = context;
    if (expectsPanic(code)) return;
    for (const key of interfaceKeys(code)) {
      const problem = unhashableKey(context, key);
      if (problem) yield problem;
    }
    if (!mayCompareBadly(context)) return;
    for (const comparison of dynamicTypesOf(flow, own).comparisons.values()) {
      const problem = wrongConstant(context, comparison) ?? panickingComparison(context, comparison);
      if (problem) yield problem;
    }
  },
};

/** Spares the second pass for the everyday comparisons with sentinel errors. */
function mayCompareBadly({ code, flow }: RuleContext): boolean {
  const { info } = code;
  if (code.all("BinaryExpr").some((node) => comparesInterfaces(info, node))) return true;
  const pairs = [
    ...code
      .all("BinaryExpr")
      .filter(
        ({ operator, left, right }) =>
          (operator === "==" || operator === "!=") && !isNil(info, left) && !isNil(info, right),
      )
      .map(({ left, right }) => [left, right]),
    ...code.all("SwitchStmt").map(({ tag }) => (tag ? [tag] : [])),
  ];
  return pairs.some((sides) => {
    const types = sides.map((side) => info.typeOf(side));
    if (types.some((type) => isInterface(type) && holdsAny(type))) return true;
    if (!types.some(mayHoldUncomparable)) return false;
    const variables = sides.map((side) => code.variableOf(side.kind === "SelectorExpr" ? side.member : side));
    const global = variables.find((variable) => variable?.role === "global");
    if (global) return initialValueOf(flow, global).length > 0;
    if (types.every(({ kind }) => kind === "typeParam") && variables.every((it) => it?.role === "param")) return true;
    return info.conversions.some(({ from, site }) => site !== "argument" && isUncomparable(from));
  });
}

function mayHoldUncomparable(type: Type): boolean {
  return ["interface", "struct", "typeParam"].includes(kindOf(type));
}

/** `==` panics only where both sides hold the same type. */
function panickingComparison(context: RuleContext, { branch, place, values }: Comparison): Problem | undefined {
  const { code } = context;
  const { node, test } = branch;
  if (test.kind !== "compare" || !mayHoldUncomparable(test.left.type)) return undefined;
  if (isUnderNilTest(code, node, [test.left, test.right])) return undefined;
  const isStruct = kindOf(test.left.type) === "struct";
  const sideOf = (value: Dynamic, { symbol }: Slot): Uncomparable[] => [
    ...uncomparablesIn(context, { value, place }, isStruct ? value.elements : value.held),
    ...(symbol && !value.isClosed ? initialValueOf(context.flow, symbol) : []),
  ];
  const [left, right] = [sideOf(values[0], test.left), sideOf(values[1], test.right)];
  const isOpen = ({ isClosed, proven, outside }: Dynamic, { symbol }: Slot): boolean =>
    !isStruct && !isClosed && proven.length === 0 && outside?.source !== "error" && symbol?.role !== "global";
  const twin = left.find((one) =>
    right.some((other) => identical(one.type, other.type) && (!one.call || !other.call || one.call === other.call)),
  );
  // What one call passes for both sides is known, so there only twins count.
  const lone = (found: Uncomparable[], other: Dynamic, slot: Slot): Uncomparable | undefined =>
    isOpen(other, slot) ? found.find(({ isCertain, call }) => isCertain || (call && !paramOf(other))) : undefined;
  const found = twin ?? lone(left, values[1], test.right) ?? lone(right, values[0], test.left);
  const [data, otherData] = values.map((value) => (isStruct ? undefined : decodedSourceOf(context, { value, place })));
  const decoded = otherData && data;
  const evidence = found?.trace ?? (decoded && traceOfOutside(code, decoded));
  const comparison = evidence ? undefined : code.all("BinaryExpr").find((candidate) => candidate === node);
  const zero =
    comparison &&
    values.every((value) => !hasKnownTypes(context, { value, place })) &&
    unguardedZeroIn(code, comparison);
  const trace = evidence ?? (zero && [zero]);
  if (!trace || isPanicHandled(context, node)) return undefined;
  const isCertain = twin?.isCertain && right.every((one) => one.isCertain);
  return {
    rule: "interface-comparison",
    cause: "uncomparable-value",
    ...(evidence ? { level: isCertain ? "error" : "warning" } : LIKELY),
    // Mostly one side has a type that can be compared.
    ...(evidence && !twin && !isWrittenOut(context) && UNLIKELY),
    at: node,
    title: `${code.quote(node)} panics when both sides hold ${found ? withArticle(code.quoteType(found.type)) : "a slice or a map"}.`,
    detail: "Slices, maps and funcs cannot be compared. In an interface, that is checked only at run time.",
    trace: [...trace, { file: code.file, at: node, message: "the two are compared" }],
    fix: () =>
      found && (kindOf(found.type) === "func" || (!holdsAny(test.left.type) && !isStruct))
        ? undefined
        : compareDeeply(code, node),
    advice: "Compare with `reflect.DeepEqual`, or compare something that identifies the values.",
  };
}

function hasKnownTypes(context: RuleContext, observed: DynamicValue): boolean {
  const passed = allPassedAs(context, observed);
  return observed.value.isClosed || (passed.length > 0 && passed.every(({ value }) => value.isClosed));
}

/** `if a == nil || b == nil { return a == b }`. */
function isUnderNilTest(code: Code, at: Span, sides: readonly Slot[]): boolean {
  const conditions = code
    .around(at)
    .flatMap((node) => (node.kind === "IfStmt" && encloses(node.body, at) ? [node.condition] : []));
  return code.all("BinaryExpr").some((test) => {
    const operand =
      test.operator === "==" && conditions.some((it) => encloses(it, test)) && comparedWithNil(code.info, test);
    return operand && sides.some(({ symbol }) => symbol && symbol === code.variableOf(operand));
  });
}

function compareDeeply(code: Code, at: Span): FixDraft | undefined {
  const comparison = code.all("BinaryExpr").find((candidate) => candidate === at);
  const reflect = importFor(code, "reflect", at.start);
  if (!comparison || !reflect || hasComment(code, at) || code.text(at).includes("\n")) return undefined;
  const { operator, left, right } = comparison;
  const text = `${operator === "!=" ? "!" : ""}${reflect.name}.DeepEqual(${code.text(left)}, ${code.text(right)})`;
  return draft(code, "Compare with `reflect.DeepEqual`", [...reflect.replacements, replace(at, text)]);
}
