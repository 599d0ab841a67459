import type { BinaryExpr, ComparisonOperator, Expr, Span } from "../syntax/ast.js";
import { compactCode } from "../syntax/scanner.js";
import { unparen } from "../syntax/walk.js";
import { isNil } from "../types/nil-tests.js";
import type { TypeInfo } from "../types/type-info.js";
import { UNKNOWN } from "../types/universe.js";
import type { Builder, ConditionContext } from "./builder.js";
import type { Block, Operand, Slot } from "./ir.js";
import { lowerValue, operandOf } from "./lower-expr.js";
import { MIRRORED, NEGATED } from "./values/scalar.js";
import { FALSE, TRUE } from "./values/value.js";

type Targets = readonly [whenTrue: Block, whenFalse: Block];

export function isCondition(expr: Expr): boolean {
  if (expr.kind === "UnaryExpr") return expr.operator === "!";
  return (
    expr.kind === "BinaryExpr" && (isComparison(expr.operator) || expr.operator === "&&" || expr.operator === "||")
  );
}

function isComparison(operator: string): operator is ComparisonOperator {
  return operator in NEGATED;
}

/** A condition as a value: each way through it sets the result to a constant, which keeps the two connected. */
export function lowerBoolean(b: Builder, expr: Expr, believed: boolean): Slot {
  const [yes, no, after] = [b.newBlock(), b.newBlock(), b.newBlock()];
  const to = b.slots.temp(b.info.typeOf(expr));
  lowerCondition(b, expr, [yes, no], { whole: expr, believed, isLoop: false });
  for (const block of [yes, no]) {
    b.place(block);
    b.emit({ op: "create", to, value: block === yes ? TRUE : FALSE });
    b.jump(after);
  }
  b.place(after);
  return to;
}

export function lowerCondition(
  b: Builder,
  condition: Expr,
  [yes, no]: Targets,
  context: ConditionContext = { whole: condition, believed: true, isLoop: false },
): void {
  const expr = unparen(condition);
  const constant = b.info.constantOf(expr);
  if (constant !== undefined) {
    // A named constant often differs between builds, so both ways stay open.
    if (isSameInAllBuilds(b.info, expr)) b.jump(constant ? yes : no);
    else b.branch({ kind: "true", slot: constantCondition(b, expr) }, expr, context, yes, no);
  } else if (expr.kind === "UnaryExpr" && expr.operator === "!") {
    lowerCondition(b, expr.operand, [no, yes], context);
  } else if (expr.kind === "BinaryExpr" && isCondition(expr)) {
    lowerBinary(b, expr, [yes, no], context);
  } else {
    b.branch({ kind: "true", slot: lowerValue(b, expr) }, expr, context, yes, no);
  }
}

function isSameInAllBuilds(info: TypeInfo, expr: Expr): boolean {
  const symbol = expr.kind === "Ident" ? info.symbolOf(expr) : undefined;
  if (symbol?.kind !== "const") return false;
  const { file, node } = info.declaration;
  const isLocal =
    symbol.file === file &&
    symbol.ident !== undefined &&
    node.start < symbol.ident.start &&
    symbol.ident.start < node.end;
  return !symbol.package || isLocal;
}

function constantCondition(b: Builder, expr: Expr): Slot {
  return b.slots.path("repeat", compactCode(b.info.declaration.file.slice(expr)), [], UNKNOWN, expr);
}

function lowerBinary(b: Builder, expr: BinaryExpr, [yes, no]: Targets, context: ConditionContext): void {
  if (isComparison(expr.operator)) {
    lowerComparison(b, operandOf(b, expr.left), expr.operator, expr.right, expr, [yes, no], context);
    return;
  }
  const second = b.newBlock();
  lowerCondition(b, expr.left, expr.operator === "&&" ? [second, no] : [yes, second], context);
  b.place(second);
  lowerCondition(b, expr.right, [yes, no], context);
}

export function lowerComparison(
  b: Builder,
  first: Operand,
  operator: ComparisonOperator,
  other: Expr,
  node: Span,
  [yes, no]: Targets,
  context: ConditionContext,
): void {
  const second = operandOf(b, other);
  const tested = isNil(b.info, other) ? first : isNil(b.info, first.expr) ? second : undefined;
  if (tested) {
    const test = { kind: "nil", slot: tested.slot, expr: tested.expr, believed: context.believed } as const;
    b.branch(test, node, context, operator === "==" ? yes : no, operator === "==" ? no : yes);
    return;
  }
  // Every way to write one comparison comes down to the same test, so that they share their answer.
  const swaps = first.slot.index > second.slot.index;
  const left = swaps ? second.slot : first.slot;
  const right = swaps ? first.slot : second.slot;
  const ordered = swaps ? MIRRORED[operator] : operator;
  const negates = ordered === "!=" || ordered === ">=" || ordered === "<=";
  const plain = negates ? NEGATED[ordered] : ordered;
  const hasConstant = left.fixed?.scalar ?? right.fixed?.scalar;
  const answer = hasConstant ? undefined : b.slots.path("repeat", plain, [left, right], UNKNOWN, other);
  b.branch(
    { kind: "compare", operator: plain, left, right, answer },
    node,
    context,
    negates ? no : yes,
    negates ? yes : no,
  );
}
