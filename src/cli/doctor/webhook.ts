/** Whether webhooks and readers of the FAQ get to this server. */
import { z } from "zod";
import { createFetch } from "../../http/client.js";
import { withoutFinalSlash } from "../../server/http.js";
import { isOutOfReach, isSmeeChannel } from "../../server/manifest.js";
import type { Settings } from "../../server/settings.js";
import { count } from "../terminal.js";
import { type AppClient, TIMEOUT_MS } from "./app.js";
import { type Diagnosis, ok, orElse, problem, skipped, warning } from "./diagnosis.js";

const NO_WEBHOOK = "The App has no webhook. In its settings on GitHub, make the webhook active and give it a URL.";

const configSchema = z.object({
  url: z.string().nullish(),
  content_type: z.string().nullish(),
  secret: z.string().nullish(),
  insecure_ssl: z.coerce.string().optional(),
});
const deliverySchema = z.object({ guid: z.string(), event: z.string(), status: z.string(), status_code: z.number() });

type Delivery = z.infer<typeof deliverySchema>;

export async function checkWebhook(client: AppClient, settings: Settings): Promise<Diagnosis[]> {
  const config = await client.get("/app/hook/config", configSchema, { ifMissing: NO_WEBHOOK });
  if (!config.url || !URL.canParse(config.url)) return [problem(NO_WEBHOOK)];
  const url = new URL(config.url);
  const isRelayed = settings.webhookProxyUrl !== undefined || isSmeeChannel(url);
  const faults = [
    ...(isRelayed ? [faultOfRelay(url, settings)] : faultsOfAddress(url, settings)),
    config.content_type === "form" && problem("The webhook's content type is form. Set it to application/json."),
    !config.secret && problem("The App signs no webhooks. Enter WEBHOOK_SECRET in its settings on GitHub."),
    config.insecure_ssl === "1" &&
      warning("GitHub does not verify the certificate. Enable that in the App's settings."),
  ];
  return orElse(
    faults,
    `GitHub sends webhooks to ${isRelayed ? `a channel at ${url.host}` : url.origin + url.pathname}.`,
  );
}

function faultOfRelay(url: URL, { webhookProxyUrl }: Settings): Diagnosis | false {
  // Someone may run smee-client beside nilbot.
  if (!webhookProxyUrl)
    return warning("Webhooks go to a smee channel. Set WEBHOOK_PROXY_URL to fetch them from there.");
  const isSame = withoutFinalSlash(new URL(webhookProxyUrl).href) === withoutFinalSlash(url.href);
  return !isSame && problem("WEBHOOK_PROXY_URL is not the App's webhook URL. Make them the same, or unset it.");
}

function faultsOfAddress(url: URL, { apiUrl, webhookPath }: Settings): (Diagnosis | false)[] {
  const isOtherPath = withoutFinalSlash(url.pathname) !== withoutFinalSlash(webhookPath);
  return [
    isOutOfReach(url, apiUrl) &&
      problem(`GitHub cannot reach ${url.hostname}. Give the App a public webhook URL, or use WEBHOOK_PROXY_URL.`),
    url.protocol === "http:" && warning("Webhooks travel unencrypted. Give the App a webhook URL with https."),
    isOtherPath &&
      warning(
        `Webhooks go to the path ${url.pathname}, but WEBHOOK_PATH is ${webhookPath}. ` +
          "Make them the same, unless a reverse proxy rewrites the path.",
      ),
  ];
}

/** Failures are a problem while they last, and a warning once a later webhook has arrived. */
export async function checkDeliveries(client: AppClient): Promise<Diagnosis[]> {
  const options = { query: { per_page: 100 }, ifMissing: NO_WEBHOOK };
  const listed = await client.get("/app/hook/deliveries", z.array(deliverySchema), options);
  const hasArrived = ({ status_code }: Delivery): boolean => status_code >= 200 && status_code < 300;
  // GitHub pings a new App at once, before its server can have the secret.
  const deliveries = listed.filter((delivery) => delivery.event !== "ping" || hasArrived(delivery));
  const [newest] = deliveries;
  if (!newest) return [skipped("GitHub lists no recent webhook. Open a pull request, and run this again.")];

  const arrived = new Set(deliveries.filter(hasArrived).map(({ guid }) => guid));
  const missed = deliveries.filter(({ guid }) => !arrived.has(guid));
  const faults = [...new Set(missed.map(({ status_code }) => status_code))].map((code) => {
    const alike = missed.filter(({ status_code }) => status_code === code);
    const failed = `${count(new Set(alike.map(({ guid }) => guid)).size, "recent webhook")} failed`;
    const text = `${failed} (${alike[0]?.status}). ${remedyFor(code)}`;
    return code === newest.status_code ? problem(text) : warning(`${text} The latest did not fail in this way.`);
  });
  return orElse(faults, `${count(arrived.size, "recent webhook")} arrived, and none is missing.`);
}

function remedyFor(status: number): string {
  if (status === 400) return "Give WEBHOOK_SECRET and the App's webhook secret the same value.";
  if (status === 404 || status === 405)
    return "Check the webhook URL's path against WEBHOOK_PATH and the reverse proxy.";
  if (status >= 300 && status < 400) return "GitHub follows no redirect, so give the App the final URL.";
  if (status === 401 || status === 403) return "Let webhooks past the login or firewall in front of nilbot.";
  if (status === 413) return "Let the reverse proxy accept bodies of up to 25 MB.";
  if (status === 500) return "nilbot could not store the job: see its log, its disk and Redis.";
  return "Check that nilbot is running, and the address, certificate and reverse proxy in front of it.";
}

export async function checkFaq({ publicUrl, network }: Settings): Promise<Diagnosis> {
  if (!publicUrl) return ok("NILBOT_PUBLIC_URL is not set, so each comment holds its own explanation.");
  const page = `${publicUrl}/faq`;
  const remedy = "Comments link there: start nilbot and forward /faq to it, or unset NILBOT_PUBLIC_URL.";
  try {
    const response = await createFetch(network)(page, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if ((await response.text()).includes("<title>nilbot")) return ok(`Comments link to ${page}, which answers.`);
    return warning(`${page} answers ${response.status}, and not with nilbot's FAQ. ${remedy}`);
  } catch (error) {
    return warning(`${(error as Error).message} ${remedy.replace("there", `to ${page}`)}`);
  }
}
