import { parseFile } from "../syntax/parser.js";
import { goFilesIn, packageFolders } from "./folders.js";
import { foldersUpFrom, pathBelow } from "./paths.js";
import type { SourceTree } from "./source-tree.js";
import { looksStandard } from "./standard-table.js";

const SAMPLED_FILES = 300;

/**
 * The import path of a tree without a go.mod, told from how its files import each other: the prefix below which every
 * import names one of its folders. Undefined where there is none, or no single best one.
 */
export function guessRootImportPath(tree: SourceTree): string | undefined {
  const folders = new Set(packageFolders(tree, ""));
  const votes = new Map<string, number>();
  for (const [importPath, importers] of sampleImports(tree, folders)) {
    for (const prefix of foldersUpFrom(importPath).filter(canBeRepository)) {
      const folder = pathBelow(prefix, importPath) ?? "";
      // Any import could be the root package, so that is no evidence.
      const weight = !folders.has(folder) || importers.has(folder) ? -Infinity : folder === "" ? 0 : 1;
      votes.set(prefix, (votes.get(prefix) ?? 0) + weight);
    }
  }
  const [best, second] = [...votes].filter(([, count]) => count > 0).sort((a, b) => b[1] - a[1]);
  return best && best[1] !== second?.[1] ? best[0] : undefined;
}

/** `github.com/pkg/errors` is not the folder `errors` of a repository `github.com/pkg`. */
function canBeRepository(prefix: string): boolean {
  const { length } = prefix.split("/");
  return length >= (/^(?:github\.com|gitlab\.com|bitbucket\.org|golang\.org)\//.test(prefix) ? 3 : 2);
}

/** For each import path, the folders whose packages import it, and so cannot be it. */
function sampleImports(tree: SourceTree, folders: ReadonlySet<string>): Map<string, Set<string>> {
  const imports = new Map<string, Set<string>>();
  const perFolder = Math.ceil(SAMPLED_FILES / folders.size);
  for (const folder of [...folders].slice(0, SAMPLED_FILES)) {
    for (const path of goFilesIn(tree, folder).slice(0, perFolder)) {
      const file = parseFile(path, tree.read(path) ?? new Uint8Array());
      for (const spec of file.imports.filter((candidate) => !looksStandard(candidate.path))) {
        const importers = imports.get(spec.path) ?? new Set();
        imports.set(spec.path, file.packageName?.endsWith("_test") ? importers : importers.add(folder));
      }
    }
  }
  return imports;
}
