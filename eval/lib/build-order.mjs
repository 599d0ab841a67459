import { findClone } from "./clones.mjs";
import { groupBy } from "./group.mjs";
import { git } from "./run.mjs";

/**
 * `{ repo, fixes }` for each repository, those with the fewest dependencies first, so that a run which is cut short
 * has measured many commits. The fixes are in order of date, since neighbours share most of Go's caches.
 */
export async function inBuildOrder(fixes, options) {
  const repositories = [];
  for (const [repo, own] of groupBy(fixes, (fix) => fix.repo)) {
    const clone = findClone(repo, options);
    const dates = new Map();
    for (const fix of own) dates.set(fix, Number(await git(clone, ["log", "-1", "--format=%ct", fix.fix])));
    const sorted = own.toSorted((a, b) => dates.get(a) - dates.get(b));
    repositories.push({ repo, fixes: sorted, dependencies: await countDependencies(clone, sorted.at(-1).fix) });
  }
  return repositories.sort((a, b) => a.dependencies - b.dependencies);
}

/** The modules whose source go.sum lists. git exits with 128 if there is no such file. */
async function countDependencies(clone, commit) {
  const sums = await git(clone, ["show", `${commit}:go.sum`], { accepted: [0, 128] });
  return sums.split("\n").filter((line) => line && !line.includes("/go.mod ")).length;
}
