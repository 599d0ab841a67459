import { writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { freePort, startNilbot } from "../../bench/load/processes.mjs";
import { runScenario } from "../../bench/load/scenario.mjs";
import { changeWithMistake, repositoryFiles } from "../../bench/load/workload.mjs";
import { StandInGitHub } from "../../demo/stand-in/github.mjs";
import { newCertificate, startForwardProxy } from "../../demo/stand-in/network.mjs";
import { pullRequestPayload, signedWebhook } from "../../demo/stand-in/webhooks.mjs";
import { nilbot } from "../cli/command.js";
import { requireTool } from "../tools.js";
import { CREDENTIALS } from "./support/app.js";
import { goModule, startProxy } from "./support/module-proxy.js";
import { startRedis } from "./support/redis.js";
import { eventually, listenOnLoopback, scratchFolder } from "./support/scratch.js";

async function setUp(files = {}) {
  const github = new StandInGitHub();
  const repository = github.addRepository("shop", { ...repositoryFiles("shop"), ...files });
  const { host, close } = await github.listen();
  onTestFinished(close);
  const folder = scratchFolder();

  async function start(env = {}) {
    const server = await startNilbot({ folder, github: host, env: { ...CREDENTIALS, NILBOT_THREADS: 1, ...env } });
    onTestFinished(() => server.stop());
    const post = async (request) => (await fetch(`${server.origin}/api/github/webhooks`, request)).status;
    const deliver = (pull, action = "opened", secret = CREDENTIALS.WEBHOOK_SECRET) =>
      post(signedWebhook(secret, "pull_request", pullRequestPayload(repository, pull, action)));
    return { ...server, post, deliver };
  }

  /** Keeps the next request for the changed files waiting. Resolves, once it has come, to what lets it go. */
  function holdJob() {
    return new Promise((reached) => {
      github.intercept = async ({ line }, answer) => {
        if (!line.endsWith("/files")) return answer();
        github.intercept = (_, usual) => usual();
        await new Promise(reached);
        return answer();
      };
    });
  }

  const checkOf = ({ head }) =>
    eventually(() => repository.checkRuns.find((run) => run.head_sha === head && run.conclusion) ?? expect.fail());
  const pull = repository.openPull(changeWithMistake("shop", 0));
  return { repository, pull, start, holdJob, checkOf };
}

describe("nilbot serve", () => {
  it("answers a webhook before it does the work, and keeps source and secrets out of its log and metrics", async () => {
    const { pull, start, holdJob, checkOf } = await setUp();
    const server = await start({ LOG_LEVEL: "trace" });
    const held = holdJob();
    expect(await server.deliver(pull)).toBe(200);
    const release = await held;
    expect((await (await fetch(`${server.origin}/healthz`)).json()).queue.running).toBe(1);
    release();
    await checkOf(pull);
    expect(pull.comments).toMatchObject([{ path: "save0.go", line: 4 }]);
    const metrics = await eventually(async () => {
      const text = await (await fetch(`${server.origin}/metrics`)).text();
      return text.includes('nilbot_findings_total{rule="typed-nil"} 1') ? text : expect.fail();
    });
    expect(metrics).not.toMatch(/acme|shop/);
    expect(JSON.stringify(server.log)).not.toMatch(/ghs_|PRIVATE KEY|a secret of|validate/);
  });

  it("refuses what is not a signed webhook, and does nothing for it", async () => {
    const { repository, pull, start } = await setUp();
    const server = await start();
    const signed = signedWebhook(CREDENTIALS.WEBHOOK_SECRET, "pull_request", { action: "opened" });
    const { "x-hub-signature-256": _, ...unsigned } = signed.headers;
    expect(await server.deliver(pull, "opened", "development")).toBe(400);
    expect(await server.post({ ...signed, headers: unsigned })).toBe(400);
    expect(await server.post({ ...signed, body: "" })).toBe(400);
    expect((await fetch(server.origin, signed)).status).toBe(404);
    expect(await server.stop("SIGTERM")).toBe(0);
    const complaints = server.log
      .filter(({ level }) => level !== "info")
      .map(({ msg }) => /WEBHOOK_\w+/.exec(msg)?.[0]);
    expect(complaints).toEqual(["WEBHOOK_SECRET", "WEBHOOK_SECRET", "WEBHOOK_SECRET", "WEBHOOK_PATH"]);
    expect(repository.requests).toEqual([]);
    expect(JSON.stringify(server.log)).not.toContain(pull.head);
  });

  it("cancels the review of a head that a push replaced", async () => {
    const { repository, pull, start, holdJob, checkOf } = await setUp();
    const server = await start();
    await Promise.all([holdJob(), server.deliver(pull)]);
    repository.push(pull, changeWithMistake("shop", 0, 1));
    await server.deliver(pull, "synchronize");
    await checkOf(pull);
    expect(repository.checkRuns.map(({ conclusion }) => conclusion)).toEqual(["cancelled", "neutral"]);
    expect(pull.reviews).toMatchObject([{ commit_id: pull.head }]);
  });

  it("finishes a running review after SIGTERM", async () => {
    const { pull, start, holdJob } = await setUp();
    const server = await start({ NILBOT_DRAIN_SECONDS: 600 });
    const [release] = await Promise.all([holdJob(), server.deliver(pull)]);
    const exitCode = server.stop("SIGTERM");
    await eventually(() => expect(fetch(`${server.origin}/healthz`)).rejects.toThrow());
    release();
    expect(await exitCode).toBe(0);
    expect(pull.reviews).toHaveLength(1);
  });

  it("leaves a review that outlasts the drain to the next start, with its check run", async () => {
    const { repository, pull, start, holdJob, checkOf } = await setUp();
    const server = await start({ NILBOT_DRAIN_SECONDS: 0 });
    await Promise.all([holdJob(), server.deliver(pull)]);
    expect(await server.stop("SIGTERM")).toBe(0);
    await start();
    await checkOf(pull);
    expect([pull.reviews.length, repository.checkRuns.length]).toEqual([1, 1]);
  });

  it("ends a pull request that is too large in a check run that says so, and reviews the next", async () => {
    const { repository, pull, start, checkOf } = await setUp();
    const server = await start({ NILBOT_ANALYSIS_MB: 64 });
    const source = (n) => `package shop\n${`\nfunc _() { _ = []int{${n}, 1, 2, 3, 4, 5, 6, 7} }`.repeat(20_000)}\n`;
    const huge = repository.openPull(Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`huge${n}.go`, source(n)])));
    for (let n = 1; n <= 6; n++) repository.withoutPatch.add(`huge${n}.go`);
    await server.deliver(huge);
    await server.deliver(pull);
    const summary = expect.stringContaining("needed more than 64 MB");
    expect(await checkOf(huge)).toMatchObject({ conclusion: "failure", output: { summary } });
    expect((await checkOf(pull)).annotations).toHaveLength(1);
  });

  it("refuses webhooks while Redis is away, so that GitHub lists them as failed", async (context) => {
    const [{ pull, start, checkOf }, redis] = [await setUp(), await startRedis(context)];
    const server = await start({ NILBOT_REDIS_URL: redis.url });
    await redis.kill();
    expect(await server.deliver(pull)).toBe(500);
    expect((await fetch(`${server.origin}/healthz`)).status).toBe(503);
    await redis.restart();
    await eventually(async () => expect(await server.deliver(pull)).toBe(200));
    await checkOf(pull);
    expect(await server.stop("SIGTERM")).toBe(0);
  });

  it.concurrent.for(["embedded", "redis"])(
    "loses and doubles nothing on the %s queue, with faults and a kill",
    async (queue, context) => {
      if (queue === "redis") requireTool("redis-server", context);
      const result = await runScenario({ queue, pulls: 20, installations: 4, rounds: 1, rate: 20 });
      expect(result).toMatchObject({ pulls: 20, lost: 0, doubled: 0, hanging: 0 });
      expect(result.badAnswers).toBeGreaterThan(0);
    },
  );
});

it("serve and review reach GitHub through a proxy, under a private certificate authority", async () => {
  const [github, tls, folder] = [new StandInGitHub(), await newCertificate(), scratchFolder()];
  const repository = github.addRepository("shop", repositoryFiles("shop"));
  const pull = repository.openPull(changeWithMistake("shop", 0));
  // Nothing listens there, so only the proxy can reach it.
  const GHE_HOST = `127.0.0.1:${await freePort()}`;
  const api = await github.listen(tls);
  const proxy = await startForwardProxy({ [GHE_HOST]: api.host });
  onTestFinished(api.close);
  onTestFinished(proxy.close);
  writeFileSync(path.join(folder, "ca.crt"), tls.cert);
  writeFileSync(path.join(folder, ".env"), `HTTPS_PROXY=http://${proxy.host}\nNODE_EXTRA_CA_CERTS=ca.crt\n`);

  const server = await startNilbot({
    folder,
    github: GHE_HOST,
    env: { ...CREDENTIALS, NILBOT_THREADS: 1, GHE_PROTOCOL: "https" },
  });
  onTestFinished(() => server.stop());
  const webhook = signedWebhook(
    CREDENTIALS.WEBHOOK_SECRET,
    "pull_request",
    pullRequestPayload(repository, pull, "opened"),
  );
  await fetch(`${server.origin}/api/github/webhooks`, webhook);
  await eventually(() => expect(pull.comments).toHaveLength(1));
  expect(server.log.filter(({ level }) => level !== "info")).toEqual([]);

  github.users.set("token", { login: "reviewer", type: "User" });
  const env = { GHE_HOST, GH_TOKEN: "token", https_proxy: proxy.host, NODE_EXTRA_CA_CERTS: "ca.crt" };
  const { stdout } = await nilbot(folder, ["review", `https://${GHE_HOST}/acme/shop/pull/1`], env);
  expect(stdout).toContain("[typed-nil]");
});

describe("a mistake that needs a third-party module's types", async () => {
  const kit = await goModule("example.com/kit", {
    "kit.go": `package kit

type Problem struct{}

func (*Problem) Error() string { return "problem" }

func Check(name string) *Problem {
	if name == "" {
		return &Problem{}
	}
	return nil
}
`,
  });
  const goMod = `module example.com/shop\n\ngo 1.22\n\nrequire ${kit.path} ${kit.version}\n`;
  const source = `package shop\n\nimport "${kit.path}"\n\nfunc Load(name string) error {\n\treturn kit.Check(name)\n}\n`;

  it.each([
    ["is found through the proxy", [kit], {}, { comments: 1, requests: 1 }],
    ["stays unknown where the proxy lacks the module", [], {}, { comments: 0, requests: 1 }],
    ["stays unknown where the module is private", [kit], { GOPRIVATE: "example.com" }, { comments: 0, requests: 0 }],
  ])("%s", async (_, modules, env, expected) => {
    const { url, requests } = await startProxy(...modules);
    const { repository, start, checkOf } = await setUp({ "go.mod": goMod, "go.sum": kit.sum });
    const pull = repository.openPull({ "load.go": source });
    await (await start({ NILBOT_GOPROXY: url, ...env })).deliver(pull);
    expect((await checkOf(pull)).conclusion).not.toBe("failure");
    expect({ comments: pull.comments.length, requests: requests.length }).toEqual(expected);
  });
});

describe("a start that cannot succeed", () => {
  async function failure(env, folder = scratchFolder(), status = 200) {
    const answer = (_, response) => response.writeHead(status, { "content-type": "application/json" }).end('{"id":1}');
    const github = new URL(await listenOnLoopback(answer));
    const loopback = { GHE_HOST: github.host, GHE_PROTOCOL: "http", HOST: "127.0.0.1", PORT: "0" };
    const { code, stdout, stderr } = await nilbot(folder, ["serve"], { ...loopback, ...env });
    expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
    return stderr.trimEnd().split("\n");
  }

  it("gives each missing setting a line", async () => {
    const names = ["APP_ID", "PRIVATE_KEY", "WEBHOOK_SECRET", "nilbot setup"];
    expect(await failure({})).toEqual(names.map((name) => expect.stringContaining(name)));
  });

  it("names a key that GitHub does not know, after a variable that nilbot does not", async () => {
    expect(await failure({ ...CREDENTIALS, NILBOT_GO_PROXY: "off" }, scratchFolder(), 401)).toEqual([
      expect.stringContaining("Did you mean NILBOT_GOPROXY?"),
      expect.stringContaining("APP_ID and PRIVATE_KEY"),
    ]);
  });

  it("names a port that is taken", async () => {
    const { port } = new URL(await listenOnLoopback(() => {}));
    expect(await failure({ ...CREDENTIALS, PORT: port })).toEqual([expect.stringMatching(/PORT.*EADDRINUSE/)]);
  });

  it("names a data folder that cannot be made", async () => {
    const folder = scratchFolder();
    writeFileSync(path.join(folder, ".nilbot"), "");
    expect(await failure(CREDENTIALS, folder)).toEqual([expect.stringContaining("NILBOT_DATA_DIR")]);
  });

  it("names a Redis that is not there, without its password", async () => {
    const lines = await failure({ ...CREDENTIALS, NILBOT_REDIS_URL: `redis://:hunter2@127.0.0.1:${await freePort()}` });
    expect(lines).toEqual([expect.stringMatching(/NILBOT_REDIS_URL.*ECONNREFUSED/)]);
    expect(lines[0]).not.toContain("hunter2");
  });
});
