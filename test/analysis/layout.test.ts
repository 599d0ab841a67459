/** An offset means nothing outside its file, so no finding may depend on where a declaration stands in another. */
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { analyze } from "../../src/analysis/analyze.js";
import { DEFAULT_SETTINGS } from "../../src/analysis/settings.js";
import { memoryTree } from "../../src/go/packages/memory-tree.js";
import { loadGrammar, parseFile } from "../../src/go/syntax/parser.js";
import { type Files, GO_MOD, readArchives } from "../rules/archive.js";

const SEED = 20_263;

const DECODES = `package m

import (
	"encoding/json"
	"os"
)

func Ratio(other *json.Decoder) float64 {
	other.UseNumber()
	println("a statement that is long enough for an offset in another file to fall into it")
	n, _ := load().(float64)
	return n
}

func load() (v any) {
	d := json.NewDecoder(os.Stdin)
	d.UseNumber()
	d.Decode(&v)
	return v
}
`;

beforeAll(loadGrammar);

/** Each declaration gets a file of its own, and is moved by spaces, which leave its line numbers alone. */
function scattered(files: Files, shiftOf: (index: number) => number): Files {
  const entries = Object.entries(files).flatMap(([path, text]) => {
    const outline = path.endsWith(".go") ? parseFile(path, Buffer.from(text)).outline : [];
    const declarations = outline.filter(({ keyword }) => keyword !== "import");
    if (declarations.length === 0) return [[path, text]];
    const head = text.slice(0, declarations[0].start);
    return declarations.map(({ start, end }, index) => [
      path.replace(/[^/]*$/, `d${100 + index}$&`),
      `${head}\n${" ".repeat(shiftOf(index))}\n${text.slice(start, end)}\n`,
    ]);
  });
  return Object.fromEntries(entries);
}

async function verdictsOn(files: Files) {
  const paths = Object.keys(files).filter((path) => path.endsWith(".go"));
  const settings = { ...DEFAULT_SETTINGS, preset: "strict" } as const;
  const { findings, heldBack } = await analyze({ tree: memoryTree(files), files: paths, settings, omitsFixes: true });
  return [...findings, ...heldBack].map(({ path, line, rule, confidence }) => `${path}:${line} ${rule} ${confidence}`);
}

test("a callee's decoder is not taken for one that is set up here", async () => {
  const files = { "go.mod": GO_MOD, "a.go": DECODES };
  const unmoved = await verdictsOn(scattered(files, () => 0));
  for (const shift of [40, 80, 2000]) {
    expect(await verdictsOn(scattered(files, (index) => index * shift))).toEqual(unmoved);
  }
});

test("the fixtures keep their verdicts wherever their declarations stand", async () => {
  const fixture = fc.noBias(fc.constantFrom(...readArchives()));
  const shifts = fc.array(fc.constantFrom(0, 60, 150, 5000), { minLength: 7, maxLength: 7 });
  let compared = 0;
  const property = fc.asyncProperty(fixture, shifts, async ({ files }, by) => {
    const unmoved = await verdictsOn(scattered(files, () => 0));
    expect(await verdictsOn(scattered(files, (index) => by[index % by.length]))).toEqual(unmoved);
    compared += unmoved.length;
  });
  await fc.assert(property, { seed: SEED, numRuns: Number(process.env.RUNS ?? 30) });
  expect(compared).toBeGreaterThan(30);
});
