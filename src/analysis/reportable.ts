import { createRequire } from "node:module";
import type picomatch from "picomatch";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { Settings } from "./settings.js";

type PathTest = (path: string) => boolean;

const NOT_OWN_CODE = /(?:^|\/)(?:vendor|testdata)\//;
const GENERATED_MARK = /^\/\/ Code generated .* DO NOT EDIT\.$/m;
const compiledGlobs = new WeakMap<readonly string[], PathTest>();

/** False for files that are only read for their types: those under `vendor/` or `testdata/`, and excluded ones. */
export function isReportablePath(path: string, settings: Settings): boolean {
  const prefix = settings.repositoryFolder ? `${settings.repositoryFolder}/` : "";
  const inRepository = path.startsWith(prefix) ? path.slice(prefix.length) : path;
  return !NOT_OWN_CODE.test(inRepository) && !isExcluded(inRepository, settings.exclude);
}

/** Go's convention (https://go.dev/s/generatedcode): the mark is a whole line above the package clause. */
export function isGenerated(file: Pick<SourceFile, "text">): boolean {
  return GENERATED_MARK.test(file.text.slice(0, packageClauseOffset(file.text)));
}

/** Where the first token starts, after the comments that open a file. */
export function packageClauseOffset(text: string): number {
  const blankOrComment = /\s+|\/\/[^\n]*|\/\*[\s\S]*?\*\//y;
  let offset = 0;
  while (blankOrComment.test(text)) offset = blankOrComment.lastIndex;
  return offset;
}

function isExcluded(path: string, globs: readonly string[]): boolean {
  if (globs.length === 0) return false;
  const matches = compiledGlobs.get(globs) ?? compileGlobs(globs);
  compiledGlobs.set(globs, matches);
  return matches(path);
}

function compileGlobs(globs: readonly string[]): PathTest {
  // Loaded here, so that a run without globs does not pay for it at start-up.
  const compile: typeof picomatch = createRequire(import.meta.url)("picomatch");
  const matches = compile(globs.flatMap(patternsOf), { dot: true, nonegate: true, noextglob: true, windows: false });
  return (path) => matches(path);
}

/** As in .gitignore, a bare name matches at any depth and a folder stands for all in it. Go's `/...` works too. */
function patternsOf(glob: string): string[] {
  const anchored = glob.replace(/\/+$/, "").includes("/");
  const bare = glob.replace(/(?:^|\/)\.\.\.$|\/+$/, "").replace(/^\.?(?:\/+|$)/, "") || "**";
  const pattern = anchored ? bare : `**/${bare}`;
  return [pattern, `${pattern}/**`];
}
