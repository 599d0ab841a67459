import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { openEmbeddedQueue } from "../../../src/server/queue/embedded-queue.js";
import type { Attempt, Entry, Outcome, Queue, QueueOptions } from "../../../src/server/queue/queue.js";
import { openRedisQueue } from "../../../src/server/queue/redis-queue.js";
import { eventually } from "./scratch.js";

export const DONE: Outcome = { kind: "done" };

/** `place` is a folder or a Redis URL. Unless the options expect it, a failure of the store fails the test. */
export async function openQueue(place: string, options: Partial<QueueOptions> = {}): Promise<Queue> {
  const errors: unknown[] = [];
  const open = place.startsWith("redis:") ? openRedisQueue : openEmbeddedQueue;
  const queue = await open(place, { leaseMs: 6_000, onError: (error) => errors.push(error), ...options });
  const close = queue.close.bind(queue);
  let closed: Promise<void> | undefined;
  queue.close = (graceMs) => (closed ??= close(graceMs));
  onTestFinished(async () => {
    await queue.close(0);
    expect(errors).toEqual([]);
  });
  return queue;
}

export function entry(id: string, key = id, group = "group"): Entry {
  return { id, key, group, job: id };
}

/** Starts to work, and lists the attempts as they begin. */
export function record(
  queue: Queue,
  concurrency = 1,
  handle: (attempt: Attempt) => Outcome | Promise<Outcome> = () => DONE,
): Attempt[] {
  const attempts: Attempt[] = [];
  queue.work(async (attempt) => {
    attempts.push(attempt);
    return handle(attempt);
  }, concurrency);
  return attempts;
}

export async function untilAborted(signal: AbortSignal): Promise<Outcome> {
  if (!signal.aborted) await once(signal, "abort");
  return { kind: "postpone", delayMs: 0 };
}

export function drained(queue: Queue): Promise<void> {
  return eventually(async () => expect(await queue.depth()).toEqual({ waiting: 0, delayed: 0, running: 0 }));
}
