import type { Skipped } from "../analysis/finding.js";
import { isReadByAnalysis } from "../analysis/inputs.js";
import type { FileChange } from "../review/change.js";
import type { Listing } from "./analysis-input.js";
import { type DiffFile, type Range, readDiff } from "./diff.js";
import { type ListedFile, listCommit } from "./listing.js";
import type { Reader } from "./sources.js";

const MAX_PULL_REQUEST_FILES = 3000;
const SUBMODULE_PATCH = /^@@.*\n[-+]Subproject commit /;

/** The two versions of a repository, as far as the analysis reads them. Both are empty where no Go file changed. */
export interface Comparison {
  readonly mergeBase: string;
  readonly headSha: string;
  readonly base: Listing;
  readonly head: Listing;
  /** In bytes by hash, where a listing gave it. */
  readonly sizes: ReadonlyMap<string, number>;
  readonly changes: readonly FileChange[];
  readonly skipped: readonly Skipped[];
  /** The files of any kind that the change adds or edits, as far as GitHub lists them. */
  readonly written: readonly string[];
}

/**
 * The head is the merge base with the changed files put in, so a push costs no listing of the repository. Where
 * GitHub's list of files may be short, or of another commit, the head is listed too and the listings decide.
 */
export async function compare(reader: Reader, range: Range): Promise<Comparison> {
  const { api, store } = reader;
  const { headSha } = range;
  const { mergeBase, files, isExact } = await readDiff(reader, range);
  const written = files.filter(({ status }) => status !== "removed").map(({ filename }) => filename);
  const outline = { mergeBase, headSha, written };
  const isTrusted = isExact && files.every(hasBlob);
  if (isTrusted && !files.some((file) => file.filename.endsWith(".go"))) {
    return { ...outline, base: new Map(), head: new Map(), sizes: new Map(), changes: [], skipped: [] };
  }

  const baseFiles = await listCommit(api, store, mergeBase);
  const headFiles = isTrusted ? [] : await listCommit(api, store, headSha);
  const base = listingOf(baseFiles);
  const head = isTrusted ? withChanges(base, files) : listingOf(headFiles);
  const sizes = new Map([...baseFiles, ...headFiles].map(([, hash, size]) => [hash, size]));
  const listed = files.filter((file) => describes(file, base, head)).map(changeOf);
  const unlisted = isTrusted ? [] : otherChanges(listed, base, head);
  if (files.length < MAX_PULL_REQUEST_FILES) {
    return { ...outline, base, head, sizes, changes: [...listed, ...withRenames(unlisted, base, head)], skipped: [] };
  }
  // Beyond the cap nothing tells a renamed file from a new one, whose old mistakes would be blamed on the author.
  const reason = "beyond the 3,000 files that GitHub lists for a pull request";
  const skipped = unlisted.filter(({ path }) => path.endsWith(".go") && head.has(path));
  const changes = [...listed, ...unlisted.filter(({ path }) => !head.has(path))];
  return { ...outline, base, head, sizes, changes, skipped: skipped.map(({ path }) => ({ path, reason })) };
}

function hasBlob({ filename, status, sha, patch = "" }: DiffFile): boolean {
  return status === "removed" || !isReadByAnalysis(filename) || (sha !== null && !SUBMODULE_PATCH.test(patch));
}

function describes({ filename, status, sha }: DiffFile, base: Listing, head: Listing): boolean {
  if (status === "removed") return base.has(filename) && !head.has(filename);
  return head.has(filename) && (sha === null || head.get(filename) === sha);
}

function changeOf({ filename, previous_filename, status, patch }: DiffFile): FileChange {
  return { path: filename, previousPath: status === "renamed" ? previous_filename : undefined, patch };
}

function listingOf(files: readonly ListedFile[]): Listing {
  return new Map(files.map(([path, hash]) => [path, hash]));
}

function withChanges(base: Listing, files: readonly DiffFile[]): Listing {
  const head = new Map(base);
  for (const { filename, previous_filename, status } of files) {
    if (status === "removed" || status === "renamed") head.delete(previous_filename ?? filename);
  }
  for (const { filename, status, sha } of files) {
    if (status !== "removed" && sha && isReadByAnalysis(filename)) head.set(filename, sha);
  }
  return head;
}

function otherChanges(listed: readonly FileChange[], base: Listing, head: Listing): FileChange[] {
  const known = new Set(listed.flatMap(({ path, previousPath }) => [path, previousPath]));
  const paths = [...new Set([...head.keys(), ...base.keys()])];
  return paths.filter((path) => base.get(path) !== head.get(path) && !known.has(path)).map((path) => ({ path }));
}

/** Joins a removed file and an added one of the same content, as GitHub's list would have. */
function withRenames(changes: readonly FileChange[], base: Listing, head: Listing): FileChange[] {
  const removed = new Map(changes.filter(({ path }) => !head.has(path)).map(({ path }) => [base.get(path), path]));
  const joined = changes.map(({ path }): FileChange => {
    const previousPath = base.has(path) ? undefined : removed.get(head.get(path));
    if (previousPath) removed.delete(head.get(path));
    return { path, previousPath };
  });
  const moved = new Set(joined.map(({ previousPath }) => previousPath));
  return joined.filter(({ path }) => !moved.has(path));
}
