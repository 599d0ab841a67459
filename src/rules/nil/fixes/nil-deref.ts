import type { Cause, ObservedUse } from "../../../go/engine.js";
import { isAlwaysNil } from "../../../go/engine.js";
import type { IfStmt, Stmt } from "../../../go/syntax/ast.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { type Code, encloses } from "../../code.js";
import { assignToHidden } from "../../errors/shadowed-error-fix.js";
import { draft } from "../../fixes/draft.js";
import { type Exit, exitWithNewError, exitWithoutError, loopAround } from "../../fixes/exits.js";
import { allOf, append, ifLines, prepend, rewriteStatement } from "../../fixes/layout.js";
import { isPredeclared } from "../../fixes/names.js";
import { alwaysReaches, canHoist, isAlwaysEvaluated } from "../../fixes/order.js";
import type { FixDraft } from "../../rule.js";
import { invertTest, meaningOf, type Safety, swapOperator } from "./condition.js";
import { rereadEntry } from "./entry.js";
import { fixNilPointer } from "./make.js";

/** What the author plainly meant comes first. An added guard only changes runs that would have panicked. */
export function fixNilDeref(code: Code, use: ObservedUse, cause: Cause): FixDraft | undefined {
  const safety: Safety = { operand: code.text(use.expr), operator: "!=" };
  return (
    swapOperator(code, use.node, safety) ??
    assignToHidden(code, use.expr) ??
    rereadEntry(code, use) ??
    fixNilPointer(code, use) ??
    invertTest(code, use) ??
    leaveNilBranch(code, use, safety) ??
    (cause === "lookup" || isAlwaysNil(use) ? undefined : addGuard(code, use, cause))
  );
}

/** `if p == nil { log.Print("none") }`, or the same with `!ok`. */
function leaveNilBranch(code: Code, use: ObservedUse, safety: Safety): FixDraft | undefined {
  const check = code
    .all("IfStmt")
    .findLast(
      (it) =>
        it.end <= use.node.start &&
        (meaningOf(code, it.condition, safety) === "unsafe" || isNotOk(code, it, use)) &&
        canLeave(code, it, use),
    );
  if (!check) return undefined;
  const exit = exitWithNewError(code, check, use.expr) ?? plainExit(code, check);
  return draft(
    code,
    "Leave where the value is nil",
    exit && allOf(...exit.imports, append(code, check.body, exit.line)),
  );
}

function isNotOk(code: Code, { condition }: IfStmt, { expr }: ObservedUse): boolean {
  const ok = condition.kind === "UnaryExpr" && condition.operator === "!" && code.variableOf(condition.operand);
  const value = code.variableOf(expr);
  const source = code
    .all("AssignStmt")
    .findLast(({ left, end }) => end <= condition.start && left.some((it) => code.variableOf(it) === ok));
  return value !== undefined && source?.right.length === 1 && source.left.some((it) => code.variableOf(it) === value);
}

/** Whether a branch that only reports something is always followed by the use. */
export function canLeave(code: Code, check: IfStmt, use: ObservedUse): boolean {
  const onlyReports = check.body.statements.every(({ kind }) => /^(?:Expr|IncDec|Send|Assign)Stmt$/.test(kind));
  return (
    !check.otherwise && onlyReports && !isAssignedBetween(code, check, use) && alwaysReaches(code, check, use.node)
  );
}

/** Something in or after the check may replace the nil on some paths. */
function isAssignedBetween(code: Code, check: IfStmt, { expr }: ObservedUse): boolean {
  const between = { start: check.body.start, end: expr.start };
  const name = `${code.text(expr)}.`;
  return code
    .all("AssignStmt")
    .some((it) => encloses(between, it) && it.left.some((target) => name.startsWith(`${code.text(target)}.`)));
}

function addGuard(code: Code, use: ObservedUse, cause: Cause): FixDraft | undefined {
  const { expr, node, callee } = use;
  const statement = code.statementAt(expr)?.statement;
  const name = code.text(expr);
  if (!statement || !/^[\p{L}\w.]+$/u.test(name) || !isPredeclared(code, "nil", expr.start)) return undefined;
  // A nil error is no reason to give up.
  if (callee?.use.input.includes(".") || isErrorType(code.info.typeOf(expr))) return undefined;
  if (!isAlwaysEvaluated(code, node, statement) || !canHoist(code, expr, statement)) return undefined;
  const isOptional = cause === "checked" || cause === "zero" || (cause === "omitted" && use.kind === "call");
  if (isOptional && isLastCallOn(code, statement, use)) {
    const guarded = rewriteStatement(code, statement, ifLines(`${name} != nil`, [code.text(statement)]), 1);
    return draft(code, "Make the call only where the value is not nil", allOf(guarded));
  }
  // A field that nothing sets would fail each run just the same.
  if (cause === "omitted") return undefined;
  const exit =
    exitWithNewError(code, statement, expr) ??
    (meantToSkip(code, statement, use) ? plainExit(code, statement) : undefined);
  const replacements = exit && prepend(code, statement, ifLines(`${name} == nil`, [exit.line]));
  return draft(code, "Leave where the value is nil", replacements && [...exit.imports, ...replacements]);
}

/** `defer cancel()` or `hooks.Done()`: a call that gives nothing, after which the value is not needed. */
function isLastCallOn(code: Code, statement: Stmt, { expr }: ObservedUse): boolean {
  const call = statement.kind === "ExprStmt" ? statement.expr : "call" in statement ? statement.call : undefined;
  if (call?.kind !== "CallExpr") return false;
  const { callee } = call;
  const isCalled = callee === expr || (callee.kind === "SelectorExpr" && callee.operand === expr);
  const isNeeded = code.all(expr.kind).some((it) => it.start >= statement.end && code.text(it) === code.text(expr));
  return isCalled && !isNeeded;
}

/**
 * `case item == nil: break` leaves only its `switch`, where the item was to be skipped. Elsewhere, giving up without a
 * word would turn a crash into a wrong result.
 */
function meantToSkip(code: Code, statement: Stmt, { expr }: ObservedUse): boolean {
  const loop = loopAround(code, statement);
  const safety: Safety = { operand: code.text(expr), operator: "!=" };
  return code.all("CaseClause").some(({ tests, body }) => {
    const last = body.at(-1);
    const isBreak = last?.kind === "BranchStmt" && last.keyword === "break" && !last.label;
    const isForNil = tests.some((test) => meaningOf(code, test, safety) === "unsafe");
    return isBreak && isForNil && loop !== undefined && loopAround(code, last) === loop;
  });
}

function plainExit(code: Code, at: Stmt): Exit | undefined {
  const line = exitWithoutError(code, at);
  return line ? { line, imports: [] } : undefined;
}
