import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { withCheckedFixes } from "../../src/analysis/check-fixes.js";
import { flowFor } from "../../src/analysis/flow-for.js";
import { Inspector } from "../../src/analysis/inspector.js";
import { DEFAULT_SETTINGS } from "../../src/analysis/settings.js";
import { toFindings } from "../../src/analysis/to-finding.js";
import { check } from "../../src/cli/check/check.js";
import { memoryTree } from "../../src/go/packages/memory-tree.js";
import { loadGrammar } from "../../src/go/syntax/parser.js";
import { inProcess } from "../cli/in-process.js";
import { scratch } from "../cli/scratch.js";
import { buggy, CLEAN_SHOP } from "../cli/shop.js";
import { times } from "../review/scripted-engine.js";
import { analyzeFiles } from "../rules/archive.js";

beforeAll(loadGrammar);

const returns = (count) => times(count, (i) => `\tif k == ${i} {\n\t\treturn validate(name)\n\t}\n`).join("");
const saveWith = (body) => `package shop\n\nfunc Save(k int, name string) error {\n${body}\treturn nil\n}\n`;

/** The length of source that each look at a declaration had to parse. */
function spyOnInspections() {
  const spy = vi.spyOn(Inspector.prototype, "inspect");
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.filter(([{ node }]) => node.kind === "FuncDecl").map(([{ file }]) => file.text.length);
}

test("--fix mends 210 findings of one function, as the summary says, in a few looks at it", async () => {
  const root = scratch({ ...CLEAN_SHOP, "save.go": saveWith(returns(210)) });
  const run = (options) => inProcess(root, () => check([], { format: "line", ...options }));
  expect((await run({})).stderr).toBe("210 errors in 2 files; --fix mends 210.\n");
  const looks = spyOnInspections();
  expect(await run({ fix: true })).toEqual({ stdout: "", stderr: "No findings in 2 files; 210 fixed.\n", code: 0 });
  expect(looks().length).toBeLessThan(30);
  expect(fs.readFileSync(path.join(root, "save.go"), "utf8").match(/if err := validate/g)).toHaveLength(210);
});

test("a trial parses its own function, and not the whole file", async () => {
  const text = `package shop\n${times(50, (i) => buggy(`Save${i}`)).join("")}`;
  const looks = spyOnInspections();
  const { findings } = await analyzeFiles({ ...CLEAN_SHOP, "save.go": text });
  expect(findings.filter(({ fix }) => fix)).toHaveLength(50);
  expect(looks().filter((length) => length < text.length / 10).length).toBeGreaterThanOrEqual(50);
});

/** Checks 16 findings of one function, whose fixes `textOf` writes. */
function checked(textOf, body = returns(16)) {
  const tree = memoryTree({ ...CLEAN_SHOP, "save.go": saveWith(body) });
  const inspector = new Inspector(flowFor({ tree, files: ["save.go"], settings: DEFAULT_SETTINGS }), DEFAULT_SETTINGS);
  const [declaration] = inspector.program.declarationsOf(inspector.program.open("save.go"));
  const problems = inspector.inspect(declaration).problems.map((problem, i) => ({
    ...problem,
    fix: () => ({ description: "Mend it", replacements: [{ ...problem.at, text: textOf(i) }] }),
  }));
  const { findings } = toFindings(declaration, { problems, heldBack: [] }, () => true);
  return withCheckedFixes(inspector, declaration, findings);
}

test("one bad fix among many is dropped, and the others stay", () => {
  const findings = checked((i) => (i === 13 ? "validate(name + name)" : "nil"));
  expect(findings.map(({ fix }) => fix !== undefined)).toEqual(times(16, (i) => i !== 13));
});

describe("fixes that declare one name in one block", () => {
  const body = `\tvar errs []error\n${"\terrs = append(errs, validate(name))\n".repeat(16)}\tif k > 0 {\n\t\treturn errs[0]\n\t}\n`;

  test("get a name each", () => {
    const findings = checked(() => 'nil)\n\tv := "v"\n\tprintln(v', body);
    expect(findings.filter(({ fix }) => fix.isJoint)).toHaveLength(16);
    expect(findings[15].fix.edits[0].newText).toBe('nil)\n\tv16 := "v"\n\tprintln(v16');
  });

  test("are never applied together where the function uses that name itself", () => {
    const findings = checked(() => "nil)\n\tk := 1\n\tprintln(k", body);
    expect(findings.filter(({ fix }) => fix?.isJoint)).toEqual([]);
    expect(findings.filter(({ hasUntriedFix }) => hasUntriedFix)).toHaveLength(4);
  });
});
