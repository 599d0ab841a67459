import { describe, expect, test } from "vitest";
import { MAX_FILE_BYTES, MAX_TOKENS } from "../../../src/go/syntax/limits.js";
import { ParseCache } from "../../../src/go/syntax/parse-cache.js";
import type { SourceFile } from "../../../src/go/syntax/source-file.js";
import { walk } from "../../../src/go/syntax/walk.js";
import { parse } from "../support.js";

function texts(file: SourceFile, kind: string) {
  const found: string[] = [];
  for (const decl of file.decls) {
    for (const root of [decl, decl.kind === "FuncDecl" ? file.bodyOf(decl) : undefined]) {
      if (root) walk(root, (node) => void (node.kind === kind && found.push(file.text.slice(node.start, node.end))));
    }
  }
  return found;
}

const problemLines = (file: SourceFile) => file.problems().map(({ start }) => file.positionOf(start).line);

describe("valid Go that the grammar rejects", () => {
  test.each([
    ["func f() { _, _ = new(g(1)), new([]int) }", "CallExpr", ["new(g(1))", "g(1)", "new([]int)"]],
    ["func f(make func(int, int)) { make(1, 2) }", "CallExpr", ["make(1, 2)"]],
    ["func (l List) Map[T any](t T) {}", "Field", ["l List", "T any", "t T"]],
    ["func f() { var (a = 1); _ = a }", "ValueSpec", ["a = 1"]],
    ["func f() { _ = interface{ M() }.M; g() }", "SelectorExpr", ["interface{ M() }.M"]],
    ["func f() { g();; for ;; {}; if ; x {} }", "ForStmt", ["for ;; {}"]],
    ["func f() {\n_:\n_:\n}", "Ident", ["f", "_", "_"]],
    ["type T struct{}", "TypeSpec", ["T struct{}"]],
  ])("%s", (source, kind, expected) => {
    const file = parse(`package p\n${source}`);
    expect(file.problems()).toEqual([]);
    expect(texts(file, kind)).toEqual(expected);
  });
});

describe("files as people have them", () => {
  test("a byte-order mark, CRLF and wide characters leave positions exact", () => {
    const file = parse('\uFEFFpackage p\r\n\r\nvar größe, s = "😀", 名前\r\n');
    expect(texts(file, "Ident")).toEqual(["größe", "s", "名前"]);
    expect(file.positionOf(file.text.indexOf("名前"))).toEqual({ line: 3, column: 22 });
    expect(file.positionOf(0)).toEqual({ line: 1, column: 1 });
  });

  test("bytes that are not UTF-8 in a comment cost nothing", () => {
    const file = parse(Buffer.from("package p\nfunc f() { /* caf\xe9 */ g() }\n", "latin1"));
    expect(file.problems()).toEqual([]);
    expect(texts(file, "CallExpr")).toEqual(["g()"]);
  });

  test("an empty file is a problem", () => {
    expect(parse("").problems()).toMatchObject([{ message: "no package clause" }]);
  });
});

describe("a syntax error costs only its own declaration", () => {
  test.each(["func b() { x := := 1 }", "func b() { if x {", "func b( {}", "}", 'var s = "open', "x := 1"])(
    "%s",
    (broken) => {
      const file = parse(`package p\nfunc a() { one() }\n${broken}\nfunc c() { two() }\n`);
      expect(texts(file, "CallExpr")).toEqual(["one()", "two()"]);
      expect(problemLines(file)).toEqual([3]);
    },
  );

  test("and is listed once, however often the body is parsed", () => {
    const file = parse("package p\nfunc b() { := }\n");
    texts(file, "Ident");
    file.releaseBodies();
    expect(problemLines(file)).toEqual([2]);
  });
});

describe("limits", () => {
  test("a file that is too large is not read", () => {
    expect(parse(new Uint8Array(MAX_FILE_BYTES + 1)).problems()).toMatchObject([{ message: "larger than 16 MiB" }]);
  });

  test.each([
    ["brackets", `var x = ${"(".repeat(20_000)}1${")".repeat(20_000)}`],
    ["blocks", `func f() ${"{".repeat(20_000)}${"}".repeat(20_000)}`],
    ["selectors", `var x = a${".b".repeat(20_000)}`],
  ])("nested %s are refused with the reason", (_, source) => {
    expect(parse(`package p\n${source}\n`).problems()).toMatchObject([{ message: "nested more than 600 levels deep" }]);
  });

  test("a declaration too large for the parser's memory costs only itself", () => {
    const file = parse(`package p\nvar data = []byte{${"1,".repeat(MAX_TOKENS / 2)}}\nvar other int\n`);
    expect(file.problems()).toMatchObject([{ message: "a declaration of more than a million tokens" }]);
    expect(texts(file, "ValueSpec")).toEqual(["other int"]);
  });

  test("a sum of many strings is no nesting", () => {
    const file = parse(`package p\nconst s = ${Array(20_000).fill('"a"').join(" +\n")}\n`);
    expect(file.problems()).toEqual([]);
    expect(texts(file, "BasicLit")).toHaveLength(20_000);
  });
});

test("the parse cache shares equal files, and forgets the oldest when full", () => {
  // Room for two files, each of which counts a kilobyte beyond its text.
  const cache = new ParseCache(2100);
  const first = cache.parse("a.go", Buffer.from("package a"));
  expect(cache.parse("a.go", Buffer.from("package a"))).toBe(first);
  expect(cache.parse("a.go", Buffer.from("package b")).packageName).toBe("b");
  cache.parse("b.go", Buffer.from("package b"));
  expect(cache.parse("a.go", Buffer.from("package a"))).not.toBe(first);
});
