/** Pull requests, their reviews, and check runs. Refuses what GitHub refuses. */
import { found, page, Refusal } from "./replies.mjs";

export const APP = { id: 1, slug: "nilbot" };
export const BOT = { login: "nilbot[bot]", id: 2, type: "Bot" };

let lastId = 0;

const pullOf = (repository, number) => found(repository.pulls[number - 1]);
const byId = (items, id) => found(items.find((item) => item.id === Number(id)));

/** Adds a comment to the thread that starts with the comment `threadId`. */
export function addReply(pull, threadId, user, body) {
  const { id, path, line, in_reply_to_id } = byId(pull.comments, threadId);
  refuseIf(in_reply_to_id, "Replies to replies are not supported");
  const reply = { id: ++lastId, in_reply_to_id: id, path, line, user, body };
  pull.comments.push(reply);
  return reply;
}

export const REVIEW_ROUTES = {
  "GET /collaborators/([^/]+)/permission": ({ repository }, login) => ({
    body: { permission: repository.permissions.get(login) ?? "read" },
  }),
  "POST /pulls/(\\d+)/comments/(\\d+)/replies": ({ repository, body, user }, number, id) => ({
    status: 201,
    body: addReply(pullOf(repository, number), id, user, body.body),
  }),
  "GET /pulls": (request) => {
    const open = request.repository.pulls.filter(({ state }) => state === "open").reverse();
    return page(request, open, (pulls) => pulls.map((pull) => request.repository.pullJson(pull)));
  },
  "GET /pulls/(\\d+)/commits": (request, number) => {
    const { repository } = request;
    const { base, head } = pullOf(repository, number);
    const [mergeBase, commits] = [repository.mergeBase(base, head), []];
    for (let sha = head; sha !== mergeBase; sha = repository.commits.get(sha).parent) {
      commits.unshift({ sha, parents: [{ sha: repository.commits.get(sha).parent }] });
    }
    return page(request, commits.slice(0, 250));
  },
  "GET /pulls/(\\d+)": ({ repository }, number) => ({ body: repository.pullJson(pullOf(repository, number)) }),
  "GET /pulls/(\\d+)/files": (request, number) => {
    const { base, head } = pullOf(request.repository, number);
    return page(request, request.repository.diff(base, head).slice(0, 3000));
  },
  "GET /pulls/(\\d+)/(reviews|comments)": (request, number, list) =>
    page(request, pullOf(request.repository, number)[list]),
  "POST /pulls/(\\d+)/reviews": ({ repository, body: { comments = [], ...fields }, user }, number) => {
    const pull = pullOf(repository, number);
    const files = repository.diff(pull.base, fields.commit_id);
    for (const comment of comments) requireInDiff(comment, files);
    for (const { body } of [fields, ...comments]) refuseIf(body.length > 65_536, "body is too long");
    const review = { ...fields, id: ++lastId, user };
    pull.reviews.push(review);
    pull.comments.push(...comments.map((comment) => ({ ...comment, id: ++lastId, user })));
    return { body: review };
  },
  "PATCH /pulls/comments/(\\d+)": ({ repository, body }, id) => {
    const comments = repository.pulls.flatMap((pull) => pull.comments);
    return { body: Object.assign(byId(comments, id), body) };
  },
  "GET /commits/(\\w+)/pulls": (request, sha) => {
    const pulls = request.repository.pulls.map((pull) => request.repository.pullJson(pull));
    return page(
      request,
      pulls.filter(({ head }) => head.sha === sha),
    );
  },
  "GET /commits/(\\w+)/check-runs": (request, sha) => {
    const runs = request.repository.checkRuns.filter((run) => run.head_sha === sha);
    return page(request, runs, (check_runs) => ({ total_count: runs.length, check_runs }));
  },
  "POST /check-runs": ({ repository, body }) => {
    const run = updateCheckRun({ id: ++lastId, app: APP, status: "queued", annotations: [] }, body);
    repository.checkRuns.push(run);
    return { status: 201, body: run };
  },
  "PATCH /check-runs/(\\d+)": ({ repository, body }, id) => ({
    body: updateCheckRun(byId(repository.checkRuns, id), body),
  }),
  "GET /check-runs/(\\d+)/annotations": (request, id) =>
    page(request, byId(request.repository.checkRuns, id).annotations),
};

/** Review threads, which only GraphQL has. A comment stands for its thread. */
export function answerGraphQL({ body: { query, variables }, user }, repositories) {
  if (query.includes("viewer")) return { viewer: { login: user.login } };
  if (query.startsWith("mutation")) {
    const comments = repositories.flatMap(({ pulls }) => pulls).flatMap((pull) => pull.comments);
    byId(comments, variables.id).resolvedBy = query.includes("unresolve") ? undefined : user;
    return {};
  }
  const repository = repositories.find(({ owner, name }) => owner === variables.owner && name === variables.name);
  const threads = pullOf(repository, variables.number).comments.filter((comment) => !comment.in_reply_to_id);
  const nodes = threads.map(({ id, resolvedBy = null }) => ({
    id: String(id),
    isResolved: resolvedBy !== null,
    resolvedBy,
    comments: { nodes: [{ fullDatabaseId: String(id) }] },
  }));
  return {
    repository: { pullRequest: { reviewThreads: { nodes, pageInfo: { hasNextPage: false, endCursor: null } } } },
  };
}

function requireInDiff({ path, line, start_line }, files) {
  const file = files.find(({ filename }) => filename === path);
  refuseIf(!file, "Path could not be resolved");
  refuseIf(start_line >= line, "Start position could not be resolved");
  const hunks = [...(file.patch ?? "").matchAll(/^@@ \S+ \+(\d+),(\d+) @@/gm)].map((match) => match.map(Number));
  const isInHunk = hunks.some(([, start, count]) => start <= (start_line ?? line) && line < start + count);
  refuseIf(!isInHunk, "Line could not be resolved");
}

function updateCheckRun(run, fields) {
  const { annotations = [], summary = "" } = fields.output ?? {};
  refuseIf(annotations.length > 50, "Only 50 annotations are allowed");
  refuseIf(Buffer.byteLength(summary) > 65_535, "summary is too long");
  run.annotations.push(...annotations);
  return Object.assign(run, fields);
}

function refuseIf(isWrong, reason) {
  if (isWrong) throw new Refusal(422, "Unprocessable Entity", [reason]);
}
