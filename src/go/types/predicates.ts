/** Questions about types. Those that give a Verdict are false only where no unknown type could make them true. */
import { bounded } from "./lazy.js";
import { implementsInterface } from "./members.js";
import type { FuncSymbol, InterfaceType, Package, Signature, Term, Type, VarSymbol, Verdict } from "./model.js";
import * as universe from "./universe.js";

const { UNKNOWN } = universe;

/** A type parameter stays itself. */
export function underlying(type: Type): Type {
  return type.kind === "named" ? type.underlying : type;
}

/** The types that a type parameter's constraint lists, if it lists any. */
export function termsOf(type: Type): readonly Term[] | undefined {
  const constraint = type.kind === "typeParam" ? underlying(type.constraint) : undefined;
  return constraint?.kind === "interface" ? constraint.terms : undefined;
}

/** The underlying type; for a type parameter, the one that all its types share, or else unknown. */
export function coreType(type: Type): Type {
  if (type.kind !== "typeParam") return underlying(type);
  const [first = UNKNOWN, ...others] = termsOf(type)?.map((term) => underlying(term.type)) ?? [];
  return others.reduce((core, other) => {
    if (core.kind !== "chan" || other.kind !== "chan") return identical(core, other) ? core : UNKNOWN;
    if (!identical(core.element, other.element)) return UNKNOWN;
    return core.direction === "both" ? other : core;
  }, first);
}

/** False for a type parameter, whose values are not interfaces. */
export function isInterface(type: Type): boolean {
  return underlying(type).kind === "interface";
}

export function isErrorType(type: Type): boolean {
  return type === universe.ERROR_TYPE;
}

export function isExported(name: string): boolean {
  const first = name.charCodeAt(0);
  return first < 0x80 ? first >= 0x41 && first <= 0x5a : /^\p{Lu}/u.test(name);
}

export function isUntyped(type: Type): boolean {
  return type.kind === "basic" && type.isUntyped;
}

const DEFAULT_TYPES = new Map<Type, Type>([
  [universe.UNTYPED_BOOL, universe.BOOL],
  [universe.UNTYPED_STRING, universe.STRING],
  [universe.UNTYPED_INT, universe.INT],
  [universe.UNTYPED_RUNE, universe.RUNE],
  [universe.UNTYPED_FLOAT, universe.FLOAT64],
  [universe.UNTYPED_COMPLEX, universe.COMPLEX128],
]);

export function defaultType(type: Type): Type {
  return isUntyped(type) ? (DEFAULT_TYPES.get(type) ?? type) : type;
}

export type BasicClass = "bool" | "string" | "integer" | "float" | "complex";

export function basicClass(type: Type): BasicClass | undefined {
  const basic = defaultType(underlying(type));
  if (basic.kind !== "basic") return undefined;
  const { name } = basic;
  if (name === "bool" || name === "string") return name;
  if (name.startsWith("int") || name.startsWith("uint")) return "integer";
  return name.startsWith("float") ? "float" : name.startsWith("complex") ? "complex" : undefined;
}

const NILABLE_KINDS = new Set<Type["kind"]>(["pointer", "slice", "map", "chan", "func", "interface"]);

/** False for an unknown type. */
export function canBeNil(type: Type): boolean {
  if (type.kind === "typeParam") return termsOf(type)?.every((term) => canBeNil(term.type)) ?? false;
  const under = underlying(type);
  return NILABLE_KINDS.has(under.kind) || under === universe.UNSAFE_POINTER || under === universe.UNTYPED_NIL;
}

export function both(first: Verdict, second: Verdict): Verdict {
  return first === false || second === false ? false : first && second;
}

export function every<T>(items: readonly T[], test: (item: T, index: number) => Verdict): Verdict {
  let verdict: Verdict = true;
  for (let index = 0; index < items.length && verdict !== false; index++) {
    verdict = both(verdict, test(items[index] as T, index));
  }
  return verdict;
}

function pairwise<T>(a: readonly T[], b: readonly T[], test: (a: T, b: T) => Verdict): Verdict {
  return a.length === b.length && every(a, (item, index) => test(item, b[index] as T));
}

export const identical = bounded(compareTypes, undefined);

function compareTypes(a: Type, b: Type): Verdict {
  if (a.kind === "unknown" || b.kind === "unknown") {
    // Two names may be aliases of one type.
    return (a.kind === "unknown" && b.kind === "unknown" && a.name !== undefined && a.name === b.name) || undefined;
  }
  if (a === b) return true;
  switch (a.kind) {
    case "basic":
    case "typeParam":
      return false;
    case "pointer":
    case "slice":
      return b.kind === a.kind && identical(a.element, b.element);
    case "array": {
      if (b.kind !== "array") return false;
      const sameLength = a.length === undefined || b.length === undefined ? undefined : a.length === b.length;
      return both(sameLength, identical(a.element, b.element));
    }
    case "map":
      return b.kind === "map" && both(identical(a.key, b.key), identical(a.element, b.element));
    case "chan":
      return b.kind === "chan" && a.direction === b.direction && identical(a.element, b.element);
    case "tuple":
      return b.kind === "tuple" && pairwise(a.elements, b.elements, identical);
    case "named":
      return b.kind === "named" && a.symbol === b.symbol && pairwise(a.typeArgs, b.typeArgs, identical);
    case "func":
      return b.kind === "func" && identicalSignatures(a, b);
    case "struct":
      return b.kind === "struct" && pairwise(a.fields, b.fields, identicalFields);
    case "interface":
      return b.kind === "interface" && identicalInterfaces(a, b);
  }
}

/** Unexported names of different packages are different names. */
export function hasName(member: VarSymbol | FuncSymbol, name: string, from: Package | undefined): boolean {
  return member.name === name && (!from || member.package === from || isExported(name));
}

function identicalSignatures(a: Signature, b: Signature): Verdict {
  const sameType = (x: VarSymbol, y: VarSymbol): Verdict => identical(x.type, y.type);
  if (a.variadic !== b.variadic || a.typeParams.length !== b.typeParams.length) return false;
  return both(pairwise(a.params, b.params, sameType), pairwise(a.results, b.results, sameType));
}

function identicalFields(a: VarSymbol, b: VarSymbol): Verdict {
  const sameDeclaration = hasName(a, b.name, b.package) && a.embedded === b.embedded && (a.tag ?? "") === (b.tag ?? "");
  return sameDeclaration && identical(a.type, b.type);
}

/** `type I interface{ M() interface{ I } }` holds itself without a name in between. */
const comparing: [InterfaceType, InterfaceType][] = [];

function identicalInterfaces(a: InterfaceType, b: InterfaceType): Verdict {
  if (!a.complete || !b.complete) return undefined;
  if (a.methods.length !== b.methods.length || a.comparable !== b.comparable) return false;
  if (a.terms || b.terms) return undefined;
  if (comparing.some(([x, y]) => x === a && y === b)) return true;
  comparing.push([a, b]);
  try {
    return every(a.methods, (method) => {
      const other = b.methods.find((candidate) => hasName(candidate, method.name, method.package));
      return other !== undefined && identical(method.type, other.type);
    });
  } finally {
    comparing.pop();
  }
}

/** Whether `==` is allowed on the type. It is on interfaces, where it may still panic. */
export function comparable(type: Type): Verdict {
  return comparablePart(type, new Set());
}

const comparablePart = bounded((type: Type, seen: Set<Type>): Verdict => {
  const under = underlying(type);
  if (under.kind === "unknown") return undefined;
  if (seen.has(under)) return true;
  seen.add(under);
  if (under.kind === "struct") return every(under.fields, (field) => comparablePart(field.type, seen));
  if (under.kind === "array") return comparablePart(under.element, seen);
  if (under.kind !== "typeParam") return under.kind !== "slice" && under.kind !== "map" && under.kind !== "func";
  const constraint = underlying(under.constraint);
  if (constraint.kind === "interface" && constraint.comparable) return true;
  return termsOf(under)?.every((term) => comparablePart(term.type, seen)) || undefined;
}, undefined);

/** An untyped constant counts by its kind, whatever its value. */
export function assignable(from: Type, to: Type): Verdict {
  const same = identical(from, to);
  if (same) return true;
  const source = underlying(from);
  const target = underlying(to);
  if (source.kind === "unknown" || target.kind === "unknown") return isEmptyInterface(target) || undefined;
  if (from === universe.UNTYPED_NIL) return canBeNil(to);
  if (target.kind === "interface") return implementsInterface(defaultType(from), to);
  if (from.kind === "typeParam" || to.kind === "typeParam") {
    if (from.kind === to.kind || from.kind === "named" || to.kind === "named") return false;
    const terms = termsOf(from) ?? termsOf(to);
    const fits = (term: Term): Verdict =>
      from.kind === "typeParam" ? assignable(term.type, to) : assignable(from, term.type);
    return terms && every(terms, fits);
  }
  if (isUntyped(from)) return isNumeric(from) ? isNumeric(to) : basicClass(from) === basicClass(to);
  if (hasTypeName(from) && hasTypeName(to)) return same;
  const isTwoWay = source.kind === "chan" && source.direction === "both";
  return isTwoWay && target.kind === "chan" ? identical(source.element, target.element) : identical(source, target);
}

function isEmptyInterface(type: Type): boolean {
  return type.kind === "interface" && type.complete && type.methods.length === 0;
}

function isNumeric(type: Type): boolean {
  const kind = basicClass(type);
  return kind === "integer" || kind === "float" || kind === "complex";
}

function hasTypeName(type: Type): boolean {
  return type.kind === "named" || type.kind === "basic";
}
