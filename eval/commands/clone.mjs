import { join } from "node:path";
import pMap from "p-map";
import { findClone, missingObjects } from "../lib/clones.mjs";
import { git, run } from "../lib/run.mjs";
import { readBugs, readFixes, readPins, requireSome } from "../lib/sets.mjs";

/** GitHub asks for a password where a repository has gone, and that should fail instead of waiting. */
const env = { GIT_TERMINAL_PROMPT: "0" };

export async function clone(options) {
  const pins = requireSome(readPins(options), "repositories", options);
  const changes = [...readFixes(options), ...readBugs(options)];
  const cloneOne = async ({ repo, commit }) => {
    const url = `${options.remote.replace(/\/$/, "")}/${repo}`;
    const existing = findClone(repo, options);
    const folder = existing ?? join(options.repos, repo);
    if (!existing) await run("git", ["clone", "--quiet", "--bare", "--", url, folder], { env });
    const listed = changes.filter((change) => change.repo === repo).flatMap(({ parent, fix }) => [parent, fix]);
    // The clone may be older than the list, or a commit may no longer be on any branch.
    const missing = await missingObjects(folder, [...new Set([commit, ...listed])]);
    if (missing.length > 0) await git(folder, ["fetch", "--quiet", "--", url, ...missing], { env });
    const state = missing.length > 0 ? "fetched" : "present";
    console.log(`${repo}: ${existing ? state : "cloned"}`);
  };
  await pMap(pins, cloneOne, { concurrency: options.jobs });
}
