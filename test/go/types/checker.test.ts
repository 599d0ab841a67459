/** What the comparison with go/types cannot show: newer Go than the oracle, and code that is incomplete or wrong. */
import { describe, expect, test } from "vitest";
import { typeToString } from "../../../src/go/types/format.js";
import { identical } from "../../../src/go/types/predicates.js";
import { declare, expectTypes, GO_MOD, open } from "../support.js";

const inModule = (source: string) => ({ "go.mod": GO_MOD, "a.go": `package m\n${source}` });

test("new with a value, and generic methods", () => {
  expectTypes(
    inModule(`
type Box[T any] struct{ value T }
func (b Box[T]) Map[R any](f func(T) R) Box[R] { return Box[R]{f(b.value)} }
func (b Box[T]) Into[S ~[]T](s S) S { return s }
func f(b Box[int], n int8) {
  _ = new(1.5) // is *float64
  _ = new(n + 1) // is *int8
  _ = new(Box[int]{}) // is *Box[int]
  _ = b.Map(func(int) string { return "" }) // is Box[string]
  _ = b.Map[bool] // is func(func(int) bool) Box[bool]
  _ = b.Into([]int{}) // is []int
  _ = Box[int].Map[bool] // is func(Box[int], func(int) bool) Box[bool]
}`),
  );
});

describe("a missing package", () => {
  test("leaves the rest known", () => {
    expectTypes(
      inModule(`
import ("C"; "sync"; "x.org/go-gone/v2")
type Deep struct{ sync.Mutex }
type T struct { gone.Base; Deep; own *int }
func g(gone.Context, int) (*gone.Reply, error)
func first[E any](a, b E) E
func f(t T, n int64) {
  _ = t.own // is *int
  _ = t.Mutex // is sync.Mutex
  _ = t.Lock // is ?
  _ = t.Other // is ?
  _ = g(gone.New(), 1) // is (*gone.Reply, error)
  _ = &gone.Reply{} // is *gone.Reply
  _ = new(gone.Reply) // is *gone.Reply
  _ = (*gone.Reply)(nil) // is *gone.Reply
  _ = gone.Limit * 2 // is ?
  _ = gone.Limit * n // is int64
  _ = first(gone.Limit, 1) // is ?
  _ = first(gone.Limit, n) // is int64
  _ = C.malloc(1) // is ?
}`),
    );
  });

  test("gives conversions only where both sides are known", () => {
    const { infos, file } = open(
      inModule(`
import "x.org/gone"
func g(gone.Option, any)
func f(p *int, q *gone.T, r gone.T) { g(p, q); g(p, r); g(p, gone.V); gone.F(p) }`),
    );
    const converted = infos().flatMap((info) =>
      info.conversions.map(({ expr }) => file.text.slice(expr.start, expr.end)),
    );
    expect(converted).toEqual(["q"]);
  });
});

test("a broken declaration is unknown and does not uncover a predeclared name", () => {
  expectTypes(inModule(`func len(a, ,) bool\nvar _ = len("") // is ?\nvar _ = cap([]int{}) // is int`));
});

test("declarations that depend on themselves end", () => {
  const typeOf = declare(`
type A B; type B A
type Alias = []Alias
type Self struct{ *Self }
type I interface{ I; M() }
type Grow[T any] struct{ next *Grow[[]T] }
const c = c + 1
var v = v
var missing = Self{}.absent
var grown = Grow[int]{}.next.next
func f() [len(f())]int`);
  const types = ["Alias", "c", "v", "missing", "grown"].map((name) => typeToString(typeOf(name)));
  expect(types).toEqual(["[]?", "?", "?", "?", "*m.Grow[[][]int]"]);
  expect(typeOf("A")).toMatchObject({ underlying: { kind: "unknown" } });
  expect(typeOf("I")).toMatchObject({ underlying: { complete: false } });
  expect(typeOf("f").kind).toBe("func");
});

test("a chain of declarations too long for the stack is unknown", () => {
  const chain = Array.from({ length: 5000 }, (_, index) => `v${index} = (v${index + 1})`).join("\n");
  const typeOf = declare(`var (\n${chain}\nv5000 = 1\n)`);
  expect(typeToString(typeOf("v0"))).toBe("?");
  expect(typeToString(typeOf("v4990"))).toBe("int");
});

test("types that double with every line are given up on", () => {
  const doubling = (name: string) =>
    Array.from({ length: 70 }, (_, n) => `type ${name}${n + 1} = struct{ a, b ${name}${n} }\n`).join("");
  const typeOf = declare(`type A0 = int\ntype B0 = int\n${doubling("A")}${doubling("B")}`);
  expect(identical(typeOf("A5"), typeOf("B5"))).toBe(true);
  expect(identical(typeOf("A70"), typeOf("B70"))).toBeUndefined();
  expect(typeToString(typeOf("A70"))).toContain("…");
});

test("constants that vary by platform, or that doubles cannot hold, have no value", () => {
  const { package: owner } = open(
    inModule(`import ("runtime"; "unsafe")
const system, size, exact, plain = runtime.GOOS == "linux", unsafe.Sizeof(0), 0.1+0.2 == 0.3, 2.0 < 3`),
  );
  const values = ["system", "size", "exact", "plain"].map((name) => owner.lookup(name));
  expect(values.map((symbol) => symbol?.kind === "const" && symbol.value)).toEqual([
    undefined,
    undefined,
    undefined,
    true,
  ]);
});

test("a member below more than 32 embedded types is unknown, which bounds the time of a selector", () => {
  const chain = Array.from({ length: 33 }, (_, i) => `type T${i + 1} struct{ T${i} }`).join("\n");
  const uses = "var _ = T32{}.n // is int\nvar _ = T33{}.n // is ?";
  expectTypes({ "a.go": `package m\ntype T0 struct{ n int }\n${chain}\n${uses}\n` });
});
