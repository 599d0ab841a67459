/** Jobs that review nothing themselves, and queue others. */
import { createHash } from "node:crypto";
import type { Api } from "./api.js";
import { checkedTargets } from "./check-run.js";
import { type Job, type JobContext, type Target, versionFor } from "./job.js";
import { openPullRequestsAt, recentPullRequests } from "./pull-request.js";

export interface Work extends JobContext {
  readonly job: Job;
  readonly api: Api;
}

export async function rerunCheckSuite(work: Work): Promise<void> {
  const { api, job } = work;
  const targets = await checkedTargets(api, job.headSha, work.appId);
  const numbers = targets.length > 0 ? [] : await openPullRequestsAt(api, job.headSha);
  for (const target of targets) await follow(work, job.headSha, target);
  for (const number of numbers) await follow(work, job.headSha, { kind: "pull-request", number });
}

/** Without a check run they could not be merged once the check is required. */
export async function checkOpenPullRequests(work: Work, limit: number): Promise<void> {
  for (const { number, head } of await recentPullRequests(work.api, limit)) {
    await follow(work, head.sha, { kind: "pull-request", number, isOlderThanApp: true });
  }
}

/** The new job's id follows from this one's, so that another attempt does not add it twice. */
export function follow({ job, enqueue }: Work, headSha: string, target: Target): Promise<void> {
  const id = createHash("sha1")
    .update(JSON.stringify([job.id, headSha, target]))
    .digest("hex");
  return enqueue({ ...job, version: versionFor(target), id, headSha, target });
}
