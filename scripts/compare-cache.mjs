#!/usr/bin/env node
// Goes through the last commits of a repository with one cache, and compares each report with that of a run without it.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Command, Option } from "commander";
import { analyze, ParseCache } from "../dist/analysis/engine.js";
import { DEFAULT_SETTINGS } from "../dist/analysis/settings.js";
import { Git } from "../dist/cli/git/git.js";
import { CommitReader } from "../dist/cli/replay/commit-reader.js";
import { selectCommits } from "../dist/cli/replay/commits.js";
import { goFilesIn, packageFolders } from "../dist/go/packages/folders.js";

const command = new Command("npm run compare:cache --")
  .argument("<repository>", "a git clone")
  .argument("[count]", "how many commits", Number, 100)
  .addOption(new Option("--preset <name>").choices(["default", "strict"]).default("strict"))
  .option("--whole", "check the whole module at each commit, not only the folders that the commit changes")
  .addHelpText("after", "\nExits with 1 if a warm report differs from the cold one.")
  .parse();
const [repository, count] = command.processedArgs;
const { preset, whole } = command.opts();

const folder = mkdtempSync(join(tmpdir(), "nilbot-cache-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
const git = new Git(repository, "compare:cache");
const reader = new CommitReader(git);
const shared = { cache: { folder, maxBytes: 2 ** 32, namespace: "" }, parseCache: new ParseCache() };
const totals = { commits: 0, different: 0, findings: 0, warm: 0, cold: 0 };

for (const commit of selectCommits(git, undefined, count).reviewed) {
  const { tree, changes } = reader.read(commit);
  const folders = whole ? packageFolders(tree, "") : changes.map(({ path }) => dirname(path).replace(/^\.$/, ""));
  const files = [...new Set(folders)].flatMap((it) => goFilesIn(tree, it));
  const request = { tree, files, settings: { ...DEFAULT_SETTINGS, preset } };
  const [warm, cold] = [await timed("warm", { ...request, ...shared }), await timed("cold", request)];
  totals.commits++;
  totals.findings += cold.findings.length;
  if (isDeepStrictEqual(warm, cold)) continue;
  totals.different++;
  console.log(`${commit.sha} differs`);
  for (const item of onlyIn(warm, cold)) console.log(`  only warm: ${item}`);
  for (const item of onlyIn(cold, warm)) console.log(`  only cold: ${item}`);
}
console.log(
  `${totals.different} of ${totals.commits} commits differ, with ${totals.findings} findings in all; ` +
    `${totals.warm.toFixed(0)} s warm and ${totals.cold.toFixed(0)} s cold`,
);
process.exitCode = totals.different > 0 || totals.commits === 0 ? 1 : 0;

async function timed(kind, request) {
  const start = performance.now();
  const report = await analyze(request);
  totals[kind] += (performance.now() - start) / 1000;
  return JSON.parse(JSON.stringify(report));
}

function onlyIn(report, other) {
  const itemsOf = (it) => Object.values(it).flatMap((list) => list.map((item) => JSON.stringify(item)));
  const others = new Set(itemsOf(other));
  return itemsOf(report).filter((item) => !others.has(item));
}
