import type { ParseCache } from "../syntax/parse-cache.js";
import { goFilesIn, isTestFile } from "./folders.js";
import { parentFolder } from "./paths.js";
import type { SourceTree } from "./source-tree.js";
import { SearchedFile } from "./word-search.js";
import type { Workspace } from "./workspace.js";

/** The files of a folder, with or without its tests, as a node of the graph of imports. */
interface Importer {
  readonly files: readonly SearchedFile[];
  /** Read when it is first needed. `next` has those of `paths` that belong to the workspace. */
  imports?: { readonly paths: ReadonlySet<string>; readonly next: readonly Importer[] };
}

/** Finds the files of a workspace that may refer to an exported name. */
export class WorkspaceSearch {
  private readonly folders = new Map<string, { readonly main: Importer; readonly withTests: Importer }>();
  private readonly mainFiles: SearchedFile[] = [];
  private readonly testFiles: SearchedFile[] = [];
  private readonly holders = new Map<string, readonly SearchedFile[]>();
  /** By an import path: whether each importer depends on it, as far as that has been asked. */
  private readonly dependents = new Map<string, Map<Importer, boolean>>();
  private byImportPath: ReadonlyMap<string, Importer> | undefined;

  constructor(
    private readonly workspace: Workspace,
    tree: SourceTree,
    cache: ParseCache | undefined,
  ) {
    for (const folder of new Set(workspace.folders())) {
      const files = goFilesIn(tree, folder).map((path) => new SearchedFile(path, tree, cache));
      const main = files.filter(({ path }) => !isTestFile(path));
      this.folders.set(folder, { main: { files: main }, withTests: { files } });
      for (const file of files) (isTestFile(file.path) ? this.testFiles : this.mainFiles).push(file);
    }
  }

  filesThatMayHold(name: string, inTests: boolean): readonly SearchedFile[] {
    const key = `${inTests} ${name}`;
    const holders =
      this.holders.get(key) ?? (inTests ? this.testFiles : this.mainFiles).filter(SearchedFile.mayHold(name));
    this.holders.set(key, holders);
    return holders;
  }

  /** Whether the file's package imports the other one, directly or not. Without a go.mod, nothing can be ruled out. */
  mayDependOn({ path }: SearchedFile, importPath: string): boolean {
    if (!this.workspace.hasModules) return true;
    const importer = this.folders.get(parentFolder(path))?.[isTestFile(path) ? "withTests" : "main"];
    if (!importer) return false;
    const known = this.dependents.get(importPath) ?? new Map<Importer, boolean>();
    this.dependents.set(importPath, known);
    return known.get(importer) ?? this.reaches(importer, importPath, known);
  }

  private reaches(from: Importer, importPath: string, known: Map<Importer, boolean>): boolean {
    const visited = new Set([from]);
    for (const importer of visited) {
      const { paths, next } = this.importsOf(importer);
      if (paths.has(importPath) || known.get(importer)) {
        known.set(from, true);
        return true;
      }
      for (const other of next) if (known.get(other) !== false) visited.add(other);
    }
    for (const importer of visited) known.set(importer, false);
    return false;
  }

  private importsOf(importer: Importer): NonNullable<Importer["imports"]> {
    if (!importer.imports) {
      const paths = new Set<string>();
      for (const file of importer.files) for (const path of file.imports) paths.add(path);
      importer.imports = { paths, next: [...paths].flatMap((path) => this.packageAt(path) ?? []) };
    }
    return importer.imports;
  }

  /** Not by `Workspace.resolve`, which would ask for every third-party module on the way. */
  private packageAt(importPath: string): Importer | undefined {
    this.byImportPath ??= new Map(
      [...this.folders].map(([folder, { main }]) => [this.workspace.locationOf(folder).importPath, main]),
    );
    return this.byImportPath.get(importPath);
  }
}
