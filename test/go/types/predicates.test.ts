import { expect, test } from "vitest";
import { qualifiedName } from "../../../src/go/types/format.js";
import { implementsInterface, lookupMember, missingMethod } from "../../../src/go/types/members.js";
import { assignable, canBeNil, comparable, identical } from "../../../src/go/types/predicates.js";
import { declare } from "../support.js";

const PRELUDE = `
import ("io"; "net/http"; "testing"; "x.org/gone")
type Value struct{}
func (Value) Close() error
type Pointer struct{}
func (*Pointer) Close() error
type Wrong struct{}
func (Wrong) Close()
type Vague struct{}
func (Vague) Close() gone.Error
type Broken struct{}
func (Broken) Close(a b c) error
type Defined *Pointer
type Ints []int
`;

function types(...written: string[]) {
  const typeOf = declare(PRELUDE + written.map((type, index) => `var v${index} ${type}\n`).join(""));
  return [typeOf("v0"), typeOf(`v${written.length - 1}`)] as const;
}

test.each([
  ["Value", true, undefined],
  ["*Value", true, undefined],
  ["*Pointer", true, undefined],
  ["struct{ *Pointer }", true, undefined],
  ["*struct{ Pointer }", true, undefined],
  ["struct{ gone.Base; Value }", true, undefined],
  ["Pointer", false, "pointerReceiver"],
  ["struct{ Pointer }", false, "pointerReceiver"],
  ["Wrong", false, "signature"],
  ["Defined", false, "absent"],
  ["*io.Closer", false, "absent"],
  ["struct{ Value; *Pointer }", false, "absent"],
  ["struct{ Close func() error }", false, "absent"],
  ["Vague", undefined, undefined],
  ["Broken", undefined, undefined],
  ["*gone.File", undefined, undefined],
  ["struct{ gone.Base }", undefined, undefined],
])("%s as an io.Closer: %s", (type, verdict, reason) => {
  expect(implementsInterface(...types(type, "io.Closer"))).toBe(verdict);
  expect(missingMethod(...types(type, "io.Closer"))?.reason).toBe(reason);
});

test("unexported methods of the standard library count", () => {
  expect(implementsInterface(...types("*testing.T", "testing.TB"))).toBe(true);
});

test.each([
  ["[]byte", "[]uint8", true, true],
  ["Ints", "[]int", false, true],
  ["chan int", "<-chan int", false, true],
  ["<-chan int", "chan int", false, false],
  ["func(a int)", "func(b int)", true, true],
  ["func(...int)", "func([]int)", false, false],
  ['struct{ a int "x" }', "struct{ a int }", false, false],
  ["interface{ io.Closer }", "interface{ Close() error }", true, true],
  ["Value", "Pointer", false, false],
  ["*gone.T", "*gone.T", true, true],
  ["*gone.T", "*gone.U", undefined, undefined],
  ["*gone.T", "[]int", false, false],
  ["gone.T", "any", undefined, true],
])("%s and %s: identical %s, assignable %s", (a, b, same, fits) => {
  expect([identical(...types(a, b)), assignable(...types(a, b))]).toEqual([same, fits]);
});

test.each([
  ["*Ints", true, true],
  ["Ints", false, true],
  ["[2]struct{ f func() }", false, false],
  ["error", true, true],
  ["struct{ a, b Value }", true, false],
  ["http.Request", false, false],
  ["struct{ t gone.T }", undefined, false],
  ["struct{ t gone.T; s Ints }", false, false],
  ["gone.T", undefined, false],
])("%s: comparable %s, can be nil %s", (type, isComparable, isNilable) => {
  expect([comparable(types(type)[0]), canBeNil(types(type)[0])]).toEqual([isComparable, isNilable]);
});

test.each([
  ["*http.Client", "Do", "net/http.Client.Do"],
  ["io.ReadCloser", "Close", "io.Closer.Close"],
  ["*testing.T", "Fatal", "testing.common.Fatal"],
  ["error", "Error", "error.Error"],
])("%s.%s is named %s", (type, name, expected) => {
  const member = lookupMember(types(type)[0], name);
  expect(member && qualifiedName(member.symbol)).toBe(expected);
});
