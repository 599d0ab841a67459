import { createHash } from "node:crypto";
import pMap from "p-map";
import type { Probot } from "probot";
import { readCommand } from "../review/replies.js";
import { CHECK_NAME, targetOfCheck } from "./check-run.js";
import { type Enqueue, type JobLogger, jobSchema, NO_COMMIT, type Target, versionFor } from "./job.js";

interface Repository {
  readonly id: number;
  readonly full_name: string;
}

interface Delivery {
  readonly id: string;
  readonly payload: {
    readonly installation?: { readonly id: number } | null;
    readonly repository?: Repository;
  };
}

const PULL_REQUEST_EVENTS = [
  "pull_request.opened",
  "pull_request.synchronize",
  "pull_request.reopened",
  "pull_request.ready_for_review",
  "pull_request.edited",
  "pull_request.closed",
] as const;
const INSTALLATION_EVENTS = ["installation.created", "installation_repositories.added"] as const;
const JOB_EVENTS: ReadonlySet<string> = new Set([
  ...PULL_REQUEST_EVENTS,
  ...INSTALLATION_EVENTS,
  "check_run.rerequested",
  "check_suite.rerequested",
  "merge_group.checks_requested",
  "pull_request_review_comment.created",
]);
/** The event of a merge group names its pull request only in the name of its branch. */
const QUEUE_BRANCH = /gh-readonly-queue\/.+\/pr-([1-9]\d*)-[0-9a-f]+$/;

/** What one installation event may start. At a dozen requests for a review, it leaves half of the hourly limit. */
const BACKLOG = { pullRequests: 200, ofOneRepository: 30 };
const CONCURRENT_WRITES = 16;

export function mayStartJob(event: string, action: string | null): boolean {
  return JOB_EVENTS.has(`${event}.${action}`);
}

/** The Probot app. Its handlers only store a job, so that GitHub has its answer before any work is done. */
export function listenForEvents(app: Pick<Probot, "on">, enqueue: Enqueue, log: JobLogger): void {
  async function store({ id, payload }: Delivery, headSha: string, target: Target): Promise<void> {
    const { installation, repository } = payload;
    if (!installation || !repository) return;
    const [owner, name] = repository.full_name.split("/");
    const job = jobSchema.safeParse({
      version: versionFor(target),
      id: jobSchema.shape.id.safeParse(id).data ?? createHash("sha256").update(id).digest("hex"),
      installationId: installation.id,
      repository: { id: repository.id, owner, name },
      headSha,
      target,
    });
    if (job.success) return enqueue(job.data);
    // An error would only have the same payload delivered again.
    const fields = job.error.issues.map(({ path }) => path.join("."));
    log.warn({ delivery: id, repository: repository.full_name, fields }, "a webhook is ignored for its unknown form");
  }

  app.on([...INSTALLATION_EVENTS], async ({ id, payload }) => {
    const all: readonly Partial<Repository>[] =
      payload.action === "added" ? payload.repositories_added : (payload.repositories ?? []);
    const chosen = all.filter((it): it is Repository => it.full_name !== undefined).slice(0, BACKLOG.pullRequests);
    if (chosen.length < all.length) {
      const fields = { delivery: id, repositories: all.length - chosen.length };
      log.warn(fields, "the open pull requests of some repositories get their check run only with their next push");
    }
    const maxPullRequests = Math.min(BACKLOG.ofOneRepository, Math.floor(BACKLOG.pullRequests / chosen.length));
    const storeFor = (repository: Repository): Promise<void> => {
      const delivery = { id: `${id}.${repository.id}`, payload: { installation: payload.installation, repository } };
      return store(delivery, NO_COMMIT, { kind: "installation", maxPullRequests });
    };
    await pMap(chosen, storeFor, { concurrency: CONCURRENT_WRITES });
  });

  app.on([...PULL_REQUEST_EVENTS], async (delivery) => {
    const { payload } = delivery;
    // Of all edits, only another base branch changes the diff.
    if (payload.action === "edited" && !payload.changes?.base) return;
    const { number, head, updated_at: updatedAt } = payload.pull_request;
    await store(delivery, head.sha, { kind: "pull-request", number, updatedAt });
  });

  app.on("check_run.rerequested", async (delivery) => {
    const { name, head_sha: headSha, external_id: externalId } = delivery.payload.check_run;
    if (name === CHECK_NAME) await store(delivery, headSha, targetOfCheck(externalId) ?? { kind: "check-suite" });
  });

  app.on("check_suite.rerequested", (delivery) =>
    store(delivery, delivery.payload.check_suite.head_sha, { kind: "check-suite" }),
  );

  app.on("merge_group.checks_requested", (delivery) => {
    const { head_sha: headSha, base_sha: baseSha, head_ref: branch } = delivery.payload.merge_group;
    const [, number] = QUEUE_BRANCH.exec(branch) ?? [];
    return store(delivery, headSha, { kind: "merge-group", baseSha, ...(number && { pullNumber: Number(number) }) });
  });

  // Only a new comment counts, since anyone with write access can edit the comments of others.
  app.on("pull_request_review_comment.created", async (delivery) => {
    const { comment, pull_request: pull } = delivery.payload;
    const { id: commentId, in_reply_to_id: threadId, user, body } = comment;
    const command = readCommand(body);
    if (!command || !threadId || !user || user.type === "Bot") return;
    const reply = { number: pull.number, threadId, commentId, author: user.login, command };
    await store(delivery, pull.head.sha, { kind: "reply", ...reply });
  });
}
