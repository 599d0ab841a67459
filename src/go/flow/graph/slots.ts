import type { Expr } from "../../syntax/ast.js";
import { NONE } from "../../types/construct.js";
import type { Constant, Type, VarSymbol } from "../../types/model.js";
import { UNKNOWN } from "../../types/universe.js";
import { constantValue, UNKNOWN_VALUE, type Value } from "../facts/value.js";
import type { Slot } from "./ir.js";

/** Before the first instruction. */
export const AT_ENTRY = -1;
export const NEVER = 2 ** 30;

type Details = Partial<Pick<Slot, "symbol" | "parts" | "fixed" | "expr" | "sharedFrom" | "born">>;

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
    return this.add("temp", type, { born: NEVER });
  }

  fixed(value: Value, type: Type): Slot {
    return this.add("constant", type, { fixed: value });
  }

  constant(constant: Constant, type: Type): Slot {
    const slot = this.constants.get(constant) ?? this.fixed(constantValue(constant), type);
    this.constants.set(constant, slot);
    return slot;
  }

  variable(symbol: VarSymbol): Slot {
    let slot = this.variables.get(symbol);
    if (!slot) {
      slot = this.add("variable", symbol.type, { symbol, sharedFrom: symbol.role === "global" ? AT_ENTRY : NEVER });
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
    const own = parts.map((part) => (part === this.untracked ? this.temp(UNKNOWN) : part));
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
    const born = own.reduce((latest, part) => Math.max(latest, part.born), AT_ENTRY);
    slot = this.add(kind, type, { parts: own, expr, symbol, born, sharedFrom: isShared ? AT_ENTRY : NEVER });
    base.paths.set(key, slot);
    for (const part of own) part.isPart = true;
    return slot;
  }

  private add(kind: Slot["kind"], type: Type, details: Details): Slot {
    const slot: Slot = {
      kind,
      index: this.all.length,
      type,
      symbol: details.symbol,
      parts: details.parts ?? NONE,
      fixed: details.fixed,
      expr: details.expr,
      paths: undefined,
      isPart: false,
      isRepeated: false,
      sharedFrom: details.sharedFrom ?? NEVER,
      capturedFrom: NEVER,
      exposedFrom: NEVER,
      born: details.born ?? AT_ENTRY,
      lastRead: AT_ENTRY,
      lastPosition: -1,
    };
    this.all.push(slot);
    return slot;
  }
}

export function rootOf(slot: Slot): Slot {
  return slot.parts[0] ? rootOf(slot.parts[0]) : slot;
}
