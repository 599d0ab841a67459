/** The places where the queue and the cache are kept. */
import { accessSync, constants, existsSync, statfsSync, statSync } from "node:fs";
import path from "node:path";
import { Redis } from "ioredis";
import { checkFormat, QUEUE_FORMAT } from "../../server/queue/lane.js";
import { FORMAT_KEY } from "../../server/queue/redis-store.js";
import type { Settings } from "../../server/settings.js";
import { causeOf } from "../terminal.js";
import { TIMEOUT_MS } from "./app.js";
import { type Diagnosis, ok, orElse, problem, warning } from "./diagnosis.js";

const OLDEST_REDIS = "6.2";

/** A folder that `serve` has yet to make is judged by the nearest one above it. */
export function checkDataFolder({ dataDir, cacheMegabytes, resultsMegabytes }: Settings): Diagnosis {
  const needed = cacheMegabytes + resultsMegabytes;
  let existing = dataDir;
  while (!existsSync(existing) && existing !== path.dirname(existing)) existing = path.dirname(existing);
  const remedy = "Set NILBOT_DATA_DIR to a folder on a local disk that nilbot's user can write.";
  try {
    if (!statSync(existing).isDirectory()) return problem(`${existing} is not a folder. ${remedy}`);
    // A run under another user, such as root, leaves folders that this one cannot write.
    const folders = [existing, ...["queue", "cache", "results"].map((name) => path.join(dataDir, name))].filter(
      existsSync,
    );
    for (const folder of folders) accessSync(folder, constants.W_OK | constants.X_OK);
    const { bavail, bsize } = statfsSync(existing);
    const free = Math.floor((bavail * bsize) / 2 ** 20);
    if (free >= needed) return ok(`${dataDir} can be written, and has ${free} MB free.`);
    return warning(
      `${dataDir} has ${free} MB free, and the caches may grow to ${needed} MB. Make room, or lower NILBOT_CACHE_MB and NILBOT_RESULTS_MB.`,
    );
  } catch (error) {
    return problem(`${dataDir} cannot be written: ${causeOf(error)}. ${remedy}`);
  }
}

export async function checkRedis(url: string): Promise<Diagnosis[]> {
  const redis = new Redis(url, { lazyConnect: true, retryStrategy: () => null, commandTimeout: TIMEOUT_MS });
  let cause: Error | undefined;
  redis.on("error", (error) => {
    cause ??= error;
  });
  try {
    await redis.connect();
    const [info, format] = await Promise.all([redis.info(), redis.get(FORMAT_KEY)]);
    checkFormat(format ?? QUEUE_FORMAT, "Redis");
    // Hosted services forbid CONFIG, and INFO does not have this setting.
    const answer = await redis.config("GET", "appendfsync").catch(() => undefined);
    return judgeRedis(info, Array.isArray(answer) ? answer[1] : undefined);
  } catch (error) {
    const { message, code } = (cause ?? error) as NodeJS.ErrnoException;
    return [problem(`It cannot be used: ${message || code}. Check NILBOT_REDIS_URL, and that Redis is running.`)];
  } finally {
    redis.disconnect();
  }
}

/** `info` is the text of Redis's INFO. */
export function judgeRedis(info: string, appendfsync: string | undefined): Diagnosis[] {
  const field = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, "m").exec(info)?.[1];
  const version = field("redis_version") ?? "0";
  const mayForget = (setting: string): Diagnosis => warning(`It can forget an accepted job. Set \`${setting}\`.`);
  const faults = [
    version.localeCompare(OLDEST_REDIS, "en", { numeric: true }) < 0 &&
      problem(`Version ${version} is too old. Upgrade to ${OLDEST_REDIS} or later.`),
    field("cluster_enabled") === "1" && problem("It is a cluster. Use a single server."),
    field("role") === "slave" && problem("It is a replica. Name the primary in NILBOT_REDIS_URL."),
    field("aof_enabled") === "0" && mayForget("appendonly yes"),
    (appendfsync ?? "always") !== "always" && mayForget("appendfsync always"),
    (field("maxmemory_policy") ?? "noeviction") !== "noeviction" && mayForget("maxmemory-policy noeviction"),
  ];
  const unseen = appendfsync ? "" : " It does not show whether `appendfsync always` is set.";
  return orElse(faults, `Version ${version} answers, and keeps its data on disk.${unseen}`);
}
