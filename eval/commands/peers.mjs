import { mkdirSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { inBuildOrder } from "../lib/build-order.mjs";
import { findClone, requireClones } from "../lib/clones.mjs";
import { share } from "../lib/figures.mjs";
import { FullCheckout } from "../lib/full-checkout.mjs";
import { OBSTACLES } from "../lib/go-build.mjs";
import { groupBy } from "../lib/group.mjs";
import { builtFile } from "../lib/nilbot.mjs";
import { readOutcomes, storeOutcome } from "../lib/peer-outcomes.mjs";
import { PEERS, toolVersions } from "../lib/peer-tools.mjs";
import { tryPeers } from "../lib/peer-trial.mjs";
import { readFixes, requireSome } from "../lib/sets.mjs";
import { countFound, replayFixes } from "./recall.mjs";

export async function peers(options) {
  const fixes = requireSome(readFixes(options), "fix commits", options);
  // Both are needed for the totals, which may come hours later.
  builtFile(options.build, "cli/main.js");
  requireClones([...new Set(fixes.map(({ repo }) => repo))], options);
  if (!options.totalsOnly) await measureRest(fixes, options);
  await printTotals(fixes, options);
}

async function measureRest(fixes, options) {
  const versions = await toolVersions();
  const outcomes = readOutcomes(options);
  const isOpen = ({ id }) => !outcomes.has(id) || outcomes.get(id).timeLimit < options.timeLimit;
  for (const { repo, fixes: own } of await inBuildOrder(fixes.filter(isOpen), options)) {
    console.error(`${repo}: ${own.length} to try`);
    const checkout = await openCheckout(repo, options);
    await checkout.requireCommits(own.flatMap(({ parent, fix }) => [parent, fix]));
    for (const fix of own) {
      storeOutcome({ id: fix.id, ...(await tryPeers(fix, checkout, options.timeLimit)), versions }, options);
    }
    await rm(checkout.folder, { recursive: true });
  }
}

/** Go's build cache knows a package by its folder, so each run uses the same one. */
async function openCheckout(repo, options) {
  const folder = join(options.work, options.set, "peers", repo);
  // A run that was killed may have left git's lock behind.
  await rm(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return FullCheckout.open(findClone(repo, options), realpathSync(folder));
}

async function printTotals(fixes, options) {
  const outcomes = readOutcomes(options);
  const byOutcome = groupBy(fixes, ({ id }) => outcomes.get(id)?.outcome);
  const having = (outcome) => byOutcome.get(outcome) ?? [];
  const measured = having("measured");
  const confidences = await replayFixes(measured, options);

  console.log(`measured: ${share(measured.length, fixes.length)}`);
  console.log(`did not build: ${having("does-not-build").length}`);
  for (const [obstacle, words] of Object.entries(OBSTACLES)) {
    const count = fixes.filter(({ id }) => outcomes.get(id)?.obstacle === obstacle).length;
    if (count > 0) console.log(`  ${words}: ${count}`);
  }
  console.log(`over the time limit: ${having("over-time").length}`);
  console.log(`not yet tried: ${having(undefined).length}`);

  const printFound = (who, count) => console.log(`found by ${who}: ${share(count, measured.length)}`);
  for (const peer of Object.keys(PEERS))
    printFound(peer, measured.filter(({ id }) => outcomes.get(id).found[peer]).length);
  printFound("nilbot with high confidence", countFound(confidences, "high"));
  printFound("nilbot with high or medium confidence", countFound(confidences, "medium"));
}
