/** GitHub never resends a webhook by itself, but lists its deliveries and resends one on request. */
import { setTimeout as sleep } from "node:timers/promises";
import type { GitHubClient } from "../github/api.js";
import type { Queue } from "./queue/queue.js";

/** GitHub's own window; a pull request that nobody has touched for longer can be re-run by hand. */
const WINDOW_MS = 3 * 24 * 3_600_000;
/** Consecutive scans overlap, since a delivery is listed only some time after it was made. */
const OVERLAP_MS = 10 * 60_000;
/** After this many failures, the fault is not one that passes. */
const MAX_DELIVERIES = 10;
const MAX_PAGES = 200;
const REQUEST_TIMEOUT_MS = 30_000;
const SCAN_INTERVAL_MS = 5 * 60_000;
const EVENTS = new Set(["pull_request", "check_run", "check_suite", "merge_group"]);

interface Delivery {
  readonly id: number | bigint;
  readonly guid: string;
  readonly delivered_at: string;
  readonly status_code: number;
  readonly event: string;
  readonly action: string | null;
}

export class Redeliverer {
  readonly #app: GitHubClient;
  readonly #onRequest: () => void;
  /** Everything before this has been dealt with: what failed again since then is listed again. */
  #scannedUntil = 0;
  /** Requests by GUID, for as long as it keeps failing. */
  #asked = new Map<string, number>();

  /** `app` is authenticated as the App. */
  constructor(app: GitHubClient, onRequest: () => void) {
    this.#app = app;
    this.#onRequest = onRequest;
  }

  /** Scans now, since this process may have been down, and then in turns with the others, until `signal` aborts. */
  async watch(queue: Pick<Queue, "claim">, signal: AbortSignal, onError: (error: unknown) => void): Promise<void> {
    for (let first = true; !signal.aborted; first = false) {
      try {
        if (first || (await queue.claim("redelivery", SCAN_INTERVAL_MS * 0.9))) await this.scan(signal);
      } catch (error) {
        if (!signal.aborted) onError(error);
      }
      await sleep(SCAN_INTERVAL_MS, undefined, { signal }).catch(() => {});
    }
  }

  /** Asks again for each delivery of which no attempt succeeded, oldest first. */
  async scan(signal: AbortSignal): Promise<void> {
    const now = Date.now();
    const attempts = await this.#list(Math.max(now - WINDOW_MS, this.#scannedUntil - OVERLAP_MS), signal);
    const asked = new Map<string, number>();
    for (const { delivery, failures } of missed(attempts).reverse()) {
      const count = Math.max(failures, (this.#asked.get(delivery.guid) ?? 0) + 1);
      asked.set(delivery.guid, count);
      if (count < MAX_DELIVERIES) await this.#redeliver(delivery, signal);
    }
    this.#asked = asked;
    this.#scannedUntil = now;
  }

  /** Newest first. GitHub's filter for failures is of no use: it knows only HTTP errors, not refused connections. */
  async #list(since: number, signal: AbortSignal): Promise<Delivery[]> {
    const deliveries: Delivery[] = [];
    let cursor: string | undefined;
    for (let page = 0; page < MAX_PAGES; page++) {
      const { data, headers } = await withTimeout(signal, (request) =>
        this.#app.request("GET /app/hook/deliveries", { per_page: 100, cursor, request }),
      );
      if (!Array.isArray(data)) throw new Error("GitHub's list of deliveries was cut off");
      const recent = data.filter((delivery) => Date.parse(delivery.delivered_at) >= since);
      deliveries.push(...recent.filter(startsJob));
      cursor = nextCursor(headers.link);
      if (!cursor || recent.length < data.length) break;
    }
    return deliveries;
  }

  async #redeliver({ id }: Delivery, signal: AbortSignal): Promise<void> {
    try {
      // Ids can be too large for a number, which is all that the typed route takes.
      await withTimeout(signal, (request) =>
        this.#app.request(`POST /app/hook/deliveries/${id}/attempts`, { request }),
      );
      this.#onRequest();
    } catch (error) {
      // GitHub refuses this one delivery. Anything else, such as a rate limit, ends the scan until the next.
      if (![400, 404, 422].includes((error as { status?: number }).status ?? 0)) throw error;
    }
  }
}

/** Most check events are echoes of check runs, ours among them. */
function startsJob({ event, action }: Delivery): boolean {
  return EVENTS.has(event) && (!event.startsWith("check_") || action === "rerequested");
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

function withTimeout<T>(signal: AbortSignal, call: (request: { signal: AbortSignal }) => Promise<T>): Promise<T> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(new Error("GitHub did not answer in time")), REQUEST_TIMEOUT_MS);
  return call({ signal: AbortSignal.any([signal, timeout.signal]) }).finally(() => clearTimeout(timer));
}
