import type { SourceTree, TreeEntry } from "./source-tree.js";

/** The files of a commit. `listing` has the hash of each by its path. */
export function listedTree(
  listing: ReadonlyMap<string, string>,
  readBlob: (hash: string) => Uint8Array | undefined,
): SourceTree {
  let folders: Map<string, TreeEntry[]> | undefined;
  return {
    list(folder) {
      folders ??= foldersOf(listing);
      return folders.get(folder) ?? [];
    },
    version: (path) => listing.get(path),
    read(path) {
      const hash = listing.get(path);
      return hash === undefined ? undefined : readBlob(hash);
    },
  };
}

function foldersOf(listing: ReadonlyMap<string, string>): Map<string, TreeEntry[]> {
  const folders = new Map<string, TreeEntry[]>([["", []]]);
  const add = (path: string, kind: TreeEntry["kind"]): void => {
    const slash = path.lastIndexOf("/");
    const parent = path.slice(0, Math.max(0, slash));
    if (!folders.has(parent)) {
      folders.set(parent, []);
      add(parent, "folder");
    }
    folders.get(parent)?.push({ name: path.slice(slash + 1), kind });
  };
  for (const path of listing.keys()) add(path, "file");
  return folders;
}
