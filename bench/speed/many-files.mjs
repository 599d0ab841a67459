/** Whole trees: against the bare parser, and against a tree of a tenth the size. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { Language, Parser } from "web-tree-sitter";
import { atMost, check, cost, medianOf } from "./measure.mjs";
import {
  countLines,
  goRoot,
  LIBRARY_FOLDERS,
  largeModule,
  libraryFiles,
  mistake,
  requireMistake,
  writeFiles,
} from "./sources.mjs";

export async function againstParser() {
  await Parser.init();
  const grammar = await Language.load(createRequire(import.meta.url).resolve("tree-sitter-go/tree-sitter-go.wasm"));
  const parser = new Parser().setLanguage(grammar);
  const files = libraryFiles();
  const parse = await medianOf(3, () => {
    const start = performance.now();
    for (const text of Object.values(files)) parser.parse(text).delete();
    return { seconds: (performance.now() - start) / 1000 };
  });
  const targets = LIBRARY_FOLDERS.map((folder) => `./${folder}/...`);
  const own = await medianOf(3, () => check(join(goRoot(), "src"), targets));
  return {
    lines: [`${countLines(files)} lines: nilbot ${cost(own)}; parsing alone ${parse.seconds.toFixed(2)} s`],
    targets: [atMost("times the parse", own.seconds / parse.seconds, 4)],
  };
}

export function growth(folder) {
  const [small, large] = [1, 10].map((parts) => {
    const files = largeModule(parts);
    const last = `part${parts - 1}/net/url/url.go`;
    files[last] += mistake(0);
    const result = requireMistake(check(writeFiles(join(folder, `${parts}`), files), ["./..."]), last);
    return { ...result, line: `${countLines(files)} lines: ${cost(result)}, ${result.findings.length} findings` };
  });
  return {
    lines: [small.line, large.line],
    targets: [
      atMost("MB", large.megabytes, 1500),
      atMost("times as long for ten times the code", large.seconds / small.seconds, 12),
    ],
  };
}
