/** No verdict depends on the words that an author chose for names, folders and comments. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyzeFiles, type Files, readArchives } from "../rules/archive.js";
import { namesIn, newNames, renamedPath, rewritten } from "./renaming.js";

/** Words that tempt an analyser to guess. */
const SUGGESTIVE_WORDS = `Name ID Key must mustGet mock mocks fake test tests testutil e2e protest log logf Printf Info
  fatal Fatalf Exit Panics assertPanics err Err ErrMissing ok validate check verify New newClient get find lookup has
  Reset Clear Close Start Init setup Decode DecodeAll Kind Field Zero Elem UseNumber optional defaults`.split(/\s+/);
const NEUTRAL_WORDS =
  `alder birch cedar damson elder fig gorse hazel ivy juniper larch maple nettle oak pine quince rowan
  spruce thyme willow yew`.split(/\s+/);

const SUGGESTIVE_SENTENCES = [
  "This must not fail.",
  "It cannot be nil.",
  "The error is always nil.",
  "This panics on purpose.",
  "Optional; may be nil.",
  "Deprecated: only a mock for tests, in protest.",
  "See recover() and errors.Unwrap(err) || Cause(err).",
];
const NEUTRAL_SENTENCE = "Leaves turn in autumn.";

function shuffled(items: string[]) {
  return fc.shuffledSubarray(items, { minLength: items.length });
}

async function verdictsIn(files: Files, pathOf = (path: string) => path) {
  const { findings, skipped } = await analyzeFiles(files, { preset: "strict" });
  return [
    ...findings.map(({ path, line, level, rule }) => `${pathOf(path)}:${line} ${level} ${rule}`),
    ...skipped.map(({ path }) => `${pathOf(path)} skipped`),
  ].sort();
}

test.each(readArchives().map(({ name, files }, seed) => ({ name, files, seed })))(
  "other words change no verdict in $name",
  async ({ files, seed }) => {
    const names = namesIn(files);
    const expected = await verdictsIn(files);
    const choices = [
      shuffled([...SUGGESTIVE_WORDS, ...NEUTRAL_WORDS]),
      shuffled([...SUGGESTIVE_SENTENCES, NEUTRAL_SENTENCE]),
    ] as const;
    const property = fc.asyncProperty(...choices, async (words, sentences) => {
      const renaming = newNames(names, words);
      const back = new Map([...renaming].map(([old, name]) => [name, old]));
      const verdicts = await verdictsIn(rewritten(files, renaming, sentences), (path) => renamedPath(path, back));
      expect(verdicts).toEqual(expected);
    });
    // The example takes away the hints that the fixture has, and the further runs bring in new ones.
    await fc.assert(property, {
      seed,
      numRuns: Number(process.env.PROPERTY_RUNS ?? 4),
      examples: [[NEUTRAL_WORDS, [NEUTRAL_SENTENCE]]],
      endOnFailure: true,
    });
  },
);

test("the rewriting keeps what Go and its libraries give a meaning", () => {
  const source = (type: string, variable: string, folder: string, comment: string) =>
    [
      `package ${folder}${comment}`,
      "",
      `import "io"${comment}`,
      "",
      "//go:generate stringer",
      `type ${type} struct{}${comment}`,
      "",
      `func (${type}) Close() error { return io.EOF }${comment}`,
      "",
      `var ${variable} io.Closer = ${type}{}${comment}`,
      "",
    ].join("\n");
  const files = { "go.mod": "module example.com/m\n", "shop/a.go": source("Till", "till", "shop", "") };
  const renaming = newNames(namesIn(files), ["mocks", "fake", "Key"]);
  expect(rewritten(files, renaming, ["Prose."])).toEqual({
    "go.mod": files["go.mod"],
    "mocks/a.go": source("Fake", "key", "mocks", " // Prose."),
  });
});
