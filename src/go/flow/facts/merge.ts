/**
 * Keeps the number of paths small. Paths stay apart only while they differ in which values are suspect, so each
 * suspicion keeps the conditions under which it arose.
 */
import type { Slot } from "../graph/ir.js";
import type { Origin } from "./evidence.js";
import { State } from "./state.js";
import {
  amend,
  coversValue,
  type Input,
  type JoinMode,
  joinValues,
  newIdentity,
  sameFacts,
  UNKNOWN_VALUE,
  type Value,
} from "./value.js";

export const MAX_STATES = 12;

/** `onOverflow` is called where suspicions had to be given up. */
export function mergeStates(states: readonly State[], onOverflow: () => void): State[] {
  const bySuspects = new Map<number, State>();
  for (const state of states) {
    const key = suspectsOf(state);
    const alike = bySuspects.get(key);
    bySuspects.set(key, alike ? joinStates(alike, state, false) : state);
  }
  const merged: State[] = [];
  for (const state of bySuspects.values()) {
    const index = merged.findIndex((other) => differInOneValue(other, state));
    const twin = merged[index];
    if (twin) merged[index] = joinStates(twin, state, true);
    else merged.push(state);
  }
  if (merged.length <= MAX_STATES) return merged;
  onOverflow();
  return keepWitnesses(merged);
}

export function joinStates(a: State, b: State, keepsEvidence: boolean): State {
  const identities = new Map<string, number>();
  const mode: JoinMode = {
    keepsEvidence,
    identityOf(x, y) {
      if (!x || !y) return newIdentity();
      const key = `${x} ${y}`;
      const id = identities.get(key) ?? newIdentity();
      identities.set(key, id);
      return id;
    },
  };
  const joined = new State(a.values.clone(), joinAssumptions(a.assumed, b.assumed), a.isDisturbed || b.isDisturbed);
  joined.values.update((value, slot) => joinValues(value, b.values.get(slot) ?? unread(slot, value), mode));
  b.values.forEach((value, slot) => {
    if (!a.values.has(slot)) joined.values.set(slot, joinValues(value, unread(slot, value), mode));
  });
  return joined;
}

type Assumptions = ReadonlyMap<Input, Value>;

export const PLAIN_JOIN: JoinMode = { keepsEvidence: false, identityOf: () => 0 };

export function joinAssumptions(a: Assumptions, b: Assumptions): Assumptions {
  if (a === b) return a;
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
  const isOriginal = input !== undefined && sources.every((source) => source === symbol);
  return isOriginal ? amend(UNKNOWN_VALUE, { input }) : UNKNOWN_VALUE;
}

/** A hash that ignores order. Which test showed a value to be nil makes no difference. */
function suspectsOf(state: State): number {
  let hash = 0;
  state.values.forEach((value, slot) => {
    const origin = suspicionOf(value);
    if (!origin && !value.failed) return;
    const variant = origin && origin.cause !== "checked" ? origin.id : 0;
    const mixed = Math.imul(slot.index * 8192 + variant * 2 + Number(value.failed) + 1, 0x9e3779b1);
    hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0;
  });
  return hash;
}

/** Such states can be joined without losing any connection between two facts. */
function differInOneValue(a: State, b: State): boolean {
  let odd: readonly [Value, Value] | undefined;
  const tolerates = (x: Value, y: Value): boolean => {
    const [ours, theirs] = [suspicionOf(x), suspicionOf(y)];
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
function keepWitnesses(states: readonly State[]): State[] {
  const witnessed = new Set<Origin | undefined>([undefined]);
  const kept: State[] = [];
  let rest: State | undefined;
  for (const state of states) {
    const origins = state.values.values().map(suspicionOf);
    if (kept.length < MAX_STATES - 1 && origins.some((origin) => !witnessed.has(origin))) {
      kept.push(state);
      for (const origin of origins) witnessed.add(origin);
    } else rest = rest ? joinStates(rest, state, false) : state;
  }
  rest?.doubt();
  return rest ? [...kept, rest] : kept;
}
