/** Runs whole processes, and measures their wall time and peak memory. */

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const MAIN = join(import.meta.dirname, "../../dist/cli/main.js");
const PEAK_MARK = "peak resident KB: ";

export function run(command, args, options = {}) {
  const result = spawnSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 30, ...options });
  if (result.error) throw new Error(`cannot run ${command}: ${result.error.message}`);
  return result;
}

/** `megabytes` is the peak of the largest single process, from GNU time. Other exit codes than `statuses` are errors. */
export function measure(command, args, { statuses = [0], ...options }) {
  const start = performance.now();
  const { status, stdout, stderr } = run("time", ["-f", `${PEAK_MARK}%M`, command, ...args], options);
  const seconds = (performance.now() - start) / 1000;
  if (!statuses.includes(status)) throw new Error(`${command} exited with ${status}: ${stderr.slice(-500)}`);
  return { seconds, megabytes: Number(stderr.split(PEAK_MARK).at(-1)) / 1024, stdout, stderr };
}

/** `nilbot check`. Without a folder for its cache it starts with an empty one, and writes it. */
export function check(cwd, targets, { preset = "default", cache } = {}) {
  const args = [MAIN, "check", "--format", "json", "--preset", preset, ...targets];
  const folder = cache ?? mkdtempSync(join(tmpdir(), "nilbot-bench-cache-"));
  try {
    const env = { ...process.env, NILBOT_CACHE_DIR: folder, NILBOT_RESULTS_MB: "" };
    const { stdout, ...cost } = measure(process.execPath, args, { cwd, env, statuses: [0, 1] });
    return { ...cost, ...JSON.parse(stdout) };
  } finally {
    if (!cache) rmSync(folder, { recursive: true });
  }
}

/** The medians of runs with an empty cache, and of runs with a full one, each of which follows an edit. */
export async function coldAndWarm(times, cache, edit, checkWith) {
  const cold = await medianOf(times, () => checkWith(undefined));
  checkWith(cache);
  const warm = await medianOf(times, () => {
    edit();
    return checkWith(cache);
  });
  return { cold, warm };
}

export async function medianOf(times, work) {
  const results = [];
  for (let n = 0; n < times; n++) results.push(await work());
  return results.sort((a, b) => a.seconds - b.seconds)[times >> 1];
}

export const cost = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;

export const atMost = (what, value, limit) => ({ what, value, target: `at most ${limit}`, holds: value <= limit });
export const atLeast = (what, value, limit) => ({ what, value, target: `at least ${limit}`, holds: value >= limit });
