/** What a webhook becomes, and the contract between the queue that keeps jobs and the code that runs them. */
import { z } from "zod";
import type { AnalysisInput, AnalysisOutput } from "./analysis-input.js";
import type { GitHubClient } from "./api.js";
import type { BlobCache } from "./blob-cache.js";

const sha = z.string().regex(/^[0-9a-f]{40}$/);
const id = z.number().int().positive();

const targetSchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("pull-request"),
    number: id,
    /** The pull request's `updated_at` in the event. It tells a late event from an API that lags. */
    updatedAt: z.string().optional(),
  }),
  z.object({ kind: z.literal("merge-group"), baseSha: sha }),
  /** A check suite's re-run. The event names no pull request of a fork, so the job looks its targets up. */
  z.object({ kind: z.literal("check-suite") }),
]);

/** Jobs are stored as JSON: a change to this shape needs a new version, and version 1 must still be read. */
export const jobSchema = z.object({
  version: z.literal(1),
  /** The delivery's GUID, which a redelivery keeps. A queue ignores a job whose id it has seen. Holds no colon. */
  id: z.string().regex(/^[\w.-]{1,128}$/),
  installationId: id,
  repository: z.object({ id, owner: z.string().min(1), name: z.string().min(1) }),
  headSha: sha,
  target: targetSchema,
});

export type Job = z.infer<typeof jobSchema>;
export type Target = Job["target"];

/**
 * Jobs with one key never run at once. The one that arrived last replaces a waiting one and aborts a running one.
 *
 * The order of events does not matter, since a job acts on the pull request as it finds it. That is also how closing
 * cancels: it is a job like any other, which pushes its predecessor out and then finds nothing to do.
 */
export function jobKey({ repository, target, headSha }: Job): string {
  return `${repository.id}-${target.kind}-${target.kind === "pull-request" ? target.number : headSha}`;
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
  readonly log: JobLogger;
}

export interface JobContext extends CheckContext {
  /** Ends reads and the analysis. A write that is under way finishes first, so wait for the job to settle. */
  readonly signal: AbortSignal;
  readonly blobs: BlobCache;
  /** Calls `runAnalysis`, usually in a worker thread. Input and output are structured-cloneable. */
  readonly analyze: (input: AnalysisInput, signal: AbortSignal) => Promise<AnalysisOutput>;
  readonly enqueue: Enqueue;
}

export interface JobResult {
  readonly outcome: "reviewed" | "skipped" | "superseded";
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
  | { readonly kind: "retry"; readonly notBefore?: number }
  /** A rate limit, which should not use up an attempt. */
  | { readonly kind: "wait"; readonly notBefore: number }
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
