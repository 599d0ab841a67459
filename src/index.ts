/** The package's entry point: nilbot as a Probot app. `nilbot serve` runs the same handlers in a server of its own. */
import { createHmac } from "node:crypto";
import type { ApplicationFunction, Probot } from "probot";
import { listenForEvents } from "./github/events.js";
import { type Backend, openBackend } from "./server/backend.js";
import { answerFaq } from "./server/http.js";
import { logWithin } from "./server/log.js";
import { readSettings, type Settings, SettingsError } from "./server/settings.js";

export interface NilbotApp extends ApplicationFunction {
  /** Gives running reviews time to end, and closes the queue and the threads, which keep the process alive. */
  stop(): Promise<void>;
}

/**
 * An app function that takes its settings from `env` when Probot loads it.
 *
 * ```js
 * const middleware = await createNodeMiddleware(createApp(env), { probot: createProbot({ env }) });
 * ```
 */
export function createApp(env: NodeJS.ProcessEnv = process.env): NilbotApp {
  const backends: Backend[] = [];
  const load: ApplicationFunction = async (app, { addHandler }) => {
    const settings = readSettings(env);
    await requireSameSecret(app, settings);
    const log = logWithin(app.log);
    // Jobs use clients of their own: those of `app` send a failed POST again, which would double a review.
    const backend = await openBackend(settings, log);
    backends.push(backend);
    listenForEvents(app, backend.enqueue, log);
    try {
      addHandler(answerFaq);
    } catch {
      // A bare `probot.load` has no server.
      if (settings.publicUrl) log.warn("comments link to /faq at NILBOT_PUBLIC_URL, which this process does not serve");
    }
    await backend.start();
  };
  const stop = async (): Promise<void> => void (await Promise.all(backends.splice(0).map((it) => it.stop())));
  return Object.assign(load, { stop });
}

/** A Probot that was given no secret accepts webhooks that are signed with the word "development". */
async function requireSameSecret({ webhooks }: Probot, { webhookSecret }: Settings): Promise<void> {
  if (!webhookSecret) throw new SettingsError(["NILBOT_ROLE=worker takes no webhooks: run it with `nilbot serve`."]);
  const signature = `sha256=${createHmac("sha256", webhookSecret).update("{}").digest("hex")}`;
  if (await webhooks.verify("{}", signature)) return;
  throw new SettingsError(["Probot has another secret than WEBHOOK_SECRET: give it the same variables as nilbot."]);
}

/** For `probot run nilbot`, `run(nilbot)` and `createNodeMiddleware(nilbot)`. Its settings are in `process.env`. */
const nilbot: NilbotApp = createApp();
export default nilbot;
