/** Tries the peers on one fix commit. */
import { join } from "node:path";
import { removedFinding } from "./found.mjs";
import { buildPackages, DoesNotBuild } from "./go-build.mjs";
import { PEERS } from "./peer-tools.mjs";

/** The commit's outcome, as peers.jsonl holds it. `timeLimit` is in seconds. */
export async function tryPeers(fix, checkout, timeLimit) {
  const signal = AbortSignal.timeout(timeLimit * 1000);
  try {
    return { outcome: "measured", found: await foundByPeers(fix, checkout, signal) };
  } catch (error) {
    if (error instanceof DoesNotBuild) return { outcome: "does-not-build", obstacle: error.obstacle };
    if (error.name === "AbortError") return { outcome: "over-time", timeLimit };
    throw error;
  }
}

async function foundByPeers({ parent, fix, files }, checkout, signal) {
  const names = Object.keys(PEERS);
  const before = await findingsOf(names, checkout, parent, files, signal);
  const reporting = names.filter((name) => before[name].length > 0);
  const after = reporting.length > 0 ? await findingsOf(reporting, checkout, fix, files, signal) : {};
  const finds = (name) => removedFinding(before[name], after[name] ?? [], "high") !== undefined;
  return Object.fromEntries(names.map((name) => [name, finds(name)]));
}

/** By peer, its findings in some files as they were at a commit. The peers give no confidence, so all count. */
async function findingsOf(names, checkout, commit, paths, signal) {
  await checkout.switchTo(commit);
  const targets = await buildPackages(checkout.folder, checkout.existing(paths), signal);
  const files = paths.map((path) => join(checkout.folder, path));
  const findings = {};
  for (const name of names) {
    const reports = [];
    for (const target of targets) reports.push(...(await PEERS[name](target, signal)));
    findings[name] = reports
      .filter(({ file }) => files.includes(file))
      .map(({ rule, file }) => ({ rule, path: file, confidence: "high" }));
  }
  return findings;
}
