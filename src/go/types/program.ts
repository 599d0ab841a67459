/** The way into the front end: the packages of a source tree, loaded and checked as far as they are asked for. */

import { type Grounded, relyOn, remember, UNCHECKABLE, unnoted } from "../cache/grounds.js";
import type { Store } from "../cache/store.js";
import { defineQuestion, Topic, type Topics } from "../cache/topic.js";
import type { BuildTarget } from "../packages/build-target.js";
import { constraintOf } from "../packages/constraints.js";
import { rememberListings } from "../packages/folders.js";
import { overlayTree } from "../packages/memory-tree.js";
import { type PackageFiles, PackageLoader } from "../packages/package-files.js";
import { type PackageSite, siteWithKey } from "../packages/package-key.js";
import { parentFolder } from "../packages/paths.js";
import type { ModuleSource, SourceTree } from "../packages/source-tree.js";
import { type Workspace, Workspaces } from "../packages/workspace.js";
import { WorkspaceSearch } from "../packages/workspace-search.js";
import type { Decl, FuncDecl } from "../syntax/ast.js";
import type { ParseCache } from "../syntax/parse-cache.js";
import type { SourceFile } from "../syntax/source-file.js";
import { type Address, partsOfShelf } from "./address.js";
import type { Declaration, FuncSymbol, Package } from "./model.js";
import type { Part } from "./package-index.js";
import { ProgramTopics } from "./program-topics.js";
import { SourcePackage } from "./source-package.js";
import { HOME, IMPORTED, type Surroundings } from "./surroundings.js";
import type { TypeInfo } from "./type-info.js";
import { UNSAFE_PACKAGE } from "./universe.js";

export interface ProgramOptions {
  readonly tree: SourceTree;
  readonly modules?: ModuleSource | undefined;
  readonly parseCache?: ParseCache | undefined;
  /** Keeps what is worked out for later runs. */
  readonly store?: Store | undefined;
  /** By `Workspace.id`. Programs of one tree can share them, so that its files are searched through only once. */
  readonly searches?: Map<string, WorkspaceSearch> | undefined;
  /** The program of the real tree, where this one has an edited file. Searches are left to it. */
  readonly original?: Program | undefined;
}

export interface OpenedFile {
  readonly package: Package;
  readonly file: SourceFile;
}

/** With its key and its files' names, this is all that tells one package from another. */
const TRAITS = defineQuestion({
  name: "traits",
  ask: ({ source }: Part) => [source.importPath, source.isPartial, source.importedName()],
});

/** What decides the package of a file. */
const CLAUSE = defineQuestion({ name: "clause", ask: (file: SourceFile) => [file.packageName, constraintOf(file)] });

/** `loadGrammar()` must have finished before one is used. */
export class Program {
  readonly topics: Topics;
  readonly store: Store | undefined;
  readonly tree: SourceTree;
  private readonly workspaces: Workspaces;
  private readonly parseCache: ParseCache | undefined;
  private readonly loader: PackageLoader;
  private readonly packages = new Map<PackageFiles, SourcePackage>();
  private readonly sites = new Map<string, PackageSite | undefined>();
  private readonly surroundings = new Map<string, Topic<Surroundings>>();
  private readonly homes = new Map<string, Grounded<SourcePackage>>();
  private readonly shelved = new Map<string, Grounded<OpenedFile | undefined>>();
  private readonly infos = new Map<SourceFile, Map<Declaration, Grounded<TypeInfo>>>();
  private readonly searches: Map<string, WorkspaceSearch>;

  constructor(private readonly options: ProgramOptions) {
    const { tree, modules, parseCache, store, searches = new Map() } = options;
    this.searches = searches;
    this.tree = rememberListings(tree);
    this.workspaces = new Workspaces(this.tree, modules);
    this.parseCache = parseCache;
    this.store = store;
    this.loader = new PackageLoader(parseCache);
    this.topics = new ProgramTopics(this, this.workspaces, this.loader);
  }

  /** A program of the tree in which one file has another text. It knows nothing of what this one has worked out. */
  withText(path: string, text: string): Program {
    // What it reads is not the real source.
    relyOn(UNCHECKABLE);
    const tree = overlayTree(this.tree, { [path]: text });
    return new Program({ ...this.options, tree, store: undefined, original: this });
  }

  /** A file with the package that builds beside it, in-package tests included. Undefined where it cannot be read. */
  open(path: string): OpenedFile | undefined {
    const file = this.read(path);
    return file && { package: this.packageOf(file), file };
  }

  /** A file of the tree. */
  read(path: string): SourceFile | undefined {
    const file = unnoted(() => this.loader.read({ tree: this.tree, treeName: "" }, path));
    if (!file) relyOn(UNCHECKABLE);
    return file;
  }

  /** For `preferred` if that builds the file, or else for the likeliest target. */
  packageOf(file: SourceFile, preferred?: BuildTarget): SourcePackage {
    const build = preferred && `${preferred.system} ${preferred.architecture} ${preferred.flipped}`;
    return remember(this.homes, `${build} ${file.path}`, () => {
      const workspace = this.workspaces.containing(parentFolder(file.path));
      const files = unnoted(() => this.loader.containing(workspace, file, preferred));
      file.topic.ask(CLAUSE);
      this.surroundingsOf(files).ask(HOME);
      return this.packageFrom(files);
    });
  }

  /** The import path that a folder of the tree has, which is known without reading its files. */
  importPathOf(folder: string): string {
    return this.workspaces.containing(folder).locationOf(folder).importPath;
  }

  siteWithKey(key: string): PackageSite | undefined {
    if (!this.sites.has(key)) this.sites.set(key, this.loader.withKey(key) ?? siteWithKey(this.workspaces, key));
    return this.sites.get(key);
  }

  packageWithKey(key: string): SourcePackage | undefined {
    const site = this.loader.withKey(key) ?? this.siteWithKey(key);
    if (!site) relyOn(UNCHECKABLE);
    return site && this.packageFrom(this.loader.withKey(key) ?? unnoted(() => this.loader.at(site)));
  }

  surroundingsOf(site: PackageSite & { readonly key: string }): Topic<Surroundings> {
    let topic = this.surroundings.get(site.key);
    if (!topic) {
      const owner = { site, workspaces: this.workspaces, search: () => this.searchIn(site.workspace) };
      topic = new Topic(owner, site.location.origin === "table" ? undefined : `around|${site.key}`);
      this.surroundings.set(site.key, topic);
    }
    return topic;
  }

  /** Undefined for one that `revise` has made. */
  addressOf({ package: owner, file, node }: Declaration): Address | undefined {
    if (file.topic.id === undefined && owner.origin !== "table") return undefined;
    return [asSource(owner).shelfOf(file), file.idAt(node.start) ?? ""];
  }

  fileOn(shelf: string): OpenedFile | undefined {
    return remember(this.shelved, shelf, () => {
      const [key, path] = partsOfShelf(shelf);
      const owner = this.packageWithKey(key);
      const isIt = (file: SourceFile): boolean => file.path === path;
      const file = unnoted(() => owner?.source.main.find(isIt) ?? owner?.source.tests().find(isIt));
      if (!file) relyOn(UNCHECKABLE);
      return owner && file && { package: owner, file };
    });
  }

  /** Undefined for an import, where there is a syntax error outside a function's body, and where it is gone. */
  declarationAt([shelf, id]: Address): Declaration | undefined {
    const opened = this.fileOn(shelf);
    const entry = opened?.file.entryWithId(id);
    if (!entry) relyOn(UNCHECKABLE);
    const node = entry && opened?.file.declOf(entry);
    return opened && node && this.declarationIn(opened.package, opened.file, node);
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
    const infos = this.infos.get(file) ?? new Map<Declaration, Grounded<TypeInfo>>();
    this.infos.set(file, infos);
    return remember(infos, declaration, () => asSource(owner).check(file, node));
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
    const site = this.surroundingsOf(from.source).ask(IMPORTED, importPath);
    const files = site && unnoted(() => this.loader.imported(site.workspace, site.location, site.target));
    const imported = files && this.packageFrom(files);
    return imported?.name ? imported : undefined;
  }

  /** Those of a package's imports that name no package at hand. It reads none of the files. */
  unresolvedImports(packageKey: string, importPaths: readonly string[]): string[] {
    const site = this.siteWithKey(packageKey);
    return importPaths.filter(
      (path) => path !== "C" && path !== "unsafe" && !site?.workspace.resolve(path, site.location),
    );
  }

  private searchIn(workspace: Workspace): WorkspaceSearch {
    if (this.options.original) return this.options.original.searchIn(workspace);
    const { tree, parseCache, store } = this;
    const search = this.searches.get(workspace.id) ?? new WorkspaceSearch(workspace, { tree, parseCache, store });
    this.searches.set(workspace.id, search);
    return search;
  }

  private packageFrom(files: PackageFiles): SourcePackage {
    const loaded = this.packages.get(files) ?? new SourcePackage(files, (path, from) => this.importPackage(path, from));
    this.packages.set(files, loaded);
    loaded.main.topic.ask(TRAITS);
    return loaded;
  }
}

function asSource(owner: Package): SourcePackage {
  if (owner instanceof SourcePackage) return owner;
  throw new Error(`package ${owner.importPath} has no declarations`);
}
