import { expect, onTestFinished, test, vi } from "vitest";
import { func, goFile, times } from "../review/scripted-engine.js";
import { cutOff, failOnce, places, refusal, startBot } from "./support/bot.js";

const BUG = { "save.go": goFile(func("Save", "bad(x)")) };
const POST_REVIEW = /^POST \/pulls\/1\/reviews/;
const RETRY = { recovery: { kind: "retry" } };

async function pending(changes = BUG) {
  const bot = await startBot();
  const pull = bot.repository.openPull(changes);
  return { bot, pull, job: await bot.jobFor(pull, "opened"), checks: bot.repository.checkRuns };
}

const afterwards = (reply: object) => (answer) => answer().then(() => reply);

test.each([
  ["refused", () => refusal(500)],
  ["carried out and then refused", afterwards(refusal(502))],
  ["cut off", cutOff],
])("whichever request is %s, the next attempt ends with one review and one check run", async (_, fault) => {
  const bot = await startBot({ "old.go": goFile() });
  // Fetches the token, whose request is the server's to guard.
  await bot.open({});
  let failures = 0;
  for (let victim = 0, count = 1; victim < count; victim++) {
    const pull = bot.repository.openPull({ "save.go": goFile(...times(60, (i) => func(`Save${i}`, "bad(x)"))) });
    const job = await bot.jobFor(pull, "opened");
    count = 0;
    bot.github.intercept = (_, answer) => (count++ === victim ? fault(answer) : answer());
    await bot.run(job).catch((error) => {
      failures++;
      expect(error).toMatchObject(RETRY);
      return bot.run(job);
    });
    expect([pull.reviews.length, pull.comments.length]).toEqual([1, 10]);
    const checks = bot.repository.checkRuns.filter((run) => run.head_sha === pull.head);
    expect(checks.map((run) => [run.conclusion, run.annotations.length])).toEqual([["neutral", 60]]);
  }
  expect(failures).toBeGreaterThan(10);
});

test.each([
  [refusal(403, "You have exceeded a secondary rate limit.", { "retry-after": "12" }), 12],
  [refusal(403, "You have exceeded a secondary rate limit."), 60],
  [refusal(429), 60],
  [refusal(403, "Limit", { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "1800000900" }), 900],
])("the rate limit %j asks for a wait of %i s", async (reply, seconds) => {
  vi.useFakeTimers({ now: 1_800_000_000_000, toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const { bot, job } = await pending();
  failOnce(bot.github, POST_REVIEW, () => reply);
  const recovery = { kind: "wait", notBefore: Date.now() + seconds * 1000 };
  await expect(bot.run(job)).rejects.toMatchObject({ recovery });
});

test("a request without an answer times out", async () => {
  const { bot, job } = await pending();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  failOnce(bot.github, /files/, () => new Promise(() => vi.advanceTimersByTime(60_000)));
  await expect(bot.run(job)).rejects.toMatchObject({ ...RETRY, message: expect.stringContaining("timed out") });
});

test("a removed installation is not tried again", async () => {
  const { bot, job } = await pending();
  failOnce(bot.github, /access_tokens/, () => refusal(404, "Not Found"));
  await expect(bot.run(job)).rejects.toMatchObject({ recovery: { kind: "give-up" } });
});

test("after a 422 the review lists the findings, and the next push does not repeat them", async () => {
  const { bot, pull, job, checks } = await pending();
  failOnce(bot.github, POST_REVIEW, () => refusal(422));
  await bot.run(job);
  await bot.push(pull, { "README.md": "shop" });
  expect(pull.comments).toEqual([]);
  expect(pull.reviews).toMatchObject([{ body: expect.stringContaining("[`save.go:4`]") }]);
  expect(checks[0].output.summary).toContain("GitHub refused the comments");
});

test("a review that survived its 422 is not posted again", async () => {
  const { bot, pull, job } = await pending();
  failOnce(bot.github, POST_REVIEW, afterwards(refusal(422)));
  await bot.run(job);
  expect(pull.reviews).toHaveLength(1);
});

test("a pull request that takes no review still gets its findings", async () => {
  const { bot, job, checks } = await pending();
  failOnce(bot.github, POST_REVIEW, () => refusal(403, "Issue is locked"));
  await bot.run(job);
  expect(checks).toMatchObject([{ conclusion: "neutral", annotations: [{ path: "save.go" }] }]);
  expect(checks[0].output.summary).toContain("Issue is locked");
});

test.each([
  ["a push", (bot, pull) => bot.repository.push(pull, { "save.go": goFile() })],
  ["closing", (_, pull) => Object.assign(pull, { state: "closed" })],
  ["another base", (_, pull) => Object.assign(pull, { baseRef: "release" })],
])("%s during the review drops its findings", async (_, interfere) => {
  const { bot, pull, job, checks } = await pending();
  failOnce(bot.github, /files/, (answer) => {
    interfere(bot, pull);
    return answer();
  });
  expect(await bot.run(job)).toMatchObject({ outcome: "superseded" });
  expect([pull.reviews, checks.map((run) => run.conclusion)]).toEqual([[], ["cancelled"]]);
});

test.each([
  ["ends a read", /files/, []],
  ["lets a write finish", POST_REVIEW, ["save.go:4"]],
])("an abort %s, and abandoning closes the check run", async (_, during, posted) => {
  const { bot, pull, job, checks } = await pending();
  const controller = new AbortController();
  failOnce(bot.github, during, (answer) => {
    controller.abort(new Error("replaced"));
    return posted.length > 0 ? answer() : new Promise(() => {});
  });
  await expect(bot.run(job, { signal: controller.signal })).rejects.toThrow("replaced");
  await bot.abandon(job, { kind: "superseded" });
  expect([places(pull), checks.map((run) => run.conclusion)]).toEqual([posted, ["cancelled"]]);
});

test.each([true, false])("a job that fails for good leaves one red check run (begun: %s)", async (isBegun) => {
  const { bot, job, checks } = await pending();
  if (isBegun) await expect(bot.run(job, { analyze: () => Promise.reject(new Error("fault")) })).rejects.toThrow();
  await bot.abandon(job, { kind: "failed", message: "It took too long." });
  await bot.abandon(job, { kind: "failed", message: "Again." });
  expect(checks).toMatchObject([
    { conclusion: "failure", output: { summary: expect.stringMatching(/^It took too long. Re-run this check/) } },
  ]);
});
