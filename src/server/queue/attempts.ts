import { type Lane, type LaneStore, withAttempt, withOutcome } from "./lane.js";
import { type Handler, Interrupted, type Outcome, Replaced } from "./queue.js";

const WATCH_INTERVAL_MS = 200;

/** The attempts that run in this process. */
export class Attempts {
  readonly #store: LaneStore;
  readonly #onError: (error: unknown) => void;
  readonly #running = new Map<AbortController, { key: string; ended: Promise<unknown> }>();

  constructor(store: LaneStore, onError: (error: unknown) => void) {
    this.#store = store;
    this.#onError = onError;
  }

  keys(): Set<string> {
    return new Set([...this.#running.values()].map(({ key }) => key));
  }

  /** Makes one attempt at a lane's entry if it is in line, and resolves to what is left of the lane. */
  run(key: string, handler: Handler): Promise<Lane | undefined> {
    const controller = new AbortController();
    const ended = this.#attempt(key, handler, controller).finally(() => this.#running.delete(controller));
    this.#running.set(controller, { key, ended });
    return ended;
  }

  /** Interrupts the attempts of one key, or all. */
  interrupt(key?: string): void {
    for (const [controller, running] of this.#running) {
      if (key === undefined || key === running.key) controller.abort(new Interrupted());
    }
  }

  async drain(graceMs: number): Promise<void> {
    const timer = setTimeout(() => this.interrupt(), graceMs);
    while (this.#running.size > 0) await Promise.allSettled([...this.#running.values()].map(({ ended }) => ended));
    clearTimeout(timer);
  }

  async #attempt(key: string, handler: Handler, controller: AbortController): Promise<Lane | undefined> {
    const found = await this.#store.read(key);
    if (!found || found.notBefore > Date.now()) return found;
    if (found.notBefore > 0) return this.#store.rejoin(found);
    const ran = await this.#store.update(key, (lane) => lane && withAttempt(lane));
    if (!ran) return undefined;
    const outcome = await this.#handle(ran, handler, controller);
    return this.#store.update(key, (lane) => lane && withOutcome(lane, ran, outcome, Date.now()));
  }

  async #handle(lane: Lane, handler: Handler, controller: AbortController): Promise<Outcome> {
    const { entry, addedAt } = lane;
    const unfinished = lane.begun.filter(({ id }) => id !== entry.id).map(({ job }) => job);
    // The newer entry may be added by another process, so only the store can tell.
    const watch = setInterval(() => {
      this.#store.read(entry.key).then((now) => {
        if (now?.entry.id !== entry.id) controller.abort(new Replaced());
      }, this.#onError);
    }, WATCH_INTERVAL_MS);
    try {
      return await handler({ entry, number: lane.attempts, addedAt, unfinished, signal: controller.signal });
    } finally {
      clearInterval(watch);
    }
  }
}
