/** Fixes for a result that is used while its error may be set. */
import type { Call, ObservedUse } from "../../../go/engine.js";
import type { AssignStmt, Expr, IfStmt, Stmt } from "../../../go/syntax/ast.js";
import type { VarSymbol } from "../../../go/types/model.js";
import { comparedWithNil } from "../../../go/types/nil-tests.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { type Code, encloses, leaves } from "../../code.js";
import { draft } from "../../fixes/draft.js";
import { exitWithoutError, failingReturn } from "../../fixes/exits.js";
import {
  allOf,
  append,
  endsLine,
  ifLines,
  indentOf,
  insertAt,
  lineEndOf,
  replace,
  replaceStatement,
} from "../../fixes/layout.js";
import { moveAbove, namesIn } from "../../fixes/move.js";
import { freshName } from "../../fixes/names.js";
import { alwaysReaches } from "../../fixes/order.js";
import { assignmentsTo } from "../../fixes/variables.js";
import type { FixDraft } from "../../rule.js";
import { invertTest, type Safety, swapOperator, testFirst } from "./condition.js";
import { canLeave } from "./nil-deref.js";

export function moveBelowCheck(code: Code, use: ObservedUse, call: Call): FixDraft | undefined {
  const assignment = code.parentOf(call.node);
  if (assignment?.kind !== "AssignStmt" || assignment.right[0] !== call.node) return undefined;
  const last = assignment.left.at(-1);
  const tuple = code.info.typeOf(call.node);
  const lastType = tuple.kind === "tuple" ? tuple.elements.at(-1) : undefined;
  if (!last || !lastType || !isErrorType(lastType)) return undefined;
  if (code.text(last) === "_") return addCheck(code, use, assignment, last);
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
    return testOwnError(code, later[0], error) ?? addCheck(code, use, assignment, last, next);
  }
  if (check.end <= use.node.start) return leaveCheck(code, use, check, error);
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
    `Test ${error.name}`,
    mentions.map((name) => replace(name, error.name)),
  );
}

/** The check only logs or wraps the error. */
function leaveCheck(code: Code, use: ObservedUse, check: IfStmt, error: VarSymbol): FixDraft | undefined {
  const isKept =
    code.info.lookupAt(error.name, check.body.end - 1) === error &&
    assignmentsTo(code, error).every(
      (it) =>
        !encloses(check, it) ||
        (it.kind === "AssignStmt" && it.right.some((value) => namesIn(code, value).includes(error.name))),
    );
  const exit =
    isKept && canLeave(code, check, use) && (failingReturn(code, check, error.name) ?? exitWithoutError(code, check));
  return exit ? draft(code, "Leave where the call has failed", allOf(append(code, check.body, exit))) : undefined;
}

/** The check goes as late as it can, since what stands before it has run on failure too, and may have to. */
function addCheck(
  code: Code,
  use: ObservedUse,
  assignment: AssignStmt,
  error: Expr,
  overwrite?: Stmt,
): FixDraft | undefined {
  const isDropped = code.text(error) === "_";
  if ((isDropped && assignment.operator !== ":=") || !endsLine(code, assignment)) return undefined;
  const { statement, siblings = [] } = code.statementAt(assignment) ?? {};
  const next = statement === assignment ? siblings.find((it) => encloses(it, overwrite ?? use.node)) : undefined;
  const name = isDropped ? freshName(code, assignment.start, "err", "callErr") : code.text(error);
  const exit = next && failingReturn(code, next, name);
  const above = next && siblings[siblings.indexOf(next) - 1];
  if (!exit || !above || !endsLine(code, above)) return undefined;
  const isLost = overwrite === next;
  if (!isLost && (overwrite || !alwaysReaches(code, assignment, use.node))) return undefined;
  const between = namesIn(code, { start: assignment.end, end: next.start });
  if (between.includes(name) || between.includes(code.text(use.expr)) || indentOf(code, next) === undefined)
    return undefined;
  const lines = replaceStatement(code, next, ["", ...ifLines(`${name} != nil`, [exit])]);
  const inserted = lines && insertAt(lineEndOf(code, above.end), lines.text);
  return draft(
    code,
    "Return the error before the use",
    isDropped ? allOf(replace(error, name), inserted) : allOf(inserted),
  );
}
