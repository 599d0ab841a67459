import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { accessSync, appendFileSync, chmodSync, constants, existsSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { ENV_FILE, readEnvText, withEnvFile } from "./env-file.js";
import { closeHttpServer } from "./http.js";
import { exchangeCode, manifestFor, type Registration, registrationUrl, webhookUrl } from "./manifest.js";
import { readGitHubUrls } from "./settings.js";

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

/** Registers an App through the administrator's browser, and adds its credentials to `.env`. */
export async function setup(options: SetupOptions): Promise<void> {
  const file = path.join(options.folder, ENV_FILE);
  const webhooks = webhookUrl(options.address);
  const env = withEnvFile(options.env, file);
  const github = readGitHubUrls(env);
  checkEnvFile(file);

  // Only who can read this terminal knows the state, so no other user or web page can slip in an App of their own.
  const state = randomBytes(16).toString("hex");
  const server = createServer().listen(options.port ?? 0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    const manifest = manifestFor(webhooks, `${origin}/registered`);
    const form = formPage(registrationUrl(github.web, options.organisation, state), manifest);
    options.print(`Open this page in a browser that is signed in to ${github.web}:`);
    options.print(`  ${origin}/?state=${state}`);
    const { app, response } = await new Promise<Registered>((resolve) => {
      server.on("request", (request, response) => {
        answer(request, response, { state, form, apiUrl: github.api }).then((done) => done && resolve(done));
      });
    });
    saveCredentials(file, app, webhooks, env);
    const install = `${app.html_url}/installations/new`;
    send(response, 200, `<p>Registered. Start nilbot, then <a href="${escapeHtml(install)}">install the App</a>.`);
    options.print(`Wrote the App's credentials to ${file}.`);
    if (!app.webhook_secret) options.print("GitHub made no webhook secret: copy the one there to the App's settings.");
    options.print(`Start \`nilbot serve\`, then install the App: ${install}`);
  } finally {
    await closeHttpServer(server);
  }
}

interface Registered {
  readonly app: Registration;
  /** Still open, so that success is shown only once the credentials are saved. */
  readonly response: ServerResponse;
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  { state, form, apiUrl }: { state: string; form: string; apiUrl: string },
): Promise<Registered | undefined> {
  const query = new URLSearchParams(request.url?.split("?")[1]);
  const code = query.get("code");
  if (query.get("state") !== state) return send(response, 404, "<p>Open the address that nilbot setup printed.");
  if (!code) return send(response, 200, form);
  try {
    return { app: await exchangeCode(apiUrl, code), response };
  } catch (error) {
    const reason = escapeHtml((error as Error).message);
    return send(response, 502, `<p>The App's credentials could not be fetched: ${reason}. Reload to try again.`);
  }
}

/** GitHub hands out the key only once, so whatever could stop its being saved must show before. */
function checkEnvFile(file: string): void {
  const existing = withEnvFile({}, file);
  const taken = CREDENTIALS.find((name) => existing[name]);
  if (taken) throw new Error(`${file} already sets ${taken}: move that file away to register another App`);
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
    WEBHOOK_PATH: webhooks.pathname,
    GHE_HOST: env.GHE_HOST,
    GHE_PROTOCOL: env.GHE_PROTOCOL,
  };
  const existing = withEnvFile({}, file);
  const lines = Object.entries(variables).filter(([name, value]) => value && existing[name] !== value);
  const separator = /[^\n]$/.test(readEnvText(file)) ? "\n" : "";
  appendFileSync(file, separator + lines.map(([name, value]) => `${name}=${value}\n`).join(""), { mode: 0o600 });
  chmodSync(file, 0o600);
}

function formPage(action: string, manifest: object): string {
  return `<form method="post" action="${escapeHtml(action)}">
<input type="hidden" name="manifest" value="${escapeHtml(JSON.stringify(manifest))}">
<p>GitHub will ask for a name for the App, and then send you back here.</p>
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
