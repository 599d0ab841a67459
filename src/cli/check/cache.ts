import { isAbsolute, join } from "node:path";
import { cacheOfThisBuild, type ResultCache } from "../../analysis/result-cache.js";
import { type Environment, homeFolder } from "../../go/packages/go-env.js";

const DEFAULT_MEGABYTES = 1024;

export interface CacheOptions {
  /** False for `--no-cache`. */
  readonly cache?: boolean;
}

/** The cache of `check` and `replay`. Throws on a bad setting. */
export function userCache({ cache }: CacheOptions, env: Environment): ResultCache | undefined {
  if (cache === false) return undefined;
  const megabytes = env.NILBOT_RESULTS_MB || String(DEFAULT_MEGABYTES);
  if (!/^\d+$/.test(megabytes))
    throw new Error(`NILBOT_RESULTS_MB must be a whole number, 0 or more, not ${megabytes}`);
  const folder = env.NILBOT_CACHE_DIR || usualFolder(env);
  // A relative one would leave a cache in each folder that nilbot is run from.
  if (folder && !isAbsolute(folder)) throw new Error(`NILBOT_CACHE_DIR must be an absolute path, not ${folder}`);
  return folder ? cacheOfThisBuild(folder, Number(megabytes) * 2 ** 20) : undefined;
}

/** Below Go's `os.UserCacheDir`. Undefined for a user without a home, as in some containers. */
function usualFolder(env: Environment): string | undefined {
  try {
    if (process.platform === "win32")
      return join(env.LOCALAPPDATA || join(homeFolder(env), "AppData", "Local"), "nilbot");
    if (process.platform === "darwin") return join(homeFolder(env), "Library", "Caches", "nilbot");
    const { XDG_CACHE_HOME: named = "" } = env;
    return join(isAbsolute(named) ? named : join(homeFolder(env), ".cache"), "nilbot");
  } catch {
    return undefined;
  }
}
