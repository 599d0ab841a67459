import { comparedInterfaces, insidesOf } from "../../go/flow/dynamic/across-calls.js";
import {
  type Dynamic,
  type Held,
  holdsAny,
  isData,
  isGeneric,
  type Outside,
  paramOf,
  sinceOf,
} from "../../go/flow/dynamic/dynamic.js";
import type { Comparison, Glimpse } from "../../go/flow/dynamic/insides.js";
import { kindOf } from "../../go/flow/facts/kinds.js";
import type { Flow } from "../../go/flow/flow.js";
import type { Call, Slot } from "../../go/flow/graph/ir.js";
import { isNil } from "../../go/flow/graph/lower-condition.js";
import type { Expr, Span } from "../../go/syntax/ast.js";
import { qualifiedName } from "../../go/types/format.js";
import type { Type, VarSymbol } from "../../go/types/model.js";
import { comparable, identical, isInterface, underlying } from "../../go/types/predicates.js";
import type { Code } from "../code.js";
import { draft } from "../fixes/draft.js";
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
  /** Set where a caller brings it. */
  readonly call?: Call;
}

export const interfaceComparison: Check = {
  rules: [RULE],
  *run(context) {
    const { code, flow, own } = context;
    for (const key of interfaceKeys(code)) {
      const problem = unhashableKey(context, key);
      if (problem) yield problem;
    }
    if (!mayCompareBadly(context)) return;
    for (const comparison of insidesOf(flow, own).comparisons.values()) {
      const problem = wrongConstant(context, comparison) ?? panickingComparison(context, comparison);
      if (problem) yield problem;
    }
  },
};

function isUncomparable(type: Type): boolean {
  return !isGeneric(type) && comparable(type) === false;
}

/** Spares the second pass for the everyday comparisons with sentinel errors. */
function mayCompareBadly({ code, flow }: RuleContext): boolean {
  const { info } = code;
  if (code.all("BinaryExpr").some((node) => comparedInterfaces(info, node).length > 0)) return true;
  const pairs = [
    ...code.all("BinaryExpr").flatMap(({ operator, left, right }) => {
      return (operator === "==" || operator === "!=") && !isNil(info, left) && !isNil(info, right)
        ? [[left, right]]
        : [];
    }),
    ...code.all("SwitchStmt").flatMap(({ tag }) => (tag ? [[tag]] : [])),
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

/** As in `var ErrInvalid error = List{}`. */
function initialValueOf(flow: Flow, { declaration, ident, role, package: owner }: VarSymbol): Uncomparable[] {
  const specs =
    role === "global" && owner?.origin === "tree" && declaration?.node.kind === "GenDecl" ? declaration.node.specs : [];
  const spec = specs.find((it) => it.kind === "ValueSpec" && it.type && it.names[0] === ident);
  const value = spec?.kind === "ValueSpec" ? spec.values[0] : undefined;
  const [conversion] = declaration && value ? flow.program.infoOf(declaration).conversionsOf(value) : [];
  if (!declaration || !conversion || !isUncomparable(conversion.from)) return [];
  const trace = [{ file: declaration.file, at: conversion.expr, message: `\`${ident?.name}\` cannot be compared` }];
  return [{ type: conversion.from, trace, isCertain: true }];
}

function interfaceKeys(code: Code): Expr[] {
  const { info } = code;
  const hasInterfaceKeys = (map: Expr): boolean => {
    const type = underlying(info.typeOf(map));
    return type.kind === "map" && isInterface(type.key);
  };
  const keys = code.all("IndexExpr").flatMap(({ operand, indices }) => {
    if (hasInterfaceKeys(operand)) return indices;
    // The interfaces in a struct key are hashed too.
    const parts = indices.flatMap((key) => (key.kind === "CompositeLit" ? key.elements : []));
    return parts
      .map((part) => (part.kind === "KeyValueExpr" ? part.value : part))
      .filter((part) => info.conversionsOf(part).length > 0);
  });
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
  const passed = passedAs(context, glimpse);
  return own.concat(
    passed.flatMap((argument) =>
      (argument.value.isClosed ? argument.value.held : [])
        .filter(({ type }) => isUncomparable(type))
        .map(({ type }) => ({ type, trace: [traceOfArgument(argument)], isCertain: false, call: argument.call })),
    ),
  );
}

function isDecoded({ outside, isVetted, isKindAsked, isClosed, proven, refuted }: Dynamic): boolean {
  const isSorted = proven.length > 0 || refuted.some(({ type }) => isUncomparable(type));
  return isData(outside) && !isVetted && !isKindAsked && !isClosed && !isSorted;
}

function decoderOf(context: RuleContext, glimpse: Glimpse): Outside | undefined {
  const passed = glimpse.value.isKindAsked ? [] : passedAs(context, glimpse).map(({ value }) => value);
  return [glimpse.value, ...passed].find(isDecoded)?.outside;
}

function unhashableKey(context: RuleContext, key: Expr): Problem | undefined {
  const { code } = context;
  const glimpse = glimpseOf(context, key);
  if (!glimpse || recovers(code, key)) return undefined;
  const { value } = glimpse;
  const [found] = uncomparablesIn(context, glimpse, value.held);
  const decoded = isInterface(code.info.typeOf(key)) ? decoderOf(context, glimpse) : undefined;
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
  if (test.kind !== "compare" || !mayHoldUncomparable(test.left.type) || recovers(code, node)) return undefined;
  const isStruct = kindOf(test.left.type) === "struct";
  const sideOf = (value: Dynamic, { symbol }: Slot): Uncomparable[] => [
    ...uncomparablesIn(context, { value, place }, isStruct ? value.elements : value.held),
    ...(symbol && !value.isClosed ? initialValueOf(context.flow, symbol) : []),
  ];
  const [left, right] = [sideOf(values[0], test.left), sideOf(values[1], test.right)];
  const isOpen = ({ isClosed, proven }: Dynamic, { symbol }: Slot): boolean =>
    !isStruct && !isClosed && proven.length === 0 && symbol?.role !== "global";
  const twin = left.find((one) =>
    right.some((other) => identical(one.type, other.type) && (!one.call || !other.call || one.call === other.call)),
  );
  // What one call passes for both sides is known, so there only twins count.
  const lone = (found: Uncomparable[], other: Dynamic, slot: Slot): Uncomparable | undefined =>
    isOpen(other, slot) ? found.find(({ isCertain, call }) => isCertain || (call && !paramOf(other))) : undefined;
  const found = twin ?? lone(left, values[1], test.right) ?? lone(right, values[0], test.left);
  const [data, otherData] = values.map((value) => (isStruct ? undefined : decoderOf(context, { value, place })));
  const decoded = otherData && data;
  const trace = found?.trace ?? (decoded && traceOfOutside(code, decoded));
  if (!trace) return undefined;
  return {
    rule: RULE,
    level: twin?.isCertain && right.every(({ isCertain }) => isCertain) ? "error" : "warning",
    at: node,
    title: `${code.quote(node)} panics when both sides hold ${found ? `a ${code.quoteType(found.type)}` : "a slice or a map"}.`,
    detail: "Slices, maps and funcs cannot be compared. In an interface, that is checked only at run time.",
    trace: [...trace, { file: code.file, at: node, message: "the two are compared" }],
    fix: () =>
      found && (kindOf(found.type) === "func" || (!holdsAny(test.left.type) && !isStruct))
        ? undefined
        : compareDeeply(code, node),
    advice: "Compare with `reflect.DeepEqual`, or compare something that identifies the values.",
  };
}

function compareDeeply(code: Code, at: Span): FixDraft | undefined {
  const comparison = code.all("BinaryExpr").find((candidate) => candidate === at);
  const reflect = importFor(code, "reflect", at.start);
  if (!comparison || !reflect || hasComment(code, at) || code.text(at).includes("\n")) return undefined;
  const { operator, left, right } = comparison;
  const text = `${operator === "!=" ? "!" : ""}${reflect.name}.DeepEqual(${code.text(left)}, ${code.text(right)})`;
  return draft(code, "Compare with reflect.DeepEqual", [...reflect.replacements, replace(at, text)]);
}
