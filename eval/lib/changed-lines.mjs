import { git } from "./run.mjs";

const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? /gm;

/**
 * The lines of a file that a fix changes, numbered as in its parent. An insertion is the empty range between two lines,
 * so it overlaps only a declaration that holds both.
 */
export async function changedLines(repository, { parent, fix }, path) {
  const diff = await git(repository, ["diff-tree", "--patch", "--unified=0", parent, fix, "--", path]);
  return [...diff.matchAll(HUNK_HEADER)].map(([, start, length = "1"]) => {
    const from = Number(start) + (length === "0" ? 1 : 0);
    return { path, from, to: from + Number(length) - 1 };
  });
}
