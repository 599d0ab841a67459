import { analyze } from "../../analysis/engine.js";
import type { Report } from "../../analysis/finding.js";
import type { ResultCache } from "../../analysis/result-cache.js";
import type { Settings } from "../../analysis/settings.js";
import { diskTree } from "../../go/packages/disk-tree.js";
import { moduleCache } from "../../go/packages/module-cache.js";
import type { LocalSetup } from "../../go/packages/source-tree.js";

/** What each thread of a check is told. */
export interface SharedWork {
  readonly root: string;
  readonly local: LocalSetup | undefined;
  readonly settings: Settings;
  readonly cache: ResultCache | undefined;
  readonly shares: readonly (readonly string[])[];
  /** In shared memory. */
  readonly sharesTaken: Int32Array;
  readonly filesDone: Int32Array;
}

/** Analyses shares until none is left. `onProgress` is told how many files all threads together have done. */
export function takeShares(work: SharedWork, onProgress?: (done: number) => void): Promise<Report> {
  const { root, local, settings, cache, shares, filesDone } = work;
  const onFile = (): void => {
    const done = Atomics.add(filesDone, 0, 1) + 1;
    onProgress?.(done);
  };
  const sources = { tree: diskTree(root, local), modules: moduleCache(process.env) };
  return analyze({ ...sources, settings, cache, files: shares.flat(), shares: untaken(work), onFile });
}

function* untaken({ shares, sharesTaken }: SharedWork): Generator<readonly string[]> {
  const take = () => shares[Atomics.add(sharesTaken, 0, 1)];
  for (let share = take(); share; share = take()) yield share;
}
