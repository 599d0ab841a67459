import { comparedWithNil } from "../../go/flow/graph/lower-condition.js";
import type { Sighting } from "../../go/flow/run/observations.js";
import type { Expr, IfStmt } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { isErrorType } from "../../go/types/predicates.js";
import { type Code, encloses } from "../code.js";
import { replace } from "../fixes/layout.js";
import type { Check, Problem, TraceEntry } from "../rule.js";
import { traceOf } from "../trace.js";
import { isAlwaysNil } from "./suspicion.js";

const RULE = "nil-error-return";

export const nilErrorReturn: Check = {
  rules: [RULE],
  *run({ code, own }) {
    const reported = new Set<IfStmt>();
    for (const sighting of own.seen.interfaces.values()) {
      const { expr, values } = sighting;
      if (expr.kind !== "Ident" || !values[0]?.evidence || !mayBeError(code, expr)) continue;
      if (!isAlwaysNil(sighting) || !values.every(({ evidence }) => evidence) || !isPassedOn(code, expr)) continue;
      const branch = code.around(expr).find((node) => /^(?:IfStmt|FuncLit|C(?:ase|omm)Clause)$/.test(node.kind));
      if (branch?.kind !== "IfStmt" || !encloses(branch.body, expr) || reported.has(branch)) continue;
      const problem = examine(code, sighting, branch);
      if (!problem) continue;
      reported.add(branch);
      yield problem;
    }
  },
};

/** Of the values of unknown type, only those given to `panic` are seen. */
function mayBeError(code: Code, expr: Expr): boolean {
  const type = code.info.typeOf(expr);
  return isErrorType(type) || type.kind === "unknown";
}

function isPassedOn(code: Code, name: Expr): boolean {
  const parent = code.parentOf(name);
  return parent?.kind === "ReturnStmt" || (parent?.kind === "CallExpr" && parent.args.includes(name));
}

function examine(code: Code, sighting: Sighting, branch: IfStmt): Problem | undefined {
  const { expr } = sighting;
  const tested = failedError(code, branch.condition);
  if (tested)
    return isUsedIn(code, tested, branch) && !isPanicValue(code, expr)
      ? undefined
      : wrongError(code, sighting, branch, tested);
  const wrapper = code.parentOf(expr);
  if (wrapper?.kind !== "CallExpr" || !dropsNil(code, wrapper.callee) || wrapper.args[0] !== expr) return undefined;
  return {
    ...common(code, sighting),
    detail: `${code.quote(wrapper.callee)} gives nil for a nil error, so this failure is returned as success.`,
    advice: "Create a new error here.",
  };
}

/** The `err` of `err != nil`. */
function failedError(code: Code, condition: Expr): Expr | undefined {
  const test = unparen(condition);
  const operand = test.kind === "BinaryExpr" && test.operator === "!=" ? comparedWithNil(code.info, test) : undefined;
  return operand && code.isPure(operand) && isErrorType(code.info.typeOf(operand)) ? operand : undefined;
}

/** A branch that does something with the tested error has not overlooked it. */
function isUsedIn(code: Code, tested: Expr, { body }: IfStmt): boolean {
  const text = code.text(tested);
  return code.all(tested.kind).some((node) => encloses(body, node) && code.text(node) === text);
}

function isPanicValue(code: Code, expr: Expr): boolean {
  const call = code.parentOf(expr);
  return call?.kind === "CallExpr" && code.info.targetOf(call).kind === "builtin" && code.text(call.callee) === "panic";
}

function dropsNil(code: Code, callee: Expr): boolean {
  if (callee.kind !== "SelectorExpr" || callee.operand.kind !== "Ident") return false;
  const symbol = code.info.symbolOf(callee.operand);
  const isKnown = symbol?.kind === "import" && /^github\.com\/(?:pkg|cockroachdb)\/errors$/.test(symbol.importPath);
  return isKnown && /^(?:Wrapf?|WithMessagef?|WithStack)$/.test(callee.member.name);
}

function wrongError(code: Code, sighting: Sighting, branch: IfStmt, tested: Expr): Problem {
  const base = common(code, sighting);
  const failure: TraceEntry = {
    file: code.file,
    at: branch.condition,
    message: `${code.quote(tested)} is the error that is set`,
  };
  const variable = code.variableOf(tested);
  const isVisible = !variable || code.info.lookupAt(variable.name, sighting.expr.start) === variable;
  const fix = { description: `Use ${code.text(tested)}`, replacements: [replace(sighting.expr, code.text(tested))] };
  return {
    ...base,
    detail: `This branch runs when ${code.quote(tested)} is set, but passes on ${code.quote(sighting.expr)}, so the failure is lost.`,
    trace: [...base.trace.slice(0, -1), failure, ...base.trace.slice(-1)],
    fix: () => (isVisible ? fix : undefined),
    advice: `Pass on ${code.quote(tested)}.`,
  };
}

function common(code: Code, { expr, values }: Sighting): Omit<Problem, "detail"> {
  const name = code.quote(expr);
  const trace = [
    ...traceOf(values[0]?.evidence?.step),
    { file: code.file, at: expr, message: `the nil ${name} is passed on` },
  ];
  return { rule: RULE, level: "error", at: expr, title: `${name} is always nil here.`, trace };
}
