import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { func, goFile } from "../review/scripted-engine.js";
import { places, startBot } from "./support/bot.js";

const EXAMPLES = createRequire(import.meta.url)("@octokit/webhooks-examples");
const BUG = { "save.go": goFile(func("Save", "bad(x)")) };

/** GitHub's samples of an event. Many lack the installation that an App's delivery has. */
function examples(event: string, action: string) {
  const all = EXAMPLES.find(({ name }) => name === event).examples.filter((sample) => sample.action === action);
  expect(all).not.toEqual([]);
  return all.map((sample) => ({ ...sample, installation: { id: 1 } }));
}

/** Delivers the first sample, turned to the bot's repository. */
function deliverExample(bot, event: string, action: string, fields: object) {
  const [sample] = examples(event, action);
  return bot.deliver(event, { ...sample, repository: bot.repository.json(), [event]: { ...sample[event], ...fields } });
}

test.each(["opened", "synchronize", "reopened", "ready_for_review", "closed"])(
  "pull_request.%s stores a job and calls nothing",
  async (action) => {
    const bot = await startBot();
    bot.github.intercept = () => expect.unreachable();
    for (const sample of examples("pull_request", action)) {
      await bot.deliver("pull_request", sample);
      expect(bot.jobs.pop()).toMatchObject({
        version: 1,
        installationId: 1,
        repository: { owner: sample.repository.owner.login, name: sample.repository.name },
        headSha: sample.pull_request.head.sha,
        target: { kind: "pull-request", number: sample.number },
      });
    }
  },
);

test("labels, titles, other check runs and bad signatures store nothing", async () => {
  const bot = await startBot();
  const [opened] = examples("pull_request", "opened");
  await bot.deliver("pull_request", examples("pull_request", "labeled")[0]);
  await bot.deliver("pull_request", { ...opened, action: "edited", changes: { title: { from: "Old" } } });
  await bot.deliver("check_run", examples("check_run", "rerequested")[0]);
  await expect(bot.deliver("pull_request", opened, "development")).rejects.toThrow(/signature/);
  expect(bot.jobs).toEqual([]);
});

test("another base branch is another diff of the same head", async () => {
  const bot = await startBot();
  const { repository } = bot;
  const stacked = repository.commit(repository.main, BUG);
  const head = repository.commit(stacked, { "b.go": goFile(func("B", "bad(y)")) });
  const { pull } = await bot.open({}, { base: stacked, baseRef: "first", head });
  Object.assign(pull, { base: repository.main, baseRef: "main" });
  const edit = { action: "edited", changes: { base: { ref: { from: "first" } } }, repository: repository.json() };
  const [sample] = examples("pull_request", "opened");
  await bot.deliver("pull_request", { ...sample, ...edit, pull_request: repository.pullJson(pull) });
  expect((await bot.drain()).output.title).toBe("2 findings");
  expect(places(pull)).toEqual(["b.go:4", "save.go:4"]);
});

test.each(["check_run", "check_suite"])("a re-run of the %s of a fork gives a new check run only", async (event) => {
  const bot = await startBot();
  const { pull, check } = await bot.open(BUG, { isForkDeleted: true });
  const { name, head_sha, external_id } = check;
  await deliverExample(bot, event, "rerequested", { name, head_sha, external_id, pull_requests: [] });
  await bot.drain();
  expect(bot.repository.checkRuns.map((run) => run.conclusion)).toEqual(["neutral", "neutral"]);
  expect(pull.reviews).toHaveLength(1);
});

test("a re-run of a suite without a check run finds its pull request", async () => {
  const bot = await startBot();
  const pull = bot.repository.openPull(BUG);
  await deliverExample(bot, "check_suite", "rerequested", { head_sha: pull.head });
  await bot.drain();
  expect(places(pull)).toEqual(["save.go:4"]);
});

test("a merge group gets a check run on its own commit, which can be re-run", async () => {
  const bot = await startBot({ ".github/nilbot.yml": "fail-on: error" });
  const head_sha = bot.repository.commit(bot.repository.main, BUG);
  await deliverExample(bot, "merge_group", "checks_requested", { head_sha, base_sha: bot.repository.main });
  const { name, external_id } = await bot.drain();
  await deliverExample(bot, "check_run", "rerequested", { name, head_sha, external_id });
  await bot.drain();
  const expected = { head_sha, conclusion: "failure", annotations: [{ path: "save.go" }] };
  expect(bot.repository.checkRuns).toMatchObject([expected, expected]);
});

test("a draft gets a skipped check run, and its review once it is ready", async () => {
  const bot = await startBot();
  const { pull, check } = await bot.open(BUG, { draft: true });
  expect([check.conclusion, pull.reviews]).toEqual(["skipped", []]);
  pull.draft = false;
  expect((await bot.review(pull, "ready_for_review")).conclusion).toBe("neutral");
  expect(places(pull)).toEqual(["save.go:4"]);
});

test("a closed pull request gets nothing", async () => {
  const bot = await startBot();
  const { pull, check } = await bot.open(BUG, { state: "closed" });
  expect([check, pull.reviews]).toEqual([undefined, []]);
});

test("an event that comes late reviews the present head", async () => {
  const bot = await startBot();
  const pull = bot.repository.openPull({}, { updatedAt: "2026-01-01T10:00:00Z" });
  bot.jobs.push(await bot.jobFor(pull));
  bot.repository.push(pull, BUG);
  pull.updatedAt = "2026-01-01T10:00:05Z";
  await bot.drain();
  expect(bot.repository.checkRuns).toMatchObject([{ head_sha: pull.head, conclusion: "neutral" }]);
});

test("an event that is ahead of the API waits for it", async () => {
  const bot = await startBot();
  const pull = bot.repository.openPull({}, { updatedAt: "2026-01-01T10:00:00Z" });
  const pushed = { head: bot.repository.commit(pull.head, BUG), updatedAt: "2026-01-01T10:00:05Z" };
  const job = await bot.jobFor({ ...pull, ...pushed });
  await expect(bot.run(job)).rejects.toMatchObject({ recovery: { kind: "retry" } });
  Object.assign(pull, pushed);
  await bot.run(job);
  expect(places(pull)).toEqual(["save.go:4"]);
});
