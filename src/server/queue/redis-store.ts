import type { Redis } from "ioredis";
import { checkFormat, type Lane, type LaneChange, type LaneStore, QUEUE_FORMAT, withEntry, withTurn } from "./lane.js";
import { type Entry, REMEMBER_IDS_MS } from "./queue.js";

export const KEY_PREFIX = "nilbot";
export const FORMAT_KEY = `${KEY_PREFIX}:format`;
const LANES = `${KEY_PREFIX}:lanes`;
const SEEN = `${KEY_PREFIX}:seen:`;
/** The last turn given to each group, and under "" the highest that has run. */
const TURNS = `${KEY_PREFIX}:turns`;

/** Turns are BullMQ priorities, which end here. They start anew whenever the queue is empty. */
const LAST_TURN = 2 ** 21 - 1;

const TAKE_TURN = `
  local turns = redis.call("HMGET", KEYS[1], "", ARGV[1])
  local turn = math.min(math.max(turns[1] or 0, turns[2] or 0) + 1, ${LAST_TURN})
  redis.call("HSET", KEYS[1], ARGV[1], turn)
  return turn`;

/** Replaces a lane if it is still as it was read; "" stands for none. */
const SWAP_LANE = `
  local key, before, after, ranTurn = unpack(ARGV)
  if (redis.call("HGET", KEYS[1], key) or "") ~= before then return 0 end
  if after == "" then redis.call("HDEL", KEYS[1], key) else redis.call("HSET", KEYS[1], key, after) end
  if redis.call("EXISTS", KEYS[1]) == 0 then
    redis.call("DEL", KEYS[2])
  elseif tonumber(ranTurn) > tonumber(redis.call("HGET", KEYS[2], "") or 0) then
    redis.call("HSET", KEYS[2], "", ranTurn)
  end
  return 1`;

/** What the Redis queue keeps beside BullMQ's own keys. */
export class RedisStore implements LaneStore {
  readonly #redis: Redis;

  static async open(redis: Redis): Promise<RedisStore> {
    await redis.setnx(FORMAT_KEY, QUEUE_FORMAT);
    checkFormat(await redis.get(FORMAT_KEY), "Redis");
    return new RedisStore(redis);
  }

  private constructor(redis: Redis) {
    this.#redis = redis;
  }

  async read(key: string): Promise<Lane | undefined> {
    return parseLane(await this.#redis.hget(LANES, key));
  }

  update(key: string, change: LaneChange): Promise<Lane | undefined> {
    return this.#swap(key, change, (lane) => lane?.turn ?? 0);
  }

  async rejoin({ entry }: Lane): Promise<Lane | undefined> {
    const turn = await this.#takeTurn(entry.group);
    const change: LaneChange = (lane) => lane && withTurn(lane, turn);
    return this.#swap(entry.key, change, () => 0);
  }

  /** Resolves to undefined where the entry's id was seen before. A webhook waits for each of these round trips. */
  async put(entry: Entry): Promise<Lane | undefined> {
    const [seen, stored] = await Promise.all([this.#redis.exists(SEEN + entry.id), this.#redis.hget(LANES, entry.key)]);
    if (seen) return undefined;
    const turn = parseLane(stored)?.turn ?? (await this.#takeTurn(entry.group));
    const change: LaneChange = (lane) => withEntry(lane, entry, turn, Date.now());
    return this.#swap(entry.key, change, () => 0, stored);
  }

  async *lanes(): AsyncIterable<Lane> {
    for await (const fields of this.#redis.hscanStream(LANES) as AsyncIterable<string[]>) {
      yield* fields.flatMap((text, index) => (index % 2 === 1 ? (parseLane(text) ?? []) : []));
    }
  }

  async markSeen(id: string): Promise<void> {
    await this.#redis.set(SEEN + id, "", "PX", REMEMBER_IDS_MS);
  }

  async claim(task: string, periodMs: number): Promise<boolean> {
    return (await this.#redis.set(`${KEY_PREFIX}:task:${task}`, "", "PX", periodMs, "NX")) === "OK";
  }

  async #takeTurn(group: string): Promise<number> {
    return Number(await this.#redis.eval(TAKE_TURN, 1, TURNS, group));
  }

  /** `known` is the lane's text, where the caller has just read it. */
  async #swap(
    key: string,
    change: LaneChange,
    ranTurn: (lane: Lane | undefined) => number,
    known?: string | null,
  ): Promise<Lane | undefined> {
    const before = known === undefined ? await this.#redis.hget(LANES, key) : known;
    const lane = change(parseLane(before));
    const after = lane ? JSON.stringify(lane) : "";
    const swapped = await this.#redis.eval(SWAP_LANE, 2, LANES, TURNS, key, before ?? "", after, ranTurn(lane));
    return swapped ? lane : this.#swap(key, change, ranTurn);
  }
}

function parseLane(text: string | null): Lane | undefined {
  return text === null ? undefined : (JSON.parse(text) as Lane);
}
