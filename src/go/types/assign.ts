/** Everything that happens where a value meets the type that it must have. */
import type { Expr } from "../syntax/ast.js";
import { checkExpr } from "./check-expr.js";
import { represent } from "./constants.js";
import { UNKNOWN } from "./construct.js";
import { inferFromTarget, isGeneric } from "./infer.js";
import type { Type } from "./model.js";
import { type Operand, UNRESOLVED, valueOperand } from "./operand.js";
import { defaultType, isInterface, isUntyped, underlying } from "./predicates.js";
import type { Recorder } from "./recorder.js";
import type { Scope } from "./scope.js";
import type { ConversionSite } from "./type-info.js";
import { ANY_TYPE, UNTYPED_BOOL, UNTYPED_NIL } from "./universe.js";

/** One value of an expression. `index` is set where the expression has several. */
export interface Value {
  readonly expr: Expr;
  readonly operand: Operand;
  readonly index: number | undefined;
}

export const COMPARISONS: ReadonlySet<string> = new Set(["==", "!=", "<", "<=", ">", ">="]);

export function checkValue(scope: Scope, expr: Expr): Value {
  return { expr, operand: checkExpr(scope, expr), index: undefined };
}

/** The values of a list. A lone call may give several, and a comma-ok form gives two where two are `wanted`. */
export function checkValues(scope: Scope, exprs: readonly Expr[], wanted?: number): Value[] {
  if (exprs.length !== 1) {
    const values: Value[] = [];
    for (const expr of exprs) values.push(checkValue(scope, expr));
    return values;
  }
  const only = checkValue(scope, exprs[0] as Expr);
  const { expr, operand } = only;
  if (operand.type.kind === "tuple") return partsOf(expr, operand.type.elements.map(valueOperand));
  if (wanted === 2 && isCommaOk(expr)) return partsOf(expr, [operand, valueOperand(UNTYPED_BOOL)]);
  return wanted !== undefined && wanted > 1 ? [] : [only];
}

function partsOf(expr: Expr, operands: readonly Operand[]): Value[] {
  return operands.map((operand, index) => ({ expr, operand, index }));
}

function isCommaOk(expr: Expr): boolean {
  if (expr.kind === "ParenExpr") return isCommaOk(expr.operand);
  return (
    expr.kind === "IndexExpr" || expr.kind === "TypeAssertExpr" || (expr.kind === "UnaryExpr" && expr.operator === "<-")
  );
}

export function checkAssigned(scope: Scope, expr: Expr, target: Type, site: ConversionSite): void {
  assign(scope, checkValue(scope, expr), target, site);
}

/** Gives an untyped value or a generic function its final type, and notes a conversion to an interface. */
export function assign(scope: Scope, { expr, operand, index }: Value, target: Type, site: ConversionSite): void {
  const { recorder } = scope;
  if (!recorder) return;
  let from = operand.type;
  if (index !== undefined) from = defaultType(from);
  else if (isGeneric(from)) from = recordInstance(scope, expr, inferFromTarget(from, target));
  else from = settle(scope, expr, operand, target).type;
  if (!isInterface(target) || from === UNTYPED_NIL || from.kind === "tuple") return;
  const { kind } = underlying(from);
  if (kind !== "interface" && kind !== "unknown") recorder.addConversion({ expr, index, from, to: target, site });
}

/** The type of a variable that is declared by this value alone. */
export function inferredType(scope: Scope, value: Value | undefined): Type {
  if (!value || value.operand.mode === "type") return UNKNOWN;
  const type = defaultType(value.operand.type);
  if (isGeneric(type)) return recordInstance(scope, value.expr, inferFromTarget(type, ANY_TYPE));
  if (value.index === undefined) settle(scope, value.expr, value.operand, type);
  return type === UNTYPED_NIL || type.kind === "tuple" ? UNKNOWN : type;
}

/** Converts an untyped operand to `target`. As in go/types, `nil` stays untyped; so does all beside an unknown type. */
export function settle(scope: Scope, expr: Expr, operand: Operand, target: Type): Operand {
  if (!isUntyped(operand.type) || operand.type === UNTYPED_NIL || target === UNTYPED_NIL) return operand;
  if (target.kind === "unknown" || target === operand.type) return operand;
  const type = isInterface(target) ? defaultType(operand.type) : target;
  const settled = { mode: operand.mode, type, value: represent(operand.value, type) };
  if (scope.recorder) retype(scope.recorder, expr, settled);
  return settled;
}

/** The operands of `1 << n` get their type from where the result goes; those of a constant keep their own. */
function retype(recorder: Recorder, expr: Expr, settled: Operand): void {
  recorder.operands.set(expr, settled);
  const { type } = settled;
  if (expr.kind === "ParenExpr") retypePart(recorder, expr.operand, type);
  if (settled.mode === "constant") return;
  if (expr.kind === "UnaryExpr") retypePart(recorder, expr.operand, type);
  if (expr.kind !== "BinaryExpr" || COMPARISONS.has(expr.operator)) return;
  retypePart(recorder, expr.left, type);
  if (expr.operator !== "<<" && expr.operator !== ">>") retypePart(recorder, expr.right, type);
}

function retypePart(recorder: Recorder, part: Expr, target: Type): void {
  const { mode, type, value } = recorder.operands.get(part) ?? UNRESOLVED;
  if (isUntyped(type)) retype(recorder, part, { mode, type: target, value: represent(value, target) });
}

/** Records what a generic function was instantiated to. */
export function recordInstance(scope: Scope, expr: Expr, instance: Type): Type {
  scope.recorder?.operands.set(expr, valueOperand(instance));
  if (expr.kind === "ParenExpr") recordInstance(scope, expr.operand, instance);
  return instance;
}
