/** Results other than records that are stored, and that other results rely on. */
import type { Flow } from "./flow.js";

export interface Lookup<T> {
  /** One word, which no other lookup has. */
  readonly name: string;
  /** Gives plain data. A later run may call it with nothing but these texts, to see whether that is still the same. */
  workOut(flow: Flow, shelf: string, argument: string): T;
}

const LOOKUPS = new Map<string, Lookup<unknown>>();

/** Call it as a module loads, so that a run knows every lookup before it checks a link. */
export function defineLookup<T>(lookup: Lookup<T>): Lookup<T> {
  if (LOOKUPS.has(lookup.name)) throw new Error(`two lookups are called ${lookup.name}`);
  LOOKUPS.set(lookup.name, lookup);
  return lookup;
}

export function lookupCalled(name: string): Lookup<unknown> | undefined {
  return LOOKUPS.get(name);
}
