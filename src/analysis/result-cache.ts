/** Where results are kept between runs. It is plain data, so that it can cross to a thread. */
import { readFileSync } from "node:fs";
import type { FileStoreOptions } from "../go/cache/file-store.js";

export type ResultCache = FileStoreOptions;

/**
 * A cache for this build of nilbot, which never sees another's results. Undefined without any room, and where the build has not recorded
 * which one it is, as after `tsc` alone.
 */
export function cacheOfThisBuild(folder: string, maxBytes: number): ResultCache | undefined {
  if (maxBytes === 0) return undefined;
  try {
    const build = readFileSync(new URL("../../dist/analysis/build-id", import.meta.url), "utf8");
    return { folder, maxBytes, namespace: `${build} ${process.versions.node}` };
  } catch {
    return undefined;
  }
}

export function within(cache: ResultCache, namespace: string): ResultCache {
  return { ...cache, namespace: JSON.stringify([cache.namespace, namespace]) };
}
