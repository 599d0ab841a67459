/** Whole trees: against the bare parser, and against a tree of a tenth the size. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { Language, Parser } from "web-tree-sitter";
import { atMost, check, coldAndWarm, cost, medianOf } from "./measure.mjs";
import {
  countLines,
  EDITED_FILE,
  editedLibrary,
  LIBRARY_FOLDERS,
  largeModule,
  libraryFiles,
  mistake,
  requireMistake,
  writeFiles,
} from "./sources.mjs";

export async function againstParser(folder) {
  const { cwd, edit } = editedLibrary(folder);
  await Parser.init();
  const grammar = await Language.load(createRequire(import.meta.url).resolve("tree-sitter-go/tree-sitter-go.wasm"));
  const parser = new Parser().setLanguage(grammar);
  const files = libraryFiles();
  const parse = await medianOf(3, () => {
    const start = performance.now();
    for (const text of Object.values(files)) parser.parse(text).delete();
    return { seconds: (performance.now() - start) / 1000 };
  });
  const targets = LIBRARY_FOLDERS.map((name) => `./${name}/...`);
  const { cold, warm } = await coldAndWarm(3, join(folder, "cache"), edit, (cache) =>
    requireMistake(check(cwd, targets, { cache }), EDITED_FILE),
  );
  return {
    lines: [
      `${countLines(files)} lines: cold ${cost(cold)}; warm ${cost(warm)}; parsing alone ${parse.seconds.toFixed(2)} s`,
    ],
    targets: [
      atMost("times the parse, cold", cold.seconds / parse.seconds, 8),
      atMost("times the parse, warm", warm.seconds / parse.seconds, 1),
    ],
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
