import type { Probot, ProbotOctokit } from "probot";
import type { Metrics } from "./metrics.js";

interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | number | undefined>>;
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
