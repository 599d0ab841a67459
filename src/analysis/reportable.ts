import { compileGlob } from "./glob.js";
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
  const tests = globs.map((glob) => compileGlob(patternOf(glob)));
  return (path) => tests.some((matches) => matches(path));
}

/** As in .gitignore, a bare name matches at any depth and a folder stands for all in it. Go's `/...` works too. */
function patternOf(glob: string): string {
  const anchored = glob.replace(/\/+$/, "").includes("/");
  const bare = glob.replace(/(?:^|\/)\.\.\.$|\/+$/, "").replace(/^\.?(?:\/+|$)/, "") || "**";
  return anchored ? bare : `**/${bare}`;
}
