import path from "node:path";
import type { Logger } from "pino";
import type { Probot } from "probot";
import { BlobCache } from "../github/blob-cache.js";
import type { CheckContext, Enqueue, Job } from "../github/job.js";
import { abandonJob, runJob } from "../github/run-job.js";
import { Analyzer } from "./analyzer.js";
import { meteredClient } from "./clients.js";
import type { JobRunner } from "./dispatcher.js";
import type { Metrics } from "./metrics.js";
import type { Settings } from "./settings.js";

export interface RunnerParts {
  readonly settings: Settings;
  readonly probot: Probot;
  readonly metrics: Metrics;
  readonly enqueue: Enqueue;
  readonly log: Logger;
}

export interface Runner extends JobRunner {
  /** Resolves once the threads have loaded the analysis. */
  readonly started: Promise<unknown>;
  close(): Promise<void>;
}

/** Gives each job what it needs: its installation's client, the cache, and the threads. */
export async function openRunner({ settings, probot, metrics, enqueue, log }: RunnerParts): Promise<Runner> {
  const blobs = await BlobCache.open(path.join(settings.dataDir, "cache"), settings.cacheMegabytes * 2 ** 20);
  const analyzer = new Analyzer(settings, blobs, (err) => log.error({ err }, "an analysis thread failed"));
  const checkContext = async (job: Job, log: Logger): Promise<CheckContext> => ({
    octokit: await meteredClient(probot, metrics, job.installationId),
    appId: settings.appId,
    webUrl: settings.webUrl,
    log,
  });
  return {
    run: async (job, signal, log, attempt) =>
      runJob(job, {
        ...(await checkContext(job, log)),
        signal,
        attempt,
        blobs,
        enqueue,
        publicUrl: settings.publicUrl,
        onDismissal: ({ rule, cause }) => metrics.dismissals.inc({ rule, cause }),
        analyze: (input, signal) => {
          const stop = metrics.analyses.startTimer();
          return analyzer.analyze(input, { installationId: job.installationId, signal, log }).finally(stop);
        },
      }),
    abandon: async (job, why, log) => abandonJob(job, why, await checkContext(job, log)),
    started: analyzer.started,
    close: () => analyzer.close(),
  };
}
