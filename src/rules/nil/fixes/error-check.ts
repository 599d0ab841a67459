/** Fixes for a result that is used while its error may be set. */
import type { Call, ObservedUse } from "../../../go/engine.js";
import type { AssignStmt, Expr, IfStmt, Stmt } from "../../../go/syntax/ast.js";
import type { VarSymbol } from "../../../go/types/model.js";
import { comparedWithNil } from "../../../go/types/nil-tests.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { type Code, encloses, leaves } from "../../code.js";
import { companionName } from "../../fixes/companion.js";
import { draft } from "../../fixes/draft.js";
import { exitFor } from "../../fixes/exits.js";
import { failedCall } from "../../fixes/failure.js";
import { allOf, ifLines, insertAfter, replace } from "../../fixes/layout.js";
import { moveAbove, namesIn } from "../../fixes/move.js";
import { onlyLogs } from "../../fixes/neighbours.js";
import { alwaysReaches } from "../../fixes/order.js";
import { assignmentsTo } from "../../fixes/variables.js";
import type { FixDraft } from "../../rule.js";
import { excusesError, fateOfError } from "../error-fate.js";
import { invertTest, type Safety, swapOperator, testFirst } from "./condition.js";
import { leaveBranch } from "./leave.js";

export function moveBelowCheck(code: Code, use: ObservedUse, call: Call): FixDraft | undefined {
  const assignment = code.parentOf(call.node);
  if (assignment?.kind !== "AssignStmt" || assignment.right[0] !== call.node) return undefined;
  const last = assignment.left.at(-1);
  const tuple = code.info.typeOf(call.node);
  const lastType = tuple.kind === "tuple" ? tuple.elements.at(-1) : undefined;
  if (!last || !lastType || !isErrorType(lastType)) return undefined;
  if (code.text(last) === "_") return addCheck(code, use, call, assignment, last);
  const error = code.variableOf(last);
  if (!error) return undefined;
  const overwrite = assignmentsTo(code, error).find(({ start }) => start >= assignment.end);
  const safety: Safety = { operand: error.name, operator: "==" };
  const mended =
    overwrite && overwrite.start < use.node.start
      ? undefined
      : (swapOperator(code, use.node, safety) ?? testFirst(code, use.node, safety) ?? invertTest(code, use));
  const listed = code.statementAt(assignment);
  if (mended || listed?.statement !== assignment) return mended;
  const later = listed.siblings.slice(listed.index + 1);
  const check = later.find((statement): statement is IfStmt => errorTestedBy(code, statement) === error);
  if (!check || (overwrite && overwrite.start < check.start)) {
    const next = overwrite && overwrite.start < use.node.start ? overwrite : undefined;
    return testOwnError(code, later[0], error) ?? addCheck(code, use, call, assignment, last, next);
  }
  if (check.end <= use.node.start) return leaveCheck(code, use, call, check, error);
  const passed = later.filter(({ end }) => end >= use.node.end && end <= check.start);
  const isSafe = passed.every((statement) => isAboutResult(code, statement, use, error));
  return draft(code, "Move the use below the error check", isSafe ? moveAbove(code, check, passed) : undefined);
}

/** The `err` of `if err != nil`. */
function errorTestedBy(code: Code, statement: Stmt): VarSymbol | undefined {
  if (statement.kind !== "IfStmt" || statement.init || statement.condition.kind !== "BinaryExpr") return undefined;
  const tested = statement.condition.operator === "!=" ? comparedWithNil(code.info, statement.condition) : undefined;
  return tested && isErrorType(code.info.typeOf(tested)) ? code.variableOf(tested) : undefined;
}

/** Only work on the result may be skipped on failure: an `Unlock` or a `cancel` in between must still run. */
function isAboutResult(code: Code, statement: Stmt, use: ObservedUse, error: VarSymbol): boolean {
  const [result = ""] = namesIn(code, use.expr);
  const names = namesIn(code, statement);
  return names.includes(result) && (statement.kind === "DeferStmt" || !names.includes(error.name));
}

/** The check after the call is a copy of an earlier one, and still tests the error that that one has ruled out. */
function testOwnError(code: Code, check: Stmt | undefined, error: VarSymbol): FixDraft | undefined {
  const other = check && errorTestedBy(code, check);
  if (check?.kind !== "IfStmt" || !other || check.otherwise) return undefined;
  const { siblings = [], index } = code.statementAt(check) ?? {};
  const earlier = siblings.slice(0, index).findLast((it) => code.mentionsOf(other).some((name) => encloses(it, name)));
  if (earlier?.kind !== "IfStmt" || errorTestedBy(code, earlier) !== other || !leaves(earlier.body.statements))
    return undefined;
  const mentions = code.mentionsOf(other).filter((name) => encloses(check, name));
  if (mentions.some(({ start }) => code.info.lookupAt(error.name, start) !== error)) return undefined;
  return draft(
    code,
    `Check \`${error.name}\`, the error of this call`,
    mentions.map((name) => replace(name, error.name)),
  );
}

/** The check only logs or wraps the error. */
function leaveCheck(code: Code, use: ObservedUse, call: Call, check: IfStmt, error: VarSymbol): FixDraft | undefined {
  const isKept =
    code.info.lookupAt(error.name, check.body.end - 1) === error &&
    assignmentsTo(code, error).every(
      (it) =>
        !encloses(check, it) ||
        (it.kind === "AssignStmt" && it.right.some((value) => namesIn(code, value).includes(error.name))),
    );
  const failure = failedCall(code, call.node, error.name, code.text(use.expr));
  return isKept ? leaveBranch(code, check, use, failure) : undefined;
}

/**
 * The check goes directly after the call, or after the branches for special errors. A bare call in between has run on
 * failure too, and may have to, so it stays above the check.
 */
function addCheck(
  code: Code,
  use: ObservedUse,
  call: Call,
  assignment: AssignStmt,
  error: Expr,
  overwrite?: Stmt,
): FixDraft | undefined {
  const isDropped = code.text(error) === "_";
  const { statement, siblings = [], index = 0 } = code.statementAt(assignment) ?? {};
  const user = siblings.find((it) => encloses(it, overwrite ?? use.node));
  if (statement !== assignment || !user || user === assignment || (isDropped && assignment.operator !== ":="))
    return undefined;
  const between = siblings.slice(index + 1, siblings.indexOf(user));
  const { checks } = fateOfError(code, call);
  const special = checks.filter(
    (check) =>
      between.includes(check) && !check.otherwise && leaves(check.body.statements) && !excusesError(code, check),
  );
  // Any other branch on the error shows what the author wants done with it.
  if (special.length < checks.length) return undefined;
  const hasToRun = (it: Stmt): boolean => (it.kind === "ExprStmt" && !onlyLogs(code, it)) || it.kind === "DeferStmt";
  const above = between.findLast((it) => special.some((check) => check === it) || hasToRun(it)) ?? assignment;
  const below = siblings[siblings.indexOf(above) + 1] ?? user;
  const isLost = overwrite === user;
  if (!isLost && (overwrite || !alwaysReaches(code, above, use.node))) return undefined;
  const name = isDropped ? companionName(code, assignment, "err") : code.text(error);
  const others = between.filter((it) => !special.some((check) => check === it)).flatMap((it) => namesIn(code, it));
  if ((others.includes(name) && !isDropped) || others.includes(code.text(use.expr))) return undefined;
  if (isDropped && above !== assignment && others.includes(name)) return undefined;
  const exit = exitFor(code, below, failedCall(code, call.node, name, code.text(use.expr)));
  const check = exit.isSure ? insertAfter(code, above, ifLines(`${name} != nil`, exit.lines)) : undefined;
  const description = special.length > 0 ? "Handle the other errors too" : "Check the error before the result is used";
  return draft(code, description, allOf(...exit.imports, ...(isDropped ? [replace(error, name)] : []), check));
}
