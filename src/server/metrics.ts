import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Depth } from "./queue/queue.js";

const JOB_BUCKETS = [0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300];

/** Anyone who reaches the port can read these, so no label names a repository or an account. */
export class Metrics {
  readonly registry = new Registry();
  readonly #registers = [this.registry];

  readonly webhooks = new Histogram({
    name: "nilbot_webhook_duration_seconds",
    help: "Time to answer a webhook, by HTTP status",
    labelNames: ["status"],
    buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5],
    registers: this.#registers,
  });
  readonly waits = new Histogram({
    name: "nilbot_job_wait_seconds",
    help: "Time from a job's webhook to the start of its first attempt",
    buckets: JOB_BUCKETS,
    registers: this.#registers,
  });
  readonly jobs = new Histogram({
    name: "nilbot_job_duration_seconds",
    help: "Time of one attempt at a job, by how it ended",
    labelNames: ["outcome"],
    buckets: JOB_BUCKETS,
    registers: this.#registers,
  });
  readonly analyses = new Histogram({
    name: "nilbot_analysis_duration_seconds",
    help: "Time to analyse a change, waiting for a thread and for modules included",
    buckets: JOB_BUCKETS,
    registers: this.#registers,
  });
  readonly findings = new Counter({
    name: "nilbot_findings_total",
    help: "Findings in completed reviews, by rule",
    labelNames: ["rule"],
    registers: this.#registers,
  });
  readonly dismissals = new Counter({
    name: "nilbot_dismissals_total",
    help: "Comments that someone dismissed, by rule and cause",
    labelNames: ["rule", "cause"],
    registers: this.#registers,
  });
  readonly redeliveries = new Counter({
    name: "nilbot_redeliveries_total",
    help: "Missed webhooks that GitHub was asked to send again",
    registers: this.#registers,
  });
  readonly requests = new Counter({
    name: "nilbot_github_requests_total",
    help: "Calls of GitHub's API, by method and HTTP status (0 without a reply)",
    labelNames: ["method", "status"],
    registers: this.#registers,
  });
  readonly rateLimit = new Gauge({
    name: "nilbot_github_rate_limit_remaining",
    help: "Requests left in the rate limit, as GitHub last told them",
    labelNames: ["installation", "resource"],
    registers: this.#registers,
  });

  constructor(depth: () => Promise<Depth>) {
    collectDefaultMetrics({ register: this.registry });
    new Gauge({
      name: "nilbot_queue_jobs",
      help: "Jobs in the queue, by state; absent while the queue cannot be reached",
      labelNames: ["state"],
      registers: this.#registers,
      async collect() {
        const counts = await depth().catch(() => ({}));
        this.reset();
        for (const [state, count] of Object.entries(counts)) this.set({ state }, count);
      },
    });
  }
}
