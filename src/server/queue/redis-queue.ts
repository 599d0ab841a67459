import { Queue as BullQueue, DelayedError, type Job, Worker } from "bullmq";
import { Redis } from "ioredis";
import { Attempts } from "./attempts.js";
import type { Lane } from "./lane.js";
import type { Depth, Entry, Handler, Queue, QueueOptions } from "./queue.js";
import { KEY_PREFIX, RedisStore } from "./redis-store.js";

const QUEUE_NAME = "reviews";
const DEFAULT_LEASE_MS = 15_000;
/** Well inside the time after which a webhook would count as delivered without its job being stored. */
const COMMAND_TIMEOUT_MS = 3_000;
const STORE_RETRY_MS = 2_000;

/** BullMQ cannot replace a waiting job, so its job only names a lane, which holds the newest entry. */
interface Ticket {
  readonly key: string;
}

export async function openRedisQueue(url: string, options: QueueOptions): Promise<Queue> {
  // While Redis is away, fail at once: GitHub then records the delivery as failed, and it is asked for again.
  const redis = new Redis(url, { lazyConnect: true, enableOfflineQueue: false, commandTimeout: COMMAND_TIMEOUT_MS });
  let cause: Error | undefined;
  const noteCause = (error: Error): void => {
    cause = error;
  };
  redis.on("error", noteCause);
  try {
    await redis.connect();
    const store = await RedisStore.open(redis);
    redis.off("error", noteCause).on("error", options.onError);
    return new RedisQueue(url, redis, store, options);
  } catch (error) {
    redis.disconnect();
    throw cause ?? error;
  }
}

class RedisQueue implements Queue {
  readonly #url: string;
  readonly #redis: Redis;
  readonly #store: RedisStore;
  readonly #tickets: BullQueue<Ticket>;
  readonly #attempts: Attempts;
  readonly #leaseMs: number;
  readonly #onError: (error: unknown) => void;
  #worker: { bull: Worker<Ticket>; connection: Redis; sweep: NodeJS.Timeout } | undefined;
  #closing = false;

  constructor(url: string, redis: Redis, store: RedisStore, { leaseMs = DEFAULT_LEASE_MS, onError }: QueueOptions) {
    this.#url = url;
    this.#redis = redis;
    this.#store = store;
    this.#tickets = new BullQueue<Ticket>(QUEUE_NAME, { connection: redis, prefix: KEY_PREFIX });
    // These are the connection's errors again, which are reported already.
    this.#tickets.on("error", () => {});
    this.#attempts = new Attempts(store, onError);
    this.#leaseMs = leaseMs;
    this.#onError = onError;
  }

  /** The id is marked only once its lane is stored. Should the ticket then fail, the sweep issues one. */
  async add(entry: Entry): Promise<void> {
    const lane = await this.#store.put(entry);
    if (!lane) return;
    const ticket = this.#issueTicket(lane, { replace: true, keepLastIfActive: true });
    await Promise.all([ticket, this.#store.markSeen(entry.id)]);
  }

  work(handler: Handler, concurrency: number): void {
    const connection = new Redis(this.#url, { maxRetriesPerRequest: null });
    // Redis takes only whole milliseconds.
    const beatMs = Math.ceil(this.#leaseMs / 3);
    const bull = new Worker<Ticket>(QUEUE_NAME, (ticket, token) => this.#redeem(ticket, token, handler), {
      connection,
      prefix: KEY_PREFIX,
      concurrency,
      lockDuration: this.#leaseMs,
      lockRenewTime: beatMs,
      stalledInterval: beatMs,
      // The lane counts the attempts, and the handler decides when to give up.
      maxStalledCount: Number.MAX_SAFE_INTEGER,
    });
    bull.on("error", this.#onError);
    bull.on("lockRenewalFailed", (ids) => {
      for (const id of ids) this.#interrupt(id).catch(this.#onError);
    });
    const sweep = setInterval(() => this.#sweep().catch(this.#onError), this.#leaseMs * 4);
    this.#worker = { bull, connection, sweep };
  }

  async depth(): Promise<Depth> {
    const counts = await this.#tickets.getJobCounts("waiting", "prioritized", "delayed", "active");
    const { waiting = 0, prioritized = 0, delayed = 0, active = 0 } = counts;
    return { waiting: waiting + prioritized, delayed, running: active };
  }

  claim(task: string, periodMs: number): Promise<boolean> {
    return this.#store.claim(task, periodMs);
  }

  async close(graceMs: number): Promise<void> {
    this.#closing = true;
    if (this.#worker) {
      const { bull, connection, sweep } = this.#worker;
      clearInterval(sweep);
      // An orderly close would wait for a Redis that is away.
      const closed = bull.close(this.#redis.status !== "ready");
      await Promise.all([closed, this.#attempts.drain(graceMs)]);
      connection.disconnect();
    }
    await this.#tickets.close();
    this.#redis.disconnect();
  }

  /** A lane has one ticket at a time, which is what keeps its entries from running side by side. */
  async #issueTicket(lane: Lane, whereOneExists: { replace?: true; keepLastIfActive?: true }): Promise<void> {
    const { key } = lane.entry;
    await this.#tickets.add(
      "review",
      { key },
      {
        priority: lane.turn,
        delay: Math.max(0, lane.notBefore - Date.now()),
        deduplication: { id: key, ...whereOneExists },
        removeOnComplete: true,
        removeOnFail: true,
      },
    );
  }

  async #redeem(ticket: Job<Ticket>, token: string | undefined, handler: Handler): Promise<void> {
    const again = await this.#attempt(ticket, handler);
    if (again === undefined) return;
    await ticket.moveToDelayed(again, token);
    throw new DelayedError();
  }

  /** Resolves to the time at which the lane is due again, if it is. */
  async #attempt(ticket: Job<Ticket>, handler: Handler): Promise<number | undefined> {
    const { key } = ticket.data;
    if (this.#closing) return Date.now();
    // After an outage, a ticket can come back to the process that is still winding up its attempt.
    if (this.#attempts.keys().has(key)) return Date.now() + STORE_RETRY_MS;
    try {
      const lane = await this.#attempts.run(key, handler);
      if (lane && lane.turn !== ticket.priority) await ticket.changePriority({ priority: lane.turn });
      return lane && Math.max(lane.notBefore, Date.now());
    } catch (error) {
      this.#onError(error);
      return Date.now() + STORE_RETRY_MS;
    }
  }

  async #interrupt(ticketId: string): Promise<void> {
    const ticket = await this.#tickets.getJob(ticketId);
    if (ticket) this.#attempts.interrupt(ticket.data.key);
  }

  /**
   * Gives a ticket to each lane that has none, as after a crash between the two writes of `add`, and wakes a ticket
   * that was put to sleep just as a new entry arrived.
   */
  async #sweep(): Promise<void> {
    if (!(await this.#store.claim("sweep", this.#leaseMs * 3))) return;
    for await (const lane of this.#store.lanes()) {
      await this.#issueTicket(lane, lane.notBefore === 0 ? { replace: true } : {});
    }
  }
}
