import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../src/analysis/settings.js";
import { memoryTree } from "../../src/go/packages/memory-tree.js";
import { analyzeChange, type Engine } from "../../src/review/analyze-change.js";
import { func, goFile, scriptedEngine } from "./scripted-engine.js";

type Files = Record<string, string>;

function review(base: Files, head: Files, analyze: Engine["analyze"] = scriptedEngine.analyze) {
  const changes = Object.keys({ ...base, ...head }).flatMap((path) => (base[path] === head[path] ? [] : { path }));
  const request = { tree: memoryTree(head), base: memoryTree(base), changes, settings: DEFAULT_SETTINGS };
  return analyzeChange(request, { ...scriptedEngine, analyze });
}

test("the base is analysed only where a finding can have stood", async () => {
  const version = (step: string) => ({
    "a.go": goFile(func("Save", "bad(x)"), func("Load", step)),
    "b.go": goFile(func("Count", step)),
  });
  const asked: unknown[] = [];
  await review(version("odd(y)"), version("mended(y)"), async (request) => {
    const report = await scriptedEngine.analyze(request);
    asked.push([request.shares, report.findings.map(({ declaration }) => declaration)]);
    return report;
  });
  expect(asked.slice(1)).toEqual([[[["a.go"]], ["Save"]]]);
});

test("a gap anywhere in the base still keeps a finding without a cause from being new", async () => {
  const sides = (other: string) => {
    const kept = { "use.go": goFile(func("Use", "use(p)")) };
    const maker = goFile(func("Make", "yield(p)"));
    // The base has no finding, for a reason that the trace does not show.
    const analyze: Engine["analyze"] = async (request) => {
      const report = await scriptedEngine.analyze(request);
      return request.omitsFixes ? { ...report, findings: [] } : report;
    };
    const base = { ...kept, "make.go": maker, "other.go": goFile(func("Other", other)) };
    return review(base, { ...base, "other.go": goFile(func("Other", "mended")) }, analyze);
  };
  expect((await sides("whole")).introduced).toHaveLength(1);
  expect((await sides("BROKEN")).introduced).toHaveLength(0);
});

test("whatever the change, the outcome is that of analysing the whole base", async () => {
  const body = fc.array(fc.constantFrom("bad(x)", "bad(y)", "odd(x)", "step()", "other()"), { maxLength: 4 });
  const functions = fc.uniqueArray(fc.tuple(fc.constantFrom("A", "B", "C", "D"), body), { selector: ([name]) => name });
  const file = functions.map((all) => goFile(...all.map(([name, lines]) => func(name, ...lines))));
  const version = fc.record({ "a.go": file, "b/b.go": file }, { requiredKeys: [] });
  const whole: Engine["analyze"] = (request) =>
    scriptedEngine.analyze({ ...request, picks: undefined, shares: undefined });
  const isSame = async (base: Files, head: Files) => {
    expect(await review(base, head)).toEqual(await review(base, head, whole));
  };
  await fc.assert(fc.asyncProperty(version, version, isSame), { seed: 500, numRuns: 500 });
});
