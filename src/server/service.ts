import { once } from "node:events";
import { accessSync, constants, mkdirSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import type { Logger } from "pino";
import type { Enqueue } from "../github/job.js";
import { checkApp } from "./app-check.js";
import { createProbot, meteredClient } from "./clients.js";
import { Dispatcher, entryOf } from "./dispatcher.js";
import { closeHttpServer, createHttpServer } from "./http.js";
import { Metrics } from "./metrics.js";
import type { Queue } from "./queue/queue.js";
import { Redeliverer } from "./redelivery.js";
import { openRunner, type Runner } from "./runner.js";
import { type Settings, SettingsError } from "./settings.js";
import { webhookRoute } from "./webhooks.js";

export interface Service {
  readonly port: number;
  /** Takes no more webhooks and gives running jobs time to end. The others stay in the queue. */
  stop(): Promise<void>;
}

/** Resolves once the service listens and works. Where it cannot, nothing is left running. */
export async function startService(settings: Settings, log: Logger): Promise<Service> {
  const probot = await createProbot(settings, log);
  await checkApp(await probot.auth(), (warning) => log.warn(warning));
  const queue = await openQueue(settings, log);
  const metrics = new Metrics(() => queue.depth());
  const enqueue: Enqueue = (job) => queue.add(entryOf(job));
  const webhooks = settings.role === "worker" ? undefined : await webhookRoute(probot, enqueue, log);
  const onError = (err: unknown): void => log.error({ err }, "a request failed");
  const server = createHttpServer({ webhooks, depth: () => queue.depth(), metrics, onError });

  let runner: Runner | undefined;
  try {
    if (settings.role !== "receiver") {
      prepareDataDir(settings.dataDir);
      runner = await openRunner({ settings, probot, metrics, enqueue, log });
    }
    await listen(server, settings);
  } catch (error) {
    await Promise.all([queue.close(0), runner?.close()]);
    throw error;
  }
  const stopping = new AbortController();
  if (webhooks) {
    const app = await meteredClient(probot, metrics);
    void new Redeliverer(app, () => metrics.redeliveries.inc(), log).watch(queue, stopping.signal);
  }
  if (runner) {
    // Webhooks are stored meanwhile.
    await runner.started;
    const dispatcher = new Dispatcher(runner, metrics, log);
    queue.work((attempt) => dispatcher.handle(attempt), settings.concurrency);
  }

  return {
    port: (server.address() as AddressInfo).port,
    async stop() {
      stopping.abort();
      await closeHttpServer(server);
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

async function listen(server: Server, { host, port }: Settings): Promise<void> {
  await once(server.listen(port, host), "listening").catch(blame("HOST and PORT"));
}

function blame(setting: string): (error: unknown) => never {
  return (error) => {
    // A refused connection to a name with several addresses has a code and no message.
    const { message, code } = error as NodeJS.ErrnoException;
    throw new SettingsError([`${setting} cannot be used: ${message || code}.`]);
  };
}
