/** Finds the folder that an import path names. */
import { goFilesIn, packageFolders, rememberListings } from "./folders.js";
import { guessRootImportPath } from "./guess-root.js";
import { type ModFile, parseModFile } from "./mod-file.js";
import { baseName, childPath, foldersUpFrom, parentFolder, pathBelow, resolvePath } from "./paths.js";
import type { ModuleSource, SourceTree } from "./source-tree.js";
import { looksStandard, STANDARD_TABLE } from "./standard-table.js";

export interface PackageLocation {
  readonly origin: "tree" | "dependency" | "table";
  readonly tree: SourceTree;
  readonly folder: string;
  /** Empty for the tree under review; otherwise put before paths, like `example.com/m@v1.0.0`. */
  readonly treeName: string;
  readonly importPath: string;
  readonly module: ModFile | undefined;
}

/** A go.mod or go.work of the tree. */
interface Manifest {
  readonly folder: string;
  readonly file: ModFile;
}

/** The workspaces of a tree. A module outside any go.work is a workspace of its own. */
export class Workspaces {
  private readonly manifests = new Map<string, Manifest | undefined>();
  private readonly byRoot = new Map<Manifest | undefined, Workspace>();
  private readonly supplied = new Map<string, Pick<PackageLocation, "tree" | "module"> | undefined>();

  constructor(
    readonly tree: SourceTree,
    private readonly modules: ModuleSource | undefined,
  ) {}

  containing(folder: string): Workspace {
    const module = this.nearest(folder, "go.mod");
    const work = module && this.workFileFor(module);
    const used = work?.file.uses.flatMap((use) => this.moduleAt(this.folderAt(work.folder, use)) ?? []) ?? [];
    const root = module && used.includes(module) ? work : module;
    let workspace = this.byRoot.get(root);
    if (!workspace) {
      workspace = new Workspace(this, root, root !== module ? used : module ? [module] : []);
      this.byRoot.set(root, workspace);
    }
    return workspace;
  }

  withId(id: string): Workspace | undefined {
    const folder = parentFolder(id);
    const uses = id.endsWith("go.work") ? (this.workFileFor({ folder })?.file.uses ?? []) : [];
    const members = uses.flatMap((use) => this.folderAt(folder, use) ?? []);
    return [folder, ...members].map((member) => this.containing(member)).find((workspace) => workspace.id === id);
  }

  /** The third-party module with this `PackageLocation.treeName`. */
  supply(treeName: string): Pick<PackageLocation, "tree" | "module"> | undefined {
    if (!this.supplied.has(treeName)) {
      const at = treeName.lastIndexOf("@");
      const tree = this.modules?.(treeName.slice(0, at), treeName.slice(at + 1));
      const goMod = tree?.read("go.mod");
      this.supplied.set(treeName, tree && { tree: rememberListings(tree), module: goMod && parseModFile(goMod) });
    }
    return this.supplied.get(treeName);
  }

  nearest(folder: string, name: "go.mod" | "go.work"): Manifest | undefined {
    for (const candidate of foldersUpFrom(folder)) {
      const manifest = this.manifest(candidate, name);
      if (manifest) return manifest;
    }
    return undefined;
  }

  moduleAt(folder: string | undefined): Manifest | undefined {
    return folder === undefined ? undefined : this.manifest(folder, "go.mod");
  }

  /** Where a path in the go.mod or go.work of `folder` leads. Undefined where that is outside the tree. */
  folderAt(folder: string, path: string): string | undefined {
    return this.tree.local?.folders.get(path) ?? resolvePath(folder, path);
  }

  private workFileFor(module: Pick<Manifest, "folder">): Manifest | undefined {
    const named = this.tree.local?.workFile;
    if (named === undefined) return this.nearest(module.folder, "go.work");
    return named === false ? undefined : this.manifest(parentFolder(named), baseName(named));
  }

  private manifest(folder: string, name: string): Manifest | undefined {
    const path = childPath(folder, name);
    if (!this.manifests.has(path)) {
      const bytes = this.tree.read(path);
      this.manifests.set(path, bytes && { folder, file: parseModFile(bytes) });
    }
    return this.manifests.get(path);
  }
}

/** The modules that are built together, and so agree on what every import path means. */
export class Workspace {
  /** Tells it from the tree's other workspaces. */
  readonly id: string;
  private readonly tree: SourceTree;
  private readonly located = new Map<string, PackageLocation | undefined>();
  private guessedRoot: { readonly importPath: string | undefined } | undefined;
  private allFolders: readonly string[] | undefined;

  /** Code without a go.mod has neither `root` nor `members`. */
  constructor(
    private readonly all: Workspaces,
    private readonly root: Manifest | undefined,
    private readonly members: readonly Manifest[],
  ) {
    this.tree = all.tree;
    this.id = root ? `${root.folder}/${root.file.uses.length > 0 ? "go.work" : "go.mod"}` : "none";
  }

  get hasModules(): boolean {
    return this.root !== undefined;
  }

  /** Every folder with Go files of the workspace's own modules. */
  folders(): readonly string[] {
    const roots = this.root ? this.members.map((member) => member.folder) : [""];
    this.allFolders ??= roots.flatMap((root) => packageFolders(this.tree, root));
    return this.allFolders;
  }

  locationOf(folder: string): PackageLocation {
    const module = this.all.nearest(folder, "go.mod");
    const below = pathBelow(module?.folder ?? "", folder) ?? folder;
    const vendored = /(?:^|\/)vendor\/(.+)/.exec(below)?.[1];
    const modulePath = (module ? module.file.module : this.rootImportPath()) ?? "";
    const importPath = vendored ?? childPath(modulePath === "std" ? "" : modulePath, below);
    const origin = vendored ? "dependency" : "tree";
    return { origin, tree: this.tree, folder, treeName: "", importPath, module: module?.file };
  }

  resolve(importPath: string, from: PackageLocation): PackageLocation | undefined {
    if (/^\.\.?(?:\/|$)/.test(importPath)) {
      return from.tree === this.tree ? this.inTree(resolvePath(from.folder, importPath)) : undefined;
    }
    if (resolvePath("", importPath) !== importPath || importPath === "") return undefined;
    if (from.origin === "table") return inTable(importPath);
    if (!this.located.has(importPath)) this.located.set(importPath, this.locate(importPath));
    const location = this.located.get(importPath);
    if (location) return location;
    if (!this.root) return this.inGoPath(importPath, from.folder);
    // Before Go 1.17 a go.mod left out what only its dependencies need.
    return from.origin === "dependency" && from.module ? this.inRequired(importPath, [from.module]) : undefined;
  }

  private locate(importPath: string): PackageLocation | undefined {
    const { root, members } = this;
    const isStandardLibrary = root?.file.module === "std";
    const standard = looksStandard(importPath) && !isStandardLibrary ? inTable(importPath) : undefined;
    if (standard || !root) return standard;
    const own = members.flatMap(({ folder, file }) => {
      const below = file.module && pathBelow(isStandardLibrary ? "" : file.module, importPath);
      return (below !== undefined && this.inTree(childPath(folder, below))) || [];
    });
    const modFiles = members.map((member) => member.file);
    return (
      own.find((location) => location.importPath === importPath && modFiles.some((it) => it === location.module)) ??
      this.inRequired(importPath, modFiles) ??
      // A nested module that is required by version, where that version is not at hand.
      own.find((location) => location.importPath === importPath)
    );
  }

  private inRequired(importPath: string, modFiles: readonly ModFile[]): PackageLocation | undefined {
    const candidates = foldersUpFrom(importPath).map((modulePath) => {
      const versions = modFiles.flatMap((file) => file.requires.get(modulePath) ?? []);
      const version = versions.sort(compareVersions).at(-1);
      return { below: pathBelow(modulePath, importPath) ?? "", ...this.replaced(modulePath, version) };
    });
    for (const { folder, below } of candidates) {
      const local = folder === undefined ? undefined : this.inTree(childPath(folder, below));
      if (local) return local;
    }
    const vendored = this.inTree(childPath(this.root?.folder ?? "", `vendor/${importPath}`));
    if (vendored) return vendored;
    for (const { modulePath, version, below } of candidates) {
      const treeName = `${modulePath}@${version}`;
      const source = version && this.all.supply(treeName);
      if (!source || goFilesIn(source.tree, below).length === 0) continue;
      return { ...source, origin: "dependency", folder: below, treeName, importPath };
    }
    return undefined;
  }

  /** What stands in for a module: a folder of the tree, another module, or itself. */
  private replaced(modulePath: string, version: string | undefined) {
    for (const { folder, file } of this.root ? [this.root, ...this.members] : []) {
      const matching = file.replaces.filter((replace) => replace.module === modulePath);
      const replace = matching.find((it) => it.version === version) ?? matching.find((it) => !it.version);
      if (!replace) continue;
      const { target, targetVersion } = replace;
      const targetFolder = targetVersion ? undefined : this.all.folderAt(folder, target);
      return { modulePath: target, version: targetVersion, folder: targetFolder };
    }
    return { modulePath, version, folder: undefined };
  }

  /** The rules from before modules: any `vendor` or `src` folder above, then the repository itself. */
  private inGoPath(importPath: string, fromFolder: string): PackageLocation | undefined {
    for (const folder of foldersUpFrom(fromFolder)) {
      const found =
        this.inTree(childPath(folder, `vendor/${importPath}`)) ??
        (baseName(folder) === "src" ? this.inTree(childPath(folder, importPath)) : undefined);
      if (found) return found;
    }
    const root = this.rootImportPath();
    return root === undefined ? undefined : this.inTree(pathBelow(root, importPath));
  }

  private rootImportPath(): string | undefined {
    this.guessedRoot ??= { importPath: guessRootImportPath(this.tree) };
    return this.guessedRoot.importPath;
  }

  private inTree(folder: string | undefined): PackageLocation | undefined {
    return folder !== undefined && goFilesIn(this.tree, folder).length > 0 ? this.locationOf(folder) : undefined;
  }
}

export function inTable(importPath: string): PackageLocation | undefined {
  if (goFilesIn(STANDARD_TABLE, importPath).length === 0) return undefined;
  return {
    origin: "table",
    tree: STANDARD_TABLE,
    folder: importPath,
    treeName: "std@go",
    importPath,
    module: undefined,
  };
}

function compareVersions(a: string, b: string): number {
  // `v1.2.0` is later than `v1.2.0-rc1`.
  const key = (version: string): string => (version.includes("-") ? version.replace("-", " a") : `${version} b`);
  return key(a).localeCompare(key(b), "en", { numeric: true });
}
