import type { ComparisonOperator } from "../../syntax/ast.js";
import { NONE } from "../../types/construct.js";
import type { Constant } from "../../types/model.js";

/** What is known of a boolean, number or string. The bounds are inclusive and only describe integers. */
export interface Scalar {
  readonly equals: Constant | undefined;
  readonly excluded: readonly Constant[];
  readonly low: number;
  readonly high: number;
}

/** A long switch would otherwise make each of its cases slower than the last. */
const MAX_EXCLUDED = 8;

export const ANY_SCALAR: Scalar = { equals: undefined, excluded: [], low: -Infinity, high: Infinity };

export function exactly(constant: Constant): Scalar {
  if (typeof constant !== "bigint") return { equals: constant, excluded: NONE, low: -Infinity, high: Infinity };
  return { equals: constant, excluded: NONE, low: Number(constant), high: Number(constant) };
}

export function atLeast(low: number): Scalar {
  return { equals: undefined, excluded: NONE, low, high: Infinity };
}

export const NEGATED = { "==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;
export const MIRRORED = { "==": "==", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<=" } as const;

/** The scalar given that `scalar operator constant` holds; undefined where it cannot. */
export function narrow(scalar: Scalar, operator: ComparisonOperator, constant: Constant): Scalar | undefined {
  if (operator === "==") return admits(scalar, constant) ? exactly(constant) : undefined;
  if (operator === "!=") return exclude(scalar, constant);
  if (typeof constant !== "bigint") return scalar;
  const bound = Number(constant);
  if (operator === "<" || operator === "<=") return within(scalar, -Infinity, operator === "<" ? bound - 1 : bound);
  return within(scalar, operator === ">" ? bound + 1 : bound, Infinity);
}

/** What holds where both hold; undefined where they contradict each other. */
export function meetScalars(a: Scalar, b: Scalar): Scalar | undefined {
  if (b.equals !== undefined) return narrow(a, "==", b.equals);
  let met = within(a, b.low, b.high);
  for (const other of b.excluded) met &&= exclude(met, other);
  return met;
}

export function joinScalars(a: Scalar | undefined, b: Scalar | undefined): Scalar | undefined {
  if (!a || !b) return undefined;
  if (a === b || (a.equals !== undefined && a.equals === b.equals)) return a;
  const excluded = a.excluded.length + b.excluded.length > 0 ? excludedByBoth(a, b) : NONE;
  const low = Math.min(a.low, b.low);
  const high = Math.max(a.high, b.high);
  const saysNothing = excluded.length === 0 && low === -Infinity && high === Infinity;
  return saysNothing ? undefined : { equals: undefined, excluded, low, high };
}

function excludedByBoth(a: Scalar, b: Scalar): Constant[] {
  return [...new Set([...a.excluded, ...b.excluded])].filter((c) => !admits(a, c) && !admits(b, c));
}

/** Whether `wide` admits all that `narrower` does. */
export function coversScalar(wide: Scalar | undefined, narrower: Scalar | undefined): boolean {
  if (!wide || wide === narrower) return true;
  if (!narrower) return false;
  if (wide.equals !== undefined) return wide.equals === narrower.equals;
  for (const constant of wide.excluded) if (admits(narrower, constant)) return false;
  return wide.low <= narrower.low && narrower.high <= wide.high;
}

function admits(scalar: Scalar, constant: Constant): boolean {
  if (scalar.equals !== undefined) return sameConstant(scalar.equals, constant);
  if (typeof constant === "bigint" && (Number(constant) < scalar.low || Number(constant) > scalar.high)) return false;
  return !scalar.excluded.includes(constant);
}

/** An untyped `1` may meet a float `1.0`. */
function sameConstant(a: Constant, b: Constant): boolean {
  return typeof a === typeof b ? a === b : Number(a) === Number(b);
}

function exclude(scalar: Scalar, constant: Constant): Scalar | undefined {
  if (!admits(scalar, constant)) return scalar;
  if (scalar.equals !== undefined) return undefined;
  if (typeof constant === "boolean") return exactly(!constant);
  if (typeof constant === "bigint") {
    if (Number(constant) === scalar.low) return within(scalar, scalar.low + 1, Infinity);
    if (Number(constant) === scalar.high) return within(scalar, -Infinity, scalar.high - 1);
  }
  const { equals, excluded, low, high } = scalar;
  return excluded.length < MAX_EXCLUDED ? { equals, excluded: [...excluded, constant], low, high } : scalar;
}

function within(scalar: Scalar, from: number, to: number): Scalar | undefined {
  const low = Math.max(scalar.low, from);
  const high = Math.min(scalar.high, to);
  if (low > high) return undefined;
  return low === scalar.low && high === scalar.high
    ? scalar
    : { equals: scalar.equals, excluded: scalar.excluded, low, high };
}
