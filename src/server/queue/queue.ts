/** What both queues promise. They store jobs as JSON and do not look inside them. */

export interface Entry {
  /** An entry with an id that was added before is ignored. */
  readonly id: string;
  /** Entries of one key never run at the same time, and a newer one replaces an older one. */
  readonly key: string;
  /** Groups take turns, so that none can starve the others. */
  readonly group: string;
  readonly job: unknown;
}

export interface Attempt {
  readonly entry: Entry;
  /** From 1. An attempt that ended in a crash counts; one that was postponed does not. */
  readonly number: number;
  readonly addedAt: number;
  /** Jobs of the same key that were begun and then replaced, and so may have left something unfinished. */
  readonly unfinished: readonly unknown[];
  /** Aborts with a `Replaced` or an `Interrupted`. */
  readonly signal: AbortSignal;
}

export type Outcome =
  | { readonly kind: "done" }
  /** `postpone` is a retry that does not count as an attempt. Neither holds a worker while it waits. */
  | { readonly kind: "retry" | "postpone"; readonly delayMs: number };

/** Must not reject. */
export type Handler = (attempt: Attempt) => Promise<Outcome>;

export interface Depth {
  readonly waiting: number;
  readonly delayed: number;
  readonly running: number;
}

export interface Queue {
  /** Resolves once the entry is stored. */
  add(entry: Entry): Promise<void>;
  /** Starts to run entries, at most `concurrency` at a time. */
  work(handler: Handler, concurrency: number): void;
  /** Rejects where the store cannot be reached. */
  depth(): Promise<Depth>;
  /** True for only one caller in each period, across all processes. */
  claim(task: string, periodMs: number): Promise<boolean>;
  /** Starts nothing new, gives running jobs `graceMs` to end and interrupts the rest, which stay in the queue. */
  close(graceMs: number): Promise<void>;
}

export interface QueueOptions {
  /** How long the jobs of a process that died stay its own. */
  readonly leaseMs?: number;
  /** Told of failures of the store, which the queue outlasts. */
  readonly onError: (error: unknown) => void;
}

/** GitHub Enterprise Server can redeliver for seven days. */
export const REMEMBER_IDS_MS = 8 * 24 * 3_600_000;

/** A newer entry of the same key is waiting. */
export class Replaced extends Error {
  override readonly name = "Replaced";
}

/** This process must let go of the job, which will run again. */
export class Interrupted extends Error {
  override readonly name = "Interrupted";
}
