import { createRequire } from "node:module";
import type picomatch from "picomatch";
import type { Settings } from "./settings.js";

type PathTest = (path: string) => boolean;

const NOT_OWN_CODE = /(?:^|\/)(?:vendor|testdata)\//;
const compiledGlobs = new WeakMap<readonly string[], PathTest>();

/** False for files that are only read for their types: those under `vendor/` or `testdata/`, and excluded ones. */
export function isReportablePath(path: string, settings: Settings): boolean {
  const prefix = settings.repositoryFolder ? `${settings.repositoryFolder}/` : "";
  const inRepository = path.startsWith(prefix) ? path.slice(prefix.length) : path;
  return !NOT_OWN_CODE.test(inRepository) && !isExcluded(inRepository, settings.exclude);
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
