export interface TreeEntry {
  readonly name: string;
  readonly kind: "file" | "folder";
}

/** All that the analysis knows of the outside. Paths are relative to the root, which is "", and use `/`. */
export interface SourceTree {
  /** Empty where there is no such folder. */
  list(folder: string): readonly TreeEntry[];
  read(path: string): Uint8Array | undefined;
  /** A cheaper `read` of a listed file. The next read of any tree may overwrite the bytes. */
  peek?(path: string): Uint8Array | undefined;
  /** A text that no other content has had, such as its hash, where one is known without reading the file. */
  version?(path: string): string | undefined;
  /** Only a tree on the user's own disk has it. In any other, an absolute path leads nowhere. */
  readonly local?: LocalSetup | undefined;
}

/** What the go command would take from this machine. Plain data, with the tree's paths. */
export interface LocalSetup {
  /** The file that `GOWORK` names, or false for `off`. Without it, the nearest go.work applies. */
  readonly workFile?: string | false | undefined;
  /** By an absolute path as `use` or `replace` spells it. */
  readonly folders: ReadonlyMap<string, string>;
}

export function peek(tree: SourceTree, path: string): Uint8Array | undefined {
  return tree.peek ? tree.peek(path) : tree.read(path);
}

/** Supplies a third-party module, as a tree rooted at the module, or undefined where it is not at hand. */
export type ModuleSource = (modulePath: string, version: string) => SourceTree | undefined;
