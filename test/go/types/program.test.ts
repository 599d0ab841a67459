import { expect, test } from "vitest";
import { memoryTree, overlayTree } from "../../../src/go/packages/memory-tree.js";
import type { SourceTree } from "../../../src/go/packages/source-tree.js";
import { matchesIn } from "../../../src/go/packages/word-search.js";
import { ParseCache } from "../../../src/go/syntax/parse-cache.js";
import { declarationsMentioning, holdersOf } from "../../../src/go/types/mentions.js";
import { Program } from "../../../src/go/types/program.js";
import { GO_MOD, open } from "../support.js";

const FILES = {
  "go.mod": GO_MOD,
  "a.go": "package m\nvar Shared, own int\nfunc f(n int) { own := n; { n := own; _ = n } }\nfunc g() { owner() }\n",
  "a_test.go": "package m\nfunc t() { own++ }\n",
  "a_windows.go": "package m\nfunc w() { own++ }\n",
  "user/u.go": 'package user\nimport "example.com/m"\nvar own = 1\nfunc u() { m.Shared++ }\n',
  "other/go.mod": "module example.com/other\n",
  "other/o.go": "package other\nvar Shared int\n",
};

function mentions(name: string, { program, package: owner } = open(FILES)) {
  return [...declarationsMentioning(program, name, owner)].map(
    ({ file, node }) => `${file.path}:${file.positionOf(node.start).line}`,
  );
}

test("an unexported name is sought in its package, on every platform", () => {
  expect(mentions("own")).toEqual(["a.go:2", "a.go:3", "a_windows.go:2", "a_test.go:2"]);
});

test("an exported name is sought in its module, with the same result once that is indexed", () => {
  const opened = open(FILES);
  for (let search = 0; search < 50; search++) expect(mentions("Shared", opened)).toEqual(["a.go:2", "user/u.go:4"]);
});

test("a name means what is in scope at an offset", () => {
  const { infos, file } = open(FILES);
  const roleAt = (name: string, text: string) => {
    const symbol = infos()[1]?.lookupAt(name, file.text.indexOf(text));
    return symbol?.kind === "var" && symbol.role;
  };
  expect([roleAt("own", "n; {"), roleAt("own", "{ n :="), roleAt("n", "own; _"), roleAt("n", "_ = n")]).toEqual([
    "global",
    "local",
    "param",
    "local",
  ]);
});

test("releasing a file drops its bodies and keeps its symbols", () => {
  const { infos, file, program } = open(FILES);
  const [, before] = infos();
  expect(infos()[1]).toBe(before);
  program.release(file);
  const [, after] = infos();
  expect(after?.body).not.toBe(before?.body);
  expect(after?.body).toEqual(before?.body);
  expect(after?.func).toBe(before?.func);
});

test("a file whose hash is known is not read again, unless it is overlaid", () => {
  const parseCache = new ParseCache();
  const reads: string[] = [];
  const treeOf = (source: string) => {
    const { list, read } = memoryTree({ "go.mod": GO_MOD, "a.go": source });
    return { list, read: (path: string) => (reads.push(path) ? read(path) : undefined), version: () => source };
  };
  const nameIn = (tree: SourceTree) => new Program({ tree, parseCache }).open("a.go")?.package.name;
  expect(["package a", "package a", "package b"].map((source) => nameIn(treeOf(source)))).toEqual(["a", "a", "b"]);
  expect(reads.filter((path) => path === "a.go")).toHaveLength(2);
  expect(nameIn(overlayTree(treeOf("package a"), { "a.go": "package c" }))).toBe("c");
});

test("the text of a mention does not depend on layout", () => {
  const source = 'package m\nfunc f( ) {\r\n  s. // s.old\n    run /* now */ ("a  b")\n  return x\n}';
  const { file } = open({ "go.mod": GO_MOD, "a.go": source });
  expect(matchesIn(file, "run", /^func f\(\)\{s\.run\("a {2}b"\)\nreturn x\n\}$/)).toEqual([["f", false]]);
  expect(matchesIn(file, "run", /old|now/)).toEqual([]);
});

test("a repeated search reads only the files that hold the name, even where the cache holds no file", () => {
  const files = { "go.mod": GO_MOD, "a.go": "package m\nvar Größe int" };
  for (let n = 0; n < 100; n++) files[`p${n}/p.go`] = `package p\nvar Name${n} = ${n === 7 ? "m.Größe" : "m.Other"}`;
  const { list, read } = memoryTree(files);
  const parseCache = new ParseCache(0);
  const search = () => {
    const reads: string[] = [];
    const tree = { list, read: (path) => (reads.push(path) ? read(path) : undefined), version: (path) => files[path] };
    const program = new Program({ tree, parseCache });
    const found = [...declarationsMentioning(program, "Größe", program.open("a.go").package)].map(
      ({ file }) => file.path,
    );
    return { found, reads: reads.filter((path) => path.endsWith(".go")) };
  };
  expect(search().found).toEqual(["a.go", "p7/p.go"]);
  expect(search()).toEqual({ found: ["a.go", "p7/p.go"], reads: ["a.go", "p7/p.go"] });
});

test("a search tells the packages that depend on the owner, also through a cycle, from those that cannot", () => {
  const user = (name: string, ...imports: string[]) =>
    `package ${name}\n// import "example.com/m/owner"\n${imports.map((it) => `import "example.com/m/${it}"\n`).join("")}var _ = x.Size`;
  const program = new Program({
    tree: memoryTree({
      "go.mod": "module example.com/m",
      "owner/a.go": "package owner\nvar Size int",
      "a/a.go": user("a", "b"),
      "b/a.go": user("b", "a", "direct"),
      "direct/a.go": user("direct", "owner"),
      "direct/b.go": user("direct"),
      "tested/a.go": user("tested"),
      "tested/a_test.go": user("tested", "a"),
      "user/a.go": user("user", "tested"),
    }),
  });
  const owner = program.open("owner/a.go").package;
  const paths = (distance) =>
    [false, true]
      .flatMap((inTests) => holdersOf(program, "Size", owner, { inTests, distance }))
      .flatMap((mentionsOf) => mentionsOf().map((mention) => program.declarationAt(mention.address()).file.path));
  expect(["own", "imports", "dependent", "other"].map(paths)).toEqual([
    ["owner/a.go"],
    ["direct/a.go"],
    ["a/a.go", "b/a.go", "direct/b.go", "tested/a_test.go"],
    ["a/a.go", "b/a.go", "direct/b.go", "tested/a.go", "user/a.go", "tested/a_test.go"],
  ]);
});
