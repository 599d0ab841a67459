import { expect, test } from "vitest";
import { analyzeFiles, GO_MOD } from "./archive.js";

test.each([
  ["a nil argument", "func g(m map[int]int) { m[1] = 1 }\nfunc f() { g(nil) }", "`g` cannot take `nil` here."],
  [
    "an embedded field",
    "type In struct{ n int }\ntype Out struct{ *In }\nfunc f() int { o := Out{}; return o.n }",
    "`o.In` is nil here.",
  ],
  [
    "a field of a literal argument",
    "type T struct{ N *int; M int }\nfunc g(t T) int { return *t.N }\nfunc f() int { return g(T{M: 1}) }",
    "`N` is nil here.",
  ],
])("the title names what is nil: %s", async (_, source, title) => {
  const { findings } = await analyzeFiles({ "go.mod": GO_MOD, "a.go": `package m\n${source}\n` });
  expect(findings.map((finding) => finding.title)).toEqual([title]);
});
