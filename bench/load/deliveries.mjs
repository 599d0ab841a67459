/** GitHub's side of webhooks: it sends each once, lists the attempts, and sends one again on request. */
import { once } from "node:events";
import { request } from "node:http";
import { createRequire } from "node:module";
import { pullRequestPayload, signedWebhook } from "../../demo/stand-in/webhooks.mjs";

const TIMEOUT_MS = 10_000;
/** Gives the payloads their real size, which is most of the cost of answering one. */
const EXAMPLE = createRequire(import.meta.url)("@octokit/webhooks-examples")
  .find(({ name }) => name === "pull_request")
  .examples.find(({ action }) => action === "opened");

export class Deliveries {
  /** In the order of their ends. `status` is 0 where there was no answer. */
  attempts = [];
  redelivered = 0;
  #url;
  #secret;

  constructor(port, secret) {
    this.#url = `http://127.0.0.1:${port}/api/github/webhooks`;
    this.#secret = secret;
  }

  webhookFor(repository, pull, action) {
    const own = pullRequestPayload(repository, pull, action);
    const payload = { ...EXAMPLE, ...own, pull_request: { ...EXAMPLE.pull_request, ...own.pull_request } };
    return { ...signedWebhook(this.#secret, "pull_request", payload), action };
  }

  /** Like GitHub, on a new connection each time. Resolves to the status. */
  async send(webhook) {
    const { method, headers, body } = webhook;
    const started = performance.now();
    const sending = request(this.#url, { method, headers, agent: false, signal: AbortSignal.timeout(TIMEOUT_MS) });
    const status = await once(sending.end(body), "response").then(
      ([response]) => response.resume().statusCode,
      () => 0,
    );
    this.attempts.push({ webhook, status, ms: performance.now() - started, at: new Date() });
    return status;
  }

  /** The reply, where the stand-in was asked about deliveries. */
  answer({ line }) {
    if (line === "GET /app/hook/deliveries") return { body: this.attempts.map(describe).reverse() };
    const [, id] = /^POST \/app\/hook\/deliveries\/(\d+)\/attempts$/.exec(line) ?? [];
    if (!id) return undefined;
    this.redelivered++;
    void this.send(this.attempts[id].webhook);
    return { status: 202 };
  }
}

function describe({ webhook: { headers, action }, status, at }, id) {
  const [guid, event] = [headers["x-github-delivery"], headers["x-github-event"]];
  return { id, guid, event, action, status_code: status, delivered_at: at };
}
