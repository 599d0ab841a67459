import { insidesOf } from "../../go/flow/dynamic/across-calls.js";
import { type Absence, sinceOf } from "../../go/flow/dynamic/dynamic.js";
import type { Reflection } from "../../go/flow/dynamic/insides.js";
import { INVALID } from "../../go/flow/dynamic/kind-set.js";
import { isReflectValue } from "../../go/flow/dynamic/reflection.js";
import { isSameSymbol, isTestFile } from "../../go/flow/module/relations.js";
import { unparen } from "../../go/syntax/walk.js";
import type { Code } from "../code.js";
import { firmEvidence } from "../nil/suspicion.js";
import type { Check, Problem, RuleContext, TraceEntry } from "../rule.js";
import { traceOf } from "../trace.js";
import { isGuarded, passedAs, traceOfAbsence, traceOfArgument, traceOfOutside } from "./clues.js";
import { unguardedIsNil } from "./reflect-is-nil.js";

const RULE = "reflect-nil";

interface Invalidity {
  readonly trace: readonly TraceEntry[];
  readonly isFirm: boolean;
}

export const reflectNil: Check = {
  rules: [RULE],
  *run(context) {
    const { code, flow, own } = context;
    if (!code.file.imports.some(({ path }) => path === "reflect")) return;
    if (![...own.seen.calls.keys()].some(({ callee }) => callee.symbol?.package?.importPath === "reflect")) return;
    yield* comparedValues(code);
    for (const use of insidesOf(flow, own).reflections.values()) {
      const isNilTest = use.call.callee.name === "IsNil";
      const problem = (isNilTest && unguardedIsNil(context, use)) || invalidUse(context, use);
      if (problem && (problem.level === "error" || !isTestFile(code.file))) yield problem;
    }
  },
};

function* comparedValues(code: Code): Iterable<Problem> {
  for (const comparison of code.all("BinaryExpr")) {
    const { operator, left, right } = comparison;
    if ((operator !== "==" && operator !== "!=") || !isReflectValue(code.info.typeOf(left))) continue;
    // Comparing with the zero Value is a roundabout `IsValid`, and works.
    const isZeroValue = [left, right].some((side) => {
      const expr = unparen(side);
      return (
        expr.kind === "CompositeLit" ||
        code.variableOf(expr)?.role === "global" ||
        /ValueOf\(nil\)$/.test(code.text(expr))
      );
    });
    if (isZeroValue) continue;
    yield {
      rule: RULE,
      level: "warning",
      at: comparison,
      title: `${code.quote(comparison)} does not compare the values.`,
      detail: `\`${operator}\` on two \`reflect.Value\`s compares where they are stored, so equal values mostly count as different.`,
      trace: [{ file: code.file, at: left, message: `${code.quote(left)} is a \`reflect.Value\`` }],
      advice: "Use `IsZero` or `Equal`, or compare the results of `Interface`.",
    };
  }
}

function invalidUse(context: RuleContext, use: Reflection): Problem | undefined {
  const { code } = context;
  const { call, expr, value } = use;
  const invalidity = value.kinds & INVALID && !value.isVetted ? invalidityOf(context, use) : undefined;
  if (!invalidity) return undefined;
  const isValue = isReflectValue(code.info.typeOf(expr));
  const what = isValue ? "the zero `reflect.Value`" : "a nil `reflect.Type`";
  return {
    rule: RULE,
    level: !invalidity.isFirm ? "note" : value.kinds === INVALID ? "error" : "warning",
    at: call.node,
    title: `\`${call.callee.name}\` panics when ${code.quote(expr)} is ${what}.`,
    detail: "That is what reflection makes of nil, and nothing rules it out here.",
    trace: [
      ...invalidity.trace,
      { file: code.file, at: call.node, message: `\`${call.callee.name}\` is called with ${what}` },
    ],
    advice: isValue ? "Test `IsValid` or `Kind` first." : "Test the value or its type for nil first.",
  };
}

function invalidityOf(context: RuleContext, use: Reflection): Invalidity | undefined {
  const { code } = context;
  const { absence, outside, reflects, kinds } = use.value;
  const clue =
    absence ?? (reflects && outside?.source !== "error" && outside?.source !== "plugin" ? outside : undefined);
  if (clue && kinds !== INVALID && isGuarded(context, use, sinceOf(clue))) return undefined;
  if (absence && absence.reason !== "elem") return { trace: traceOfAbsence(code, absence), isFirm: true };
  if (clue && "source" in clue) return { trace: traceOfOutside(code, clue), isFirm: true };
  const passed = nilFromCaller(context, use);
  if (!absence) return passed && { trace: passed, isFirm: true };
  const isFirm = passed !== undefined || expectsNil(context, use, absence);
  return { trace: [...(passed ?? []), ...traceOfAbsence(code, absence)], isFirm };
}

function nilFromCaller(context: RuleContext, use: Reflection): TraceEntry[] | undefined {
  const relation = use.value.input?.relation;
  if (relation === "part" || (relation === "self" && !use.value.reflects)) return undefined;
  for (const argument of passedAs(context, use)) {
    const { caller, expr, value } = argument;
    if (!value) return relation === "self" ? [traceOfArgument(argument)] : undefined;
    const [conversion] = caller.info.conversionsOf(expr);
    const sighting =
      relation === "self" ? caller.seen.interfaces.get(expr) : conversion && caller.seen.boxes.get(conversion);
    const evidence = sighting && firmEvidence(sighting).find(({ origin }) => origin.cause !== "failure");
    if (evidence) return [...traceOf(evidence.step), traceOfArgument(argument)];
  }
  return undefined;
}

/** The function tests the same variable's validity elsewhere, so its author knows that nil comes by. */
function expectsNil({ code, own }: RuleContext, { expr }: Reflection, absence: Absence): boolean {
  const variable = code.variableOf(expr);
  const { func } = code.info;
  const tests = [...own.seen.calls.keys()].filter(
    ({ callee, args: [subject] }) =>
      callee.name === "IsValid" && subject && variable && code.variableOf(subject.expr) === variable,
  );
  const isWalker = func && [...own.seen.calls.keys()].some(({ callee }) => isSameSymbol(callee.symbol, func));
  return tests.some(({ node }) => isWalker || node.start > absence.at.start);
}
