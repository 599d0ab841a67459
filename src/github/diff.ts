/** What GitHub says that a change is: its merge base and its files. Either can be stale, or not to be had. */
import { z } from "zod";
import type { Api } from "./api.js";
import { isAnswer } from "./failure.js";
import { JobFailure, shaSchema } from "./job.js";
import type { PullRequest } from "./pull-request.js";
import type { Reader } from "./sources.js";
import { together } from "./together.js";

const MAX_COMPARED_FILES = 300;

const commitSchema = z.object({ sha: shaSchema });
const fileSchema = z.object({
  filename: z.string(),
  previous_filename: z.string().optional(),
  status: z.string(),
  sha: shaSchema.nullable(),
  patch: z.string().optional(),
});
const comparedSchema = z.object({ merge_base_commit: commitSchema, files: z.array(fileSchema) });
const historySchema = z.array(commitSchema.extend({ parents: z.array(commitSchema) }));
const datedSchema = z.object({ committer: z.object({ date: z.string() }) });

export type DiffFile = z.infer<typeof fileSchema>;
type Compared = z.infer<typeof comparedSchema>;

export interface Range {
  /** Of a merge group, it is the merge base too. */
  readonly baseSha: string;
  readonly headSha: string;
  /** Absent for a merge group. */
  readonly pull?: PullRequest;
}

export interface Diff {
  readonly mergeBase: string;
  readonly files: readonly DiffFile[];
  /** False where the list may be short, or of another commit. */
  readonly isExact: boolean;
}

export async function readDiff({ api, mayFallBack }: Reader, { baseSha, headSha, pull }: Range): Promise<Diff> {
  const withoutDiff = (error: unknown): undefined => {
    if (!mayFallBack || !isAnswer(error, "no-diff")) throw error;
  };
  let [compared, listed] = await together(
    compareCommits(api, baseSha, headSha).catch(withoutDiff),
    pull && listFiles(api, pull).catch(withoutDiff),
  );
  if (compared && pull?.state === "open" && !(listed && isSameDiff(listed, compared.files))) {
    // `base.sha` can be older than what the head has merged, and the base branch's changes would pass for the author's.
    const present = await compareCommits(api, pull.base.ref, headSha).catch((error: unknown) =>
      isAnswer(error, "not-found") ? undefined : withoutDiff(error),
    );
    // The branch can be wrong too: it may have been reset, or hold the head already, as just after a merge.
    const isWorse = listed && present && agree(listed, compared.files) && !agree(listed, present.files);
    if (!isWorse) compared = present ?? compared;
  }
  if (!compared) {
    return { mergeBase: pull ? await mergeBaseByHistory(api, pull) : baseSha, files: listed ?? [], isExact: false };
  }
  const files = listed ?? compared.files;
  const isWhole = listed ? files.length === pull?.changed_files : files.length < MAX_COMPARED_FILES;
  return { mergeBase: compared.merge_base_commit.sha, files, isExact: isWhole && agree(files, compared.files) };
}

function compareCommits(api: Api, base: string, head: string): Promise<Compared> {
  const parameters = { basehead: `${base}...${head}`, per_page: 1 };
  return api.json("GET /repos/{owner}/{repo}/compare/{basehead}", parameters, comparedSchema);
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

/** Hashes name only the new side. That the old sides are the same too shows in the patches. */
function isSameDiff(files: readonly DiffFile[], compared: readonly DiffFile[]): boolean {
  const patches = new Map(files.map(({ filename, patch }) => [filename, patch]));
  const isAlike = ({ filename, patch }: DiffFile): boolean => patches.get(filename) === patch;
  return compared.length < MAX_COMPARED_FILES && agree(files, compared) && compared.every(isAlike);
}

/** The newest of the commits on which the pull request's own commits rest. */
async function mergeBaseByHistory(api: Api, { number, head }: PullRequest): Promise<string> {
  const route = "GET /repos/{owner}/{repo}/pulls/{pull_number}/commits";
  const commits = await api.pages(route, { pull_number: number }, historySchema);
  const own = new Set(commits.map(({ sha }) => sha));
  const parents = new Set(commits.flatMap(({ parents }) => parents.map(({ sha }) => sha)));
  const bases = [...parents].filter((sha) => !own.has(sha));
  let [newest, newestTime] = [bases[0], 0];
  // GitHub lists 250 commits at most.
  if (!own.has(head.sha) || !newest) {
    const message = "GitHub can neither compare this pull request nor list all its commits. Split or squash it.";
    throw new JobFailure(message, { kind: "retry" });
  }
  for (const sha of bases.length > 1 ? bases : []) {
    const commit = await api.json(
      "GET /repos/{owner}/{repo}/git/commits/{commit_sha}",
      { commit_sha: sha },
      datedSchema,
    );
    const time = Date.parse(commit.committer.date);
    if (time >= newestTime) [newest, newestTime] = [sha, time];
  }
  return newest;
}
