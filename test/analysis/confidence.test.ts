import { describe, expect, test, vi } from "vitest";
import { isAskedFor, rate } from "../../src/analysis/levels.js";
import { DEFAULT_SETTINGS, type Settings } from "../../src/analysis/settings.js";
import { func, goFile } from "../review/scripted-engine.js";
import { analyzeFiles, GO_MOD } from "../rules/archive.js";
import { drafted } from "./scripted-check.js";

vi.mock("../../src/rules/checks.js", async () => ({ CHECKS: [(await import("./scripted-check.js")).scriptedCheck] }));

const run = (body: string[], settings: Partial<Settings> = {}) =>
  analyzeFiles({ "go.mod": GO_MOD, "a.go": goFile(func("F", ...body)) }, settings);
const EACH = ["use(a) // high", "use(b) // medium", "use(c) // low", "use(d) // none"];

test.each<[Partial<Settings>, string[], number]>([
  [{}, ["high error"], 1],
  [{ confidence: "medium" }, ["high error", "medium note"], 0],
  [{ preset: "strict" }, ["high error", "medium note", "low note"], 0],
  [{ rules: { "nil-deref": "warning" } }, ["high warning"], 1],
  [{ rules: { "nil-deref": "note" } }, ["high note"], 1],
  [{ rules: { "nil-deref": "error" }, confidence: "medium" }, ["high error", "medium note"], 0],
  [{ rules: { "nil-deref": "error" }, preset: "strict" }, ["high error", "medium note", "low note"], 0],
  [{ rules: { "nil-deref": "off" } }, [], 0],
])("the settings %j report %j and hold back %i", async (settings, reported, held) => {
  const { findings, heldBack } = await run(EACH, settings);
  expect(findings.map(({ confidence, level }) => `${confidence} ${level}`)).toEqual(reported);
  expect(heldBack).toHaveLength(held);
});

test("a level turns on a rule that has only notes, and lifts all but its medium ones", () => {
  const rule = "redundant-nil-check";
  const settings: Settings = { ...DEFAULT_SETTINGS, rules: { [rule]: "error" } };
  expect(isAskedFor(rule, "medium", settings)).toBe(true);
  expect(rate({ rule, level: "note" }, settings)).toMatchObject({ confidence: "low", level: "error" });
  expect(rate({ rule, level: "note", confidence: "medium" }, settings).level).toBe("note");
});

test("a silenced finding is not counted", async () => {
  expect((await run(["//nilbot:ignore nil-deref fine", "use(b) // medium"])).heldBack).toEqual([]);
});

test("no fix is drafted for a finding that is only counted", async () => {
  drafted.length = 0;
  const { findings, heldBack } = await run(EACH);
  expect(drafted).toEqual(["use(a)"]);
  expect([findings[0].fix?.description, heldBack[0].fix]).toEqual(["Mend it", undefined]);
  expect((await run(EACH, { confidence: "medium" })).findings[1].fix?.description).toBe("Mend it");
});

test("a finding says that it rests on a belief", async () => {
  const { findings } = await run(["use(a) // high, belief", "use(b) // high"]);
  expect(findings.map(({ restsOnBelief }) => restsOnBelief)).toEqual([true, undefined]);
});

describe("a subject", () => {
  const subjects = async (body: string[], settings: Partial<Settings> = {}) => {
    const { findings, heldBack } = await run(body, settings);
    return [...findings, ...heldBack].sort((a, b) => a.line - b.line).map(({ subject }) => subject);
  };

  test.each<Partial<Settings>>([{}, { confidence: "medium" }, { preset: "strict" }])(
    "is not shifted by an equal medium finding above it under %j",
    async (settings) => {
      const others = ["use(p) // low", "use(p) // high", "use(p) // high"];
      const [medium, ...rest] = await subjects(["use(p) // medium", ...others], settings);
      expect(rest).toEqual(await subjects(others, settings));
      expect(rest).not.toContain(medium);
    },
  );

  test("under strict, counts notes and errors together in source order", async () => {
    const found = await subjects(["use(p) // low", "use(p) // high"], { preset: "strict" });
    expect(found.map((subject) => subject.at(-1))).toEqual(["0", "1"]);
  });

  test("of a lone finding stays when its confidence changes", async () => {
    expect(await subjects(["use(p) // medium"])).toEqual(await subjects(["use(p) // high"]));
  });
});
