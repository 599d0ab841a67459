import { describe, expect, it, vi } from "vitest";
import { createProbot, guardTokenRequests, meteredClient } from "../../src/server/clients.js";
import { readSettings } from "../../src/server/settings.js";
import { CREDENTIALS, idleMetrics, recordingLog } from "./support/app.js";
import { listenOnLoopback } from "./support/scratch.js";

const TOKEN = "ghs_installation_token";

async function setUp(cutOffTokens = 0) {
  const authorizations = [];
  const origin = await listenOnLoopback((request, response) => {
    const headers = { "content-type": "application/json", "x-ratelimit-remaining": "4321" };
    if (!request.url.endsWith("/access_tokens")) {
      authorizations.push(request.headers.authorization);
      response.writeHead(request.method === "GET" ? 200 : 502, headers).end("{}");
    } else if (cutOffTokens-- > 0) {
      response.writeHead(201, { ...headers, "content-length": 99 }).write('{"tok', () => response.destroy());
    } else {
      response.writeHead(201, headers).end(JSON.stringify({ token: TOKEN, expires_at: "2100-01-01T00:00:00Z" }));
    }
  });
  const { log, lines } = recordingLog();
  const metrics = idleMetrics();
  const settings = readSettings({ ...CREDENTIALS, GHE_HOST: new URL(origin).host, GHE_PROTOCOL: "http" });
  const octokit = await meteredClient(await createProbot(settings, log), metrics, 42);
  return { octokit, metrics, log, lines, authorizations };
}

describe("an installation's client", () => {
  it("counts calls and the remaining rate limit, and names no repository", async () => {
    const { octokit, metrics } = await setUp();
    await octokit.request("GET /repos/acme/shop");
    await expect(octokit.request("POST /repos/acme/shop/check-runs")).rejects.toThrow();
    const text = await metrics.registry.metrics();
    expect(text).toContain('nilbot_github_requests_total{method="GET",status="200"} 1');
    expect(text).toContain('nilbot_github_requests_total{method="POST",status="502"} 1');
    expect(text).toContain('nilbot_github_rate_limit_remaining{installation="42",resource="core"} 4321');
    expect(text).not.toMatch(/acme|shop/);
  });

  it("leaves neither its token nor a request's body in the log, at any level", async () => {
    const { octokit, log, lines } = await setUp();
    const posting = octokit.request("POST /repos/acme/shop/pulls/1/reviews", { body: "return secretSource" });
    await posting.catch((err) => log.error({ err }, "failed"));
    expect(lines.at(-1)).toMatchObject({ level: "error", err: { status: 502 } });
    expect(JSON.stringify(lines)).not.toMatch(new RegExp(`${TOKEN}|secretSource`));
  });

  it("does not keep a token whose reply was cut off", async () => {
    const { octokit, authorizations } = await setUp(1);
    await expect(octokit.request("GET /repos/acme/shop")).rejects.toThrow();
    await octokit.request("GET /repos/acme/shop");
    expect(authorizations).toEqual([`token ${TOKEN}`]);
  });

  it("asks only its own host for a token", async () => {
    const send = vi.fn(async () => Response.json({}));
    const route = "/app/installations/42/access_tokens";
    await guardTokenRequests("https://git.example.org/api/v3", send)(`https://api.github.com${route}`, {});
    expect(send.mock.calls[0][0]).toBe(`https://git.example.org/api/v3${route}`);
  });
});
