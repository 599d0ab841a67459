import nock from "nock";
import { pino } from "pino";
import { Probot } from "probot";
import { expect, onTestFinished } from "vitest";
import { StandInGitHub } from "../../../demo/stand-in/github.mjs";
import { newCredentials, pullRequestPayload, signedWebhook } from "../../../demo/stand-in/webhooks.mjs";
import { BlobCache } from "../../../src/github/blob-cache.js";
import { listenForEvents } from "../../../src/github/events.js";
import type { Abandonment, Job, JobContext } from "../../../src/github/job.js";
import { AppOctokit } from "../../../src/github/octokit.js";
import { runAnalysis } from "../../../src/github/run-analysis.js";
import { abandonJob, runJob } from "../../../src/github/run-job.js";
import { scriptedEngine } from "../../review/scripted-engine.js";
import { scratchFolder } from "../../server/support/scratch.js";
import { openApiProblems } from "./openapi.js";

const API = "https://api.github.com";
const { APP_ID, PRIVATE_KEY, WEBHOOK_SECRET } = newCredentials();

/** Turns the network off, and answers for api.github.com. Each request is held to GitHub's OpenAPI description. */
export function mockGitHub() {
  const github = new StandInGitHub();
  const problems: string[] = [];
  nock.disableNetConnect();
  for (const method of ["GET", "POST", "PATCH"]) {
    nock(API)
      .persist()
      .intercept(/.*/, method)
      .reply(async function (uri, parsed) {
        const url = new URL(uri, API);
        const body = typeof parsed === "string" ? parsed : JSON.stringify(parsed);
        if (!/^\/graphql|\/archive\//.test(url.pathname)) problems.push(...openApiProblems(method, url, body));
        const reply = await github.handle({ method, url, headers: this.req.headers, body });
        return [reply.status, reply.cutOff ? reply.body.subarray(0, reply.body.length / 2) : reply.body, reply.headers];
      });
  }
  onTestFinished(() => {
    nock.cleanAll();
    expect(problems).toEqual([]);
  });
  return github;
}

/** Lets `fault` answer the first matching request. */
export function failOnce(github, pattern: RegExp, fault) {
  github.intercept = (request, answer) => {
    if (!pattern.test(request.line)) return answer();
    github.intercept = (_, usual) => usual();
    return fault(answer);
  };
}

export const refusal = (status: number, message = "Refused", headers = {}) => ({ status, headers, body: { message } });
export const cutOff = async (answer) => ({ ...(await answer()), cutOff: true });
export const places = (pull) => pull.comments.map(({ path, line }) => `${path}:${line}`);

/** The App on one repository, with a list for a queue. */
export async function startBot(files = {}, engine = scriptedEngine, repositoryOptions = {}) {
  const github = mockGitHub();
  const repository = github.addRepository(
    "shop",
    { "go.mod": "module example.com/shop\n\ngo 1.22\n", ...files },
    repositoryOptions,
  );
  const log = pino({ level: "silent" });
  const options = { appId: APP_ID, privateKey: PRIVATE_KEY, secret: WEBHOOK_SECRET, Octokit: AppOctokit, log };
  const probot = await new Probot(options).ready();
  const jobs: Job[] = [];
  const enqueue = async (job: Job) => void jobs.push(JSON.parse(JSON.stringify(job)));
  listenForEvents(probot, enqueue, log);
  const dismissals = [];
  const cacheFolder = scratchFolder();
  const blobs = await BlobCache.open(cacheFolder, 2 ** 30);
  const contextOf = async (job: Job): Promise<JobContext> => ({
    ...{ appId: Number(APP_ID), log, blobs, enqueue, signal: new AbortController().signal },
    webUrl: "https://github.example",
    attempt: 1,
    publicUrl: undefined,
    onDismissal: (kind) => void dismissals.push(kind),
    octokit: await probot.auth(job.installationId),
    analyze: (input) => runAnalysis(structuredClone(input), { engine }),
  });

  const bot = {
    github,
    repository,
    jobs,
    dismissals,
    cacheFolder,
    deliver(name: string, payload: object, secret = WEBHOOK_SECRET) {
      const { headers, body } = signedWebhook(secret, name, payload);
      const [id, signature] = [headers["x-github-delivery"], headers["x-hub-signature-256"]];
      return probot.webhooks.verifyAndReceive({ id, name, signature, payload: body });
    },
    /** Delivers a `pull_request` event and returns its job without running it. */
    async jobFor(pull, action = "synchronize") {
      await bot.deliver("pull_request", pullRequestPayload(repository, pull, action));
      return jobs.pop() as Job;
    },
    run: async (job: Job, context: Partial<JobContext> = {}) => runJob(job, { ...(await contextOf(job)), ...context }),
    abandon: async (job: Job, why: Abandonment) => abandonJob(job, why, await contextOf(job)),
    /** Runs what is queued and returns the latest check run. */
    async drain() {
      for (let job = jobs.shift(); job; job = jobs.shift()) await bot.run(job);
      return repository.checkRuns.at(-1);
    },
    async review(pull, action = "synchronize") {
      jobs.push(await bot.jobFor(pull, action));
      return bot.drain();
    },
    async open(changes, fields = {}) {
      const pull = repository.openPull(changes, fields);
      return { pull, check: await bot.review(pull, "opened") };
    },
    push(pull, changes) {
      repository.push(pull, changes);
      return bot.review(pull);
    },
  };
  return bot;
}
