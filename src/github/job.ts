/** What a webhook becomes, and the contract between the queue that keeps jobs and the code that runs them. */
import { z } from "zod";
import type { FindingKind } from "../review/dismissal.js";
import type { AnalysisInput, AnalysisOutput } from "./analysis-input.js";
import type { GitHubClient } from "./api.js";
import type { BlobCache } from "./blob-cache.js";

/** SHA-1 or SHA-256. */
export const shaSchema = z.string().regex(/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/);
/** Git's way to say "no commit". */
export const NO_COMMIT = "0".repeat(40);

const id = z.number().int().positive();

const commandSchema = z.discriminatedUnion("verb", [
  z.object({ verb: z.literal("dismiss"), reason: z.string() }),
  z.object({ verb: z.literal(["restore", "help"]) }),
]);

const targetSchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("pull-request"),
    number: id,
    /** The pull request's `updated_at` in the event. It tells a late event from an API that lags. */
    updatedAt: z.string().optional(),
    /** It was open when the App was installed, and gets a check run without comments. Since version 2. */
    isOlderThanApp: z.literal(true).optional(),
  }),
  z.object({
    kind: z.literal("merge-group"),
    baseSha: shaSchema,
    /** The pull request that the group adds to its base, for its dismissals. Older workers pass over it. */
    pullNumber: id.optional(),
  }),
  /** A check suite's re-run. The event names no pull request of a fork, so the job looks its targets up. */
  z.object({ kind: z.literal("check-suite") }),
  /** The App was installed on the repository. The job's head is `NO_COMMIT`. Since version 2. */
  z.object({ kind: z.literal("installation"), maxPullRequests: id }),
  /** A command in the thread that starts with the comment `threadId`. Since version 3. */
  z.object({
    kind: z.literal("reply"),
    number: id,
    threadId: id,
    commentId: id,
    author: z.string().min(1),
    command: commandSchema,
  }),
]);

/** Jobs are stored as JSON: a change to this shape needs a new version, and the older ones must still be read. */
export const jobSchema = z.object({
  version: z.literal([1, 2, 3]),
  /** The delivery's GUID, which a redelivery keeps. A queue ignores a job whose id it has seen. Holds no colon. */
  id: z.string().regex(/^[\w.-]{1,128}$/),
  installationId: id,
  repository: z.object({ id, owner: z.string().min(1), name: z.string().min(1) }),
  headSha: shaSchema,
  target: targetSchema,
});

export type Job = z.infer<typeof jobSchema>;
export type Target = Job["target"];

/** Work that an installation leaves, for which nobody is waiting. */
export function isBacklog(target: Target): boolean {
  return target.kind === "installation" || (target.kind === "pull-request" && target.isOlderThanApp === true);
}

/** The lowest version that has such a target, so that during an upgrade older workers take all that they can. */
export function versionFor(target: Target): Job["version"] {
  if (target.kind === "reply") return 3;
  return isBacklog(target) ? 2 : 1;
}

/**
 * Jobs with one key never run at once. The one that arrived last replaces a waiting one and aborts a running one.
 *
 * The order of events does not matter, since a job acts on the pull request as it finds it. That is also how closing
 * cancels: it is a job like any other, which pushes its predecessor out and then finds nothing to do.
 */
export function jobKey({ repository, target, headSha }: Job): string {
  // Every command counts, so none may replace another job. Anyone can write one.
  if (target.kind === "reply") return `${repository.id}-reply-${target.commentId}`;
  const key = `${repository.id}-${target.kind}-${target.kind === "pull-request" ? target.number : headSha}`;
  // A job that posts no comments must not replace one that does.
  return isBacklog(target) ? `${key}-backlog` : key;
}

/** Resolves once the job is stored. The webhook is answered only then. */
export type Enqueue = (job: Job) => Promise<void>;

export interface JobLogger {
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
}

export interface CheckContext {
  /** The installation's client, which must neither retry nor throttle: `AppOctokit` is such a class. */
  readonly octokit: GitHubClient;
  readonly appId: number;
  /** Like `https://github.com`. */
  readonly webUrl: string;
  readonly log: JobLogger;
}

export interface JobContext extends CheckContext {
  /** Ends reads and the analysis. A write that is under way finishes first, so wait for the job to settle. */
  readonly signal: AbortSignal;
  /** From 1. Early attempts wait for GitHub where later ones make do without it. */
  readonly attempt: number;
  readonly blobs: BlobCache;
  /** Calls `runAnalysis`, usually in a worker thread. Input and output are structured-cloneable. */
  readonly analyze: (input: AnalysisInput, signal: AbortSignal) => Promise<AnalysisOutput>;
  readonly enqueue: Enqueue;
  /** Where the App can be reached, for links to its FAQ. */
  readonly publicUrl: string | undefined;
  readonly onDismissal: (kind: FindingKind) => void;
}

export interface JobResult {
  readonly outcome: "reviewed" | "answered" | "skipped" | "superseded";
  /** The rule of each finding that the change introduces. */
  readonly rules: readonly string[];
}

/**
 * Safe to run again after a failure or a kill at any point. It rejects with the signal's reason, with a `JobFailure`,
 * or with any other error for a fault of ours. Its check run is then still open, for the next attempt or `AbandonJob`.
 */
export type RunJob = (job: Job, context: JobContext) => Promise<JobResult>;

export type Abandonment =
  /** A later job with the same key took its place. Only needed for a job that has been started. */
  | { readonly kind: "superseded" }
  /** `message` is shown in the check run. */
  | { readonly kind: "failed"; readonly message: string };

/** Completes the check run of a job that will not run again. It is safe to repeat, and rejects like `RunJob`. */
export type AbandonJob = (job: Job, why: Abandonment, context: CheckContext) => Promise<void>;

export type Recovery =
  /** Back off and try again, not before `notBefore` (milliseconds since 1970) if given. Attempts are limited. */
  | { readonly kind: "retry"; readonly notBefore?: number; readonly maxAttempts?: number }
  /** A rate limit. It uses up an attempt only where it may be a lasting refusal in disguise. */
  | { readonly kind: "wait"; readonly notBefore: number; readonly mayLast?: boolean }
  | { readonly kind: "give-up" };

/** A failure that is understood. Its message holds no token or source, and is fit to show to users. */
export class JobFailure extends Error {
  override readonly name: string = "JobFailure";
  readonly recovery: Recovery;

  constructor(message: string, recovery: Recovery) {
    super(message);
    this.recovery = recovery;
  }
}
