import { isReadByAnalysis } from "../../analysis/inputs.js";
import { listedTree } from "../../go/packages/listed-tree.js";
import type { SourceTree } from "../../go/packages/source-tree.js";
import type { FileChange } from "../../review/change.js";
import type { Git } from "../git/git.js";
import { parseRawDiff, RAW_DIFF_FLAGS, type RawChange } from "../git/raw-diff.js";
import type { Commit } from "./commits.js";

/** A commit against its first parent, as the App would have it from GitHub. */
export interface CommitChange {
  readonly tree: SourceTree;
  readonly base: SourceTree;
  readonly changes: readonly FileChange[];
}

const LISTED_FILE = /^100\d+ blob (\w+)\t(.*)/s;
/** No line of a hunk starts like this, since each has a sign or a space in front. */
const PATCH_START = /(?<=^|\n)diff --git /;
const BLOBS_OF_PATCH = /\nindex (\w+)\.\.(\w+)/;

/** Reads commits from git's objects, and never the working tree or the index. */
export class CommitReader {
  /** Those of the commit that was read last. The next one has nearly the same. */
  #blobs = new Map<string, Uint8Array>();

  constructor(private readonly git: Git) {}

  /** Far cheaper than `read`. Paths are the parent's. */
  pathsChangedBy(commit: Commit): string[] {
    return this.#rawChanges(commit).flatMap(({ before }) => before?.path ?? []);
  }

  read(commit: Commit): CommitChange {
    const raw = this.#rawChanges(commit);
    const head = this.#listing(commit);
    const base = new Map(head);
    for (const { path } of raw) base.delete(path);
    for (const { before } of raw) if (before) base.set(before.path, before.blob);
    const blobs = this.#load(new Set([...head.values(), ...base.values()]));
    const patches = this.#patches(commit);
    const changes = raw.map(({ path, before, blob }) => ({
      path,
      previousPath: before?.path === path ? undefined : before?.path,
      patch: patches.get(`${before?.blob} ${blob}`),
    }));
    const readBlob = (hash: string): Uint8Array | undefined => blobs.get(hash);
    return { tree: listedTree(head, readBlob), base: listedTree(base, readBlob), changes };
  }

  #diff({ sha, parent }: Commit, flags: readonly string[], paths: readonly string[] = []): Buffer {
    return this.git.run(["diff-tree", "-r", "--no-commit-id", ...flags, parent ?? "--root", sha, "--", ...paths]);
  }

  #rawChanges(commit: Commit): RawChange[] {
    return parseRawDiff(this.#diff(commit, RAW_DIFF_FLAGS));
  }

  /** Git's own hunks, which are those that GitHub shows, by the two blobs that they compare. */
  #patches(commit: Commit): Map<string, string> {
    const output = this.#diff(commit, ["--unified=3", "--full-index", "--find-renames"], ["*.go"]).toString();
    const patches = new Map<string, string>();
    for (const patch of output.split(PATCH_START)) {
      const [, ...blobs] = BLOBS_OF_PATCH.exec(patch) ?? [];
      const start = patch.indexOf("\n@@ ");
      const [before, after] = blobs.map((blob) => (/^0+$/.test(blob) ? undefined : blob));
      if (start >= 0) patches.set(`${before} ${after}`, patch.slice(start + 1).replace(/\n$/, ""));
    }
    return patches;
  }

  #listing({ sha }: Commit): Map<string, string> {
    const listing = new Map<string, string>();
    for (const entry of this.git.run(["ls-tree", "-r", "-z", "--full-tree", sha]).toString().split("\0")) {
      const [, blob, path = ""] = LISTED_FILE.exec(entry) ?? [];
      if (blob && isReadByAnalysis(path)) listing.set(path, blob);
    }
    return listing;
  }

  #load(ids: ReadonlySet<string>): ReadonlyMap<string, Uint8Array> {
    const fetched = this.git.blobs(new Set([...ids].filter((id) => !this.#blobs.has(id))));
    const blobs = new Map<string, Uint8Array>();
    for (const id of ids) {
      const content = this.#blobs.get(id) ?? fetched.get(id);
      if (!content) throw this.git.error(`git does not have the blob ${id}; replay needs a clone without --filter`);
      blobs.set(id, content);
    }
    this.#blobs = blobs;
    return blobs;
  }
}
