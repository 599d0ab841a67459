import type { Observation } from "../../go/engine.js";
import { formatsError, wrapsUnlessNil } from "../../go/models/errors.js";
import { isTestFile } from "../../go/models/files.js";
import type { Expr, Span, Stmt } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { comparedWithNil, isNil } from "../../go/types/nil-tests.js";
import { isErrorType } from "../../go/types/predicates.js";
import { type Code, encloses } from "../code.js";
import type { Check, Problem, TraceEntry } from "../rule.js";
import { traceOf } from "../trace.js";
import { passTestedError, testForFailure } from "./nil-error-return-fix.js";
import { isAlwaysNil } from "./suspicion.js";

const RULE = "nil-error-return";

export const nilErrorReturn: Check = {
  rules: [RULE],
  *run({ code, own }) {
    const reported = new Set<Span>();
    for (const observation of own.seen.interfaces.values()) {
      const { expr, values } = observation;
      if (expr.kind !== "Ident" || !values[0]?.evidence || !mayBeError(code, expr)) continue;
      if (!isAlwaysNil(observation) || !values.every(({ evidence }) => evidence) || !isPassedOn(code, expr)) continue;
      const branch = branchAround(code, expr);
      if (!branch || reported.has(branch.condition)) continue;
      const problem = examine(code, observation, branch);
      if (!problem) continue;
      reported.add(branch.condition);
      yield problem;
    }
  },
};

/** Statements that run under one condition. */
interface Arm {
  readonly condition: Expr;
  readonly body: readonly Stmt[];
}

function branchAround(code: Code, expr: Expr): Arm | undefined {
  const around = code.around(expr);
  const index = around.findIndex((node) => /^(?:IfStmt|FuncLit|C(?:ase|omm)Clause)$/.test(node.kind));
  const [node, outer] = around.slice(Math.max(index, 0));
  if (node?.kind === "IfStmt")
    return encloses(node.body, expr) ? { condition: node.condition, body: node.body.statements } : undefined;
  const [condition, ...more] =
    node?.kind === "CaseClause" && outer?.kind === "SwitchStmt" && !outer.tag ? node.tests : [];
  return node?.kind === "CaseClause" && condition && more.length === 0 && !encloses(condition, expr)
    ? { condition, body: node.body }
    : undefined;
}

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

function examine(code: Code, observation: Observation, branch: Arm): Problem | undefined {
  const { expr } = observation;
  const tested = failedError(code, branch.condition);
  if (tested) {
    const isOverlooked = !isUsedIn(code, tested, branch) || isPanicValue(code, expr);
    return isOverlooked ? wrongError(code, observation, branch, tested) : undefined;
  }
  // Its other values have only gone missing if the condition names it.
  const variable = code.variableOf(expr);
  if (
    variable &&
    code.mentionsOf(variable).some((name) => encloses(branch.condition, name)) &&
    code.all("BinaryExpr").some((test) => test.operator === "||" && encloses(branch.condition, test))
  )
    return undefined;
  const detail = isTestFile(code.file) ? undefined : whyWrong(code, expr, branch);
  const fix = () => testForFailure(code, expr, branch.condition);
  return detail ? { ...common(code, observation), detail, fix, advice: "Create a new error here." } : undefined;
}

/** For a branch that tests no error: what shows that it stands for a failure all the same. */
function whyWrong(code: Code, error: Expr, { condition }: Arm): string | undefined {
  const holder = code.parentOf(error);
  if (holder?.kind === "CallExpr") {
    const callee = code.quote(holder.callee);
    if (wrapsUnlessNil(code.calleeName(holder)) && holder.args[0] === error) {
      return `${callee} gives nil for a nil error, so this failure is returned as success.`;
    }
    const wraps = formatsError(code.calleeName(holder));
    return wraps ? `${callee} prints it as \`<nil>\`, so the message hides what went wrong.` : undefined;
  }
  const test = unparen(condition);
  const isNotOk = test.kind === "UnaryExpr" && test.operator === "!" && isCommaOk(code, test.operand);
  const givesNothing =
    holder?.kind === "ReturnStmt" &&
    holder.results.length > 1 &&
    holder.results.every((result) => result === error || isNil(code.info, result));
  return isNotOk && givesNothing ? "The caller gets neither a result nor an error, so the failure is lost." : undefined;
}

function isCommaOk(code: Code, expr: Expr): boolean {
  const declared = code.variableOf(expr)?.ident;
  const statement = declared && code.parentOf(declared);
  const source =
    statement?.kind === "AssignStmt" && statement.left[1] === declared ? statement.right[0]?.kind : undefined;
  return source === "IndexExpr" || source === "TypeAssertExpr";
}

/** The `err` of `err != nil`. */
function failedError(code: Code, condition: Expr): Expr | undefined {
  const test = unparen(condition);
  const operand = test.kind === "BinaryExpr" && test.operator === "!=" ? comparedWithNil(code.info, test) : undefined;
  return operand && isErrorType(code.info.typeOf(operand)) ? operand : undefined;
}

/** A branch that does something with the tested error has not overlooked it. */
function isUsedIn(code: Code, tested: Expr, { body }: Arm): boolean {
  const text = code.text(tested);
  return code
    .all(tested.kind)
    .some((node) => body.some((statement) => encloses(statement, node)) && code.text(node) === text);
}

function isPanicValue(code: Code, expr: Expr): boolean {
  return code.calleeName(code.parentOf(expr)) === "panic";
}

function wrongError(code: Code, observation: Observation, branch: Arm, tested: Expr): Problem {
  const base = common(code, observation);
  const failure: TraceEntry = {
    file: code.file,
    at: branch.condition,
    message: `${code.quote(tested)} is the error that is set`,
  };
  return {
    ...base,
    detail: `This branch runs when ${code.quote(tested)} is set, but passes on ${code.quote(observation.expr)}, so the failure is lost.`,
    trace: [...base.trace.slice(0, -1), failure, ...base.trace.slice(-1)],
    fix: () => passTestedError(code, observation.expr, tested),
    advice: `Pass on ${code.quote(tested)}.`,
  };
}

function common(code: Code, { expr, values }: Observation): Omit<Problem, "detail"> {
  const name = code.quote(expr);
  const trace = [
    ...traceOf(values[0]?.evidence?.step),
    { file: code.file, at: expr, message: `the nil ${name} is passed on` },
  ];
  return { rule: RULE, level: "error", at: expr, title: `${name} is always nil here.`, trace };
}
