import type { Origin } from "../../go/flow/facts/evidence.js";
import { comparedWithNil } from "../../go/flow/graph/lower-condition.js";
import type { UseSighting } from "../../go/flow/run/observations.js";
import type { AnyNode, BinaryExpr, Expr, IfStmt, Span, Stmt } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { type Code, encloses } from "../code.js";
import { draft } from "../fixes/draft.js";
import { importFor, importName } from "../fixes/imports.js";
import { allOf, append, hasComment, ifLines, operatorAfter, prepend, replace } from "../fixes/layout.js";
import { failingReturn, isPredeclared } from "../fixes/names.js";
import { alwaysReaches, canHoist, isAlwaysEvaluated } from "../fixes/order.js";
import type { FixDraft, Replacement } from "../rule.js";
import { isAlwaysNil } from "./suspicion.js";

/** An added `return` only ends runs that would have panicked, so whatever worked before still does. */
export function fixNilDeref(code: Code, use: UseSighting, origin: Origin): FixDraft | undefined {
  if (origin.cause === "checked") return swapOperator(code, use, origin) ?? leaveNilBranch(code, use, origin);
  return origin.cause === "lookup" || isAlwaysNil(use) ? undefined : addGuard(code, use);
}

/** `p.X > 0 && p != nil`. */
export function fixLateCheck(code: Code, used: Expr, test: Span): FixDraft | undefined {
  const joined = code.around(test).find((node) => isLogical(node) && encloses(node, used));
  if (!isLogical(joined) || joined.right.start !== test.start || joined.right.kind !== "BinaryExpr") return undefined;
  const { left, right, operator } = joined;
  const isGuard = right.operator === (operator === "&&" ? "!=" : "==");
  if (!isGuard || !code.isPure(left) || hasComment(code, joined) || code.text(joined).includes("\n")) return undefined;
  // Earlier operands of a chain may be what makes the tested expression safe to evaluate.
  if (isLogical(left)) return undefined;
  return draft(code, "Test for nil first", [replace(left, code.text(right)), replace(right, code.text(left))]);
}

function isLogical(node: AnyNode | undefined): node is BinaryExpr {
  return node?.kind === "BinaryExpr" && (node.operator === "&&" || node.operator === "||");
}

/** `p != nil || p.X` and `p == nil && p.X`. */
function swapOperator(code: Code, use: UseSighting, origin: Origin): FixDraft | undefined {
  const joined = code.around(use.node).find((node) => isLogical(node) && unparen(node.left) === origin.at);
  const outer = joined && code.around(joined)[1];
  // Inside a longer chain, the other operator would bind differently.
  if (!isLogical(joined) || isLogical(outer) || isLogical(joined.right)) return undefined;
  const other = joined.operator === "&&" ? "||" : "&&";
  const operator = operatorAfter(code, joined.left, joined.operator);
  return draft(code, `Join the two tests with ${other}`, [replace(operator, other)]);
}

function leaveNilBranch(code: Code, use: UseSighting, origin: Origin): FixDraft | undefined {
  const check = code.statementAt(origin.at)?.statement;
  if (check?.kind !== "IfStmt" || check.condition !== origin.at || check.condition.kind !== "BinaryExpr")
    return undefined;
  const tested = check.condition.operator === "==" ? comparedWithNil(code.info, check.condition) : undefined;
  if (!tested || code.text(tested) !== code.text(use.expr) || !canLeave(code, check, use)) return undefined;
  const failure = failureFor(code, check, tested);
  const exit = failure?.line ?? exitWithoutError(code, check);
  const replacements = exit && allOf(...(failure?.imports ?? []), append(code, check.body, exit));
  return replacements ? draft(code, "Leave where the value is nil", replacements) : undefined;
}

/** Whether a branch that only reports something is always followed by the use. */
export function canLeave(code: Code, check: IfStmt, use: UseSighting): boolean {
  const onlyReports = check.body.statements.every(({ kind }) => kind === "ExprStmt" || kind === "IncDecStmt");
  return (
    !check.otherwise && onlyReports && !isAssignedBetween(code, check, use) && alwaysReaches(code, check, use.node)
  );
}

/** `continue` in the body of a `range` loop, and `return` in a function without results. */
export function exitWithoutError(code: Code, statement: Stmt): string | undefined {
  const owner = code.functionAt(statement);
  const loop = code.around(statement).find(({ kind }) => /^(?:ForStmt|RangeStmt|FuncLit)$/.test(kind));
  if (loop?.kind === "ForStmt") return undefined;
  if (loop?.kind === "RangeStmt") return "continue";
  return owner?.signature.results.length === 0 ? "return" : undefined;
}

/** Something after the check may replace the nil on some paths. */
function isAssignedBetween(code: Code, check: IfStmt, { expr }: UseSighting): boolean {
  const between = { start: check.end, end: expr.start };
  const name = code.text(expr);
  return code
    .all("AssignStmt")
    .some((it) => encloses(between, it) && it.left.some((target) => name.startsWith(code.text(target))));
}

function addGuard(code: Code, { expr, node, callee }: UseSighting): FixDraft | undefined {
  const statement = code.statementAt(expr)?.statement;
  if (!statement || callee || !/^[\p{L}\w.]+$/u.test(code.text(expr)) || !isPredeclared(code, "nil", expr.start))
    return undefined;
  if (!isAlwaysEvaluated(code, node, statement) || !canHoist(code, expr, statement)) return undefined;
  const failure = failureFor(code, statement, expr);
  const replacements = failure && prepend(code, statement, ifLines(`${code.text(expr)} == nil`, [failure.line]));
  return draft(code, "Return an error where the value is nil", replacements && [...failure.imports, ...replacements]);
}

/** A `return` of a new error. A file that has `fmt` needs no import for it, so the fix can be a suggestion. */
function failureFor(code: Code, at: Stmt, value: Expr): { line: string; imports: readonly Replacement[] } | undefined {
  const errors = importFor(code, "errors", at.start);
  const fmt = errors?.replacements.length === 0 ? undefined : importName(code, "fmt", at.start);
  const create = fmt ? `${fmt}.Errorf` : errors && `${errors.name}.New`;
  const name = code.text(value);
  const line = create && !/[%"`\\\n]/.test(name) && failingReturn(code, at, `${create}("${name} is nil")`);
  return line ? { line, imports: fmt ? [] : (errors?.replacements ?? []) } : undefined;
}
