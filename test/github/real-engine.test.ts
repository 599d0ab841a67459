import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import * as engine from "../../src/analysis/analyze.js";
import { places, startBot } from "./support/bot.js";

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const VALIDATE = read("fixtures/demo/base/validate.go");
const SAVE = read("fixtures/demo/head/save.go");

test("a typed nil gets the FAQ link and a suggestion, and accepting that ends it", async () => {
  const bot = await startBot({ "validate.go": VALIDATE }, engine);
  const { pull } = await bot.open({ "save.go": SAVE });
  expect(places(pull)).toEqual(["save.go:5"]);
  const [{ body, line }] = pull.comments;
  expect(body).toContain("https://go.dev/doc/faq#nil_error");
  expect(body).toContain(`/blob/${pull.head}/validate.go#L12`);

  const suggestion = /^```suggestion\n(.*?)\n```$/ms.exec(body)?.[1] as string;
  const accepted = SAVE.split("\n").with(line - 1, suggestion);
  const check = await bot.push(pull, { "save.go": accepted.join("\n") });
  expect([check.conclusion, check.output.title]).toEqual(["success", "No findings"]);
  expect(pull.comments[0].body).toContain("No longer found");
});

test("a function that starts to return nil is told of its caller in another package", async () => {
  const finder = (result: string) =>
    `package store\n\ntype Item struct{ Name string }\n\nfunc Find(name string) *Item {\n\tif name == "" {\n\t\treturn ${result}\n\t}\n\treturn &Item{name}\n}\n`;
  const caller = `package shop\n\nimport "example.com/shop/store"\n\nfunc Name(name string) string {\n\treturn store.Find(name).Name\n}\n`;
  const bot = await startBot({ "store/find.go": finder("&Item{}"), "name.go": caller }, engine);
  const { pull } = await bot.open({ "store/find.go": finder("nil") });
  expect(places(pull)).toEqual(["store/find.go:7"]);
  expect(pull.comments[0].body).toContain("[`name.go:6`]");
});

test("a removed guard is reported, and moving the unguarded code afterwards is not", async () => {
  const field = (guard: string) =>
    `package shop\n\nfunc Field(name string) string {\n\terr := validate(name)\n${guard}\treturn err.Field\n}\n`;
  const guarded = field('\tif err == nil {\n\t\treturn ""\n\t}\n');
  const bot = await startBot({ "validate.go": VALIDATE, "field.go": guarded }, engine);
  const { pull } = await bot.open({ "field.go": field("") });
  expect(places(pull)).toEqual(["field.go:5"]);

  bot.repository.main = pull.head;
  const { check } = await bot.open({ "field.go": null, "name.go": field("").replace("func Field", "func Name") });
  expect(check.conclusion).toBe("success");
});

test("the manual shows the comment that the demo prints", async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ["demo/demo.mjs"]);
  const comment = /^=== Comment on save\.go:5 ===\n\n(.*?)\n\n=== /ms.exec(stdout)?.[1] as string;
  // The stand-in's permalinks lead nowhere, so the manual has only their text. It leaves out the folded answer.
  const [text, footer] = comment.split(/\n\n<sub>|<\/sub>/);
  expect(read("docs/reviews.md")).toContain(footer);
  const folded = text.replace(/<\/summary>.*<\/details>/s, "</summary>…</details>");
  const quoted = folded.replace(/\[(`[^`]+`)\]\(https:\/\/github\.example\/\S+\)/g, "$1").replace(/^/gm, "> ");
  expect(read("docs/reviews.md")).toContain(quoted.replace(/ $/gm, ""));
});

test("the demo ends quietly where its reader leaves early", async () => {
  const demo = spawn(process.execPath, ["demo/demo.mjs"]);
  demo.stdout.destroy();
  const [errors, [status]] = await Promise.all([text(demo.stderr), once(demo, "exit")]);
  expect([errors, status]).toEqual(["", 0]);
});

test("a directive that cannot work is named in the check run, if the pull request adds it", async () => {
  const old = VALIDATE.replace("return nil", "return nil //nilbot:ignore");
  const bot = await startBot({ "validate.go": old }, engine);
  const save = SAVE.replace("return validate(name)", "$& //nilbot:ignore typed-nill");
  const { check } = await bot.open({ "validate.go": `${old}\nvar Checked int\n`, "save.go": save });
  expect(check.output.title).toBe("1 finding, 1 note");
  expect(check.output.summary).toContain("`save.go:5`: `typed-nill` is not a rule. Did you mean `typed-nil`?");
});

test("with fail-on, a syntax error fails the check only in a changed file", async () => {
  const broken = 'package shop\n\nfunc Use() bool { return validate("") == nil }\n\nBroken() {}\n';
  const bot = await startBot(
    { "validate.go": VALIDATE, "use.go": broken, ".github/nilbot.yml": "fail-on: error" },
    engine,
  );
  const { pull, check } = await bot.open({ "validate.go": VALIDATE.replace("return nil", "return &FieldError{}") });
  expect([check.conclusion, check.output.title]).toEqual(["success", "No findings, 1 file not fully reviewed"]);
  expect((await bot.push(pull, { "use.go": `${broken}\nvar Used int\n` })).conclusion).toBe("failure");
});

test("a comment stays open where its finding has reached the base, and the change no longer affects it", async () => {
  const other = (n: number) => `\nfunc Other() int { return ${n} }\n\n// ${"x".repeat(50_000)}\n`;
  const bot = await startBot({ "validate.go": VALIDATE }, engine);
  const { pull } = await bot.open({ "save.go": SAVE + other(1) });
  expect(places(pull)).toEqual(["save.go:5"]);
  pull.base = pull.head;
  expect((await bot.push(pull, { "save.go": SAVE + other(2) })).conclusion).toBe("success");
  expect(pull.comments[0].body).not.toContain("No longer found");
});
