/** What becomes of the error of a call: where it is read, and what its checks let through. */
import type { Call } from "../../go/engine.js";
import type { Expr, IfStmt } from "../../go/syntax/ast.js";
import { comparedWithNil } from "../../go/types/nil-tests.js";
import { type Code, encloses } from "../code.js";
import { operandsOf } from "./messages/branches.js";

interface Fate {
  /** What the call's last result is assigned to. */
  readonly error: Expr | undefined;
  /** Where it is read before it is assigned again, and the `if` statements that ask about it. */
  readonly reads: readonly Expr[];
  readonly checks: readonly IfStmt[];
}

export function fateOfError(code: Code, { node }: Call): Fate {
  const holder = code.parentOf(node);
  const targets = holder?.kind === "AssignStmt" ? holder.left : holder?.kind === "ValueSpec" ? holder.names : [];
  const error = targets.slice(1).at(-1);
  const variable = error && code.variableOf(error);
  if (!variable) return { error, reads: [], checks: [] };
  const later = code.mentionsOf(variable).filter(({ start }) => start >= node.end);
  const reads: Expr[] = [];
  // An assignment hides the error only from the rest of its own block.
  let hiddenUntil = 0;
  for (const mention of later) {
    if (mention.start < hiddenUntil) continue;
    const parent = code.parentOf(mention);
    const isWrite = parent?.kind === "AssignStmt" && parent.left.includes(mention);
    if (isWrite) hiddenUntil = code.statementAt(mention)?.siblings.at(-1)?.end ?? Infinity;
    else reads.push(mention);
  }
  const checks = code.all("IfStmt").filter(({ condition }) => reads.some((it) => encloses(condition, it)));
  return { error, reads, checks };
}

/** `err != nil && !errors.Is(err, ErrNotFound)` lets one kind of error pass on purpose. */
export function excusesError(code: Code, { condition }: IfStmt): boolean {
  const parts = operandsOf(condition, "&&");
  const excuses = (part: Expr): boolean =>
    (part.kind === "UnaryExpr" && part.operand.kind === "CallExpr") ||
    (part.kind === "BinaryExpr" && part.operator === "!=" && !comparedWithNil(code.info, part));
  return parts.length > 1 && parts.some(excuses);
}

/** Whether every error makes the condition true. */
export function catchesAll(code: Code, { condition }: IfStmt, error: Expr): boolean {
  return operandsOf(condition, "||").some((test) => comparesError(code, test, error, "!="));
}

/** Whether only success makes the condition true. */
export function needsSuccess(code: Code, { condition }: IfStmt, error: Expr): boolean {
  return operandsOf(condition, "&&").some((test) => comparesError(code, test, error, "=="));
}

function comparesError(code: Code, test: Expr, error: Expr, operator: "==" | "!="): boolean {
  const tested =
    test.kind === "BinaryExpr" && test.operator === operator ? comparedWithNil(code.info, test) : undefined;
  return tested !== undefined && code.text(tested) === code.text(error);
}
