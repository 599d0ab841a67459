/** A draft's check run, which must not hide the result of another pull request. */
import { plainResult } from "../review/check-result.js";
import { type CheckRun, completeCheckRun, createCheckRun, reviewedPullRequests } from "./check-run.js";
import { follow, type Work } from "./fan-out.js";
import { type PullRequest, readPullRequest } from "./pull-request.js";
import { together } from "./together.js";

const DRAFT = plainResult(
  "skipped",
  "Draft",
  "nilbot reviews this pull request once it is ready. `drafts: true` in `.github/nilbot.yml` includes drafts.",
);

/** Of a commit's check runs with one name, GitHub heeds only the newest, for every pull request on that commit. */
export async function skipDraft(work: Work, draft: PullRequest, found: CheckRun | undefined): Promise<void> {
  if (!found && (await rivalsOf(work, draft)).length > 0) return;
  const check = found ?? (await createCheckRun(work.api, work.job, work.webUrl));
  await reviewRivalsAgain(work, draft);
  await completeCheckRun(work.api, check, DRAFT);
}

/** Gives those whose result a draft's check run has hidden a newer one. */
export async function reviewRivalsAgain(work: Work, draft: PullRequest): Promise<void> {
  for (const { number } of await rivalsOf(work, draft)) {
    await follow(work, draft.head.sha, { kind: "pull-request", number });
  }
}

/** The pull requests that are ready, on the same commit as the draft, and have a result or are about to. */
async function rivalsOf({ api, appId }: Work, draft: PullRequest): Promise<PullRequest[]> {
  const numbers = (await reviewedPullRequests(api, draft.head.sha, appId)).filter((number) => number !== draft.number);
  const pulls = await together(...numbers.map((number) => readPullRequest(api, number)));
  return pulls.filter((pull) => pull.state === "open" && !pull.draft && pull.head.sha === draft.head.sha);
}
