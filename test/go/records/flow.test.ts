import { beforeAll, describe, expect, test } from "vitest";
import { MAX_STATES } from "../../../src/go/exec/merge.js";
import { memoryTree } from "../../../src/go/packages/memory-tree.js";
import { Flow } from "../../../src/go/records/flow.js";
import { loadGrammar } from "../../../src/go/syntax/parser.js";
import { Program } from "../../../src/go/types/program.js";

beforeAll(loadGrammar);

const PRELUDE = `package m
import ("errors"; "os")
type T struct { n int; next *T }
var errNone = errors.New("none")
`;

/** The flow and the summary of the function `f`. */
function follow(source: string) {
  const program = new Program({ tree: memoryTree({ "go.mod": "module m\n", "a.go": PRELUDE + source }) });
  const flow = new Flow(program);
  const declaration = program.declarationsOf(program.open("a.go")).find(({ node }) => node.name?.name === "f");
  const { func } = program.infoOf(declaration);
  return { flow, func, own: flow.of(declaration), summary: flow.summaryOf(func), record: flow.recordOf(declaration) };
}

function outcomesOf(source: string) {
  const word = ({ nil, scalar }) => String(scalar?.equals ?? (nil === undefined ? "?" : nil ? "nil" : "set"));
  return follow(source)
    .summary.outcomes.map(({ results, assumed }) => {
      const needs = [...assumed]
        .filter(([, { nil }]) => nil !== undefined)
        .map(([input, it]) => `${input}:${word(it)}`);
      return [results.map(word).join(), ...needs].join(" ");
    })
    .sort();
}

function usesOf(source: string) {
  const { flow, func } = follow(source);
  const uses = func.type.params.flatMap((_, position) => flow.usesOf(func, position));
  return uses.map(({ input, isSure }) => `${input}${isSure ? "" : "?"}`);
}

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

describe("summaries", () => {
  test("a result stays tied to its error", () => {
    const source = "func f(n int) (*T, error) { if n < 0 { return nil, errNone }; return &T{}, nil }";
    expect(outcomesOf(source)).toEqual(["nil,set", "set,nil"]);
  });

  test("each answer of a predicate says what it proves", () => {
    expect(outcomesOf("func f(t *T) bool { return t != nil }")).toEqual(["false 0:nil", "true 0:set"]);
  });

  test("a wrapper around an exit never returns", () => {
    expect(outcomesOf("func quit() { os.Exit(1) }\nfunc f() { quit() }")).toEqual([]);
  });

  test("a recursion ends, with its own call unknown", () => {
    expect(outcomesOf("func f(n int) *T { if n == 0 { return nil }; return f(n - 1) }")).toEqual(["?", "nil"]);
  });

  test.each([
    ["on every path", "func f(t *T) int { return t.next.n }", ["0", "0.next"]],
    ["on some paths", "func f(t *T, b bool) { if b { t.n++ } }", ["0?"]],
    ["in a callee", "func g(t *T) { t.n++ }\nfunc f(n int, t *T) { g(t) }", ["1"]],
    ["after a test", "func f(t *T) { if t != nil { t.n++ } }", []],
    [
      "after a validator that returns a sentinel",
      "func g(t *T) error { if t == nil { return errNone }; return nil }\nfunc f(t *T) { if g(t) == nil { t.n++ } }",
      [],
    ],
  ])("an input that is used %s", (_, source, expected) => {
    expect(usesOf(source)).toEqual(expected);
  });
});

describe("records", () => {
  const callee = "func g(n int) *T { if n < 0 { return nil }; return &T{n: n} }\n";
  const caller = "func f(t *T, n int) *T { t.next = nil; if n > 9 { return t }; return g(n) }\n";

  test("a record is plain data", () => {
    const { record } = follow(callee + caller);
    expect(record.outcomes.flatMap(({ results }) => results[0].evidence?.steps ?? [])).toContainEqual(
      expect.objectContaining({ within: ["m", "g"], kind: "returned" }),
    );
    expect(structuredClone(record)).toStrictEqual(record);
  });

  test("a record stays the same when the function and its callee move", () => {
    expect(follow(`\n\nfunc other() {}\n${caller}// A comment.\n${callee}`).record).toEqual(
      follow(callee + caller).record,
    );
  });

  test("a record changes with what its callee returns", () => {
    expect(follow(`func g(n int) *T { return &T{} }\n${caller}`).record).not.toEqual(follow(callee + caller).record);
  });

  test("a record names the fields that a function leaves nil", () => {
    const { outcomes } = follow(callee + caller).record;
    expect(outcomes.map(({ cleared }) => cleared.map(([input]) => input))).toEqual(outcomes.map(() => ["0.next"]));
  });
});

describe("budgets", () => {
  test("independent conditions do not multiply the paths", () => {
    const declare = times(40, (i) => `var t${i} *T; if n&${i} != 0 { t${i} = &T{} }`);
    const { own } = follow(`func f(n int) {\n${declare}\n${times(40, (i) => `println(t${i})`)}\n}`);
    expect(own.isCutShort).toBe(false);
    expect(own.main.returns.length).toBeLessThanOrEqual(MAX_STATES);
  });

  test("a nil comes through a chain of calls of any length", () => {
    const chain = (depth: number) =>
      `func f() *T { return g0() }\n${times(depth, (i) => `func g${i}() *T { return g${i + 1}() }`)}
func g${depth}() *T { return nil }`;
    expect(outcomesOf(chain(5))).toEqual(["nil"]);
    expect(outcomesOf(chain(150))).toEqual(["nil"]);
  });

  test("a loop whose values keep changing comes to rest", () => {
    const { own } = follow("func f(t *T) int { n := 0; for ; t != nil; t = t.next { n++ }; return n }");
    expect(own.isCutShort).toBe(false);
    expect(own.main.returns.length).toBeGreaterThan(0);
  });
});
