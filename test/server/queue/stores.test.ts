import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Redis } from "ioredis";
import { open } from "lmdb";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { freePort } from "../../../bench/load/processes.mjs";
import { jobSchema } from "../../../src/github/job.js";
import { entryOf } from "../../../src/server/dispatcher.js";
import { EmbeddedStore } from "../../../src/server/queue/embedded-store.js";
import { REMEMBER_IDS_MS } from "../../../src/server/queue/queue.js";
import { RedisStore } from "../../../src/server/queue/redis-store.js";
import { drained, entry, openQueue, record } from "../support/queues.js";
import { startRedis } from "../support/redis.js";
import { eventually, scratchFolder } from "../support/scratch.js";

const FILL_QUEUE = fileURLToPath(new URL("../support/fill-queue.mjs", import.meta.url));

/** As format 1 stores a job that was begun once. Later releases must still take it up, so never change it. */
const STORED_JOB = {
  version: 1,
  id: "guid",
  installationId: 3,
  repository: { id: 5, owner: "acme", name: "shop" },
  headSha: "0123456789012345678901234567890123456789",
  target: { kind: "pull-request", number: 8 },
};
const STORED_ENTRY = { id: "guid", key: "5-pull-request-8", group: "3", job: STORED_JOB };
const STORED_LANE = { entry: STORED_ENTRY, addedAt: 1, turn: 4, attempts: 1, notBefore: 0, begun: [STORED_ENTRY] };

async function expectStoredJobToResume(place: string) {
  const attempts = record(await openQueue(place, { leaseMs: 300, onError() {} }));
  await eventually(() => expect(attempts[0]).toMatchObject({ number: 2, unfinished: [] }));
  expect(entryOf(jobSchema.parse(attempts[0].entry.job))).toEqual(STORED_ENTRY);
}

describe("the embedded store", () => {
  it("takes up a job of format 1", async () => {
    const folder = scratchFolder();
    const root = open({ path: folder, noSubdir: false });
    await root.openDB({ name: "meta", encoding: "json" }).put("format", 1);
    await root.openDB({ name: "lanes", encoding: "json" }).put(STORED_ENTRY.key, STORED_LANE);
    await root.openDB({ name: "line", encoding: "json" }).put([4, STORED_ENTRY.key], 0);
    await root.close();
    await expectStoredJobToResume(folder);
  });

  it("refuses an entry when its file cannot grow, lives on, and keeps all that it accepted", async () => {
    const folder = scratchFolder();
    const limited = ["-c", 'ulimit -f 1024 && exec "$@"', "sh", process.execPath, FILL_QUEUE, folder];
    const { status, stdout } = spawnSync("sh", limited, { encoding: "utf8", timeout: 60_000 });
    expect(status).toBe(0);
    const { accepted, ...rest } = JSON.parse(stdout);
    expect(accepted).toBeGreaterThan(0);
    expect(rest).toEqual({ refused: 3, health: "rejected" });
    expect((await (await openQueue(folder)).depth()).waiting).toBe(accepted);
  });

  it("refuses a folder of another format", async () => {
    const folder = scratchFolder();
    const root = open({ path: folder, noSubdir: false });
    await root.openDB({ name: "meta", encoding: "json" }).put("format", 2);
    await root.close();
    await expect(openQueue(folder)).rejects.toThrow("has format 2, and this version of nilbot reads format 1");
  });

  it("forgets an id only once GitHub can no longer redeliver it", async () => {
    const store = await EmbeddedStore.open(scratchFolder());
    onTestFinished(() => store.close());
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    await store.add(entry("old", "first"));
    vi.advanceTimersByTime(REMEMBER_IDS_MS);
    await store.add(entry("recent", "second"));
    vi.advanceTimersByTime(1);
    await store.forgetOldIds();
    await store.add(entry("old", "old-again"));
    await store.add(entry("recent", "recent-again"));
    expect([...store.line()].map(({ key }) => key)).toEqual(["first", "second", "old-again"]);
  });
});

describe("the Redis store", () => {
  function connect(url: string): Redis {
    const redis = new Redis(url);
    onTestFinished(() => redis.disconnect());
    return redis;
  }

  it("takes up a job of format 1", async (context) => {
    const { url } = await startRedis(context);
    await connect(url)
      .multi()
      .set("nilbot:format", 1)
      .hset("nilbot:lanes", STORED_ENTRY.key, JSON.stringify(STORED_LANE))
      .exec();
    await expectStoredJobToResume(url);
  });

  it("refuses a database of another format", async (context) => {
    const { url } = await startRedis(context);
    await connect(url).set("nilbot:format", 2);
    await expect(openQueue(url)).rejects.toThrow("the queue in Redis has format 2");
  });

  it("says why it cannot connect", async () => {
    await expect(openQueue(`redis://127.0.0.1:${await freePort()}`)).rejects.toThrow("ECONNREFUSED");
  });

  it("finds an entry whose receiver died between its two writes", async (context) => {
    const { url } = await startRedis(context);
    await (await RedisStore.open(connect(url))).put(entry("orphan"));
    const attempts = record(await openQueue(url, { leaseMs: 300, onError() {} }));
    await eventually(() => expect(attempts[0].entry.id).toBe("orphan"));
  });

  it("refuses entries while Redis is away, and has lost none when it is back", async (context) => {
    const redis = await startRedis(context);
    const queue = await openQueue(redis.url, { onError() {} });
    await queue.add(entry("before"));
    await redis.kill();
    await expect(queue.add(entry("during"))).rejects.toThrow();
    await expect(queue.depth()).rejects.toThrow();
    const attempts = record(queue);
    await redis.restart();
    await eventually(() => queue.add(entry("during")));
    await drained(queue);
    expect(attempts.map(({ entry }) => entry.id)).toEqual(["before", "during"]);
  });

  it("can be closed while Redis is away", async (context) => {
    const redis = await startRedis(context);
    const queue = await openQueue(redis.url, { onError() {} });
    record(queue);
    await queue.add(entry("a"));
    await drained(queue);
    await redis.kill();
    await expect(queue.close(0)).resolves.toBeUndefined();
  });
});
