/** GitHub's manifest flow: a form that registers an App, and a code that is exchanged for its credentials. */
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { z } from "zod";
import type { Fetch } from "../http/client.js";
import { DEFAULT_WEBHOOK_PATH, isWebhookPath } from "./settings.js";

const APP_YML = new URL("../../app.yml", import.meta.url);
const REQUEST_TIMEOUT_MS = 30_000;
const MAX_NAME_LENGTH = 34;
const LOOPBACK = /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const PRIVATE_HOST =
  /^(?:(?:10\.\d+|192\.168|172\.(?:1[6-9]|2\d|3[01]))(?:\.\d+){2}|[\w-]+|.+\.(?:local|internal|lan))$/;

const appSchema = z.looseObject({
  name: z.string(),
  default_events: z.array(z.string()),
  default_permissions: z.record(z.string(), z.string()),
});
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

export function isOutOfReach({ hostname }: URL, apiUrl: string): boolean {
  // An Enterprise Server can be in the same private network.
  return LOOPBACK.test(hostname) || (PRIVATE_HOST.test(hostname) && !apiUrl.endsWith("/api/v3"));
}

export function isSmeeChannel({ hostname }: URL): boolean {
  return hostname === "smee.io";
}

/** The content of app.yml. */
export function wantedAccess(): z.infer<typeof appSchema> {
  return appSchema.parse(parse(readFileSync(APP_YML, "utf8")));
}

/** The home page is the owner's on GitHub, since nilbot's own server has none. */
export function manifestFor(webhooks: URL, redirectUrl: string, webUrl: string, organisation?: string): object {
  const app = wantedAccess();
  // An App's name must be free on the whole host, among accounts too.
  const owner = organisation ?? randomBytes(3).toString("hex");
  return {
    url: `${webUrl}/${encodeURIComponent(organisation ?? "")}`,
    ...app,
    name: `${app.name}-${owner}`.slice(0, MAX_NAME_LENGTH),
    hook_attributes: { url: webhooks.href },
    redirect_url: redirectUrl,
  };
}

/** Where the manifest is posted: the signed-in user's settings, or an organisation's. */
export function registrationUrl(webUrl: string, organisation: string | undefined, state: string): string {
  const owner = organisation ? `/organizations/${encodeURIComponent(organisation)}` : "";
  return `${webUrl}${owner}/settings/apps/new?state=${state}`;
}

/** An App that is registered while the API is out of reach would exist, with nobody holding its key. */
export async function requireApi(fetch: Fetch, apiUrl: string): Promise<void> {
  const response = await fetch(`${apiUrl}/meta`, { signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) });
  await response.body?.cancel();
  // An Enterprise Server in private mode answers 401, which shows as well that the API is there.
  const { status, headers } = response;
  if (status < 500 && status !== 407 && !headers.get("content-type")?.includes("html")) return;
  throw new Error(`${apiUrl} does not answer as GitHub's API does (status ${status}): see GHE_HOST and HTTPS_PROXY`);
}

export async function exchangeCode(fetch: Fetch, apiUrl: string, code: string): Promise<Registration> {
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
