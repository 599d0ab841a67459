import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import type { Config } from "../analysis/config.js";
import type { ChangeReport } from "../review/change.js";
import { type Plan, planReview } from "../review/plan.js";
import { Api, type GitHubClient } from "./api.js";
import { BlobCache } from "./blob-cache.js";
import { compare } from "./comparison.js";
import { loadConfig, problemsOfProposedConfig } from "./config-file.js";
import { Conversation } from "./conversation.js";
import { type Examiner, examine } from "./examine.js";
import { isAnswer, isLasting } from "./failure.js";
import { JobFailure } from "./job.js";
import { isStillCurrent, readPullRequest } from "./pull-request.js";
import { type AnalysisOptions, runAnalysis } from "./run-analysis.js";
import { together } from "./together.js";

const MAX_ATTEMPTS = 3;
const RETRY_DELAY_MS = 1_000;
/** A longer rate limit is reported rather than waited out. */
const MAX_WAIT_MS = 90_000;

export interface TokenReviewRequest extends AnalysisOptions {
  readonly octokit: GitHubClient;
  readonly owner: string;
  readonly repo: string;
  readonly number: number;
  readonly dryRun: boolean;
  readonly signal?: AbortSignal;
}

export interface TokenReview {
  readonly report: ChangeReport;
  readonly plan: Plan;
  /** Undefined in a dry run, and where there was nothing new. */
  readonly posted: "comments" | "summary" | undefined;
  /** Why GitHub took no post, as for a token that may only read. */
  readonly refusal?: string;
  readonly config: Config;
  readonly configProblems: readonly string[];
}

/**
 * Reviews one pull request as the token's user, without a queue or a check run. Drafts are reviewed, since someone
 * asked. Rejects with a `JobFailure`, whose message is one line.
 */
export async function reviewWithToken(request: TokenReviewRequest): Promise<TokenReview> {
  const { octokit, owner, repo, number, dryRun, signal, ...options } = request;
  const folder = await mkdtemp(join(tmpdir(), "nilbot-"));
  try {
    const examiner: Omit<Examiner, "mayFallBack"> = {
      api: new Api(octokit, { owner, name: repo }, signal),
      store: await (await BlobCache.open(folder, Number.POSITIVE_INFINITY)).storeOf(0),
      analyze: (input) => runAnalysis(input, options),
      wholeFiles: true,
    };
    for (let attempt = 1; ; attempt++) {
      try {
        return await reviewOnce({ ...examiner, mayFallBack: attempt === MAX_ATTEMPTS }, number, dryRun);
      } catch (error) {
        const delay = attempt < MAX_ATTEMPTS ? retryDelay(error) : undefined;
        if (delay === undefined) throw error;
        await sleep(delay, undefined, { signal });
      }
    }
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function reviewOnce(examiner: Examiner, number: number, dryRun: boolean): Promise<TokenReview> {
  const { api } = examiner;
  const pull = await readPullRequest(api, number);
  if (pull.state !== "open" && !dryRun) {
    throw new JobFailure("The pull request is closed; --dry-run reviews it without posting.", { kind: "give-up" });
  }
  const [{ config, problems }, comparison] = await together(
    loadConfig(api),
    compare(examiner, { baseSha: pull.base.sha, headSha: pull.head.sha, pull }),
  );
  const configProblems = [...problems, ...(await problemsOfProposedConfig(api, comparison))];
  const examination = await examine(examiner, comparison, config);
  const head = { repositoryUrl: pull.base.repo.html_url, sha: pull.head.sha };
  const conversation = new Conversation(api, pull, () => loginOfToken(api));
  const situation = { ...examination, head, maxComments: config.maxComments, hasCheckRun: false };
  const plan = planReview(situation, await conversation.history());
  const result = { report: examination.report, plan, config, configProblems };
  if (dryRun) return { ...result, posted: undefined };

  if (!(await isStillCurrent(api, pull))) {
    throw new JobFailure("The pull request changed during the review.", { kind: "retry" });
  }
  let posted: TokenReview["posted"];
  try {
    posted = plan.review && (await conversation.post(plan.review, examiner.mayFallBack));
    for (const edit of plan.edits) await conversation.edit(edit);
    return { ...result, posted };
  } catch (error) {
    // GitHub answers 404 to a classic token that lacks the scope.
    if (!isLasting(error) && !isAnswer(error, "not-found")) throw error;
    return { ...result, posted, refusal: error.message };
  }
}

/** An installation's token, like that of GitHub Actions, has no user. GraphQL names its bot. */
async function loginOfToken(api: Api): Promise<string> {
  const userSchema = z.object({ login: z.string() });
  try {
    return (await api.json("GET /user", {}, userSchema)).login;
  } catch (error) {
    if (!isLasting(error)) throw error;
    const { viewer } = await api.graphql("query { viewer { login } }", {}, z.object({ viewer: userSchema }));
    return viewer.login.replace(/(?:\[bot\])?$/, "[bot]");
  }
}

/** Undefined where trying again will not help. From a terminal, 401 and 404 mean a wrong token or URL. */
function retryDelay(error: unknown): number | undefined {
  if (!(error instanceof JobFailure) || error.recovery.kind === "give-up") return undefined;
  if (isAnswer(error, "unknown-token", "not-found", "no-permission")) return undefined;
  const delay = Math.max(RETRY_DELAY_MS, (error.recovery.notBefore ?? 0) - Date.now());
  return delay <= MAX_WAIT_MS ? delay : undefined;
}
