import { once } from "node:events";
import { request } from "node:http";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { closeHttpServer, createHttpServer } from "../../src/server/http.js";
import { Metrics } from "../../src/server/metrics.js";
import { eventually, listenOnLoopback } from "./support/scratch.js";

const MB = 2 ** 20;

async function start({ depth = async () => ({ waiting: 3, delayed: 2, running: 1 }), ...routes } = {}) {
  const handle = vi.fn((_, response) => response.end("ok"));
  const onError = vi.fn();
  const webhooks = { path: "/hooks", handle };
  const server = createHttpServer({ webhooks, depth, metrics: new Metrics(depth), onError, ...routes });
  return { server, origin: await listenOnLoopback(server), handle, onError };
}

/** A request whose body never ends. */
function upload(origin, bytes, headers = {}) {
  const sending = request(`${origin}/hooks`, { method: "POST", headers, agent: false }).on("error", () => {});
  onTestFinished(() => void sending.destroy());
  sending.write(Buffer.alloc(bytes));
  return new Promise((resolve) => sending.once("response", ({ statusCode }) => resolve(statusCode)));
}

describe("the HTTP server", () => {
  it("shows the queue in /healthz and /metrics", async () => {
    const { origin } = await start();
    const health = await fetch(`${origin}/healthz?probe=1`);
    expect(await health.json()).toEqual({ status: "ok", queue: { waiting: 3, delayed: 2, running: 1 } });
    expect(await (await fetch(`${origin}/metrics`)).text()).toContain('nilbot_queue_jobs{state="waiting"} 3');
  });

  it("is unhealthy without its queue, and still has metrics", async () => {
    const { origin } = await start({ depth: () => Promise.reject(new Error("away")) });
    expect((await fetch(`${origin}/healthz`)).status).toBe(503);
    const metrics = await (await fetch(`${origin}/metrics`)).text();
    expect(metrics).toContain("process_resident_memory_bytes");
    expect(metrics).not.toContain("nilbot_queue_jobs{");
  });

  it.each(["GET /", "GET /probot", "GET /probot/setup", "POST /probot/import", "GET /hooks", "POST /healthz"])(
    "has no route %s",
    async (route) => {
      const [method, path] = route.split(" ");
      expect((await fetch((await start()).origin + path, { method })).status).toBe(404);
    },
  );

  it("takes no webhook as a worker", async () => {
    const { origin } = await start({ webhooks: undefined });
    expect((await fetch(`${origin}/hooks`, { method: "POST", body: "{}" })).status).toBe(404);
  });

  it("hands over a body whole, also where a character spans two chunks", async () => {
    const { origin, handle } = await start();
    const body = "注".repeat(200_000);
    await fetch(`${origin}/hooks`, { method: "POST", body });
    expect(handle.mock.calls[0][0].body === body).toBe(true);
  });

  it("refuses a body above GitHub's limit, whether it is announced or not", async () => {
    const { origin, handle } = await start();
    expect(await upload(origin, 1, { "content-length": 25 * MB + 1 })).toBe(413);
    expect(await upload(origin, 25 * MB + 1)).toBe(413);
    expect(handle).not.toHaveBeenCalled();
  });

  it("holds only so many large bodies at once, and goes on answering", async () => {
    const { origin } = await start();
    expect(await Promise.race([1, 2, 3, 4, 5].map(() => upload(origin, 21 * MB)))).toBe(503);
    expect((await fetch(`${origin}/hooks`, { method: "POST", body: "{}" })).status).toBe(200);
  });

  it("reports a handler's fault without showing it to the caller", async () => {
    const { origin, handle, onError } = await start();
    handle.mockRejectedValue(new Error("inner workings"));
    const response = await fetch(`${origin}/hooks`, { method: "POST", body: "{}" });
    expect([response.status, await response.json()]).toEqual([500, { error: "Internal error" }]);
    expect(onError).toHaveBeenCalledOnce();
  });

  it("answers the webhook that is under way before it closes", async () => {
    const { server, origin, handle } = await start();
    handle.mockImplementation(() => {});
    const answer = fetch(`${origin}/hooks`, { method: "POST", body: "{}" });
    await eventually(() => expect(handle).toHaveBeenCalled());
    const closed = Promise.all([once(server, "close"), closeHttpServer(server)]);
    handle.mock.calls[0][1].end("stored");
    expect(await (await answer).text()).toBe("stored");
    await closed;
  });
});
