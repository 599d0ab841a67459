import { existsSync } from "node:fs";
import { join } from "node:path";
import { git } from "./run.mjs";

export function findClone(repo, { repos }) {
  if (!repos) throw new Error("--repos must name the folder that holds the clones");
  return [join(repos, repo), join(repos, repo.replace("/", "+"), "repo")].find(existsSync);
}

/** Called before the work starts, so that a long run does not fail at its last repository. */
export function requireClones(names, options) {
  const absent = names.filter((repo) => !findClone(repo, options));
  if (absent.length === 0) return;
  throw new Error(`${options.repos} has no clone of ${absent.join(", ")}: run the command clone`);
}

/** Those of the object ids that the repository lacks. */
export async function missingObjects(repository, ids) {
  const input = ids.map((id) => `${id}\n`).join("");
  const answers = await git(repository, ["cat-file", "--batch-check=%(objectname)"], { input });
  return answers.match(/^\w+(?= missing$)/gm) ?? [];
}
