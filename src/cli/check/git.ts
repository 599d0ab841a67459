import { spawnSync } from "node:child_process";
import { join } from "node:path";

/** A file that differs between a commit and the working tree. Paths are absolute. */
export interface GitChange {
  /** For a removed file, where it was. */
  readonly path: string;
  /** Absent for a new file. */
  readonly before?: { readonly path: string; readonly content: Uint8Array };
}

interface RawChange {
  readonly path: string;
  readonly before?: { readonly path: string; readonly blob: string };
}

const READ_BY_ANALYSIS = /\.go$|(?:^|\/)(?:go\.mod|go\.sum|go\.work|modules\.txt)$/;
const REGULAR_FILE_MODE = /^:100/;

/** What the working tree has changed since its merge base with `ref`: committed, staged, unstaged and untracked. */
export function changesSince(ref: string, folder: string): GitChange[] {
  const root = gitLine(folder, ["rev-parse", "--show-toplevel"]);
  const diff = [
    "diff",
    "--raw",
    "-z",
    "--no-abbrev",
    "--find-renames",
    "--ignore-submodules",
    mergeBase(ref, root),
    "--",
  ];
  const tracked = parseRawDiff(git(root, diff).toString());
  const untracked = git(root, ["ls-files", "-z", "--others", "--exclude-standard"]).toString().split("\0");
  const trackedPaths = new Set(tracked.map(({ path }) => path));
  const added = untracked.filter((path) => !trackedPaths.has(path)).map((path): RawChange => ({ path }));
  const changes = [...tracked, ...added].filter(
    ({ path, before }) => READ_BY_ANALYSIS.test(path) || READ_BY_ANALYSIS.test(before?.path ?? ""),
  );
  const blobs = readBlobs(root, new Set(changes.flatMap(({ before }) => before?.blob ?? [])));
  return changes.map(({ path, before }) => {
    const content = before && blobs.get(before.blob);
    if (before && !content) throw new Error(`git does not have the earlier version of ${before.path}`);
    return { path: join(root, path), before: before && content && { path: join(root, before.path), content } };
  });
}

function mergeBase(ref: string, root: string): string {
  const commit = gitLine(
    root,
    ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`],
    `git knows no commit or branch '${ref}'`,
  );
  const advice = "a shallow clone needs `git fetch --unshallow`";
  return gitLine(root, ["merge-base", commit, "HEAD"], `'${ref}' and HEAD have no common ancestor; ${advice}`);
}

/** Each record is `:oldMode newMode oldBlob newBlob status`, then the path, then for a rename the new path. */
function parseRawDiff(output: string): RawChange[] {
  const records = output.matchAll(/(:\d+) \d+ (\w+) \w+ (?:R\d*\0([^\0]+)|\w+)\0([^\0]+)\0/g);
  return [...records].map(([, oldMode = "", blob = "", oldPath, path = ""]) =>
    REGULAR_FILE_MODE.test(oldMode) ? { path, before: { path: oldPath ?? path, blob } } : { path },
  );
}

function readBlobs(root: string, ids: ReadonlySet<string>): Map<string, Uint8Array> {
  const output = git(root, ["cat-file", "--batch"], { input: [...ids].map((id) => `${id}\n`).join("") });
  const blobs = new Map<string, Uint8Array>();
  let at = 0;
  for (const id of ids) {
    const start = output.indexOf("\n", at) + 1;
    const size = /^\w+ blob (\d+)\n/.exec(output.toString("latin1", at, start))?.[1];
    if (size !== undefined) blobs.set(id, output.subarray(start, start + Number(size)));
    at = size === undefined ? start : start + Number(size) + 1;
  }
  return blobs;
}

function gitLine(folder: string, args: readonly string[], silentFailure?: string): string {
  return git(folder, args, { silentFailure })
    .toString()
    .replace(/\r?\n$/, "");
}

function git(
  folder: string,
  args: readonly string[],
  options: { input?: string; silentFailure?: string } = {},
): Buffer {
  const result = spawnSync("git", args, { cwd: folder, input: options.input, maxBuffer: Number.POSITIVE_INFINITY });
  if (result.error) throw new Error(`--diff needs git, which did not run: ${result.error.message}`);
  if (result.status === 0) return result.stdout;
  const complaint = /^fatal: (.*)/m.exec(result.stderr.toString())?.[1];
  throw new Error(`--diff: ${complaint ?? options.silentFailure ?? `git ${args[0]} failed`}`);
}
