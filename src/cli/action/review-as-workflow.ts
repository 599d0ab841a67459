import * as engine from "../../analysis/analyze.js";
import { isAnswer } from "../../github/failure.js";
import { reviewWithToken, type TokenReview } from "../../github/review-with-token.js";
import { moduleCache } from "../../go/packages/module-cache.js";
import { createFetch } from "../../http/client.js";
import { readNetwork } from "../../http/network.js";
import { createClient } from "../review/client.js";
import { locatePullRequest } from "../review/pull-request-url.js";

const PERMISSIONS = "The job needs the permissions `contents: read` and `pull-requests: read`, or `write` to post.";

/** Like `nilbot review`, with errors in the terms of a workflow. */
export async function reviewAsWorkflow(url: string, env: NodeJS.ProcessEnv, dryRun: boolean): Promise<TokenReview> {
  const { apiUrl: baseUrl, ...pullRequest } = locatePullRequest(url, env);
  const auth = env.GITHUB_TOKEN?.trim() ?? "";
  const problems = /^[!-~]+$/.test(auth) ? [] : ["The input `token` is empty, or is no token."];
  const fetch = createFetch(readNetwork(env, problems));
  if (problems.length > 0) throw new Error(problems.join(" "));
  const octokit = createClient(baseUrl, auth, fetch);
  return reviewWithToken({ ...pullRequest, octokit, dryRun, engine, modules: moduleCache(env) }).catch((error) => {
    throw isAnswer(error, "no-permission", "not-found") ? new Error(`${error.message} ${PERMISSIONS}`) : error;
  });
}
