/** The way into the front end: the packages of a source tree, loaded and checked as far as they are asked for. */
import type { BuildTarget } from "../packages/build-target.js";
import { goFilesIn, rememberListings } from "../packages/folders.js";
import { type PackageFiles, PackageLoader } from "../packages/package-files.js";
import { parentFolder } from "../packages/paths.js";
import type { ModuleSource, SourceTree } from "../packages/source-tree.js";
import { ExportedNameSearch, entriesHolding } from "../packages/word-search.js";
import { type Workspace, Workspaces } from "../packages/workspace.js";
import type { Decl, FuncDecl } from "../syntax/ast.js";
import type { ParseCache } from "../syntax/parse-cache.js";
import { compactCode } from "../syntax/scanner.js";
import type { OutlineEntry, SourceFile } from "../syntax/source-file.js";
import type { Declaration, Package } from "./model.js";
import { isExported } from "./predicates.js";
import { SourcePackage } from "./source-package.js";
import type { TypeInfo } from "./type-info.js";
import { UNSAFE_PACKAGE } from "./universe.js";

export interface ProgramOptions {
  readonly tree: SourceTree;
  readonly modules?: ModuleSource | undefined;
  readonly parseCache?: ParseCache | undefined;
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

/** `loadGrammar()` must have finished before one is used. */
export class Program {
  private readonly tree: SourceTree;
  private readonly workspaces: Workspaces;
  private readonly parseCache: ParseCache | undefined;
  private readonly loader: PackageLoader;
  private readonly packages = new Map<PackageFiles, SourcePackage>();
  private readonly opened = new Map<SourceFile, SourcePackage>();
  private readonly infos = new Map<SourceFile, Map<Declaration, TypeInfo>>();
  private readonly searches = new Map<Workspace, ExportedNameSearch>();

  constructor({ tree, modules, parseCache }: ProgramOptions) {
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
    return file.decls.map((node) => declarationIn(owner, file, node));
  }

  /** Checks one declaration, and remembers the result until its file is released. */
  infoOf({ package: owner, file, node }: Declaration): TypeInfo {
    const declaration = declarationIn(owner, file, node);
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

  /** The imports of the opened files that name no package at hand, sorted. */
  unresolvedImports(): string[] {
    const unresolved = new Set<string>();
    for (const [file, { source }] of this.opened) {
      for (const { path } of file.imports) {
        if (path !== "C" && path !== "unsafe" && !source.workspace.resolve(path, source.location)) unresolved.add(path);
      }
    }
    return [...unresolved].sort();
  }

  /**
   * The declarations whose text holds `name` as a word: in the owner's files, and for an exported name in its whole
   * workspace. Files of other platforms count; their symbols are other objects, with the same `ident`.
   */
  mentionsOf(name: string, owner: Package): Mention[] {
    if (!(owner instanceof SourcePackage)) return [];
    const { workspace, location, target } = owner.source;
    const ownFiles = new Set(owner.files);
    const candidates = new Set(ownFiles);
    if (owner.origin === "tree") {
      const others = isExported(name)
        ? this.searchIn(workspace)
            .pathsThatMayHold(name)
            .flatMap((path) => this.read(path) ?? [])
        : this.filesIn(location.folder).filter((file) => file.packageName === owner.name);
      for (const file of others) candidates.add(file);
    }
    return [...candidates].flatMap((file) =>
      entriesHolding(file, name).map((entry) => ({
        file,
        get text() {
          return compactText(file, entry);
        },
        declaration: () => {
          const node = file.declOf(entry);
          return node && (ownFiles.has(file) ? owner : this.packageOf(file, target)).declarationOf(file, node);
        },
      })),
    );
  }

  /** All of `mentionsOf`, parsed. */
  declarationsMentioning(name: string, owner: Package): Declaration[] {
    return this.mentionsOf(name, owner).flatMap((mention) => mention.declaration() ?? []);
  }

  private searchIn(workspace: Workspace): ExportedNameSearch {
    let search = this.searches.get(workspace);
    if (!search) {
      const paths = workspace.folders().flatMap((folder) => goFilesIn(this.tree, folder));
      search = new ExportedNameSearch(paths, this.tree, this.parseCache);
      this.searches.set(workspace, search);
    }
    return search;
  }

  private filesIn(folder: string): SourceFile[] {
    return goFilesIn(this.tree, folder).flatMap((path) => this.read(path) ?? []);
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

function declarationIn(owner: Package, file: SourceFile, node: Decl): Declaration {
  return asSource(owner).declarationOf(file, node);
}

/** A declaration is found again for each name in it that is sought. */
const compactTexts = new WeakMap<OutlineEntry, string>();

function compactText(file: SourceFile, entry: OutlineEntry): string {
  // Going through a buffer turns the many joined pieces into one small string.
  const text = compactTexts.get(entry) ?? Buffer.from(compactCode(file.text.slice(entry.start, entry.end))).toString();
  compactTexts.set(entry, text);
  return text;
}
