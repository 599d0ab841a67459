import { expect, onTestFinished, test, vi } from "vitest";
import { DONE, entry, openQueue } from "../support/queues.js";
import { scratchFolder } from "../support/scratch.js";

test("the embedded queue starts a stored entry as soon as it has the lease, without a poll", async () => {
  const queue = await openQueue(scratchFolder());
  await queue.add(entry("a"));
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  await new Promise(setImmediate);
  const started = await new Promise((resolve) => {
    queue.work(async ({ entry }) => {
      resolve(entry.id);
      return DONE;
    }, 1);
  });
  expect(started).toBe("a");
});
