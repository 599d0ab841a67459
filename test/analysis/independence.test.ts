/** What is found in a file must not depend on which other files are checked, or in what order. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze } from "../../src/analysis/analyze.js";
import { DEFAULT_SETTINGS } from "../../src/analysis/settings.js";
import { memoryTree } from "../../src/go/packages/memory-tree.js";
import { type Files, GO_MOD, readArchives } from "../rules/archive.js";

const SEED = 20_261;
const FUNCTIONS = 6;
const FILES = 3;

const SHARED = `package m

import "errors"

type T struct {
	n    int
	next *T
}

func isSet(t *T) bool { return t != nil }

func verify(t *T) error {
	if t == nil {
		return errors.New("none")
	}
	return nil
}

func must(ok bool) {
	if !ok {
		panic("no")
	}
}

func (t *T) drop() { t.next = nil }
`;

/** Statements of a `func(p *T, n int) *T`. Any function may call any other, so most modules have recursions. */
const STATEMENTS: ((callee: string) => string)[] = [
  () => "if n == 0 { return nil }",
  () => "if p == nil { return nil }",
  () => "if !isSet(p) { return &T{} }",
  () => "if verify(p) != nil { return &T{} }",
  () => "must(p != nil)",
  () => "println(p.n)",
  () => "p.drop()",
  () => "if p.next != nil { n++ }",
  () => "println(p.next.n)",
  (callee) => `p = ${callee}(p, n-1)`,
  (callee) => `${callee}(nil, n)`,
  (callee) => `println(${callee}(p, n).n)`,
  (callee) => `if n > 3 { return ${callee}(p, n/2) }`,
  (callee) => `if ${callee}(p, n) == nil { return &T{} }`,
  (callee) => `p.next = ${callee}(p, n)`,
];

const statement = fc
  .tuple(fc.constantFrom(...STATEMENTS), fc.nat(FUNCTIONS - 1))
  .map(([write, callee]) => write(`F${callee}`));

const generatedModule = fc
  .array(fc.array(statement, { minLength: 1, maxLength: 4 }), { minLength: FUNCTIONS, maxLength: FUNCTIONS })
  .map((bodies) => {
    const files: Files = { "go.mod": GO_MOD, "shared.go": SHARED };
    bodies.forEach((body, index) => {
      const path = `f${index % FILES}.go`;
      files[path] ??= "package m\n";
      files[path] += `\nfunc F${index}(p *T, n int) *T {\n\t${body.join("\n\t")}\n\treturn p\n}\n`;
    });
    return files;
  });

const sourcesOf = (files: Files) => Object.keys(files).filter((path) => path.endsWith(".go"));

async function findingsIn(files: Files, paths: string[]) {
  const settings = { ...DEFAULT_SETTINGS, preset: "strict" } as const;
  const { findings } = await analyze({ tree: memoryTree(files), files: paths, settings, omitsFixes: true });
  return findings;
}

/** Gives how many findings were compared. */
async function compareRuns([files, order]: [Files, string[]]) {
  const whole = await findingsIn(files, sourcesOf(files));
  expect(await findingsIn(files, order)).toEqual(whole);
  for (const path of order) {
    expect(await findingsIn(files, [path])).toEqual(whole.filter((finding) => finding.path === path));
  }
  return whole.length;
}

const fixture = fc.constantFrom(...readArchives().flatMap(({ files }) => (sourcesOf(files).length > 1 ? [files] : [])));

test.each([
  ["generated modules", generatedModule, 80],
  ["the fixtures", fixture, 25],
])("in %s, a file has the same findings alone, with its module and in any order", async (_, modules, numRuns) => {
  const ordered = modules.chain((files) => {
    const paths = sourcesOf(files);
    return fc.tuple(fc.constant(files), fc.shuffledSubarray(paths, { minLength: paths.length }));
  });
  let compared = 0;
  const property = fc.asyncProperty(ordered, async (run) => {
    compared += await compareRuns(run);
  });
  await fc.assert(property, { seed: SEED, numRuns });
  expect(compared).toBeGreaterThan(numRuns / 2);
});
