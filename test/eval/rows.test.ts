import path from "node:path";
import { expect, test } from "vitest";
import { changedLines } from "../../eval/lib/changed-lines.mjs";
import { rowAtPlace, rowOfFix } from "../../eval/lib/deciding-row.mjs";
import { tabulateRows } from "../../eval/lib/tabulate-rows.mjs";
import { cellsOf, decidedBy, project, REPO, ROWS, readLines, scriptedBuild } from "./support.js";

function candidate(row, line, code = "*p") {
  const { confidence } = ROWS.find(({ id }) => id === row);
  return { path: "a.go", declaration: "F", rule: "nil-deref", line, column: 9, code, row, confidence };
}

test("a place belongs to its strongest candidate of the same rule", () => {
  const place = candidate("guarded", 4);
  const otherRule = { ...candidate("certain", 4), rule: "typed-nil" };
  expect(rowAtPlace(ROWS, [place, candidate("likely", 4), otherRule, candidate("certain", 5)], place)).toBe("likely");
  expect(rowAtPlace(ROWS, [otherRule], place)).toBeUndefined();
});

test.each([
  ["gone", [candidate("likely", 4)], [], "likely"],
  ["weaker", [candidate("likely", 4)], [candidate("guarded", 7)], "likely"],
  ["moved", [candidate("likely", 4)], [candidate("likely", 7)], undefined],
  ["stronger", [candidate("likely", 4)], [candidate("certain", 4)], undefined],
  [
    "gone beside a stronger one",
    [candidate("certain", 4, "*q"), candidate("guarded", 5)],
    [candidate("certain", 4, "*q")],
    "guarded",
  ],
  ["gone beside its twin", [candidate("likely", 4), candidate("certain", 5)], [candidate("certain", 8)], "likely"],
])("the row of a fix after which a candidate is %s", (_, before, after, row) => {
  expect(rowOfFix(ROWS, before, after)).toBe(row);
});

test("a row needs cases in three repositories, and a commit in both lists counts once", () => {
  const { decided, undecided } = tabulateRows(ROWS, [
    { repo: "a/a", row: "certain", verdict: "right" },
    { repo: "b/b", row: "certain", verdict: "pointless" },
    { repo: "c/c", row: undefined, fix: "1" },
    { repo: "c/c", row: "certain", fix: "1" },
    { repo: "a/a", row: "likely", verdict: "wrong" },
    { repo: "a/a", row: "likely", fix: "2" },
    { repo: "a/a", row: "guarded", fix: "2" },
    { repo: "b/b", row: "likely", fix: "3" },
    { repo: "b/b", row: undefined, fix: "4" },
  ]);
  expect(decided).toMatchObject([
    { id: "certain", right: 1, notRight: 1, bugs: 1, repositories: 3, lacksEvidence: false },
    { id: "likely", right: 0, notRight: 1, bugs: 2, repositories: 2, lacksEvidence: true },
    { id: "guarded", bugs: 0, repositories: 0, lacksEvidence: true },
  ]);
  expect(undecided).toEqual({ right: 0, notRight: 0, bugs: 1, repositories: 1 });
});

test("a row that the judge does not list is an error", () => {
  expect(() => tabulateRows(ROWS, [{ repo: "a/a", row: "stray", fix: "1" }])).toThrow("stray");
});

test("an insertion changes the empty range between two lines", async () => {
  const shop = project([{ "a.go": "a\nb\nc\nd\ne\n" }, { "a.go": "a\nnew\nb\nc\n" }]);
  expect(await changedLines(shop.clone, shop.change(1), "a.go")).toEqual([
    { path: "a.go", from: 2, to: 1 },
    { path: "a.go", from: 4, to: 5 },
  ]);
});

test("counts labels, bugs and fix commits under their rows", () => {
  const shop = project([
    decidedBy("certain", "likely"),
    decidedBy("certain", "guarded"),
    decidedBy("guarded", "guarded"),
  ]);
  const place = { repo: REPO, commit: shop.commits[1], path: "a.go", column: 9, rule: "nil-deref", labeller: "model" };
  shop.list("findings", [
    { ...place, line: 4, verdict: "right" },
    { ...place, line: 8, verdict: "wrong" },
    { ...place, line: 1, verdict: "wrong" },
  ]);
  shop.list("fixes", [shop.change(1, { files: ["a.go"] })]);
  shop.list("bugs", [
    shop.change(2, { sites: [{ path: "a.go", from: 3, to: 3 }], reach: "function", evidence: "weak" }),
  ]);
  const { stdout } = shop.run("rows", "--build", scriptedBuild());
  expect(cellsOf(stdout, "certain")).toEqual(["high", "1", "0", "1", "1", "!"]);
  expect(cellsOf(stdout, "likely")).toEqual(["medium", "0", "0", "1", "1", "!"]);
  expect(cellsOf(stdout, "guarded")).toEqual(["none", "0", "1", "0", "1", "!"]);
  expect(cellsOf(stdout, "(no candidate)")).toEqual(["0", "1", "0", "1"]);
  expect(readLines(path.join(shop.work, "tuning/cases.jsonl")).at(-1)).toMatchObject({ id: "shop-1", row: "likely" });
});
