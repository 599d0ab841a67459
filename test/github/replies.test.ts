import { describe, expect, test } from "vitest";
import { APP, addReply, BOT } from "../../demo/stand-in/review-routes.mjs";
import { reviewCommentPayload } from "../../demo/stand-in/webhooks.mjs";
import { mayStartJob } from "../../src/github/events.js";
import { jobKey } from "../../src/github/job.js";
import { readKind } from "../../src/review/dismissal.js";
import { readCommand } from "../../src/review/replies.js";
import { filler, func, goFile } from "../review/scripted-engine.js";
import { failOnce, refusal, startBot } from "./support/bot.js";

const SAVE = func("Save", "bad(x)");
const BUG = { "save.go": goFile(SAVE) };
const MAINTAINER = { login: "maintainer", type: "User" };
const READER = { login: "reader", type: "User" };
const DISMISS = "/nilbot dismiss x is never nil here";

async function commented(changes = BUG) {
  const bot = await startBot({ ".github/nilbot.yml": "fail-on: error" });
  bot.repository.permissions.set(MAINTAINER.login, "write");
  const { pull } = await bot.open(changes);
  const [comment] = pull.comments;
  const write = (body, user = MAINTAINER) => addReply(pull, comment.id, user, body);
  const deliver = (reply, action = "created") =>
    bot.deliver("pull_request_review_comment", reviewCommentPayload(bot.repository, pull, reply, action));
  const say = async (body, user = MAINTAINER) => {
    await deliver(write(body, user));
    return bot.drain();
  };
  const answers = () => pull.comments.filter((it) => it.in_reply_to_id && it.user === BOT).map(({ body }) => body);
  const writes = () => bot.repository.requests.filter((line) => !line.startsWith("GET"));
  async function enterQueue(changes, number = pull.number) {
    const base_sha = bot.repository.main;
    const head_ref = `refs/heads/gh-readonly-queue/release/v2/pr-${number}-${base_sha}`;
    const merge_group = { base_sha, head_ref, head_sha: bot.repository.commit(base_sha, changes) };
    await bot.deliver("merge_group", { action: "checks_requested", merge_group, ...about });
    return bot.drain();
  }
  const about = { repository: bot.repository.json(), installation: { id: 1 } };
  return { bot, pull, comment, about, write, deliver, say, answers, writes, enterQueue };
}

describe("a dismissal", () => {
  test("is acknowledged, marks the comment and clears the check run, until it is restored", async () => {
    const { bot, pull, comment, say, answers } = await commented();
    const original = comment.body;
    expect(original).toContain("reply `/nilbot dismiss REASON`");

    const cleared = await say(DISMISS);
    expect(cleared).toMatchObject({ head_sha: pull.head, conclusion: "success", annotations: [] });
    expect(cleared.output.title).toBe("No findings, 1 dismissed");
    expect(cleared.output.summary).toMatch(/### Dismissed\s+.*save.go:4/);
    const notice = "**Dismissed** by `maintainer`: x is never nil here";
    expect(answers()).toEqual([expect.stringContaining(notice)]);
    expect(comment.body.split("\n\n").slice(0, 2)).toEqual([original.split("\n")[0], notice]);

    expect(await say("/nilbot restore")).toMatchObject({ conclusion: "failure", annotations: [{ path: "save.go" }] });
    expect([comment.body, answers().length, pull.reviews.length]).toEqual([original, 2, 1]);
    expect(bot.dismissals).toMatchObject([{ rule: "typed-nil" }]);
  });

  test("lasts through a force push that renames the file, and covers no other finding", async () => {
    const { bot, pull, comment, say } = await commented();
    await say(DISMISS);
    pull.head = bot.repository.commit(bot.repository.main, { "store.go": goFile(func("Other", "bad(x)"), SAVE) });
    comment.line = null;
    expect(await bot.review(pull)).toMatchObject({ conclusion: "failure", annotations: [{ start_line: 4 }] });
    expect(pull.comments.filter((it) => !it.in_reply_to_id).map(({ line }) => line)).toEqual([null, 4]);
    expect((await bot.open(BUG)).check.conclusion).toBe("failure");
  });

  describe("stays with its own of two equal findings in one function", () => {
    const saving = (...body) => ({ "save.go": goFile(func("Save", ...body)) });
    const [TWO, SECOND] = [saving("bad(x)", "step()", "bad(x)"), saving("step()", "bad(x)")];

    test.each([
      [0, "failure"],
      [1, "success"],
    ])("where number %i is dismissed and the first is removed", async (dismissed, conclusion) => {
      const { bot, pull, deliver, enterQueue } = await commented(TWO);
      const [first, second] = pull.comments;
      await deliver(addReply(pull, pull.comments[dismissed].id, MAINTAINER, DISMISS));
      await bot.drain();
      [first.line, second.line] = [null, 5];
      expect((await bot.push(pull, SECOND)).conclusion).toBe(conclusion);
      expect([first, second].map(({ body }) => body.includes("No longer found"))).toEqual([true, false]);
      expect((await enterQueue(saving(...filler(3), "bad(x)"))).conclusion).toBe(conclusion);
      second.line = null;
      expect((await bot.push(pull, saving("bad(x)"))).conclusion).toBe(conclusion);
      expect(pull.reviews).toHaveLength(1);
    });

    test("where the other is added above it", async () => {
      const { bot, pull, comment, say } = await commented(SECOND);
      await say(DISMISS);
      comment.line = 6;
      expect((await bot.push(pull, TWO)).annotations).toMatchObject([{ start_line: 4 }]);
      const threads = () => pull.comments.filter((it) => !it.in_reply_to_id);
      expect(threads().map(({ line }) => line)).toEqual([6, 4]);
      for (const thread of threads()) thread.line = null;
      await bot.push(pull, saving(...filler(3), "bad(x)", "bad(x)"));
      expect(threads()).toHaveLength(2);
    });
  });

  test("loses no push whose job it replaced while GitHub still showed the commit before", async () => {
    const { bot, pull, write, deliver } = await commented();
    await deliver(write(DISMISS));
    await bot.run(bot.jobs.pop());
    failOnce(bot.github, /^POST \/check-runs/, (answer) => {
      bot.repository.push(pull, { "other.go": goFile(func("Other", "bad(y)")) });
      return answer();
    });
    expect(await bot.drain()).toMatchObject({ head_sha: pull.head, annotations: [{ path: "other.go" }] });
  });

  test("gives way to a fix, and holds again when the finding returns", async () => {
    const { bot, pull, comment, say } = await commented();
    await say(DISMISS);
    await bot.push(pull, { "save.go": goFile(func("Save")) });
    expect(comment.body).toContain("No longer found");
    expect(comment.body).not.toContain("Dismissed");
    expect((await bot.push(pull, BUG)).conclusion).toBe("success");
    expect(comment.body).toContain("**Dismissed**");
  });

  test("holds in its own merge group and a re-run of it, where the lines and the function's name differ", async () => {
    const { bot, pull, about, say, enterQueue } = await commented();
    await say(DISMISS);
    await bot.push(pull, { "save.go": goFile(func("Store", "bad(x)")) });
    const merged = { "save.go": goFile(func("Before", ...filler(5)), func("Store", "bad(x)")) };
    const check_run = await enterQueue(merged);
    expect(check_run.output.title).toBe("No findings, 1 dismissed");
    await bot.deliver("check_run", { action: "rerequested", check_run, ...about });
    const again = await bot.drain();
    expect([again.id === check_run.id, again.conclusion]).toEqual([false, "success"]);

    expect((await enterQueue(merged, bot.repository.openPull(merged).number)).conclusion).toBe("failure");
    await say("/nilbot restore");
    expect((await enterQueue(merged)).conclusion).toBe("failure");
  });

  test("is counted once however often it is repeated, and marks the comment of a closed pull request", async () => {
    const { bot, pull, comment, say } = await commented();
    pull.state = "closed";
    await say(DISMISS);
    await say("/nilbot dismiss ask @everyone </details>");
    expect(comment.body.match(/\*\*Dismissed.*/g)).toEqual([expect.stringContaining("@\u200Beveryone \\</details\\>")]);
    expect([bot.dismissals.length, bot.repository.checkRuns.length]).toEqual([1, 1]);
  });

  test.each([/^POST .*replies/, /^PATCH \/pulls/])("is answered once where %s only seemed to fail", async (route) => {
    const { bot, write, deliver, answers } = await commented();
    await deliver(write(DISMISS));
    failOnce(bot.github, route, async (answer) => (await answer()) && refusal(502));
    await expect(bot.run(bot.jobs[0])).rejects.toThrow("502");
    expect([(await bot.drain()).conclusion, answers().length]).toEqual(["success", 1]);
  });

  test("yields to a later restore whose webhook came first", async () => {
    const { bot, comment, write, deliver } = await commented();
    const [dismiss, restore] = [write(DISMISS), write("/nilbot restore")];
    await deliver(restore);
    await deliver(dismiss);
    expect(new Set(bot.jobs.map(jobKey)).size).toBe(2);
    expect((await bot.drain()).conclusion).toBe("failure");
    expect(comment.body).not.toContain("Dismissed");
  });
});

describe("nothing changes", () => {
  test("for a reader, a bot, an edit, or a thread that is not nilbot's", async () => {
    const { bot, pull, comment, write, deliver, say, writes } = await commented();
    const before = writes();
    bot.repository.permissions.set(BOT.login, "write");
    await say(DISMISS, READER);
    await say(DISMISS, BOT);
    await deliver(write(DISMISS), "edited");
    pull.comments.push({ ...comment, id: 1e6, user: READER });
    await deliver(addReply(pull, 1e6, MAINTAINER, DISMISS));
    await bot.drain();
    expect([writes(), bot.dismissals]).toEqual([before, []]);
  });

  test("for a reader's restore, or a copy of nilbot's answer under another name", async () => {
    const { bot, pull, write, say, answers } = await commented();
    await say(DISMISS);
    await say("/nilbot restore", READER);
    write(answers()[0].replace(/dismissed \d+/, "restored 999999"), READER);
    expect((await bot.review(pull)).conclusion).toBe("success");
  });

  test("for a redelivery that no queue remembers", async () => {
    const { bot, write, deliver, say, writes } = await commented();
    await deliver(write(DISMISS));
    const [job] = bot.jobs;
    for (const step of [() => bot.drain(), () => say("/nilbot restore")]) {
      await step();
      const before = writes();
      bot.jobs.push(job);
      await bot.drain();
      expect([writes(), bot.dismissals.length]).toEqual([before, 1]);
    }
  });

  test("for a dismissal without a reason, which is answered with the usage", async () => {
    const { bot, say, answers } = await commented();
    expect((await say("/nilbot dismiss")).conclusion).toBe("failure");
    expect(answers()).toEqual([expect.stringContaining("with a reason")]);
    expect(bot.repository.checkRuns).toHaveLength(1);
  });
});

test("an App that hears of no replies does not offer them", async ({ onTestFinished }) => {
  APP.events = ["pull_request", "merge_group"];
  onTestFinished(() => void delete APP.events);
  expect((await commented()).comment.body).not.toContain("/nilbot dismiss");
});

test("a missed command is asked for again", () => {
  expect(["created", "edited"].map((it) => mayStartJob("pull_request_review_comment", it))).toEqual([true, false]);
});

test.each([
  ["/nilbot dismiss: it is\r\nset in init ", { verb: "dismiss", reason: "it is set in init" }],
  ["> quoted\r\n> lines\r\n\r\n/Nilbot Restore.", { verb: "restore" }],
  ["/nilbot dismissed it", { verb: "help" }],
  ["/nilbot", { verb: "help" }],
  ["> /nilbot dismiss wrong", undefined],
  ["Try this:\n/nilbot dismiss wrong", undefined],
  ["`/nilbot restore`", undefined],
  ["/nilbotanist dismiss wrong", undefined],
])("reads %j", (body, command) => {
  expect(readCommand(body)).toEqual(command);
});

test("a comment of the first release gives its rule, and no comment makes up a label", () => {
  const released = "`nil-deref` · to silence: `//nilbot:ignore nil-deref reason`";
  expect(readKind(released)).toEqual({ rule: "nil-deref", cause: "unknown" });
  expect(readKind("<!-- nilbot:v1 kind made-up constructor -->")).toEqual({ rule: "unknown", cause: "unknown" });
});
