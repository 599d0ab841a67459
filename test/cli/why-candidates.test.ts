import { describe, expect, test, vi } from "vitest";
import { why } from "../../src/cli/why/why.js";
import { func, goFile } from "../review/scripted-engine.js";
import { inProcess } from "./in-process.js";
import { scratch } from "./scratch.js";

vi.mock("../../src/rules/checks.js", async () => ({
  CHECKS: [(await import("../analysis/scripted-check.js")).scriptedCheck],
}));

/** The body starts on line 4. */
function ask(place: string, body: string[], { config = "", ...options } = {}) {
  const files = { "go.mod": "module example.com/shop\n", "a.go": goFile(func("F", ...body)) };
  const root = scratch({ ...files, ".github/nilbot.yml": config });
  return inProcess(root, () => why(`a.go:${place}`, { format: "json", ...options }));
}
const answer = async (...args: Parameters<typeof ask>) => JSON.parse((await ask(...args)).stdout);
const kinds = ({ obstacles }) => obstacles.map(({ kind }) => kind);
const DOUBTED = ["var p *T", "if ready {", "\tuse(p) // medium", "}"];

test("text shows all that the judge weighed, and how to have it printed", async () => {
  const { stdout, code } = await ask("6", DOUBTED, { format: "text" });
  expect(stdout.split("\n")).toEqual([
    "a.go:6, in F",
    "  6 | use(p) // medium",
    "",
    "a.go:6:3: candidate [nil-deref]",
    "  Source:     unset (class: certain)",
    "  Trace:      1. a.go:4: it starts as nil",
    "              2. a.go:6: it is used",
    "  Doubts:     a.go:5: `ready` may rule it out",
    "  Signals:    always: it is nil on every path",
    "              (not holding: in-test)",
    "  Decided by: row-medium: The script says so.",
    "  Confidence: medium",
    "  Printed:    No. Findings of medium confidence are only counted; `--confidence medium` prints them.",
    "",
  ]);
  expect(code).toBe(0);
});

test("json has the public fields and no others", async () => {
  const some = expect.any(String);
  expect(await answer("6", DOUBTED)).toEqual({
    ...{ path: "a.go", line: 6, declaration: "F", findings: [], nearestLines: [], remarks: [] },
    candidates: [
      {
        ...{ rule: "nil-deref", role: "use", path: "a.go", line: 6, column: 3, endLine: 6, endColumn: 9 },
        ...{ source: "unset", class: "certain", row: "row-medium", reason: some, confidence: "medium" },
        trace: [4, 6].map((line) => ({ path: "a.go", line, message: some })),
        doubts: [{ path: "a.go", line: 5, message: some }],
        signals: [true, false].map((holds) => ({ name: some, meaning: some, holds })),
        ...{ printed: false, obstacles: [{ kind: "confidence", message: some }] },
      },
    ],
  });
});

test("the line of a source shows the uses that it reaches", async () => {
  expect((await answer("4", DOUBTED)).candidates).toMatchObject([{ role: "trace", line: 6 }]);
});

describe("whether check prints a candidate", () => {
  test.each([
    ["high", {}, []],
    ["medium", { confidence: "medium" }, []],
    ["medium", { config: "confidence: medium" }, []],
    ["low", { confidence: "medium" }, ["confidence"]],
    ["low", { preset: "strict" }, []],
    ["none", { preset: "strict" }, ["confidence"]],
    ["high", { config: "rules: {nil-deref: off}" }, ["rule-off"]],
    ["medium", { config: "rules: {nil-deref: off}\nexclude: [a.go]" }, ["excluded", "rule-off", "confidence"]],
  ])("%s with %j meets %j", async (verdict, options, expected) => {
    const { candidates, findings } = await answer("4", [`use(p) // ${verdict}`], options);
    expect([candidates.map(kinds), findings]).toEqual([[expected], []]);
    expect(candidates[0].printed).toBe(expected.length === 0);
  });

  test("not where a comment silences it", async () => {
    expect((await answer("5", ["//nolint", "use(p) // high"])).candidates.map(kinds)).toEqual([["silenced"]]);
  });

  test("of several for one use only the strongest, and no flag is recommended for the others", async () => {
    const { candidates } = await answer("7", ["var a *T", "var b *T", "var c *T", "use(p) // medium, high, high"]);
    expect(candidates.map(kinds)).toEqual([["superseded"], [], ["superseded"]]);
  });
});

test("a column picks among the uses, and one that misses them shows all", async () => {
  const body = ["use(a); use(b) // high"];
  expect(await answer("4:10", body)).toMatchObject({ candidates: [{ column: 10 }], remarks: [] });
  expect(await answer("4:8", body)).toMatchObject({ candidates: [{}, {}], remarks: [{ kind: "column" }] });
});

test("a line without a candidate names the three nearest with one", async () => {
  const body = ["use(a) // none", "use(b) // none", "use(c) // low", "step()", "use(d) // high"];
  expect(await answer("7", body)).toMatchObject({ candidates: [], nearestLines: [5, 6, 8] });
  expect((await ask("7", body, { format: "text" })).stdout).toContain("with a candidate or finding: 5, 6, 8.");
});

test("a failure of nilbot's own is named, and gives 2", async () => {
  expect(await ask("4", ["crash()"], { format: "text" })).toMatchObject({
    stdout: expect.stringMatching(/could not be analysed.*nilbot failed on `F`: the script says so/s),
    code: 2,
  });
});
