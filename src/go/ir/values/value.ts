import type { Expr, FuncLit } from "../../syntax/ast.js";
import type { Constant, Type, VarSymbol } from "../../types/model.js";
import { identical } from "../../types/predicates.js";
import type { Conversion } from "../../types/type-info.js";
import type { Slot } from "../ir.js";
import { addDoubt, type Doubt, type Evidence, type Step } from "./evidence.js";
import { type Identities, newIdentity } from "./identity.js";
import { coversScalar, exactly, joinScalars, type Scalar } from "./scalar.js";

/** Where a value came from: a parameter, field or shared variable; a conversion; or the slot that first held it. */
export type Source = VarSymbol | Conversion | Slot;

/** A parameter by position, the receiver first, and a path of fields below it: `0`, `1.config.log`. */
export type Input = string;

/** The fields of a struct that was made in sight. */
export interface Contents {
  readonly given: ReadonlyMap<VarSymbol, Value>;
  /** Why all other fields are zero. */
  readonly rest: Step;
  /** Whether a given field may be nil, which a later test of the variable that it came from can rule out. */
  readonly holdsCopies?: boolean;
}

/** What one path knows of a value. */
export interface Value {
  /** Copies share it, so that testing one teaches about all. 0 is no identity. */
  readonly id: number;
  readonly nil: boolean | undefined;
  /** Why it is nil, or, where `nil` is undefined, why it may be. */
  readonly evidence: Evidence | undefined;
  /** Evidence that something on the way speaks against. It travels with the value, but keeps no paths apart. */
  readonly doubted: Evidence | undefined;
  readonly scalar: Scalar | undefined;
  readonly size: "empty" | "filled" | undefined;
  /** For the result of `len`, the identity of what was measured. */
  readonly lengthOf: number;
  /** An interface's second fact: what is inside. */
  readonly holds: { readonly type: Type; readonly value: Value } | undefined;
  readonly contents: Contents | undefined;
  readonly func: FuncLit | undefined;
  /** Set while this is still what the caller passed. */
  readonly input: Input | undefined;
  /** It was returned beside an error that is not nil. */
  readonly failed: boolean;
  /** A use that, on some path, is the only reason to think it is not nil. */
  readonly usedAt: Expr | undefined;
  /** Other code may have changed it since, so a test that contradicts these facts is unlikely but possible. */
  readonly stale: boolean;
  readonly sources: readonly Source[];
}

/** A new value that nothing else holds yet. */
export type Draft = { -readonly [Key in keyof Value]: Value[Key] };

const MAX_SOURCES = 8;

export const UNKNOWN_VALUE: Value = {
  id: 0,
  nil: undefined,
  evidence: undefined,
  doubted: undefined,
  scalar: undefined,
  size: undefined,
  lengthOf: 0,
  holds: undefined,
  contents: undefined,
  func: undefined,
  input: undefined,
  failed: false,
  usedAt: undefined,
  stale: false,
  sources: [],
};

/**
 * Does what `{ ...value, ...changes }` does. V8 gives the results of each spread in the source a shape of their own,
 * and code that meets values of many shapes runs several times slower.
 */
export function amend(value: Value, changes: Partial<Value>): Value {
  return Object.assign(copyOf(value), changes);
}

/** The same facts, with an identity of their own. */
export function identified(value: Value): Draft {
  const copy = copyOf(value);
  copy.id = newIdentity();
  return copy;
}

export function unknownFrom(sources: readonly Source[]): Draft {
  const copy = copyOf(UNKNOWN_VALUE);
  copy.sources = sources;
  return copy;
}

/** Setting its fields is twice as fast as `amend`, which counts in what runs for most instructions. */
export function copyOf(value: Value): Draft {
  return {
    id: value.id,
    nil: value.nil,
    evidence: value.evidence,
    doubted: value.doubted,
    scalar: value.scalar,
    size: value.size,
    lengthOf: value.lengthOf,
    holds: value.holds,
    contents: value.contents,
    func: value.func,
    input: value.input,
    failed: value.failed,
    usedAt: value.usedAt,
    stale: value.stale,
    sources: value.sources,
  };
}

export const NON_NIL: Value = amend(UNKNOWN_VALUE, { nil: false });
export const NIL: Value = amend(UNKNOWN_VALUE, { nil: true });

export function constantValue(constant: Constant): Value {
  return withScalar(UNKNOWN_VALUE, exactly(constant));
}

export function withScalar(value: Value, scalar: Scalar): Draft {
  const copy = copyOf(value);
  copy.scalar = scalar;
  return copy;
}

export function withEvidence(value: Value, evidence: Evidence | undefined): Draft {
  const copy = copyOf(value);
  copy.evidence = evidence;
  copy.doubted = undefined;
  return copy;
}

export const TRUE = constantValue(true);
export const FALSE = constantValue(false);

export function nilBecause(evidence: Evidence): Value {
  return withEvidence(NIL, evidence);
}

export function hasOnlySources(value: Value): boolean {
  const { id, nil, evidence, scalar, size, lengthOf, holds, contents, func, input, failed, usedAt, stale } = value;
  const hasFacts = nil !== undefined || evidence || scalar || size || lengthOf || holds || contents || func;
  return !(id || hasFacts || value.doubted || input !== undefined || failed || usedAt || stale);
}

/** The same facts, with all evidence marked as doubted. */
export function withDoubt(value: Value, doubt: Doubt): Value {
  const inner = value.holds && withDoubt(value.holds.value, doubt);
  const known = value.evidence ?? value.doubted;
  const doubted = known && addDoubt(known, doubt);
  const isSame = doubted === value.doubted && inner === value.holds?.value;
  if (isSame && !value.failed && !value.contents && value.size !== "empty") return value;
  return amend(value, {
    evidence: undefined,
    doubted,
    failed: false,
    contents: undefined,
    size: value.size === "empty" ? undefined : value.size,
    holds: value.holds && inner && { type: value.holds.type, value: inner },
    sources: value.holds?.value.evidence || value.failed ? [] : value.sources,
  });
}

export interface JoinMode {
  /** Whether "nil on one side" survives as "may be nil". That is right only where nothing else tells the sides apart. */
  readonly keepsEvidence: boolean;
  /** Without them, values that differ lose their identity. */
  readonly identities: Identities | undefined;
}

export function joinValues(a: Value, b: Value, mode: JoinMode): Value {
  if (a === b) return a;
  const sameType = a.holds && b.holds && identical(a.holds.type, b.holds.type);
  return {
    id: a.id === b.id ? a.id : (mode.identities?.of(a.id, b.id) ?? 0),
    nil: both(a.nil, b.nil),
    evidence: mode.keepsEvidence ? (a.evidence ?? b.evidence) : b.evidence && a.evidence,
    doubted: leastDoubted(a.doubted, b.doubted),
    scalar: joinScalars(a.scalar, b.scalar),
    size: both(a.size, b.size),
    lengthOf:
      both(a.lengthOf, b.lengthOf) ?? (a.lengthOf && b.lengthOf && (mode.identities?.of(a.lengthOf, b.lengthOf) ?? 0)),
    holds: sameType ? { type: a.holds.type, value: joinValues(a.holds.value, b.holds.value, mode) } : undefined,
    contents: both(a.contents, b.contents),
    func: both(a.func, b.func),
    input: both(a.input, b.input),
    failed: mode.keepsEvidence ? a.failed || b.failed : a.failed && b.failed,
    usedAt: a.nil === false && b.nil === false ? (a.usedAt ?? b.usedAt) : undefined,
    stale: a.stale || b.stale,
    sources: unionOfSources(a.sources, b.sources),
  };
}

function leastDoubted(a: Evidence | undefined, b: Evidence | undefined): Evidence | undefined {
  return !a || (b && (b.doubts?.length ?? 0) < (a.doubts?.length ?? 0)) ? b : a;
}

function both<T>(x: T, y: T): T | undefined {
  return x === y ? x : undefined;
}

export function unionOfSources(a: readonly Source[], b: readonly Source[]): readonly Source[] {
  if (a === b || b.length === 0 || a.length >= MAX_SOURCES) return a;
  if (a.length === 0) return b;
  let union: Source[] | undefined;
  for (const source of b) {
    if (a.includes(source)) continue;
    union ??= a.slice();
    union.push(source);
  }
  return union ?? a;
}

/** Whether a later test could tell the two apart. */
export function sameFacts(a: Value, b: Value): boolean {
  if (a === b) return true;
  return a.nil === b.nil && a.size === b.size && coversScalar(a.scalar, b.scalar) && coversScalar(b.scalar, a.scalar);
}

/** A field that one side has given since is no longer zero there. */
function coversContents(wide: Contents | undefined, narrow: Contents | undefined): boolean {
  if (!wide || wide === narrow) return true;
  if (wide.rest.at !== narrow?.rest.at) return false;
  for (const [field, value] of narrow.given) {
    const own = wide.given.get(field);
    if (!own || !coversValue(own, value)) return false;
  }
  return true;
}

function covers<T>(wide: T | undefined, narrow: T | undefined): boolean {
  return wide === undefined || wide === narrow;
}

/** Whether a path with `wide` already shows all that one with `narrow` would. */
export function coversValue(wide: Value, narrow: Value): boolean {
  if (wide === narrow) return true;
  return (
    covers(wide.nil, narrow.nil) &&
    covers(narrow.evidence?.origin, wide.evidence?.origin) &&
    covers(wide.size, narrow.size) &&
    coversContents(wide.contents, narrow.contents) &&
    covers(wide.func, narrow.func) &&
    covers(wide.holds?.type, narrow.holds?.type) &&
    coversScalar(wide.scalar, narrow.scalar) &&
    (wide.failed || !narrow.failed) &&
    unionOfSources(wide.sources, narrow.sources) === wide.sources
  );
}
