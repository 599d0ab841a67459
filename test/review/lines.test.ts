import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../src/analysis/apply-edits.js";
import type { Edit, Finding } from "../../src/analysis/finding.js";
import { Anchors } from "../../src/review/anchor.js";
import { blockDeleting, blocksBetween, lineAfter, readPatch } from "../../src/review/diff.js";
import { replacementFor } from "../../src/review/replacement.js";

const SEEDED = { seed: 1, numRuns: 500 };
const linesOf = fc.array(fc.constantFrom("", "a", "b", "c d"), { minLength: 1, maxLength: 10 });

function fixing(line: number, edit: Omit<Edit, "path">, addsImport = false) {
  const fix = { description: "", addsImport, edits: [{ ...edit, path: "a.go" }] };
  return { path: "a.go", line, endLine: line, fix } as unknown as Finding;
}

test("a line that is kept is found again after any change", () => {
  const property = fc.property(linesOf, linesOf, (before, after) => {
    const blocks = blocksBetween(`${before.join("\n")}\n`, `${after.join("\n")}\n`);
    before.forEach((text, index) => {
      if (!blockDeleting(blocks, index + 1)) expect(after[lineAfter(blocks, index + 1) - 1]).toBe(text);
    });
  });
  fc.assert(property, SEEDED);
});

test("a patch that is cut off is no patch", () => {
  expect(readPatch("@@ -1,2 +1,3 @@\n a\n+b\n c")).toBeDefined();
  expect(readPatch("@@ -1,2 +1,3 @@\n a\n+b")).toBeUndefined();
});

test("a replacement of whole lines gives what the fix gives", () => {
  const place = fc.tuple(fc.nat(), fc.nat());
  const property = fc.property(linesOf, place, place, linesOf, (source, first, second, inserted) => {
    const [[line, column], [endLine, endColumn]] = [first, second]
      .map(([row, at]) => [(row % source.length) + 1, (at % (source[row % source.length].length + 1)) + 1])
      .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const finding = fixing(line, { line, column, endLine, endColumn, newText: inserted.join("\n") });
    const result = [...source];
    const replacement = replacementFor(finding, source);
    if (replacement) {
      expect(replacement.from).toBeLessThanOrEqual(replacement.to);
      result.splice(replacement.from - 1, replacement.to - replacement.from + 1, ...replacement.lines);
    }
    expect(result.join("\n")).toBe(applyEdits(source.join("\n"), finding.fix?.edits ?? []));
  });
  fc.assert(property, SEEDED);
});

test("a replacement leaves out the lines that stay, and attaches an insertion to the finding's line", () => {
  const source = ["a", "b", "c", "d"];
  const rewrite = fixing(2, { line: 1, column: 1, endLine: 4, endColumn: 2, newText: "a\r\nB\r\nc\r\nd" });
  expect(replacementFor(rewrite, source)).toEqual({ from: 2, to: 2, lines: ["B"] });
  const insertion = { line: 3, column: 1, endLine: 3, endColumn: 1, newText: "x\n" };
  expect(replacementFor(fixing(3, insertion), source)).toEqual({ from: 3, to: 3, lines: ["x", "c"] });
  expect(replacementFor(fixing(2, insertion), source)).toEqual({ from: 2, to: 2, lines: ["b", "x"] });
});

test("an edit that takes in a carriage return leaves the line feed", () => {
  const finding = fixing(1, { line: 1, column: 1, endLine: 1, endColumn: 3, newText: "x\r" });
  expect(replacementFor(finding, ["a\r", "b\r", ""])).toEqual({ from: 1, to: 1, lines: ["x"] });
});

test("there is no replacement for a fix that adds an import, or on a line that is not UTF-8", () => {
  const edit = { line: 1, column: 1, endLine: 1, endColumn: 2, newText: "x" };
  expect(replacementFor(fixing(1, edit, true), ["a"])).toBeUndefined();
  expect(replacementFor(fixing(1, edit), ["a // \uFFFD"])).toBeUndefined();
});

test.each([
  ["in one hunk", 1, 2, true],
  ["right after deleted rows", 3, 4, true],
  ["around deleted rows", 2, 3, false],
  ["beyond its hunk", 4, 5, false],
  ["over two hunks", 4, 20, false],
])("a suggestion %s: lines %i to %i, %s", (_, from, to, isOffered) => {
  const patch = "@@ -1,4 +1,4 @@\n a\n b\n-c\n+C\n d\n@@ -20 +20,2 @@ func f() {\n t\n+u";
  const item = { finding: { path: "a.go" } as Finding, causes: [], replacement: { from, to, lines: ["x"] } };
  expect(new Anchors([{ path: "a.go", patch }]).suggesting(item) !== undefined).toBe(isOffered);
});
