import { z } from "zod";
import type { Annotation, CheckResult } from "../review/check-result.js";
import type { Api } from "./api.js";
import type { Job, Target } from "./job.js";

export const CHECK_NAME = "nilbot";
const ANNOTATIONS_PER_REQUEST = 50;
const EXTERNAL_ID = /^v1:(?:pull-request:([1-9]\d*)|merge-group:([0-9a-f]{40,64})):[^:]*(?::([1-9]\d*)$)?/;
const UPDATE = "PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}";

const checkRunSchema = z.object({
  id: z.number(),
  name: z.string(),
  status: z.string(),
  conclusion: z.string().nullish(),
  external_id: z.string().nullish(),
  app: z.object({ id: z.number(), slug: z.string(), events: z.array(z.string()).optional() }),
});
const annotationsSchema = z.array(z.object({ path: z.string(), start_line: z.number(), title: z.string().nullish() }));

export interface CheckRun {
  readonly id: number;
  readonly isCompleted: boolean;
  /** An earlier attempt created it, and may have added annotations. */
  readonly isResumed: boolean;
  /** The App's login as the author of comments. */
  readonly botLogin: string;
  /** False for an App that has not subscribed to review comments, and so never hears of a command. */
  readonly hearsReplies: boolean;
}

/** What a check run was about. The event of a re-run does not name the pull request of a fork. */
export function targetOfCheck(externalId: string | null | undefined): Target | undefined {
  const [, number, baseSha, queued] = EXTERNAL_ID.exec(externalId ?? "") ?? [];
  if (number) return { kind: "pull-request", number: Number(number) };
  return baseSha ? { kind: "merge-group", baseSha, ...(queued && { pullNumber: Number(queued) }) } : undefined;
}

export async function checkedTargets(api: Api, headSha: string, appId: number): Promise<Target[]> {
  const targets = (await listCheckRuns(api, headSha, appId)).flatMap((run) => targetOfCheck(run.external_id) ?? []);
  return [...new Map(targets.map((target) => [JSON.stringify(target), target])).values()];
}

/** The pull requests for which a commit has been or is being reviewed. */
export async function reviewedPullRequests(api: Api, headSha: string, appId: number): Promise<number[]> {
  const runs = await listCheckRuns(api, headSha, appId);
  const reviews = runs.filter(({ conclusion }) => conclusion !== "skipped" && conclusion !== "cancelled");
  const targets = reviews.map((run) => targetOfCheck(run.external_id));
  return [...new Set(targets.flatMap((target) => (target?.kind === "pull-request" ? target.number : [])))];
}

/** The check run that an earlier attempt at this job created. */
export async function findCheckRun(api: Api, job: Job, appId: number): Promise<CheckRun | undefined> {
  const own = (await listCheckRuns(api, job.headSha, appId)).filter((run) => run.external_id === externalIdOf(job));
  const found = own.find(({ status }) => status !== "completed") ?? own[0];
  return found && checkRunOf(found, true);
}

export async function createCheckRun(api: Api, job: Job, webUrl: string): Promise<CheckRun> {
  const { repository, target, headSha } = job;
  const page = target.kind === "pull-request" ? `pull/${target.number}/files` : `commit/${headSha}`;
  const fields = {
    name: CHECK_NAME,
    head_sha: headSha,
    external_id: externalIdOf(job),
    status: "in_progress",
    // Without it GitHub links to the App's home page. The changed files are where annotations show.
    details_url: `${webUrl}/${repository.owner}/${repository.name}/${page}`,
  };
  return checkRunOf(await api.json("POST /repos/{owner}/{repo}/check-runs", fields, checkRunSchema), false);
}

/** The conclusion goes with the last batch of annotations, so a completed check run has them all. */
export async function completeCheckRun(api: Api, check: CheckRun, result: CheckResult): Promise<void> {
  const { conclusion, title, summary } = result;
  const waiting = await annotationsToAdd(api, check, result.annotations);
  do {
    const output = { title, summary, annotations: waiting.splice(0, ANNOTATIONS_PER_REQUEST) };
    const ending = waiting.length === 0 && { status: "completed", conclusion };
    await api.send(UPDATE, { check_run_id: check.id, output, ...ending });
  } while (waiting.length > 0);
}

/** GitHub appends annotations, so those of an earlier attempt must not be sent again. */
async function annotationsToAdd(api: Api, check: CheckRun, wanted: readonly Annotation[]): Promise<Annotation[]> {
  if (!check.isResumed || wanted.length === 0) return [...wanted];
  const route = "GET /repos/{owner}/{repo}/check-runs/{check_run_id}/annotations";
  const present = await api.pages(route, { check_run_id: check.id }, annotationsSchema);
  const keyOf = ({ path, start_line, title }: (typeof present)[number]): string => `${path}:${start_line}:${title}`;
  const counts = new Map<string, number>();
  for (const key of present.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return wanted.filter((annotation) => {
    const left = counts.get(keyOf(annotation)) ?? 0;
    counts.set(keyOf(annotation), left - 1);
    return left <= 0;
  });
}

async function listCheckRuns(api: Api, ref: string, appId: number): Promise<z.infer<typeof checkRunSchema>[]> {
  const runs = await api.pages(
    "GET /repos/{owner}/{repo}/commits/{ref}/check-runs",
    { ref, check_name: CHECK_NAME, app_id: appId, filter: "all" },
    z.object({ check_runs: z.array(checkRunSchema) }).transform((page) => page.check_runs),
  );
  return runs.filter(({ app, name }) => app.id === appId && name === CHECK_NAME);
}

function checkRunOf({ id, status, app }: z.infer<typeof checkRunSchema>, isResumed: boolean): CheckRun {
  const hearsReplies = app.events?.includes("pull_request_review_comment") ?? true;
  return { id, isCompleted: status === "completed", isResumed, botLogin: `${app.slug}[bot]`, hearsReplies };
}

/** Stored at GitHub: later releases must still read version 1. */
function externalIdOf({ id, target }: Job): string {
  const subject = target.kind === "pull-request" ? target.number : target.kind === "merge-group" ? target.baseSha : "";
  const queued = target.kind === "merge-group" && target.pullNumber ? `:${target.pullNumber}` : "";
  return `v1:${target.kind}:${subject}:${id}${queued}`;
}
