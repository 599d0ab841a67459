import { expect, test } from "vitest";
import { analyzeFiles, GO_MOD } from "./archive.js";

test.each([
  ["a nil argument", "func g(m map[int]int) { m[1] = 1 }\nfunc f() { g(nil) }", "`g` does not accept `nil` here."],
  [
    "an embedded field",
    "type In struct{ n int }\ntype Out struct{ *In }\nfunc f() int { o := Out{}; return o.n }",
    "Line 4 creates the struct without `In`, so `o.In` is nil here.",
  ],
  [
    "a field of a literal argument",
    "type T struct{ N *int; M int }\nfunc g(t T) int { return *t.N }\nfunc f() int { return g(T{M: 1}) }",
    "Line 4 creates the struct without `N`, so that field is nil here.",
  ],
])("the title names what is nil: %s", async (_, source, title) => {
  const { findings } = await analyzeFiles({ "go.mod": GO_MOD, "a.go": `package m\n${source}\n` });
  expect(findings.map((finding) => finding.title)).toEqual([title]);
});

test("a shadowed error that is returned, but wrapped in a deferred function, is not called lost", async () => {
  const source = `package m

import ("fmt"; "os")

func Touch(path string) (err error) {
	if path != "" {
		f, err := os.Create(path)
		if err != nil { return err }
		defer func() { err = fmt.Errorf("%s: %w", path, f.Close()) }()
	}
	return nil
}
`;
  const { findings } = await analyzeFiles({ "go.mod": GO_MOD, "a.go": source });
  expect(findings.map(({ title }) => title)).toEqual([
    "This `:=` declares a second `err`, and the deferred function works on that one.",
  ]);
});
