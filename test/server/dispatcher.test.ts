import { once } from "node:events";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { JobFailure } from "../../src/github/job.js";
import { Dispatcher, entryOf, MAX_ATTEMPTS } from "../../src/server/dispatcher.js";
import { Interrupted, Replaced } from "../../src/server/queue/queue.js";
import { idleMetrics, recordingLog } from "./support/app.js";

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const DONE = { kind: "done" };
const badGateway = () => new JobFailure("GitHub answered 502.", { kind: "retry" });
const rateLimit = (ms) => new JobFailure("The rate limit is used up.", { kind: "wait", notBefore: Date.now() + ms });

function job(id = "delivery", installationId = 1) {
  const repository = { id: 5, owner: "acme", name: "shop" };
  const target = { kind: "pull-request", number: 1 };
  return { version: 1, id, installationId, repository, headSha: "a".repeat(40), target };
}

function setUp(failure?: Error) {
  const runner = {
    run: vi.fn(async () => (failure ? Promise.reject(failure) : { outcome: "reviewed", rules: ["typed-nil"] })),
    abandon: vi.fn(async () => {}),
  };
  const metrics = idleMetrics();
  const dispatcher = new Dispatcher(runner, metrics, recordingLog().log);
  const { signal } = new AbortController();
  const handle = (attempt = {}) =>
    dispatcher.handle({ entry: entryOf(job()), number: 1, addedAt: Date.now(), unfinished: [], signal, ...attempt });
  const abandoned = () => runner.abandon.mock.calls.map(([{ id }, why]) => ({ id, ...why }));
  return { runner, metrics, handle, abandoned };
}

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date", "setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

describe("the dispatcher", () => {
  it("runs a job and counts its findings by rule", async () => {
    const { handle, metrics, abandoned } = setUp();
    expect(await handle()).toEqual(DONE);
    expect(abandoned()).toEqual([]);
    expect(await metrics.registry.metrics()).toContain('nilbot_findings_total{rule="typed-nil"} 1');
  });

  it("backs off further with each attempt, and ends in a check run that says what failed", async () => {
    const { handle, abandoned } = setUp(badGateway());
    const delays = [];
    for (let number = 1; number < MAX_ATTEMPTS; number++) delays.push((await handle({ number })).delayMs);
    expect(delays).toEqual(delays.toSorted((a, b) => a - b));
    expect(delays.reduce((sum, delay) => sum + delay)).toBeGreaterThan(30 * MINUTE);
    expect(abandoned()).toEqual([]);
    expect(await handle({ number: MAX_ATTEMPTS })).toEqual(DONE);
    expect(abandoned()).toEqual([{ id: "delivery", kind: "failed", message: "GitHub answered 502." }]);
  });

  it("retries no sooner than the failure asks", async () => {
    const { handle } = setUp(new JobFailure("503", { kind: "retry", notBefore: Date.now() + MINUTE }));
    expect(await handle()).toEqual({ kind: "retry", delayMs: MINUTE });
  });

  it("waits out a rate limit with all jobs of that installation and no other, using up no attempt", async () => {
    const { handle, runner } = setUp();
    runner.run.mockRejectedValueOnce(rateLimit(10 * MINUTE));
    expect(await handle({ number: MAX_ATTEMPTS })).toEqual({ kind: "postpone", delayMs: 10 * MINUTE });
    vi.advanceTimersByTime(MINUTE);
    expect(await handle({ entry: entryOf(job("same")) })).toEqual({ kind: "postpone", delayMs: 9 * MINUTE });
    expect(await handle({ entry: entryOf(job("other", 2)) })).toEqual(DONE);
    vi.advanceTimersByTime(9 * MINUTE);
    expect(await handle({ entry: entryOf(job("same")) })).toEqual(DONE);
  });

  it("keeps to the later of two rate limits that running jobs meet", async () => {
    const { handle, runner } = setUp();
    runner.run.mockRejectedValueOnce(rateLimit(10 * MINUTE)).mockRejectedValueOnce(rateLimit(MINUTE));
    await Promise.all([handle(), handle()]);
    expect(await handle()).toEqual({ kind: "postpone", delayMs: 10 * MINUTE });
  });

  it("counts rate limits as attempts once a job is a day old", async () => {
    const { handle } = setUp(rateLimit(MINUTE));
    expect(await handle({ addedAt: Date.now() - 2 * DAY })).toEqual({ kind: "retry", delayMs: MINUTE });
  });

  it("gives up at once where trying again cannot help", async () => {
    const { handle, abandoned } = setUp(new JobFailure("Too large.", { kind: "give-up" }));
    expect(await handle()).toEqual(DONE);
    expect(abandoned()).toMatchObject([{ message: "Too large." }]);
  });

  it("tries a fault of its own three times, and keeps its text out of the check run", async () => {
    const { handle, abandoned } = setUp(new TypeError("cannot read secretName"));
    expect((await handle({ number: 2 })).kind).toBe("retry");
    expect(await handle({ number: 3 })).toEqual(DONE);
    expect(abandoned()).toMatchObject([{ message: "nilbot had an internal error. Its log has it under delivery." }]);
  });

  it("outlasts a full disk like an outage, and names no path in the check run", async () => {
    const { handle, abandoned } = setUp(Object.assign(new Error("/data/cache"), { code: "ENOSPC", syscall: "write" }));
    expect((await handle({ number: MAX_ATTEMPTS - 1 })).kind).toBe("retry");
    await handle({ number: MAX_ATTEMPTS });
    expect(abandoned()).toMatchObject([{ message: "nilbot's server cannot use its disk: write failed with ENOSPC." }]);
  });

  it("keeps a failed job for a day while its check run cannot be completed", async () => {
    const { handle, runner } = setUp(badGateway());
    runner.abandon.mockRejectedValue(badGateway());
    expect((await handle({ number: 50 })).kind).toBe("retry");
    expect(await handle({ number: 50, addedAt: Date.now() - 2 * DAY })).toEqual(DONE);
  });

  it("does not drop a job at once where even its check run is refused for good", async () => {
    const { handle, runner } = setUp(new JobFailure("403", { kind: "give-up" }));
    runner.abandon.mockRejectedValue(new JobFailure("403", { kind: "give-up" }));
    expect((await handle({ number: MAX_ATTEMPTS - 1 })).kind).toBe("retry");
    expect(await handle({ number: MAX_ATTEMPTS })).toEqual(DONE);
  });

  it("keeps the backlog of an installation from replacing or delaying its live jobs", () => {
    const backlog = entryOf({ ...job(), target: { ...job().target, isOlderThanApp: true } });
    expect(backlog.key).not.toBe(entryOf(job()).key);
    expect(backlog.group).not.toBe(entryOf(job()).group);
  });

  it("stops starting a job that has ended the process each time", async () => {
    const { handle, runner, abandoned } = setUp();
    expect(await handle({ number: MAX_ATTEMPTS + 2 })).toEqual(DONE);
    expect(runner.run).not.toHaveBeenCalled();
    expect(abandoned()).toMatchObject([{ message: expect.stringContaining("never came to an end") }]);
  });

  it("ends an attempt that hangs", async () => {
    const { handle, runner, abandoned } = setUp();
    runner.run.mockImplementation((_, signal) => once(signal, "abort").then(() => signal.throwIfAborted()));
    const outcome = handle();
    await vi.advanceTimersByTimeAsync(DAY);
    expect(await outcome).toEqual(DONE);
    expect(abandoned()).toMatchObject([{ message: expect.stringContaining("did not end") }]);
  });

  it.each([new Replaced(), new Interrupted()])("hands a job back to the queue when it is $name", async (reason) => {
    const { handle, abandoned } = setUp(reason);
    expect(await handle({ signal: AbortSignal.abort(reason) })).toEqual({ kind: "postpone", delayMs: 0 });
    expect(abandoned()).toEqual([]);
  });

  it("completes the check runs of replaced jobs before it runs their successor", async () => {
    const { handle, runner, abandoned } = setUp();
    runner.abandon.mockRejectedValueOnce(badGateway());
    expect((await handle({ unfinished: [job("old")] })).kind).toBe("retry");
    expect(runner.run).not.toHaveBeenCalled();
    expect(await handle({ unfinished: [job("old")] })).toEqual(DONE);
    expect(abandoned().at(-1)).toEqual({ id: "old", kind: "superseded" });
  });

  it("reviews all the same where a replaced job's check run is gone", async () => {
    const { handle, runner } = setUp();
    runner.abandon.mockRejectedValue(new JobFailure("404", { kind: "give-up" }));
    expect(await handle({ unfinished: [job("old")] })).toEqual(DONE);
    expect(runner.run).toHaveBeenCalledOnce();
  });

  it("leaves a job of a later version for a worker that can read it", async () => {
    const { handle, runner } = setUp();
    expect((await handle({ entry: entryOf({ ...job(), version: 99 }) })).kind).toBe("postpone");
    expect(runner.run).not.toHaveBeenCalled();
  });
});
