/** Ends a branch that has found the nil or the error, and only reports it. */

import type { ObservedUse } from "../../../go/engine.js";
import type { IfStmt } from "../../../go/syntax/ast.js";
import { comparedWithNil } from "../../../go/types/nil-tests.js";
import { type Code, encloses } from "../../code.js";
import { asSketch, draft } from "../../fixes/draft.js";
import { exitFor } from "../../fixes/exits.js";
import type { Failure } from "../../fixes/failure.js";
import { allOf, append, hasComment, replace } from "../../fixes/layout.js";
import { callOf } from "../../fixes/neighbours.js";
import { alwaysReaches } from "../../fixes/order.js";
import type { FixDraft } from "../../rule.js";

export function leaveBranch(code: Code, check: IfStmt, use: ObservedUse, failure: Failure): FixDraft | undefined {
  if (!canLeave(code, check, use)) return undefined;
  const last = check.body.statements.at(-1);
  const call = last && callOf(last);
  // Outside the test's own goroutine, `Fatal` does not stop the test.
  const isInGoroutine = code.around(check).some(({ kind }) => kind === "GoStmt");
  if (call?.callee.kind === "SelectorExpr" && /^testing\.\w+\.Errorf?$/.test(code.calleeName(call)) && !isInGoroutine) {
    const { member } = call.callee;
    const name = member.name.replace("Error", "Fatal");
    return draft(code, `Stop the test with \`${name}\``, [replace(member, name)]);
  }
  const { lines, imports, isSure } = exitFor(code, check, failure, true);
  const [line, ...more] = lines;
  const edits = isSure && line && more.length === 0 ? allOf(...imports, append(code, check.body, line)) : undefined;
  const fix = draft(code, line === "continue" ? "Skip the item in that branch" : "Return from that branch", edits);
  return isMeantToGoOn(code, check, use) ? asSketch(fix) : fix;
}

/** Code further down tests the value for nil, or the branch has a comment that a `return` could belie. */
function isMeantToGoOn(code: Code, check: IfStmt, { expr }: ObservedUse): boolean {
  const isTestedLater = code.all("BinaryExpr").some((test) => {
    const tested = test.start > expr.start && comparedWithNil(code.info, test);
    return tested && code.spelling(tested) === code.spelling(expr);
  });
  return isTestedLater || hasComment(code, check.body);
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
