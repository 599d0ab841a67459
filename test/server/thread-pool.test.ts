import { describe, expect, it, onTestFinished } from "vitest";
import { ThreadPool } from "../../src/server/thread-pool.js";
import { eventually } from "./support/scratch.js";

const WORKER = new URL("./support/busy-worker.mjs", import.meta.url);
const { signal } = new AbortController();

function openPool(limits = {}) {
  const pool = new ThreadPool(WORKER, { threads: 1, seconds: 60, megabytes: 64, ...limits }, () => {});
  onTestFinished(() => pool.close());
  return pool;
}

describe("the thread pool", () => {
  it("keeps a thread's state between tasks and after an error, and gives it no environment", async () => {
    const pool = openPool();
    await expect(pool.run({ act: "throw" }, signal)).rejects.toThrow("a fault");
    expect(await pool.run({}, signal)).toEqual({ calls: 2, env: [] });
  });

  it("has loaded the worker in every thread before the first task", async () => {
    const pool = openPool({ threads: 2 });
    await pool.started;
    const arrived = new Int32Array(new SharedArrayBuffer(4));
    expect(await Promise.all([1, 2].map(() => pool.run({ act: "meet", arrived }, signal)))).toEqual([true, true]);
  });

  it("starts although its worker cannot be loaded, and says why", async () => {
    const errors: unknown[] = [];
    const limits = { threads: 1, seconds: 60, megabytes: 64 };
    const pool = new ThreadPool(new URL("./absent.mjs", WORKER), limits, (error) => errors.push(error));
    onTestFinished(() => pool.close());
    await pool.started;
    expect(errors[0]).toMatchObject({ message: expect.stringContaining("absent.mjs") });
  });

  it("ends a task that takes too long, without charging the wait to the next one", async () => {
    const pool = openPool({ seconds: 2 });
    const [endless, next] = [pool.run({ act: "spin" }, signal), pool.run({}, signal)];
    await expect(endless).rejects.toMatchObject({
      message: expect.stringMatching(/longer than 2 s.*NILBOT_ANALYSIS_SECONDS/),
      recovery: { kind: "give-up" },
    });
    expect(await next).toMatchObject({ calls: 1 });
  });

  it("ends a task that needs too much memory, and goes on", async () => {
    const pool = openPool();
    await expect(pool.run({ act: "hoard" }, signal)).rejects.toThrow(/more than 64 MB.*NILBOT_ANALYSIS_MB/);
    expect(await pool.run({}, signal)).toMatchObject({ calls: 1 });
  });

  it("drops a running and a waiting task for the caller's reason, and loses no thread", async () => {
    const pool = openPool();
    const cancel = new AbortController();
    const started = new Int32Array(new SharedArrayBuffer(4));
    const tasks = Promise.allSettled([1, 2].map(() => pool.run({ act: "spin", started }, cancel.signal)));
    await eventually(() => expect(started[0]).toBe(1));
    cancel.abort("replaced");
    expect((await tasks).map(({ reason }) => reason)).toEqual(["replaced", "replaced"]);
    expect(await pool.run({}, signal)).toMatchObject({ calls: 1 });
  });
});
