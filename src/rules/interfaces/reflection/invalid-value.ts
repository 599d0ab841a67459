/** Uses of the zero `reflect.Value` and of a nil `reflect.Type`, with the evidence for them. */

import type { Reflection } from "../../../go/engine.js";
import {
  type Absence,
  type Dynamic,
  dynamicTypesOf,
  firmEvidence,
  INVALID,
  isData,
  isReflectValue,
  NOTHING,
  paramOf,
  sinceOf,
} from "../../../go/engine.js";
import { unparen } from "../../../go/syntax/walk.js";
import { basicNameOf, kindOf } from "../../../go/types/kinds.js";
import type { TypeParam } from "../../../go/types/model.js";
import { comparedWithNil } from "../../../go/types/nil-tests.js";
import { isSameSymbol } from "../../../go/types/symbols.js";
import { type Code, encloses } from "../../code.js";
import { isNeverSetOrTested, startsAsZero } from "../../fixes/variables.js";
import { isWrittenOut, LIKELY } from "../../likely.js";
import type { Problem, RuleContext, TraceEntry } from "../../rule.js";
import { traceOf } from "../../trace.js";
import { isGuarded, passedAs } from "../dynamic-values.js";
import { sketchBranch } from "../sketches.js";
import { traceOfAbsence, traceOfArgument, traceOfOutside } from "../wording.js";

interface Invalidity {
  readonly trace: readonly TraceEntry[];
  readonly isFirm: boolean;
}

export function invalidUse(context: RuleContext, use: Reflection): Problem | undefined {
  const { code } = context;
  const { call, expr, value } = use;
  const invalidity = value.kinds & INVALID && !value.isValidated ? invalidityOf(context, use) : undefined;
  if (!invalidity) return undefined;
  const isValue = isReflectValue(code.info.typeOf(expr));
  const isDirect = /^reflect\.(?:Value|Type)Of$/.test(code.calleeName(expr));
  const [given] = expr.kind === "CallExpr" && isDirect ? expr.args : [];
  const what = isValue ? "the zero `reflect.Value`" : "a nil `reflect.Type`";
  return {
    rule: "reflect-nil",
    cause: "reflect-zero-value",
    level: !invalidity.isFirm ? "note" : value.kinds === INVALID ? "error" : "warning",
    // A callee gives nil for some arguments, which its caller may rule out.
    ...(invalidity.isFirm && comesFromCallee(code, invalidity, value) && !isWrittenOut(context, [expr]) && LIKELY),
    at: call.node,
    title: `\`${call.callee.name}\` panics when ${given ? `${code.quote(given)} is a nil interface` : `${code.quote(expr)} is ${what}`}.`,
    detail: given
      ? `${code.quote(expr)} is then ${what}, and no check rules that out here.`
      : isValue
        ? "Reflection gives the zero `Value` for a nil interface and for what a nil pointer points to, and no check rules that out here."
        : "`reflect.TypeOf` returns nil for a nil interface, and no check rules that out here.",
    trace: [
      ...invalidity.trace,
      { file: code.file, at: call.node, message: `\`${call.callee.name}\` is called with ${what}` },
    ],
    advice: given
      ? `Check ${code.quote(given)} for nil first.`
      : isValue
        ? "Test `IsValid` or `Kind` first."
        : "Test the value or its type for nil first.",
    sketch: () =>
      sketchBranch(
        code,
        call.node,
        isValue && !given ? `!${code.text(expr)}.IsValid()` : `${code.text(given ?? expr)} == nil`,
        "what nil means here",
      ),
  };
}

function comesFromCallee(code: Code, { trace }: Invalidity, { absence, outside }: Dynamic): boolean {
  return (
    (absence ?? outside)?.via !== undefined ||
    trace.some(({ file, at }) => file !== code.file || !encloses(code.root, at))
  );
}

function invalidityOf(context: RuleContext, use: Reflection): Invalidity | undefined {
  const { code } = context;
  const { absence, outside, reflects, kinds } = use.value;
  const mayBeNil =
    reflects &&
    outside &&
    outside.source !== "plugin" &&
    (reflects.kind !== "typeParam" || interfaceFor(context, reflects));
  const provenance = absence ?? (mayBeNil ? outside : undefined);
  if (provenance && kinds !== INVALID && isGuarded(context, use, sinceOf(provenance))) return undefined;
  if (absence && absence.reason !== "elem") return { trace: traceOfAbsence(code, absence), isFirm: true };
  if (provenance && "source" in provenance) {
    const trace =
      provenance.source === "error"
        ? [{ ...provenance, message: "this gives a nil error when it succeeds" }]
        : traceOfOutside(code, provenance, isData(provenance) ? "sets it to nil for the input `null`" : undefined);
    return { trace, isFirm: true };
  }
  const passed = nilFromCaller(context, use);
  const expected = passed ?? (absence ? undefined : (laterNilTest(context, use) ?? interfaceArgument(context, use)));
  if (!absence) return expected && { trace: expected, isFirm: true };
  const isFirm = passed !== undefined || expectsNil(context, use, absence);
  return { trace: [...(passed ?? []), ...traceOfAbsence(code, absence)], isFirm };
}

function nilFromCaller(context: RuleContext, use: Reflection): TraceEntry[] | undefined {
  const { absence, reflects } = use.value;
  // Where only one path has followed the pointer, the Value is no longer the parameter's, but its nil still is.
  const input = absence?.param ? ({ param: absence.param, relation: "elem" } as const) : use.value.input;
  const isInside = input?.relation === "elem";
  if ((!isInside && !reflects) || isGuarded(context, use, 0)) return undefined;
  for (const argument of passedAs(context, { ...use, value: { ...use.value, input } })) {
    const { caller, expr, value } = argument;
    if (!isInside && bringsNil(value) && caller.info.typeOf(expr).kind !== "typeParam")
      return [traceOfArgument(argument)];
    const [conversion] = caller.info.conversionsOf(expr);
    const observation = isInside ? conversion && caller.seen.boxes.get(conversion) : caller.seen.interfaces.get(expr);
    const evidence = observation && firmEvidence(observation).find(({ origin }) => origin.cause !== "failure");
    if (evidence) return [...traceOf(evidence.step), traceOfArgument(argument)];
  }
  return undefined;
}

function bringsNil(value: Dynamic): boolean {
  const { outside, absence, kinds, isValidated } = value;
  return (
    value === NOTHING || ((isData(outside) || absence?.reason === "flow") && (kinds & INVALID) !== 0 && !isValidated)
  );
}

/** The function goes on to ask whether its parameter is nil, so it expects that. */
function laterNilTest(context: RuleContext, use: Reflection): TraceEntry[] | undefined {
  const { code, flow, own } = context;
  const { value, call } = use;
  const variable = paramOf(value);
  if (!variable || !value.reflects || isGuarded(context, use, 0)) return undefined;
  const [result] = code.info.func?.type.results ?? [];
  const isPredicate = result !== undefined && basicNameOf(result.type) === "bool";
  const reflective = [...dynamicTypesOf(flow, own).reflections.values()].filter(
    (other) => other.call.callee.name === "IsNil" && other.value.id === value.id,
  );
  const plain = code
    .all("BinaryExpr")
    .filter((test) => code.variableOf(comparedWithNil(code.info, test) ?? test) === variable);
  const later = [...plain, ...(isPredicate ? reflective.map((other) => other.call.node) : [])].find(
    ({ start }) => start > call.node.start,
  );
  return later && [{ file: code.file, at: later, message: `${code.quote(later)} expects nil, and comes too late` }];
}

/** `TypeOf(zero)` is nil where the type argument is an interface. */
function interfaceArgument(context: RuleContext, use: Reflection): TraceEntry[] | undefined {
  const { code } = context;
  const { reflects } = use.value;
  const source = unparen(use.expr);
  const [operand] = source.kind === "CallExpr" ? source.args : [];
  const variable = operand && code.variableOf(operand);
  if (reflects?.kind !== "typeParam" || !variable || !startsAsZero(code, variable)) return undefined;
  if (!isNeverSetOrTested(code, variable) || isGuarded(context, use, 0)) return undefined;
  const argument = interfaceFor(context, reflects);
  return argument && [{ ...argument, message: "the type argument is an interface, whose zero value is nil" }];
}

/** Where a caller makes a type parameter an interface. With any other type argument, `ValueOf` gives a valid Value. */
function interfaceFor({ code, index, own }: RuleContext, param: TypeParam): Omit<TraceEntry, "message"> | undefined {
  const { typeParams = [], params = [] } = code.info.func?.type ?? {};
  const position = typeParams.indexOf(param);
  const inferredFrom = params.findIndex(({ type }) => type === param);
  for (const site of position < 0 ? [] : index.directCallersOf(own).sites) {
    const [{ info }, { node }] = [site.flow, site.call];
    const at = node.callee.kind === "IndexExpr" ? node.callee.indices[position] : node.args[inferredFrom];
    if (at && kindOf(info.typeOf(at)) === "interface") return { file: info.declaration.file, at };
  }
  return undefined;
}

/** The function tests the same variable's validity elsewhere, so its author expects nil. */
function expectsNil({ code, own }: RuleContext, { expr }: Reflection, absence: Absence): boolean {
  const variable = code.variableOf(expr);
  const { func } = code.info;
  const tests = [...own.seen.calls.keys()].filter(
    ({ callee, args: [subject] }) =>
      callee.name === "IsValid" && subject && variable && code.variableOf(subject.expr) === variable,
  );
  const isWalker = func && [...own.seen.calls.keys()].some(({ callee }) => isSameSymbol(callee.symbol, func));
  return tests.some(({ node }) => isWalker || node.start > (absence.via ?? absence.at).start);
}
