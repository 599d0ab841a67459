/** All that stands behind the webhook handlers: the queue, the workers and the scan for missed webhooks. */
import { accessSync, constants, mkdirSync } from "node:fs";
import path from "node:path";
import type { Logger } from "pino";
import type { Probot } from "probot";
import type { Enqueue } from "../github/job.js";
import { checkApp } from "./app-check.js";
import { createProbot, meteredClient } from "./clients.js";
import { Dispatcher, entryOf } from "./dispatcher.js";
import { Metrics } from "./metrics.js";
import type { Depth, Queue } from "./queue/queue.js";
import { Redeliverer } from "./redelivery.js";
import { openRunner, type Runner } from "./runner.js";
import { blame, type Settings } from "./settings.js";

export interface Backend {
  /** Its clients neither retry nor throttle, and honour the proxy settings. */
  readonly probot: Probot;
  readonly metrics: Metrics;
  readonly enqueue: Enqueue;
  readonly depth: () => Promise<Depth>;
  /** Begins to run jobs, and to ask for missed webhooks. */
  start(): Promise<void>;
  /** Gives running jobs time to end. The others stay in the queue. */
  stop(): Promise<void>;
}

/** Jobs can be stored once it resolves. Where it rejects, nothing is left running. */
export async function openBackend(settings: Settings, log: Logger): Promise<Backend> {
  const probot = await createProbot(settings, log);
  await checkApp(await probot.auth(), (warning) => log.warn(warning));
  const queue = await openQueue(settings, log);
  const depth = (): Promise<Depth> => queue.depth();
  const metrics = new Metrics(depth);
  const enqueue: Enqueue = (job) => queue.add(entryOf(job));
  let runner: Runner | undefined;
  try {
    if (settings.role !== "receiver") {
      prepareDataDir(settings.dataDir);
      runner = await openRunner({ settings, probot, metrics, enqueue, log });
    }
  } catch (error) {
    await queue.close(0);
    throw error;
  }
  const stopping = new AbortController();
  return {
    probot,
    metrics,
    enqueue,
    depth,
    async start() {
      if (settings.role !== "worker") {
        const app = await meteredClient(probot, metrics);
        void new Redeliverer(app, () => metrics.redeliveries.inc(), log).watch(queue, stopping.signal);
      }
      if (!runner) return;
      await runner.started;
      const dispatcher = new Dispatcher(runner, metrics, log);
      queue.work((attempt) => dispatcher.handle(attempt), settings.concurrency);
    },
    async stop() {
      stopping.abort();
      await queue.close(settings.drainSeconds * 1000);
      await runner?.close();
    },
  };
}

/** Each store's library is loaded only where it is used. */
async function openQueue({ redisUrl, dataDir }: Settings, log: Logger): Promise<Queue> {
  const options = { onError: (err: unknown) => log.error({ err }, "the queue's store failed") };
  if (redisUrl) {
    const { openRedisQueue } = await import("./queue/redis-queue.js");
    return openRedisQueue(redisUrl, options).catch(blame("NILBOT_REDIS_URL"));
  }
  prepareDataDir(dataDir);
  const { openEmbeddedQueue } = await import("./queue/embedded-queue.js");
  return openEmbeddedQueue(path.join(dataDir, "queue"), options).catch(blame("NILBOT_DATA_DIR"));
}

function prepareDataDir(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    blame("NILBOT_DATA_DIR")(error);
  }
}
