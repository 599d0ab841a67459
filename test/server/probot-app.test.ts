import { createNodeMiddleware, createProbot } from "probot";
import { expect, it, onTestFinished } from "vitest";
import { changeWithMistake, repositoryFiles } from "../../bench/load/workload.mjs";
import { StandInGitHub } from "../../demo/stand-in/github.mjs";
import { addReply } from "../../demo/stand-in/review-routes.mjs";
import { startSmeeChannel } from "../../demo/stand-in/smee.mjs";
import { pullRequestPayload, reviewCommentPayload, signedWebhook } from "../../demo/stand-in/webhooks.mjs";
// The analysis threads need the build.
import { createApp } from "../../dist/index.js";
import { startService } from "../../dist/server/service.js";
import { readSettings } from "../../src/server/settings.js";
import { CREDENTIALS, recordingLog } from "./support/app.js";
import { eventually, listenOnLoopback, scratchFolder } from "./support/scratch.js";

async function setUp() {
  const github = new StandInGitHub();
  const repository = github.addRepository("shop", repositoryFiles("shop"));
  const { host, close } = await github.listen();
  onTestFinished(close);
  const pull = repository.openPull(changeWithMistake("shop", 0));
  const loopback = { GHE_HOST: host, GHE_PROTOCOL: "http", HOST: "127.0.0.1", PORT: "0" };
  const newEnv = () => ({ ...CREDENTIALS, ...loopback, NILBOT_THREADS: "1", NILBOT_DATA_DIR: scratchFolder() });
  const webhook = (action, secret = CREDENTIALS.WEBHOOK_SECRET) =>
    signedWebhook(secret, "pull_request", pullRequestPayload(repository, pull, action));
  const conclusionOf = (index) => eventually(() => repository.checkRuns[index]?.conclusion ?? expect.fail());
  return { github, repository, pull, newEnv, webhook, conclusionOf };
}

it("reviews under createNodeMiddleware, once where the POST seemed to fail, and serves the FAQ that it links", async () => {
  const { github, pull, newEnv, webhook, conclusionOf } = await setUp();
  const env = { ...newEnv(), NILBOT_PUBLIC_URL: "https://nilbot.example.org/" };
  const app = createApp(env);
  onTestFinished(app.stop);
  const middleware = await createNodeMiddleware(app, {
    probot: createProbot({ env, overrides: { logLevel: "fatal" } }),
  });
  const origin = await listenOnLoopback((request, response) =>
    middleware(request, response, () => response.writeHead(418).end()),
  );
  github.intercept = async ({ line }, answer) => ({
    ...(await answer()),
    ...(/^POST.*reviews/.test(line) && { status: 502 }),
  });
  expect((await fetch(`${origin}/api/github/webhooks`, webhook("opened"))).status).toBe(200);
  expect([await conclusionOf(0), pull.reviews.length]).toEqual(["neutral", 1]);

  const [, anchor] = /\(https:\/\/nilbot\.example\.org\/faq#([\w-]+)\)/.exec(pull.comments[0].body);
  expect(await (await fetch(`${origin}/faq`)).text()).toContain(`id="${anchor}"`);
  expect((await fetch(`${origin}/healthz`)).status).toBe(418);
});

it("refuses a Probot that would accept the secret `development`", async () => {
  const env = (await setUp()).newEnv();
  const probot = createProbot({ env: { ...env, WEBHOOK_SECRET: "" } });
  await expect(probot.load(createApp(env))).rejects.toThrow("another secret than WEBHOOK_SECRET");
});

it("serve counts a dismissal, which outlasts a restart without the data folder, and takes webhooks from smee", async () => {
  const { repository, pull, newEnv, webhook, conclusionOf } = await setUp();
  const first = await startService(readSettings(newEnv()), recordingLog().log);
  const origin = `http://127.0.0.1:${first.port}`;
  try {
    await fetch(`${origin}/api/github/webhooks`, webhook("opened"));
    expect(await conclusionOf(0)).toBe("neutral");
    repository.permissions.set("owner", "admin");
    const reply = addReply(pull, pull.comments[0].id, { login: "owner", type: "User" }, "/nilbot dismiss intended");
    const payload = reviewCommentPayload(repository, pull, reply);
    await fetch(
      `${origin}/api/github/webhooks`,
      signedWebhook(CREDENTIALS.WEBHOOK_SECRET, "pull_request_review_comment", payload),
    );
    expect(await conclusionOf(1)).toBe("success");
    const metrics = await (await fetch(`${origin}/metrics`)).text();
    expect(metrics).toMatch(/^nilbot_dismissals_total\{rule="typed-nil",cause="(?!unknown)[\w-]+"\} 1$/m);
    expect((await fetch(`${origin}/faq`)).headers.get("content-type")).toContain("text/html");
  } finally {
    await first.stop();
  }

  const [channel, { log, lines }] = [await startSmeeChannel(), recordingLog()];
  onTestFinished(channel.close);
  const second = await startService(readSettings({ ...newEnv(), WEBHOOK_PROXY_URL: channel.url }), log);
  onTestFinished(second.stop);
  await eventually(() => expect(channel.listeners.size).toBe(1));
  await fetch(channel.url, { method: "POST" });
  await fetch(channel.url, webhook("opened", "another secret"));
  repository.push(pull, { "README.md": "shop" });
  await fetch(channel.url, webhook("synchronize"));
  await conclusionOf(2);
  expect(repository.checkRuns.slice(2)).toMatchObject([{ output: { title: "No findings, 1 dismissed" } }]);
  expect(lines.filter(({ level }) => level === "warn").map(({ msg }) => msg)).toEqual([
    expect.stringContaining("not a signed webhook"),
    expect.stringContaining("WEBHOOK_SECRET"),
  ]);
  expect(JSON.stringify(lines)).not.toContain(channel.url);
});

it.each(["nilbot.example.org", "https://user:hunter2@example.org", "https://example.org/a)b", "https://example.org?a"])(
  "refuses %s as NILBOT_PUBLIC_URL",
  (NILBOT_PUBLIC_URL) => {
    expect(() => readSettings({ ...CREDENTIALS, NILBOT_PUBLIC_URL })).toThrow(/^NILBOT_PUBLIC_URL must be like/);
  },
);
