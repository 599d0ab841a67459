import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { RULES } from "../../src/rules/catalog.js";
import { expectError, nilbot, ROOT } from "./command.js";
import { scratch } from "./scratch.js";

const run = (...args) => nilbot(scratch(), args);
const read = (name) => fs.readFileSync(path.join(ROOT, name), "utf8");

test.each(["--version", "-version", "version"])("%s prints the package's version", async (arg) => {
  const { version } = JSON.parse(read("package.json"));
  expect(await run(arg)).toEqual({ stdout: `${version}\n`, stderr: "", code: 0 });
});

test.each(["--help", "help check", "help why", "help review", "help explain", "setup --help", "serve --help"])(
  "%s has examples",
  async (args) => {
    const { stdout, code } = await run(...args.split(" "));
    expect(stdout).toMatch(/\nExamples:\n {2}.*nilbot /);
    expect(code).toBe(0);
  },
);

test("without a command it prints the help, and exits with 2", async () => {
  expect(await run()).toEqual({ stdout: "", stderr: expect.stringContaining("Usage: nilbot"), code: 2 });
});

test("rules lists each rule with its level", async () => {
  const rows = (await run("rules")).stdout.trimEnd().split("\n");
  expect(rows.map((row) => row.split(/ {2,}/))).toEqual(RULES.map(({ id, level, summary }) => [id, level, summary]));
});

test("serve names each missing setting on a line of its own", async () => {
  const { stderr, code } = await run("serve");
  expect(stderr).toMatch(/^nilbot: .*APP_ID.*\nnilbot: .*PRIVATE_KEY.*\nnilbot: .*WEBHOOK_SECRET.*\n/);
  expect(code).toBe(2);
});

test.each([
  ["rulez", "unknown command 'rulez' (Did you mean rules?)"],
  ["rules extra", "too many arguments"],
  ["explain", "missing required argument 'rule'"],
  ["explain typed-nill", "there is no rule 'typed-nill'. Did you mean typed-nil?"],
  ["setup", "missing required argument 'url'"],
  ["setup nilbot.example.com", "like https://nilbot.example.com"],
  ["setup https://nilbot.example.com --port 70000", "from 0 to 65535"],
])("%s is refused", async (args, cause) => {
  expectError(await run(...args.split(" ")), cause);
});
