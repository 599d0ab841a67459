import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { LASTING_ANSWERS, PASSING_ANSWERS } from "../../demo/stand-in/answers.mjs";
import { StandInGitHub } from "../../demo/stand-in/github.mjs";
import { BlobCache } from "../../src/github/blob-cache.js";
import { runAnalysis } from "../../src/github/run-analysis.js";
import { abandonJob, runJob } from "../../src/github/run-job.js";
import { createProbot } from "../../src/server/clients.js";
import { Dispatcher, entryOf, MAX_ATTEMPTS } from "../../src/server/dispatcher.js";
import { readSettings } from "../../src/server/settings.js";
import { func, goFile, scriptedEngine, times } from "../review/scripted-engine.js";
import { CREDENTIALS, idleMetrics, recordingLog } from "../server/support/app.js";
import { scratchFolder } from "../server/support/scratch.js";

const ANSWERS = { ...PASSING_ANSWERS, ...LASTING_ANSWERS };
const HOUR = 3_600_000;
const routeOf = (line) => line.replace(/[0-9a-f]{40}|\d+/g, "N");

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => void vi.useRealTimers());

/** Hands requests to the stand-in without a socket, since there are thousands. */
function fetchFrom(github) {
  return async function send(address, { method, headers, body }) {
    // Octokit sleeps where a token that is under five seconds old is refused.
    vi.advanceTimersByTime(6_000);
    const reply = await github.handle({ method, headers, body, url: new URL(address) });
    if (reply.hangUp) throw new Error("other side closed");
    if (reply.status === 302) return send(reply.headers.location, { method, headers });
    if (!reply.cutOff) return new Response(reply.body, reply);
    return new Response(new ReadableStream({ pull: (stream) => stream.error(new Error("terminated")) }), reply);
  };
}

/** A push that mends one mistake and adds another, on a cold cache. Its review uses every kind of request. */
async function setUp() {
  const github = new StandInGitHub();
  github.permissions.contents = "write";
  const others = Object.fromEntries(times(3, (i) => [`f${i}.go`, goFile(func(`F${i}`))]));
  const repository = github.addRepository("shop", {
    ".github/nilbot.yml": "drafts: false",
    "go.mod": "module shop\n",
    ...others,
  });
  const { log, lines } = recordingLog("info");
  const probot = await createProbot(readSettings(CREDENTIALS), log, fetchFrom(github));
  const blobs = await BlobCache.open(scratchFolder(), 2 ** 30);
  const analyze = (input) => runAnalysis(input, { engine: scriptedEngine });
  const contextOf = async (job) => ({ octokit: await probot.auth(job.installationId), appId: 1, webUrl: "", log });
  const runner = {
    run: async (job, signal, _, attempt) => runJob(job, { ...(await contextOf(job)), signal, attempt, blobs, analyze }),
    abandon: async (job, why) => abandonJob(job, why, await contextOf(job)),
  };
  const dispatcher = new Dispatcher(runner, idleMetrics(), log);
  const pull = repository.openPull({ "old.go": goFile(func("Old", "bad(x)")) });

  async function runToItsEnd() {
    const { id, owner, name } = repository;
    const installationId = ++repository.installationId;
    const target = { kind: "pull-request", number: 1 };
    const job = { version: 1, id: "job", installationId, repository: { id, owner, name }, headSha: pull.head, target };
    const attempt = { entry: entryOf(job), addedAt: Date.now(), unfinished: [], signal: new AbortController().signal };
    for (let number = 1; ; ) {
      const { kind } = await dispatcher.handle({ ...attempt, number });
      if (kind === "done") return lines.splice(0).at(-1);
      if (kind === "retry") number++;
      vi.advanceTimersByTime(2 * HOUR);
    }
  }
  await runToItsEnd();
  const { reviews, comments } = pull;
  repository.push(pull, { "old.go": goFile(), "new.go": goFile(func("New", "bad(y)")) });
  repository.withoutPatch.add("old.go");

  /** Answers the requests to `route` in the given way, `count` times after `skip` usual answers. */
  return async function review({ route = "", answer = "", skip = 0, count = 1 } = {}) {
    Object.assign(pull, structuredClone({ reviews, comments }));
    repository.checkRuns.length = 0;
    const routes = [];
    let seen = 0;
    github.intercept = ({ line }, usual) => {
      routes.push(routeOf(line));
      const isHit = routeOf(line) === route && ++seen > skip && seen <= skip + count;
      return isHit ? ANSWERS[answer](usual) : usual();
    };
    const ending = await runToItsEnd();
    const posted = { reviews: pull.reviews.length - 1, comments: pull.comments.length - 1 };
    return { routes, ending, posted, checks: repository.checkRuns };
  };
}

function expectOneReviewOrAnExplanation({ posted, checks }, label) {
  expect(
    checks.map(({ status }) => status),
    label,
  ).toEqual(["completed"]);
  expect(Math.max(posted.reviews, posted.comments), label).toBeLessThanOrEqual(1);
  const [{ conclusion, annotations, output }] = checks;
  if (conclusion === "failure") return void expect(output.summary, label).toMatch(/GitHub.* Re-run this check/);
  expect([conclusion, annotations.length], label).toEqual(["neutral", 1]);
  if (posted.reviews === 0) expect(output.summary, label).toContain("The review could not be posted. GitHub answered");
}

test("each answer, once at each request, ends in one review or a check run that says why not", async () => {
  const review = await setUp();
  const { routes, ending } = await review();
  expect(ending).toMatchObject({ repository: "acme/shop", pull: 1, outcome: "reviewed", findings: 1 });
  expect(routes.length).toBeGreaterThan(15);
  for (const [index, route] of routes.entries()) {
    const skip = routes.slice(0, index).filter((earlier) => earlier === route).length;
    for (const answer of Object.keys(ANSWERS)) {
      const result = await review({ route, answer, skip });
      const label = `${answer} to ${route}`;
      expectOneReviewOrAnExplanation(result, label);
      if (!(answer in PASSING_ANSWERS)) continue;
      expect([result.posted, result.checks[0].conclusion], label).toEqual([{ reviews: 1, comments: 1 }, "neutral"]);
    }
  }
});

test("an answer that lasts for any time ends likewise, unless no check run can be written at all", async () => {
  const review = await setUp();
  const route = fc.constantFrom(...new Set((await review()).routes));
  const count = fc.constantFrom(2, 5, MAX_ATTEMPTS, Number.POSITIVE_INFINITY);
  const fault = fc.record({ route, answer: fc.constantFrom(...Object.keys(ANSWERS)), count });
  const property = fc.asyncProperty(fault, async (fault) => {
    const result = await review(fault);
    if (result.ending.outcome !== "dropped") return expectOneReviewOrAnExplanation(result, "");
    expect(fault.route).toMatch(/check-runs|access_tokens/);
    expect(result.ending.attempt).toBeGreaterThanOrEqual(MAX_ATTEMPTS);
    expect(result.posted.reviews).toBeLessThanOrEqual(1);
  });
  await fc.assert(property, { seed: 16_422, numRuns: 30 });
});

test.each([
  ["tooQuick", "POST /pulls/N/reviews", 7, { reviews: 1, comments: 1 }],
  ["tooQuick", "POST /pulls/N/reviews", 8, { reviews: 1, comments: 0 }],
  ["slowDiff", "POST /pulls/N/reviews", 1, { reviews: 1, comments: 1 }],
  ["unknownCommit", "POST /pulls/N/reviews", 5, { reviews: 1, comments: 1 }],
  ["unknownCommit", "POST /check-runs", 8, { reviews: 1, comments: 1 }],
  ["noPermission", "GET /pulls/N", 2, { reviews: 1, comments: 1 }],
  ["noPermission", "POST /pulls/N/reviews", 2, { reviews: 1, comments: 1 }],
  ["noPermission", "POST /pulls/N/reviews", 3, { reviews: 0, comments: 0 }],
  ["slowDiff", "GET /compare/N...N", Number.POSITIVE_INFINITY, { reviews: 1, comments: 1 }],
  ["slowDiff", "GET /pulls/N/files", Number.POSITIVE_INFINITY, { reviews: 1, comments: 1 }],
])("%s to %s, %d times, gives %j", async (answer, route, count, expected) => {
  const { posted, checks } = await (await setUp())({ answer, route, count });
  expect([posted, checks[0].conclusion]).toEqual([expected, "neutral"]);
});

test("a lasting refusal is explained with what to do about it", async () => {
  const { checks } = await (await setUp())({ answer: "addressRefused", route: "GET /git/trees/N" });
  expect(checks[0].output.summary).toMatch(/answered 403 to .*trees.* Add the address of nilbot's server/);
});
