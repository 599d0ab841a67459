import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { text } from "node:stream/consumers";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { describe, expect, test } from "vitest";
import { expectError, nilbot, start } from "./command.js";
import { repository, scratch, write } from "./scratch.js";
import { buggy, CLEAN_SHOP, SHOP, VALIDATE, within } from "./shop.js";

const FAQ = "https://go.dev/doc/faq#nil_error";

const check = (cwd, ...args) => nilbot(cwd, ["check", ...args]);
const report = async (cwd, ...args) => JSON.parse((await check(cwd, "--format", "json", ...args)).stdout);
const places = async (cwd, ...args) => (await report(cwd, ...args)).findings.map((f) => `${f.path}:${f.line}`);

describe("formats", () => {
  test("text has the place, the marked line, the trace, the change and the link, and exits with 1", async () => {
    const { stdout, stderr, code } = await check(scratch(SHOP));
    expect(stdout).toMatch(
      /^save\.go:4:9: error: .* \[typed-nil\]\n {2}4 \| return validate\(name\)\n {4}\| {8}\^{14}\n/,
    );
    expect(stdout).toContain("1. validate.go, line 11: ");
    expect(stdout).toMatch(/Change: .*\n {2}[-+] /);
    expect(stdout).toContain(FAQ);
    expect(stdout).not.toContain("\x1b");
    expect({ stderr, code }).toEqual({ stderr: "1 error in 2 files; --fix mends 1.\n", code: 1 });
  });

  test("clean code prints only the summary, and exits with 0", async () => {
    expect(await check(scratch(CLEAN_SHOP))).toEqual({ stdout: "", stderr: "No findings in 1 file.\n", code: 0 });
  });

  test("json has the public fields and no others", async () => {
    const some = expect.any(String);
    expect(await report(scratch(SHOP))).toEqual({
      findings: [
        {
          ...{
            rule: "typed-nil",
            cause: "typed-nil-error",
            level: "error",
            confidence: "high",
            message: expect.stringContaining("`Save`"),
            link: FAQ,
          },
          ...{ path: "save.go", line: 4, column: 9, endLine: 4, endColumn: 23 },
          trace: expect.arrayContaining([{ path: "validate.go", line: 11, message: some }]),
          fix: { description: some, edits: expect.arrayContaining([expect.objectContaining({ newText: some })]) },
        },
      ],
      skipped: [],
      summary: { mediumNotShown: 0 },
    });
  });

  test("github annotates the path within the repository", async () => {
    const root = repository(within("a,b", SHOP));
    const { stdout, code } = await check(path.join(root, "a,b"), "--format", "github");
    expect(stdout).toMatch(/^::error file=a%2Cb\/save\.go,line=4,endLine=4,col=9,endColumn=23,title=.*::.*%0A.*\n$/);
    expect(code).toBe(1);
  });

  const sarif = async (cwd) => JSON.parse((await check(cwd, "--format", "sarif")).stdout);

  test("sarif follows the schema, and has help, a code flow, a fix and what was skipped", async () => {
    const log = await sarif(repository(within("my shop", { ...SHOP, "broken.go": "package shop\nfunc (" })));
    const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
    const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
    ajv.validate(schema, log);
    expect(ajv.errors).toBeNull();

    const [{ tool, results, invocations }] = log.runs;
    const [result] = results;
    const uriOf = (location) => location.physicalLocation.artifactLocation.uri;
    expect(tool.driver.rules[result.ruleIndex]).toMatchObject({ id: "typed-nil", helpUri: FAQ });
    expect(tool.driver.rules[result.ruleIndex].help.markdown).toContain("```go");
    expect(uriOf(result.locations[0])).toBe("my%20shop/save.go");
    expect(uriOf(result.codeFlows[0].threadFlows[0].locations[0].location)).toBe("my%20shop/validate.go");
    expect(result.fixes[0].artifactChanges[0].replacements).not.toEqual([]);
    expect(uriOf(invocations[0].toolExecutionNotifications[0].locations[0])).toBe("my%20shop/broken.go");
  });

  test("a sarif fingerprint survives moved code, and tells findings apart", async () => {
    const root = scratch(SHOP);
    const fingerprints = async () => (await sarif(root)).runs[0].results.map((result) => result.partialFingerprints);
    const [before] = await fingerprints();
    write(root, { "save.go": `package shop\n${buggy("Update")}${buggy("Save")}` });
    const [added, moved] = await fingerprints();
    expect(moved).toEqual(before);
    expect(added).not.toEqual(before);
  });

  test("a closed pipe is no error", async () => {
    const child = start(scratch(SHOP), ["check"]);
    child.stdout.destroy();
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
    expect({ stderr, code }).toEqual({ stderr: expect.stringMatching(/^1 error in .*\n$/), code: 1 });
  });
});

describe("arguments", () => {
  const NESTED = { ...SHOP, ...within("b", SHOP), ...within("a/deep", SHOP), ...within("testdata", SHOP) };

  test.each([
    [[], ["a/deep/save.go:4", "b/save.go:4", "save.go:4"]],
    [["."], ["save.go:4"]],
    [["./a/..."], ["a/deep/save.go:4"]],
    [["validate.go"], []],
    [
      ["save.go", "b", "./b/save.go"],
      ["b/save.go:4", "save.go:4"],
    ],
  ])("%j reports %j", async (args, expected) => {
    expect(await places(scratch(NESTED), ...args)).toEqual(expected);
  });

  test("flags may have one dash, as in Go's tools, and paths after -- stay as they are", async () => {
    const root = scratch(within("-shop", SHOP));
    expect(await places(root, "-preset=default", "-format", "json", "--", "-shop")).toEqual(["-shop/save.go:4"]);
  });

  test("from a folder of a workspace, other modules are read and paths count from that folder", async () => {
    const root = scratch({
      "go.work": "go 1.22\n\nuse (\n\t./app\n\t./shop\n)\n",
      ...within("shop", { ...CLEAN_SHOP, "validate.go": VALIDATE.replace("validate", "Validate") }),
      "app/go.mod": "module example.com/app\n\ngo 1.22\n",
      "app/api/save.go": `package api\n\nimport "example.com/shop"\n${buggy("Save").replace("validate", "shop.Validate")}`,
    });
    const { findings } = await report(path.join(root, "app/api"));
    expect(findings).toMatchObject([{ path: "save.go", line: 6 }]);
    expect(findings[0].trace[0].path).toBe("../../shop/validate.go");
  });
});

describe("what was not seen", () => {
  test("a file with a syntax error is named, and the rest is checked", async () => {
    const root = scratch({ ...SHOP, "broken.go": "package shop\n\nfunc Broken( {\n" });
    const { stdout, stderr } = await check(root, "--format", "json");
    expect(JSON.parse(stdout)).toMatchObject({ findings: [{ path: "save.go" }], skipped: [{ path: "broken.go" }] });
    expect(stderr).toMatch(/^broken\.go: not fully checked: .*\n.*1 file not fully checked\.\n$/);
  });

  test("one line counts unresolved imports, until the module cache supplies them", async () => {
    const root = scratch({
      "go.mod": "module example.com/app\n\ngo 1.22\n\nrequire example.com/shop v1.0.0\n",
      "save.go": `package app\n\nimport "example.com/shop"\n${buggy("Save").replace("validate", "shop.Validate")}`,
    });
    const without = await check(root);
    expect(without.stderr).toMatch(/^1 import unresolved \(example\.com\/shop\).*go mod download.*\nNo findings/);
    expect(without.code).toBe(0);

    const shop = { ...CLEAN_SHOP, "validate.go": VALIDATE.replace("validate", "Validate") };
    const supplied = await nilbot(root, ["check"], { GOMODCACHE: scratch(within("example.com/shop@v1.0.0", shop)) });
    expect(supplied.stderr).toMatch(/^1 error in 1 file/);
  });
});

describe("configuration", () => {
  const AS_NOTE = "rules:\n  typed-nil: note\n";

  test("the repository's file applies in any of its folders", async () => {
    const root = repository({ ".github/nilbot.yml": AS_NOTE, ...within("shop", SHOP) });
    expect((await report(path.join(root, "shop"))).findings).toMatchObject([{ level: "note" }]);
  });

  test("--config takes its place", async () => {
    const root = scratch({ ...SHOP, ".github/nilbot.yml": AS_NOTE, "quiet.yml": "rules: { typed-nil: off }" });
    expect(await places(root, "--config", "quiet.yml")).toEqual([]);
  });

  test("excluded files are counted", async () => {
    const { stderr, code } = await check(scratch({ ...SHOP, ".github/nilbot.yaml": "exclude: [save.go]" }));
    expect({ stderr, code }).toEqual({ stderr: expect.stringContaining("1 file left out"), code: 0 });
  });

  test("--preset overrides the file's preset", async () => {
    const needless = "package shop\n\nfunc Has() bool {\n\tp := new(int)\n\treturn p == nil\n}\n";
    const root = scratch({ "go.mod": SHOP["go.mod"], "a.go": needless, ".github/nilbot.yml": "preset: strict" });
    expect((await report(root)).findings).toMatchObject([{ level: "note" }]);
    expect(await places(root, "--preset", "default")).toEqual([]);
  });

  test.each([
    ["return validate(name) //nolint:errcheck,nilbot", 0],
    ["return validate(name) //nolint:all // reason", 0],
    ["//nilbot:ignore typed-nil callers test the pointer\n\treturn validate(name)", 0],
    ["return validate(name) //nolint:errcheck", 1],
    ["return validate(name) //nilbot:ignore nil-deref another rule", 1],
  ])("%j leaves %i findings", async (line, left) => {
    const root = scratch({ ...SHOP, "save.go": SHOP["save.go"].replace("return validate(name)", line) });
    expect(await places(root)).toHaveLength(left);
  });
});

describe("--fix", () => {
  test("mends each finding, keeps the file's form, and changes nothing the second time", async () => {
    const source = `\uFEFFpackage shop\n${buggy("Save")}${buggy("Update")}`.replaceAll("\n", "\r\n");
    const root = scratch({ ...SHOP, "save.go": source });
    const saved = () => fs.readFileSync(path.join(root, "save.go"), "utf8");

    expect(await check(root, "--fix")).toEqual({ stdout: "", stderr: "No findings in 2 files; 2 fixed.\n", code: 0 });
    const fixed = saved();
    expect(fixed.match(/\treturn nil\r\n/g)).toHaveLength(2);
    expect(fixed).toMatch(/^\uFEFF(?:[^\r\n]*\r\n)+$/);

    expect((await check(root, "--fix")).stderr).toContain("0 fixed");
    expect(saved()).toBe(fixed);
  });

  test("touches only the files named", async () => {
    const root = scratch({ ...SHOP, "update.go": `package shop\n${buggy("Update")}` });
    await check(root, "--fix", "save.go");
    expect(await places(root)).toEqual(["update.go:4"]);
  });
});

describe("errors", () => {
  test.each([
    [["missing.go"], "cannot read missing.go: no such file or directory"],
    [["./missing/..."], "cannot read ./missing/..."],
    [["example.com/shop/..."], "not an import path"],
    [["go.mod"], "go.mod is not a Go file"],
    [["docs"], "no Go files in docs"],
    [["--formt", "json"], "unknown option '--formt' (Did you mean --format?)"],
    [["--format", "xml"], "text, json, sarif, github"],
    [["--preset", "lax"], "default, strict"],
    [["--confidence", "low"], "high, medium"],
    [["--config"], "argument missing"],
    [["--config", "missing.yml"], "cannot read the configuration missing.yml"],
    [["--config", "docs/typo.yml"], "docs/typo.yml: Unknown rule `typed-nill`. Did you mean `typed-nil`?"],
    [["--config", "docs/broken.yml"], "docs/broken.yml: Line 1 is not valid YAML"],
  ])("%j", async (args, cause) => {
    const root = scratch({ ...SHOP, "docs/typo.yml": "rules:\n  typed-nill: off\n", "docs/broken.yml": "exclude: [" });
    expectError(await check(root, ...args), cause);
  });
});
