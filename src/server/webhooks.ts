import type { Probot } from "probot";
import { listenForEvents } from "../github/events.js";
import type { Enqueue, JobLogger } from "../github/job.js";
import { answer, type Routes, type WebhookHandler } from "./http.js";

export const WRONG_SIGNATURE =
  "a webhook is refused: it is not signed with WEBHOOK_SECRET, which must be the App's secret";

/** Probot's middleware, behind a check of the signature: Probot logs a bad one as two stack traces that name no cause. */
export async function webhookRoute(probot: Probot, enqueue: Enqueue, log: JobLogger): Promise<Routes["webhooks"]> {
  listenForEvents(probot, enqueue, log);
  const middleware = await probot.getNodeMiddleware();
  const handle: WebhookHandler = async (request, response) => {
    const signature = String(request.headers["x-hub-signature-256"]);
    if (await probot.webhooks.verify(request.body, signature).catch(() => false)) return middleware(request, response);
    const delivery = request.headers["x-github-delivery"];
    log.warn({ delivery }, WRONG_SIGNATURE);
    answer(response, 400, { error: "The signature does not match nilbot's WEBHOOK_SECRET" });
  };
  const onStray = (path: string): void =>
    log.warn({ path, expected: probot.webhookPath }, "a webhook is refused: its path is not WEBHOOK_PATH");
  return { path: probot.webhookPath, handle, onStray };
}
