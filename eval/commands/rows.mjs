import { changedLines } from "../lib/changed-lines.mjs";
import { rowAtPlace, rowOfBug, rowOfFix } from "../lib/deciding-row.mjs";
import { printTable } from "../lib/figures.mjs";
import { widenedSites } from "../lib/found.mjs";
import { groupBy } from "../lib/group.mjs";
import { writeJsonLines } from "../lib/json-files.mjs";
import { explainRegions, loadRows, regionOf } from "../lib/judge.mjs";
import { readLabels } from "../lib/labels.mjs";
import { replay } from "../lib/replay.mjs";
import { chosen, readBugs, readFixes, requireSome } from "../lib/sets.mjs";
import { LEAST_REPOSITORIES, tabulateRows } from "../lib/tabulate-rows.mjs";
import { casesFile } from "../lib/work-folder.mjs";

export async function rows(options) {
  const judge = await loadRows(options.build);
  const labels = chosen([...readLabels(options).values()], options);
  const labelsByCommit = [...groupBy(labels, ({ repo, commit }) => `${repo} ${commit}`).values()];
  const tasks = [
    ...labelsByCommit.map((same) => ({ repo: same[0].repo, subject: same, decide: decideLabels })),
    // Bugs come before fix commits: for a commit in both lists, the labelled site is the better evidence.
    ...readBugs(options).map((bug) => ({ repo: bug.repo, subject: bug, decide: decideBug })),
    ...readFixes(options).map((fix) => ({ repo: fix.repo, subject: fix, decide: decideFix })),
  ];
  requireSome(tasks, "labels or commits", options);
  const results = await replay(tasks, options, ({ subject, decide }, checkout) =>
    decide(subject, { judge, checkout, build: options.build }),
  );
  const cases = results.flat();
  writeJsonLines(casesFile(options), cases);
  printRows(tabulateRows(judge, cases));
  console.log(`Each case and its row are in ${casesFile(options)}.`);
}

async function decideLabels(labels, context) {
  const explanations = await explainAt(labels[0].commit, labels.map(regionOf), context);
  return labels.map((label) => ({ ...label, row: rowAtPlace(context.judge, explanations, label) }));
}

async function decideBug(bug, context) {
  const explanations = await explainAt(bug.parent, widenedSites(bug), context);
  return [{ ...bug, row: rowOfBug(context.judge, explanations, bug) }];
}

/** A guard is mostly added some lines above the use that it protects, so the whole declaration counts as changed. */
async function decideFix(fix, context) {
  await context.checkout.requireCommits([fix.parent, fix.fix]);
  const changes = await Promise.all(fix.files.map((path) => changedLines(context.checkout.folder, fix, path)));
  const before = await explainAt(fix.parent, changes.flat(), context);
  const declarations = before.map(({ path, declaration }) => ({ path, declaration }));
  const after = await explainAt(fix.fix, declarations, context);
  return [{ ...fix, row: rowOfFix(context.judge, before, after) }];
}

async function explainAt(commit, regions, { checkout, build }) {
  if (regions.length === 0) return [];
  await checkout.switchTo(commit);
  const present = checkout.existing(regions.map(({ path }) => path));
  const inPresentFiles = regions.filter(({ path }) => present.includes(path));
  return explainRegions(build, checkout.folder, inPresentFiles);
}

function printRows({ decided, undecided }) {
  const counts = ({ right, notRight, bugs, repositories }) => [right, notRight, bugs, repositories];
  printTable([
    ["row", "confidence", "right", "not right", "known bugs", "repositories", ""],
    ...decided.map((row) => [row.id, row.confidence, ...counts(row), row.lacksEvidence ? "!" : ""]),
    ["(no candidate)", "", ...counts(undecided), ""],
  ]);
  const flagged = decided.filter(({ lacksEvidence }) => lacksEvidence).length;
  console.log(
    `! marks the rows with cases in fewer than ${LEAST_REPOSITORIES} repositories: ${flagged} of ${decided.length}.`,
  );
}
