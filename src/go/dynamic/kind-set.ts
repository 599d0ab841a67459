/** Sets of `reflect.Kind`, with one bit for each. */
import type { Type } from "../types/model.js";
import { defaultType, termsOf, underlying } from "../types/predicates.js";

export type KindSet = number;

/** In the order of their values. A nil interface has the first. */
const KINDS = `Invalid Bool Int Int8 Int16 Int32 Int64 Uint Uint8 Uint16 Uint32 Uint64 Uintptr Float32 Float64 Complex64
  Complex128 Array Chan Func Interface Map Pointer Slice String Struct UnsafePointer`.split(/\s+/);
const BY_NAME = new Map(KINDS.map((name, value) => [name.toLowerCase(), 1 << value]));

export function kindsWhere(test: (value: number, name: string) => boolean): KindSet {
  return KINDS.reduce((set, name, value) => (test(value, name) ? set | (1 << value) : set), 0);
}

export function namesOf(set: KindSet): string[] {
  return KINDS.filter((_, value) => set & (1 << value));
}

const named = (...names: string[]): KindSet => kindsWhere((_, name) => names.includes(name));

export const ANY_KIND = kindsWhere(() => true);
export const INVALID = named("Invalid");
export const POINTER = named("Pointer");
export const INTERFACE = named("Interface");
export const NILABLE = named("Chan", "Func", "Interface", "Map", "Pointer", "Slice", "UnsafePointer");
export const NEVER_NIL = ANY_KIND & ~NILABLE & ~INVALID;

/** The kinds that a `reflect.Value` of this type can have. */
export function kindsOf(type: Type): KindSet {
  const terms = termsOf(type);
  if (terms) return terms.reduce((set, term) => set | kindsOf(term.type), 0);
  const base = underlying(defaultType(type));
  return (
    BY_NAME.get(base.kind === "basic" ? base.name.replace(".", "").toLowerCase() : base.kind) ?? ANY_KIND & ~INVALID
  );
}
