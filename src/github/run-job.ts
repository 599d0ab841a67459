import { z } from "zod";
import type { Finding } from "../analysis/finding.js";
import type { ChangeReport } from "../review/change.js";
import { type CheckFacts, checkResult, plainResult } from "../review/check-result.js";
import { HOW_TO_DISMISS, withoutFindings } from "../review/dismissal.js";
import { dismissedFindings, dismissedInMergeGroup, type History, newsSince } from "../review/history.js";
import { planReview } from "../review/plan.js";
import { Api } from "./api.js";
import { carryOut } from "./carry-out.js";
import { type CheckRun, completeCheckRun, createCheckRun, findCheckRun, reviewedPullRequests } from "./check-run.js";
import { compare } from "./comparison.js";
import { loadConfig, problemsOfProposedConfig } from "./config-file.js";
import { Conversation } from "./conversation.js";
import { reviewRivalsAgain, skipDraft } from "./drafts.js";
import { type Examination, type Examiner, examine } from "./examine.js";
import { isAnswer, isLasting } from "./failure.js";
import { checkOpenPullRequests, follow, rerunCheckSuite, type Work } from "./fan-out.js";
import { type AbandonJob, isBacklog, JobFailure, type JobResult, type RunJob } from "./job.js";
import { isStillCurrent, type PullRequest, readPullRequest } from "./pull-request.js";
import { runReply } from "./run-reply.js";
import { together } from "./together.js";

/** For how long after an event GitHub's API may still show what was before it. */
const MAX_LAG_MS = 120_000;
/** For so many attempts, a read that has a way round is only tried again. */
const PATIENT_ATTEMPTS = 3;

const SKIPPED: JobResult = { outcome: "skipped", rules: [] };
const SUPERSEDED: JobResult = { outcome: "superseded", rules: [] };
const OVERTAKEN = plainResult("cancelled", "Superseded", "The pull request changed or was closed during the review.");
const OLDER_THAN_APP =
  "This pull request was open before nilbot was installed, so it gets comments from its next push on.";
const HOW_TO_RETRY = "Re-run this check, or push again, to have another try.";

export const runJob: RunJob = async (job, context) => {
  const work = { ...context, job, api: new Api(context.octokit, job.repository, context.signal) };
  switch (job.target.kind) {
    case "pull-request":
      return runPullRequest(work, job.target.number, job.target.updatedAt);
    case "merge-group":
      return runMergeGroup(work, job.target.baseSha, job.target.pullNumber);
    case "reply":
      return { outcome: await runReply(work, job.target), rules: [] };
    case "check-suite":
      await rerunCheckSuite(work);
      return SKIPPED;
    case "installation":
      await checkOpenPullRequests(work, job.target.maxPullRequests);
      return SKIPPED;
  }
};

export const abandonJob: AbandonJob = async (job, why, { octokit, appId, webUrl }) => {
  if (job.target.kind === "installation" || job.target.kind === "reply") return;
  const api = new Api(octokit, job.repository);
  const found = await findCheckRun(api, job, appId).catch((error: unknown) => {
    // The refusal to list them may be the very failure to report.
    if (why.kind !== "failed" || !isLasting(error)) throw error;
    return undefined;
  });
  if (found?.isCompleted || (!found && why.kind === "superseded")) return;
  // A required check passes on `neutral`, and code that nobody reviewed must not.
  const result =
    why.kind === "failed" ? plainResult("failure", "The review failed", `${why.message} ${HOW_TO_RETRY}`) : OVERTAKEN;
  await completeCheckRun(api, found ?? (await createCheckRun(api, job, webUrl)), result);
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
    const isQueued = await queuePresentHead(work, pull);
    if (found) await completeCheckRun(api, found, OVERTAKEN);
    return isQueued ? SUPERSEDED : SKIPPED;
  }
  if (isBacklog(job.target) && !found) {
    if ((await reviewedPullRequests(api, job.headSha, work.appId)).includes(number)) return SKIPPED;
  }
  if (pull.draft && !(await loadConfig(api)).config.drafts) {
    await skipDraft(work, pull, found);
    return SKIPPED;
  }
  return withExaminer(work, (examiner) => reviewPullRequest(work, examiner, pull, found));
}

/**
 * A job may have come late and pushed out the one for the present head. Call this before completing the job's check
 * run, since no later attempt gets past that. Returns whether it queued a job.
 */
async function queuePresentHead(work: Work, { number, state, head, updated_at }: PullRequest): Promise<boolean> {
  if (state !== "open" || isBacklog(work.job.target)) return false;
  await follow(work, head.sha, { kind: "pull-request", number, updatedAt: updated_at });
  return true;
}

async function reviewPullRequest(
  work: Work,
  examiner: Examiner,
  pull: PullRequest,
  found: CheckRun | undefined,
): Promise<JobResult> {
  const { api, job } = work;
  const [check, { config, problems }, comparison] = await together(
    found ?? createCheckRun(api, job, work.webUrl),
    loadConfig(api),
    compare(examiner, { baseSha: pull.base.sha, headSha: job.headSha, pull }),
  );
  const notes = [...problems, ...(await problemsOfProposedConfig(api, comparison))];
  const conversation = new Conversation(api, pull, async () => check.botLogin);
  const { examination, history } = await examineBeside(conversation, (wholeFiles) =>
    examine({ ...examiner, wholeFiles }, comparison, config),
  );
  const head = { repositoryUrl: pull.base.repo.html_url, sha: job.headSha };
  const commentOptions = { publicUrl: work.publicUrl, footer: check.hearsReplies ? HOW_TO_DISMISS : undefined };
  const situation = { ...examination, head, maxComments: config.maxComments, hasCheckRun: true, commentOptions };
  const plan = isBacklog(job.target) ? undefined : planReview(situation, history);
  if (!(await isStillCurrent(api, pull))) {
    // Without an event's time, as after a reply or a re-run, the job could not tell that the API lagged behind a push.
    const isUndated = job.target.kind === "pull-request" && job.target.updatedAt === undefined;
    if (isUndated) await queuePresentHead(work, await readPullRequest(api, pull.number));
    await completeCheckRun(api, check, OVERTAKEN);
    return SUPERSEDED;
  }
  if (plan) notes.push(...(await carryOut(work, plan, conversation, { pull, check })));
  else if (examination.report.introduced.length > 0) notes.push(OLDER_THAN_APP);
  if (pull.draft) await reviewRivalsAgain(work, pull);
  const { report } = examination;
  return conclude(api, check, { report, head, failOn: config.failOn, notes }, dismissedFindings(history, report));
}

/** A finding that the affected declarations lack may still stand beside them, so its comment needs a wider look. */
async function examineBeside(
  conversation: Conversation,
  look: (wholeFiles: boolean) => Promise<Examination>,
): Promise<{ examination: Examination; history: History }> {
  const narrow = { examination: await look(false), history: await conversation.history() };
  if (newsSince(narrow.history, narrow.examination.report).gone.length === 0) return narrow;
  return { examination: await look(true), history: await conversation.history() };
}

async function runMergeGroup(work: Work, baseSha: string, pullNumber: number | undefined): Promise<JobResult> {
  const { api, job } = work;
  const check = (await findCheckRun(api, job, work.appId)) ?? (await createCheckRun(api, job, work.webUrl));
  if (check.isCompleted) return SKIPPED;
  const { config, problems } = await loadConfig(api);
  const { report } = await withExaminer(work, async (examiner) =>
    examine(examiner, await compare(examiner, { baseSha, headSha: job.headSha }), config),
  );
  const { html_url } = await api.json("GET /repos/{owner}/{repo}", {}, z.object({ html_url: z.string() }));
  const head = { repositoryUrl: html_url, sha: job.headSha };
  const dismissed = pullNumber ? await dismissedBeforeQueue(api, check, pullNumber, report) : [];
  return conclude(api, check, { report, head, failOn: config.failOn, notes: problems }, dismissed);
}

/** A merge group's base is the group before it in the queue, so its findings are those of one pull request. */
async function dismissedBeforeQueue(
  api: Api,
  check: CheckRun,
  number: number,
  report: ChangeReport,
): Promise<Finding[]> {
  if (report.introduced.length + report.heldBack.length === 0) return [];
  const pull = await readPullRequest(api, number).catch((error: unknown) => {
    // The number is only read from a branch's name, and the queue must get its result all the same.
    if (!isAnswer(error, "not-found")) throw error;
  });
  if (!pull) return [];
  const conversation = new Conversation(api, pull, async () => check.botLogin);
  return dismissedInMergeGroup(await conversation.history(), report);
}

/** Times have whole seconds, so with an equal one and another head either side may be the newer. */
function isLagging(pull: PullRequest, eventUpdatedAt: string | undefined, hasMoved: boolean): boolean {
  const [event, shown] = [Date.parse(eventUpdatedAt ?? ""), Date.parse(pull.updated_at ?? "")];
  const isRecent = Date.now() - event < MAX_LAG_MS;
  return shown < event ? hasMoved || isRecent : shown === event && hasMoved && isRecent;
}

/** What it reads stays in the cache until `use` has ended. */
async function withExaminer<Result>(work: Work, use: (examiner: Examiner) => Promise<Result>): Promise<Result> {
  const { api, log, signal } = work;
  const mayFallBack = work.attempt > PATIENT_ATTEMPTS;
  const store = await work.blobs.storeOf(work.job.installationId);
  try {
    return await use({
      api,
      store,
      log,
      mayFallBack,
      analyze: (input) => work.analyze(input, signal),
    });
  } finally {
    await store.release();
  }
}

async function conclude(
  api: Api,
  check: CheckRun,
  facts: CheckFacts,
  dismissed: readonly Finding[],
): Promise<JobResult> {
  const report = withoutFindings(facts.report, dismissed);
  await completeCheckRun(api, check, checkResult({ ...facts, report, dismissed }));
  return { outcome: "reviewed", rules: report.introduced.map(({ finding }) => finding.rule) };
}
