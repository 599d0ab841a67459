import type { AssignStmt, Expr, Ident, IncDecStmt, ValueSpec } from "../syntax/ast.js";
import { unparen } from "../syntax/walk.js";
import { basicNameOf, isInteger, isNilable, kindOf } from "../types/kinds.js";
import type { Type } from "../types/model.js";
import type { Builder } from "./builder.js";
import type { Slot } from "./ir.js";
import { emitUse, lowerBare, lowerValue, lowerValues, putElement } from "./lower-expr.js";
import { NEVER } from "./slots.js";
import type { Origins } from "./values/evidence.js";
import { amend, constantValue, FALSE, nilBecause, UNKNOWN_VALUE, type Value } from "./values/value.js";

export function lowerAssignment(b: Builder, { left, operator, right }: AssignStmt): void {
  if (operator === "=" || operator === ":=") {
    assignAll(b, left, right);
    return;
  }
  for (const expr of right) lowerValue(b, expr);
  for (const target of left) assign(b, target, b.slots.untracked);
}

export function lowerIncDec(b: Builder, { operand, operator }: IncDecStmt): void {
  const to = lowerTarget(b, operand);
  b.assigned.push(to);
  b.emit(
    operator === "++" ? { op: "increment", to } : { op: "copy", to, from: b.slots.untracked, target: operand },
    to,
  );
}

export function lowerVariables(b: Builder, { names, values }: ValueSpec): void {
  if (values.length > 0) assignAll(b, names, values);
  else for (const name of names) declareZero(b, name);
}

export function declareZero(b: Builder, name: Ident): void {
  const to = lowerTarget(b, name);
  if (to.kind === "variable") b.emit({ op: "create", to, value: zeroValue(to.type, name, b.context.origins) });
}

function zeroValue(type: Type, name: Ident, origins: Origins): Value {
  if (isNilable(type)) return nilBecause(origins.evidence("zero", name, name));
  if (kindOf(type) !== "struct") return zeroScalar(type);
  return amend(UNKNOWN_VALUE, { contents: { given: new Map(), rest: origins.step("omitted", name, name, undefined) } });
}

export function zeroScalar(type: Type): Value {
  if (isInteger(type)) return constantValue(0n);
  const name = basicNameOf(type);
  return name === "bool" ? FALSE : name === "string" ? constantValue("") : UNKNOWN_VALUE;
}

/** The values of `count` places, from as many expressions or from one that has several. */
export function lowerList(b: Builder, exprs: readonly Expr[], count: number): Slot[] {
  const [only] = exprs;
  if (only && exprs.length === 1) return count > 1 ? lowerValues(b, only, count) : [lowerValue(b, only)];
  return exprs.map((expr) => b.snapshot(lowerValue(b, expr)));
}

function assignAll(b: Builder, targets: readonly Expr[], exprs: readonly Expr[]): void {
  if (targets.length === 1 && exprs.length === 1) assign(b, targets[0] as Expr, lowerValue(b, exprs[0] as Expr));
  else assignSeveral(b, targets, exprs);
}

function assignSeveral(b: Builder, targets: readonly Expr[], exprs: readonly Expr[]): void {
  const values = lowerList(b, exprs, targets.length);
  // All places are worked out before the first is written, as in `p, p.next = p.next, nil`.
  const places = targets.map((target) => ({ target, to: lowerTarget(b, target) }));
  places.forEach(({ target, to }, index) => {
    store(b, target, to, values[index] ?? b.slots.untracked);
  });
}

export function assign(b: Builder, target: Expr, from: Slot): void {
  store(b, target, lowerTarget(b, target), from);
}

function store(b: Builder, target: Expr, to: Slot, from: Slot): void {
  if (to.kind === "constant") return;
  if (to.kind === "entry" && to.parts[0]) putElement(b, to.parts[0], from, target);
  // What such an interface holds when the function returns is what other code will find there.
  const outlives = to.kind === "field" || to.symbol?.role === "global" || to.capturedFrom !== NEVER;
  if (outlives && kindOf(to.type) === "interface") to.lastRead = NEVER;
  if (to.kind === "field" && from.fixed?.nil) b.cleared.add(to);
  b.assigned.push(to);
  for (const part of to.parts) b.markRead(part);
  b.emit({ op: "copy", to, from, target }, from);
}

function lowerTarget(b: Builder, target: Expr): Slot {
  const expr = unparen(target);
  if (expr.kind === "Ident" && expr.name === "_") return b.slots.untracked;
  const slot = lowerBare(b, expr);
  if (slot.kind === "variable" && slot.symbol?.ident === expr && slot.symbol.role === "local") slot.born = b.time;
  const container = slot.parts.at(0);
  if (container && expr.kind === "IndexExpr" && kindOf(b.info.typeOf(expr.operand)) === "map") {
    emitUse(b, "map-write", { slot: container, expr: expr.operand }, expr);
  }
  return slot;
}
