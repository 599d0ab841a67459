/** Asks git for the versions that `--diff` and `--staged` compare. */

import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { isReadByAnalysis } from "../../analysis/inputs.js";
import { Git } from "../git/git.js";
import { parseRange } from "../git/range.js";
import { parseRawDiff, RAW_DIFF_FLAGS, type RawChange } from "../git/raw-diff.js";

/** A file that differs between an earlier version and a later one. Paths are absolute. */
export interface GitChange {
  /** For a removed file, where it was. */
  readonly path: string;
  /** Absent for a new file. */
  readonly before?: { readonly path: string; readonly content: Uint8Array };
}

export interface Versions {
  /** From the version under review to the working tree. */
  readonly sinceHead: readonly GitChange[];
  /** From each base to the version under review. A merge has several, and a finding must be new against all. */
  readonly sinceBases: readonly (readonly GitChange[])[];
}

/** For `REF`, the working tree against its merge base with that. For `A..B`, B against its merge base with A. */
export function versionsOfDiff(argument: string, folder: string): Versions {
  const git = Git.around(folder, "--diff");
  const range = parseRange(argument);
  if (range) {
    const head = git.commit(range.to);
    const base = mergeBase(git, range.from, range.to, [head]);
    return { sinceHead: untilWorkingTree(git, [head]), sinceBases: [withContents(git, diff(git, [base, head]))] };
  }
  const [head, merged] = [git.commit("HEAD"), commitsBeingMerged(git)];
  const base = mergeBase(git, argument, "HEAD", [head, ...merged]);
  const bases = base === head ? [head, ...merged] : [base];
  return { sinceHead: [], sinceBases: bases.map((commit) => untilWorkingTree(git, [commit])) };
}

/** The index against the parents that the next commit will have. */
export function versionsOfIndex(folder: string): Versions {
  const git = Git.around(folder, "--staged");
  // Without a commit, git compares with HEAD, or with nothing before the first commit.
  const bases = [[], ...commitsBeingMerged(git).map((commit) => [commit])];
  return {
    sinceHead: untilWorkingTree(git, []),
    sinceBases: bases.map((base) => withContents(git, diff(git, ["--cached", ...base]))),
  };
}

/** Several `heads` stand for the commit that merges them. */
function mergeBase(git: Git, ref: string, headName: string, heads: readonly string[]): string {
  const base = git.lineIfAny("merge-base", git.commit(ref), ...heads);
  if (base) return base;
  throw git.error(
    `'${ref}' and ${headName} have no common ancestor${git.isShallow() ? `; ${git.adviceOnDepth()}` : ""}`,
  );
}

function commitsBeingMerged(git: Git): string[] {
  const file = resolve(git.folder, git.line("rev-parse", "--git-path", "MERGE_HEAD"));
  return existsSync(file) ? (readFileSync(file, "utf8").match(/^[\da-f]+/gm) ?? []) : [];
}

function diff(git: Git, versions: readonly string[]): RawChange[] {
  return parseRawDiff(git.run(["diff", ...RAW_DIFF_FLAGS, ...versions, "--"]));
}

/** From a commit, or else from the index. Untracked files count as added. */
function untilWorkingTree(git: Git, commit: readonly string[]): GitChange[] {
  const tracked = diff(git, commit);
  const trackedPaths = new Set(tracked.map(({ path }) => path));
  const untracked = git.run(["ls-files", "-z", "--others", "--exclude-standard"]).toString().split("\0");
  const added = untracked.filter((path) => isReadByAnalysis(path) && !trackedPaths.has(path));
  return withContents(git, [...tracked, ...added.map((path) => ({ path }))]);
}

function withContents(git: Git, changes: readonly RawChange[]): GitChange[] {
  const blobs = git.blobs(new Set(changes.flatMap(({ before }) => before?.blob ?? [])));
  const absolute = (path: string): string => join(git.folder, path);
  return changes.map(({ path, before }) => {
    const content = before && blobs.get(before.blob);
    if (before && !content) throw git.error(`git does not have the earlier version of ${before.path}`);
    return { path: absolute(path), before: before && content && { path: absolute(before.path), content } };
  });
}
