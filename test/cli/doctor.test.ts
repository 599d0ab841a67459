import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { freePort } from "../../bench/load/processes.mjs";
import { StandInGitHub } from "../../demo/stand-in/github.mjs";
import { doctor } from "../../src/cli/doctor/doctor.js";
import { judgeRedis } from "../../src/cli/doctor/storage.js";
import { answerFaq } from "../../src/server/http.js";
import { wantedAccess } from "../../src/server/manifest.js";
import { CREDENTIALS } from "../server/support/app.js";
import { startRedis } from "../server/support/redis.js";
import { listenOnLoopback, scratchFolder } from "../server/support/scratch.js";

const { default_permissions: permissions, default_events: events } = wantedAccess();
const INSTALLATION = { id: 1, html_url: "https://git.example/installations/1", permissions, events };
const delivery = (guid, status_code, event = "pull_request") => ({
  guid,
  status_code,
  event,
  status: `${status_code}`,
});

/** An installation with nothing wrong, until `spoil` has changed it. */
async function examine(spoil = (_) => {}) {
  const github = new StandInGitHub();
  const owner = { login: "acme", type: "Organization" };
  github.app = { id: 1, slug: "nilbot", html_url: "https://git.example/apps/nilbot", owner, permissions, events };
  github.installations = [INSTALLATION];
  github.webhook = { url: "https://nilbot.example/api/github/webhooks", content_type: "json", secret: "********" };
  github.deliveries = [delivery("a", 200), delivery("a", 502), delivery("b", 502, "ping")];
  const requests = [];
  github.intercept = ({ line }, answer) => requests.push(line) && answer();
  const { host, close } = await github.listen();
  onTestFinished(close);
  const folder = scratchFolder();
  const NILBOT_DATA_DIR = path.join(folder, "data");
  const env = { ...CREDENTIALS, GHE_HOST: host, GHE_PROTOCOL: "http", NILBOT_DATA_DIR, NILBOT_CACHE_MB: "1" };
  await spoil({ github, env, folder });
  const lines = [];
  const code = await doctor(env, folder, (line) => lines.push(line));
  expect(lines.join()).not.toMatch(/hunter2|PRIVATE KEY|a secret of/);
  return { code, lines, env, requests, faults: lines.filter((line) => /^(?:problem|warning)/.test(line)) };
}

test("finds nothing wrong with a sound installation, and changes nothing", async () => {
  const origin = await listenOnLoopback(answerFaq);
  const { code, lines, env, requests } = await examine(({ env }) => Object.assign(env, { NILBOT_PUBLIC_URL: origin }));
  expect([code, lines.pop()]).toEqual([0, "\n0 problems, 0 warnings"]);
  expect(lines.map((line) => /^ok +(.*?):/.exec(line)[1]).join()).toBe(
    "Settings,GitHub,Permissions and events,Installations,Webhook,Deliveries,FAQ,Data folder",
  );
  expect([existsSync(env.NILBOT_DATA_DIR), requests.filter((line) => !line.startsWith("GET"))]).toEqual([false, []]);
});

const setting =
  (values) =>
  ({ env }) =>
    Object.assign(env, values);
const onGitHub =
  (values) =>
  ({ github }) =>
    Object.assign(github, values);
const ofApp =
  (values) =>
  ({ github }) =>
    Object.assign(github.app, values);
const ofWebhook =
  (values) =>
  ({ github }) =>
    Object.assign(github.webhook, values);
const answering = (status, body) => onGitHub({ intercept: () => ({ status, body }) });
const closedPort =
  (name, before) =>
  async ({ env }) =>
    Object.assign(env, { [name]: `${before}127.0.0.1:${await freePort()}` });
const sound = Array.from({ length: 100 }, () => INSTALLATION);

test.each([
  [/^problem +Settings: WEBHOOK_SECRET is not set/, setting({ WEBHOOK_SECRET: "" })],
  [/^problem +Settings: PRIVATE_KEY is not an RSA/, setting({ PRIVATE_KEY: "hunter2" })],
  [/^warning +Settings: .*Did you mean PORT/, ({ folder }) => writeFileSync(`${folder}/.env`, "NILBOT_PORT=1")],
  [/^problem +Settings: .*:1: PORT has a quote/, ({ folder }) => writeFileSync(`${folder}/.env`, 'PORT="1')],
  [/^problem +GitHub: .*APP_ID and PRIVATE_KEY/, answering(401, { message: "A JSON web token could not be decoded" })],
  [/^problem +GitHub: .*not at this address: see GHE_HOST/, answering(404, { message: "Not Found" })],
  [/^problem +GitHub: .*is not GitHub's API/, answering(200, Buffer.from("<html>"))],
  [/^problem +GitHub: .*through the proxy .* of HTTP_PROXY/, closedPort("HTTP_PROXY", "http://user:hunter2@")],
  [
    /^problem .*"checks: write".*organizations\/acme\/settings\/apps\/nilbot\/permissions$/,
    ofApp({ permissions: { ...permissions, checks: "read" } }),
  ],
  [/^warning .*"pull_request_review_comment".*\/nilbot dismiss/, ofApp({ events: ["pull_request", "merge_group"] })],
  [/^problem +Installations: .*apps\/nilbot\/installations\/new$/, onGitHub({ installations: [] })],
  [/^warning .*suspended/, onGitHub({ installations: [...sound, { ...INSTALLATION, suspended_at: "2026-01-01" }] })],
  [
    /^problem .*"contents: read". An owner must accept/,
    onGitHub({ installations: [{ ...INSTALLATION, permissions: { ...permissions, contents: undefined } }] }),
  ],
  [/^problem +Webhook: The App has no webhook/, ofWebhook({ url: "" })],
  [/^problem +Webhook: GitHub cannot reach localhost/, ofWebhook({ url: "https://localhost/api/github/webhooks" })],
  [/^warning +Webhook: .*path \/, but WEBHOOK_PATH/, ofWebhook({ url: "https://nilbot.example" })],
  [/^warning +Webhook: .*Set WEBHOOK_PROXY_URL/, ofWebhook({ url: "https://smee.io/hunter2" })],
  [/^problem +Webhook: WEBHOOK_PROXY_URL is not the App's/, setting({ WEBHOOK_PROXY_URL: "https://relay.example/a" })],
  [/^problem +Webhook: The App signs no webhooks/, ofWebhook({ secret: undefined })],
  [/^problem +Webhook: .*application\/json/, ofWebhook({ content_type: "form" })],
  [
    /^problem +Deliveries: 2 recent webhooks failed.*WEBHOOK_SECRET/,
    onGitHub({ deliveries: [delivery("a", 400), delivery("a", 400), delivery("b", 400)] }),
  ],
  [/^warning +Deliveries: 1 recent.*is running/, onGitHub({ deliveries: [delivery("a", 200), delivery("b", 0)] })],
  [/^warning +FAQ: .*unset NILBOT_PUBLIC_URL/, closedPort("NILBOT_PUBLIC_URL", "http://")],
  [/^problem +Data folder: .*is not a folder/, ({ env }) => writeFileSync(env.NILBOT_DATA_DIR, "")],
  [/^warning +Data folder: .*lower NILBOT_CACHE_MB/, setting({ NILBOT_CACHE_MB: `${2 ** 24}` })],
  [/^problem +Redis: .*ECONNREFUSED/, closedPort("NILBOT_REDIS_URL", "redis://:hunter2@")],
])("reports %s and nothing else", async (expected, spoil) => {
  const { code, faults } = await examine(spoil);
  expect(faults).toEqual([expect.stringMatching(expected)]);
  expect(code).toBe(faults[0].startsWith("problem") ? 1 : 0);
});

test("does not go round a proxy whose address is wrong", async () => {
  const { faults, requests } = await examine(setting({ HTTP_PROXY: "socks5://127.0.0.1" }));
  expect([faults, requests]).toEqual([[expect.stringContaining("HTTP_PROXY must be like")], []]);
});

test("accepts a Redis that is set up as compose.yaml does it", async (context) => {
  const { lines } = await examine(setting({ NILBOT_REDIS_URL: (await startRedis(context)).url }));
  expect(lines.at(-2)).toMatch(/^ok +Redis: Version .* on disk\.$/);
});

test("names each setting of Redis that is unfit", () => {
  const info =
    "redis_version:6.0.16\r\nrole:slave\r\ncluster_enabled:1\r\naof_enabled:0\r\nmaxmemory_policy:allkeys-lru";
  const words = ["too old", "cluster", "replica", "appendonly yes", "appendfsync always", "noeviction"];
  expect(judgeRedis(info, "everysec").map(({ text }) => text)).toEqual(
    words.map((word) => expect.stringContaining(word)),
  );
  expect(judgeRedis("redis_version:10.0.0", undefined)).toMatchObject([{ level: "ok" }]);
});
