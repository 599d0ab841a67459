/** A loop of attempts whose last error is meant to be read after it. */
import type { AssignStmt, Expr, IfStmt, Span, Stmt } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import type { VarSymbol } from "../../go/types/model.js";
import { comparedWithNil } from "../../go/types/nil-tests.js";
import { type Code, encloses } from "../code.js";

/**
 * The loop around `statement`, where a success leaves it and the error of a failure is kept nowhere:
 *
 *     for range 3 { v, err := try(); if err != nil { continue }; return v, nil }
 */
export function retryLoopOf(code: Code, statement: AssignStmt, error: VarSymbol): Span | undefined {
  const listed = code.statementAt(statement);
  const block = listed && code.parentOf(listed.statement);
  const loop = block && code.parentOf(block);
  if (!listed || (loop?.kind !== "ForStmt" && loop?.kind !== "RangeStmt")) return undefined;
  const leavesOnSuccess = listed.siblings.slice(listed.index).some((check) => {
    const operator = check.kind === "IfStmt" ? nilTestIn(code, check, error) : undefined;
    if (check.kind !== "IfStmt" || !operator) return false;
    const last = check.body.statements.at(-1);
    const goesRound = last?.kind === "BranchStmt" && last.keyword === "continue";
    return operator === "==" ? endsLoop(last) : goesRound && endsLoop(listed.siblings.at(-1));
  });
  return leavesOnSuccess && !code.mentionsOf(error).some((mention) => isKept(code, mention)) ? loop : undefined;
}

function nilTestIn(code: Code, { condition }: IfStmt, error: VarSymbol): string | undefined {
  const test = unparen(condition);
  const operand = comparedWithNil(code.info, test);
  return test.kind === "BinaryExpr" && operand && code.variableOf(operand) === error ? test.operator : undefined;
}

function endsLoop(statement: Stmt | undefined): boolean {
  return statement?.kind === "ReturnStmt" || (statement?.kind === "BranchStmt" && statement.keyword === "break");
}

/** Tests, logs and a return for errors that are not worth another attempt all leave the last error behind. */
function isKept(code: Code, mention: Expr): boolean {
  const statement = code.statementAt(mention)?.statement;
  if (statement?.kind === "ExprStmt") return statement.expr.kind !== "CallExpr" || !code.isPrinting(statement.expr);
  if (statement?.kind === "IfStmt") return !encloses(statement.condition, mention);
  return statement?.kind !== "ReturnStmt";
}
