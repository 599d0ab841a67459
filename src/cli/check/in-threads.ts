import { once } from "node:events";
import { type Stats, statSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { joinReports } from "../../analysis/engine.js";
import type { Report } from "../../analysis/finding.js";
import type { FullReport } from "../../analysis/report.js";
import type { AnalysisRequest } from "../../analysis/request.js";
import { sharesOf } from "./shares.js";
import { type SharedWork, takeShares } from "./take-shares.js";

/** Each has a heap of its own, and more of them could take over 1.5 GB. */
const MAX_THREADS = 3;
const MEMORY_PER_THREAD = 2 ** 30;

/** Analyses files on disk below `root`: in this thread, and in further ones where there is enough to do. */
export async function analyzeInThreads(
  root: string,
  { tree, files, settings, cache }: Pick<AnalysisRequest, "tree" | "files" | "settings" | "cache">,
  onProgress: (done: number) => void,
): Promise<FullReport> {
  const stats = new Map(files.map((path) => [path, statsOf(join(root, path))]));
  const lastEdit = (share: readonly string[]): number =>
    share.reduce((latest, path) => Math.max(latest, stats.get(path)?.mtimeMs ?? 0), 0);
  // With a warm cache most work is where the last edit was, and this thread starts before the others.
  const shares = sharesOf(files, (path) => stats.get(path)?.size ?? 0).sort((a, b) => lastEdit(b) - lastEdit(a));
  const work: SharedWork = {
    root,
    local: tree.local,
    settings,
    cache,
    shares,
    sharesTaken: newCounter(),
    filesDone: newCounter(),
  };
  const workers = Array.from(
    { length: threadsFor(shares.length) - 1 },
    () => new Worker(new URL("./thread.js", import.meta.url), { workerData: work }),
  );
  try {
    const theirs = workers.map(async (worker): Promise<Report> => (await once(worker, "message"))[0]);
    return joinReports(await Promise.all([takeShares(work, onProgress), ...theirs]));
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

function threadsFor(shares: number): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(shares, MAX_THREADS, availableParallelism(), Math.floor(memory / MEMORY_PER_THREAD)));
}

function newCounter(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** The analysis says so where a file cannot be read. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
