import fc from "fast-check";
import { expect, test } from "vitest";
import { readOutline } from "../../../src/go/syntax/outline.js";

const RECEIVERS = ["", "(T) ", "(t *T) ", "(t *T[K]) ", "(t /* ) */ T) "];
const LISTS = ["()", "(a, b int)", "(m map[string][]*p.T)", "(v ...interface{})", "(f func(int) error)", "(\n)", "("];
const RESULTS = [
  "",
  "error ",
  "[]struct ",
  "interface ",
  "interface{} ",
  "mystruct ",
  "(n int, err error) ",
  "chan T ",
];
const BODIES = [
  "",
  "{}",
  "{\n\tg() // }\n}",
  '{ _ = "}" }',
  "{ x int } {}",
  "{}; var v int",
  "{} // end",
  "{\r\n}\r",
  "{",
];

const func = fc
  .tuple(...[RECEIVERS, LISTS, RESULTS, BODIES].map((choices) => fc.constantFrom(...choices)))
  .map(([receiver, list, result, body]) => `func ${receiver}f${list} ${result}${body}`);

test("a function is outlined the same whether or not it starts as gofmt writes it", () => {
  fc.assert(
    fc.property(fc.array(func, { minLength: 1, maxLength: 3 }), (funcs) => {
      const text = `${funcs.join("\n// func g() {\n")}\n`;
      expect(readOutline(text, 0)).toEqual(readOutline(text.replaceAll("func ", "func\t"), 0));
    }),
    { seed: 4, numRuns: 1500 },
  );
});

test("a declaration is found after any number of comment lines", () => {
  const text = `${"// func no() {}\n".repeat(1000)}func (t *T) yes() {}\n`;
  expect(readOutline(text, 0)).toMatchObject([{ receiver: "T", names: ["yes"], start: text.indexOf("func (") }]);
});
