import { expect, test } from "vitest";
import { quote } from "../../src/rules/code.js";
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

const PRELUDE = `package m
import ("errors"; "fmt"; "net/url"; "os")
var _, _, _, _ = errors.New, fmt.Print, url.Parse, os.Stat
func find(key string) (*url.URL, error) { if key == "" { return nil, nil }; return url.Parse(key) }
`;

async function findingIn(source: string) {
  // A file that imports it is taken for a helper of tests.
  const prelude = source.includes("testing.") ? PRELUDE.replace('"os"', '"os"; "testing"') : PRELUDE;
  const { findings } = await analyzeFiles({ "go.mod": GO_MOD, "a.go": `${prelude}${source}\n` }, { preset: "strict" });
  expect(findings).toHaveLength(1);
  return findings[0];
}

test.each([
  [
    "func f(u *url.URL) bool { return u != nil && u.Path == `a` || u.Host == `b` }",
    "`&&` binds tighter than `||`, so `u != nil` does not cover the right side of the `||`.",
  ],
  [
    "func f(t *testing.T, u *url.URL) string { if u == nil { t.Error(1) }; return u.Host }",
    "`t.Error` does not stop the test, so `u` can still be nil here.",
  ],
  [
    "func f(p string) error { err := os.Remove(p); if err != nil { return err }; if p == `a` { return fmt.Errorf(`a: %w`, err) }; return nil }",
    "the message shows `%!w(<nil>)` in place of a reason.",
  ],
  [
    "func f(p string) int64 {\ninfo, err := os.Stat(p)\nif err != nil { fmt.Print(err) }\nerr = os.Remove(p)\nif err != nil { fmt.Print(err) }\nreturn info.Size()\n}",
    "The `if` on line 7 logs the problem but does not return, so `info` is used even when `os.Stat` has failed.",
  ],
  [
    "type S interface{ Get() (*url.URL, error) }\nfunc f(s S) (string, error) { u, err := s.Get(); h := u.Host; if err != nil { return ``, err }; return h, nil }",
    "By convention, `u` is nil when `s.Get` fails",
  ],
  [
    "func f(p string) int64 {\ninfo, err := os.Stat(p)\nif err == nil { fmt.Print(p) }\nreturn info.Size()\n}",
    "The `if` on line 7 only acts on success, and nothing leaves on an error",
  ],
  [
    "func f(p string) int64 {\ninfo, err := os.Stat(p)\nif p != `a` { if err != nil { return 0 } }\nreturn info.Size()\n}",
    "The check on line 7 does not lie on every way to this line",
  ],
  [
    "func f(p string) int64 {\ninfo, err := os.Stat(p)\nif err != nil { goto end }\nfmt.Print(p)\nend:\nreturn info.Size()\n}",
    "The `goto` on line 7 does not lead past this line",
  ],
])("the message names what was overlooked: %s", async (source, sentence) => {
  const { title, detail } = await findingIn(source);
  expect(`${title} ${detail}`).toContain(sentence);
});

test("the evidence counts the callers that check, and says when the callee returns nil", async () => {
  const careful = (name) => `func ${name}(k string) bool { u, _ := find(k); return u != nil }\n`;
  const { detail, trace } = await findingIn(
    `${careful("a")}${careful("b")}func c(k string) any { u, _ := find(k); fmt.Print(u); return 1 }
func f(k string) string { u, err := find(k); if err != nil { return k }; return u.Host }`,
  );
  expect(detail).toContain("2 of the 3 other callers check this result for nil, for example at `a.go:5`.");
  expect(trace[0].message).toBe('`find` returns nil in its branch `if key == ""`');
});

test("a long expression keeps its end", () => {
  expect(quote(`config.${"Nested.".repeat(12)}Dependency`)).toMatch(/^`….*\.Dependency`$/);
  expect(quote(`store.Find(${"argument, ".repeat(8)}).Owner(")").Name`)).toBe("`store.Find(…).Owner(…).Name`");
});

test.each([
  [
    "a test of its kind in a return",
    "return !os.IsNotExist(err) && info.IsDir()",
    "The check on line 5 catches only some errors of `os.Stat`, and `info` is used after the others.",
  ],
  [
    "a case that logs it",
    "switch {\ncase os.IsNotExist(err):\nlog.Print(err)\ncase info.IsDir():\nreturn true\n}\nreturn false",
    "The case on line 6 catches only some errors of `os.Stat`, and `info` is used after the others.",
  ],
  [
    "a branch on something else",
    "if quiet {\nlog.Print(err)\nreturn false\n}\nreturn info.IsDir()",
    "`info` is used before the error of `os.Stat` has been checked.",
  ],
])("an error is not said to be passed on by %s", async (_, body, title) => {
  const source = `package m\nimport ("log"; "os")\nfunc F(path string, quiet bool) bool {\ninfo, err := os.Stat(path)\n${body}\n}\n`;
  const { findings } = await analyzeFiles({ "go.mod": GO_MOD, "a.go": source });
  expect(findings.map((finding) => finding.title)).toEqual([title]);
});

test("the tested error takes the place of the nil one in the whole branch", async () => {
  const source = `package m
import ("log"; "os")
func F(from, to string) error {
	err := os.Remove(to)
	if err != nil { return err }
	if moveErr := os.Rename(from, to); moveErr != nil {
		log.Print(err)
		return err
	}
	return nil
}
`;
  const { findings } = await analyzeFiles({ "go.mod": GO_MOD, "a.go": source });
  expect(findings[0].fix.edits.map(({ line, newText }) => [line, newText])).toEqual([
    [7, "moveErr"],
    [8, "moveErr"],
  ]);
});
