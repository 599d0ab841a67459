import { z } from "zod";
import type { Api } from "./api.js";
import { shaSchema } from "./job.js";

const pullRequestSchema = z.object({
  number: z.number(),
  state: z.string(),
  draft: z.boolean().optional(),
  updated_at: z.string().optional(),
  changed_files: z.number(),
  head: z.object({ sha: shaSchema }),
  base: z.object({ sha: shaSchema, ref: z.string(), repo: z.object({ html_url: z.string() }) }),
});

const listSchema = z.array(pullRequestSchema.pick({ number: true, state: true, head: true }));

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
  const pulls = await api.pages(
    "GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls",
    { commit_sha: headSha },
    listSchema,
  );
  return pulls.filter(({ state, head }) => state === "open" && head.sha === headSha).map(({ number }) => number);
}

/** The open ones that changed last. */
export function recentPullRequests(api: Api, limit: number): Promise<z.infer<typeof listSchema>> {
  const parameters = { state: "open", sort: "updated", direction: "desc", per_page: limit };
  return api.json("GET /repos/{owner}/{repo}/pulls", parameters, listSchema);
}
