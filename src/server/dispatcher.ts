import type { Logger } from "pino";
import {
  type Abandonment,
  isBacklog,
  type Job,
  JobFailure,
  type JobResult,
  jobKey,
  jobSchema,
  type Recovery,
} from "../github/job.js";
import type { Metrics } from "./metrics.js";
import { type Attempt, type Entry, type Outcome, Replaced } from "./queue/queue.js";

/** With the delays below, some 40 minutes of trying. */
export const MAX_ATTEMPTS = 12;
const FIRST_DELAY_MS = 1_000;
const LONGEST_DELAY_MS = 15 * 60_000;
/** A fault of ours rarely goes away by itself. */
const MAX_ATTEMPTS_AFTER_FAULT = 3;
/** For how long rate limits are waited out, and a check run that cannot be completed is tried again. */
const MAX_AGE_MS = 24 * 3_600_000;
/** An attempt that hangs would hold its worker for ever. The analysis has its own, lower limit. */
const ATTEMPT_TIMEOUT_MS = 2 * 3_600_000;

export interface JobRunner {
  run(job: Job, signal: AbortSignal, log: Logger, attempt: number): Promise<JobResult>;
  abandon(job: Job, why: Abandonment, log: Logger): Promise<void>;
}

/** `label` and `findings` are for the log and the metrics. */
type Ending = Outcome & { readonly label: string; readonly findings?: number };

/** An installation's backlog is a group of its own, so that its first new pull request does not wait behind it. */
export function entryOf(job: Job): Entry {
  const group = `${job.installationId}${isBacklog(job.target) ? "-backlog" : ""}`;
  return { id: job.id, key: jobKey(job), group, job };
}

/** Runs the queue's jobs and decides what follows a failure: another attempt, a wait, or a check run that says why. */
export class Dispatcher {
  readonly #runner: JobRunner;
  readonly #metrics: Metrics;
  readonly #log: Logger;
  /** By installation. Calling on through a rate limit can get an App banned, so its other jobs wait too. */
  readonly #limitedUntil = new Map<number, number>();

  constructor(runner: JobRunner, metrics: Metrics, log: Logger) {
    this.#runner = runner;
    this.#metrics = metrics;
    this.#log = log;
  }

  async handle(attempt: Attempt): Promise<Outcome> {
    const { entry, number, addedAt } = attempt;
    const { data: job } = jobSchema.safeParse(entry.job);
    const limitedMs = (this.#limitedUntil.get(job?.installationId ?? 0) ?? 0) - Date.now();
    if (limitedMs > 0) return { kind: "postpone", delayMs: limitedMs };
    if (job) this.#limitedUntil.delete(job.installationId);

    const log = this.#log.child({ delivery: entry.id, key: entry.key, attempt: number, ...(job && subjectOf(job)) });
    if (number === 1) this.#metrics.waits.observe((Date.now() - addedAt) / 1000);
    const stop = this.#metrics.jobs.startTimer();
    const { label, findings, ...outcome } = job ? await this.#attempt(attempt, job, log) : unreadable(attempt, log);
    log.info({ outcome: label, findings, ms: Math.round(stop({ outcome: label }) * 1000) }, "attempt ended");
    return outcome;
  }

  async #attempt(attempt: Attempt, job: Job, log: Logger): Promise<Ending> {
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(tookTooLong()), ATTEMPT_TIMEOUT_MS);
    try {
      await this.#closeUnfinished(attempt, job, log);
      if (attempt.number > MAX_ATTEMPTS + 1) throw failedTooOften();
      const signal = AbortSignal.any([attempt.signal, timeout.signal]);
      const { outcome, rules } = await this.#runner.run(job, signal, log, attempt.number);
      for (const rule of rules) this.#metrics.findings.inc({ rule });
      return { kind: "done", label: outcome, findings: outcome === "reviewed" ? rules.length : undefined };
    } catch (error) {
      return await this.#recover(diskFailure(error) ?? error, attempt, job, log);
    } finally {
      clearTimeout(timer);
    }
  }

  async #closeUnfinished({ unfinished, number }: Attempt, job: Job, log: Logger): Promise<void> {
    for (const stored of unfinished) {
      const { data: earlier } = jobSchema.safeParse(stored);
      if (!earlier) continue;
      await this.#runner.abandon(earlier, { kind: "superseded" }, log).catch((error: unknown) => {
        if (!isFinal(error, number)) throw error;
        log.warn({ err: error, replacedBy: job.id }, "the check run of a replaced job cannot be completed");
      });
    }
  }

  async #recover(error: unknown, attempt: Attempt, job: Job, log: Logger): Promise<Ending> {
    if (attempt.signal.aborted) {
      // The queue hands a replaced job to its successor, which completes its check run.
      return postpone(0, attempt.signal.reason instanceof Replaced ? "superseded" : "interrupted");
    }
    const understood = error instanceof JobFailure;
    log[understood ? "warn" : "error"]({ err: error }, "attempt failed");
    const retry = this.#retryAfter(recoveryOf(error), attempt, job);
    if (retry) return retry;
    const message = understood ? error.message : `nilbot had an internal error. Its log has it under ${job.id}.`;
    try {
      await this.#runner.abandon(job, { kind: "failed", message }, log);
      return { kind: "done", label: "failed" };
    } catch (abandonError) {
      log.error({ err: abandonError }, "the failure cannot be written to the check run");
      const recovery = recoveryOf(abandonError);
      // Even a final refusal is tried again, since the job would otherwise end without a trace on GitHub.
      const maxAttempts = isFinal(abandonError, attempt.number) ? MAX_ATTEMPTS : Number.POSITIVE_INFINITY;
      const notBefore = recovery.kind === "give-up" ? undefined : recovery.notBefore;
      const persistent: Recovery =
        recovery.kind === "wait" ? { ...recovery, mayLast: false } : { kind: "retry", notBefore, maxAttempts };
      return this.#retryAfter(persistent, attempt, job) ?? { kind: "done", label: "dropped" };
    }
  }

  #retryAfter(recovery: Recovery, attempt: Attempt, { installationId }: Job): Ending | undefined {
    if (recovery.kind === "give-up") return undefined;
    const askedMs = (recovery.notBefore ?? 0) - Date.now();
    if (recovery.kind === "wait") {
      const until = Math.max(recovery.notBefore, this.#limitedUntil.get(installationId) ?? 0);
      this.#limitedUntil.set(installationId, until);
      if (!recovery.mayLast && !isTooOld(attempt)) return postpone(Math.max(askedMs, FIRST_DELAY_MS), "rate-limited");
    }
    const maxAttempts = (recovery.kind === "retry" && recovery.maxAttempts) || MAX_ATTEMPTS;
    // After a long stop every job is old, and still gets its attempts.
    if (attempt.number >= maxAttempts || (attempt.number >= MAX_ATTEMPTS && isTooOld(attempt))) return undefined;
    return { kind: "retry", delayMs: Math.max(askedMs, backoff(attempt.number)), label: "retried" };
  }
}

function subjectOf({ installationId, repository, target, headSha }: Job): object {
  return {
    installation: String(installationId),
    repository: `${repository.owner}/${repository.name}`,
    pull: "number" in target ? target.number : undefined,
    commit: target.kind === "installation" ? undefined : headSha,
  };
}

function unreadable(attempt: Attempt, log: Logger): Ending {
  log.error("this version cannot read the job, which stays in the queue for a day in case a newer one can");
  return isTooOld(attempt) ? { kind: "done", label: "dropped" } : postpone(60_000, "unreadable");
}

function recoveryOf(error: unknown): Recovery {
  return error instanceof JobFailure ? error.recovery : { kind: "retry", maxAttempts: MAX_ATTEMPTS_AFTER_FAULT };
}

/** Doubles, with up to half as much again at random, so that jobs that failed together do not return together. */
function backoff(attemptNumber: number): number {
  const delay = Math.min(LONGEST_DELAY_MS, FIRST_DELAY_MS * 2 ** (attemptNumber - 1));
  return Math.round(delay * (1 + Math.random() / 2));
}

function postpone(delayMs: number, label: string): Ending {
  return { kind: "postpone", delayMs, label };
}

function isTooOld({ addedAt }: Attempt): boolean {
  return Date.now() - addedAt > MAX_AGE_MS;
}

function isFinal(error: unknown, attemptNumber: number): boolean {
  const recovery = recoveryOf(error);
  if (recovery.kind !== "retry") return recovery.kind === "give-up";
  return attemptNumber >= (recovery.maxAttempts ?? Number.POSITIVE_INFINITY);
}

/** An administrator can mend this, so it gets as many attempts as an outage at GitHub. */
function diskFailure(error: unknown): JobFailure | undefined {
  if (!(error instanceof Error && "syscall" in error && "code" in error)) return undefined;
  const message = `nilbot's server cannot use its disk: ${error.syscall} failed with ${error.code}.`;
  return new JobFailure(message, { kind: "retry" });
}

function tookTooLong(): JobFailure {
  return new JobFailure("The review did not end within two hours.", { kind: "give-up" });
}

/** The attempts are used up without a verdict where each ended the process, or GitHub was down to the last. */
function failedTooOften(): JobFailure {
  return new JobFailure(`The review was started ${MAX_ATTEMPTS} times and never came to an end.`, { kind: "give-up" });
}
