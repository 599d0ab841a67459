/** Runs the `check` command of a build. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { confidenceOf } from "./confidence.mjs";
import { run } from "./run.mjs";
import { scratchFolder } from "./scratch.mjs";

let isolated;

export function builtFile(build, name) {
  const file = join(build, "dist", name);
  if (!existsSync(file)) throw new Error(`${file} is missing: run npm ci and npm run build in ${build}`);
  return file;
}

/** Both caches start empty, so that no figure depends on what this machine has downloaded or analysed before. */
export async function check(build, folder, preset, targets) {
  isolated ??= { GOMODCACHE: scratchFolder(), NILBOT_CACHE_DIR: scratchFolder() };
  const args = [builtFile(build, "cli/main.js"), "check", "--format", "json", "--preset", preset, ...targets];
  const output = await run(process.execPath, args, { cwd: folder, env: isolated, accepted: [0, 1] });
  // Node also exits with 1 when it crashes.
  if (!output) throw new Error(`${args[0]} ended without a report in ${folder}`);
  const { findings, skipped } = JSON.parse(output);
  return { findings: findings.map((finding) => ({ ...finding, confidence: confidenceOf(finding) })), skipped };
}

/** The findings in some files, as they were at a commit. */
export async function findingsAt(checkout, commit, paths, { build, preset }) {
  await checkout.switchTo(commit);
  const files = checkout.existing(paths).map((path) => `./${path}`);
  return files.length > 0 ? (await check(build, checkout.folder, preset, files)).findings : [];
}
