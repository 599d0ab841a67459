import { describe, expect, test } from "vitest";
import { AUTHOR } from "../../demo/stand-in/repository.mjs";
import { filler, func, goFile, times } from "../review/scripted-engine.js";
import { places, startBot } from "./support/bot.js";

const SAVE = func("Save", "bad(x)");
const BUG = { "save.go": goFile(SAVE) };
const FIXED = { "save.go": goFile(func("Save", "good(x)")) };
const MAKER = { "make.go": goFile(func("Make", "yield(p)")) };
const CALLER = { "use.go": goFile(func("Use", "use(p)")) };
const MANY = times(70, (i) => func(`Save${i}`, "bad(x)"));
const writes = (requests: string[]) => requests.filter((line) => /^(POST|PATCH) \/pulls/.test(line));

describe("the first review", () => {
  test("is one, on the head, and the check run is completed last", async () => {
    const bot = await startBot();
    const { pull, check } = await bot.open(BUG);
    expect(pull.reviews).toMatchObject([{ event: "COMMENT", commit_id: pull.head }]);
    expect(pull.comments).toMatchObject([{ path: "save.go", line: 4, side: "RIGHT" }]);
    expect(pull.comments[0].body).toContain("```suggestion\n\tgood(x)\n```");
    expect(check).toMatchObject({ name: "nilbot", head_sha: pull.head, status: "completed", conclusion: "neutral" });
    expect(bot.repository.requests.at(-1)).toBe(`PATCH /check-runs/${check.id}`);
  });

  test.each([FIXED, { "README.md": "shop" }, {}])("is left out without findings: %j", async (changes) => {
    const { pull, check } = await (await startBot()).open(changes);
    expect([pull.reviews, check.conclusion]).toEqual([[], "success"]);
  });

  test("judges by the merge base, not by the tip of the base branch", async () => {
    const bot = await startBot(BUG);
    const base = bot.repository.commit(bot.repository.main, FIXED);
    const { check } = await bot.open({ "save.go": goFile(SAVE, func("New")) }, { base });
    expect(check.conclusion).toBe("success");
  });

  test("has the worst findings up to the cap, and the check run has all", async () => {
    const bot = await startBot({ ".github/nilbot.yml": "max-comments: 2" });
    const { pull, check } = await bot.open({ "a.go": goFile(func("A", "odd(x)")), "b.go": goFile(...MANY) });
    expect(places(pull)).toEqual(["b.go:4", "b.go:8"]);
    expect(pull.reviews[0].body).toContain("the 69 without a comment");
    expect(check.annotations).toHaveLength(71);
    expect(check.output.summary).toContain("| `typed-nil` | 70 |\n| `shadowed-error` | 1 |");
  });

  test("sits on the changed line and names the caller that it breaks", async () => {
    const { pull, check } = await (await startBot(CALLER)).open(MAKER);
    expect(places(pull)).toEqual(["make.go:4"]);
    expect(pull.comments[0].body).toContain("This change brings it about at [`use.go:4`]");
    expect(check.annotations).toMatchObject([{ path: "use.go", start_line: 4 }]);
  });

  test.each([
    [1, "use.go:5"],
    [9, "use.go:4"],
  ])("of a guard removed %i lines above the use sits at %s", async (distance, place) => {
    const rest = [...filler(distance), "use(p)"];
    const bot = await startBot({ ...MAKER, "use.go": goFile(func("Use", "guard(p)", ...rest)) });
    expect(places((await bot.open({ "use.go": goFile(func("Use", ...rest)) })).pull)).toEqual([place]);
  });

  test("offers one suggestion for a line", async () => {
    const { pull } = await (await startBot()).open({ "save.go": goFile(func("Save", "bad(x); bad(y)")) });
    expect(pull.comments.map(({ body }) => /^```(\w+)/m.exec(body)?.[1])).toEqual(["suggestion", "go"]);
  });

  test("leaves what has no patch to the check run", async () => {
    const bot = await startBot();
    bot.repository.withoutPatch.add("big.go");
    const { pull, check } = await bot.open({ ...BUG, "big.go": goFile(func("Big", "bad(y)")) });
    expect(places(pull)).toEqual(["save.go:4"]);
    expect(check.annotations.map(({ path }) => path)).toEqual(["big.go", "save.go"]);
  });

  test("names each file that was not reviewed", async () => {
    const { check } = await (await startBot()).open({ "a.go": "BROKEN", "vendor/x/b.go": goFile(SAVE) });
    expect(check.output.title).toBe("No findings, 1 file not fully reviewed");
    expect(check.output.summary).toContain("- `a.go`: syntax error\n- `vendor/x/b.go`: vendored code or test data");
  });

  test.each([
    ["never", "bad(x)", "neutral"],
    ["error", "odd(x)", "neutral"],
    ["error", "bad(x)", "failure"],
    ["warning", "odd(x)", "failure"],
  ])("with fail-on: %s and %s concludes %s", async (failOn, statement, conclusion) => {
    const bot = await startBot({ ".github/nilbot.yml": `fail-on: ${failOn}` });
    expect((await bot.open({ "a.go": goFile(func("A", statement)) })).check.conclusion).toBe(conclusion);
  });
});

describe("a later push", () => {
  test.each([
    ["moves the line", { "save.go": goFile(func("New"), SAVE) }],
    ["renames the file", { "save.go": null, "store.go": goFile(SAVE) }],
    ["renames the function", { "save.go": goFile(func("Store", "bad(x)")) }],
    ["breaks the file", { "save.go": "BROKEN" }],
    ["marks the file as generated", { "save.go": `// Code generated by x. DO NOT EDIT.\n${goFile(SAVE)}` }],
  ])("that %s posts nothing", async (_, changes) => {
    const bot = await startBot();
    const { pull } = await bot.open(BUG);
    await bot.push(pull, changes);
    expect(writes(bot.repository.requests)).toEqual(["POST /pulls/1/reviews"]);
  });

  test("that breaks a file of the trace leaves the comment as it is", async () => {
    const bot = await startBot(MAKER);
    const { pull } = await bot.open(CALLER);
    await bot.push(pull, { "make.go": "BROKEN" });
    expect(writes(bot.repository.requests)).toEqual(["POST /pulls/1/reviews"]);
  });

  test("by force repeats nothing, nor what was beyond the cap or deleted", async () => {
    const bot = await startBot();
    const { pull } = await bot.open({ "save.go": goFile(...MANY) });
    pull.comments.pop();
    pull.head = bot.repository.commit(pull.base, { "save.go": goFile(func("New"), ...MANY) });
    expect((await bot.review(pull)).annotations).toHaveLength(70);
    expect(writes(bot.repository.requests)).toEqual(["POST /pulls/1/reviews"]);
  });

  test("gets a comment for an equal mistake in another function or package", async () => {
    const bot = await startBot();
    const { pull } = await bot.open(BUG);
    await bot.push(pull, { "save.go": goFile(func("Update", "bad(x)"), SAVE), "a/save.go": goFile(SAVE) });
    expect(places(pull)).toEqual(["save.go:4", "a/save.go:4", "save.go:4"]);
    expect(pull.comments[2].body).toContain("`Update`");
  });

  test.each([FIXED, { "save.go": null }])("that removes the mistake edits its comment once: %j", async (changes) => {
    const bot = await startBot();
    const { pull } = await bot.open(BUG);
    await bot.push(pull, changes);
    const fixedIn = pull.head;
    await bot.push(pull, { "README.md": "shop" });
    expect(pull.comments[0].body).toContain(`**No longer found** as of [\`${fixedIn.slice(0, 7)}\`]`);
    expect(pull.comments[0].body).not.toContain("suggestion");
    expect(pull.comments[0].resolvedBy).toBeUndefined();
    expect(writes(bot.repository.requests)).toHaveLength(2);
  });

  test("resolves and reopens the thread where the App may write contents", async () => {
    const bot = await startBot();
    bot.github.permissions.contents = "write";
    const { pull } = await bot.open(BUG);
    await bot.push(pull, FIXED);
    expect(pull.comments[0].resolvedBy).toMatchObject({ login: "nilbot[bot]" });
    await bot.push(pull, BUG);
    expect(pull.comments).toMatchObject([{ resolvedBy: undefined, body: expect.not.stringContaining("No longer") }]);
  });

  test("never brings back what a person resolved", async () => {
    const bot = await startBot();
    bot.github.permissions.contents = "write";
    const { pull } = await bot.open(BUG);
    pull.comments[0].resolvedBy = AUTHOR;
    await bot.push(pull, FIXED);
    await bot.push(pull, BUG);
    expect(pull.comments).toMatchObject([{ resolvedBy: AUTHOR }]);
  });
});

test.each([AUTHOR, { login: "other[bot]", type: "Bot" }, null])("markers posted by %j do not count", async (user) => {
  const bot = await startBot();
  const { pull } = await bot.open(BUG);
  for (const post of [...pull.reviews, ...pull.comments]) post.user = user;
  await bot.review(pull);
  expect(places(pull)).toEqual(["save.go:4", "save.go:4"]);
});
