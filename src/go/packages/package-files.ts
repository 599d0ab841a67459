/** Chooses the files that make up a package. */
import type { ParseCache } from "../syntax/parse-cache.js";
import { parseFile } from "../syntax/parser.js";
import type { SourceFile } from "../syntax/source-file.js";
import { type BuildTarget, builds, DEFAULT_TARGET, mayBuild, targetFor } from "./build-target.js";
import { goFilesIn, isTestFile } from "./folders.js";
import { baseName, childPath, parentFolder } from "./paths.js";
import { peek } from "./source-tree.js";
import type { PackageLocation, Workspace } from "./workspace.js";

export interface PackageFiles {
  readonly workspace: Workspace;
  readonly location: PackageLocation;
  readonly target: BuildTarget;
  readonly importPath: string;
  readonly name: string;
  readonly main: readonly SourceFile[];
  /** Whether a file of the folder could not be read, so that declarations may be missing. */
  readonly isPartial: boolean;
  tests(): readonly SourceFile[];
}

/** Reads each file once, and gives the same object whenever the same package is asked for. */
export class PackageLoader {
  private readonly files = new Map<string, SourceFile | undefined>();
  private readonly packages = new Map<string, PackageFiles>();
  private readonly importedNames = new Map<string, string | undefined>();

  constructor(private readonly parseCache: ParseCache | undefined) {}

  read({ tree, treeName }: Pick<PackageLocation, "tree" | "treeName">, path: string): SourceFile | undefined {
    const fullPath = childPath(treeName, path);
    if (!this.files.has(fullPath)) {
      const hash = tree.version?.(path);
      const known = hash === undefined ? undefined : this.parseCache?.withHash(fullPath, hash);
      const bytes = known ? undefined : peek(tree, path);
      const parsed = bytes && (this.parseCache?.parse(fullPath, bytes, hash) ?? parseFile(fullPath, bytes));
      this.files.set(fullPath, known ?? parsed);
    }
    return this.files.get(fullPath);
  }

  /** The package that an import of this folder gives. */
  imported(workspace: Workspace, location: PackageLocation, target: BuildTarget): PackageFiles | undefined {
    const key = keyOf(workspace, location, target);
    if (!this.importedNames.has(key)) this.importedNames.set(key, this.importedName(location, target));
    const name = this.importedNames.get(key);
    return name === undefined ? undefined : this.named(workspace, location, target, name);
  }

  /** The package of a file of the tree: for `preferred` if that builds it, or else for the likeliest target. */
  containing(workspace: Workspace, file: SourceFile, preferred = DEFAULT_TARGET): PackageFiles {
    const location = workspace.locationOf(parentFolder(file.path));
    const name = file.packageName ?? "";
    const target = builds(file, preferred) ? preferred : targetFor(file);
    const beside = this.named(workspace, location, target ?? preferred, name);
    if (target && (isTestFile(file.path) ? beside.tests() : beside.main).includes(file)) return beside;
    // A file in no build is a program of its own, or else a part of the package that has been set aside.
    const key = `${keyOf(workspace, location, preferred)} ${file.path}`;
    const main = name === "main" ? [file] : [file, ...beside.main];
    return this.remember(key, () => ({ ...beside, main, tests: name === "main" ? () => [] : beside.tests }));
  }

  private named(workspace: Workspace, location: PackageLocation, target: BuildTarget, name: string): PackageFiles {
    return this.remember(`${keyOf(workspace, location, target)} package ${name}`, () => {
      const belongs = (file: SourceFile | undefined): file is SourceFile =>
        file?.packageName === name && builds(file, target);
      const candidates = this.readFolder(location, target, false);
      const main = candidates.filter(belongs);
      const isExternalTest = name.endsWith("_test") && main.length === 0;
      let tests: readonly SourceFile[] | undefined = location.origin === "tree" ? undefined : [];
      return {
        workspace,
        location,
        target,
        name,
        main,
        importPath: isExternalTest ? `${location.importPath}_test` : location.importPath,
        isPartial: candidates.some((file) => file?.packageName === undefined),
        tests: () => {
          tests ??= this.readFolder(location, target, true).filter(belongs);
          return tests;
        },
      };
    });
  }

  /** Where a folder mixes packages, the one named like it wins, then the one with most files. */
  private importedName(location: PackageLocation, target: BuildTarget): string | undefined {
    const weights = new Map<string, number>();
    for (const file of this.readFolder(location, target, false)) {
      const name = file && builds(file, target) ? file.packageName : undefined;
      if (!name) continue;
      const weight = name === baseName(location.importPath) ? Infinity : name === "main" ? 0 : 1;
      weights.set(name, (weights.get(name) ?? 0) + weight);
    }
    return [...weights].sort((a, b) => b[1] - a[1])[0]?.[0];
  }

  private readFolder(location: PackageLocation, target: BuildTarget, tests: boolean): (SourceFile | undefined)[] {
    return goFilesIn(location.tree, location.folder)
      .filter((path) => isTestFile(path) === tests && mayBuild(path, target))
      .map((path) => this.read(location, path));
  }

  private remember(key: string, make: () => PackageFiles): PackageFiles {
    const files = this.packages.get(key) ?? make();
    this.packages.set(key, files);
    return files;
  }
}

/** The standard library imports nothing else, so all workspaces share it. */
function keyOf(workspace: Workspace, { origin, treeName, folder }: PackageLocation, target: BuildTarget): string {
  const isTable = origin === "table";
  const build = `${target.system}/${target.architecture}/${target.flipped.join()}`;
  return `${isTable ? "" : workspace.id} ${build} ${treeName}/${folder}`;
}
