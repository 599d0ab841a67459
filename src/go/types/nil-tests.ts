import type { Expr } from "../syntax/ast.js";
import { unparen } from "../syntax/walk.js";
import type { TypeInfo } from "./type-info.js";

export function isNil(info: TypeInfo, expr: Expr): boolean {
  const inner = unparen(expr);
  return inner.kind === "Ident" && info.symbolOf(inner)?.kind === "nil";
}

/** The other operand of a comparison with nil. */
export function comparedWithNil(info: TypeInfo, expr: Expr): Expr | undefined {
  if (expr.kind !== "BinaryExpr" || (expr.operator !== "==" && expr.operator !== "!=")) return undefined;
  if (isNil(info, expr.right)) return expr.left;
  return isNil(info, expr.left) ? expr.right : undefined;
}
