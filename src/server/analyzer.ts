import path from "node:path";
import { cacheOfThisBuild, type ResultCache, within } from "../analysis/result-cache.js";
import type { AnalysisInput, AnalysisOutput } from "../github/analysis-input.js";
import type { BlobCache } from "../github/blob-cache.js";
import type { JobLogger } from "../github/job.js";
import { createFetch } from "../http/client.js";
import type { ModuleUse } from "./modules/cached-modules.js";
import { ModuleFetcher } from "./modules/module-fetcher.js";
import { ModuleProxy } from "./modules/module-proxy.js";
import type { Settings } from "./settings.js";
import { ThreadPool } from "./thread-pool.js";

export interface AnalysisTask {
  readonly input: AnalysisInput;
  readonly withModules: boolean;
  readonly cache: ResultCache | undefined;
}

export interface AnalysisResult {
  readonly output: AnalysisOutput;
  readonly use: ModuleUse;
}

export interface AnalysisContext {
  readonly installationId: number;
  readonly signal: AbortSignal;
  readonly log: JobLogger;
}

/** Analyses changes in worker threads, and fetches the modules that they need where a proxy is set. */
export class Analyzer {
  readonly #pool: ThreadPool<AnalysisTask, AnalysisResult>;
  readonly #fetcher: ModuleFetcher | undefined;
  readonly #blobs: BlobCache;
  readonly #results: ResultCache | undefined;

  constructor(settings: Settings, blobs: BlobCache, onError: (error: unknown) => void) {
    const { threads, analysisSeconds: seconds, analysisMegabytes: megabytes, goProxy, goPrivate } = settings;
    const worker = new URL("./analysis-worker.js", import.meta.url);
    this.#pool = new ThreadPool(worker, { threads, seconds, megabytes }, onError);
    this.#fetcher = goProxy
      ? new ModuleFetcher(new ModuleProxy(goProxy, goPrivate, createFetch(settings.network)))
      : undefined;
    this.#blobs = blobs;
    this.#results = cacheOfThisBuild(path.resolve(settings.dataDir), settings.resultsMegabytes * 2 ** 20);
  }

  get started(): Promise<unknown> {
    return this.#pool.started;
  }

  async analyze(input: AnalysisInput, { installationId, signal, log }: AnalysisContext): Promise<AnalysisOutput> {
    const cache = this.#results && within(this.#results, `installation ${installationId}`);
    const run = () => this.#pool.run({ input, withModules: this.#fetcher !== undefined, cache }, signal);
    if (!this.#fetcher) return (await run()).output;
    const store = await this.#blobs.storeOf(installationId);
    try {
      return (await this.#fetcher.analyzeWithModules(run, { store, signal, log })).output;
    } finally {
      await store.release();
    }
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}
