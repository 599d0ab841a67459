import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { diskTree } from "../../go/packages/disk-tree.js";
import type { SourceTree } from "../../go/packages/source-tree.js";
import { commonFolder, isWithin, nearestHolding, relativePath } from "./folders.js";
import { CONFIG_FILES } from "./settings.js";
import type { Target } from "./targets.js";

/** The part of the disk that a check may read, and the ways to name a path of its tree. */
export interface Workspace {
  readonly tree: SourceTree;
  /** Absolute. It holds the configuration, and may lie below the tree's root. */
  readonly repository: string;
  readonly holds: (absolute: string) => boolean;
  readonly inTree: (absolute: string) => string;
  readonly absolute: (path: string) => string;
  readonly fromCurrentFolder: (path: string) => string;
  readonly fromRepository: (path: string) => string;
}

const MANIFESTS = ["go.mod", "go.work"];
const RELATIVE_PATH = /"(\.\.?(?:\/[^"]*)?)"|(?<=^|\s|=>)(\.\.?(?:\/\S*)?)(?=\s|$)/g;

export function openWorkspace(targets: readonly Target[], currentFolder: string): Workspace {
  const repository = repositoryOf(commonFolder(targets.map((target) => target.folder)));
  const root = commonFolder([repository, ...moduleFolders(targets)]);
  const absolute = (path: string): string => join(root, path);
  return {
    tree: diskTree(root),
    repository,
    absolute,
    holds: (path) => isWithin(root, path),
    inTree: (path) => relativePath(root, path),
    fromCurrentFolder: (path) => relativePath(currentFolder, absolute(path)),
    fromRepository: (path) => relativePath(repository, absolute(path)),
  };
}

/** Sources that came without git, as an archive does, have their workspace or module for a repository. */
function repositoryOf(folder: string): string {
  return (
    nearestHolding(folder, [".git", ...CONFIG_FILES]) ??
    nearestHolding(folder, ["go.work"]) ??
    nearestHolding(folder, ["go.mod"]) ??
    folder
  );
}

/** The folders of the files' go.mod and go.work, and those that `use` and `replace` lead to from there. */
function moduleFolders(targets: readonly Target[]): Set<string> {
  const packages = new Set(targets.flatMap((target) => target.files.map(dirname)));
  const modules = new Set([...packages].map((folder) => nearestHolding(folder, ["go.mod"]) ?? folder));
  const folders = new Set([...modules].flatMap((folder) => [folder, nearestHolding(folder, ["go.work"]) ?? folder]));
  // A set's loop also visits what is added during it.
  for (const folder of folders) for (const local of localModulesOf(folder)) folders.add(local);
  return folders;
}

function localModulesOf(folder: string): string[] {
  const tree = diskTree(folder);
  return MANIFESTS.flatMap((name) => {
    const text = new TextDecoder().decode(tree.read(name)).replace(/\/\/.*/g, "");
    const paths = [...text.replaceAll("\\", "/").matchAll(RELATIVE_PATH)].map((match) => match[1] ?? match[2] ?? "");
    return paths.map((path) => resolve(folder, path)).filter((local) => existsSync(join(local, "go.mod")));
  });
}
