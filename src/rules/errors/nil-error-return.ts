import type { Observation } from "../../go/engine.js";
import { isAlwaysNil, stepsOf } from "../../go/engine.js";
import { formatsError } from "../../go/models/errors.js";
import { isTestFile } from "../../go/models/files.js";
import type { Expr, Span } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { kindOf } from "../../go/types/kinds.js";
import { comparedWithNil, isNil } from "../../go/types/nil-tests.js";
import { isErrorType } from "../../go/types/predicates.js";
import { type Code, encloses } from "../code.js";
import { statementLines } from "../fixes/sketch.js";
import { LIKELY } from "../likely.js";
import type { Check, Problem, RuleContext, TraceEntry } from "../rule.js";
import { traceOf } from "../trace.js";
import { type Arm, armsAround, failedError, isUsedIn } from "./nil-error-return-arms.js";
import { leaveOutError, passTestedError, sketchNewError, testForFailure } from "./nil-error-return-fix.js";
import { silentReturns } from "./nil-error-return-silent.js";
import { staleChecks } from "./nil-error-return-stale.js";
import { effectOf } from "./nil-error-return-words.js";
import { wrapperOf } from "./nil-error-return-wrapper.js";

const RULE = "nil-error-return";

export const nilErrorReturn: Check = {
  rules: [RULE],
  *run(context) {
    const { code, own } = context;
    const reported = new Set<Span>();
    for (const observation of own.seen.interfaces.values()) {
      const { expr, values } = observation;
      if (expr.kind !== "Ident" || !values[0]?.evidence || !mayBeError(code, expr)) continue;
      if (!isAlwaysNil(observation) || !values.every(({ evidence }) => evidence) || !isPassedOn(code, expr)) continue;
      const arms = armsAround(code, expr);
      const branch = arms[0]?.condition ?? expr;
      const problem = reported.has(branch) ? undefined : examine(context, observation, arms);
      if (!problem) continue;
      reported.add(branch);
      yield problem;
    }
    yield* silentReturns(context);
    yield* staleChecks(context);
  },
};

/** Of the values of unknown type, only those given to `panic` are seen. */
function mayBeError(code: Code, expr: Expr): boolean {
  const type = code.info.typeOf(expr);
  return isErrorType(type) || type.kind === "unknown";
}

function isPassedOn(code: Code, name: Expr): boolean {
  const parent = code.parentOf(name);
  return (
    parent?.kind === "ReturnStmt" ||
    parent?.kind === "SendStmt" ||
    (parent?.kind === "CallExpr" && parent.args.includes(name))
  );
}

function examine(context: RuleContext, observation: Observation, arms: readonly Arm[]): Problem | undefined {
  const { code } = context;
  const { expr } = observation;
  const [arm] = arms;
  const failed = arms.find((it) => isWrongErrorIn(context, expr, it, it === arm));
  if (failed) return wrongError(context, observation, failed);
  if (!arm?.condition || failedError(code, arm) || isTestFile(code.file)) return undefined;
  const { condition } = arm;
  // In `if err != nil || n == 0 { return err }`, the error is meant for the other half of the condition.
  const variable = code.variableOf(expr);
  const isTested = variable && code.mentionsOf(variable).some((name) => encloses(condition, name));
  const hasAlternatives = code.all("BinaryExpr").some((test) => test.operator === "||" && encloses(condition, test));
  // The `else` of `if err != nil` knows that it is nil, and may log it for symmetry.
  if (isTested && (hasAlternatives || arm.isElse)) return undefined;
  const harm = harmOf(context, expr, arm);
  if (!harm) return undefined;
  const effect = effectOf(context, expr);
  const holder = code.parentOf(expr);
  const name = code.quote(expr);
  const cause =
    holder?.kind !== "CallExpr" ? "failure-without-error" : effect.isLost ? "wrapped-nil-error" : "printed-nil-error";
  const opening =
    cause === "printed-nil-error"
      ? "This report of a failure includes"
      : `This branch ${cause === "wrapped-nil-error" ? "wraps" : "returns"}`;
  return {
    ...common(context, observation),
    cause,
    title: `${opening} ${name}, which is always nil here.`,
    detail: `${whyNil(code, observation)}, ${cause === "failure-without-error" ? "so the caller gets neither a result nor an error" : `${effect.isLost ? "and" : "so"} ${effect.harm}`}.`,
    ...harm,
    fix: () => (arm.isElse ? undefined : testForFailure(code, expr, condition)) ?? leaveOutError(code, expr),
    advice:
      cause === "printed-nil-error"
        ? "Say what this branch has found, without the nil error."
        : "Create a new error here.",
    sketch: () => sketchNewError(code, expr, wrapperOf(context, expr)),
  };
}

/** A clause. */
function whyNil(code: Code, { expr, values }: Observation): string {
  const step = stepsOf(values[0]?.evidence?.step).at(-1);
  return step?.kind === "checked" && step.declaration.file === code.file
    ? `The check on line ${code.lineOf(step.at)} has shown that ${code.quote(expr)} is nil`
    : `Nothing has set ${code.quote(expr)} on the way here`;
}

/** Whether the branch stands for the failure of another error than the one that it passes on. */
function isWrongErrorIn(context: RuleContext, passed: Expr, arm: Arm, isInnermost: boolean): boolean {
  const { code } = context;
  const tested = failedError(code, arm);
  if (!tested) return false;
  if (isInnermost && (!isUsedIn(code, tested, arm) || isPanicValue(code, passed))) return true;
  // Further in, `return v, err` may be the success of a second attempt. A message about a nil error never is.
  const hidesTested =
    code.spelling(passed) === code.spelling(tested) && code.variableOf(passed) !== code.variableOf(tested);
  return (
    (isReported(code, passed) || wrapperOf(context, passed) !== undefined) &&
    (hidesTested || !isUsedIn(code, tested, arm))
  );
}

/** It goes into a log, a message or a panic. */
function isReported(code: Code, error: Expr): boolean {
  const call = code.parentOf(error);
  if (call?.kind !== "CallExpr") return false;
  const callee = code.calleeName(call);
  return callee === "panic" || formatsError(callee) || code.isPrinting(call);
}

/** For a branch that tests no error: what shows that it stands for a failure all the same. */
function harmOf(context: RuleContext, error: Expr, { condition, isElse }: Arm): Partial<Problem> | undefined {
  const { code } = context;
  const holder = code.parentOf(error);
  if (holder?.kind === "CallExpr") {
    const callee = code.calleeName(holder);
    if (wrapperOf(context, error)) return isBesideResult(code, holder) ? undefined : {};
    if (callee === "panic") return {};
    // The failure is still reported. The rest of an error's text often says enough, and that of a log line mostly does.
    if (formatsError(callee) && !(condition && isDefensive(code, condition, error))) return LIKELY;
    return isReported(code, error) ? { level: "note" } : undefined;
  }
  const test = condition && !isElse ? unparen(condition) : undefined;
  const isNotOk = test?.kind === "UnaryExpr" && test.operator === "!" && isCommaOk(code, test.operand);
  const givesNothing =
    holder?.kind === "ReturnStmt" &&
    holder.results.length > 1 &&
    holder.results.every((result) => result === error || isEmptyResult(code, result));
  return givesNothing ? { ...(!isNotOk && LIKELY) } : undefined;
}

/** A `false` or a zero is as often an answer. */
function isEmptyResult(code: Code, result: Expr): boolean {
  const isEmptyStruct =
    result.kind === "CompositeLit" && kindOf(code.info.typeOf(result)) === "struct" && result.elements.length === 0;
  return isNil(code.info, result) || code.info.constantOf(result) === "" || isEmptyStruct;
}

/** `return &Reply{…}, errors.WithStack(err)` is a way to write success. */
function isBesideResult(code: Code, wrapper: Expr): boolean {
  const exit = code.parentOf(wrapper);
  const isMade = (result: Expr): boolean =>
    result.kind === "UnaryExpr" ? isMade(result.operand) : result.kind === "CompositeLit" && result.elements.length > 0;
  return exit?.kind === "ReturnStmt" && exit.results.some(isMade);
}

/** A failed assertion, or a nil that came without this error, is a case that its author mostly does not expect. */
function isDefensive(code: Code, condition: Expr, error: Expr): boolean {
  const test = unparen(condition);
  if (test.kind === "UnaryExpr") return sourceOfOk(code, test.operand) === "TypeAssertExpr";
  const tested = comparedWithNil(code.info, test);
  const definition = code.definitionOf(tested && code.variableOf(tested));
  return (
    definition?.kind === "AssignStmt" && definition.left.some((it) => code.variableOf(it) === code.variableOf(error))
  );
}

function isCommaOk(code: Code, expr: Expr): boolean {
  const source = sourceOfOk(code, expr);
  return source === "IndexExpr" || source === "TypeAssertExpr";
}

/** For the second variable that an assignment declares, the kind of expression that gives it. */
function sourceOfOk(code: Code, expr: Expr): Expr["kind"] | undefined {
  const declared = code.variableOf(expr)?.ident;
  const statement = declared && code.parentOf(declared);
  return statement?.kind === "AssignStmt" && statement.left[1] === declared ? statement.right[0]?.kind : undefined;
}

function isPanicValue(code: Code, expr: Expr): boolean {
  return code.calleeName(code.parentOf(expr)) === "panic";
}

function wrongError(context: RuleContext, observation: Observation, arm: Arm): Problem | undefined {
  const { code } = context;
  const { expr } = observation;
  const tested = failedError(code, arm);
  if (!tested || !arm.condition) return undefined;
  const base = common(context, observation);
  const name = code.quote(tested);
  const failure: TraceEntry = { file: code.file, at: arm.condition, message: `${name} is the error that is set` };
  const isCall = tested.kind === "CallExpr";
  const isHidden = name === code.quote(expr);
  return {
    ...base,
    cause: "wrong-error",
    title: isHidden
      ? `This branch runs when the outer ${name} is set, but uses a second ${name}, which is always nil here.`
      : `This branch runs when ${name} ${isCall ? "gives an error" : "is set"}, but uses ${code.quote(expr)}, which is always nil here.`,
    detail: `${isHidden ? `The outer ${name}` : isCall ? "That error" : name} is lost, and ${effectOf(context, expr).harm}.`,
    trace: [...base.trace.slice(0, -1), failure, ...base.trace.slice(-1)],
    fix: () => passTestedError(code, expr, tested),
    advice: isHidden ? "Give the inner error another name." : `Pass on ${name}.`,
    sketch: () => (isHidden || isCall ? undefined : statementLines(code, expr, code.text(tested))),
  };
}

function common(context: RuleContext, { expr, values }: Observation): Pick<Problem, "rule" | "level" | "at" | "trace"> {
  const { code } = context;
  const name = code.quote(expr);
  const step = values[0]?.evidence?.step;
  const trace = [
    ...(step?.kind === "checked"
      ? [
          {
            file: step.declaration.file,
            at: step.at,
            message: `${name} is checked here, and is nil on every way from here to its use`,
          },
        ]
      : traceOf(step)),
    { file: code.file, at: expr, message: `the nil ${name} is used` },
  ];
  return { rule: RULE, level: effectOf(context, expr).isLost ? "error" : "warning", at: expr, trace };
}
