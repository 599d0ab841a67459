import { dirname, join } from "node:path";
import { CONFIG_FILES } from "../../analysis/config-files.js";
import { diskTree } from "../../go/packages/disk-tree.js";
import type { Environment } from "../../go/packages/go-env.js";
import type { SourceTree } from "../../go/packages/source-tree.js";
import { commonFolder, isWithin, nearestHolding, relativePath } from "./folders.js";
import { findLocalModules, type LocalModules } from "./local-modules.js";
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
  /** Why imports stay unresolved, where downloading modules would not help. */
  readonly importAdvice: () => string | undefined;
}

export function openWorkspace(
  targets: readonly Target[],
  currentFolder: string,
  env: Environment = process.env,
): Workspace {
  const repository = repositoryOf(commonFolder(targets.map((target) => target.folder)));
  const packages = [...new Set(targets.flatMap((target) => target.files.map(dirname)))];
  const modules = findLocalModules(packages, env);
  const root = commonFolder([repository, ...modules.folders]);
  const absolute = (path: string): string => join(root, path);
  const inTree = (path: string): string => relativePath(root, path);
  const folders = new Map([...modules.byAbsolutePath].map(([written, folder]) => [written, inTree(folder)]));
  return {
    tree: diskTree(root, { workFile: modules.workFile && inTree(modules.workFile), folders }),
    repository,
    absolute,
    holds: (path) => isWithin(root, path),
    inTree,
    // A line that starts with `::` is a command to GitHub Actions.
    fromCurrentFolder: (path) => relativePath(currentFolder, absolute(path)).replace(/^\s*::/, "./$&"),
    fromRepository: (path) => relativePath(repository, absolute(path)),
    importAdvice: () => importAdvice(packages, modules, currentFolder),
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

function importAdvice(packages: readonly string[], { missing }: LocalModules, from: string): string | undefined {
  if (!packages.some((folder) => nearestHolding(folder, ["go.mod"])))
    return "there is no go.mod to give their versions, so add one or put them in vendor/";
  const [first] = missing;
  return (
    first &&
    `${relativePath(from, first.manifest)} names the folder ${first.path}, which has no go.mod; \`go mod download\` supplies the others`
  );
}
