import { randomUUID } from "node:crypto";
import { Attempts } from "./attempts.js";
import { EmbeddedStore } from "./embedded-store.js";
import type { Depth, Entry, Handler, Queue, QueueOptions } from "./queue.js";

const DEFAULT_LEASE_MS = 3_000;
const POLL_INTERVAL_MS = 100;
const FORGET_INTERVAL_MS = 3_600_000;
const WORK_LEASE = "work";

export async function openEmbeddedQueue(folder: string, options: QueueOptions): Promise<Queue> {
  return new EmbeddedQueue(await EmbeddedStore.open(folder), options);
}

/**
 * Several processes may have the folder open, as during an upgrade. All can add, and the one that holds the lease
 * works. So whatever the holder is not running itself is free to run, and a crash needs no clean-up.
 */
class EmbeddedQueue implements Queue {
  readonly #id = randomUUID();
  readonly #store: EmbeddedStore;
  readonly #attempts: Attempts;
  readonly #leaseMs: number;
  readonly #onError: (error: unknown) => void;
  readonly #timers: NodeJS.Timeout[] = [];
  #worker: { handler: Handler; concurrency: number } | undefined;
  #leasedUntil = 0;

  constructor(store: EmbeddedStore, { leaseMs = DEFAULT_LEASE_MS, onError }: QueueOptions) {
    this.#store = store;
    this.#attempts = new Attempts(store, onError);
    this.#leaseMs = leaseMs;
    this.#onError = onError;
  }

  async add(entry: Entry): Promise<void> {
    await this.#store.add(entry);
    setImmediate(() => this.#fill());
  }

  work(handler: Handler, concurrency: number): void {
    this.#worker = { handler, concurrency };
    this.#repeat(this.#leaseMs / 3, () => this.#renewLease());
    this.#repeat(POLL_INTERVAL_MS, async () => this.#fill());
    this.#repeat(FORGET_INTERVAL_MS, () => this.#store.forgetOldIds());
  }

  async depth(): Promise<Depth> {
    if (this.#store.hasFailedLately()) throw new Error("the queue cannot be written");
    const depth = { waiting: 0, delayed: 0, running: 0 };
    const running = this.#attempts.keys();
    const now = Date.now();
    for (const { key, notBefore } of this.#store.line()) {
      if (running.has(key)) depth.running++;
      else if (notBefore > now) depth.delayed++;
      else depth.waiting++;
    }
    return depth;
  }

  claim(task: string, periodMs: number): Promise<boolean> {
    return this.#store.lease(`task:${task}`, randomUUID(), periodMs);
  }

  async close(graceMs: number): Promise<void> {
    this.#worker = undefined;
    await this.#attempts.drain(graceMs);
    for (const timer of this.#timers) clearInterval(timer);
    await this.#store.release(WORK_LEASE, this.#id).catch(this.#onError);
    await this.#store.close();
  }

  #repeat(intervalMs: number, task: () => Promise<void>): void {
    const run = (): void => void task().catch(this.#onError);
    this.#timers.push(setInterval(run, intervalMs));
    run();
  }

  async #renewLease(): Promise<void> {
    const until = Date.now() + this.#leaseMs;
    const held = await this.#store.lease(WORK_LEASE, this.#id, this.#leaseMs);
    this.#leasedUntil = held ? until : 0;
    if (held) this.#fill();
    else this.#attempts.interrupt();
  }

  #fill(): void {
    const now = Date.now();
    if (!this.#worker || now >= this.#leasedUntil) return;
    const { handler, concurrency } = this.#worker;
    const running = this.#attempts.keys();
    for (const { key, notBefore } of this.#store.line()) {
      if (running.size >= concurrency) break;
      if (running.has(key) || notBefore > now) continue;
      running.add(key);
      this.#attempts.run(key, handler).then(() => this.#fill(), this.#onError);
    }
  }
}
