/** Single functions far larger than people write, each beside one of a tenth its size. */
import { join } from "node:path";
import { atMost, check, medianOf } from "./measure.mjs";
import { mistake, requireMistake, writeFiles } from "./sources.mjs";

const repeat = (times, text) => Array.from({ length: times }, (_, n) => text(n)).join("");

const SHAPES = [
  {
    name: "lines of checked calls",
    size: 10_000,
    body: (lines) =>
      repeat(lines / 5, (n) => `p${n}, err := open(${n})\nif err != nil {\nreturn 0\n}\nsum += p${n}.n\n`),
  },
  {
    name: "lines of variables that may be nil to the end",
    size: 10_000,
    body: (lines) =>
      repeat(lines / 5, (n) => `var p${n} *T\nif flags[${n}] {\np${n} = t\n}\n`) +
      repeat(lines / 5, (n) => `if p${n} != nil { sum += p${n}.n }\n`),
  },
  {
    name: "lines of one switch in a loop",
    size: 10_000,
    body: (lines) =>
      `for t != nil {\nswitch t.n {\n${repeat(lines / 4, (n) => `case ${n}:\nsum += t.n\nt = t.next\ncontinue\n`)}}\n}\n`,
  },
  {
    name: "lines of loops and closures",
    size: 10_000,
    body: (lines) =>
      repeat(lines / 5, (n) => `for p := t; p != nil; p = p.next {\nfunc() {\nsum += p.n + ${n}\n}()\n}\n`),
  },
  {
    name: "lines of type assertions",
    size: 10_000,
    body: (lines) => repeat(lines / 4, (n) => `if p, ok := values[${n}].(*T); ok {\nsum += p.n\nreturn sum\n}\n`),
  },
  {
    name: "lines of mistakes",
    size: 10_000,
    body: (lines) => repeat(lines / 4, (n) => `if flags[${n}] {\nvar p *T\nsum += p.n\n}\n`),
  },
  {
    name: "nested conditions",
    size: 200,
    body: (depth) =>
      repeat(depth, (n) => `if p${n} := find(${n}); p${n} != nil {\nsum += p${n}.n\n`) + "}\n".repeat(depth),
  },
];

/** Start-up is part of both times, and the smaller run hides behind it: the seconds say more than the ratio. */
export async function hugeFunction(folder) {
  const [lines, targets] = [[], []];
  for (const [index, { name, size, body }] of SHAPES.entries()) {
    const time = (count) => {
      const cwd = writeFiles(join(folder, `${index}-${count}`), moduleWith(body(count)));
      return medianOf(3, () => requireMistake(check(cwd, ["."], { preset: "strict" }), "huge.go"));
    };
    const [small, large] = [await time(size / 10), await time(size)];
    const skip = large.skipped.map(({ reason }) => `; skipped: ${reason}`).join("");
    lines.push(`${size} ${name}: ${large.seconds.toFixed(2)} s; a tenth: ${small.seconds.toFixed(2)} s${skip}`);
    targets.push(atMost(`times as long for ten times the ${name}`, large.seconds / small.seconds, 12));
  }
  return { lines, targets };
}

function moduleWith(body) {
  const source = `package huge

type T struct {
	n    int
	next *T
}

var all map[int]*T

func open(n int) (*T, error) {
	if n < 0 {
		return nil, &planted0{}
	}
	return &T{n: n}, nil
}

func find(n int) *T { return all[n] }

func Huge(t *T, flags []bool, values []any) (sum int) {
${body}return sum
}
${mistake(0)}`;
  return { "go.mod": "module example.com/huge\n\ngo 1.23\n", "huge.go": source };
}
