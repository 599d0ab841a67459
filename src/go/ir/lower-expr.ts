import type {
  CompositeLit,
  Expr,
  FuncLit,
  Ident,
  IndexExpr,
  SelectorExpr,
  SliceExpr,
  Span,
  UnaryExpr,
} from "../syntax/ast.js";
import { unparen } from "../syntax/walk.js";
import { carriesInterface, elementOf, kindOf } from "../types/kinds.js";
import type { Type, VarSymbol } from "../types/model.js";
import { underlying } from "../types/predicates.js";
import { UNKNOWN } from "../types/universe.js";
import type { Builder } from "./builder.js";
import type { FieldOperand, Operand, Slot, UseKind } from "./ir.js";
import { lowerCall, lowerReceiver } from "./lower-call.js";
import { isCondition, lowerBoolean } from "./lower-condition.js";
import { amend, NON_NIL, nilBecause, UNKNOWN_VALUE } from "./values/value.js";

/** Evaluates an expression, and converts it where its place asks for an interface. */
export function lowerValue(b: Builder, expr: Expr): Slot {
  const slot = lowerBare(b, expr);
  if (kindOf(slot.type) === "interface" && slot.kind !== "constant") b.emit({ op: "observe", slot, expr }, slot);
  return convert(b, slot, expr, undefined);
}

/** Evaluates an expression with `count` values: a call, or a comma-ok form. */
export function lowerValues(b: Builder, expr: Expr, count: number): Slot[] {
  const inner = unparen(expr);
  const slots = inner.kind === "CallExpr" ? lowerCall(b, inner, "now", count) : lowerCommaOk(b, inner);
  const values: Slot[] = [];
  for (let index = 0; index < count; index++) values.push(convert(b, slots[index] ?? b.slots.untracked, expr, index));
  return values;
}

export function emitUse(b: Builder, kind: UseKind, { slot, expr }: Operand, node: Span): void {
  b.emit({ op: "use", kind, slot, expr, node, method: undefined }, slot);
}

export function operandOf(b: Builder, expr: Expr): Operand {
  return { slot: lowerValue(b, expr), expr };
}

function convert(b: Builder, from: Slot, expr: Expr, index: number | undefined): Slot {
  for (const conversion of b.info.conversionsOf(expr)) {
    if (conversion.index !== index) continue;
    const to = b.slots.temp(conversion.to);
    b.emit({ op: "box", to, from, conversion }, from);
    return to;
  }
  return from;
}

export function lowerBare(b: Builder, expr: Expr): Slot {
  const constant = b.info.constantOf(expr);
  if (constant !== undefined) return b.slots.constant(constant, b.info.typeOf(expr));
  if (isCondition(expr)) return lowerBoolean(b, expr, true);
  switch (expr.kind) {
    case "Ident":
      return lowerName(b, expr);
    case "ParenExpr":
      return lowerValue(b, expr.operand);
    case "SelectorExpr":
      return lowerSelector(b, expr);
    case "IndexExpr":
      return lowerIndex(b, expr);
    case "CallExpr":
      return lowerCall(b, expr, "now", 1)[0] ?? b.slots.untracked;
    case "UnaryExpr":
      return lowerUnary(b, expr);
    case "CompositeLit":
      return lowerComposite(b, expr);
    case "FuncLit":
      return lowerClosure(b, expr, "stored");
    case "StarExpr": {
      const pointer = operandOf(b, expr.operand);
      emitUse(b, "star", pointer, expr);
      return b.slots.path("pointee", "*", [pointer.slot], b.info.typeOf(expr), expr);
    }
    case "TypeAssertExpr": {
      const from = lowerValue(b, expr.operand);
      const to = b.slots.temp(b.info.typeOf(expr));
      b.emit({ op: "assert", to, ok: undefined, from, node: expr }, from);
      return to;
    }
    case "BinaryExpr": {
      const parts = [lowerValue(b, expr.left), lowerValue(b, expr.right)];
      return b.slots.path("repeat", expr.operator, parts, b.info.typeOf(expr), expr);
    }
    case "SliceExpr":
      return lowerSlice(b, expr);
    default:
      return b.slots.untracked;
  }
}

function lowerName(b: Builder, name: Ident): Slot {
  const symbol = b.info.symbolOf(name);
  if (symbol?.kind === "var") return b.slots.variable(symbol);
  if (symbol?.kind === "func") return b.slots.fixed(NON_NIL, symbol.type);
  if (symbol?.kind !== "nil") return b.slots.untracked;
  return b.slots.fixed(nilBecause(b.context.origins.evidence("literal", name, name)), UNKNOWN);
}

function lowerSelector(b: Builder, expr: SelectorExpr): Slot {
  const selection = b.info.selectionOf(expr);
  if (selection?.kind === "field") {
    const { slot, type } = followFields(b, expr, selection.embedded);
    return selectField(b, expr, slot, type, selection.field);
  }
  if (selection?.kind === "method") b.expose(lowerReceiver(b, expr, selection.method, selection.embedded).slot);
  if (selection) return b.slots.fixed(NON_NIL, b.info.typeOf(expr));
  if (expr.operand.kind === "Ident" && b.info.symbolOf(expr.operand)?.kind === "import") {
    return lowerName(b, expr.member);
  }
  // Whatever the operand's type, if it can be nil and has a field, it is a pointer.
  const operand = operandOf(b, expr.operand);
  if (operand.slot.type.kind === "unknown") emitUse(b, "field", operand, expr);
  return b.slots.path("repeat", expr.member.name, [operand.slot], UNKNOWN, expr);
}

/** Evaluates a selector's operand and goes down `fields`, through whatever pointers lie on the way. */
export function followFields(b: Builder, expr: SelectorExpr, fields: readonly VarSymbol[]): { slot: Slot; type: Type } {
  let slot = lowerValue(b, expr.operand);
  let type = b.info.typeOf(expr.operand);
  for (const field of fields) {
    slot = selectField(b, expr, slot, type, field);
    type = field.type;
  }
  return { slot, type };
}

function selectField(b: Builder, expr: SelectorExpr, holder: Slot, type: Type, field: VarSymbol): Slot {
  if (kindOf(type) === "pointer") emitUse(b, "field", { slot: holder, expr: expr.operand }, expr);
  return b.slots.field(holder, field, expr);
}

function lowerIndex(b: Builder, expr: IndexExpr): Slot {
  const kind = kindOf(b.info.typeOf(expr.operand));
  const [index] = expr.indices;
  if (kind === "func" || !index) return b.slots.untracked;
  const container = operandOf(b, expr.operand);
  if (kind === "pointer") emitUse(b, "star", container, expr);
  if (kind === "slice") emitUse(b, "index", container, expr);
  return b.slots.path("entry", "[]", [container.slot, lowerValue(b, index)], b.info.typeOf(expr), expr);
}

function lowerSlice(b: Builder, expr: SliceExpr): Slot {
  const whole = operandOf(b, expr.operand);
  if (kindOf(b.info.typeOf(expr.operand)) === "pointer") emitUse(b, "star", whole, expr);
  for (const bound of [expr.low, expr.high, expr.max]) if (bound) lowerValue(b, bound);
  return b.slots.untracked;
}

function lowerUnary(b: Builder, expr: UnaryExpr): Slot {
  if (expr.operator === "<-") return lowerReceive(b, expr, true);
  const from = lowerValue(b, expr.operand);
  return expr.operator === "&" ? addressOf(b, from, b.info.typeOf(expr)) : b.slots.untracked;
}

export function addressOf(b: Builder, from: Slot, type: Type): Slot {
  const to = b.slots.temp(type);
  if (from.kind === "variable") from.sharedFrom = Math.min(from.sharedFrom, b.time);
  b.emit({ op: "address", to, from }, from);
  return to;
}

/** In a `select`, a nil channel blocks nothing. */
export function lowerReceive(b: Builder, expr: UnaryExpr, blocks: boolean): Slot {
  const channel = operandOf(b, expr.operand);
  if (blocks) emitUse(b, "receive", channel, expr);
  else b.emit({ op: "ready", slot: channel.slot }, channel.slot);
  b.emit({ op: "wait", node: expr });
  return takeElement(b, channel.slot, b.info.typeOf(expr), expr);
}

export function takeElement(b: Builder, from: Slot, type: Type, node: Span): Slot {
  const to = b.slots.temp(type);
  b.emit({ op: "take", to, from, node }, from);
  return to;
}

export function putElement(b: Builder, into: Slot, from: Slot, node: Span, key?: Slot): void {
  b.expose(from);
  const isNilInterface = from.fixed?.nil === true && carriesInterface(into.type);
  if (!carriesInterface(from.type) && !isNilInterface) return;
  b.markRead(into);
  b.emit({ op: "put", into, from, node, key }, from);
}

function lowerCommaOk(b: Builder, expr: Expr): Slot[] {
  const from = expr.kind === "TypeAssertExpr" ? lowerValue(b, expr.operand) : lowerBare(b, expr);
  const [to, ok] = [b.slots.temp(b.info.typeOf(expr)), b.slots.temp(UNKNOWN)];
  b.markWritten(ok);
  if (expr.kind !== "TypeAssertExpr") b.emit({ op: "lookup", to, ok, entry: from, node: expr }, from);
  else b.emit({ op: "assert", to, ok, from, node: expr }, from);
  return [to, ok];
}

function lowerComposite(b: Builder, literal: CompositeLit): Slot {
  const type = b.info.typeOf(literal);
  // An element of a `[]*T` literal leaves out its `&T`.
  const shape = underlying(kindOf(type) === "pointer" ? (elementOf(type) ?? UNKNOWN) : type);
  if (shape.kind !== "struct") return lowerContainer(b, literal, type);
  const fields: FieldOperand[] = [];
  for (let position = 0; position < literal.elements.length; position++) {
    const element = literal.elements[position] as Expr;
    const key = element.kind === "KeyValueExpr" ? element.key : undefined;
    const field = key?.kind === "Ident" ? b.info.symbolOf(key) : shape.fields[position];
    const expr = element.kind === "KeyValueExpr" ? element.value : element;
    const slot = lowerValue(b, expr);
    if (field?.kind === "var") fields.push({ slot, expr, field: field.generic });
  }
  const to = b.slots.temp(type);
  b.handOver(fields);
  b.emit({ op: "struct", to, node: literal, fields: fields.slice() });
  return to;
}

function lowerContainer(b: Builder, literal: CompositeLit, type: Type): Slot {
  const size = literal.elements.length > 0 ? "filled" : "empty";
  const isKnown = kindOf(type) === "map" || kindOf(type) === "slice";
  const container = b.create(isKnown ? amend(NON_NIL, { size }) : UNKNOWN_VALUE, type);
  for (const element of literal.elements) {
    const key = element.kind === "KeyValueExpr" && kindOf(type) === "map" ? lowerValue(b, element.key) : undefined;
    const value = element.kind === "KeyValueExpr" ? element.value : element;
    putElement(b, container, lowerValue(b, value), value, key);
  }
  return container;
}

/** When a function literal runs: perhaps never, at some time, on the spot, or when the function returns. */
type Timing = "stored" | "run" | "called" | "deferred";

export function lowerClosure(b: Builder, literal: FuncLit, timing: Timing): Slot {
  const { captures } = b.context;
  const { mentioned, written, recovers } = captures.of(literal);
  b.recovers ||= recovers;
  for (const variable of written) {
    const slot = b.slots.variable(variable);
    if (timing === "deferred") b.writtenLate.add(slot);
    else slot.sharedFrom = Math.min(slot.sharedFrom, b.time);
  }
  const inherited: Slot[] = [];
  for (const variable of mentioned) {
    const slot = b.slots.variable(variable);
    b.expose(slot);
    const isSettled = captures.isSettled(variable, literal);
    if (isSettled || timing === "called") inherited.push(slot);
    if (!isSettled) slot.capturedFrom = Math.min(slot.capturedFrom, b.time);
  }
  const to = b.slots.temp(b.info.typeOf(literal));
  for (const slot of inherited) b.markRead(slot);
  b.emit({ op: "closure", to, literal, inherited, runs: timing !== "stored", isDeferred: timing === "deferred" });
  return to;
}
