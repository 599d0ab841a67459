/** Findings depend on what a program means, not on how it is spelled. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { walk } from "../../src/go/syntax/walk.js";
import { underlying } from "../../src/go/types/predicates.js";
import { analyzeFiles, type Files, readArchives } from "../rules/archive.js";
import { open } from "./support.js";

interface Change {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}
type Source = ReturnType<typeof open>;
type Rewrite = (source: Source, isChosen: () => boolean) => Change[];

const insertion = (at: number, text: string): Change => ({ start: at, end: at, text });

function nodesOf({ infos }: Source) {
  return infos().flatMap((info) => {
    const nodes = [];
    for (const root of [info.declaration.node, info.body])
      if (root) walk(root, (node) => void nodes.push({ node, info }));
    return nodes;
  });
}

const changeLineEnds: Rewrite = ({ file }, isChosen) =>
  [...file.text.matchAll(/(?<!\r)\n/g)].filter(isChosen).map(({ index }) => insertion(index, "\r"));

const addComments: Rewrite = (source, isChosen) => {
  const { text } = source.file;
  const starts = [...new Set(nodesOf(source).map(({ node }) => node.start))].filter(isChosen);
  return starts.map((start) => {
    // A line of its own must not part a directive from the code below it.
    const [previous = "", indent] = text.slice(0, start).split("\n").slice(-2);
    const fitsLine = indent?.trim() === "" && !previous.includes("//");
    return insertion(start, fitsLine ? "// } else { é `\n" : ' /* ) " f(x) */ ');
  });
};

const renameLocals: Rewrite = (source, isChosen) => {
  const names = new Map();
  const changes = new Map<number, Change>();
  for (const { node, info } of nodesOf(source)) {
    const symbol = node.kind === "Ident" ? info.symbolOf(node) : undefined;
    if (symbol?.kind !== "var" || symbol.role === "global" || symbol.role === "field" || symbol.name === "_") continue;
    // The name of a function value is a hint on purpose: `fatalf` is taken not to return.
    if (underlying(symbol.type).kind === "func") continue;
    // Equal names stay equal, since what shadows what is part of the meaning.
    if (source.package.lookup(symbol.name)) continue;
    if (!names.has(symbol.name)) names.set(symbol.name, isChosen() ? `zq${names.size}` : symbol.name);
    // The name that a type switch declares has a symbol only where it is used.
    for (const { start, end } of [node, symbol.ident]) changes.set(start, { start, end, text: names.get(symbol.name) });
  }
  return [...changes.values()];
};

/** The changes are in order. */
function applied(text: string, changes: readonly Change[]) {
  const pieces = changes.map((change, index) => text.slice(changes[index - 1]?.end ?? 0, change.start) + change.text);
  return pieces.join("") + text.slice(changes.at(-1)?.end ?? 0);
}

/** Each finding is placed by the number of tokens before it, which none of the rewrites changes. */
async function findingsIn(files: Files) {
  const { findings, skipped } = await analyzeFiles(files, { preset: "strict" });
  const described = findings.map(({ path, line, column, rule, level }) => {
    const lines = files[path].split("\n").slice(0, line);
    const before = [...lines.slice(0, -1), lines[line - 1].slice(0, column - 1)].join("\n");
    const tokens =
      before.match(/\/\/.*|\/\*.*?\*\/|"(?:\\.|[^"\\\n])*"|`[^`]*`|'(?:\\.|[^'\\\n])*'|[\p{L}\w]+|\S/gu) ?? [];
    return `${path}, token ${tokens.filter((token) => !/^\/[/*]/.test(token)).length}: ${level} ${rule}`;
  });
  return [...described, ...skipped.map(({ path }) => `${path} skipped`)];
}

const ARCHIVES = readArchives();
const originals = new Map();

test.each([
  ["changing line ends", changeLineEnds],
  ["adding comments", addComments],
  ["renaming locals", renameLocals],
])("%s changes no finding", async (_, rewrite) => {
  const choices = fc.array(fc.boolean(), { minLength: 1, maxLength: 30 }).map((list) => [true, ...list]);
  let compared = 0;
  for (const [index, { name, files }] of ARCHIVES.entries()) {
    if (!originals.has(name)) originals.set(name, await findingsIn(files));
    const property = fc.asyncProperty(choices, async (pattern) => {
      let asked = 0;
      const rewritten = Object.entries(files).map(([path, text]) => {
        const changes = path.endsWith(".go") ? rewrite(open(files, path), () => pattern[asked++ % pattern.length]) : [];
        return [
          path,
          applied(
            text,
            changes.sort((a, b) => a.start - b.start),
          ),
        ];
      });
      expect(await findingsIn(Object.fromEntries(rewritten)), name).toEqual(originals.get(name));
    });
    // The example changes every place, and the further runs a seeded choice of them.
    await fc.assert(property, { seed: index, numRuns: Number(process.env.PROPERTY_RUNS ?? 2), examples: [[[true]]] });
    compared += originals.get(name).length;
  }
  expect(compared).toBeGreaterThan(0);
});
