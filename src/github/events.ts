import { createHash } from "node:crypto";
import type { Probot } from "probot";
import { CHECK_NAME, targetOfCheck } from "./check-run.js";
import { type Enqueue, jobSchema, type Target } from "./job.js";

interface Delivery {
  readonly id: string;
  readonly payload: {
    readonly installation?: { readonly id: number } | null;
    readonly repository?: { readonly id: number; readonly full_name: string };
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

/** The Probot app. Its handlers only store a job, so that GitHub has its answer before any work is done. */
export function listenForEvents(app: Pick<Probot, "on">, enqueue: Enqueue): void {
  async function store({ id, payload }: Delivery, headSha: string, target: Target): Promise<void> {
    const { installation, repository } = payload;
    if (!installation || !repository) return;
    const [owner, name] = repository.full_name.split("/");
    await enqueue(
      jobSchema.parse({
        version: 1,
        id: jobSchema.shape.id.safeParse(id).data ?? createHash("sha256").update(id).digest("hex"),
        installationId: installation.id,
        repository: { id: repository.id, owner, name },
        headSha,
        target,
      }),
    );
  }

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
    const { head_sha: headSha, base_sha: baseSha } = delivery.payload.merge_group;
    return store(delivery, headSha, { kind: "merge-group", baseSha });
  });
}
