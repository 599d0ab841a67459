import { once } from "node:events";
import type { AddressInfo } from "node:net";
import type { Logger } from "pino";
import { openBackend } from "./backend.js";
import { closeHttpServer, createHttpServer } from "./http.js";
import { listenToRelay } from "./relay.js";
import { blame, type Settings } from "./settings.js";
import { webhookRoute } from "./webhooks.js";

export interface Service {
  readonly port: number;
  /** Takes no more webhooks and gives running jobs time to end. The others stay in the queue. */
  stop(): Promise<void>;
}

/** Resolves once the service listens and works. Where it cannot, nothing is left running. */
export async function startService(settings: Settings, log: Logger): Promise<Service> {
  const backend = await openBackend(settings, log);
  const { probot, enqueue, depth, metrics } = backend;
  const webhooks = settings.role === "worker" ? undefined : await webhookRoute(probot, enqueue, log);
  const onError = (err: unknown): void => log.error({ err }, "a request failed");
  const server = createHttpServer({ webhooks, depth, metrics, onError });
  try {
    await once(server.listen(settings.port, settings.host), "listening").catch(blame("HOST and PORT"));
  } catch (error) {
    await backend.stop();
    throw error;
  }
  const channel = webhooks && settings.webhookProxyUrl;
  const relay = channel ? listenToRelay(channel, settings.network, probot, log) : undefined;
  // Webhooks are stored while the threads load.
  await backend.start();

  return {
    port: (server.address() as AddressInfo).port,
    async stop() {
      await relay?.stop();
      await closeHttpServer(server);
      await backend.stop();
    },
  };
}
