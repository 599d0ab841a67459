import { z } from "zod";
import type { CommentEdit } from "../review/plan.js";
import type { Api, GitHubClient } from "./api.js";

const THREADS = `query ($owner: String!, $name: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $name) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        nodes { id isResolved resolvedBy { login } comments(first: 1) { nodes { fullDatabaseId } } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
}`;
const RESOLVE = "mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { clientMutationId } }";
const UNRESOLVE = "mutation ($id: ID!) { unresolveReviewThread(input: { threadId: $id }) { clientMutationId } }";

const threadSchema = z.object({
  id: z.string(),
  isResolved: z.boolean(),
  resolvedBy: z.object({ login: z.string() }).nullish(),
  comments: z.object({ nodes: z.array(z.object({ fullDatabaseId: z.coerce.number() })) }),
});
const pageSchema = z.object({
  nodes: z.array(threadSchema),
  pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
});
const answerSchema = z.object({ repository: z.object({ pullRequest: z.object({ reviewThreads: pageSchema }) }) });
const tokenSchema = z.object({ permissions: z.object({ contents: z.literal("write") }) });

/** GitHub lets an App resolve threads only with `contents: write`, which nilbot does not ask for. */
export async function mayResolveThreads(octokit: GitHubClient, installationId: number): Promise<boolean> {
  return tokenSchema.safeParse(await octokit.auth({ type: "installation", installationId })).success;
}

/** Resolves the threads of findings that are gone. One that is back is reopened, unless a person resolved it. */
export async function settleThreads(
  api: Api,
  number: number,
  edits: readonly CommentEdit[],
  botLogin: string,
): Promise<void> {
  const kinds = new Map<number | undefined, CommentEdit["kind"]>(edits.map(({ id, kind }) => [id, kind]));
  for (const { id, isResolved, resolvedBy, comments } of await listThreads(api, number)) {
    const kind = kinds.get(comments.nodes[0]?.fullDatabaseId);
    // GraphQL gives an App's login with or without its suffix, depending on the field.
    const isOurs = [resolvedBy?.login, `${resolvedBy?.login}[bot]`].includes(botLogin);
    if (kind === "gone" && !isResolved) await api.graphql(RESOLVE, { id }, z.object({}));
    if (kind === "back" && isResolved && isOurs) await api.graphql(UNRESOLVE, { id }, z.object({}));
  }
}

async function listThreads(api: Api, number: number): Promise<z.infer<typeof threadSchema>[]> {
  const { owner, name } = api.repository;
  const threads: z.infer<typeof threadSchema>[] = [];
  let after: string | null = null;
  do {
    const answer: z.infer<typeof answerSchema> = await api.graphql(
      THREADS,
      { owner, name, number, after },
      answerSchema,
    );
    const { nodes, pageInfo } = answer.repository.pullRequest.reviewThreads;
    threads.push(...nodes);
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  } while (after);
  return threads;
}
