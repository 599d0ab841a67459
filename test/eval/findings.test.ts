import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { git, write } from "../cli/scratch.js";
import { BUGGY, cellsOf, FIXED, project, REPO } from "./support.js";

test("counts the findings in the repository's own code, whatever its configuration says", () => {
  const shop = project([{ "a.go": BUGGY, "vendor/x/x.go": BUGGY, ".github/nilbot.yml": "exclude: [a.go]\n" }]);
  const [lines, high] = cellsOf(shop.run("findings").stdout, "all");
  expect([lines, high]).toEqual(["6", "1 (1666.67)"]);
  const report = JSON.parse(fs.readFileSync(path.join(shop.work, "tuning/findings", `${REPO}.json`), "utf8"));
  expect(report.findings).toMatchObject([{ path: "a.go", line: 5, rule: "nil-deref", confidence: "high" }]);
  expect(git(shop.clone, "status", "--porcelain")).toBe("");
});

test("a checkout is reused, repaired where it was edited, and follows the pin", () => {
  const shop = project([
    { "a.go": FIXED, "doc.go": "package shop\n" },
    { "a.go": BUGGY, "b.go": "package shop\n" },
  ]);
  const checkout = path.join(shop.work, "tuning/checkouts", REPO);
  const writtenAt = () => fs.statSync(path.join(checkout, "doc.go")).mtimeMs;
  shop.run("findings");
  const first = writtenAt();
  write(checkout, { "a.go": "edited" });
  expect(cellsOf(shop.run("findings").stdout, "all")[1]).toMatch(/^1 /);

  shop.pin(shop.commits[0]);
  expect(shop.run("precision").stderr).toContain("run the command findings");
  expect(cellsOf(shop.run("findings").stdout, "all")[1]).toMatch(/^0 /);
  expect(fs.existsSync(path.join(checkout, "b.go"))).toBe(false);
  expect(writtenAt()).toBe(first);
});

test("a file that the clone lacks is named and left out", () => {
  const shop = project([{ "a.go": BUGGY, "big.go": "package shop\n" }]);
  const id = git(shop.clone, "rev-parse", "HEAD:big.go").trim();
  fs.rmSync(path.join(shop.clone, ".git/objects", id.slice(0, 2), id.slice(2)), { force: true });
  const { stdout, stderr } = shop.run("findings");
  expect(stderr).toContain("lacks the content of big.go");
  expect(cellsOf(stdout, "all")[0]).toBe("6");
});

test.each([
  [["findings", "--repos", "no-such-folder"], `has no clone of ${REPO}`],
  [["findings", "--build", "no-such-folder"], "npm run build"],
  [["findings", "--only", "("], "Invalid regular expression"],
  [["findings", "--only", "other"], "no repositories that match --only other"],
  [["findings", "--jobs", "0"], "whole number above 0"],
  [["rows", "--set", "validation"], "Allowed choices are tuning"],
  [["sample", "--confidence", "sure", "--count", "1", "--seed", "1"], "high, medium, low"],
])("%j is refused", ([command, ...args], message) => {
  const { status, stderr } = project([{ "a.go": BUGGY }]).run(command, ...args);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});
