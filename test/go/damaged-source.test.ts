import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { walk } from "../../src/go/syntax/walk.js";
import { typeToString } from "../../src/go/types/format.js";
import { assignable, comparable } from "../../src/go/types/predicates.js";
import { GO_MOD, open } from "./support.js";

const RUNS = { seed: 20_260, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) };
const SOURCES = ["expressions.go", "generics.go"].map((name) => readFileSync(`fixtures/language/${name}`, "utf8"));
const TOKENS = /\w+|\s+|./gsu;

/** Asks for everything, and checks that no declaration is lost without a problem being named. */
function examine(source: string | Uint8Array) {
  const { infos, file } = open({ "go.mod": GO_MOD, "a.go": source });
  let outOfBounds = 0;
  for (const info of infos()) {
    for (const root of [info.declaration.node, info.body]) {
      if (!root) continue;
      walk(root, (node) => {
        if (node.start < 0 || node.end < node.start || node.end > file.text.length) outOfBounds++;
        typeToString(info.typeOf(node));
        comparable(info.typeOf(node));
      });
    }
    for (const { from, to } of info.conversions) assignable(from, to);
  }
  expect(outOfBounds).toBe(0);
  const unread = file.outline.filter((entry) => {
    const decl = file.declOf(entry);
    return entry.keyword !== "import" && (!decl || (decl.kind === "FuncDecl" && decl.bodySpan && !file.bodyOf(decl)));
  });
  expect(file.problems().length).toBeGreaterThanOrEqual(unread.length);
}

const source = fc.constantFrom(...SOURCES);
const position = fc.noBias(fc.nat(100_000));
const pairs = (maxLength: number) => fc.array(fc.tuple(position, position), { minLength: 1, maxLength });

test("truncated source never throws", () => {
  fc.assert(
    fc.property(source, position, (text, at) => examine(text.slice(0, at % text.length))),
    RUNS,
  );
});

test("source with changed bytes never throws", () => {
  fc.assert(
    fc.property(source, pairs(10), (text, changes) => {
      const bytes = Buffer.from(text);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      examine(bytes);
    }),
    RUNS,
  );
});

test.each([
  ["tokens", /\S/, 10],
  // These still parse, and so reach the checker with cycles and with types in the place of values.
  [
    "names",
    /^(?!func|type|var|const|struct|interface|return|package|import|range|for|case|map|chan|if|switch|select|default)\w/,
    200,
  ],
])("source with exchanged %s never throws", (_, pattern, most) => {
  fc.assert(
    fc.property(source, pairs(most), (text, changes) => {
      const tokens = text.match(TOKENS) ?? [];
      const places = [...tokens.keys()].filter((index) => pattern.test(tokens[index]));
      for (const [to, from] of changes) tokens[places[to % places.length]] = tokens[places[from % places.length]];
      examine(tokens.join(""));
    }),
    RUNS,
  );
});
