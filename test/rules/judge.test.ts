import { expect, test } from "vitest";
import { explain } from "../../src/analysis/explain.js";
import { DEFAULT_SETTINGS } from "../../src/analysis/settings.js";
import { memoryTree } from "../../src/go/packages/memory-tree.js";
import { ROWS } from "../../src/rules/nil/judge.js";
import { SIGNALS } from "../../src/rules/nil/signals/signals.js";
import { SOURCE_IDS } from "../../src/rules/nil/sources/sources.js";
import { type Files, GO_MOD, readArchives } from "./archive.js";

function explainAll(files: Files) {
  const paths = Object.keys(files).filter((path) => path.endsWith(".go"));
  return explain({ tree: memoryTree(files), files: paths, settings: DEFAULT_SETTINGS });
}

function explainBody(body: string) {
  const source = `package m\n\ntype T struct{ n int }\n\nfunc F(names []string, verbose bool) int {\n${body}\n}\n`;
  return explainAll({ "go.mod": GO_MOD, "a.go": source });
}

test("the last row decides whatever the others leave, and ids are unique", () => {
  expect(ROWS.at(-1).when).toEqual([]);
  expect(new Set(ROWS.map(({ id }) => id)).size).toBe(ROWS.length);
});

test("every signal is asked for by some row", () => {
  const asked = JSON.stringify(ROWS.map(({ when }) => when)).replaceAll("!", "");
  expect(Object.keys(SIGNALS).filter((name) => !asked.includes(`"${name}"`))).toEqual([]);
});

test("every row decides a candidate of the fixtures, and every source proposes one", async () => {
  const explanations = [];
  for (const { files } of readArchives()) explanations.push(...(await explainAll(files)));
  expect(ROWS.map(({ id }) => id).filter((id) => !explanations.some(({ row }) => row === id))).toEqual([]);
  expect(SOURCE_IDS.filter((id) => !explanations.some(({ source }) => source === id))).toEqual([]);
});

test.each([
  ["a loop that does not run", "var t *T\nfor range names { t = &T{} }\nreturn t.n", "doubted", /loop zero times/],
  [
    "a condition on the same data",
    "var t *T\nif len(names) > 0 { t = &T{} }\nif names[0] == `` { return 0 }\nreturn t.n",
    "guarded",
    /shares data/,
  ],
])("the nil behind %s stays a candidate, with its doubt", async (_, body, row, message) => {
  const candidates = (await explainBody(body)).filter(({ source }) => source === "zero");
  expect(candidates).toMatchObject([
    { row, confidence: "none", doubts: [{ message: expect.stringMatching(message) }] },
  ]);
  expect(candidates[0].trace[0].message).toBe("`t` starts out nil");
});

test("an unrelated condition is no doubt", async () => {
  const body = "var t *T\nif len(names) > 0 { t = &T{} }\nif verbose { return 0 }\nreturn t.n";
  expect(await explainBody(body)).toMatchObject([{ row: "maybe-unset", doubts: [] }]);
});
