import { createHash } from "node:crypto";
import { z } from "zod";
import { type CheckFacts, checkResult, plainResult } from "../review/check-result.js";
import { type Plan, planReview } from "../review/plan.js";
import { Api } from "./api.js";
import { type CheckRun, checkedTargets, completeCheckRun, createCheckRun, findCheckRun } from "./check-run.js";
import { compare } from "./comparison.js";
import { loadConfig } from "./config-file.js";
import { Conversation } from "./conversation.js";
import { type Examiner, examine } from "./examine.js";
import { isRefusal } from "./failure.js";
import {
  type AbandonJob,
  type Job,
  type JobContext,
  JobFailure,
  type JobResult,
  type RunJob,
  type Target,
} from "./job.js";
import { isStillCurrent, openPullRequestsAt, type PullRequest, readPullRequest } from "./pull-request.js";
import { mayResolveThreads, settleThreads } from "./threads.js";
import { together } from "./together.js";

/** For how long after an event GitHub's API may still show what was before it. */
const MAX_LAG_MS = 120_000;

const SKIPPED: JobResult = { outcome: "skipped", rules: [] };
const SUPERSEDED: JobResult = { outcome: "superseded", rules: [] };
const OVERTAKEN = plainResult("cancelled", "Superseded", "The pull request changed or was closed during the review.");
const DRAFT = plainResult(
  "skipped",
  "Draft",
  "nilbot reviews this pull request once it is ready. `drafts: true` in `.github/nilbot.yml` includes drafts.",
);

interface Work extends JobContext {
  readonly job: Job;
  readonly api: Api;
}

export const runJob: RunJob = (job, context) => {
  const work = { ...context, job, api: new Api(context.octokit, job.repository, context.signal) };
  switch (job.target.kind) {
    case "pull-request":
      return runPullRequest(work, job.target.number, job.target.updatedAt);
    case "merge-group":
      return runMergeGroup(work, job.target.baseSha);
    case "check-suite":
      return runCheckSuite(work);
  }
};

export const abandonJob: AbandonJob = async (job, why, { octokit, appId }) => {
  const api = new Api(octokit, job.repository);
  const found = await findCheckRun(api, job, appId);
  if (found?.isCompleted || (!found && why.kind === "superseded")) return;
  // A required check passes on `neutral`, and code that nobody reviewed must not.
  const result = why.kind === "failed" ? plainResult("failure", "The review failed", why.message) : OVERTAKEN;
  await completeCheckRun(api, found ?? (await createCheckRun(api, job)), result);
};

async function runPullRequest(work: Work, number: number, updatedAt: string | undefined): Promise<JobResult> {
  const { api, job } = work;
  const [found, pull] = await together(findCheckRun(api, job, work.appId), readPullRequest(api, number));
  if (found?.isCompleted) return SKIPPED;
  const hasMoved = pull.head.sha !== job.headSha;
  if (isLagging(pull, updatedAt, hasMoved)) {
    throw new JobFailure("GitHub's API still shows the pull request as it was before the event.", { kind: "retry" });
  }
  if (pull.state !== "open" || hasMoved) {
    if (found) await completeCheckRun(api, found, OVERTAKEN);
    if (pull.state !== "open") return SKIPPED;
    // This job may have come late and pushed out the one for the present head.
    await follow(work, pull.head.sha, { kind: "pull-request", number, updatedAt: pull.updated_at });
    return SUPERSEDED;
  }
  return withExaminer(work, (examiner) => reviewPullRequest(work, examiner, pull, found));
}

async function reviewPullRequest(
  work: Work,
  examiner: Examiner,
  pull: PullRequest,
  found: CheckRun | undefined,
): Promise<JobResult> {
  const { api, job } = work;
  const readChange = () => compare(api, examiner.store, { baseSha: pull.base.sha, headSha: job.headSha, pull });
  const [check, { config, problems }, comparison] = await together(
    found ?? createCheckRun(api, job),
    loadConfig(api),
    // Most drafts are not reviewed, so they wait for the configuration.
    pull.draft ? undefined : readChange(),
  );
  if (pull.draft && !config.drafts) {
    await completeCheckRun(api, check, DRAFT);
    return SKIPPED;
  }
  const examination = await examine(examiner, comparison ?? (await readChange()), config);
  const head = { repositoryUrl: pull.base.repo.html_url, sha: job.headSha };
  const conversation = new Conversation(api, pull, async () => check.botLogin);
  const situation = { ...examination, head, maxComments: config.maxComments, hasCheckRun: true };
  const plan = planReview(situation, await conversation.history());
  if (!(await isStillCurrent(api, pull))) {
    await completeCheckRun(api, check, OVERTAKEN);
    return SUPERSEDED;
  }
  const notes = [...problems, ...(await carryOut(work, plan, conversation, { pull, check }))];
  return conclude(api, check, { report: examination.report, head, failOn: config.failOn, notes });
}

async function runMergeGroup(work: Work, baseSha: string): Promise<JobResult> {
  const { api, job } = work;
  const check = (await findCheckRun(api, job, work.appId)) ?? (await createCheckRun(api, job));
  if (check.isCompleted) return SKIPPED;
  const { config, problems } = await loadConfig(api);
  const { report } = await withExaminer(work, async (examiner) =>
    examine(examiner, await compare(api, examiner.store, { baseSha, headSha: job.headSha }), config),
  );
  const { html_url } = await api.json("GET /repos/{owner}/{repo}", {}, z.object({ html_url: z.string() }));
  const head = { repositoryUrl: html_url, sha: job.headSha };
  return conclude(api, check, { report, head, failOn: config.failOn, notes: problems });
}

async function runCheckSuite(work: Work): Promise<JobResult> {
  const { api, job } = work;
  const targets = await checkedTargets(api, job.headSha, work.appId);
  const numbers = targets.length > 0 ? [] : await openPullRequestsAt(api, job.headSha);
  for (const target of targets) await follow(work, job.headSha, target);
  for (const number of numbers) await follow(work, job.headSha, { kind: "pull-request", number });
  return SKIPPED;
}

/** Times have whole seconds, so with an equal one and another head either side may be the newer. */
function isLagging(pull: PullRequest, eventUpdatedAt: string | undefined, hasMoved: boolean): boolean {
  const [event, shown] = [Date.parse(eventUpdatedAt ?? ""), Date.parse(pull.updated_at ?? "")];
  const isRecent = Date.now() - event < MAX_LAG_MS;
  return shown < event ? hasMoved || isRecent : shown === event && hasMoved && isRecent;
}

/** The new job's id follows from this one's, so that another attempt does not add it twice. */
function follow({ job, enqueue }: Work, headSha: string, target: Target): Promise<void> {
  const id = createHash("sha1")
    .update(JSON.stringify([job.id, headSha, target]))
    .digest("hex");
  return enqueue({ ...job, id, headSha, target });
}

/** What it reads stays in the cache until `use` has ended. */
async function withExaminer<Result>(work: Work, use: (examiner: Examiner) => Promise<Result>): Promise<Result> {
  const { api, log, signal } = work;
  const store = await work.blobs.storeOf(work.job.installationId);
  try {
    return await use({ api, store, log, analyze: (input) => work.analyze(input, signal) });
  } finally {
    await store.release();
  }
}

/** Returns notes on what GitHub refused, as on a locked pull request. The check run has the findings all the same. */
async function carryOut(
  { api, octokit, job }: Work,
  { review, edits }: Plan,
  conversation: Conversation,
  { pull, check }: { pull: PullRequest; check: CheckRun },
): Promise<string[]> {
  const notes = new Set<string>();
  const noteRefusal = (what: string) => (error: unknown) => {
    if (!isRefusal(error, 403, 422)) throw error;
    notes.add(`${what}. ${error.message}`);
  };
  const posted = review && (await conversation.post(review).catch(noteRefusal("The review could not be posted")));
  if (posted === "summary")
    notes.add("GitHub refused the comments on the diff, so the review only lists the findings.");
  // Threads go first: once a comment is edited, no later attempt looks at it again.
  if (edits.length > 0 && (await mayResolveThreads(octokit, job.installationId))) {
    await settleThreads(api, pull.number, edits, check.botLogin).catch(noteRefusal("A thread could not be resolved"));
  }
  for (const edit of edits) await conversation.edit(edit).catch(noteRefusal("A comment could not be updated"));
  return [...notes];
}

async function conclude(api: Api, check: CheckRun, facts: CheckFacts): Promise<JobResult> {
  await completeCheckRun(api, check, checkResult(facts));
  return { outcome: "reviewed", rules: facts.report.introduced.map(({ finding }) => finding.rule) };
}
