/** Posts what a plan holds: the review, and the edits of earlier comments and their threads. */
import type { Plan } from "../review/plan.js";
import type { CheckRun } from "./check-run.js";
import type { Conversation } from "./conversation.js";
import { isLastingAt } from "./failure.js";
import type { Work } from "./fan-out.js";
import type { PullRequest } from "./pull-request.js";
import { mayResolveThreads, settleThreads } from "./threads.js";

/** For so many attempts a review is only tried again with its comments, since those that are left out never come. */
const PATIENT_ATTEMPTS = 7;

/** Returns notes on what GitHub refused, as on a locked pull request. The check run has the findings all the same. */
export async function carryOut(
  { api, octokit, job, attempt }: Work,
  { review, edits }: Plan,
  conversation: Conversation,
  { pull, check }: { pull: PullRequest; check: CheckRun },
): Promise<string[]> {
  const notes = new Set<string>();
  const noteRefusal = (what: string) => (error: unknown) => {
    if (!isLastingAt(attempt, error)) throw error;
    notes.add(`${what}. ${error.message}`);
  };
  const posted =
    review &&
    (await conversation.post(review, attempt > PATIENT_ATTEMPTS).catch(noteRefusal("The review could not be posted")));
  if (posted === "summary")
    notes.add("GitHub refused the comments on the diff, so the review only lists the findings.");
  // Threads go first: once a comment is edited, no later attempt looks at it again.
  if (edits.some(({ kind }) => kind !== "marked") && (await mayResolveThreads(octokit, job.installationId))) {
    await settleThreads(api, pull.number, edits, check.botLogin).catch(noteRefusal("A thread could not be resolved"));
  }
  for (const edit of edits) await conversation.edit(edit).catch(noteRefusal("A comment could not be updated"));
  return [...notes];
}
