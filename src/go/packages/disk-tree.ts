import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { SourceTree, TreeEntry } from "./source-tree.js";

/** The files under a folder. Like the go command, it follows links to files but does not list links to folders. */
export function diskTree(rootFolder: string): SourceTree {
  return {
    list(folder) {
      const absolute = join(rootFolder, folder);
      const entries = unlessUnreadable(() => readdirSync(absolute, { withFileTypes: true })) ?? [];
      return entries.flatMap((entry) => treeEntry(absolute, entry) ?? []);
    },
    read(path) {
      const absolute = join(rootFolder, path);
      // Reading a pipe or a device would never end.
      return isRegularFile(absolute) ? unlessUnreadable(() => readFileSync(absolute)) : undefined;
    },
  };
}

function treeEntry(folder: string, entry: Dirent): TreeEntry | undefined {
  const { name } = entry;
  if (entry.isDirectory()) return { name, kind: "folder" };
  const isFile = entry.isSymbolicLink() ? isRegularFile(join(folder, name)) : entry.isFile();
  return isFile ? { name, kind: "file" } : undefined;
}

function isRegularFile(path: string): boolean {
  return unlessUnreadable(() => statSync(path, { throwIfNoEntry: false }))?.isFile() ?? false;
}

function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
