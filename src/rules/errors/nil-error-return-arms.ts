/** The branches around a place, and the errors that they stand for. */
import type { Expr, Span, Stmt } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { comparedWithNil } from "../../go/types/nil-tests.js";
import { isErrorType } from "../../go/types/predicates.js";
import { type Code, encloses } from "../code.js";

/** Statements that run under one condition. */
export interface Arm {
  /** Undefined for a case that has no single condition. */
  readonly condition: Expr | undefined;
  /** They run when the condition is false. */
  readonly isElse: boolean;
  readonly body: readonly Stmt[];
}

/** Innermost first, and only as far as the function around the place. */
export function armsAround(code: Code, at: Span): Arm[] {
  const around = code.around(at);
  const end = around.findIndex(({ kind }) => kind === "FuncLit");
  return around.slice(0, end < 0 ? undefined : end).flatMap((node, index): Arm[] => {
    if (node.kind === "IfStmt") {
      const { condition, body, otherwise } = node;
      if (encloses(body, at)) return [{ condition, isElse: false, body: body.statements }];
      if (!otherwise || !encloses(otherwise, at)) return [{ condition: undefined, isElse: false, body: [] }];
      return [{ condition, isElse: true, body: [otherwise] }];
    }
    if (node.kind !== "CaseClause" && node.kind !== "CommClause") return [];
    const outer = around[index + 1];
    const [test, ...more] = node.kind === "CaseClause" && outer?.kind === "SwitchStmt" && !outer.tag ? node.tests : [];
    const condition = test && more.length === 0 && !encloses(test, at) ? test : undefined;
    return [{ condition, isElse: false, body: node.body }];
  });
}

/** The `err` of `if err != nil`, and of the `else` of `if err == nil`. */
export function failedError(code: Code, { condition, isElse }: Arm): Expr | undefined {
  const test = condition && unparen(condition);
  const isFailure = test?.kind === "BinaryExpr" && test.operator === (isElse ? "==" : "!=");
  const operand = isFailure ? comparedWithNil(code.info, test) : undefined;
  return operand && isErrorType(code.info.typeOf(operand)) ? operand : undefined;
}

/**
 * A branch that does something with the tested error has not overlooked it. Nor has one that declares another of its
 * name, as the second attempt in `if err != nil { v, err := fallback(); … }` does.
 */
export function isUsedIn(code: Code, tested: Expr, { body }: Arm): boolean {
  const text = code.spelling(tested);
  return code
    .all(tested.kind)
    .some((node) => body.some((statement) => encloses(statement, node)) && code.spelling(node) === text);
}
