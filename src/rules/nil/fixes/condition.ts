/** Fixes for a test that is there, but in the wrong place or the wrong way round. */

import type { ObservedUse } from "../../../go/engine.js";
import { isAlwaysNil } from "../../../go/engine.js";
import type { BinaryExpr, Expr, IfStmt, Span } from "../../../go/syntax/ast.js";
import { unparen } from "../../../go/syntax/walk.js";
import { comparedWithNil } from "../../../go/types/nil-tests.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { type Code, encloses, leaves } from "../../code.js";
import { asSketch, draft } from "../../fixes/draft.js";
import { hasComment, insertAt, operatorAfter, replace } from "../../fixes/layout.js";
import { moveAbove, namesIn } from "../../fixes/move.js";
import { alwaysReaches, isAlwaysEvaluated } from "../../fixes/order.js";
import { isAssigned } from "../../fixes/variables.js";
import type { FixDraft, Replacement } from "../../rule.js";
import { isLogical, operandsOf } from "../messages/branches.js";

/** The comparison with nil that holds where a value can be used: `p != nil`, or `err == nil`. */
export interface Safety {
  readonly operand: string;
  readonly operator: "==" | "!=";
}

/** A value is dereferenced first and compared with nil afterwards. */
export function fixLateCheck(code: Code, used: Expr, test: Span): FixDraft | undefined {
  const safety: Safety = { operand: code.text(used), operator: "!=" };
  return testFirst(code, used, safety) ?? draft(code, "Move the check above the use", checkFirst(code, used, test));
}

function checkFirst(code: Code, used: Expr, test: Span): Replacement[] | undefined {
  const { statement: check, siblings = [], index } = code.statementAt(test) ?? {};
  if (check?.kind !== "IfStmt" || check.condition !== test) return undefined;
  if (meaningOf(code, check.condition, { operand: code.text(used), operator: "!=" }) !== "unsafe") return undefined;
  const passed = siblings.slice(0, index).filter(({ end }) => end >= used.end);
  const [user] = passed;
  return user && encloses(user, used) && isAlwaysEvaluated(code, used, user)
    ? moveAbove(code, check, passed)
    : undefined;
}

/** `p.X > 0 && p != nil`. */
export function testFirst(code: Code, used: Span, safety: Safety): FixDraft | undefined {
  const joined = code.around(used).find(isLogical);
  if (!joined || !encloses(joined.left, used) || hasComment(code, joined)) return undefined;
  const { left, right, operator } = joined;
  if (meaningOf(code, right, safety) !== (operator === "&&" ? "safe" : "unsafe")) return undefined;
  if (code.text(joined).includes("\n")) return undefined;
  return draft(code, safety.operator === "==" ? "Check the error first" : "Check for nil first", [
    replace(left, code.text(right)),
    replace(right, code.text(left)),
  ]);
}

/** `p != nil || p.X` and `p == nil && p.X`. */
export function swapOperator(code: Code, used: Span, safety: Safety): FixDraft | undefined {
  const joined = code
    .around(used)
    .filter(isLogical)
    .find(({ left, operator }) => meaningOf(code, left, safety) === (operator === "&&" ? "unsafe" : "safe"));
  if (!joined || !encloses(joined.right, used)) return undefined;
  const chain = chainOf(code, joined);
  // In a mixed chain, the other operator would bind differently.
  if (isLogical(joined.right) || chain.some(({ operator }) => operator !== joined.operator)) return undefined;
  // Whether a further operand belongs with the guard, only its author knows. One on the same value surely does.
  const [name = ""] = namesIn(code, used);
  if (!chain.every(({ right }) => namesIn(code, right).includes(name))) return undefined;
  const other = joined.operator === "&&" ? "||" : "&&";
  const replacements = chain.map(({ left, operator }) => replace(operatorAfter(code, left, operator), other));
  return draft(code, `Join the conditions with \`${other}\``, replacements);
}

/** `p != nil && p.A || p.B`, where each alternative is about the value. */
export function groupAlternatives(code: Code, used: Span, safety: Safety): FixDraft | undefined {
  const joined = code
    .around(used)
    .filter(isLogical)
    .findLast(({ operator, right }) => operator === "||" && right.end >= used.end);
  const [first, ...others] = joined ? operandsOf(joined, "||") : [];
  if (!joined || first?.kind !== "BinaryExpr" || first.operator !== "&&" || first.start !== joined.start)
    return undefined;
  const isOnValue = (part: Expr): boolean => code.text(part).includes(`${safety.operand}.`) && !isLogical(part);
  if (meaningOf(code, first.left, safety) !== "safe" || !others.every(isOnValue) || code.text(joined).includes("\n"))
    return undefined;
  const edits = [insertAt(first.right.start, "("), insertAt(joined.end, ")")];
  return draft(code, "Put the alternatives in parentheses", edits);
}

/** `if p != nil { return 0 }; return p.N`, or the same with `else`: the branch for a value has no use for it. */
export function invertGuard(code: Code, use: ObservedUse): FixDraft | undefined {
  const { expr, node } = use;
  const safety: Safety = { operand: code.text(expr), operator: "!=" };
  const check = code
    .all("IfStmt")
    .findLast(({ condition, body }) => body.end <= expr.start && meaningOf(code, condition, safety) === "safe");
  if (check?.condition.kind !== "BinaryExpr" || !isAlwaysNil(use) || isAssigned(code, node, "=")) return undefined;
  const { body, otherwise, condition } = check;
  const isOpposite = otherwise
    ? otherwise.kind === "BlockStmt" &&
      encloses(otherwise, expr) &&
      !handlesFailure(code, { ...check, body: otherwise }, node)
    : leaves(body.statements) && alwaysReaches(code, check, node);
  const isUsed = code.all(expr.kind).some((it) => encloses(body, it) && isSame(code, it, expr));
  // A text in the branch may well say that the value is there already.
  const hasText = code
    .all("BasicLit")
    .some((it) => encloses(body, it) && it.literal === "string" && it.text.length > 2);
  if (!isOpposite || isUsed) return undefined;
  const inverted = draft(code, "Invert the check", [replace(operatorAfter(code, condition.left, "!="), "==")]);
  return hasText ? asSketch(inverted) : inverted;
}

/** `if p == nil { total += p.N }`, where only the branch works with the value, and nothing in it handles a failure. */
export function invertTest(code: Code, use: ObservedUse): FixDraft | undefined {
  const { expr, node } = use;
  const check = code.around(expr).find((outer) => outer.kind === "IfStmt" && encloses(outer.body, expr));
  if (check?.kind !== "IfStmt" || check.otherwise?.kind === "IfStmt" || !isAlwaysNil(use)) return undefined;
  const [first] = check.body.statements;
  if (!first || !(encloses(first, node) || alwaysReaches(code, first, node))) return undefined;
  const isUsedAfter = code.all(expr.kind).some((it) => it.start >= check.body.end && isSame(code, it, expr));
  // `if p == nil { p.N = 1 }` means to set a default.
  if (isUsedAfter || isAssigned(code, node, "=") || handlesFailure(code, check, node)) return undefined;
  const inverted = inverseOf(code, check.condition, expr);
  return draft(code, "Invert the check", inverted && [inverted]);
}

function isSame(code: Code, a: Expr, b: Expr): boolean {
  return code.text(a) === code.text(b) && code.variableOf(a) === code.variableOf(b);
}

/** It has a message or an error, or leaves with something other than what it takes from the value. */
function handlesFailure(code: Code, { body }: IfStmt, use: Span): boolean {
  const last = body.statements.at(-1);
  const isError = (expr: Expr): boolean => encloses(body, expr) && isErrorType(code.info.typeOf(expr));
  return (
    code.all("BasicLit").some((text) => text.literal === "string" && encloses(body, text)) ||
    code.all("Ident").some(isError) ||
    code.all("ReturnStmt").some(({ results }) => results.some(isError)) ||
    (leaves(body.statements) && !(last?.kind === "ReturnStmt" && encloses(last, use)))
  );
}

function inverseOf(code: Code, condition: Expr, value: Expr): Replacement | undefined {
  if (condition.kind === "UnaryExpr" && condition.operator === "!" && condition.operand.kind !== "ParenExpr")
    return replace(condition, code.text(condition.operand));
  const tested = condition.kind === "BinaryExpr" ? comparedWithNil(code.info, condition) : undefined;
  if (condition.kind !== "BinaryExpr" || !tested) return undefined;
  const isFailure = condition.operator === "!=";
  if (isFailure ? !isErrorType(code.info.typeOf(tested)) : !isSame(code, tested, value)) return undefined;
  return replace(operatorAfter(code, condition.left, condition.operator), isFailure ? "==" : "!=");
}

/** What it says of the value when `condition` holds; undefined where it is about something else. */
export function meaningOf(code: Code, condition: Expr, safety: Safety): "safe" | "unsafe" | undefined {
  const test = unparen(condition);
  const operand = test.kind === "BinaryExpr" ? comparedWithNil(code.info, test) : undefined;
  if (test.kind !== "BinaryExpr" || !operand || code.text(operand) !== safety.operand) return undefined;
  return test.operator === safety.operator ? "safe" : "unsafe";
}

/** A logical expression, and those around it up to the next parenthesis. */
function chainOf(code: Code, innermost: BinaryExpr): BinaryExpr[] {
  const around = code.around(innermost);
  const outer = around[around.indexOf(innermost) + 1];
  return [innermost, ...(isLogical(outer) ? chainOf(code, outer) : [])];
}
