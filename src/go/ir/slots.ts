import type { Expr } from "../syntax/ast.js";
import { NONE } from "../types/construct.js";
import type { Constant, Type, VarSymbol } from "../types/model.js";
import { UNKNOWN } from "../types/universe.js";
import type { Slot } from "./ir.js";
import { constantValue, UNKNOWN_VALUE, type Value } from "./values/value.js";

/** Before the first instruction. */
export const AT_ENTRY = -1;
export const NEVER = 2 ** 30;

/** Gives equal access paths the same slot. */
export class Slots {
  readonly all: Slot[] = [];
  readonly variables = new Map<VarSymbol, Slot>();
  private readonly constants = new Map<Constant, Slot>();
  /** Stands for every value that is not followed. */
  readonly untracked = this.fixed(UNKNOWN_VALUE, UNKNOWN);
  /** The first part of calls that have no receiver. */
  readonly nowhere = this.fixed(UNKNOWN_VALUE, UNKNOWN);

  temp(type: Type): Slot {
    const slot = this.add("temp", type, undefined, NONE, undefined, undefined);
    slot.born = NEVER;
    return slot;
  }

  fixed(value: Value, type: Type): Slot {
    return this.add("constant", type, undefined, NONE, value, undefined);
  }

  constant(constant: Constant, type: Type): Slot {
    let slot = this.constants.get(constant);
    if (!slot) {
      slot = this.fixed(constantValue(constant), type);
      this.constants.set(constant, slot);
    }
    return slot;
  }

  variable(symbol: VarSymbol): Slot {
    let slot = this.variables.get(symbol);
    if (!slot) {
      slot = this.add("variable", symbol.type, symbol, NONE, undefined, undefined);
      if (symbol.role === "global") slot.sharedFrom = AT_ENTRY;
      this.variables.set(symbol, slot);
    }
    return slot;
  }

  field(base: Slot, field: VarSymbol, expr: Expr | undefined): Slot {
    return this.path("field", field.name, [base], field.type, expr, field.generic);
  }

  /** `name` tells it from other paths with the same parts. */
  path(
    kind: Slot["kind"],
    name: string,
    parts: readonly Slot[],
    type: Type,
    expr: Expr | undefined,
    symbol?: VarSymbol,
  ): Slot {
    const own = parts.includes(this.untracked) ? this.toldApart(parts) : parts;
    const base = own[0] ?? this.nowhere;
    let key = name;
    for (let i = 1; i < own.length; i++) key += ` ${own[i]?.index}`;
    base.paths ??= new Map();
    let slot = base.paths.get(key);
    if (slot) {
      slot.isRepeated ||= slot.expr !== expr;
      return slot;
    }
    const isUnknownField = expr?.kind === "SelectorExpr" && parts.length === 1;
    const isShared = kind !== "length" && (kind !== "repeat" || expr?.kind === "CallExpr" || isUnknownField);
    slot = this.add(kind, type, symbol, own, undefined, expr);
    if (isShared) slot.sharedFrom = AT_ENTRY;
    base.paths.set(key, slot);
    for (const part of own) {
      part.isPart = true;
      slot.born = Math.max(slot.born, part.born);
    }
    return slot;
  }

  /** Two values that are not followed need not be the same. */
  private toldApart(parts: readonly Slot[]): Slot[] {
    return parts.map((part) => (part === this.untracked ? this.temp(UNKNOWN) : part));
  }

  private add(
    kind: Slot["kind"],
    type: Type,
    symbol: VarSymbol | undefined,
    parts: readonly Slot[],
    fixed: Value | undefined,
    expr: Expr | undefined,
  ): Slot {
    const slot: Slot = {
      kind,
      index: this.all.length,
      type,
      symbol,
      parts,
      fixed,
      expr,
      paths: undefined,
      isPart: false,
      isRepeated: false,
      sharedFrom: NEVER,
      capturedFrom: NEVER,
      exposedFrom: NEVER,
      born: AT_ENTRY,
      lastRead: AT_ENTRY,
      lastPosition: -1,
    };
    this.all.push(slot);
    return slot;
  }
}

export function rootOf(slot: Slot): Slot {
  return slot.parts.length > 0 ? rootOf(slot.parts[0] as Slot) : slot;
}
