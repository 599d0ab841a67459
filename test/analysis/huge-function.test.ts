import { expect, test } from "vitest";
import { analyzeFiles, GO_MOD } from "../rules/archive.js";

const repeat = (times: number, line: (n: number) => string) =>
  Array.from({ length: times }, (_, n) => line(n)).join("\n");

/** `huge` has the body and a mistake at its end; `small` has a mistake and calls it. */
async function outcomeWith(body: string) {
  const source = `package m
type T struct{ n int }
func huge(t *T, flags []bool, values []any) (sum int) {
${body}
var last *T
return last.n
}
func small() int { var t *T; return t.n + huge(&T{}, nil, nil) }
`;
  const { findings, skipped } = await analyzeFiles({ "go.mod": GO_MOD, "a.go": source });
  return { found: findings.map(({ declaration }) => declaration), skipped };
}

const SKIPPED = [{ path: "a.go", reason: "huge has too many paths to follow them all" }];

test("a long function is followed to its end", async () => {
  const body = repeat(2500, (n) => `if flags[${n}] {\nsum += t.n\n}`);
  expect(await outcomeWith(body)).toEqual({ found: ["huge", "small"], skipped: [] });
});

test("one with thousands of live variables is skipped by name", async () => {
  const declare = repeat(2000, (n) => `var p${n} *T; if flags[${n}] { p${n} = t }`);
  const use = repeat(2000, (n) => `if p${n} != nil { sum += p${n}.n }`);
  expect(await outcomeWith(`${declare}\n${use}`)).toEqual({ found: ["small"], skipped: SKIPPED });
});

test("one that takes a rule too many steps is named too, and keeps what was found before", async () => {
  const body = repeat(2500, (n) => `if p, ok := values[${n}].(*T); ok { return p.n }`);
  expect(await outcomeWith(body)).toEqual({ found: ["huge", "small"], skipped: SKIPPED });
});

test("every function that is cut short is named, also after a syntax error", async () => {
  const body = repeat(2500, (n) => `if p, ok := values[${n}].(*T); ok { return p.n }`);
  const functions = ["one", "two"].map((name) => `func ${name}(values []any) int {\n${body}\nreturn 0\n}\n`);
  const source = `package m\ntype T struct{ n int }\nfunc broken() { if }\n${functions.join("")}`;
  const { skipped } = await analyzeFiles({ "go.mod": GO_MOD, "a.go": source });
  expect(skipped.map(({ reason }) => reason.split(" ")[0])).toEqual(["line", "one", "two"]);
});
