import { expect, test } from "vitest";
import { PASSING_ANSWERS } from "../../demo/stand-in/answers.mjs";
import { pullRequestPayload } from "../../demo/stand-in/webhooks.mjs";
import { func, goFile, scriptedEngine, times } from "../review/scripted-engine.js";
import { failOnce, places, refusal, startBot } from "./support/bot.js";

const SAVE = func("Save", "bad(x)");
const BUG = { "save.go": goFile(SAVE) };
const GATE = { ".github/nilbot.yml": "fail-on: error" };
const LATE = { attempt: 4 };
const vendored = (count, content) => Object.fromEntries(times(count, (i) => [`vendor/x/f${i}.go`, content(i)]));
const conclusions = ({ repository }) => repository.checkRuns.map(({ conclusion }) => conclusion);

function refuseAlways(bot, pattern, reply) {
  bot.github.intercept = ({ line }, answer) => (pattern.test(line) ? reply() : answer());
}

test("without any diff from GitHub the two trees are compared, and moved code is not blamed", async () => {
  const bot = await startBot({ "a.go": goFile(func("A", "bad(a)")), "b.go": goFile(func("B", "bad(b)")) });
  const moved = {
    "a.go": null,
    "c.go": goFile(func("A", "bad(a)")),
    "b.go": null,
    "d.go": goFile(func("D"), func("B", "bad(b)")),
  };
  const pull = bot.repository.openPull({ ...moved, ...BUG });
  pull.base = bot.repository.commit(pull.base, BUG);
  refuseAlways(bot, /compare|files/, PASSING_ANSWERS.slowDiff);
  const job = await bot.jobFor(pull);
  await expect(bot.run(job)).rejects.toMatchObject({ recovery: { kind: "retry" } });
  await bot.run(job, LATE);
  expect(bot.repository.checkRuns).toMatchObject([{ conclusion: "neutral", annotations: [{ path: "save.go" }] }]);
});

test("without a comparison, a branch that has merged its base is judged by what it merged", async () => {
  const bot = await startBot();
  const { repository } = bot;
  const first = repository.main;
  repository.main = repository.commit(first, { "main.go": goFile(func("Main", "bad(m)")) });
  const pull = repository.openPull(BUG);
  const own = "a".repeat(40);
  const history = [
    { sha: own, parents: [{ sha: first }] },
    { sha: pull.head, parents: [{ sha: own }, { sha: repository.main }] },
  ];
  bot.github.intercept = ({ line }, answer) =>
    /compare/.test(line) ? PASSING_ANSWERS.slowDiff() : line.endsWith("/commits") ? { body: history } : answer();
  await bot.run(await bot.jobFor(pull), LATE);
  expect(repository.checkRuns[0].annotations).toMatchObject([{ path: "save.go" }]);
});

test.each(["main.go", "save.go"])(
  "a stale base.sha does not blame the author for main's mistake in %s",
  async (path) => {
    const bot = await startBot({ [path]: goFile() });
    const { repository } = bot;
    const [stale, mains] = [repository.main, func("Main", "bad(m)")];
    repository.main = repository.commit(stale, { [path]: goFile(mains) });
    const pull = repository.openPull({ "save.go": goFile(path === "save.go" ? mains : "", SAVE) });
    failOnce(bot.github, /^GET \/pulls\/1$/, async (answer) => {
      const { body } = await answer();
      return { body: { ...body, base: { ...body.base, sha: stale } } };
    });
    expect((await bot.review(pull)).output.title).toBe("1 finding");
    expect(pull.comments).toMatchObject([{ body: expect.stringContaining("`Save`") }]);
  },
);

test("a large change that its base branch already holds is still compared with its merge base", async () => {
  const bot = await startBot({ "old.go": goFile(func("Old", "bad(o)")) });
  const filler = vendored(300, () => goFile());
  const pull = bot.repository.openPull({ ...filler, "old.go": null, "new.go": goFile(func("Old", "bad(o)"), SAVE) });
  bot.repository.main = pull.head;
  expect((await bot.review(pull)).output.title).toBe("1 finding");
});

test("many removed files come from the merge base's archive", async () => {
  const old = vendored(250, (i) => goFile(func(`V${i}`)));
  const bot = await startBot(old);
  for (const path of Object.keys(old)) bot.repository.withoutPatch.add(path);
  const { pull } = await bot.open({ ...vendored(250, () => null), ...BUG });
  expect(places(pull)).toEqual(["save.go:4"]);
  expect(bot.repository.requests.length).toBeLessThan(25);
});

test("where archives are blocked, over 200 files are fetched one by one in the end", async () => {
  const bot = await startBot(vendored(201, (i) => goFile(func(`V${i}`))));
  const pull = bot.repository.openPull(BUG);
  refuseAlways(bot, /archive/, () => refusal(403));
  const job = await bot.jobFor(pull);
  await expect(bot.run(job)).rejects.toThrow("the host from which GitHub serves archives");
  await bot.run(job, LATE);
  expect(places(pull)).toEqual(["save.go:4"]);
});

test("a SHA-256 repository is reviewed, once, and its check run links to the changed files", async () => {
  const bot = await startBot(
    vendored(5, (i) => goFile(func(`V${i}`))),
    scriptedEngine,
    { algorithm: "sha256" },
  );
  const { pull, check } = await bot.open(BUG);
  await bot.push(pull, { "README.md": "shop" });
  expect([pull.head.length, places(pull)]).toEqual([64, ["save.go:4"]]);
  expect(check.details_url).toBe("https://github.example/acme/shop/pull/1/files");
});

test("a webhook of an unknown form is answered, and stores nothing", async () => {
  const bot = await startBot();
  const payload = pullRequestPayload(bot.repository, bot.repository.openPull(BUG), "opened");
  payload.pull_request.head.sha = "a".repeat(128);
  await bot.deliver("pull_request", payload);
  expect(bot.jobs).toEqual([]);
});

test.each([
  [".github/nilbot.yml", "preset: stritc", /as this change has it: .*stritc/],
  [".nilbot.yml", "preset: strict", /`.nilbot.yml` is not read/],
])("a mistake that a change brings in %s is named", async (path, text, note) => {
  expect((await (await startBot()).open({ [path]: text })).check.output.summary).toMatch(note);
});

test("a draft leaves the failure of another pull request on its commit standing", async () => {
  const bot = await startBot(GATE);
  const { pull } = await bot.open(BUG);
  await bot.open({}, { head: pull.head, draft: true });
  expect(conclusions(bot)).toEqual(["failure"]);
});

test("a draft whose check run came second by a moment has the other reviewed again", async () => {
  const bot = await startBot(GATE);
  const ready = bot.repository.openPull(BUG);
  failOnce(bot.github, /^POST \/check-runs/, (answer) => bot.review(ready).then(answer));
  await bot.open({}, { head: ready.head, draft: true });
  expect([conclusions(bot), ready.reviews.length]).toEqual([["failure", "skipped", "failure"], 1]);
});

test("a draft that is reviewed against another base does not have the last word either", async () => {
  const bot = await startBot({ ".github/nilbot.yml": "fail-on: error\ndrafts: true" });
  const { pull } = await bot.open(BUG);
  await bot.open({}, { base: pull.head, baseRef: "topic", head: pull.head, draft: true });
  expect(conclusions(bot)).toEqual(["failure", "success", "failure"]);
});

test.each([
  ["installation", "created", "repositories"],
  ["installation_repositories", "added", "repositories_added"],
])("%s.%s gives open pull requests a check run, and comments only with a push", async (event, action, list) => {
  const bot = await startBot(GATE);
  const [old, , reviewed] = [{}, { state: "closed" }, {}].map((fields) => bot.repository.openPull(BUG, fields));
  await bot.review(reviewed);
  await bot.deliver(event, { action, installation: { id: 1 }, [list]: [bot.repository.json()] });
  await bot.drain();
  expect(bot.repository.checkRuns).toMatchObject([
    { head_sha: reviewed.head },
    { head_sha: old.head, conclusion: "failure", output: { summary: expect.stringContaining("open before nilbot") } },
  ]);
  expect(old.reviews).toEqual([]);
  await bot.push(old, { "README.md": "shop" });
  expect(places(old)).toEqual(["save.go:4"]);
});

test("an installation on very many repositories starts a bounded amount of work", async () => {
  const bot = await startBot();
  const repositories = times(500, (i) => ({ id: i + 1, full_name: `acme/r${i}` }));
  await bot.deliver("installation", { action: "created", installation: { id: 1 }, repositories });
  expect(new Set(bot.jobs.map(({ id }) => id)).size).toBe(200);
  expect(bot.jobs[0]).toMatchObject({ version: 2, target: { maxPullRequests: 1 } });
});
