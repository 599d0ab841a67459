/** Runs whole processes, and measures their wall time and peak memory. */
import { spawnSync } from "node:child_process";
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

/** `nilbot check` with every rule on. */
export function check(cwd, targets, preset = "strict") {
  const args = [MAIN, "check", "--format", "json", "--preset", preset, ...targets];
  const { stdout, ...cost } = measure(process.execPath, args, { cwd, statuses: [0, 1] });
  return { ...cost, ...JSON.parse(stdout) };
}

export async function medianOf(times, work) {
  const results = [];
  for (let n = 0; n < times; n++) results.push(await work());
  return results.sort((a, b) => a.seconds - b.seconds)[times >> 1];
}

export const cost = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;

export const atMost = (what, value, limit) => ({ what, value, target: `at most ${limit}`, holds: value <= limit });
export const atLeast = (what, value, limit) => ({ what, value, target: `at least ${limit}`, holds: value >= limit });
