import type { Logger } from "pino";
import { Probot, type ProbotOctokit } from "probot";
import { PUBLIC_GITHUB } from "../github/hosts.js";
import { AppOctokit } from "../github/octokit.js";
import { createFetch, type Fetch } from "../http/client.js";
import { probotLog } from "./log.js";
import type { Metrics } from "./metrics.js";
import type { Settings } from "./settings.js";

const TOKEN_ROUTE = /\/app\/installations\/\d+\/access_tokens$/;
const TOKEN_TIMEOUT_MS = 30_000;

interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | number | undefined>>;
}

export function createProbot(
  settings: Settings,
  log: Logger,
  send: Fetch = createFetch(settings.network),
): Promise<Probot> {
  return new Probot({
    appId: settings.appId,
    privateKey: settings.privateKey,
    secret: settings.webhookSecret,
    webhookPath: settings.webhookPath,
    baseUrl: settings.apiUrl,
    Octokit: AppOctokit,
    log: probotLog(log),
    request: { fetch: guardTokenRequests(settings.apiUrl, send) },
  }).ready();
}

/**
 * Octokit fetches installation tokens by itself. Left alone it sets no time limit, caches a reply that was cut off as
 * a token, and where `auth()` is called directly sends the App's credentials to github.com whatever the host is.
 */
export function guardTokenRequests(apiUrl: string, send: Fetch): Fetch {
  return async (address, init) => {
    const url = String(address);
    if (!TOKEN_ROUTE.test(url)) return send(url, init);
    const pinned = url.startsWith(`${PUBLIC_GITHUB.api}/`) ? apiUrl + url.slice(PUBLIC_GITHUB.api.length) : url;
    const response = await send(pinned, { ...init, signal: AbortSignal.timeout(TOKEN_TIMEOUT_MS) });
    return new Response(await response.arrayBuffer(), response);
  };
}

/** A client whose calls are counted: an installation's, or without one the App's own, which Probot shares. */
export async function meteredClient(probot: Probot, metrics: Metrics, installationId?: number): Promise<ProbotOctokit> {
  const octokit = await probot.auth(installationId);
  const record = (method: string, reply: Reply | undefined): void => {
    metrics.requests.inc({ method, status: reply?.status ?? 0 });
    const remaining = Number(reply?.headers["x-ratelimit-remaining"]);
    if (!Number.isFinite(remaining)) return;
    const resource = reply?.headers["x-ratelimit-resource"] ?? "core";
    metrics.rateLimit.set({ installation: installationId ?? "app", resource }, remaining);
  };
  octokit.hook.after("request", (reply, { method }) => record(method, reply));
  octokit.hook.error("request", (error, { method }) => {
    record(method, "response" in error ? error.response : undefined);
    throw error;
  });
  return octokit;
}
