/** GitHub never resends a webhook by itself, but lists its deliveries and resends one on request. */
import { setTimeout as sleep } from "node:timers/promises";
import type { GitHubClient } from "../github/api.js";
import { mayStartJob } from "../github/events.js";
import { damagedAnswer, failureOf, GitHubFailure } from "../github/failure.js";
import type { JobLogger } from "../github/job.js";
import type { Queue } from "./queue/queue.js";

/** GitHub's own window; a pull request that nobody has touched for longer can be re-run by hand. */
const WINDOW_MS = 3 * 24 * 3_600_000;
/** Consecutive scans overlap, since a delivery is listed only some time after it was made. */
const OVERLAP_MS = 10 * 60_000;
/** After this many failures, the fault is not one that passes. */
const MAX_DELIVERIES = 10;
/** Of one scan. The next goes on from there, which keeps to half of the App's hourly limit. */
const MAX_PAGES = 200;
const REQUEST_TIMEOUT_MS = 30_000;
const SCAN_INTERVAL_MS = 5 * 60_000;
const LIST_ROUTE = "GET /app/hook/deliveries";

interface Delivery {
  readonly id: number | bigint;
  readonly guid: string;
  readonly delivered_at: string;
  readonly status_code: number;
  readonly event: string;
  readonly action: string | null;
}

/** A part of the list, which has the newest first: from a cursor, or else from now, back to a time. */
interface Stretch {
  readonly cursor?: string;
  readonly since: number;
}

export class Redeliverer {
  readonly #app: GitHubClient;
  readonly #onRequest: () => void;
  readonly #log: JobLogger;
  /** All before this has been dealt with, or is in `#unread`. What failed again since then is listed again. */
  #scannedUntil = 0;
  #unread: readonly Stretch[] = [];
  /** Requests by GUID, for as long as it keeps failing. */
  #asked = new Map<string, number>();

  /** `app` is authenticated as the App. */
  constructor(app: GitHubClient, onRequest: () => void, log: JobLogger) {
    this.#app = app;
    this.#onRequest = onRequest;
    this.#log = log;
  }

  /** Scans now, since this process may have been down, and then in turns with the others, until `signal` aborts. */
  async watch(queue: Pick<Queue, "claim">, signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      try {
        const isBehind = this.#scannedUntil === 0 || this.#unread.length > 0;
        if (isBehind || (await queue.claim("redelivery", SCAN_INTERVAL_MS * 0.9))) await this.scan(signal);
      } catch (err) {
        if (!signal.aborted) this.#log.warn({ err }, "missed webhooks cannot be asked for until the next scan");
      }
      await sleep(SCAN_INTERVAL_MS, undefined, { signal }).catch(() => {});
    }
  }

  /** Asks again for each delivery of which no attempt succeeded, oldest first. */
  async scan(signal: AbortSignal): Promise<void> {
    const now = Date.now();
    const stretches = [{ since: this.#scannedUntil - OVERLAP_MS }, ...this.#unread];
    const { attempts, unread } = await this.#list(stretches, now - WINDOW_MS, signal);
    const asked = new Map<string, number>();
    for (const { delivery, failures } of missed(attempts).reverse()) {
      const count = Math.max(failures, (this.#asked.get(delivery.guid) ?? 0) + 1);
      asked.set(delivery.guid, count);
      if (count < MAX_DELIVERIES) await this.#redeliver(delivery, signal);
      else if (count === MAX_DELIVERIES)
        this.#log.warn({ delivery: delivery.guid }, "a webhook keeps failing, and is given up");
    }
    if (unread.length > 0) this.#log.info({ pages: MAX_PAGES }, "older webhooks are left to the next scan");
    this.#asked = asked;
    this.#unread = unread;
    this.#scannedUntil = now;
  }

  /** Newest first. GitHub's filter for failures is of no use: it knows only HTTP errors, not refused connections. */
  async #list(
    stretches: readonly Stretch[],
    earliest: number,
    signal: AbortSignal,
  ): Promise<{ attempts: Delivery[]; unread: Stretch[] }> {
    const attempts: Delivery[] = [];
    const unread = [...stretches];
    for (let pages = 0; pages < MAX_PAGES; pages++) {
      const stretch = unread.shift();
      if (!stretch) break;
      const { deliveries, cursor } = await this.#page(stretch, signal);
      const since = Math.max(stretch.since, earliest);
      const recent = deliveries.filter((delivery) => Date.parse(delivery.delivered_at) >= since);
      attempts.push(...recent.filter(({ event, action }) => mayStartJob(event, action)));
      if (cursor && recent.length === deliveries.length) unread.unshift({ cursor, since });
    }
    return { attempts, unread };
  }

  async #page({ cursor, since }: Stretch, signal: AbortSignal): Promise<{ deliveries: Delivery[]; cursor?: string }> {
    try {
      const { data, headers } = await this.#request(LIST_ROUTE, { per_page: 100, cursor }, signal);
      if (!Array.isArray(data)) throw damagedAnswer(LIST_ROUTE);
      return { deliveries: data, cursor: nextCursor(headers.link) };
    } catch (err) {
      if (!cursor || !isRefused(err)) throw err;
      const fields = { err, since: new Date(since).toISOString() };
      this.#log.warn(fields, "GitHub lists no older webhooks, so some that were missed may stay so");
      return { deliveries: [] };
    }
  }

  async #redeliver({ id, guid }: Delivery, signal: AbortSignal): Promise<void> {
    try {
      // Ids can be too large for a number, which is all that the typed route takes.
      await this.#request(`POST /app/hook/deliveries/${id}/attempts`, {}, signal);
      this.#onRequest();
    } catch (err) {
      // Anything else, such as a rate limit, ends the scan until the next.
      if (!isRefused(err)) throw err;
      this.#log.warn({ err, delivery: guid }, "GitHub refuses to send a missed webhook again");
    }
  }

  #request(route: string, parameters: object, signal: AbortSignal): ReturnType<GitHubClient["request"]> {
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(new Error("no answer in time")), REQUEST_TIMEOUT_MS);
    return this.#app
      .request(route, { ...parameters, request: { signal: AbortSignal.any([signal, timeout.signal]) } })
      .catch((error: unknown) => Promise.reject(failureOf(error, route)))
      .finally(() => clearTimeout(timer));
  }
}

/** Whether GitHub has something against this one request. */
function isRefused(error: unknown): boolean {
  return error instanceof GitHubFailure && [400, 404, 422].includes(error.status ?? 0);
}

function missed(attempts: readonly Delivery[]): { delivery: Delivery; failures: number }[] {
  const received = new Set(attempts.filter(({ status_code }) => status_code === 200).map(({ guid }) => guid));
  const byGuid = new Map<string, { delivery: Delivery; failures: number }>();
  for (const delivery of attempts.filter(({ guid }) => !received.has(guid))) {
    const known = byGuid.get(delivery.guid) ?? { delivery, failures: 0 };
    byGuid.set(delivery.guid, { ...known, failures: known.failures + 1 });
  }
  return [...byGuid.values()];
}

function nextCursor(link: string | undefined): string | undefined {
  const url = /<([^>]+)>;\s*rel="next"/.exec(link ?? "")?.[1];
  return (url && new URL(url).searchParams.get("cursor")) || undefined;
}
