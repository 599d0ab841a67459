import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { accessSync, appendFileSync, chmodSync, constants, existsSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import type { GitHubUrls } from "../github/hosts.js";
import { createFetch } from "../http/client.js";
import { ENV_FILE, encodingOf, readEnvBytes, withEnvFile } from "./env-file.js";
import { closeHttpServer } from "./http.js";
import {
  exchangeCode,
  isOutOfReach,
  isSmeeChannel,
  manifestFor,
  type Registration,
  registrationUrl,
  requireApi,
  webhookUrl,
} from "./manifest.js";
import { readAccess } from "./settings.js";

export interface SetupOptions {
  /** Where GitHub will reach `nilbot serve`. */
  readonly address: string;
  readonly organisation?: string;
  /** Any free one by default. */
  readonly port?: number;
  readonly env: NodeJS.ProcessEnv;
  /** Where `.env` is written. */
  readonly folder: string;
  readonly print: (line: string) => void;
}

const CREDENTIALS = ["APP_ID", "PRIVATE_KEY", "PRIVATE_KEY_PATH", "WEBHOOK_SECRET"];
const RECOVERY =
  "The App exists on GitHub by now. Reload the page to try again, within the hour. If you have to stop, make a key " +
  "and a webhook secret in the App's settings, and set APP_ID, PRIVATE_KEY_PATH and WEBHOOK_SECRET yourself.";

/** Registers an App through the administrator's browser, and adds its credentials to `.env`. */
export async function setup(options: SetupOptions): Promise<void> {
  const file = path.join(options.folder, ENV_FILE);
  const webhooks = webhookUrl(options.address);
  const env = withEnvFile(options.env, file, options.print);
  const { github, network } = readAccess(env);
  checkEnvFile(file);
  const fetch = createFetch(network);
  await requireApi(fetch, github.api);
  const exchange = (code: string): Promise<Registration> =>
    exchangeCode(fetch, github.api, code).catch((error: Error) => {
      const problem = `The App's credentials could not be fetched: ${error.message.replace(/\.$/, "")}. ${RECOVERY}`;
      options.print(problem);
      throw new Error(problem);
    });

  // Only who can read this terminal knows the state, so no other user or web page can slip in an App of their own.
  const state = randomBytes(16).toString("hex");
  const server = createServer().listen(options.port ?? 0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    const manifest = manifestFor(webhooks, `${origin}/registered`, github.web, options.organisation);
    const warnings = warningsOn(webhooks, github, options.organisation);
    const form = formPage(registrationUrl(github.web, options.organisation, state), manifest, warnings);
    options.print(`Open this page in a browser that is signed in to ${github.web}:`);
    options.print(`  ${origin}/?state=${state}`);
    for (const warning of warnings) options.print(`Warning: ${warning}`);
    const { app, response } = await new Promise<Registered>((resolve) => {
      server.on("request", (request, response) => {
        answer(request, response, { state, form, exchange }).then((done) => done && resolve(done));
      });
    });
    saveCredentials(file, app, webhooks, env);
    const install = `${app.html_url}/installations/new`;
    send(response, 200, `<p>Registered. Start nilbot, then <a href="${escapeHtml(install)}">install the App</a>.`);
    options.print(`Wrote the App's credentials to ${file}.`);
    if (!app.webhook_secret) options.print("GitHub made no webhook secret: copy the one there to the App's settings.");
    const { NILBOT_PUBLIC_URL: publicUrl } = addressesOf(webhooks, env);
    if (publicUrl) options.print(`Comments will link to ${publicUrl}/faq, so forward that path to nilbot too.`);
    options.print(`Start \`nilbot serve\`, then install the App: ${install}`);
  } finally {
    await closeHttpServer(server);
  }
}

/** Each of these registers an App that cannot do what was most likely meant. */
function warningsOn(webhooks: URL, github: GitHubUrls, organisation: string | undefined): string[] {
  const { hostname, protocol } = webhooks;
  const isHidden = isOutOfReach(webhooks, github.api);
  return [
    isHidden && `GitHub cannot reach ${hostname}, so no webhook will arrive. Give a public address, or a tunnel's.`,
    !isHidden && protocol === "http:" && "Webhooks will travel unencrypted, since the address is not https.",
    !organisation && "The App can be installed only on your own account. For an organisation, start again with --org.",
  ].filter((warning) => typeof warning === "string");
}

interface Registered {
  readonly app: Registration;
  /** Still open, so that success is shown only once the credentials are saved. */
  readonly response: ServerResponse;
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  { state, form, exchange }: { state: string; form: string; exchange: (code: string) => Promise<Registration> },
): Promise<Registered | undefined> {
  const query = new URLSearchParams(request.url?.split("?")[1]);
  const code = query.get("code");
  if (query.get("state") !== state) return send(response, 404, "<p>Open the address that nilbot setup printed.");
  if (!code) return send(response, 200, form);
  try {
    return { app: await exchange(code), response };
  } catch (error) {
    return send(response, 502, `<p>${escapeHtml((error as Error).message)}`);
  }
}

/** GitHub hands out the key only once, so whatever could stop its being saved must show before. */
function checkEnvFile(file: string): void {
  const existing = withEnvFile({}, file);
  const taken = CREDENTIALS.find((name) => existing[name]);
  if (taken) throw new Error(`${file} already sets ${taken}: move that file away to register another App`);
  if (encodingOf(readEnvBytes(file)) !== "utf-8") throw new Error(`${file} is in UTF-16: save it as UTF-8`);
  try {
    accessSync(existsSync(file) ? file : path.dirname(file), constants.W_OK);
  } catch {
    throw new Error(`${file} cannot be written`);
  }
}

/** Every value is one unquoted line, which Docker's `--env-file` reads too. */
function saveCredentials(file: string, app: Registration, webhooks: URL, env: NodeJS.ProcessEnv): void {
  const variables = {
    APP_ID: app.id,
    PRIVATE_KEY: Buffer.from(app.pem).toString("base64"),
    WEBHOOK_SECRET: app.webhook_secret ?? randomBytes(32).toString("hex"),
    ...addressesOf(webhooks, env),
    GHE_HOST: env.GHE_HOST,
    GHE_PROTOCOL: env.GHE_PROTOCOL,
  };
  const existing = withEnvFile({}, file);
  const lines = Object.entries(variables).filter(([name, value]) => value && existing[name] !== value);
  const separator = /[^\n]$/.test(readEnvBytes(file).toString()) ? "\n" : "";
  appendFileSync(file, separator + lines.map(([name, value]) => `${name}=${value}\n`).join(""), { mode: 0o600 });
  chmodSync(file, 0o600);
}

/** A relay's channel leads to no page of nilbot's. */
function addressesOf(webhooks: URL, env: NodeJS.ProcessEnv): Record<string, string> {
  if (isSmeeChannel(webhooks) || env.WEBHOOK_PROXY_URL === webhooks.href) return { WEBHOOK_PROXY_URL: webhooks.href };
  return { WEBHOOK_PATH: webhooks.pathname, NILBOT_PUBLIC_URL: env.NILBOT_PUBLIC_URL || webhooks.origin };
}

function formPage(action: string, manifest: object, warnings: readonly string[]): string {
  return `<form method="post" action="${escapeHtml(action)}">
<input type="hidden" name="manifest" value="${escapeHtml(JSON.stringify(manifest))}">
${warnings.map((warning) => `<p><strong>${escapeHtml(warning)}</strong></p>\n`).join("")}
<p>GitHub will let you change the App's name, and then send you back here.</p>
<button>Register nilbot</button>
</form>`;
}

function send(response: ServerResponse, status: number, body: string): undefined {
  response.writeHead(status, { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" });
  response.end(`<!doctype html>\n<html lang="en">\n<title>nilbot setup</title>\n<h1>nilbot setup</h1>\n${body}\n`);
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
