/** The way into the front end: the packages of a source tree, loaded and checked as far as they are asked for. */
import type { BuildTarget } from "../packages/build-target.js";
import { goFilesIn, isTestFile, rememberListings } from "../packages/folders.js";
import { type PackageFiles, PackageLoader } from "../packages/package-files.js";
import { parentFolder } from "../packages/paths.js";
import type { ModuleSource, SourceTree } from "../packages/source-tree.js";
import { entriesHolding } from "../packages/word-search.js";
import { type Workspace, Workspaces } from "../packages/workspace.js";
import { WorkspaceSearch } from "../packages/workspace-search.js";
import type { Decl, FuncDecl } from "../syntax/ast.js";
import type { ParseCache } from "../syntax/parse-cache.js";
import { compactCode } from "../syntax/scanner.js";
import type { OutlineEntry, SourceFile } from "../syntax/source-file.js";
import type { Declaration, FuncSymbol, Package } from "./model.js";
import { isExported } from "./predicates.js";
import { SourcePackage } from "./source-package.js";
import type { TypeInfo } from "./type-info.js";
import { UNSAFE_PACKAGE } from "./universe.js";

export interface ProgramOptions {
  readonly tree: SourceTree;
  readonly modules?: ModuleSource | undefined;
  readonly parseCache?: ParseCache | undefined;
  /** By `Workspace.id`. Programs of one tree can share them, so that its files are searched through only once. */
  readonly searches?: Map<string, WorkspaceSearch>;
}

export interface OpenedFile {
  readonly package: Package;
  readonly file: SourceFile;
}

/** A top-level declaration that a search by text has found. */
export interface Mention {
  readonly file: SourceFile;
  /** As `compactCode` gives it, so that a pattern need not allow for comments and line breaks. */
  readonly text: string;
  /** Parses it and loads its package. Undefined for an import and where there is a syntax error. */
  declaration(): Declaration | undefined;
}

/** A file that may hold a name. It is read when its mentions are asked for. */
export interface Holder {
  readonly path: string;
  /** Whether it is one of the owner's files, imports the owner, or neither. */
  relation(): "own" | "importer" | "other";
  /** False where its package does not import the owner, not even through others. */
  mayDepend(): boolean;
  mentions(): Mention[];
}

/** `loadGrammar()` must have finished before one is used. */
export class Program {
  private readonly tree: SourceTree;
  private readonly workspaces: Workspaces;
  private readonly parseCache: ParseCache | undefined;
  private readonly loader: PackageLoader;
  private readonly packages = new Map<PackageFiles, SourcePackage>();
  private readonly opened = new Map<SourceFile, SourcePackage>();
  private readonly infos = new Map<SourceFile, Map<Declaration, TypeInfo>>();
  private readonly searches: Map<string, WorkspaceSearch>;

  constructor({ tree, modules, parseCache, searches = new Map() }: ProgramOptions) {
    this.searches = searches;
    this.tree = rememberListings(tree);
    this.workspaces = new Workspaces(this.tree, modules);
    this.parseCache = parseCache;
    this.loader = new PackageLoader(parseCache);
  }

  /** A file with the package that builds beside it, in-package tests included. Undefined where it cannot be read. */
  open(path: string): OpenedFile | undefined {
    const file = this.read(path);
    if (!file) return undefined;
    const owner = this.opened.get(file) ?? this.packageOf(file);
    this.opened.set(file, owner);
    return { package: owner, file };
  }

  /** Those without a syntax error outside a function's body. Each is the same object wherever it is given. */
  declarationsOf({ package: owner, file }: OpenedFile): Declaration[] {
    return file.decls.map((node) => this.declarationIn(owner, file, node));
  }

  declarationIn(owner: Package, file: SourceFile, node: Decl): Declaration {
    return asSource(owner).declarationOf(file, node);
  }

  /** Like `infoOf(declaration).func`, but its body is neither parsed nor checked. */
  functionOf({ package: owner, file, node }: Declaration): FuncSymbol | undefined {
    return asSource(owner).functionOf(file, node);
  }

  /** Checks one declaration, and remembers the result until its file is released. */
  infoOf({ package: owner, file, node }: Declaration): TypeInfo {
    const declaration = this.declarationIn(owner, file, node);
    const infos = this.infos.get(file) ?? new Map<Declaration, TypeInfo>();
    const info = infos.get(declaration) ?? asSource(owner).check(file, node);
    this.infos.set(file, infos.set(declaration, info));
    return info;
  }

  /**
   * A function as another version of its file has it, to try out a change to its body. The rest of the program does not
   * see the change, and its calls of the function count as calls of this one.
   */
  revise(original: Declaration<FuncDecl>, file: SourceFile, node: FuncDecl): Declaration {
    return asSource(original.package).revise(original, file, node);
  }

  /** The files that `release` would free something of, oldest first. */
  heldFiles(): IterableIterator<SourceFile> {
    return this.infos.keys();
  }

  /** Frees a file's bodies and what was learned of them. Package-level symbols and parameters stay the same objects. */
  release(file: SourceFile): void {
    this.infos.delete(file);
    file.releaseBodies();
  }

  importPackage(importPath: string, from: Package): Package | undefined {
    if (importPath === "unsafe") return UNSAFE_PACKAGE;
    if (importPath === "C" || !(from instanceof SourcePackage)) return undefined;
    const { workspace, location, target } = from.source;
    const found = workspace.resolve(importPath, location);
    const files = found && this.loader.imported(workspace, found, target);
    return files && this.packageFrom(files);
  }

  /** The imports of these files that name no package at hand, sorted. */
  unresolvedImports(paths: readonly string[]): string[] {
    const unresolved = new Set<string>();
    for (const { package: owner, file } of paths.flatMap((path) => this.open(path) ?? [])) {
      const { workspace, location } = asSource(owner).source;
      for (const { path } of file.imports) {
        if (path !== "C" && path !== "unsafe" && !workspace.resolve(path, location)) unresolved.add(path);
      }
    }
    return [...unresolved].sort();
  }

  /**
   * The declarations whose text holds `name` as a word: in the owner's files, and for an exported name in its whole
   * workspace. Files of other platforms count; their symbols are other objects, with the same `ident`.
   */
  mentionsOf(name: string, owner: Package): Mention[] {
    return [false, true].flatMap((inTests) => this.holdersOf(name, owner, inTests)).flatMap((it) => it.mentions());
  }

  /** The files in which `mentionsOf` looks, the tests or the others, for a caller that may not need all of them. */
  holdersOf(name: string, owner: Package, inTests: boolean): Holder[] {
    if (!(owner instanceof SourcePackage)) return [];
    const { workspace, location, target } = owner.source;
    const isWanted = (path: string): boolean => isTestFile(path) === inTests;
    const wanted = (inTests ? owner.files : owner.mainFiles).filter(({ path }) => isWanted(path));
    const ownFiles = new Map(wanted.map((file) => [file.path, file]));
    const mentionsIn = (file: SourceFile | undefined): Mention[] =>
      file ? mentionsInFile(file, name, () => (ownFiles.has(file.path) ? owner : this.packageOf(file, target))) : [];
    const beside = (file: SourceFile): Holder => ({
      path: file.path,
      relation: () => (ownFiles.has(file.path) ? "own" : "other"),
      mayDepend: () => true,
      mentions: () => mentionsIn(file),
    });
    const own = [...ownFiles.values()].map(beside);
    if (owner.origin !== "tree") return own;
    const isOther = ({ path }: { path: string }): boolean => !ownFiles.has(path);
    if (!isExported(name)) {
      const otherPlatforms = goFilesIn(this.tree, location.folder)
        .filter((path) => isWanted(path) && isOther({ path }))
        .flatMap((path) => this.read(path) ?? [])
        .filter((file) => file.packageName === owner.name);
      return [...own, ...otherPlatforms.map(beside)];
    }
    const search = this.searchIn(workspace);
    const others = search.filesThatMayHold(name, inTests).filter(isOther);
    return own.concat(
      others.map((file) => ({
        path: file.path,
        relation: () => (file.imports.includes(owner.importPath) ? "importer" : "other"),
        mayDepend: () => parentFolder(file.path) === location.folder || search.mayDependOn(file, owner.importPath),
        mentions: () => mentionsIn(this.read(file.path)),
      })),
    );
  }

  /** All of `mentionsOf`, parsed. */
  declarationsMentioning(name: string, owner: Package): Declaration[] {
    return this.mentionsOf(name, owner).flatMap((mention) => mention.declaration() ?? []);
  }

  private searchIn(workspace: Workspace): WorkspaceSearch {
    const search = this.searches.get(workspace.id) ?? new WorkspaceSearch(workspace, this.tree, this.parseCache);
    this.searches.set(workspace.id, search);
    return search;
  }

  private read(path: string): SourceFile | undefined {
    return this.loader.read({ tree: this.tree, treeName: "" }, path);
  }

  private packageOf(file: SourceFile, preferred?: BuildTarget): SourcePackage {
    const workspace = this.workspaces.containing(parentFolder(file.path));
    return this.packageFrom(this.loader.containing(workspace, file, preferred));
  }

  private packageFrom(files: PackageFiles): SourcePackage {
    const loaded = this.packages.get(files) ?? new SourcePackage(files, (path, from) => this.importPackage(path, from));
    this.packages.set(files, loaded);
    return loaded;
  }
}

function asSource(owner: Package): SourcePackage {
  if (owner instanceof SourcePackage) return owner;
  throw new Error(`package ${owner.importPath} has no declarations`);
}

function mentionsInFile(file: SourceFile, name: string, packageOf: () => SourcePackage): Mention[] {
  return entriesHolding(file, name).map((entry) => new FoundMention(file, entry, packageOf));
}

class FoundMention implements Mention {
  constructor(
    readonly file: SourceFile,
    private readonly entry: OutlineEntry,
    private readonly packageOf: () => SourcePackage,
  ) {}

  get text(): string {
    return compactText(this.file, this.entry);
  }

  declaration(): Declaration | undefined {
    const node = this.file.declOf(this.entry);
    return node && this.packageOf().declarationOf(this.file, node);
  }
}

/** A declaration is found again for each name in it that is sought. */
const compactTexts = new WeakMap<OutlineEntry, string>();

function compactText(file: SourceFile, entry: OutlineEntry): string {
  // Going through a buffer turns the many joined pieces into one small string.
  const text = compactTexts.get(entry) ?? Buffer.from(compactCode(file.text.slice(entry.start, entry.end))).toString();
  compactTexts.set(entry, text);
  return text;
}
