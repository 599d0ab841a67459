import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { draw } from "../../eval/lib/draw.mjs";
import { interval } from "../../eval/lib/figures.mjs";
import { write } from "../cli/scratch.js";
import { cellsOf, decidedBy, jsonLines, project, REPO, readLines, scriptedBuild } from "./support.js";

/** Three high findings on lines 4, 8 and 12, and two medium ones on lines 16 and 20. */
function checked(set = "tuning") {
  const shop = project([decidedBy("certain", "certain", "certain", "likely", "likely")], set);
  const build = ["--build", scriptedBuild()];
  shop.run("findings", ...build);
  const trySample = (...args) => shop.run("sample", ...build, "--seed", "1", "--count", "9", ...args);
  const sample = (...args) =>
    trySample(...args)
      .stdout.match(/^.*\.jsonl/gm)
      .map(readLines);
  const answer = (answers) => {
    write(shop.root, { "answers.jsonl": jsonLines(answers) });
    return shop.run("label", path.join(shop.root, "answers.jsonl"));
  };
  return { ...shop, trySample, sample, answer };
}

const linesOf = (questions) => questions.map(({ line }) => line).sort((a, b) => a - b);

test("worksheets are blind, and share out each finding once", () => {
  const sheets = checked().sample("--confidence", "high,medium", "--parts", "2");
  expect(sheets.map((sheet) => sheet.length)).toEqual([3, 2]);
  expect(linesOf(sheets.flat())).toEqual([4, 8, 12, 16, 20]);
  const [[question]] = sheets;
  expect(Object.keys(question)).toEqual(["id", "checkout", "path", "line", "column", "message", "trace"]);
  expect(fs.existsSync(path.join(question.checkout, question.path))).toBe(true);
});

test("answers become labels, which count in the precision and are not drawn again", () => {
  const shop = checked();
  const [[first, second]] = shop.sample("--confidence", "high", "--count", "2");
  shop.answer([
    { id: first.id, verdict: "right", reason: "A caller passes nil." },
    { id: second.id, verdict: "pointless" },
  ]);
  expect(readLines(shop.labelsFile)).toContainEqual({
    repo: REPO,
    commit: shop.commits[0],
    path: "a.go",
    line: first.line,
    column: 9,
    rule: "nil-deref",
    verdict: "right",
    labeller: "model",
    reason: "A caller passes nil.",
  });
  const { stdout } = shop.run("precision");
  expect(cellsOf(stdout, "high")).toEqual(["1/2 (50.0%)", "9-91%", "1", "0", "1"]);
  expect(cellsOf(stdout, "nil-deref")).toEqual(cellsOf(stdout, "high"));
  expect(cellsOf(stdout, "medium")).toEqual(["0/0", "-", "0", "0", "2"]);
  expect(linesOf([first, second, ...shop.sample("--confidence", "high")[0]])).toEqual([4, 8, 12]);
});

test("answers are taken after the findings have changed, and an appended line corrects a label", () => {
  const shop = checked();
  const [[{ id }]] = shop.sample("--confidence", "medium");
  const reports = path.join(shop.work, "tuning/findings");
  fs.renameSync(reports, `${reports}-aside`);
  expect(shop.answer([{ id, verdict: "right" }]).stdout).toContain("1 added");
  fs.renameSync(`${reports}-aside`, reports);
  fs.appendFileSync(shop.labelsFile, jsonLines([{ ...readLines(shop.labelsFile)[0], verdict: "wrong" }]));
  expect(cellsOf(shop.run("precision").stdout, "medium")).toEqual(["0/1 (0.0%)", "0-79%", "0", "1", "1"]);
});

test("one bad answer keeps all of them out", () => {
  const shop = checked();
  const [[{ id }]] = shop.sample("--confidence", "high");
  const errorWith = (bad) => shop.answer([{ id, verdict: "right" }, bad]).stderr;
  expect(errorWith({ id, verdict: "maybe" })).toContain("answers.jsonl:2: verdict");
  expect(errorWith({ id: "abc", verdict: "right" })).toContain("has the id abc");
  expect(errorWith({ id, verdict: "wrong" })).toContain("both right and wrong");
  expect(fs.readFileSync(shop.labelsFile, "utf8")).toBe("");
});

test("a sample can be limited to a row, but only for tuning", () => {
  const shop = checked();
  const ofRow = (row) => ["--confidence", "high,medium", "--row", row];
  expect(linesOf(shop.sample(...ofRow("likely"))[0])).toEqual([16, 20]);
  expect(shop.trySample(...ofRow("unknown")).stderr).toContain("no row unknown");
  expect(checked("validation").trySample(...ofRow("likely")).stderr).toContain("only for the tuning set");
});

test("a draw follows from its seed alone, and its order does not give away the confidence", () => {
  const pool = Array.from({ length: 2020 }, (_, line) => ({ line, confidence: line < 20 ? "high" : "medium" }));
  const options = { confidence: ["high", "medium"], count: 20, seed: "1" };
  const drawn = draw(pool, options);
  expect(draw(pool.toReversed(), options)).toEqual(drawn);
  expect(linesOf(draw(pool, { ...options, seed: "2" }))).not.toEqual(linesOf(drawn));
  const highIn = (findings) => findings.filter(({ confidence }) => confidence === "high").length;
  expect(highIn(drawn)).toBe(20);
  expect(Math.abs(highIn(drawn.slice(0, 20)) - 10)).toBeLessThan(5);
});

test("the interval stays wide where every label agrees", () => {
  expect(interval(10, 10)).toEqual([expect.closeTo(0.722, 3), expect.closeTo(1)]);
  expect(interval(50, 100)).toEqual([expect.closeTo(0.404, 3), expect.closeTo(0.596, 3)]);
});
