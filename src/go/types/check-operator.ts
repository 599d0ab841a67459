import type { BinaryOperator, Expr, UnaryExpr } from "../syntax/ast.js";
import { assign, COMPARISONS, checkValue, settle, type Value } from "./assign.js";
import { checkExpr } from "./check-expr.js";
import { foldBinary, foldUnary, integerValue } from "./constants.js";
import { pointerTo } from "./construct.js";
import { constantOperand, type Operand, UNRESOLVED, valueOperand, widerUntyped } from "./operand.js";
import { basicClass, coreType, defaultType, isUntyped } from "./predicates.js";
import type { Scope } from "./scope.js";
import { UINT, UNTYPED_BOOL, UNTYPED_INT } from "./universe.js";

export function checkUnary(scope: Scope, { operator, operand }: UnaryExpr): Operand {
  const { mode, type, value } = checkExpr(scope, operand);
  if (operator === "&") return valueOperand(pointerTo(type));
  if (operator === "<-") {
    const channel = coreType(type);
    return channel.kind === "chan" ? valueOperand(channel.element) : UNRESOLVED;
  }
  return mode === "constant" ? constantOperand(type, foldUnary(operator, value, type)) : valueOperand(type);
}

export function checkBinary(scope: Scope, operator: BinaryOperator, leftExpr: Expr, rightExpr: Expr): Operand {
  const first = checkValue(scope, leftExpr);
  const second = checkValue(scope, rightExpr);
  if (operator === "<<" || operator === ">>") return checkShift(scope, operator, first.operand, second);
  if (COMPARISONS.has(operator)) return checkComparison(scope, operator, first, second);
  const [left, right] = matchOperands(scope, first, second);
  // Typed operands have one type, so a known one speaks for an unknown one.
  const type = left.type.kind === "unknown" ? (isUntyped(right.type) ? left.type : right.type) : left.type;
  if (isUntyped(type) && right.type.kind === "unknown") return valueOperand(right.type);
  if (left.mode !== "constant" || right.mode !== "constant") return valueOperand(type);
  return constantOperand(type, foldBinary(operator, left.value, right.value));
}

export function checkComparison(scope: Scope, operator: BinaryOperator, first: Value, second: Value): Operand {
  const [left, right] = matchOperands(scope, first, second);
  if (left.mode === "constant" && right.mode === "constant") {
    return constantOperand(UNTYPED_BOOL, foldBinary(operator, left.value, right.value));
  }
  assign(scope, { expr: first.expr, operand: left, index: first.index }, defaultType(right.type), "comparison");
  assign(scope, { expr: second.expr, operand: right, index: second.index }, defaultType(left.type), "comparison");
  return valueOperand(UNTYPED_BOOL);
}

/** An untyped operand takes the type of the other one. */
function matchOperands(scope: Scope, first: Value, second: Value): [Operand, Operand] {
  const left = first.operand.type;
  const right = second.operand.type;
  const common = !isUntyped(left) ? left : !isUntyped(right) ? right : widerUntyped(left, right);
  return [settle(scope, first.expr, first.operand, common), settle(scope, second.expr, second.operand, common)];
}

function checkShift(scope: Scope, operator: BinaryOperator, shifted: Operand, count: Value): Operand {
  if (count.operand.mode !== "constant") settle(scope, count.expr, count.operand, UINT);
  if (shifted.mode !== "constant" || count.operand.mode !== "constant") return valueOperand(shifted.type);
  const type = isUntyped(shifted.type) && basicClass(shifted.type) !== "integer" ? UNTYPED_INT : shifted.type;
  return constantOperand(type, foldBinary(operator, integerValue(shifted.value), integerValue(count.operand.value)));
}
