import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_CONFIG, parseConfigText, resolveConfig } from "../../src/analysis/config.js";
import { configJsonSchema, KEY_SCHEMAS } from "../../src/analysis/config-schema.js";

function read(input) {
  const parsed = parseConfigText(input);
  const { config, problems } = resolveConfig(parsed.raw);
  return { config, problems: [...parsed.problems, ...problems] };
}

const FULL = `preset: strict
confidence: medium
rules:
  typed-nil: off
  nil-deref: warning
exclude:
  - "internal/légacy/**"
no-return: ["example.com/shop/log.Die"]
fail-on: error
max-comments: 5
drafts: true
`;
const FULL_CONFIG = {
  preset: "strict",
  confidence: "medium",
  rules: { "typed-nil": "off", "nil-deref": "warning" },
  exclude: ["internal/légacy/**"],
  noReturn: ["example.com/shop/log.Die"],
  failOn: "error",
  maxComments: 5,
  drafts: true,
};

describe("files as people save them", () => {
  test.each([
    ["plain text", FULL],
    ["UTF-8 with a byte-order mark", Buffer.from(`\uFEFF${FULL}`)],
    ["text with a byte-order mark", `\uFEFF${FULL}`],
    ["UTF-16", Buffer.from(`\uFEFF${FULL}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\uFEFF${FULL}`, "utf16le").swap16()],
    ["UTF-16 without a mark", Buffer.from(FULL, "utf16le")],
    ["CRLF", FULL.replaceAll("\n", "\r\n")],
    ["tabs", FULL.replaceAll("  ", "\t")],
    ["no-break spaces", FULL.replaceAll(" ", "\u00A0")],
    ["a document marker", `---\n${FULL}`],
    ["other case", FULL.replace("preset: strict", "Preset: STRICT").replace("typed-nil: off", "Typed_Nil: Off")],
    ["camel case", FULL.replace("fail-on", "failOn").replace("max-comments: 5", 'maxComments: "5"')],
    ["false, warn and yes", FULL.replace("off", "false").replace("warning", "warn").replace("true", "yes")],
  ])("%s", (_, input) => {
    expect(read(input)).toEqual({ config: FULL_CONFIG, problems: [] });
  });

  test.each(["", "\n", "# nothing yet\n", "---\n", "rules:\n  # typed-nil: off\nexclude:\n"])("%j is empty", (text) => {
    expect(read(text)).toEqual({ config: DEFAULT_CONFIG, problems: [] });
  });

  test.each([
    ["exclude:\n  - *.pb.go\n  - **/mocks/**", { exclude: ["*.pb.go", "**/mocks/**"] }],
    ["exclude: gen/**", { exclude: ["gen/**"] }],
    ["rules:\n  typed-nil: &level note\n  nil-deref: *level", { rules: { "typed-nil": "note", "nil-deref": "note" } }],
    ["rules: {typed-nil: on}", { rules: { "typed-nil": "error" } }],
    ["no-return: [a.io/log.(*Logger).Die]", { noReturn: ["a.io/log.Logger.Die"] }],
    ["fail-on: false", { failOn: "never" }],
    ["fail-on: warnings", { failOn: "warning" }],
    ["max-comments: 0", { maxComments: 0 }],
  ])("%j", (text, expected) => {
    expect(read(text)).toEqual({ config: { ...DEFAULT_CONFIG, ...expected }, problems: [] });
  });

  test("keys are respelled before files are merged", () => {
    const { raw } = parseConfigText("_Extends: base\nRULES: {TypedNil: off}");
    expect(raw).toEqual({ _extends: "base", rules: { "typed-nil": "off" } });
  });
});

describe("a mistake is named and the rest applies", () => {
  test.each([
    ["exlude: [a]", "Unknown key `exlude`. Did you mean `exclude`?", {}],
    ["ignore: [a]", "Unknown key `ignore`. Did you mean `exclude`?", {}],
    ["timeout: 5m", "Unknown key `timeout`. The keys are `preset`, `confidence`,", {}],
    ["rules: {errcheck: off}", "Unknown rule `errcheck`. `nilbot rules` lists the rules.", {}],
    ["exclude: ['.*_mock\\.go$', a.*, '*.*.go']", "Did you mean `*_mock.go`?", { exclude: ["a.*", "*.*.go"] }],
    ["exclude: ['^internal/(old|gen)/.*']", "not a glob. Did you mean `internal/{old,gen}/**`?", {}],
    ["exclude: ['\\.pb\\.go']", "Did you mean `*.pb.go`?", {}],
    ["exclude: ['internal\\old']", "Did you mean `internal/old`?", {}],
    ["exclude: [../old]", "leads out of the repository", {}],
    ["comments: 3", "Unknown key `comments`. Did you mean `max-comments`?", {}],
    [
      "rules:\n  typed-nill: off\n  nil-deref: off",
      "Unknown rule `typed-nill`. Did you mean `typed-nil`?",
      { rules: { "nil-deref": "off" } },
    ],
    ["rules:\ntyped-nil: off", "`typed-nil` is a rule: indent it under `rules`.", {}],
    ["rules:\n  preset: strict", "`preset` is not a rule", {}],
    ["rules:\n  typed-nil: loud", "`typed-nil` must be `off`, `note`, `warning` or `error`, not `loud`.", {}],
    ["rules: [typed-nil]", "`rules` must be indented `rule: level` lines", {}],
    ["preset: strictt", "`preset` must be `default` or `strict`, not `strictt`.", {}],
    ["confidence: 0.9", "`confidence` must be `high` or `medium`, not `0.9`.", {}],
    ["confidence: low", "(`preset: strict` adds the rest), not `low`.", {}],
    ["max-comments: 80", "from 0 to 25, not `80`", { maxComments: 25 }],
    ["max-comments: 2.5", "from 0 to 25, not `2.5`", {}],
    ['exclude: [a, "!b"]', "not `!b`", { exclude: ["a"] }],
    ["no-return: [Die, log.Die]", "not `Die`", { noReturn: ["log.Die"] }],
    ["_extends: [a]", "`_extends` must be", {}],
    ["fail-on: error\nfailOn: warning", "`failOn` is given twice.", { failOn: "warning" }],
    ["fail-on: error\nfail-on: warning", "`fail-on` is given twice.", { failOn: "warning" }],
    ['preset: strict\nexclude: ["a', "Line 2 is not valid YAML", { preset: "strict" }],
    ["just words", "Line 1 is not of the form `key: value`.", {}],
    ["__proto__: {preset: strict}", "Unknown key `__proto__`.", {}],
  ])("%j", (text, problem, rest) => {
    expect(read(`${text}\ndrafts: true\n`)).toEqual({
      config: { ...DEFAULT_CONFIG, ...rest, drafts: true },
      problems: [expect.stringContaining(problem)],
    });
  });

  test("a list in place of the whole file", () => {
    expect(resolveConfig(["a"])).toEqual({ config: DEFAULT_CONFIG, problems: [expect.stringContaining("key: value")] });
  });

  test("text from the file cannot leave its backticks", () => {
    expect(read('"a`\\n@all": 1').problems[0]).toMatch(/^Unknown key `a' @all`\./);
  });

  test("aliases that multiply and huge files are refused", () => {
    const levels = [..."bcdefghi"].map((name, i) => ` - &${name} [${Array(9).fill(`*${"abcdefgh"[i]}`)}]`);
    expect(read(`exclude:\n - &a x\n${levels.join("\n")}`).problems).toEqual([expect.stringContaining("alias")]);
    expect(read("#".repeat(200_000)).problems).toEqual(["The file is larger than 100 kB."]);
  });

  test("no damage to a file throws", () => {
    const damage = fc.tuple(fc.nat(FULL.length), fc.nat(8), fc.string({ maxLength: 4 }));
    const property = fc.property(damage, ([at, length, text]) => {
      const { problems } = read(FULL.slice(0, at) + text + FULL.slice(at + length));
      for (const problem of problems) expect(problem).toMatch(/^[^`\n]*(`[^`\n]+`[^`\n]*)*$/);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

test("nilbot.schema.json is current (`npx vitest run config.test -u` rewrites it)", async () => {
  await expect(`${JSON.stringify(configJsonSchema(), null, 2)}\n`).toMatchFileSnapshot("../../nilbot.schema.json");
});

test("the documentation names every key, and its examples are valid", () => {
  const page = fs.readFileSync("docs/configuration.md", "utf8");
  for (const key of Object.keys(KEY_SCHEMAS)) expect(page).toContain(`\n| \`${key}\` `);
  const examples = [...page.matchAll(/```yaml\n([^`]*)```/g)];
  expect(examples.length).toBeGreaterThan(0);
  for (const [, example] of examples) expect(read(example).problems).toEqual([]);
});
