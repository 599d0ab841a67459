import { createPrivateKey } from "node:crypto";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { getPrivateKey } from "@probot/get-private-key";
import { type GitHubUrls, PUBLIC_GITHUB, urlsOfHost } from "../github/hosts.js";
import { type Network, readNetwork } from "../http/network.js";
import type { Variable } from "./variables.js";

type Environment = Readonly<Record<string, string | undefined>>;

export interface Settings {
  readonly appId: number;
  readonly privateKey: string;
  /** Undefined for a worker, which receives no webhooks. */
  readonly webhookSecret: string | undefined;
  readonly webhookPath: string;
  /** A smee channel from which webhooks are fetched. */
  readonly webhookProxyUrl: string | undefined;
  /** Where people reach this server, without a final slash. */
  readonly publicUrl: string | undefined;
  readonly host: string;
  readonly port: number;
  readonly apiUrl: string;
  readonly webUrl: string;
  readonly network: Network;
  readonly logLevel: string;
  readonly dataDir: string;
  readonly redisUrl: string | undefined;
  readonly role: "all" | "receiver" | "worker";
  readonly concurrency: number;
  readonly threads: number;
  readonly analysisSeconds: number;
  readonly analysisMegabytes: number;
  readonly cacheMegabytes: number;
  readonly resultsMegabytes: number;
  readonly drainSeconds: number;
  readonly goProxy: string | undefined;
  /** Patterns of the modules that the proxy is never asked for. */
  readonly goPrivate: string;
}

/** Each problem is one line for the administrator, and repeats no value that could be a secret. */
export class SettingsError extends Error {
  override readonly name = "SettingsError";
  readonly problems: readonly string[];

  constructor(problems: readonly string[]) {
    super(problems.join("\n"));
    this.problems = problems;
  }
}

/** Turns the failure of something that a setting names into a `SettingsError`. */
export function blame(setting: string): (error: unknown) => never {
  return (error) => {
    // A refused connection to a name with several addresses has a code and no message.
    const { message, code } = error as NodeJS.ErrnoException;
    throw new SettingsError([`${setting} cannot be used: ${message || code}.`]);
  };
}

export const DEFAULT_WEBHOOK_PATH = "/api/github/webhooks";
const SHORTEST_SECRET = 16;
const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "fatal", "silent"] as const;

/** Throws a `SettingsError` with every problem at once. */
export function readSettings(env: Environment): Settings {
  const { settings, problems } = inspectSettings(env);
  if (problems.length > 0) throw new SettingsError(problems);
  return settings;
}

/** In `settings`, a variable that has a problem stands at its default. */
export function inspectSettings(env: Environment): { settings: Settings; problems: readonly string[] } {
  const read = new Reader(env);
  const role = read.choice("NILBOT_ROLE", ["all", "receiver", "worker"], "all");
  const github = gitHubUrls(read);
  const settings: Settings = {
    appId: appId(read),
    privateKey: privateKey(read, env),
    webhookSecret: role === "worker" ? undefined : webhookSecret(read, env),
    webhookPath: webhookPath(read),
    webhookProxyUrl: read.url("WEBHOOK_PROXY_URL", ["https", "http"]),
    publicUrl: publicUrl(read),
    host: read.text("HOST") ?? "localhost",
    port: read.integer("PORT", 3000, 0, 65_535),
    apiUrl: github.api,
    webUrl: github.web,
    network: readNetwork(env, read.problems),
    logLevel: read.choice("LOG_LEVEL", LOG_LEVELS, "info"),
    dataDir: path.resolve(read.text("NILBOT_DATA_DIR") ?? ".nilbot"),
    redisUrl: read.url("NILBOT_REDIS_URL", ["redis", "rediss"]),
    role,
    concurrency: read.integer("NILBOT_CONCURRENCY", 8, 1, 100),
    threads: read.integer("NILBOT_THREADS", Math.min(4, Math.max(2, availableParallelism() - 1)), 1, 100),
    analysisSeconds: read.integer("NILBOT_ANALYSIS_SECONDS", 120, 1, 3600),
    analysisMegabytes: read.integer("NILBOT_ANALYSIS_MB", 1024, 64, 65_536),
    cacheMegabytes: read.integer("NILBOT_CACHE_MB", 2048, 1, 2 ** 24),
    resultsMegabytes: read.integer("NILBOT_RESULTS_MB", 1024, 0, 2 ** 24),
    drainSeconds: read.integer("NILBOT_DRAIN_SECONDS", 20, 0, 3600),
    goProxy: goProxy(read),
    goPrivate: read.text("GONOPROXY") ?? read.text("GOPRIVATE") ?? "",
  };
  if (role !== "all" && !read.text("NILBOT_REDIS_URL")) {
    read.problems.push(`NILBOT_ROLE=${role} needs NILBOT_REDIS_URL, through which receivers and workers meet.`);
  }
  if (!read.text("APP_ID")) read.problems.push("`nilbot setup` registers an App and writes its settings to .env.");
  return { settings, problems: read.problems };
}

/** The part of the settings that is needed before an App exists. */
export function readAccess(env: Environment): { github: GitHubUrls; network: Network } {
  const read = new Reader(env);
  const access = { github: gitHubUrls(read), network: readNetwork(env, read.problems) };
  read.finish();
  return access;
}

function gitHubUrls(read: Reader): GitHubUrls {
  const protocol = read.choice("GHE_PROTOCOL", ["https", "http"], "https");
  const host = read.text("GHE_HOST");
  const urls = host ? urlsOfHost(host, protocol) : PUBLIC_GITHUB;
  if (!urls)
    read.problems.push("GHE_HOST must be a host name with an optional port, like github.example.com, not a URL.");
  return urls ?? PUBLIC_GITHUB;
}

function appId(read: Reader): number {
  if (!read.text("APP_ID")) read.problems.push("APP_ID is not set: it is the number on the App's settings page.");
  return read.integer("APP_ID", 0, 1, Number.MAX_SAFE_INTEGER);
}

function privateKey(read: Reader, env: Environment): string {
  try {
    const key = getPrivateKey({ env: { ...env } });
    if (key && createPrivateKey(key).asymmetricKeyType === "rsa") return key;
    if (!key) {
      read.problems.push("PRIVATE_KEY is not set: give the App's .pem file there, or its path in PRIVATE_KEY_PATH.");
      return "";
    }
  } catch {
    // The library's messages are replaced below, since they can quote a key that was pasted into the wrong variable.
  }
  if (env.PRIVATE_KEY) read.problems.push("PRIVATE_KEY is not an RSA private key in PEM or base64 form.");
  else if (env.PRIVATE_KEY_PATH)
    read.problems.push(`PRIVATE_KEY_PATH names a file that ${faultOfKeyFile(env.PRIVATE_KEY_PATH)}.`);
  else read.problems.push("PRIVATE_KEY_PATH must say which .pem file holds the App's RSA private key.");
  return "";
}

function faultOfKeyFile(file: string): string {
  try {
    readFileSync(file);
    return "holds no RSA private key";
  } catch (error) {
    return `cannot be read (${(error as NodeJS.ErrnoException).code}); a container needs it mounted, and open to user 1000`;
  }
}

/** Probot falls back to the secret "development", with which anyone can sign a webhook. */
function webhookSecret(read: Reader, env: Environment): string {
  const length = read.text("WEBHOOK_SECRET")?.length ?? 0;
  if (length === 0) {
    read.problems.push("WEBHOOK_SECRET is not set: it is the secret that the App signs its webhooks with.");
  } else if (length < SHORTEST_SECRET) {
    read.problems.push(
      `WEBHOOK_SECRET must have at least ${SHORTEST_SECRET} characters: make one with \`openssl rand -hex 32\`.`,
    );
  }
  return env.WEBHOOK_SECRET ?? "";
}

function webhookPath(read: Reader): string {
  const route = read.text("WEBHOOK_PATH") ?? DEFAULT_WEBHOOK_PATH;
  if (!isWebhookPath(route)) read.problems.push("WEBHOOK_PATH must be a slash followed by letters, digits and ./_~-.");
  return route;
}

export function isWebhookPath(route: string): boolean {
  return /^\/[\w./~-]*$/.test(route);
}

/** It is written into comments, so it may hold no password and nothing that would end a Markdown link. */
function publicUrl(read: Reader): string | undefined {
  const text = read.text("NILBOT_PUBLIC_URL");
  if (text === undefined) return undefined;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname && isWebhookPath(url.pathname)) {
    return url.href.replace(/\/+$/, "");
  }
  read.problems.push("NILBOT_PUBLIC_URL must be like https://nilbot.example.com, with no password, query or fragment.");
  return undefined;
}

function goProxy(read: Reader): string | undefined {
  const text = read.text("NILBOT_GOPROXY");
  if (text === "off") return undefined;
  if (!text || !/[,|]/.test(text)) return read.url("NILBOT_GOPROXY", ["https", "http"]);
  read.problems.push("NILBOT_GOPROXY must be one URL: unlike GOPROXY it takes no list and no `direct`.");
  return undefined;
}

function isDecodable(url: string): boolean {
  try {
    return decodeURIComponent(url) !== "";
  } catch {
    return false;
  }
}

/** Reads variables and collects their problems. An empty variable counts as unset. */
class Reader {
  readonly problems: string[] = [];
  readonly #env: Environment;

  constructor(env: Environment) {
    this.#env = env;
  }

  text(name: Variable): string | undefined {
    return this.#env[name]?.trim() || undefined;
  }

  integer(name: Variable, fallback: number, least: number, most: number): number {
    const text = this.text(name);
    if (text === undefined) return fallback;
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    this.problems.push(`${name} must be a whole number ${range}.`);
    return fallback;
  }

  choice<T extends string>(name: Variable, choices: readonly T[], fallback: T): T {
    const text = this.text(name)?.toLowerCase() ?? fallback;
    const choice = choices.find((candidate) => candidate === text);
    if (!choice) this.problems.push(`${name} must be one of: ${choices.join(", ")}.`);
    return choice ?? fallback;
  }

  url(name: Variable, schemes: readonly string[]): string | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (URL.canParse(text) && isDecodable(text) && schemes.some((scheme) => text.startsWith(`${scheme}://`)))
      return text;
    this.problems.push(
      `${name} must be a URL that starts with ${schemes.map((s) => `${s}://`).join(" or ")}, with any password percent-encoded.`,
    );
    return undefined;
  }

  finish(): void {
    if (this.problems.length > 0) throw new SettingsError(this.problems);
  }
}
