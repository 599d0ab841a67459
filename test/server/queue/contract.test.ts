import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { Interrupted, Replaced } from "../../../src/server/queue/queue.js";
import { DONE, drained, entry, openQueue, record, untilAborted } from "../support/queues.js";
import { startRedis } from "../support/redis.js";
import { eventually, scratchFolder } from "../support/scratch.js";

const DOOMED_WORKER = fileURLToPath(new URL("../support/doomed-worker.mjs", import.meta.url));
const HOUR = 3_600_000;

describe.for(["embedded", "redis"])("the %s queue", (kind) => {
  const test = it.extend<{ place: string }>({
    place: async ({ skip }, use) => use(kind === "redis" ? (await startRedis({ skip })).url : scratchFolder()),
  });

  test("keeps an entry across a restart, and hands it over as it was added", async ({ place }) => {
    const first = await openQueue(place);
    await first.add({ ...entry("a"), job: { name: "注文", list: [1, null] } });
    await first.close(0);
    const queue = await openQueue(place);
    expect(await queue.depth()).toEqual({ waiting: 1, delayed: 0, running: 0 });
    const attempts = record(queue);
    await drained(queue);
    expect(attempts).toMatchObject([{ number: 1, unfinished: [], entry: { job: { name: "注文", list: [1, null] } } }]);
  });

  test("ignores an id that it has seen, even after its job has ended", async ({ place }) => {
    const queue = await openQueue(place);
    await Promise.all([1, 2, 3].map(() => queue.add(entry("a"))));
    const attempts = record(queue);
    await drained(queue);
    await queue.add(entry("a"));
    await queue.add(entry("b"));
    await drained(queue);
    expect(ids(attempts)).toEqual(["a", "b"]);
  });

  test("replaces a waiting entry with a newer one of its key", async ({ place }) => {
    const queue = await openQueue(place);
    for (const id of ["old", "newer", "newest"]) await queue.add(entry(id, "pull"));
    const attempts = record(queue);
    await drained(queue);
    expect(attempts).toMatchObject([{ entry: { id: "newest" }, unfinished: [] }]);
  });

  test("aborts a running entry for one that another process adds, and starts that only afterwards", async ({
    place,
  }) => {
    const [queue, receiver] = [await openQueue(place), await openQueue(place)];
    const events = [];
    const attempts = record(queue, 4, async ({ entry, signal }) => {
      events.push(`${entry.id} starts`);
      if (entry.id === "new") return DONE;
      await untilAborted(signal);
      await sleep(300);
      events.push("old ends");
      return { kind: "postpone", delayMs: 0 };
    });
    await receiver.add(entry("old", "pull"));
    await eventually(() => expect(events).toHaveLength(1));
    await receiver.add(entry("new", "pull"));
    await drained(queue);
    expect(events).toEqual(["old starts", "old ends", "new starts"]);
    expect(attempts[0].signal.reason).toBeInstanceOf(Replaced);
    expect(attempts[1]).toMatchObject({ number: 1, unfinished: ["old"] });
  });

  test("runs a replacement without waiting out its predecessor's delay", async ({ place }) => {
    const queue = await openQueue(place);
    const attempts = record(queue, 1, ({ entry }) => (entry.id === "old" ? { kind: "retry", delayMs: HOUR } : DONE));
    await queue.add(entry("old", "pull"));
    await eventually(async () => expect((await queue.depth()).delayed).toBe(1));
    await queue.add(entry("new", "pull"));
    await drained(queue);
    expect(attempts[1]).toMatchObject({ entry: { id: "new" }, unfinished: ["old"] });
  });

  test("counts a retry as an attempt but not a postponement, and starts neither early", async ({ place }) => {
    const queue = await openQueue(place);
    const outcomes = [{ kind: "retry", delayMs: 300 }, { kind: "postpone", delayMs: 300 }, DONE];
    const starts = [];
    const attempts = record(queue, 1, () => outcomes[starts.push(Date.now()) - 1]);
    await queue.add(entry("a"));
    await drained(queue);
    expect(attempts.map(({ number }) => number)).toEqual([1, 2, 2]);
    expect(Math.min(starts[1] - starts[0], starts[2] - starts[1])).toBeGreaterThanOrEqual(300);
  });

  test("holds no worker for an entry that waits", async ({ place }) => {
    const queue = await openQueue(place);
    await queue.add(entry("limited"));
    await queue.add(entry("other"));
    const attempts = record(queue, 1, ({ entry }) =>
      entry.id === "other" ? DONE : { kind: "postpone", delayMs: HOUR },
    );
    await eventually(async () => expect(await queue.depth()).toEqual({ waiting: 0, delayed: 1, running: 0 }));
    expect(ids(attempts)).toEqual(["limited", "other"]);
  });

  test("runs as many entries at once as it is told to", async ({ place }) => {
    const queue = await openQueue(place);
    for (const id of "abcde") await queue.add(entry(id));
    const attempts = record(queue, 3, ({ signal }) => untilAborted(signal));
    await eventually(() => expect(attempts).toHaveLength(3));
    await sleep(300);
    expect(await queue.depth()).toEqual({ waiting: 2, delayed: 0, running: 3 });
  });

  test("lets a quiet group go before most of a busy one's backlog", async ({ place }) => {
    const queue = await openQueue(place);
    for (let n = 0; n < 20; n++) await queue.add(entry(`busy${n}`, `busy${n}`, "busy"));
    const attempts = record(queue, 1, async ({ entry: { id } }) => {
      if (id === "busy5") await queue.add(entry("quiet", "quiet", "quiet"));
      return DONE;
    });
    await drained(queue);
    expect(ids(attempts).slice(6, 8)).toContain("quiet");
    expect(attempts).toHaveLength(21);
  });

  test("does not let a backlog that waited out a rate limit starve the others", async ({ place }) => {
    const queue = await openQueue(place);
    for (let n = 0; n < 20; n++) await queue.add(entry(`busy${n}`, `busy${n}`, "busy"));
    const limited = new Set();
    const finished = [];
    record(queue, 1, async ({ entry: { id } }) => {
      if (id !== "quiet" && !limited.has(id)) {
        limited.add(id);
        return { kind: "postpone", delayMs: 1 };
      }
      if (finished.push(id) === 1) await queue.add(entry("quiet", "quiet", "quiet"));
      return DONE;
    });
    await drained(queue);
    expect(finished.slice(0, 4)).toContain("quiet");
  });

  test("runs each entry once where two processes work", async ({ place }) => {
    const queues = [await openQueue(place), await openQueue(place)];
    const attempts = queues.map((queue) => record(queue, 3, () => sleep(5, DONE)));
    const added = Array.from({ length: 40 }, (_, n) => `e${n}`);
    await Promise.all(added.map((id, n) => queues[n % 2].add(entry(id, id, `g${n % 3}`))));
    await drained(queues[0]);
    expect(ids(attempts.flat()).sort()).toEqual(added.sort());
  });

  test("lets a running entry end when it closes, and starts no other", async ({ place }) => {
    const queue = await openQueue(place);
    for (const id of "ab") await queue.add(entry(id));
    let closed: Promise<void>;
    const attempts = record(queue, 1, () => {
      closed = queue.close(HOUR);
      return sleep(200, DONE);
    });
    await eventually(() => expect(closed).toBeDefined());
    await closed;
    expect(attempts.map(({ signal }) => signal.aborted)).toEqual([false]);
    const next = await openQueue(place);
    const later = record(next);
    await drained(next);
    expect(ids(later)).toEqual(["b"]);
  });

  test("interrupts what outlasts the grace, and keeps it for the next process", async ({ place }) => {
    const queue = await openQueue(place);
    await queue.add(entry("a"));
    const attempts = record(queue, 1, ({ signal }) => untilAborted(signal));
    await eventually(() => expect(attempts).toHaveLength(1));
    await queue.close(10);
    expect(attempts[0].signal.reason).toBeInstanceOf(Interrupted);
    const next = await openQueue(place);
    const later = record(next);
    await drained(next);
    expect(later).toMatchObject([{ entry: { id: "a" }, number: 1 }]);
  });

  test("resumes the entry of a process that was killed, as a second attempt", async ({ place }) => {
    const queue = await openQueue(place);
    await queue.add(entry("a"));
    const doomed = spawn(process.execPath, [DOOMED_WORKER, place, "1000"], { stdio: ["ignore", "pipe", "inherit"] });
    onTestFinished(() => void doomed.kill("SIGKILL"));
    await once(doomed.stdout, "data");
    doomed.kill("SIGKILL");
    const attempts = record(queue);
    await drained(queue);
    expect(attempts).toMatchObject([{ entry: { id: "a" }, number: 2 }]);
  });

  test("grants a periodic task to one process in each period", async ({ place }) => {
    const [first, second] = [await openQueue(place), await openQueue(place)];
    const granted = await Promise.all([first.claim("scan", HOUR), second.claim("scan", HOUR)]);
    expect(granted.sort()).toEqual([false, true]);
    expect(await first.claim("brief", 20)).toBe(true);
    await eventually(async () => expect(await second.claim("brief", 20)).toBe(true));
  });
});

function ids(attempts) {
  return attempts.map(({ entry }) => entry.id);
}
