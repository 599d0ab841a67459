import type { CallExpr, Expr, SelectorExpr } from "../../syntax/ast.js";
import { unparen } from "../../syntax/walk.js";
import { qualifiedName } from "../../types/format.js";
import type { FuncSymbol, Signature, Type, VarSymbol } from "../../types/model.js";
import { isErrorType } from "../../types/predicates.js";
import type { TypeInfo } from "../../types/type-info.js";
import { UNKNOWN } from "../../types/universe.js";
import { decoderOf } from "../dynamic/decoders.js";
import { elementOf, isInteger, isNilable, kindOf } from "../facts/kinds.js";
import { amend, NON_NIL, nilBecause, UNKNOWN_VALUE } from "../facts/value.js";
import type { Builder } from "./builder.js";
import type { Call, Callee, Operand, Slot } from "./ir.js";
import { isCondition, isNil, lowerBoolean } from "./lower-condition.js";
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

const CANCELLATION = new Set<string | undefined>(["context.Context.Err", "context.Cause"]);

/** `count` is the number of values that the place wants, which only matters where the callee is unknown. */
export function lowerCall(b: Builder, node: CallExpr, mode: Call["mode"], count: number): Slot[] {
  const target = b.info.targetOf(node);
  if (target.kind === "conversion") return [lowerConversion(b, node, target.type)];
  if (target.kind === "builtin") return [lowerBuiltin(b, node, target.name, mode)];
  const symbol = target.kind === "function" ? target.symbol : undefined;
  const signature = target.kind === "function" ? target.signature : undefined;
  const { callee, receiver } = lowerCallee(b, node, symbol, signature, mode);
  const sought = callee.qualified === "errors.As" && mode === "now" ? soughtVariable(b, node) : undefined;
  const args = lowerArguments(b, node, mode, sought);
  if (receiver) args.unshift(receiver);
  const types: Type[] = signature?.results.map((result) => result.type) ?? Array(count).fill(UNKNOWN);
  const repeat = mode === "now" ? repeatSlot(b, node, callee, args, types) : undefined;
  const results = repeat ? [repeat] : types.map((type) => b.slots.temp(type));
  const packs = signature?.variadic && !node.spread;
  const packedFrom = packs ? signature.params.length - (receiver ? 0 : 1) : Infinity;
  for (const slot of results) b.markWritten(slot);
  for (const { slot } of args) b.expose(slot);
  for (const { slot } of args) b.markRead(slot);
  if (repeat) b.markRead(repeat);
  if (callee.value) b.markRead(callee.value);
  b.emit({ op: "call", node, callee, args, hasReceiver: receiver !== undefined, packedFrom, results, mode });
  if (b.isCancelled && results[0] && CANCELLATION.has(callee.qualified))
    return [b.create(amend(NON_NIL, { stale: true }), results[0].type)];
  if (sought && results[0]) assignWhereTrue(b, results[0], sought);
  // A nil target is a mistake of its own, and later uses of it are the same mistake.
  const decoder = decoderOf(callee.qualified);
  const filled = decoder && node.args[decoder.position];
  if (filled?.kind === "Ident") b.emit({ op: "doubt", slots: [lowerBare(b, filled)], touched: [] });
  return results;
}

/** The `&target` of `errors.As`, which is set only on a match and not kept. */
function soughtVariable(b: Builder, { args: [, expr] }: CallExpr): Operand | undefined {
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
  types: readonly Type[],
): Slot | undefined {
  const type = types.length === 1 ? types[0] : undefined;
  if (!type || isErrorType(type) || callee.name === "") return undefined;
  const parts = args.map((arg) => arg.slot);
  if (callee.value) parts.push(callee.value);
  if (parts.some((part) => part.kind === "temp" || part === b.slots.untracked)) return undefined;
  return b.slots.path("repeat", `${callee.qualified ?? callee.name}()`, parts, type, node);
}

function lowerCallee(
  b: Builder,
  node: CallExpr,
  symbol: FuncSymbol | undefined,
  signature: Signature | undefined,
  mode: Call["mode"],
): { callee: Callee; receiver?: Operand } {
  const expr = unparen(node.callee);
  const name =
    symbol?.name ?? (expr.kind === "SelectorExpr" ? expr.member.name : expr.kind === "Ident" ? expr.name : "");
  const qualified = symbol ? qualifiedName(symbol) : importedName(b.info, expr);
  const callee: Callee = { symbol, signature, name, qualified, value: undefined };
  if (expr.kind === "FuncLit") {
    return { callee: { ...callee, value: lowerClosure(b, expr, mode === "defer" ? "deferred" : "run") } };
  }
  if (expr.kind === "SelectorExpr") {
    const selection = b.info.selectionOf(expr);
    if (selection?.kind === "method") {
      return { callee, receiver: lowerReceiver(b, expr, selection.method, selection.embedded) };
    }
    if (!selection && !qualified) return { callee, receiver: lowerUnknownReceiver(b, expr.operand) };
  }
  if (symbol) return { callee };
  const value = lowerValue(b, expr);
  if (signature) emitUse(b, "call", { slot: value, expr }, node);
  return { callee: { ...callee, value: value === b.slots.untracked ? undefined : value } };
}

function importedName(info: TypeInfo, expr: Expr): string | undefined {
  if (expr.kind !== "SelectorExpr" || expr.operand.kind !== "Ident") return undefined;
  const symbol = info.symbolOf(expr.operand);
  return symbol?.kind === "import" ? `${symbol.importPath}.${expr.member.name}` : undefined;
}

/** The method may well take the variable's address. */
function lowerUnknownReceiver(b: Builder, expr: Expr): Operand {
  const slot = lowerValue(b, expr);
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
  if (kind === "interface") b.emit({ op: "use", kind: "method", ...operand, node: selector, method }, slot);
  else if (kind === "pointer" && !wantsPointer) emitUse(b, "receiver", operand, selector);
  // A struct stands for its own address, so that the callee's fields are the caller's.
  else if (kind !== "pointer" && kind !== "struct" && wantsPointer) {
    return { ...operand, slot: addressOf(b, slot, UNKNOWN) };
  }
  return operand;
}

function lowerArguments(b: Builder, node: CallExpr, mode: Call["mode"], sought: Operand | undefined): Operand[] {
  const [only] = node.args;
  const type = only && node.args.length === 1 ? b.info.typeOf(only) : undefined;
  if (only && type?.kind === "tuple") {
    return lowerValues(b, only, type.elements.length).map((slot) => ({ slot, expr: only }));
  }
  return node.args.map((expr) => {
    if (expr === sought?.expr) return { expr, slot: b.create(NON_NIL, b.info.typeOf(expr)) };
    if (expr.kind === "FuncLit") return { expr, slot: lowerClosure(b, expr, "run") };
    if (isCondition(expr) && b.info.constantOf(expr) === undefined) return { expr, slot: lowerBoolean(b, expr, false) };
    if (mode !== "defer" || expr.kind !== "UnaryExpr" || expr.operator !== "&") return operandOf(b, expr);
    b.writtenLate.add(lowerValue(b, expr.operand));
    return { expr, slot: b.slots.fixed(NON_NIL, b.info.typeOf(expr)) };
  });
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
  if (name === "panic" && subject.slot.type.kind === "unknown") b.emit({ op: "observe", ...subject }, subject.slot);
  if (name === "panic" && mode !== "defer") b.jump();
  if (name === "delete" || name === "clear" || name === "copy") b.emit({ op: "wait" });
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
  b.emit({ op: "struct", to, node, fields: new Map() });
  return to;
}
