/** Asks GitHub at the start whether the settings are those of an App that can work. */
import { z } from "zod";
import type { GitHubClient } from "../github/api.js";
import { failureOf } from "../github/failure.js";
import { NetworkError } from "../http/network-error.js";
import type { Warn } from "./env-file.js";
import { wantedAccess } from "./manifest.js";
import { SettingsError } from "./settings.js";

const ROUTE = "GET /app";
const TIMEOUT_MS = 10_000;
/** An App that may write checks gets these whatever it has subscribed to. */
const IMPLIED_EVENTS = ["check_run", "check_suite"];
/** The permissions and events without which pull requests are still reviewed. */
const FEATURES: Readonly<Record<string, string>> = {
  merge_queues: "merge queues",
  merge_group: "merge queues",
  pull_request_review_comment: "`/nilbot dismiss`",
};

export interface Lack {
  readonly name: string;
  /** The one feature that needs it. Undefined where every review does. */
  readonly onlyFor: string | undefined;
}

export const accessSchema = z.object({
  id: z.number(),
  permissions: z.record(z.string(), z.string()).optional(),
  events: z.array(z.string()).optional(),
});

/** Throws where a setting is surely wrong. An outage must not stop the start, since webhooks are stored meanwhile. */
export async function checkApp(app: GitHubClient, warn: Warn): Promise<void> {
  try {
    const { data } = await app.request(ROUTE, { request: { signal: AbortSignal.timeout(TIMEOUT_MS) } });
    const found = accessSchema.safeParse(data).data;
    if (!found) return warn("The App cannot be checked: what answers is not GitHub's API. See GHE_HOST.");
    const lacking = lackingAccess(found).map(({ name, onlyFor }) => (onlyFor ? `${name} (for ${onlyFor})` : name));
    if (lacking.length > 0) warn(`The App lacks ${lacking.join(", ")}. Add that in its settings on GitHub.`);
  } catch (error) {
    const cause = error instanceof Error ? error.cause : undefined;
    if (cause instanceof NetworkError) {
      if (cause.isOfSettings) throw new SettingsError([cause.message]);
      return warn(`The App cannot be checked. ${cause.message} If that is not GitHub's host, see GHE_HOST.`);
    }
    const { answer, status, message } = failureOf(error, ROUTE);
    if (answer === "wrong-key") throw new SettingsError([message]);
    if (status === 404) return warn("The App cannot be checked: GitHub's API is not where GHE_HOST says.");
    warn(`The App cannot be checked. ${message}`);
  }
}

/** Of an App or one of its installations, against app.yml. */
export function lackingAccess({ permissions, events }: z.infer<typeof accessSchema>): Lack[] {
  if (!permissions || !events) return [];
  const wanted = wantedAccess();
  const withheld = Object.entries(wanted.default_permissions).filter(
    ([name, level]) => permissions[name] !== level && permissions[name] !== "write",
  );
  const unheard = wanted.default_events.filter((event) => !events.includes(event) && !IMPLIED_EVENTS.includes(event));
  return [
    ...withheld.map(([name, level]) => ({ name: `the permission "${name}: ${level}"`, onlyFor: FEATURES[name] })),
    ...unheard.map((event) => ({ name: `the event "${event}"`, onlyFor: FEATURES[event] })),
  ];
}
