import { Piscina } from "piscina";
import { JobFailure } from "../github/job.js";

export interface PoolLimits {
  readonly threads: number;
  readonly seconds: number;
  /** Of each thread's JavaScript heap. */
  readonly megabytes: number;
}

/** Worker threads that stay warm between tasks. One that breaks a limit is ended and replaced. */
export class ThreadPool<Task, Result> {
  /** Resolves once each thread has run the worker's `ready`, or has failed to. */
  readonly started: Promise<unknown>;
  readonly #piscina: Piscina<Task | undefined, Result>;
  readonly #limits: PoolLimits;
  /** Tasks wait here and not in piscina, so that waiting does not count against their time. */
  readonly #waiting = new Set<() => void>();
  #free: number;

  constructor(worker: URL, limits: PoolLimits, onError: (error: unknown) => void) {
    this.#limits = limits;
    this.#free = limits.threads;
    this.#piscina = new Piscina({
      filename: worker.href,
      minThreads: limits.threads,
      maxThreads: limits.threads,
      resourceLimits: { maxOldGenerationSizeMb: limits.megabytes },
      // The threads read text from strangers, and have no use for the App's key.
      env: {},
    });
    this.#piscina.on("error", onError);
    const start = () => this.#piscina.run(undefined, { name: "ready" }).catch(onError);
    this.started = Promise.all(Array.from({ length: limits.threads }, start));
  }

  /** Rejects with the signal's reason, or with a `JobFailure` that names the limit. */
  async run(task: Task, signal: AbortSignal): Promise<Result> {
    await this.#acquire(signal);
    const { seconds, megabytes } = this.#limits;
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(), seconds * 1000);
    try {
      return await this.#piscina.run(task, { signal: AbortSignal.any([signal, timeout.signal]) });
    } catch (error) {
      signal.throwIfAborted();
      if (timeout.signal.aborted) throw overLimit(`took longer than ${seconds} s`, "NILBOT_ANALYSIS_SECONDS");
      const outOfMemory = (error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY";
      throw outOfMemory ? overLimit(`needed more than ${megabytes} MB`, "NILBOT_ANALYSIS_MB") : error;
    } finally {
      clearTimeout(timer);
      this.#release();
    }
  }

  async close(): Promise<void> {
    await this.started;
    await this.#piscina.destroy();
  }

  async #acquire(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (this.#free > 0) {
      this.#free--;
      return;
    }
    await new Promise<void>((resolve, reject) => {
      this.#waiting.add(resolve);
      signal.addEventListener("abort", () => this.#waiting.delete(resolve) && reject(signal.reason), { once: true });
    });
  }

  #release(): void {
    const [next] = this.#waiting;
    if (next && this.#waiting.delete(next)) next();
    else this.#free++;
  }
}

function overLimit(what: string, variable: string): JobFailure {
  const message = `The analysis ${what}, the limit that this server's administrator sets with ${variable}.`;
  return new JobFailure(message, { kind: "give-up" });
}
