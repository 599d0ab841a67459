import { z } from "zod";
import { JobFailure, type Recovery } from "./job.js";

/** What GitHub asks for after a limit that names no time. */
const DEFAULT_WAIT_MS = 60_000;
/** A write that seemed to fail may still be carried out. The next attempt must be able to see it. */
const SETTLE_MS = 3_000;
const MAX_REASON_LENGTH = 300;

/** The parts of Octokit's errors that matter here. Its REST and GraphQL errors are different classes. */
const errorSchema = z.object({
  request: z.object({ url: z.string().optional() }).optional(),
  response: z
    .object({
      status: z.number().optional(),
      headers: z.record(z.string(), z.unknown()).optional(),
      errors: z.array(z.object({ type: z.string().optional() })).optional(),
    })
    .optional(),
});

export class GitHubFailure extends JobFailure {
  override readonly name = "GitHubFailure";
  /** Undefined where no whole answer came. */
  readonly status: number | undefined;

  constructor(message: string, recovery: Recovery, status?: number) {
    super(message, recovery);
    this.status = status;
  }
}

/** Whether GitHub refused a request with one of these statuses, for another reason than a rate limit. */
export function isRefusal(error: unknown, ...statuses: readonly number[]): error is GitHubFailure {
  return error instanceof GitHubFailure && error.recovery.kind !== "wait" && statuses.includes(error.status ?? 0);
}

export function damagedAnswer(route: string): GitHubFailure {
  return new GitHubFailure(`GitHub's answer to \`${route}\` was incomplete.`, { kind: "retry" });
}

export function failureOf(error: unknown, route: string): GitHubFailure {
  const { request, response } = errorSchema.safeParse(error).data ?? {};
  const reason = (error instanceof Error ? error.message : "").replace(/ - https:\S+$/, "").replace(/\s+/g, " ");
  const isLimitedQuery = response?.errors?.some(({ type }) => type === "RATE_LIMITED");
  const status = isLimitedQuery ? 429 : response?.errors ? 422 : response?.status;
  const headers = response?.headers ?? {};
  const retryAfter = Number(headers["retry-after"]) * 1000 + Date.now() || undefined;
  const isSpent = headers["x-ratelimit-remaining"] === "0";

  if (status === 429 || (status === 403 && (retryAfter || isSpent || /rate limit|abuse/i.test(reason)))) {
    const reset = isSpent ? Number(headers["x-ratelimit-reset"]) * 1000 : 0;
    const notBefore = retryAfter ?? (reset > Date.now() ? reset : Date.now() + DEFAULT_WAIT_MS);
    const message = `GitHub's rate limit is reached until ${new Date(notBefore).toISOString()}.`;
    return new GitHubFailure(message, { kind: "wait", notBefore }, status);
  }
  const isForToken = request?.url?.endsWith("/access_tokens") ?? false;
  const what = isForToken ? "the request for a token" : `\`${route}\``;
  const shown = reason.startsWith("<") ? "an error page" : reason.slice(0, MAX_REASON_LENGTH);
  const message = status
    ? `GitHub answered ${status} to ${what}: ${shown}`
    : `No answer from GitHub to ${what}: ${shown}`;
  // A new commit or token can be unknown for a moment. An installation that is not found has been removed.
  const mayPass = !status || status >= 500 || [401, 408, 409].includes(status) || (status === 404 && !isForToken);
  const notBefore = retryAfter ?? (route.startsWith("GET ") ? undefined : Date.now() + SETTLE_MS);
  return new GitHubFailure(message, mayPass ? { kind: "retry", notBefore } : { kind: "give-up" }, status);
}
