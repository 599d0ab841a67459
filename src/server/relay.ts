/** Fetches webhooks from the smee channel in `WEBHOOK_PROXY_URL`, for a machine that GitHub cannot reach. */
import { createRequire } from "node:module";
import type { Logger } from "pino";
import type { Probot } from "probot";
import { z } from "zod";
import { createFetch } from "../http/client.js";
import type { Network } from "../http/network.js";
import { WRONG_SIGNATURE } from "./webhooks.js";

export interface Relay {
  stop(): Promise<void>;
}

interface SmeeClient extends Relay {
  onopen: () => void;
  onerror: (event: { readonly message?: string }) => void;
  onmessage: (event: { readonly data: string }) => void;
  start(): Promise<unknown>;
}

const messageSchema = z.object({
  "x-github-delivery": z.string(),
  "x-github-event": z.string(),
  "x-hub-signature-256": z.string(),
  body: z.looseObject({}),
});

/** The client connects again by itself, so a relay that is away does not stop the start. */
export function listenToRelay(channel: string, network: Network, probot: Probot, log: Logger): Relay {
  // Loaded only where it is used: it reads the proxy variables as it loads.
  const Client: new (options: object) => SmeeClient = createRequire(import.meta.url)("smee-client");
  // Its own log names the channel, at which anyone can read the webhooks.
  const logger = { info: () => {}, error: () => {} };
  // Anyone can post to a channel, and the client's own forwarding ends the process at a message without a body.
  const client = new Client({ source: channel, target: channel, forward: false, fetch: createFetch(network), logger });
  client.onopen = () => log.info("connected to the channel of WEBHOOK_PROXY_URL");
  client.onerror = ({ message }) => log.warn({ cause: message }, "no connection to the channel of WEBHOOK_PROXY_URL");
  client.onmessage = ({ data }) => {
    receive(data, probot, log).catch((err: unknown) => log.error({ err }, "a relayed webhook is lost"));
  };
  client.start().catch(() => {});
  return client;
}

async function receive(text: string, { webhooks }: Probot, log: Logger): Promise<void> {
  const { data } = messageSchema.safeParse(JSON.parse(text));
  if (!data) return log.warn("a message in the channel of WEBHOOK_PROXY_URL is not a signed webhook");
  const { "x-github-delivery": id, "x-github-event": name, "x-hub-signature-256": signature } = data;
  const payload = JSON.stringify(data.body);
  if (!(await webhooks.verify(payload, signature).catch(() => false)))
    return log.warn({ delivery: id }, WRONG_SIGNATURE);
  await webhooks.verifyAndReceive({ id, name, signature, payload });
}
