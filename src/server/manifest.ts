/** GitHub's manifest flow: a form that registers an App, and a code that is exchanged for its credentials. */
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { z } from "zod";
import { DEFAULT_WEBHOOK_PATH, isWebhookPath } from "./settings.js";

const APP_YML = new URL("../../app.yml", import.meta.url);
const REQUEST_TIMEOUT_MS = 30_000;

const registrationSchema = z.object({
  id: z.number(),
  html_url: z.string(),
  pem: z.string(),
  webhook_secret: z.string().nullable(),
});

export type Registration = z.infer<typeof registrationSchema>;

/** An address without a path gets the default one. */
export function webhookUrl(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new Error("give the address at which GitHub will reach nilbot, like https://nilbot.example.com");
  }
  if (!isWebhookPath(url.pathname)) throw new Error("the address's path may hold only letters, digits and ./_~-");
  if (url.pathname === "/") url.pathname = DEFAULT_WEBHOOK_PATH;
  return url;
}

export function manifestFor(webhooks: URL, redirectUrl: string): object {
  const app: object = parse(readFileSync(APP_YML, "utf8"));
  return { url: webhooks.origin, ...app, hook_attributes: { url: webhooks.href }, redirect_url: redirectUrl };
}

/** Where the manifest is posted: the signed-in user's settings, or an organisation's. */
export function registrationUrl(webUrl: string, organisation: string | undefined, state: string): string {
  const owner = organisation ? `/organizations/${encodeURIComponent(organisation)}` : "";
  return `${webUrl}${owner}/settings/apps/new?state=${state}`;
}

export async function exchangeCode(apiUrl: string, code: string): Promise<Registration> {
  const response = await fetch(`${apiUrl}/app-manifests/${encodeURIComponent(code)}/conversions`, {
    method: "POST",
    headers: { accept: "application/vnd.github+json" },
    signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
  });
  if (!response.ok) throw new Error(`GitHub answered ${response.status}`);
  const { data } = registrationSchema.safeParse(await response.json().catch(() => undefined));
  if (!data) throw new Error("GitHub's answer held no credentials");
  return data;
}
