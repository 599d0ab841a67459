import { describe, expect, test } from "vitest";
import { filler, func, goFile } from "../review/scripted-engine.js";
import { places, startBot } from "./support/bot.js";

const config = (text: string) => ({ ".github/nilbot.yml": text });
const save = (...body: string[]) => ({ "save.go": goFile(func("Save", ...body)) });
const MEDIUM = save("doubt()", "bad(x)");
const MAKER = { "make.go": goFile(func("Make", "yield(p)")) };
const caller = (word: string) => ({ "use.go": goFile(func("Use", word, "use(p)")) });
const annotations = (check) => check.annotations.map((it) => `${it.annotation_level} ${it.path}:${it.start_line}`);

describe("a finding of medium confidence", () => {
  test("is a notice in the check run, with no comment and no say in the conclusion", async () => {
    const { pull, check } = await (await startBot(config("fail-on: warning"))).open(MEDIUM);
    expect([pull.reviews, check.conclusion, annotations(check)]).toEqual([[], "success", ["notice save.go:5"]]);
    expect(check.output).toMatchObject({
      title: "No findings, 1 notice",
      summary: expect.stringMatching(/### Notices of medium confidence\n\n- \[`save\.go:5`\]/),
    });
  });

  test.each(["confidence: medium", "preset: strict"])("is a comment too with %s", async (line) => {
    const { pull, check } = await (await startBot(config(`${line}\nfail-on: warning`))).open(MEDIUM);
    expect([places(pull), check.conclusion, annotations(check)]).toEqual([
      ["save.go:5"],
      "success",
      ["notice save.go:5"],
    ]);
    expect(pull.comments[0].body).toContain("Medium confidence");
  });

  test.each([
    ["", []],
    ["confidence: medium", []],
    ["preset: strict", ["notice use.go:5"]],
  ])("on an untouched line, with the configuration %j, gives %j", async (text, expected) => {
    const { check } = await (await startBot({ ...config(text), ...caller("doubt()") })).open(MAKER);
    expect(annotations(check)).toEqual(expected);
  });

  test("that was there before is no notice, though its line is edited", async () => {
    const { check } = await (await startBot(MEDIUM)).open(save("doubt()", "bad(renamed)"));
    expect(annotations(check)).toEqual([]);
  });

  test.each(["", "confidence: medium"])("is new once the change makes it high (%j)", async (text) => {
    const { pull, check } = await (await startBot({ ...config(text), ...MEDIUM })).open(save("bad(x)"));
    expect([places(pull), check.conclusion]).toEqual([["save.go:4"], "neutral"]);
  });

  test("that was high at the merge base is not new", async () => {
    const { check } = await (await startBot(save("bad(x)"))).open(save("doubt(); bad(x)"));
    expect(annotations(check)).toEqual([]);
  });

  test("gets its comment when a later push makes it high", async () => {
    const bot = await startBot();
    const { pull } = await bot.open(MEDIUM);
    await bot.push(pull, save("bad(x)"));
    expect(places(pull)).toEqual(["save.go:4"]);
  });

  test("does not make an earlier comment on it say that it is gone", async () => {
    const bot = await startBot();
    const { pull } = await bot.open(save("bad(x)"));
    await bot.push(pull, MEDIUM);
    expect(pull.comments.map(({ body }) => body.includes("No longer found"))).toEqual([false]);
  });
});

describe("a finding that rests on a belief", () => {
  test("is reported on a changed line", async () => {
    const { pull } = await (await startBot(MAKER)).open(caller("believe()"));
    expect(places(pull)).toEqual(["use.go:5"]);
  });

  test.each(["", "preset: strict"])("is not reported where only its cause is changed (%j)", async (text) => {
    const { pull, check } = await (await startBot({ ...config(text), ...caller("believe()") })).open(MAKER);
    expect([pull.reviews, check.conclusion, annotations(check)]).toEqual([[], "success", []]);
  });

  test("is not reported on an untouched line of a changed file", async () => {
    const body = ["believe()", "use(p)", ...filler(3)];
    const { check } = await (await startBot(save(...body))).open(save(...body, "yield(p)"));
    expect(annotations(check)).toEqual([]);
  });

  test("is reported where the guard directly above it is removed", async () => {
    const bot = await startBot({ ...MAKER, ...save("believe()", "guard(p)", "use(p)") });
    expect(places((await bot.open(save("believe()", "use(p)"))).pull)).toEqual(["save.go:5"]);
  });
});
