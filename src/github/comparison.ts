import { z } from "zod";
import type { Skipped } from "../analysis/finding.js";
import type { FileChange } from "../review/change.js";
import type { Listing } from "./analysis-input.js";
import type { Api } from "./api.js";
import type { BlobStore } from "./blob-cache.js";
import { isReadByAnalysis, type ListedFile, listCommit } from "./listing.js";
import { type PullRequest, shaSchema } from "./pull-request.js";
import { together } from "./together.js";

const MAX_PULL_REQUEST_FILES = 3000;
const MAX_COMPARED_FILES = 300;
const SUBMODULE_PATCH = /^@@.*\n[-+]Subproject commit /;

const fileSchema = z.object({
  filename: z.string(),
  previous_filename: z.string().optional(),
  status: z.string(),
  sha: shaSchema.nullable(),
  patch: z.string().optional(),
});
const comparisonSchema = z.object({ merge_base_commit: z.object({ sha: shaSchema }), files: z.array(fileSchema) });

type DiffFile = z.infer<typeof fileSchema>;

export interface Range {
  readonly baseSha: string;
  readonly headSha: string;
  /** Absent for a merge group. */
  readonly pull?: PullRequest;
}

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
}

/**
 * The head is the merge base with the changed files put in, so a push costs no listing of the repository. Where
 * GitHub's list of files may be short, or of another commit, the head is listed too and the listings decide.
 */
export async function compare(api: Api, store: BlobStore, { baseSha, headSha, pull }: Range): Promise<Comparison> {
  const route = "GET /repos/{owner}/{repo}/compare/{basehead}";
  const [compared, pullFiles] = await together(
    api.json(route, { basehead: `${baseSha}...${headSha}`, per_page: 1 }, comparisonSchema),
    pull && listFiles(api, pull),
  );
  const files = pullFiles ?? compared.files;
  const isWhole = pull ? files.length === pull.changed_files : files.length < MAX_COMPARED_FILES;
  const isTrusted = isWhole && agree(files, compared.files) && files.every(hasBlob);
  const mergeBase = compared.merge_base_commit.sha;
  const hasGo = files.some((file) => file.filename.endsWith(".go"));
  if (isTrusted && !hasGo) {
    return { mergeBase, headSha, base: new Map(), head: new Map(), sizes: new Map(), changes: [], skipped: [] };
  }

  const baseFiles = await listCommit(api, store, mergeBase);
  const headFiles = isTrusted ? [] : await listCommit(api, store, headSha);
  const base = listingOf(baseFiles);
  const head = isTrusted ? withChanges(base, files) : listingOf(headFiles);
  const sizes = new Map([...baseFiles, ...headFiles].map(([, hash, size]) => [hash, size]));
  const listed = files.filter((file) => describes(file, base, head)).map(changeOf);
  const unlisted = isTrusted ? [] : otherChanges(listed, base, head);
  if (files.length < MAX_PULL_REQUEST_FILES) {
    return { mergeBase, headSha, base, head, sizes, changes: [...listed, ...unlisted], skipped: [] };
  }
  // Beyond the cap nothing tells a renamed file from a new one, whose old mistakes would be blamed on the author.
  const reason = "beyond the 3,000 files that GitHub lists for a pull request";
  const skipped = unlisted.filter(({ path }) => path.endsWith(".go") && head.has(path));
  const changes = [...listed, ...unlisted.filter(({ path }) => !head.has(path))];
  return { mergeBase, headSha, base, head, sizes, changes, skipped: skipped.map(({ path }) => ({ path, reason })) };
}

function listFiles(api: Api, { number }: PullRequest): Promise<DiffFile[]> {
  return api.pages("GET /repos/{owner}/{repo}/pulls/{pull_number}/files", { pull_number: number }, z.array(fileSchema));
}

/** A pull request's files are those of whatever head it has just then, while a comparison names its commits. */
function agree(files: readonly DiffFile[], compared: readonly DiffFile[]): boolean {
  const hashes = new Map(files.map(({ filename, sha }) => [filename, sha]));
  const isCovered = compared.length === files.length || compared.length >= MAX_COMPARED_FILES;
  return isCovered && compared.every(({ filename, sha }) => hashes.get(filename) === sha);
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
