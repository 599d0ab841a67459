import { beforeAll, expect, test } from "vitest";
import { suppressionsOf } from "../../src/analysis/suppressions.js";
import { loadGrammar, parseFile } from "../../src/go/syntax/parser.js";

beforeAll(loadGrammar);

/** The numbers of the calls `f(1)`, `f(2)`, … on which the rule is silenced. */
function silenced(text: string, rule = "nil-deref"): number[] {
  const file = parseFile("a.go", Buffer.from(text));
  const silences = suppressionsOf(file);
  return [...file.text.matchAll(/f\((\d)\)/g)]
    .filter(({ index }) => silences(rule, file.positionOf(index).line))
    .map((call) => Number(call[1]));
}

const inBody = (...lines: string[]) => `package m\n\nfunc g() {\n${lines.map((line) => `\t${line}\n`).join("")}}\n`;

test.each([
  ["//nolint", true],
  ["//nolint:all", true],
  ["//nolint:errcheck, NilBot // it is set", true],
  ["// nolint:nilbot", true],
  ["//nilbot:ignore nil-deref it is set", true],
  ["//nilbot:ignore typed-nil,nil-deref", true],
  ["//nolint:errcheck // not nilbot", false],
  ["//nolint:nilbotany", false],
  ["//nolinting", false],
  ["// see nolint:nilbot", false],
  ["//nilbot:ignore typed-nil and not nil-deref", false],
  ["//nilbot:ignore", false],
  ["/* nolint */", false],
])("%s after code silences its own line: %s", (comment, silences) => {
  expect(silenced(inBody("f(1)", `f(2) ${comment}`, "f(3)"))).toEqual(silences ? [2] : []);
});

test.each([
  ["the whole statement below it", inBody("//nolint", "if f(1) {", "\tf(2)", "}", "f(3)"), [1, 2]],
  ["the statement below its group of comments", inBody("//nolint", "// why", "f(1)", "f(2)"), [1]],
  ["nothing beyond an empty line", inBody("//nolint", "", "f(1)"), []],
  ["nothing in another column", inBody("\t//nolint", "f(1)"), []],
  ["no block that its line opens", inBody("if f(1) { //nolint", "\tf(2)", "}"), [1]],
  ["nothing from inside a string", inBody("_ = `", "//nolint", "f(1)`", 'f(2); _ = "//nolint"'), []],
  ["a function", "package m\n\n//nolint\nfunc g() {\n\tf(1)\n}\n\nfunc h() { f(2) }\n", [1]],
  ["the file, above its package clause", "//nolint\npackage m\n\nfunc g() { f(1) }\n\nfunc h() { f(2) }\n", [1, 2]],
])("a directive covers %s", (_, text, calls) => {
  expect(silenced(text)).toEqual(calls);
  expect(silenced(text.replaceAll("\n", "\r\n"))).toEqual(calls);
});
