import { mkdirSync } from "node:fs";
import { type Database, open, type RootDatabase } from "lmdb";
import { checkFormat, type Lane, type LaneChange, type LaneStore, QUEUE_FORMAT, withEntry, withTurn } from "./lane.js";
import { type Entry, REMEMBER_IDS_MS } from "./queue.js";

const FAILURE_MEMORY_MS = 60_000;

interface Lease {
  readonly holder: string;
  readonly until: number;
}

/** The embedded queue's tables, in LMDB. Every write is on disk when its promise resolves. */
export class EmbeddedStore implements LaneStore {
  readonly #root: RootDatabase;
  readonly #meta: Database<number, string>;
  readonly #lanes: Database<Lane, string>;
  /** The lanes by turn and key, each with its `notBefore`. */
  readonly #line: Database<number, [number, string]>;
  /** The last turn given to each group. */
  readonly #turns: Database<number, string>;
  /** When each id was added. */
  readonly #seen: Database<number, string>;
  readonly #leases: Database<Lease, string>;
  #failedAt = Number.NEGATIVE_INFINITY;

  static async open(folder: string): Promise<EmbeddedStore> {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    // Batching by event turn makes a promise that nobody can catch, so a full disk would end the process.
    const root = open({ path: folder, noSubdir: false, overlappingSync: false, eventTurnBatching: false });
    const store = new EmbeddedStore(root);
    try {
      await store.#write(() => {
        if (!store.#meta.doesExist("format")) store.#meta.put("format", QUEUE_FORMAT);
      });
      checkFormat(store.#meta.get("format"), folder);
      return store;
    } catch (error) {
      await store.close();
      throw error;
    }
  }

  private constructor(root: RootDatabase) {
    this.#root = root;
    this.#meta = root.openDB({ name: "meta", encoding: "json" });
    this.#lanes = root.openDB({ name: "lanes", encoding: "json" });
    this.#line = root.openDB({ name: "line", encoding: "json" });
    this.#turns = root.openDB({ name: "turns", encoding: "json" });
    this.#seen = root.openDB({ name: "seen", encoding: "json" });
    this.#leases = root.openDB({ name: "leases", encoding: "json" });
  }

  async read(key: string): Promise<Lane | undefined> {
    return this.#lanes.get(key);
  }

  update(key: string, change: LaneChange): Promise<Lane | undefined> {
    return this.#write(() => {
      const lane = this.#apply(key, change);
      if (lane && lane.turn > this.#currentTurn()) this.#meta.put("turn", lane.turn);
      return lane;
    });
  }

  rejoin({ entry }: Lane): Promise<Lane | undefined> {
    return this.#write(() => this.#apply(entry.key, (lane) => lane && withTurn(lane, this.#takeTurn(entry.group))));
  }

  add(entry: Entry): Promise<void> {
    return this.#write(() => {
      if (this.#seen.doesExist(entry.id)) return;
      const now = Date.now();
      this.#apply(entry.key, (lane) => withEntry(lane, entry, lane?.turn ?? this.#takeTurn(entry.group), now));
      this.#seen.put(entry.id, now);
    });
  }

  /** In the order in which they should run. */
  line(): Iterable<{ key: string; notBefore: number }> {
    return this.#line.getRange().map(({ key: [, key], value: notBefore }) => ({ key, notBefore }));
  }

  /** Takes or extends a lease. False where someone else holds it. */
  lease(name: string, holder: string, durationMs: number): Promise<boolean> {
    return this.#write(() => {
      const now = Date.now();
      const lease = this.#leases.get(name);
      // A lease that reaches further than any could was taken before the clock was set back.
      const held = lease && lease.holder !== holder && now < lease.until && lease.until <= now + durationMs;
      if (!held) this.#leases.put(name, { holder, until: now + durationMs });
      return !held;
    });
  }

  release(name: string, holder: string): Promise<void> {
    return this.#write(() => {
      if (this.#leases.get(name)?.holder === holder) this.#leases.remove(name);
    });
  }

  async forgetOldIds(): Promise<void> {
    const oldest = Date.now() - REMEMBER_IDS_MS;
    const old = [...this.#seen.getRange().filter(({ value }) => value < oldest)];
    await this.#write(() => {
      for (const { key } of old) this.#seen.remove(key);
    });
  }

  /** On a full disk, reads still work, and so do writes that reuse a page. */
  hasFailedLately(): boolean {
    return performance.now() - this.#failedAt < FAILURE_MEMORY_MS;
  }

  close(): Promise<void> {
    return this.#root.close();
  }

  /** LMDB puts the cause of a failed commit in a second promise, which must be caught too. */
  async #write<Result>(change: () => Result): Promise<Result> {
    try {
      return await this.#root.transaction(change);
    } catch (error) {
      this.#failedAt = performance.now();
      await (error as { commitError?: Promise<never> }).commitError;
      throw error;
    }
  }

  #apply(key: string, change: LaneChange): Lane | undefined {
    const before = this.#lanes.get(key);
    const after = change(before);
    if (before) this.#line.remove([before.turn, key]);
    if (after) {
      this.#lanes.put(key, after);
      this.#line.put([after.turn, key], after.notBefore);
    } else {
      this.#lanes.remove(key);
    }
    return after;
  }

  /** The highest turn that has run. */
  #currentTurn(): number {
    return this.#meta.get("turn") ?? 0;
  }

  /** A group's entries get successive turns, and a group that was idle joins at the next one. */
  #takeTurn(group: string): number {
    const turn = Math.max(this.#currentTurn(), this.#turns.get(group) ?? 0) + 1;
    this.#turns.put(group, turn);
    return turn;
  }
}
