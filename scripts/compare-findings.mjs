#!/usr/bin/env node
// Shows the findings gained and lost between two builds of nilbot, on every repository in a folder.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";

const USAGE = `usage: npm run compare:findings -- [--preset strict] OLD NEW FOLDER [NAME...]
OLD and NEW are built checkouts of nilbot. FOLDER holds one repository in each subfolder; NAME picks among them.
Exits with 0 if the builds agree, 1 if they differ and 2 on an error.`;

try {
  process.exitCode = main() ? 0 : 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}

/** Whether the builds agree. */
function main() {
  const options = { preset: { type: "string", default: "default" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [oldBuild, newBuild, folder, ...picked] = positionals;
  if (!folder) throw new Error(USAGE);
  const entries = [oldBuild, newBuild].map(entryOf);
  const names = picked.length > 0 ? picked : repositoriesIn(folder);
  const byRule = {};
  for (const name of names) {
    const [before, after] = entries.map((entry) => check(entry, join(folder, name), values.preset));
    console.log(`${name}: ${before.count} findings in ${before.seconds} s, now ${after.count} in ${after.seconds} s`);
    for (const { change, item } of differences(before.items, after.items)) {
      console.log(`  ${change.padEnd(7)} ${name}/${item.place} ${item.rule}: ${item.message}`);
      byRule[item.rule] ??= { gained: 0, lost: 0, changed: 0 };
      byRule[item.rule][change]++;
    }
  }
  const agree = Object.keys(byRule).length === 0;
  if (agree) console.log("No finding was gained, lost or changed.");
  else console.table(byRule);
  return agree;
}

function entryOf(build) {
  const entry = resolve(build, "dist/cli/main.js");
  if (!existsSync(entry)) throw new Error(`${entry} is missing: run npm ci and npm run build in ${build}`);
  return entry;
}

function repositoriesIn(folder) {
  const names = readdirSync(folder).filter((name) => name[0] !== "." && statSync(join(folder, name)).isDirectory());
  if (names.length === 0) throw new Error(`${folder} holds no repository`);
  return names.sort();
}

/** A skipped file is an item too, since it explains findings that are lost. */
function check(entry, repository, preset) {
  if (!existsSync(repository)) throw new Error(`${repository} does not exist`);
  const start = performance.now();
  const args = [entry, "check", "--format", "json", "--preset", preset, "./..."];
  // The times are those of a first run. An older build has no --no-cache.
  const env = { ...process.env, NILBOT_RESULTS_MB: "0" };
  const run = spawnSync(process.execPath, args, { cwd: repository, env, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (run.status !== 0 && run.status !== 1) {
    throw new Error(`${entry} failed in ${repository}: ${run.error?.message ?? run.signal ?? run.stderr.trim()}`);
  }
  const { findings, skipped } = JSON.parse(run.stdout);
  const items = [
    ...findings.map((finding) => ({ ...finding, place: `${finding.path}:${finding.line}:${finding.column}` })),
    ...skipped.map(({ path, reason }) => ({ place: path, rule: "(skipped)", message: reason })),
  ];
  return {
    count: findings.length,
    seconds: ((performance.now() - start) / 1000).toFixed(1),
    items: new Map(items.map((item) => [`${item.place} ${item.endLine}:${item.endColumn} ${item.rule}`, item])),
  };
}

/** An item has changed if it keeps its rule and place, but not its level, wording, trace or fix. */
function* differences(before, after) {
  for (const [key, item] of before) if (!after.has(key)) yield { change: "lost", item };
  for (const [key, item] of after) {
    if (!before.has(key)) yield { change: "gained", item };
    else if (JSON.stringify(item) !== JSON.stringify(before.get(key))) yield { change: "changed", item };
  }
}
