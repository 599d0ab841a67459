import { DEFAULT_CONFIG } from "../../analysis/config.js";
import { analyze, declarationsAffectedBy, ParseCache } from "../../analysis/engine.js";
import { tuneV8 } from "../../analysis/tune-v8.js";
import { moduleCache } from "../../go/packages/module-cache.js";
import { type CacheOptions, userCache } from "../check/cache.js";
import { startProgress } from "../check/progress.js";
import { type SettingsOptions, settingsFor } from "../check/settings.js";
import { EXIT } from "../exit.js";
import { Git } from "../git/git.js";
import { count, painter, printNote } from "../terminal.js";
import { CommitReader } from "./commit-reader.js";
import { type Commit, type Selection, selectCommits } from "./commits.js";
import { Follower } from "./follower.js";
import { closingLines, type Replay, replayAsJson, replayAsText } from "./output.js";
import { type CommitReview, type Reviewer, reviewCommit } from "./review-commit.js";

export interface ReplayOptions extends SettingsOptions, CacheOptions {
  readonly format: "text" | "json";
  readonly maxCount?: number;
}

/** Runs `nilbot replay` and returns its exit code. It tells of the past, so a comment does not give 1. */
export async function replay(range: string | undefined, options: ReplayOptions): Promise<number> {
  const git = openRepository(process.cwd());
  const selection = selectCommits(git, range, options.maxCount);
  if (selection.reviewed.length === 0) {
    const noGo = `no commit of ${range ?? "this branch"} changes a Go file`;
    throw git.error(selection.isCutOff ? `there is no history to replay; ${git.adviceOnDepth()}` : noGo);
  }
  const { maxComments = DEFAULT_CONFIG.maxComments, ...settings } = await settingsFor(
    { repository: git.folder, inTree: () => "" },
    options,
  );
  const cache = userCache(options, process.env);
  tuneV8();
  printNote(`Replaying ${count(selection.reviewed.length, "commit")} with changes to Go files.`);
  const { unresolvedImports, ...result } = await replayCommits(new CommitReader(git), selection, {
    engine: { analyze, declarationsAffectedBy },
    settings,
    maxComments,
    modules: moduleCache(process.env),
    parseCache: new ParseCache(),
    cache,
  });

  const paint = painter(process.stdout, process.env);
  process.stdout.write(options.format === "json" ? replayAsJson(result) : replayAsText(result, paint));
  if (selection.isCutOff) printNote(`Older commits are missing: ${git.adviceOnDepth()}.`);
  if (unresolvedImports > 0) {
    const remedy = "`go mod download` supplies the versions that the checked-out commit needs";
    printNote(`${count(unresolvedImports, "import")} unresolved, so their values are not checked; ${remedy}.`);
  }
  closingLines(result).forEach(printNote);
  return EXIT.clean;
}

function openRepository(folder: string): Git {
  const here = new Git(folder, "replay");
  return here.line("rev-parse", "--is-inside-work-tree") === "true" ? Git.around(folder, "replay") : here;
}

async function replayCommits(
  reader: CommitReader,
  { reviewed, later }: Selection,
  reviewer: Reviewer,
): Promise<Replay & { unresolvedImports: number }> {
  const follower = new Follower(reviewer);
  const reviews: (CommitReview & { commit: Commit })[] = [];
  await withProgress(reviewed, "Replayed", async (commit) => {
    const change = reader.read(commit);
    await follower.pass(commit, change);
    const review = await reviewCommit(commit, change, reviewer);
    for (const comment of review.comments) follower.add(comment);
    reviews.push({ ...review, commit });
  });
  await withProgress(later, "Looked for fixes in", async (commit) => {
    const matters = !follower.isIdle && follower.concernedBy(reader.pathsChangedBy(commit)).length > 0;
    if (matters) await follower.pass(commit, reader.read(commit));
  });
  return {
    commits: reviewed.length,
    comments: reviews.flatMap(({ comments }) => comments).map((it) => ({ ...it, fate: follower.fateOf(it) })),
    uncommented: reviews.reduce((sum, { uncommented }) => sum + uncommented, 0),
    skipped: reviews.flatMap(({ commit, skipped }) => skipped.map((gap) => ({ ...gap, commit }))),
    unresolvedImports: new Set(reviews.flatMap((review) => review.unresolvedImports)).size,
  };
}

async function withProgress(
  commits: readonly Commit[],
  verb: string,
  visit: (commit: Commit) => Promise<void>,
): Promise<void> {
  const progress = startProgress((done) => `${verb} ${done} of ${commits.length} commits`, process.stderr);
  try {
    for (const commit of commits) {
      await visit(commit);
      progress.step();
    }
  } finally {
    progress.clear();
  }
}
