import type { BlobStore } from "../../github/blob-cache.js";
import type { JobLogger } from "../../github/job.js";
import type { ModuleUse } from "./cached-modules.js";
import { cacheName, type PinnedModule } from "./module.js";
import type { ModuleProxy } from "./module-proxy.js";
import { pack } from "./pack.js";

/** For one review. */
export interface FetchLimits {
  /** Each round reveals the modules that the last round's modules import. */
  readonly rounds: number;
  readonly modules: number;
  readonly bytes: number;
  readonly milliseconds: number;
}

const LIMITS: FetchLimits = { rounds: 3, modules: 100, bytes: 256 * 2 ** 20, milliseconds: 60_000 };
const PARALLEL_DOWNLOADS = 4;
const FAILURE_MEMORY_MS = 10 * 60_000;

export interface FetchContext {
  readonly store: BlobStore;
  readonly signal: AbortSignal;
  readonly log: JobLogger;
}

type Budget = { -readonly [Limit in keyof FetchLimits]: number };

/** Only the analysis knows which modules a change needs, and it cannot wait for them. So it runs again. */
export class ModuleFetcher {
  readonly #proxy: ModuleProxy;
  readonly #limits: FetchLimits;
  /** Cache names, so that a module that cannot be had does not delay every review. */
  readonly #failedLately = new Set<string>();

  constructor(proxy: ModuleProxy, limits: Partial<FetchLimits> = {}) {
    this.#proxy = proxy;
    this.#limits = { ...LIMITS, ...limits };
  }

  /** Repeats `analyze` while modules that it missed can be fetched. A module that cannot be never fails it. */
  async analyzeWithModules<T extends { use: ModuleUse }>(analyze: () => Promise<T>, context: FetchContext): Promise<T> {
    const budget: Budget = { ...this.#limits };
    for (;;) {
      const result = await analyze();
      // Marks them as used, which keeps them in the cache.
      for (const module of result.use.found) context.store.has(cacheName(module));
      const wanted = result.use.missing.filter(
        (module) => this.#proxy.mayAskFor(module) && !this.#failedLately.has(cacheName(module)),
      );
      if (budget.rounds-- === 0 || !(await this.#fetchAll(wanted, budget, context))) return result;
    }
  }

  /** True where at least one arrived. */
  async #fetchAll(wanted: PinnedModule[], budget: Budget, context: FetchContext): Promise<boolean> {
    const started = Date.now();
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(new Error("the proxy took too long")), budget.milliseconds);
    const deadline = AbortSignal.any([context.signal, timeout.signal]);
    const bytesBefore = budget.bytes;
    const fetchInTurn = async (): Promise<void> => {
      for (let module = wanted.shift(); module; module = wanted.shift()) {
        if (budget.modules-- <= 0 || budget.bytes <= 0 || budget.milliseconds <= 0 || deadline.aborted) return;
        const bytes = await this.#fetch(module, deadline, context);
        budget.bytes -= bytes;
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, fetchInTurn));
    clearTimeout(timer);
    context.signal.throwIfAborted();
    budget.milliseconds -= Date.now() - started;
    return budget.bytes < bytesBefore;
  }

  /** Resolves to the number of bytes stored. */
  async #fetch(module: PinnedModule, deadline: AbortSignal, { store, signal, log }: FetchContext): Promise<number> {
    const name = cacheName(module);
    try {
      const packed = pack(await this.#proxy.download(module, deadline));
      await store.write(name, packed);
      return packed.length;
    } catch (error) {
      if (signal.aborted) return 0;
      log.warn({ module: `${module.path}@${module.version}`, err: error }, "a module's types stay unknown");
      this.#failedLately.add(name);
      setTimeout(() => this.#failedLately.delete(name), FAILURE_MEMORY_MS).unref();
      return 0;
    }
  }
}
