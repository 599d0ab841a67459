import fc from "fast-check";
import picomatch from "picomatch";
import { expect, test } from "vitest";
import { compileGlob } from "../../src/analysis/glob.js";

test("agrees with picomatch", () => {
  const joined = (parts, separator) =>
    fc.array(parts, { minLength: 1, maxLength: 3 }).map((list) => list.join(separator));
  const pieces = ["a", "b", "1", "a*", "*b", "?", "[ab]", "[^a]", "[0-9]", "{a,b1}", "{a,{b,1}}", "(a|b)", "{1..3}"];
  const segment = joined(fc.constantFrom(...pieces), "").filter((text) => !/\*\*|[)}]\?|[*?]\(/.test(text));
  const globs = joined(fc.oneof(segment, fc.constantFrom("*", "**")), "/").filter((glob) => !glob.endsWith("**"));
  const paths = joined(joined(fc.constantFrom("a", "b", "1"), ""), "/");
  const property = fc.property(globs, fc.array(paths, { minLength: 10 }), (glob, list) => {
    const folders = (path) => path.split("/").map((_, i, names) => names.slice(0, i + 1).join("/"));
    const theirs = picomatch(glob, { dot: true, noextglob: true });
    expect(list.filter(compileGlob(glob))).toEqual(list.filter((path) => folders(path).some((it) => theirs(it))));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ["v{1..12}/**", "v10/a.go", "v13/a.go"],
  ["[!a]*.go", "b.go", "a.go"],
  ["[[:digit:]].go", "1.go", "a.go"],
  ["[id]/a.go", "[id]/a.go", "id/a.go"],
  ["a\\*.go", "a*.go", "ab.go"],
  ["{a.go", "{a.go", "a.go"],
  ["注?.go", "注😀.go", "注.go"],
])("%s matches %s but not %s", (glob, matched, other) => {
  expect([matched, other].map(compileGlob(glob))).toEqual([true, false]);
});

test.each([`${"*a".repeat(200)}*b`, `${"{a,a,}".repeat(80)}b`, `${"**/".repeat(100)}b`])(
  "a glob on which backtracking would never end is answered",
  (glob) => {
    expect(["a".repeat(500), "a/".repeat(250)].map(compileGlob(glob))).toEqual([false, false]);
  },
);
