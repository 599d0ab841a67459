import { holdsAny, insidesOf } from "../../go/flow/dynamic/across-calls.js";
import { type Dynamic, type Held, isGeneric, sinceOf } from "../../go/flow/dynamic/dynamic.js";
import type { Comparison, Glimpse } from "../../go/flow/dynamic/insides.js";
import { kindOf } from "../../go/flow/facts/kinds.js";
import { isNil } from "../../go/flow/graph/lower-condition.js";
import type { Expr, Span } from "../../go/syntax/ast.js";
import { qualifiedName } from "../../go/types/format.js";
import type { Type } from "../../go/types/model.js";
import { comparable, identical, isInterface, underlying } from "../../go/types/predicates.js";
import type { Code } from "../code.js";
import { importFor } from "../fixes/imports.js";
import { hasComment, replace } from "../fixes/layout.js";
import type { Check, FixDraft, Problem, RuleContext, TraceEntry } from "../rule.js";
import { recovers } from "./assertions.js";
import { glimpseOf, isGuarded, passedAs, traceOfArgument, traceOfHeld, traceOfOutside } from "./clues.js";
import { wrongConstant } from "./constant-comparison.js";

const RULE = "interface-comparison";
const KEYED_BY_ANY = /^sync\.Map\.(?:Load|Store|Delete|Swap|LoadOrStore|LoadAndDelete)$|^context\.WithValue$/;

interface Uncomparable {
  readonly type: Type;
  readonly trace: readonly TraceEntry[];
  readonly isCertain: boolean;
}

export const interfaceComparison: Check = {
  rules: [RULE],
  *run(context) {
    const { code, flow, own } = context;
    for (const key of interfaceKeys(code)) {
      const problem = unhashableKey(context, key);
      if (problem) yield problem;
    }
    if (!mayCompareBadly(code)) return;
    for (const comparison of insidesOf(flow, own).comparisons.values()) {
      const problem = wrongConstant(context, comparison) ?? panickingComparison(context, comparison);
      if (problem) yield problem;
    }
  },
};

function isUncomparable(type: Type): boolean {
  return !isGeneric(type) && comparable(type) === false;
}

/** Spares the second pass for the everyday comparisons of errors. */
function mayCompareBadly(code: Code): boolean {
  const { info } = code;
  const compared = [
    ...code.all("BinaryExpr").flatMap(({ operator, left, right }) => {
      return (operator === "==" || operator === "!=") && !isNil(info, left) && !isNil(info, right) ? [left, right] : [];
    }),
    ...code.all("SwitchStmt").flatMap(({ tag }) => tag ?? []),
  ].map((expr) => info.typeOf(expr));
  if (compared.some((type) => isInterface(type) && holdsAny(type))) return true;
  const mayHold = compared.some((type) => isInterface(type) || kindOf(type) === "struct");
  return mayHold && info.conversions.some(({ from, site }) => site !== "argument" && isUncomparable(from));
}

function interfaceKeys(code: Code): Expr[] {
  const { info } = code;
  const hasInterfaceKeys = (map: Expr): boolean => {
    const type = underlying(info.typeOf(map));
    return type.kind === "map" && isInterface(type.key);
  };
  const keys = code.all("IndexExpr").flatMap(({ operand, indices }) => (hasInterfaceKeys(operand) ? indices : []));
  for (const { elements } of code.all("CompositeLit").filter(hasInterfaceKeys)) {
    for (const element of elements) if (element.kind === "KeyValueExpr") keys.push(element.key);
  }
  for (const call of code.all("CallExpr")) {
    const target = info.targetOf(call);
    const [first, second] = call.args;
    if (target.kind === "builtin" && target.name === "delete" && first && second && hasInterfaceKeys(first))
      keys.push(second);
    const symbol = target.kind === "function" ? target.symbol : undefined;
    const isKeyed = symbol?.package?.origin === "table" && symbol.type.params.some(({ type }) => isInterface(type));
    const key = isKeyed && KEYED_BY_ANY.test(qualifiedName(symbol)) ? (symbol.receiver ? first : second) : undefined;
    if (key) keys.push(key);
  }
  return keys;
}

function uncomparablesIn(context: RuleContext, glimpse: Glimpse, held: readonly Held[]): Uncomparable[] {
  const { code } = context;
  const { value } = glimpse;
  if (value.isVetted || value.isKindAsked) return [];
  const isCertain = value.isClosed && held.length === 1;
  const own = held
    .filter((one) => isUncomparable(one.type) && (isCertain || !isGuarded(context, glimpse, sinceOf(one))))
    .map((one) => ({ type: one.type, trace: traceOfHeld(code, one), isCertain }));
  const passed = value.input?.relation === "self" ? passedAs(context, glimpse) : [];
  return own.concat(
    passed.flatMap((argument) =>
      (argument.value?.isClosed ? argument.value.held : [])
        .filter(({ type }) => isUncomparable(type))
        .map(({ type }) => ({ type, trace: [traceOfArgument(argument)], isCertain: false })),
    ),
  );
}

function isDecoded({ outside, isVetted, isKindAsked, isClosed, proven }: Dynamic): boolean {
  const isData = outside?.source === "json" || outside?.source === "decoded";
  return isData && !isVetted && !isKindAsked && !isClosed && proven.length === 0;
}

function unhashableKey(context: RuleContext, key: Expr): Problem | undefined {
  const { code } = context;
  const glimpse = glimpseOf(context, key);
  if (!glimpse || recovers(code, key)) return undefined;
  const { value } = glimpse;
  const [found] = uncomparablesIn(context, glimpse, value.held);
  const decoded = isInterface(code.info.typeOf(key)) && isDecoded(value) ? value.outside : undefined;
  const trace = found?.trace ?? (decoded && traceOfOutside(code, decoded));
  if (!trace) return undefined;
  return {
    rule: RULE,
    level: found?.isCertain ? "error" : "warning",
    at: key,
    title: `Using ${code.quote(key)} as a key panics when it is ${found ? `a ${code.quoteType(found.type)}` : "a slice or a map"}.`,
    detail: "A key must be comparable. In an interface, that is checked only at run time.",
    trace: [...trace, { file: code.file, at: key, message: "it is used as a key" }],
    advice: "Use a key that is made from the value, such as a string.",
  };
}

/** `==` panics only where both sides hold the same type. */
function panickingComparison(context: RuleContext, { branch, place, values }: Comparison): Problem | undefined {
  const { code } = context;
  const { node, test } = branch;
  if (test.kind !== "compare" || !["interface", "struct"].includes(kindOf(test.left.type)) || recovers(code, node))
    return undefined;
  const isStruct = kindOf(test.left.type) === "struct";
  const [left = [], right = []] = values.map((value) =>
    uncomparablesIn(context, { value, place }, isStruct ? value.elements : value.held),
  );
  const isOpen = (side: 0 | 1): boolean => {
    const { symbol } = side === 0 ? test.left : test.right;
    return !isStruct && !values[side].isClosed && values[side].proven.length === 0 && symbol?.role !== "global";
  };
  const twin = left.find((one) => right.some((other) => identical(one.type, other.type)));
  const found = twin ?? (isOpen(1) ? left : isOpen(0) ? right : []).find(({ isCertain }) => isCertain);
  const decoded = !isStruct && values.every(isDecoded) ? values[0].outside : undefined;
  const trace = found?.trace ?? (decoded && traceOfOutside(code, decoded));
  if (!trace) return undefined;
  return {
    rule: RULE,
    level: twin?.isCertain && right.every(({ isCertain }) => isCertain) ? "error" : "warning",
    at: node,
    title: `${code.quote(node)} panics when both sides hold ${found ? `a ${code.quoteType(found.type)}` : "a slice or a map"}.`,
    detail: "Slices, maps and funcs cannot be compared. In an interface, that is checked only at run time.",
    trace: [...trace, { file: code.file, at: node, message: "the two are compared" }],
    fix: () => (found && kindOf(found.type) === "func" ? undefined : compareDeeply(code, node)),
    advice: "Compare with `reflect.DeepEqual`, or compare something that identifies the values.",
  };
}

function compareDeeply(code: Code, at: Span): FixDraft | undefined {
  const comparison = code.all("BinaryExpr").find((candidate) => candidate === at);
  const reflect = importFor(code, "reflect", at.start);
  if (!comparison || !reflect || hasComment(code, at) || code.text(at).includes("\n")) return undefined;
  const { operator, left, right } = comparison;
  const text = `${operator === "!=" ? "!" : ""}${reflect.name}.DeepEqual(${code.text(left)}, ${code.text(right)})`;
  return {
    description: "Compare with reflect.DeepEqual",
    replacements: [...reflect.replacements, replace(at, text)],
    addsImport: reflect.replacements.length > 0,
  };
}
