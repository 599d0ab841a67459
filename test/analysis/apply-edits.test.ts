import { expect, test } from "vitest";
import { applyEdits } from "../../src/analysis/apply-edits.js";

const edit = (line, column, endLine, endColumn, newText) => ({
  path: "a.go",
  line,
  column,
  endLine,
  endColumn,
  newText,
});

test("positions refer to the text before any edit, in any order", () => {
  expect(applyEdits("ab\ncd\nef", [edit(3, 2, 3, 3, "!"), edit(1, 2, 2, 2, "-\n-\n")])).toBe("a-\n-\nd\ne!");
});

test("columns count UTF-16 units, and a byte-order mark is none", () => {
  expect(applyEdits("\uFEFF😀x\r\ny", [edit(1, 3, 1, 4, "z"), edit(2, 1, 2, 2, "w")])).toBe("\uFEFF😀z\r\nw");
});

test("insertions keep their order and come before a replacement at the same place", () => {
  expect(applyEdits("x\n", [edit(1, 1, 1, 2, "y"), edit(1, 1, 1, 1, "a"), edit(1, 1, 1, 1, "b")])).toBe("aby\n");
});

test("text can be added after the last line end", () => {
  expect(applyEdits("x\n", [edit(2, 1, 2, 1, "y")])).toBe("x\ny");
});

test("edits that overlap or lie outside the text are refused", () => {
  expect(() => applyEdits("abc", [edit(1, 1, 1, 3, ""), edit(1, 2, 1, 4, "")])).toThrow("overlap");
  expect(() => applyEdits("abc", [edit(2, 1, 2, 1, "")])).toThrow("outside");
  expect(() => applyEdits("a\nbcdef", [edit(1, 5, 1, 5, "")])).toThrow("outside");
});
