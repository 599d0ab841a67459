import { expect, test } from "vitest";
import { outcomeOfBug, removedFinding } from "../../eval/lib/found.mjs";
import { BUGGY, decidedBy, FIXED, project, scriptedBuild } from "./support.js";

/** The first change only moves the bug, and the second fixes it. */
function movedThenFixed(set) {
  const shop = project([{ "a.go": BUGGY }, { "a.go": `\n${BUGGY}` }, { "a.go": FIXED }], set);
  const fixes = [1, 2].map((index) => shop.change(index, { files: ["a.go", "absent.go"] }));
  shop.list("fixes", fixes);
  return shop;
}

test("a fix is found only if a finding goes with it", () => {
  const shop = movedThenFixed("tuning");
  const { stdout } = shop.run("recall");
  expect(stdout).toContain("missed shop-1 nil-deref\nhigh   shop-2 nil-deref a.go:6 nil-deref\n");
  expect(stdout).toContain("found with high confidence: 1/2 (50.0%)");
  expect(shop.run("recall", "--only", "^shop-2$").stdout).toContain("found with high confidence: 1/1");
});

test("the validation set gives totals, and nothing about a single commit", () => {
  const shop = movedThenFixed("validation");
  const { stdout, stderr } = shop.run("recall");
  expect(stdout).toContain("found with high confidence: 1/2");
  expect(stdout + stderr).not.toMatch(/shop-\d|a\.go/);
  expect(shop.run("recall", "--only", "shop-2").stderr).toContain("no fix commits that match");
});

test("a medium finding counts only in the second total", () => {
  const shop = project([decidedBy("likely"), decidedBy("guarded")]);
  shop.list("fixes", [shop.change(1, { files: ["a.go"] })]);
  const { stdout } = shop.run("recall", "--build", scriptedBuild());
  expect(stdout).toContain("with high confidence: 0/1 (0.0%)\nfound with high or medium confidence: 1/1");
});

test("a labelled bug must be reported at its site, and go with the fix", () => {
  const shop = movedThenFixed("tuning");
  const bug = (index, line, evidence) =>
    shop.change(index, { sites: [{ path: "a.go", from: line, to: line }], reach: "function", evidence });
  shop.list("bugs", [bug(1, 5, "strong"), bug(2, 8, "strong"), bug(2, 9, "weak")]);
  const { stdout } = shop.run("bugs");
  expect(stdout.match(/^\w+(?= +shop)/gm)).toEqual(["stays", "found", "missed"]);
  expect(stdout).toMatch(/strong evidence: 1\/2 .*of all: 1\/3/s);
});

const finding = (message, confidence = "high") => ({ rule: "nil-deref", path: "a.go", line: 5, message, confidence });

test("new words are no find, but tell which of two findings has gone", () => {
  expect(removedFinding([finding("old")], [finding("new")], "high")).toBeUndefined();
  expect(removedFinding([finding("p"), finding("q")], [finding("p")], "high")).toEqual(finding("q"));
});

test("a finding that drops from high to medium has gone from the high ones", () => {
  const [before, after] = [[finding("p")], [finding("p", "medium")]];
  expect(removedFinding(before, after, "high")).toBe(before[0]);
  expect(removedFinding(before, after, "medium")).toBeUndefined();
});

test("a finding may stay where the fix is known to keep the site", () => {
  const bug = { sites: [{ path: "a.go", from: 5, to: 5 }], fixKeepsSite: true };
  expect(outcomeOfBug(bug, [finding("p")], [finding("p")])).toBe("found");
});
