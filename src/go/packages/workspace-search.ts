import type { ParseCache } from "../syntax/parse-cache.js";
import { goFilesIn, isTestFile } from "./folders.js";
import { parentFolder } from "./paths.js";
import type { SourceTree } from "./source-tree.js";
import { SearchedFile } from "./word-search.js";
import type { Workspace } from "./workspace.js";

/** Finds the files of a workspace that may refer to an exported name. */
export class WorkspaceSearch {
  private readonly files: ReadonlyMap<string, readonly SearchedFile[]>;
  private readonly mainFiles: SearchedFile[] = [];
  private readonly testFiles: SearchedFile[] = [];
  private readonly holders = new Map<string, readonly SearchedFile[]>();
  private readonly imports = new Map<string, ReadonlySet<string>>();
  /** By an import path: whether each other package depends on it, as far as that has been asked. */
  private readonly dependents = new Map<string, Map<string, boolean>>();
  private folders: ReadonlyMap<string, string> | undefined;

  constructor(
    private readonly workspace: Workspace,
    tree: SourceTree,
    cache: ParseCache | undefined,
  ) {
    const filesIn = (folder: string): SearchedFile[] =>
      goFilesIn(tree, folder).map((path) => new SearchedFile(path, tree, cache));
    this.files = new Map(workspace.folders().map((folder) => [folder, filesIn(folder)]));
    for (const files of this.files.values())
      for (const file of files) (isTestFile(file.path) ? this.testFiles : this.mainFiles).push(file);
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
    const folder = parentFolder(path);
    const leadsThere = (imported: string): boolean => imported === importPath || this.reaches(imported, importPath);
    return [...this.importsOf(folder, isTestFile(path))].some(leadsThere);
  }

  private reaches(from: string, importPath: string): boolean {
    const known = this.dependents.get(importPath) ?? new Map<string, boolean>();
    this.dependents.set(importPath, known);
    const visited = new Set([from]);
    for (const next of visited) {
      const folder = known.get(next) === false ? undefined : this.folderOf(next);
      if (next === importPath || known.get(next)) {
        known.set(from, true);
        return true;
      }
      if (folder !== undefined) for (const imported of this.importsOf(folder, false)) visited.add(imported);
    }
    for (const other of visited) known.set(other, false);
    return false;
  }

  private importsOf(folder: string, withTests: boolean): ReadonlySet<string> {
    const key = `${withTests} ${folder}`;
    const counts = ({ path }: SearchedFile): boolean => withTests || !isTestFile(path);
    const known = this.imports.get(key);
    if (known) return known;
    const imports = new Set<string>();
    for (const file of this.files.get(folder)?.filter(counts) ?? []) for (const path of file.imports) imports.add(path);
    this.imports.set(key, imports);
    return imports;
  }

  /** Not by `Workspace.resolve`, which would ask for every third-party module on the way. */
  private folderOf(importPath: string): string | undefined {
    this.folders ??= new Map([...this.files.keys()].map((it) => [this.workspace.locationOf(it).importPath, it]));
    return this.folders.get(importPath);
  }
}
