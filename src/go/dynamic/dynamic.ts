/** What is known of the inside of an interface or a `reflect.Value`. */

import type { Slot } from "../ir/ir.js";
import type { Evidence } from "../ir/values/evidence.js";
import type { Span } from "../syntax/ast.js";
import type { SourceFile } from "../syntax/source-file.js";
import { implementsInterface } from "../types/members.js";
import type { Type, VarSymbol, Verdict } from "../types/model.js";
import { identical, isInterface } from "../types/predicates.js";
import { ANY_KIND, INVALID, type KindSet, kindsOf } from "./kind-set.js";

/** Where a fact was learned. */
export interface Provenance {
  readonly file: SourceFile;
  readonly at: Span;
  /** The call in this declaration that brought it back from a callee. */
  readonly via?: Span;
}

/** A type that is inside on some path: it was put in, or a test found it. */
export interface Held extends Provenance {
  readonly type: Type;
  readonly how: "stored" | "tested";
}

/** Data whose type the program does not choose. */
export interface Outside extends Provenance {
  /** `json` is known to hold only what encoding/json makes; `decoded` comes from some decoder. */
  readonly source: "json" | "decoded" | "recover" | "plugin" | "error";
  /** The function that gave it, like `os/exec.Cmd.Run`. */
  readonly callee?: string | undefined;
  /** The decoder was told to `UseNumber`. */
  readonly keepsNumbers?: boolean;
  /** The program has encoded the input itself, so it knows what is in it. */
  readonly isRoundTrip?: boolean;
  /** The input is a parameter or a request's body, so whoever calls decides what is in it. */
  readonly isFromCaller?: boolean;
}

/** Why something may be nil. */
export interface Absence extends Provenance {
  /**
   * `flow`: the first pass has `evidence`, or it is a literal `nil`. `entry`: a map may lack it. `invalid` and `isNil`: a test said so.
   * `elem` is a mere possibility: a pointer or an interface was followed without a test.
   */
  readonly reason: "flow" | "entry" | "invalid" | "isNil" | "elem";
  readonly evidence?: Evidence;
  /** Set where it is nil only if a caller passes nil for this parameter. */
  readonly param?: VarSymbol | undefined;
  /** For `elem`, the identity of what was followed. */
  readonly pointer?: number;
}

/** What a boolean or a `reflect.Kind` says about the value with the identity `about`. */
export type Answer = { readonly about: number } & (
  | { readonly question: "kind" | "isValid" | "isAddressable" | "isNil" | "isZero" | "wraps" | "isPresent" }
  | { readonly question: "type"; readonly type: Type; readonly at: Span }
);

/**
 * It is what a caller passed, the `rest` of that after failed type tests, each element of it in turn, some other part,
 * or what it points to.
 */
export interface Input {
  readonly param: VarSymbol;
  readonly relation: "self" | "rest" | "each" | "part" | "elem";
}

export interface Dynamic {
  /** Shared by copies, and by `x`, `ValueOf(x)` and `TypeOf(x)`, so that a test of one teaches about all. */
  readonly id: number;
  readonly held: readonly Held[];
  /** Whether it holds nothing but `held`, or nil. */
  readonly isClosed: boolean;
  /** Types that it was shown to have on every path. */
  readonly proven: readonly Type[];
  /** Types that a test did not find, on some path. */
  readonly refuted: readonly Held[];
  /** The types that were put into a container or a struct. */
  readonly elements: readonly Held[];
  /** A nil that was put into a container. */
  readonly gap: Absence | undefined;
  /** What a literal gave to its fields and constant keys, until any other code may have changed that. */
  readonly members: ReadonlyMap<VarSymbol | Slot, Dynamic> | undefined;
  readonly outside: Outside | undefined;
  readonly kinds: KindSet;
  /** Why the interface may be nil, or the Value invalid. */
  readonly absence: Absence | undefined;
  /** Why the pointer inside may be nil; false where it is not. */
  readonly nilInside: Absence | false | undefined;
  /** For a Value made by `ValueOf`, the static type of the operand. */
  readonly reflects: Type | undefined;
  readonly isKindAsked: boolean;
  /** A function that answers with a boolean or an error has seen it, and may have checked anything. */
  readonly isValidated: boolean;
  readonly input: Input | undefined;
  /** The field or global that it was read from, whole or in part. */
  readonly storage: VarSymbol | undefined;
  readonly answer: Answer | undefined;
  /** The place that a decoder would fill. */
  readonly target: Slot | undefined;
}

export const ANYTHING: Dynamic = {
  id: 0,
  held: [],
  isClosed: false,
  proven: [],
  refuted: [],
  elements: [],
  gap: undefined,
  members: undefined,
  outside: undefined,
  kinds: ANY_KIND,
  absence: undefined,
  nilInside: undefined,
  reflects: undefined,
  isKindAsked: false,
  isValidated: false,
  input: undefined,
  storage: undefined,
  answer: undefined,
  target: undefined,
};

/** Unlike a spread, it keeps all values in one shape, which V8 needs to read them quickly. */
export function amend(value: Dynamic, changes: Partial<Dynamic>): Dynamic {
  const copy: Dynamic = {
    id: value.id,
    held: value.held,
    isClosed: value.isClosed,
    proven: value.proven,
    refuted: value.refuted,
    elements: value.elements,
    gap: value.gap,
    members: value.members,
    outside: value.outside,
    kinds: value.kinds,
    absence: value.absence,
    nilInside: value.nilInside,
    reflects: value.reflects,
    isKindAsked: value.isKindAsked,
    isValidated: value.isValidated,
    input: value.input,
    storage: value.storage,
    answer: value.answer,
    target: value.target,
  };
  return Object.assign(copy, changes);
}

export const NOTHING: Dynamic = amend(ANYTHING, { isClosed: true, kinds: INVALID });

const MAX_HELD = 12;

export function holding(held: Held): Dynamic {
  return amend(ANYTHING, { held: [held], isClosed: true, kinds: kindsOf(held.type) });
}

/** The offset in this declaration from which a fact counts. */
export function sinceOf({ at, via }: Provenance): number {
  return (via ?? at).start;
}

/** Whether an assertion to `target` succeeds on a value of this type. */
export function satisfies(type: Type, target: Type): Verdict {
  if (isGeneric(type) || isGeneric(target)) return undefined;
  return isInterface(target) ? implementsInterface(type, target) : identical(type, target);
}

/** Whether what it is depends on a type argument. A type that a generic function declares can, without having any. */
export function isGeneric(type: Type, enclosing: readonly Type[] = []): boolean {
  const isPartGeneric = (part: { readonly type: Type }): boolean => isGeneric(part.type, enclosing);
  switch (type.kind) {
    case "named": {
      if (type.typeArgs.some((arg) => isGeneric(arg, enclosing))) return true;
      const { package: owner, name } = type.symbol;
      const isLocal = owner?.origin === "tree" && owner.lookup(name) !== type.symbol;
      return isLocal && !enclosing.includes(type) && isGeneric(type.underlying, [...enclosing, type]);
    }
    case "func":
      return type.params.some(isPartGeneric) || type.results.some(isPartGeneric);
    case "struct":
      return type.fields.some(isPartGeneric);
    case "interface":
      return !enclosing.includes(type) && type.methods.some((method) => isGeneric(method.type, [...enclosing, type]));
    case "map":
      return isGeneric(type.key, enclosing) || isGeneric(type.element, enclosing);
    default:
      return type.kind === "typeParam" || ("element" in type && isGeneric(type.element, enclosing));
  }
}

export function isProven({ proven, held, isClosed }: Dynamic, target: Type): boolean {
  if (proven.some((type) => identical(type, target) !== false || satisfies(type, target))) return true;
  return isClosed && held.length > 0 && held.every(({ type }) => satisfies(type, target));
}

export function unionOfHeld(a: readonly Held[], b: readonly Held[]): readonly Held[] {
  let union = a;
  for (const one of a === b ? [] : b) {
    const isNew = !union.some((other) => other === one || identical(other.type, one.type));
    if (isNew && union.length < MAX_HELD) union = [...union, one];
  }
  return union;
}

/** Evidence survives from either side; a proof needs both. */
export function join(a: Dynamic, b: Dynamic, id: number): Dynamic {
  if (a === b) return a;
  const same = <T>(x: T, y: T): T | undefined => (x === y ? x : undefined);
  const held = unionOfHeld(a.held, b.held);
  return {
    id,
    held,
    isClosed: a.isClosed && b.isClosed && held.length < MAX_HELD,
    proven: a.proven.length + b.proven.length > 0 ? provenForBoth(a, b) : a.proven,
    refuted: unionOfHeld(a.refuted, b.refuted),
    elements: unionOfHeld(a.elements, b.elements),
    gap: a.gap ?? b.gap,
    members: same(a.members, b.members),
    outside:
      a.outside?.source === "json" || a.outside?.isRoundTrip ? (b.outside ?? a.outside) : (a.outside ?? b.outside),
    kinds: a.kinds | b.kinds,
    absence: a.absence?.reason === "elem" ? (b.absence ?? a.absence) : (a.absence ?? b.absence),
    nilInside: a.nilInside || b.nilInside || same(a.nilInside, b.nilInside),
    reflects: a.reflects ?? b.reflects,
    isKindAsked: a.isKindAsked || b.isKindAsked,
    isValidated: a.isValidated || b.isValidated,
    input: same(a.input, b.input),
    storage: same(a.storage, b.storage),
    answer: same(a.answer, b.answer),
    target: same(a.target, b.target),
  };
}

function provenForBoth(a: Dynamic, b: Dynamic): Type[] {
  const provenFor = (one: Dynamic, other: Dynamic): Type[] => one.proven.filter((type) => isProven(other, type));
  return [...new Set([...provenFor(a, b), ...provenFor(b, a)])];
}

export function withKinds(value: Dynamic, allowed: KindSet): Dynamic {
  const kinds = value.kinds & allowed;
  if (kinds === value.kinds) return value;
  const held = value.held.filter(({ type }) => kindsOf(type) & kinds);
  return amend(value, { kinds, held, absence: kinds & INVALID ? value.absence : undefined });
}

/** After a test has found `found.type` in it. */
export function withType(value: Dynamic, found: Held): Dynamic {
  const { type } = found;
  const present = withKinds(value, isInterface(type) ? ~INVALID : kindsOf(type));
  const held = present.held.filter((one) => satisfies(one.type, type) !== false);
  const proven = [...value.proven, type];
  if (isInterface(type) || isGeneric(type)) return amend(present, { held, proven, input: undefined });
  return amend(present, { held: held.length > 0 ? held : [found], isClosed: true, proven, input: undefined });
}

export function withoutType(value: Dynamic, missed: Held): Dynamic {
  const held = value.held.filter((one) => satisfies(one.type, missed.type) === false);
  const { param, relation } = value.input ?? {};
  const input =
    param && (relation === "self" || relation === "rest") ? ({ param, relation: "rest" } as const) : undefined;
  return amend(value, { held, refuted: unionOfHeld(value.refuted, [missed]), input });
}

/** The parameter whose unchanged value this is. */
export function paramOf({ input }: Dynamic): VarSymbol | undefined {
  return input?.relation === "self" ? input.param : undefined;
}

export function isData(outside: Outside | undefined): outside is Outside {
  return outside?.source === "json" || outside?.source === "decoded";
}

/** Once other code may have changed it. What was proven probably still holds. */
export function outdated(value: Dynamic): Dynamic {
  if (value.held.length + value.refuted.length === 0 && !value.isClosed && !value.absence && !value.nilInside)
    return value;
  const [only, ...others] = value.held;
  const proven = value.isClosed && only && others.length === 0 ? [only.type] : value.proven;
  const kinds = value.kinds === INVALID ? ANY_KIND : value.kinds;
  return amend(value, {
    held: [],
    refuted: [],
    isClosed: false,
    proven,
    kinds,
    absence: undefined,
    nilInside: undefined,
  });
}

/** An element or a field of it. */
export function partOf({ outside, isValidated, input, storage }: Dynamic): Dynamic {
  if (!isData(outside) && !input && !storage) return ANYTHING;
  return amend(ANYTHING, {
    outside: isData(outside) ? outside : undefined,
    isValidated,
    input: input && input.relation !== "rest" ? { ...input, relation: "part" } : undefined,
    storage,
  });
}

/** Data that the program may have changed can hold other types than its decoder makes. */
export function touched(value: Dynamic): Dynamic {
  return value.outside?.source === "json" ? amend(value, { outside: { ...value.outside, source: "decoded" } }) : value;
}

/** As the function on the other side of a call sees it. */
export function carried(value: Dynamic, via: Span): Dynamic {
  return amend(ANYTHING, {
    held: value.held.filter(({ how }) => value.isClosed || how === "stored").map((one) => ({ ...one, via })),
    isClosed: value.isClosed,
    kinds: value.kinds,
    isValidated: value.isValidated,
    outside: value.outside && { ...value.outside, via },
    absence: value.absence?.reason === "isNil" ? { ...value.absence, via } : undefined,
  });
}
