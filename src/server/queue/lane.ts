/** The stored state of one key, and every change that it can undergo. Both queues share it. */
import type { Entry, Outcome } from "./queue.js";

export const QUEUE_FORMAT = 1;

export interface Lane {
  readonly entry: Entry;
  readonly addedAt: number;
  /** Lower turns run first. */
  readonly turn: number;
  readonly attempts: number;
  /** Zero for a lane that is in line. Any other is out of it until then, and must rejoin. */
  readonly notBefore: number;
  /** Entries that were begun and have not ended, `entry` among them once it has run. */
  readonly begun: readonly Entry[];
}

/** Undefined stands for no lane. A change may be applied more than once, so it must be pure. */
export type LaneChange = (lane: Lane | undefined) => Lane | undefined;

export interface LaneStore {
  read(key: string): Promise<Lane | undefined>;
  /** Atomic. Resolves to the lane as it is afterwards. */
  update(key: string, change: LaneChange): Promise<Lane | undefined>;
  /** Puts a lane that has waited at the end of its group's line. */
  rejoin(lane: Lane): Promise<Lane | undefined>;
}

export function checkFormat(found: unknown, place: string): void {
  if (String(found) === String(QUEUE_FORMAT)) return;
  throw new Error(`the queue in ${place} has format ${found}, and this version of nilbot reads format ${QUEUE_FORMAT}`);
}

/** A replacement keeps the place in line of what it replaces. */
export function withEntry(lane: Lane | undefined, entry: Entry, turn: number, now: number): Lane {
  if (lane?.entry.id === entry.id) return lane;
  return { entry, addedAt: now, turn: lane?.turn ?? turn, attempts: 0, notBefore: 0, begun: lane?.begun ?? [] };
}

/** With their old turns, the jobs that waited out a rate limit would all come before everyone else's. */
export function withTurn(lane: Lane, turn: number): Lane {
  return { ...lane, turn, notBefore: 0 };
}

/** Counted before the work, so that a job that kills its process cannot do so for ever. */
export function withAttempt(lane: Lane): Lane {
  const begun = [...lane.begun.filter(({ id }) => id !== lane.entry.id), lane.entry];
  return { ...lane, attempts: lane.attempts + 1, begun };
}

/** `ran` is the lane as the attempt saw it; `lane` may hold a newer entry by now. */
export function withOutcome(lane: Lane, ran: Lane, outcome: Outcome, now: number): Lane | undefined {
  const replaced = lane.entry.id !== ran.entry.id;
  if (outcome.kind === "done") return replaced ? { ...lane, begun: [] } : undefined;
  if (replaced) return lane;
  const attempts = outcome.kind === "postpone" ? lane.attempts - 1 : lane.attempts;
  return { ...lane, attempts, notBefore: outcome.delayMs > 0 ? now + outcome.delayMs : 0 };
}
