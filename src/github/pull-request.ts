import { z } from "zod";
import type { Api } from "./api.js";

export const shaSchema = z.string().regex(/^[0-9a-f]{40}$/);

const pullRequestSchema = z.object({
  number: z.number(),
  state: z.string(),
  draft: z.boolean().optional(),
  updated_at: z.string().optional(),
  changed_files: z.number(),
  head: z.object({ sha: shaSchema }),
  base: z.object({ sha: shaSchema, ref: z.string(), repo: z.object({ html_url: z.string() }) }),
});

export type PullRequest = z.infer<typeof pullRequestSchema>;

export function readPullRequest(api: Api, number: number): Promise<PullRequest> {
  return api.json("GET /repos/{owner}/{repo}/pulls/{pull_number}", { pull_number: number }, pullRequestSchema);
}

/** GitHub takes a review of a commit that is no longer the head, so this is asked just before posting. */
export async function isStillCurrent(api: Api, seen: PullRequest): Promise<boolean> {
  const { head, base, state } = await readPullRequest(api, seen.number);
  return head.sha === seen.head.sha && base.ref === seen.base.ref && state === seen.state;
}

/** Can miss those from forks. */
export async function openPullRequestsAt(api: Api, headSha: string): Promise<number[]> {
  const schema = z.array(pullRequestSchema.pick({ number: true, state: true, head: true }));
  const pulls = await api.pages(
    "GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls",
    { commit_sha: headSha },
    schema,
  );
  return pulls.filter(({ state, head }) => state === "open" && head.sha === headSha).map(({ number }) => number);
}
