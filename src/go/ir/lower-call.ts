import { type Grounded, remember } from "../cache/grounds.js";
import { type CalleeModel, modelOf } from "../models/callees.js";
import { importedName } from "../models/named-callee.js";
import type { CallExpr, Expr, SelectorExpr } from "../syntax/ast.js";
import { unparen } from "../syntax/walk.js";
import { NONE } from "../types/construct.js";
import { qualifiedName } from "../types/format.js";
import { elementOf, isInteger, isNilable, kindOf } from "../types/kinds.js";
import type { FuncSymbol, Signature, Type, VarSymbol } from "../types/model.js";
import { isNil } from "../types/nil-tests.js";
import { isErrorType } from "../types/predicates.js";
import { UNKNOWN } from "../types/universe.js";
import type { Builder } from "./builder.js";
import type { Call, Callee, Operand, Slot } from "./ir.js";
import { isCondition, lowerBoolean } from "./lower-condition.js";
import {
  addressOf,
  emitUse,
  followFields,
  lowerBare,
  lowerClosure,
  lowerValue,
  lowerValues,
  operandOf,
  putElement,
} from "./lower-expr.js";
import { amend, NON_NIL, nilBecause, UNKNOWN_VALUE } from "./values/value.js";

const CANCELLATION = new Set<string | undefined>(["context.Context.Err", "context.Cause"]);
const models = new WeakMap<FuncSymbol, Grounded<CalleeModel>>();

/** `count` is the number of values that the place wants, which only matters where the callee is unknown. */
export function lowerCall(b: Builder, node: CallExpr, mode: Call["mode"], count: number): readonly Slot[] {
  const target = b.info.targetOf(node);
  if (target.kind === "conversion") return [lowerConversion(b, node, target.type)];
  if (target.kind === "builtin") return [lowerBuiltin(b, node, target.name, mode)];
  const symbol = target.kind === "function" ? target.symbol : undefined;
  const signature = target.kind === "function" ? target.signature : undefined;
  const { callee, receiver } = lowerCallee(b, node, symbol, signature, mode);
  const sought = callee.qualified === "errors.As" && mode === "now" ? addressedVariable(b, node.args[1]) : undefined;
  const decoded = mode === "now" ? decodedPointer(b, node, callee) : undefined;
  const args = lowerArguments(b, node, mode, receiver, sought ?? decoded);
  const wanted = signature?.results.length ?? count;
  const only = wanted === 1 ? resultType(signature, 0) : undefined;
  const repeat = only && mode === "now" ? repeatSlot(b, node, callee, args, only) : undefined;
  const results = only ? [repeat ?? b.slots.temp(only)] : resultSlots(b, signature, wanted);
  const packs = signature?.variadic && !node.spread;
  const packedFrom = packs ? signature.params.length - (receiver ? 0 : 1) : Infinity;
  if (only && !repeat) b.markWritten(results[0] as Slot);
  b.handOver(args);
  if (repeat) b.markRead(repeat);
  if (callee.value) b.markRead(callee.value);
  const call: Call = { op: "call", node, callee, args, hasReceiver: receiver !== undefined, packedFrom, results, mode };
  b.emit(call);
  if (decoded) {
    b.assigned.push(decoded.slot);
    for (const slot of [decoded.slot, ...results]) b.markRead(slot);
    b.emit({ op: "decoded", to: decoded.slot, call });
  }
  if (b.isCancelled && results[0] && CANCELLATION.has(callee.qualified))
    return [b.create(amend(NON_NIL, { stale: true }), results[0].type)];
  if (sought && results[0]) assignWhereTrue(b, results[0], sought);
  // A nil target is a mistake of its own, and later uses of it are the same mistake.
  const { decoder } = callee.model;
  const filled = decoder && node.args[decoder.position];
  if (filled?.kind === "Ident")
    b.emit({ op: "doubt", reason: "decoded-into", node, slots: [lowerBare(b, filled)], touched: [] });
  return results;
}

function resultType(signature: Signature | undefined, index: number): Type {
  return signature?.results[index]?.type ?? UNKNOWN;
}

function resultSlots(b: Builder, signature: Signature | undefined, count: number): readonly Slot[] {
  if (count === 0) return NONE;
  const slots: Slot[] = [];
  for (let index = 0; index < count; index++) {
    const slot = b.slots.temp(resultType(signature, index));
    b.markWritten(slot);
    slots.push(slot);
  }
  return slots.slice();
}

/** The `&pointer` of `json.Unmarshal` and the like. */
function decodedPointer(b: Builder, { args }: CallExpr, { model: { decoder } }: Callee): Operand | undefined {
  const target = decoder?.makes ? addressedVariable(b, args[decoder.position]) : undefined;
  return target?.slot.type.kind === "pointer" ? target : undefined;
}

/** For a callee that sets the variable and does not keep its address. */
function addressedVariable(b: Builder, expr: Expr | undefined): Operand | undefined {
  if (expr?.kind !== "UnaryExpr" || expr.operator !== "&" || expr.operand.kind !== "Ident") return undefined;
  return { expr, slot: lowerBare(b, expr.operand) };
}

function assignWhereTrue(b: Builder, answer: Slot, { slot, expr }: Operand): void {
  const [matched, after] = [b.newBlock(), b.newBlock()];
  b.branch({ kind: "true", slot: answer }, expr, { whole: expr, believed: false, isLoop: false }, matched, after);
  b.place(matched);
  b.assigned.push(slot);
  b.emit({ op: "create", to: slot, value: isNilable(slot.type) ? NON_NIL : UNKNOWN_VALUE });
  b.place(after);
}

/** `x.Get()` is an access path too: after `if x.Get() != nil`, nobody expects the next call to give nil. */
function repeatSlot(
  b: Builder,
  node: CallExpr,
  callee: Callee,
  args: readonly Operand[],
  type: Type,
): Slot | undefined {
  if (isErrorType(type) || callee.name === "" || (callee.value && isFleeting(b, callee.value))) return undefined;
  for (const { slot } of args) if (isFleeting(b, slot)) return undefined;
  const parts = args.map(slotOf);
  if (callee.value) parts.push(callee.value);
  return b.slots.path("repeat", `${callee.qualified ?? callee.name}()`, parts, type, node);
}

function isFleeting(b: Builder, slot: Slot): boolean {
  return slot.kind === "temp" || slot === b.slots.untracked;
}

function slotOf({ slot }: Operand): Slot {
  return slot;
}

function lowerCallee(
  b: Builder,
  node: CallExpr,
  symbol: FuncSymbol | undefined,
  signature: Signature | undefined,
  mode: Call["mode"],
): { callee: Callee; receiver: Operand | undefined } {
  const expr = unparen(node.callee);
  const name =
    symbol?.name ?? (expr.kind === "SelectorExpr" ? expr.member.name : expr.kind === "Ident" ? expr.name : "");
  const qualified = symbol ? qualifiedName(symbol) : importedName(b.info, expr);
  const findModel = (): CalleeModel => modelOf({ name, qualified, symbol, signature });
  // An instance of a generic function has a signature of its own.
  const model = symbol && symbol.type === signature ? remember(models, symbol, findModel) : findModel();
  const callee = { symbol, signature, name, qualified, model, value: undefined as Slot | undefined };
  if (expr.kind === "FuncLit") {
    callee.value = lowerClosure(b, expr, mode === "defer" ? "deferred" : mode === "now" ? "called" : "run");
    return { callee, receiver: undefined };
  }
  if (expr.kind === "SelectorExpr") {
    const selection = b.info.selectionOf(expr);
    if (selection?.kind === "method") {
      return { callee, receiver: lowerReceiver(b, expr, selection.method, selection.embedded) };
    }
    if (!selection && !qualified) return { callee, receiver: lowerUnknownReceiver(b, expr) };
  }
  if (symbol) return { callee, receiver: undefined };
  const value = lowerValue(b, expr);
  if (signature) emitUse(b, "call", { slot: value, expr }, node);
  if (value !== b.slots.untracked) callee.value = value;
  return { callee, receiver: undefined };
}

/** The method may well take the variable's address. */
function lowerUnknownReceiver(b: Builder, selector: SelectorExpr): Operand {
  const expr = selector.operand;
  const slot = lowerValue(b, expr);
  emitUse(b, "foreign-method", { slot, expr }, selector);
  if (kindOf(slot.type) !== "pointer" && kindOf(slot.type) !== "unknown") addressOf(b, slot, UNKNOWN);
  return { slot, expr };
}

export function lowerReceiver(
  b: Builder,
  selector: SelectorExpr,
  method: FuncSymbol,
  embedded: readonly VarSymbol[],
): Operand {
  const { slot, type } = followFields(b, selector, embedded);
  const operand = { slot, expr: selector.operand };
  const kind = kindOf(type);
  const wantsPointer = method.receiver?.type.kind === "pointer";
  if (kind === "interface")
    b.emit({ op: "use", kind: "method", slot, expr: operand.expr, node: selector, method }, slot);
  else if (kind === "pointer" && !wantsPointer) emitUse(b, "receiver", operand, selector);
  // A struct stands for its own address, so that the callee's fields are the caller's.
  else if (kind !== "pointer" && kind !== "struct" && wantsPointer) {
    return { slot: addressOf(b, slot, UNKNOWN), expr: operand.expr };
  }
  return operand;
}

function lowerArguments(
  b: Builder,
  node: CallExpr,
  mode: Call["mode"],
  receiver: Operand | undefined,
  sought: Operand | undefined,
): Operand[] {
  const args = receiver ? [receiver] : [];
  const only = node.args.length === 1 ? node.args[0] : undefined;
  const type = only && b.info.typeOf(only);
  if (only && type?.kind === "tuple") {
    for (const slot of lowerValues(b, only, type.elements.length)) args.push({ slot, expr: only });
  } else {
    for (const expr of node.args) {
      const slot = expr === sought?.expr ? b.create(NON_NIL, b.info.typeOf(expr)) : lowerArgument(b, expr, mode);
      args.push({ slot, expr });
    }
  }
  return args.slice();
}

function lowerArgument(b: Builder, expr: Expr, mode: Call["mode"]): Slot {
  if (expr.kind === "FuncLit") return lowerClosure(b, expr, "run");
  if (isCondition(expr) && b.info.constantOf(expr) === undefined) return lowerBoolean(b, expr, false);
  if (mode !== "defer" || expr.kind !== "UnaryExpr" || expr.operator !== "&") return lowerValue(b, expr);
  b.writtenLate.add(lowerValue(b, expr.operand));
  return b.slots.fixed(NON_NIL, b.info.typeOf(expr));
}

function lowerConversion(b: Builder, node: CallExpr, type: Type): Slot {
  const [operand] = node.args;
  if (!operand) return b.slots.untracked;
  if (isNil(b.info, operand)) return b.slots.fixed(nilBecause(b.context.origins.evidence("token", node, node)), type);
  const from = lowerValue(b, operand);
  const keepsFacts = isNilable(type) ? kindOf(type) === kindOf(from.type) : isInteger(type) && isInteger(from.type);
  return keepsFacts ? from : b.slots.path("repeat", `${kindOf(type)}()`, [from], type, undefined);
}

function lowerBuiltin(b: Builder, node: CallExpr, name: string, mode: Call["mode"]): Slot {
  const type = b.info.typeOf(node);
  const [first, ...rest] = node.args;
  if (!first || /^unsafe\.(Size|Align|Offset)of$/.test(name)) return b.create(UNKNOWN_VALUE, type);
  if (name === "new") return lowerNew(b, node, first);
  if (name === "make") {
    for (const size of rest) lowerValue(b, size);
    return b.create(kindOf(type) === "map" ? amend(NON_NIL, { size: "empty" }) : NON_NIL, type);
  }
  const subject = operandOf(b, first);
  const others = rest.map((expr) => operandOf(b, expr));
  if (name === "len") return b.slots.path("length", "len()", [subject.slot], type, node);
  if (name === "close") emitUse(b, "close", subject, node);
  if (name === "panic" && subject.slot.type.kind === "unknown")
    b.emit({ op: "observe", slot: subject.slot, expr: first }, subject.slot);
  if (name === "panic" && mode !== "defer") b.jump();
  if (name === "delete" || name === "clear" || name === "copy") b.emit({ op: "wait", node });
  if (name !== "append") return b.slots.untracked;
  const to = b.slots.temp(type);
  b.emit({ op: "append", to, from: subject.slot, grows: others.length > 0 && !node.spread }, subject.slot);
  if (!node.spread) for (const { slot, expr } of others) putElement(b, to, slot, expr);
  return to;
}

function lowerNew(b: Builder, node: CallExpr, operand: Expr): Slot {
  const type = b.info.typeOf(node);
  const name = operand.kind === "SelectorExpr" ? operand.member : operand;
  const namesType = name.kind === "Ident" && b.info.symbolOf(name)?.kind === "type";
  if (!namesType || kindOf(elementOf(type) ?? UNKNOWN) !== "struct") return b.create(NON_NIL, type);
  const to = b.slots.temp(type);
  b.emit({ op: "struct", to, node, fields: NONE });
  return to;
}
