import { expect, test } from "vitest";
import { sharesOf } from "../../src/cli/check/shares.js";
import { nilbot } from "./command.js";
import { scratch } from "./scratch.js";

const MB = 2 ** 20;

test("little source is one share", () => {
  expect(sharesOf(["a/a.go", "b/b.go"], () => 1000)).toEqual([["a/a.go", "b/b.go"]]);
  expect(sharesOf([], () => 0)).toEqual([[]]);
});

test("a folder stays in one share, also where its files lie on both sides of a subfolder", () => {
  expect(sharesOf(["a/a.go", "a/m/a.go", "a/z.go", "b/b.go"], () => MB)).toEqual([
    ["a/a.go", "a/z.go"],
    ["a/m/a.go", "b/b.go"],
  ]);
});

test("much source makes more shares, and each file is in one", () => {
  const files = Array.from({ length: 32 }, (_, n) => `p${n}/a.go`);
  const shares = sharesOf(files, () => MB);
  expect(shares.map((share) => share.length)).toEqual(Array(8).fill(4));
  expect(shares.flat()).toEqual(files);
});

test("a check of several shares reports on all, in order, and follows calls between them", async () => {
  const padding = `// ${"x".repeat(4 * MB)}\n`;
  const user = (name: string) =>
    `package ${name}\nimport "example.com/m/z"\nfunc Save() error { return z.Check(1) }\n${padding}`;
  const cwd = scratch({
    "go.mod": "module example.com/m\n",
    "a/a.go": user("a"),
    "b/a.go": user("b"),
    "c/a.go": user("c"),
    "c/broken.go": "package c\nfunc f() { ( }\n",
    "d/a.go": user("d"),
    "z/a.go": `package z
type E struct{}
func (*E) Error() string { return "" }
func Check(n int) *E { if n < 0 { return &E{} }; return nil }
`,
  });
  const { findings, skipped } = JSON.parse((await nilbot(cwd, ["check", "--format", "json"])).stdout);
  expect(findings.map(({ path, rule }) => `${path} ${rule}`)).toEqual([..."abcd"].map((p) => `${p}/a.go typed-nil`));
  expect(skipped.map(({ path }) => path)).toEqual(["c/broken.go"]);
});
