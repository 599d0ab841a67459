import { childPath } from "./paths.js";
import { peek, type SourceTree, type TreeEntry } from "./source-tree.js";

/** The go command passes over names that start with `.` or `_`. */
function isVisible(name: string): boolean {
  return !name.startsWith(".") && !name.startsWith("_");
}

export function isTestFile(path: string): boolean {
  return path.endsWith("_test.go");
}

/** By listing. A tree that remembers its listings is spared the sorting too. */
const goFiles = new WeakMap<readonly TreeEntry[], readonly string[]>();

/** Sorted, so that nothing depends on the order of a listing. */
export function goFilesIn(tree: SourceTree, folder: string): readonly string[] {
  const entries = tree.list(folder);
  const paths =
    goFiles.get(entries) ??
    entries
      .filter(({ name, kind }) => kind === "file" && name.endsWith(".go") && isVisible(name))
      .map(({ name }) => childPath(folder, name))
      .sort();
  goFiles.set(entries, paths);
  return paths;
}

/** The folders that `./...` would match in the module at `root`. */
export function packageFolders(tree: SourceTree, root: string): string[] {
  const found: string[] = [];
  const pending = [root];
  for (const folder of pending) {
    const entries = tree.list(folder);
    if (folder !== root && entries.some(({ name }) => name === "go.mod")) continue;
    if (entries.some(({ name }) => name.endsWith(".go"))) found.push(folder);
    for (const { name, kind } of entries) {
      const isSearched = isVisible(name) && !["vendor", "testdata", "node_modules"].includes(name);
      if (kind === "folder" && isSearched) pending.push(childPath(folder, name));
    }
  }
  return found.sort();
}

/** The same tree, listing each folder only once. It keeps the first version of each file, which is no later than its text. */
export function rememberListings(tree: SourceTree): SourceTree {
  const listings = new Map<string, readonly TreeEntry[]>();
  const versions = new Map<string, string | undefined>();
  return {
    list(folder) {
      const entries = listings.get(folder) ?? tree.list(folder);
      listings.set(folder, entries);
      return entries;
    },
    read: (path) => tree.read(path),
    peek: (path) => peek(tree, path),
    version(path) {
      if (!versions.has(path)) versions.set(path, tree.version?.(path));
      return versions.get(path);
    },
    local: tree.local,
  };
}
