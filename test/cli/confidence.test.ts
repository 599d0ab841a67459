import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { check } from "../../src/cli/check/check.js";
import { reviewClosingLines } from "../../src/cli/review/output.js";
import { EMPTY_REPORT } from "../../src/review/change.js";
import { func, goFile } from "../review/scripted-engine.js";
import { inProcess } from "./in-process.js";
import { repository, scratch, write } from "./scratch.js";

vi.mock("../../src/rules/checks.js", async () => ({
  CHECKS: [(await import("../analysis/scripted-check.js")).scriptedCheck],
}));

const shop = (...body: string[]) => ({ "go.mod": "module example.com/shop\n", "a.go": goFile(func("F", ...body)) });
const MEDIUM = shop("use(b) // medium");
const BOTH = shop("use(a) // high", "use(b) // medium");
const COUNTED = "1 finding of medium confidence not shown (use --confidence medium)";

const run = (root: string, options = {}) => inProcess(root, () => check([], { format: "text", ...options }));

test("by default a medium finding is counted, and leaves the exit code 0", async () => {
  expect(await run(scratch(MEDIUM))).toEqual({ stdout: "", stderr: `No findings in 1 file; ${COUNTED}.\n`, code: 0 });
});

test("--confidence medium prints it as a note, which gives 1", async () => {
  expect(await run(scratch(MEDIUM), { confidence: "medium" })).toEqual({
    stdout: expect.stringMatching(/^a\.go:4:2: note: .*Confidence: medium\n/s),
    stderr: "1 note in 1 file; --fix mends 1.\n",
    code: 1,
  });
});

test("the configuration can ask for it, and the flag wins", async () => {
  const root = scratch({ ...MEDIUM, ".github/nilbot.yml": "confidence: medium\n" });
  expect([(await run(root)).code, (await run(root, { confidence: "high" })).code]).toEqual([1, 0]);
});

test("json has each confidence, and the count of what is not shown", async () => {
  const json = async (options) => JSON.parse((await run(scratch(BOTH), { format: "json", ...options })).stdout);
  expect(await json({})).toMatchObject({ findings: [{ confidence: "high" }], summary: { mediumNotShown: 1 } });
  expect(await json({ preset: "strict" })).toMatchObject({
    findings: [{ confidence: "high" }, { confidence: "medium", level: "note" }],
    summary: { mediumNotShown: 0 },
  });
});

test("sarif has the confidence among a result's properties", async () => {
  const { stdout } = await run(scratch(BOTH), { format: "sarif", confidence: "medium" });
  expect(JSON.parse(stdout).runs[0].results).toMatchObject([
    { level: "error", properties: { confidence: "high" } },
    { level: "note", properties: { confidence: "medium" } },
  ]);
});

test("--fix leaves alone what is only counted", async () => {
  const root = scratch(BOTH);
  expect((await run(root, { fix: true })).stderr).toBe(`No findings in 1 file; 1 fixed; ${COUNTED}.\n`);
  expect(fs.readFileSync(path.join(root, "a.go"), "utf8")).toMatch(/mended\(a\).*use\(b\)/s);
});

test("--diff counts only the medium findings that the change introduces", async () => {
  const root = repository(MEDIUM);
  write(root, shop("use(b) // medium", "use(c) // medium"));
  expect((await run(root, { diff: "main" })).stderr).toBe(`No findings in 1 file; ${COUNTED}.\n`);
  expect((await run(root, { diff: "main", confidence: "medium" })).stdout.match(/^a\.go:\d+/gm)).toEqual(["a.go:5"]);
});

test("review, which has no such flag, points to the configuration", () => {
  const result = { report: { ...EMPTY_REPORT, heldBack: [{}, {}] }, plan: { edits: [] }, configProblems: [] };
  expect(reviewClosingLines(result, true).at(-1)).toContain(
    "2 findings of medium confidence not shown (use `confidence: medium` in the configuration)",
  );
});
