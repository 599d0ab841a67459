import { z } from "zod";
import { ANSWER_KINDS, type Answer, type AnswerName, classify, type Handling, isPage, TOKEN_ROUTE } from "./answers.js";
import { JobFailure, type Recovery } from "./job.js";

/** What GitHub asks for after a limit that names no time. */
const DEFAULT_WAIT_MS = 60_000;
/** No limit of GitHub's lasts longer, whatever a header or a wrong clock makes of it. */
const LONGEST_WAIT_MS = 3_660_000;
/** A write that seemed to fail may still be carried out. The next attempt must be able to see it. */
const SETTLE_MS = 3_000;
const MAX_REASON_LENGTH = 300;
/** GraphQL answers 200 and names the kind of error. One without a kind is a time-out or a fault of GitHub's. */
const STATUS_OF_QUERY_ERROR: Readonly<Record<string, number>> = {
  RATE_LIMITED: 429,
  RATE_LIMIT: 429,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  INTERNAL: 500,
  SERVICE_UNAVAILABLE: 503,
};

/** The parts of Octokit's errors that matter here. Its REST and GraphQL errors are different classes. */
const errorSchema = z.object({
  request: z.object({ url: z.string().optional() }).optional(),
  headers: z.record(z.string(), z.unknown()).optional(),
  response: z
    .object({
      url: z.string().optional(),
      status: z.number().optional(),
      headers: z.record(z.string(), z.unknown()).optional(),
      errors: z.array(z.object({ type: z.string().optional() })).optional(),
    })
    .optional(),
});

/** An answer other than the one asked for, with its row in the table of answers. */
export class GitHubFailure extends JobFailure {
  override readonly name = "GitHubFailure";
  readonly answer: AnswerName;
  readonly handling: Handling;
  /** Undefined where no whole answer came. */
  readonly status: number | undefined;

  constructor(answer: Answer, description: string) {
    const name = classify(answer);
    const { handling, advice } = ANSWER_KINDS[name];
    const recovery = recoveryFrom(name, answer);
    const remedy =
      recovery.kind === "wait" ? `The limit lasts until ${new Date(recovery.notBefore).toISOString()}.` : advice;
    super([description.replace(/\.?$/, "."), remedy].filter(Boolean).join(" "), recovery);
    this.answer = name;
    this.handling = handling;
    this.status = answer.status;
  }
}

export function isAnswer(error: unknown, ...names: readonly AnswerName[]): error is GitHubFailure {
  return error instanceof GitHubFailure && names.includes(error.answer);
}

/** Whether GitHub will go on refusing the request, so that the work had better go on without it. */
export function isLasting(error: unknown): error is GitHubFailure {
  if (!(error instanceof GitHubFailure) || error.answer === "no-installation") return false;
  return error.handling === "final" || error.answer === "comments-refused";
}

/** The same at a job's `attempt`, for work that is lost once it is left out. Some refusals pass after a moment. */
export function isLastingAt(attempt: number, error: unknown): error is GitHubFailure {
  return isLasting(error) && attempt >= (ANSWER_KINDS[error.answer].believedAt ?? 1);
}

export function damagedAnswer(route: string): GitHubFailure {
  const answer = { route, status: undefined, text: "", headers: {} };
  return new GitHubFailure(answer, `GitHub's answer to \`${route}\` was incomplete`);
}

export function failureOf(error: unknown, askedRoute: string): GitHubFailure {
  const { request, response, headers = response?.headers ?? {} } = errorSchema.safeParse(error).data ?? {};
  const text = (error instanceof Error ? error.message : "")
    .replace(/ - https:\S+$/, "")
    .replace(/\s+/g, " ")
    .trim();
  const type = response?.errors?.[0]?.type ?? "INTERNAL";
  const status = response?.errors ? (STATUS_OF_QUERY_ERROR[type] ?? 422) : response?.status;
  const route = request?.url?.endsWith("/access_tokens") ? TOKEN_ROUTE : askedRoute;

  const what = route === TOKEN_ROUTE ? "the request for a token" : `\`${route}\``;
  const shown = isPage(text) ? "an error page" : text.slice(0, MAX_REASON_LENGTH);
  const [asked, answering] = [request?.url, response?.url].map(hostOf);
  const who = answering && answering !== asked ? answering : "GitHub";
  const description = status ? `${who} answered ${status} to ${what}` : `No answer from GitHub to ${what}`;
  return new GitHubFailure({ route, status, text, headers }, shown ? `${description}: ${shown}` : description);
}

function recoveryFrom(name: AnswerName, { route, status, headers }: Answer): Recovery {
  const { handling, believedAt } = ANSWER_KINDS[name];
  const now = Date.now();
  const inBounds = (time: number): number | undefined =>
    time > now ? Math.min(time, now + LONGEST_WAIT_MS) : undefined;
  const retryAfter = inBounds(now + Number(headers["retry-after"]) * 1000);
  if (handling === "rate-limit") {
    const isSpent = headers["x-ratelimit-remaining"] === "0";
    const reset = isSpent ? inBounds(Number(headers["x-ratelimit-reset"]) * 1000) : undefined;
    return { kind: "wait", notBefore: retryAfter ?? reset ?? now + DEFAULT_WAIT_MS, mayLast: name === "too-quick" };
  }
  if (handling === "final" && believedAt === undefined) return { kind: "give-up" };
  const mayBeCarriedOut = !route.startsWith("GET ") && (status === undefined || status >= 500);
  const notBefore = retryAfter ?? (mayBeCarriedOut ? now + SETTLE_MS : undefined);
  return { kind: "retry", notBefore, maxAttempts: believedAt };
}

function hostOf(url: string | undefined): string | undefined {
  return url && URL.canParse(url) ? new URL(url).host : undefined;
}
