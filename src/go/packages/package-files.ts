/** Chooses the files that make up a package. */
import { joinKey } from "../cache/key.js";
import type { ParseCache } from "../syntax/parse-cache.js";
import { parseFile } from "../syntax/parser.js";
import type { SourceFile } from "../syntax/source-file.js";
import { type BuildTarget, builds, DEFAULT_TARGET, mayBuild, targetFor } from "./build-target.js";
import { goFilesIn, isTestFile } from "./folders.js";
import { keyOf, type PackageSite } from "./package-key.js";
import { baseName, childPath, parentFolder } from "./paths.js";
import { peek } from "./source-tree.js";
import { STANDARD_TABLE } from "./standard-table.js";
import type { PackageLocation, Workspace } from "./workspace.js";

export interface PackageFiles extends PackageSite {
  /** As `keyOf` gives it. */
  readonly key: string;
  readonly importPath: string;
  readonly main: readonly SourceFile[];
  /** Whether a file of the folder could not be read, so that declarations may be missing. */
  readonly isPartial: boolean;
  tests(): readonly SourceFile[];
  /** The name of the package that an import of its folder gives. */
  importedName(): string | undefined;
  /** The tests or the other Go files of its folder, whatever their platform and package. */
  allInFolder(tests: boolean): SourceFile[];
}

/** Reads each file once, and gives the same object whenever the same package is asked for. */
export class PackageLoader {
  /** The full paths of the files that could not be read. */
  readonly lost = new Set<string>();
  private readonly files = new Map<string, SourceFile | undefined>();
  private readonly packages = new Map<string, PackageFiles>();
  private readonly importedNames = new Map<string, string | undefined>();

  constructor(private readonly parseCache: ParseCache | undefined) {}

  read({ tree, treeName }: Pick<PackageLocation, "tree" | "treeName">, path: string): SourceFile | undefined {
    const fullPath = childPath(treeName, path);
    if (!this.files.has(fullPath)) {
      const hash = tree.version?.(path);
      const topicId = tree === STANDARD_TABLE ? undefined : joinKey(["file", treeName, path]);
      const known = hash === undefined ? undefined : this.parseCache?.withHash(fullPath, hash);
      const bytes = known ? undefined : peek(tree, path);
      const parsed =
        bytes && (this.parseCache?.parse(fullPath, bytes, hash, topicId) ?? parseFile(fullPath, bytes, topicId));
      if (!known && !parsed) this.lost.add(fullPath);
      this.files.set(fullPath, known ?? parsed);
    }
    return this.files.get(fullPath);
  }

  /** The package that an import of this folder gives. Where there is none, it has no name and no files. */
  imported(workspace: Workspace, location: PackageLocation, target: BuildTarget): PackageFiles {
    return this.at({ workspace, location, target, name: this.importedName(workspace, location, target) ?? "" });
  }

  /** The package of a file of the tree: for `preferred` if that builds it, or else for the likeliest target. */
  containing(workspace: Workspace, file: SourceFile, preferred = DEFAULT_TARGET): PackageFiles {
    const location = workspace.locationOf(parentFolder(file.path));
    const name = file.packageName ?? "";
    const target = builds(file, preferred) ? preferred : targetFor(file);
    const beside = this.at({ workspace, location, target: target ?? preferred, name });
    if (target && (isTestFile(file.path) ? beside.tests() : beside.main).includes(file)) return beside;
    return this.at({ workspace, location, target: beside.target, name, aside: file.path });
  }

  withKey(key: string): PackageFiles | undefined {
    return this.packages.get(key);
  }

  at(site: PackageSite): PackageFiles {
    const key = keyOf(site);
    const files = this.packages.get(key) ?? (site.aside ? this.setAside(site, key, site.aside) : this.load(site, key));
    this.packages.set(key, files);
    return files;
  }

  /** A file in no build is a program of its own, or else a part of the package that has been set aside. */
  private setAside(site: PackageSite, key: string, aside: string): PackageFiles {
    const beside = this.at({ ...site, aside: undefined });
    const own = [this.read(site.location, aside)].filter((file) => file !== undefined);
    if (site.name === "main") return { ...beside, key, aside, main: own, tests: () => [] };
    return { ...beside, key, aside, main: [...own, ...beside.main] };
  }

  private load(site: PackageSite, key: string): PackageFiles {
    const { workspace, location, target, name } = site;
    const belongs = (file: SourceFile | undefined): file is SourceFile =>
      file?.packageName === name && builds(file, target);
    const candidates = this.readFolder(location, target, false);
    const main = candidates.filter(belongs);
    const isExternalTest = name.endsWith("_test") && main.length === 0;
    let tests: readonly SourceFile[] | undefined = location.origin === "tree" ? undefined : [];
    return {
      ...site,
      key,
      main,
      importPath: isExternalTest ? `${location.importPath}_test` : location.importPath,
      isPartial: candidates.some((file) => file?.packageName === undefined),
      tests: () => {
        tests ??= this.readFolder(location, target, true).filter(belongs);
        return tests;
      },
      importedName: () => this.importedName(workspace, location, target),
      allInFolder: (inTests) =>
        goFilesIn(location.tree, location.folder)
          .filter((path) => isTestFile(path) === inTests)
          .flatMap((path) => this.read(location, path) ?? []),
    };
  }

  private importedName(workspace: Workspace, location: PackageLocation, target: BuildTarget): string | undefined {
    const key = keyOf({ workspace, location, target, name: "" });
    if (!this.importedNames.has(key)) this.importedNames.set(key, this.likeliestName(location, target));
    return this.importedNames.get(key);
  }

  /** Where a folder mixes packages, the one named like it wins, then the one with most files. */
  private likeliestName(location: PackageLocation, target: BuildTarget): string | undefined {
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
}
