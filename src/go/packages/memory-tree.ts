import type { SourceTree, TreeEntry } from "./source-tree.js";

export type MemoryFiles = Readonly<Record<string, string | Uint8Array>>;

/** A tree of the given files, keyed by path. Folders are implied. */
export function memoryTree(files: MemoryFiles): SourceTree {
  const contents = new Map<string, Uint8Array>();
  const folders = new Map<string, Map<string, TreeEntry>>();
  for (const [path, content] of Object.entries(files)) {
    contents.set(path, typeof content === "string" ? Buffer.from(content) : content);
    const names = path.split("/");
    names.forEach((name, depth) => {
      const folder = names.slice(0, depth).join("/");
      const entries = folders.get(folder) ?? new Map<string, TreeEntry>();
      entries.set(name, { name, kind: depth === names.length - 1 ? "file" : "folder" });
      folders.set(folder, entries);
    });
  }
  return {
    list: (folder) => [...(folders.get(folder)?.values() ?? [])],
    read: (path) => contents.get(path),
  };
}

/** `base` with the given files added or replaced. */
export function overlayTree(base: SourceTree, files: MemoryFiles): SourceTree {
  const top = memoryTree(files);
  return {
    list(folder) {
      const entries = [...base.list(folder), ...top.list(folder)];
      return [...new Map(entries.map((entry) => [entry.name, entry])).values()];
    },
    read: (path) => top.read(path) ?? base.read(path),
    version: (path) => (top.read(path) ? undefined : base.version?.(path)),
    local: base.local,
  };
}
