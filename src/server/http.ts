import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { faqPage } from "../review/faq-page.js";
import type { Metrics } from "./metrics.js";
import type { Depth } from "./queue/queue.js";

/** GitHub sends no payload above 25 MB. */
const MAX_BODY_BYTES = 25 * 2 ** 20;
/** Bodies are read before their signature can be checked, so all of them together have a cap too. */
const MAX_BUFFERED_BYTES = 4 * MAX_BODY_BYTES;
const REQUEST_TIMEOUT_MS = 30_000;
const CLOSE_TIMEOUT_MS = 5_000;
const FAQ_HEADERS = {
  "content-type": "text/html; charset=utf-8",
  "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'",
  "cache-control": "public, max-age=3600",
};

let faq: Buffer | undefined;

/** Probot's middleware, which takes the body from `body` where that is set. */
export type WebhookHandler = (request: IncomingMessage & { body: string }, response: ServerResponse) => unknown;

interface Webhooks {
  readonly path: string;
  readonly handle: WebhookHandler;
  /** Told of a webhook that came to another path. */
  readonly onStray: (path: string) => void;
}

export interface Routes {
  readonly webhooks: Webhooks | undefined;
  readonly depth: () => Promise<Depth>;
  readonly metrics: Metrics;
  readonly onError: (error: unknown) => void;
}

export function createHttpServer({ webhooks, depth, metrics, onError }: Routes): Server {
  const bodies = new BodyReader();

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (answerFaq(request, response)) return;
    const [path, reads] = [pathOf(request), isRead(request)];
    if (reads && path === "/healthz") return answerHealth(response, depth);
    if (reads && path === "/metrics") {
      const text = await metrics.registry.metrics();
      response.writeHead(200, { "content-type": metrics.registry.contentType }).end(text);
    } else if (request.method === "POST" && webhooks && path === withoutFinalSlash(webhooks.path)) {
      const stop = metrics.webhooks.startTimer();
      response.once("finish", () => stop({ status: response.statusCode }));
      const body = await bodies.read(request, response);
      if (body !== undefined) await webhooks.handle(Object.assign(request, { body }), response);
    } else {
      if (request.headers["x-github-event"]) webhooks?.onStray(path);
      answer(response, 404, { error: "Not found" });
    }
  }

  const options = { requestTimeout: REQUEST_TIMEOUT_MS, connectionsCheckingInterval: 5_000 };
  return createServer(options, (request, response) => {
    route(request, response).catch((error: unknown) => {
      if (request.readableAborted) return;
      onError(error);
      if (!response.headersSent) answer(response, 500, { error: "Internal error" });
    });
  });
}

/** Whether it has answered, as Probot's handlers tell it. */
export function answerFaq(request: IncomingMessage, response: ServerResponse): boolean {
  if (!isRead(request) || pathOf(request) !== "/faq") return false;
  faq ??= Buffer.from(faqPage());
  response.writeHead(200, FAQ_HEADERS).end(faq);
  return true;
}

/** Lets the requests that are under way end. */
export async function closeHttpServer(server: Server): Promise<void> {
  const closeIdle = setInterval(() => server.closeIdleConnections(), 50);
  const closeAll = setTimeout(() => server.closeAllConnections(), CLOSE_TIMEOUT_MS);
  await once(server.close(), "close");
  clearInterval(closeIdle);
  clearTimeout(closeAll);
}

async function answerHealth(response: ServerResponse, depth: () => Promise<Depth>): Promise<void> {
  const queue = await depth().catch(() => undefined);
  if (queue) answer(response, 200, { status: "ok", queue });
  else answer(response, 503, { status: "queue unavailable" });
}

class BodyReader {
  #buffered = 0;

  /** Answers the request itself, and gives undefined, where the body is refused. */
  async read(request: IncomingMessage, response: ServerResponse): Promise<string | undefined> {
    const tooLarge = (): undefined => refuse(response, 413, "The body is larger than any that GitHub sends");
    if (Number(request.headers["content-length"]) > MAX_BODY_BYTES) return tooLarge();
    const chunks: Buffer[] = [];
    let size = 0;
    try {
      for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
        size += chunk.length;
        this.#buffered += chunk.length;
        if (size > MAX_BODY_BYTES) return tooLarge();
        if (this.#buffered > MAX_BUFFERED_BYTES) return refuse(response, 503, "Too many large requests at once");
        chunks.push(chunk);
      }
      return Buffer.concat(chunks).toString();
    } finally {
      this.#buffered -= size;
    }
  }
}

function refuse(response: ServerResponse, status: number, error: string): undefined {
  answer(response.setHeader("connection", "close"), status, { error });
}

export function answer(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}

function isRead({ method }: IncomingMessage): boolean {
  return method === "GET" || method === "HEAD";
}

function pathOf({ url = "" }: IncomingMessage): string {
  return withoutFinalSlash(url.split("?")[0] ?? "");
}

export function withoutFinalSlash(path: string): string {
  return path.endsWith("/") ? path.slice(0, -1) : path;
}
