/**
 * Keeps the number of paths small. Paths stay apart only while they differ in which values are suspect, so each
 * suspicion keeps the conditions under which it arose.
 */
import type { Slot } from "../ir/ir.js";
import type { Doubt, Origin } from "../ir/values/evidence.js";
import { Identities } from "../ir/values/identity.js";
import {
  amend,
  coversValue,
  type Input,
  type JoinMode,
  joinValues,
  sameFacts,
  UNKNOWN_VALUE,
  type Value,
} from "../ir/values/value.js";
import { NO_ASSUMPTIONS, State } from "./state.js";

export const MAX_STATES = 12;

/** Sets `isLossy`, and adds the doubt, where suspicions could not be kept apart. */
export function mergeStates(states: readonly State[], record: { isLossy: boolean }, doubt: () => Doubt): State[] {
  const merged: State[] = [];
  for (const state of joinAlike(states)) {
    const index = merged.findIndex((other) => differInOneValue(other, state));
    if (index < 0) merged.push(state);
    else merged[index] = joinStates(merged[index] as State, state, true);
  }
  if (merged.length <= MAX_STATES) return merged;
  record.isLossy = true;
  return keepWitnesses(merged, doubt());
}

/** One state for each set of suspects. */
function joinAlike(states: readonly State[]): Iterable<State> {
  const bySuspects = new Map<number, State>();
  for (const state of states) {
    const key = suspectsOf(state);
    const alike = bySuspects.get(key);
    bySuspects.set(key, alike ? joinStates(alike, state, false) : state);
  }
  return bySuspects.values();
}

export function joinStates(a: State, b: State, keepsEvidence: boolean): State {
  const mode: JoinMode = { keepsEvidence, identities: new Identities() };
  const values = a.values.clone();
  for (let at = 0; at < values.size; at++) {
    const slot = values.slotAt(at);
    const value = values.valueAt(at);
    values.setAt(at, joinValues(value, b.values.get(slot) ?? unread(slot, value), mode));
  }
  for (let at = 0; at < b.values.size; at++) {
    const slot = b.values.slotAt(at);
    const value = b.values.valueAt(at);
    if (!a.values.has(slot)) values.set(slot, joinValues(value, unread(slot, value), mode));
  }
  return new State(values, joinAssumptions(a.assumed, b.assumed), a.isDisturbed || b.isDisturbed);
}

type Assumptions = ReadonlyMap<Input, Value>;

export const PLAIN_JOIN: JoinMode = { keepsEvidence: false, identities: undefined };

export function joinAssumptions(a: Assumptions, b: Assumptions): Assumptions {
  if (a === b) return a;
  if (a.size === 0 || b.size === 0) return NO_ASSUMPTIONS;
  const joined = new Map<Input, Value>();
  for (const [input, value] of a) {
    const both = joinValues(value, b.get(input) ?? UNKNOWN_VALUE, PLAIN_JOIN);
    if (both.nil !== undefined || both.scalar || both.size) joined.set(input, both);
  }
  return joined;
}

export function coversState(wide: State, narrow: State): boolean {
  return (
    !wide.values.some((value, slot) => !coversValue(value, narrow.values.get(slot) ?? UNKNOWN_VALUE)) &&
    !narrow.values.some((value, slot) => value.evidence && !wide.values.has(slot))
  );
}

export function suspicionOf(value: Value): Origin | undefined {
  return (value.evidence ?? value.holds?.value.evidence)?.origin;
}

/** The value on a path that has not read the slot yet. It is the caller's too, unless the other path put that there. */
function unread({ symbol }: Slot, { input, sources }: Value): Value {
  if (input === undefined) return UNKNOWN_VALUE;
  for (const source of sources) if (source !== symbol) return UNKNOWN_VALUE;
  return amend(UNKNOWN_VALUE, { input });
}

/** A hash that ignores order. Which test showed a value to be nil makes no difference. */
function suspectsOf({ values }: State): number {
  let hash = 0;
  for (let at = 0; at < values.size; at++) {
    const value = values.valueAt(at);
    const origin = suspicionOf(value);
    if (!origin && !value.failed) continue;
    const variant = origin && origin.cause !== "checked" ? origin.id : 0;
    const mixed = Math.imul(values.slotAt(at).index * 8192 + variant * 2 + Number(value.failed) + 1, 0x9e3779b1);
    hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0;
  }
  return hash;
}

/** Such states can be joined without losing any connection between two facts. */
function differInOneValue(a: State, b: State): boolean {
  let odd: readonly [Value, Value] | undefined;
  const tolerates = (x: Value, y: Value): boolean => {
    if (x === y) return true;
    const ours = suspicionOf(x);
    const theirs = suspicionOf(y);
    if (ours === theirs && x.failed === y.failed && sameFacts(x, y)) return true;
    // A value can remember only one suspicion, and none once it is unclear what an interface holds.
    if ((ours && theirs && ours !== theirs) || x.failed !== y.failed || x.holds?.type !== y.holds?.type) return false;
    odd ??= [x, y];
    return odd[0] === x || (x.id !== 0 && odd[0].id === x.id && odd[1].id === y.id);
  };
  if (a.values.some((value, slot) => !tolerates(value, b.values.get(slot) ?? UNKNOWN_VALUE))) return false;
  if (b.values.some((value, slot) => !a.values.has(slot) && !tolerates(UNKNOWN_VALUE, value))) return false;
  for (const input of a.assumed === b.assumed ? [] : new Set([...a.assumed.keys(), ...b.assumed.keys()])) {
    const [x, y] = [a.assumed.get(input) ?? UNKNOWN_VALUE, b.assumed.get(input) ?? UNKNOWN_VALUE];
    if (!sameFacts(x, y) && odd?.[0].input !== input && odd?.[1].input !== input) return false;
  }
  return true;
}

/** One path for each suspicion, as far as there is room, and one that stands for all the others. */
function keepWitnesses(states: readonly State[], doubt: Doubt): State[] {
  const witnessed = new Set<Origin | undefined>([undefined]);
  const kept: State[] = [];
  let rest: State | undefined;
  for (const state of states) {
    const origins = state.values.values().map(suspicionOf);
    if (kept.length < MAX_STATES - 1 && origins.some((origin) => !witnessed.has(origin))) {
      kept.push(state);
      for (const origin of origins) witnessed.add(origin);
    } else {
      state.doubt(doubt);
      rest = rest ? joinStates(rest, state, false) : state;
    }
  }
  return rest ? [...kept, rest] : kept;
}
