/** A package read from source. A declaration is parsed and resolved when one of its names is first used. */

import { isTestFile } from "../packages/folders.js";
import type { PackageFiles } from "../packages/package-files.js";
import type { Decl, FuncDecl, GenDecl, Ident } from "../syntax/ast.js";
import type { SourceFile } from "../syntax/source-file.js";
import type { MethodSource } from "./construct.js";
import { checkSpecs, declareSpecs, type SpecSymbols } from "./declare.js";
import { checkFunc, declareFunc } from "./declare-func.js";
import { FileImports } from "./file-imports.js";
import type { Declaration, FuncSymbol, GoSymbol, Package, TypeSymbol } from "./model.js";
import { PackageIndex, type Place } from "./package-index.js";
import { Recorder } from "./recorder.js";
import { Scope, type Setting } from "./scope.js";
import type { TypeInfo } from "./type-info.js";

type Importer = (importPath: string, from: SourcePackage) => Package | undefined;

/** A top-level declaration with its symbols: `func` for a function, `specs` for any other. */
interface Declared {
  readonly scope: Scope;
  readonly func: FuncSymbol | undefined;
  readonly specs: SpecSymbols | undefined;
}

export class SourcePackage implements Package {
  readonly importPath: string;
  readonly name: string;
  readonly origin: Package["origin"];
  readonly goVersion: string | undefined;
  private readonly declared = new WeakMap<Decl, Declared>();
  private readonly symbols = new Map<string, GoSymbol>();
  private readonly imports = new Map<string, Package | undefined>();
  private readonly fileLookups = new WeakMap<SourceFile, (name: string) => GoSymbol | undefined>();
  private readonly setting: Setting = {
    recorder: undefined,
    signature: undefined,
    constant: undefined,
    literalTypes: new WeakMap(),
  };
  private allFiles: readonly SourceFile[] | undefined;
  private mainIndex: PackageIndex | undefined;
  private testIndex: PackageIndex | undefined;

  constructor(
    readonly source: PackageFiles,
    private readonly importer: Importer,
  ) {
    this.importPath = source.importPath;
    this.name = source.name;
    this.origin = source.location.origin;
    this.goVersion = source.location.module?.goVersion;
  }

  get files(): readonly SourceFile[] {
    this.allFiles ??= [...this.source.main, ...this.source.tests()];
    return this.allFiles;
  }

  get mainFiles(): readonly SourceFile[] {
    return this.source.main;
  }

  lookup(name: string): GoSymbol | undefined {
    const known = this.symbols.get(name);
    const place = known ? undefined : (this.main.names.get(name) ?? this.tests.names.get(name));
    return place ? this.symbolAt(place, name) : known;
  }

  declarationOf(file: SourceFile, node: Decl): Declaration {
    return this.declare(file, node).scope.site.declaration;
  }

  functionOf(file: SourceFile, node: Decl): FuncSymbol | undefined {
    return this.declare(file, node).func;
  }

  revise(original: Declaration<FuncDecl>, file: SourceFile, node: FuncDecl): Declaration {
    return this.declare(file, node, original.node.name).scope.site.declaration;
  }

  check(file: SourceFile, node: Decl): TypeInfo {
    const { scope: outer, func, specs } = this.declare(file, node);
    const body = node.kind === "FuncDecl" ? file.bodyOf(node) : undefined;
    const recorder = new Recorder(outer.site.declaration, func, body);
    const scope = outer.child(node, { recorder });
    if (node.kind === "FuncDecl" && func) checkFunc(scope, node, func, body);
    if (node.kind === "GenDecl" && specs) checkSpecs(scope, node, specs);
    return recorder;
  }

  private get main(): PackageIndex {
    this.mainIndex ??= new PackageIndex(this.source.main);
    return this.mainIndex;
  }

  /** Apart from the others, because the tests of an imported package are seldom needed. */
  private get tests(): PackageIndex {
    this.testIndex ??= new PackageIndex(this.source.tests());
    return this.testIndex;
  }

  private symbolAt(place: Place, name: string): GoSymbol | undefined {
    const known = this.symbols.get(name);
    if (known) return known;
    const { func, specs } = this.declareAt(place) ?? {};
    for (const symbol of func ? [func] : (specs?.values() ?? [])) {
      // A `_` beside the name is no reason to read the tests.
      const index = isTestFile(place.file.path) && !this.main.names.has(symbol.name) ? this.tests : this.main;
      const home = index.names.get(symbol.name);
      if (home === place) this.symbols.set(symbol.name, symbol);
    }
    return this.symbols.get(name);
  }

  private declareAt({ file, entry }: Place): Declared | undefined {
    const node = file.declOf(entry);
    return node && this.declare(file, node);
  }

  private declare(file: SourceFile, node: Decl, standsFor?: Ident): Declared {
    let declared = this.declared.get(node);
    if (!declared) {
      const declaration = { package: this, file, node };
      const scope = new Scope({ declaration, lookup: this.lookupIn(file) }, this.setting, node);
      declared = isFunction(declaration)
        ? { scope, func: declareFunc(scope, declaration, standsFor), specs: undefined }
        : { scope, func: undefined, specs: declareSpecs(scope, node as GenDecl, (symbol) => this.methodsOf(symbol)) };
      this.declared.set(node, declared);
    }
    return declared;
  }

  private lookupIn(file: SourceFile): (name: string) => GoSymbol | undefined {
    let lookup = this.fileLookups.get(file);
    if (!lookup) {
      const imports = new FileImports(file, (importPath) => this.imported(importPath));
      const seesTests = isTestFile(file.path);
      const known = new Map<string, GoSymbol | undefined>();
      lookup = (name) => {
        let symbol = known.get(name);
        if (symbol || known.has(name)) return symbol;
        const place = this.main.names.get(name) ?? (seesTests ? this.tests.names.get(name) : undefined);
        symbol = place ? this.symbolAt(place, name) : imports.lookup(name);
        known.set(name, symbol);
        return symbol;
      };
      this.fileLookups.set(file, lookup);
    }
    return lookup;
  }

  private imported(importPath: string): Package | undefined {
    if (!this.imports.has(importPath)) this.imports.set(importPath, this.importer(importPath, this));
    return this.imports.get(importPath);
  }

  private methodsOf(symbol: TypeSymbol): MethodSource {
    const tablesIn = (index: PackageIndex): ReadonlyMap<string, Place>[] => {
      const aliases = index.aliasReceivers.filter((name) => name !== symbol.name && this.isAliasOf(name, symbol));
      return [symbol.name, ...aliases].map((name) => index.methods.get(name)).filter((table) => table !== undefined);
    };
    const findIn = (index: PackageIndex, name: string): FuncSymbol | "unknown" | undefined => {
      const place = tablesIn(index)
        .find((table) => table.has(name))
        ?.get(name);
      if (place) return this.declareAt(place)?.func ?? "unknown";
      return index.mayHide(name) ? "unknown" : undefined;
    };
    const found = new Map<string, FuncSymbol | "unknown" | undefined>();
    const absent = this.source.isPartial ? "unknown" : undefined;
    return {
      all: () =>
        [...tablesIn(this.main), ...tablesIn(this.tests)]
          .flatMap((table) => [...table.values()])
          .flatMap((place) => this.declareAt(place)?.func ?? []),
      find: (name) => {
        let method = found.get(name);
        if (method || found.has(name)) return method;
        method = findIn(this.main, name) ?? findIn(this.tests, name) ?? absent;
        found.set(name, method);
        return method;
      },
    };
  }

  private isAliasOf(name: string, symbol: TypeSymbol): boolean {
    const alias = this.lookup(name);
    const type = alias?.kind === "type" ? alias.type : undefined;
    return (type?.kind === "pointer" ? type.element : type) === symbol.type;
  }
}

export function isFunction(declaration: Declaration): declaration is Declaration<FuncDecl> {
  return declaration.node.kind === "FuncDecl";
}
