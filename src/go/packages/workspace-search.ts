import type { Digest } from "../syntax/digest.js";
import { mayHold } from "../syntax/word-filter.js";
import { type DigestSources, digestsOf } from "./digests.js";
import { goFilesIn, isTestFile } from "./folders.js";
import { parentFolder } from "./paths.js";
import type { Workspace } from "./workspace.js";

export interface SearchedFile {
  readonly path: string;
  readonly digest: Digest;
}

/** The files of a folder, with or without its tests, as a node of the graph of imports. */
interface Importer {
  readonly folder: string;
  readonly withTests: boolean;
  /** Read when it is first needed. `next` has those of `paths` that belong to the workspace. */
  imports?: { readonly paths: ReadonlySet<string>; readonly next: readonly Importer[] };
}

/** Finds the files of a workspace that may refer to an exported name. */
export class WorkspaceSearch {
  private readonly folders = new Map<string, { readonly main: Importer; readonly withTests: Importer }>();
  /** By whether they are tests, which most runs do not need. */
  private readonly files = new Map<boolean, ReadonlyMap<string, SearchedFile>>();
  private readonly holders = new Map<string, readonly SearchedFile[]>();
  /** By an import path: whether each importer depends on it, as far as that has been asked. */
  private readonly dependents = new Map<string, Map<Importer, boolean>>();
  private byImportPath: ReadonlyMap<string, Importer> | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly sources: DigestSources,
  ) {
    for (const folder of workspace.folders()) {
      this.folders.set(folder, { main: { folder, withTests: false }, withTests: { folder, withTests: true } });
    }
  }

  filesThatMayHold(name: string, inTests: boolean): readonly SearchedFile[] {
    const key = `${inTests} ${name}`;
    const known = this.holders.get(key);
    if (known) return known;
    const passes = mayHold(name, "capitalised");
    const holders: SearchedFile[] = [];
    for (const file of this.filesByPath(inTests).values()) if (passes(file.digest.words)) holders.push(file);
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

  private filesByPath(inTests: boolean): ReadonlyMap<string, SearchedFile> {
    const known = this.files.get(inTests);
    if (known) return known;
    const { workspace, sources } = this;
    const folders = [...this.folders.keys()];
    const paths = folders.flatMap((it) => goFilesIn(sources.tree, it)).filter((path) => isTestFile(path) === inTests);
    const digests = digestsOf(paths, sources, `${workspace.locationOf(folders[0] ?? "").importPath} ${inTests}`);
    const files = new Map(paths.map((path, index) => [path, { path, digest: digests[index] as Digest }]));
    this.files.set(inTests, files);
    return files;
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
      for (const file of goFilesIn(this.sources.tree, importer.folder)) {
        if (isTestFile(file) && !importer.withTests) continue;
        const searched = this.filesByPath(isTestFile(file)).get(file);
        for (const path of searched ? importPathsOf(searched.digest) : []) paths.add(path);
      }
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

export function importsPath({ digest }: SearchedFile, importPath: string): boolean {
  return digest.imports.includes(importPath) && importPathsOf(digest).includes(importPath);
}

/** The App keeps digests from one review to the next, and each review walks the graph of imports. */
const importPaths = new WeakMap<Digest, readonly string[]>();

function importPathsOf(digest: Digest): readonly string[] {
  let paths = importPaths.get(digest);
  if (!paths) {
    paths = digest.imports.split("\n");
    importPaths.set(digest, paths);
  }
  return paths;
}
