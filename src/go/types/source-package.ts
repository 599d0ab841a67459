/** A package read from source. A declaration is parsed and resolved when one of its names is first used. */

import { type Grounded, gather, remember, unnoted } from "../cache/grounds.js";
import { isTestFile } from "../packages/folders.js";
import type { PackageFiles } from "../packages/package-files.js";
import type { Decl, FuncDecl, GenDecl, Ident } from "../syntax/ast.js";
import type { SourceFile } from "../syntax/source-file.js";
import { shelfOf } from "./address.js";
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
  readonly main: PackageIndex;
  /** Apart from the others, because the tests of an imported package are seldom needed. */
  readonly tests: PackageIndex;
  private readonly shelves = new Map<SourceFile, string>();
  private readonly declared = new WeakMap<Decl, Declared>();
  private readonly symbols = new Map<Place, Map<string, GoSymbol>>();
  private readonly imports = new Map<string, Grounded<Package | undefined>>();
  private readonly fileLookups = new WeakMap<SourceFile, (name: string) => GoSymbol | undefined>();
  private readonly setting: Setting = {
    recorder: undefined,
    signature: undefined,
    constant: undefined,
    literalTypes: new WeakMap(),
  };

  constructor(
    readonly source: PackageFiles,
    private readonly importer: Importer,
  ) {
    this.importPath = source.importPath;
    this.name = source.name;
    this.origin = source.location.origin;
    this.goVersion = source.location.module?.goVersion;
    this.main = new PackageIndex(source, false);
    this.tests = new PackageIndex(source, true);
  }

  get files(): readonly SourceFile[] {
    return [...this.main.files, ...this.tests.files];
  }

  lookup(name: string): GoSymbol | undefined {
    const place = this.main.placeOf(name) ?? this.tests.placeOf(name);
    return place && this.symbolAt(place, name);
  }

  shelfOf(file: SourceFile): string {
    const shelf = this.shelves.get(file) ?? shelfOf(this.source.key, file.path);
    this.shelves.set(file, shelf);
    return shelf;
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

  private symbolAt(place: Place, name: string): GoSymbol | undefined {
    let symbols = this.symbols.get(place);
    if (!symbols) {
      const { func, specs } = this.declareAt(place) ?? {};
      symbols = new Map((func ? [func] : [...(specs?.values() ?? [])]).map((symbol) => [symbol.name, symbol]));
      this.symbols.set(place, symbols);
    }
    return symbols.get(name);
  }

  /** The answer that gave the place covers the header. */
  private declareAt({ file, entry }: Place): Declared | undefined {
    const node = unnoted(() => file.declOf(entry));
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
      const known = new Map<string, Grounded<GoSymbol | undefined>>();
      const learn = (name: string): Grounded<GoSymbol | undefined> => {
        const symbol = gather(() => {
          const place = this.main.placeOf(name) ?? (seesTests ? this.tests.placeOf(name) : undefined);
          return place ? this.symbolAt(place, name) : imports.lookup(name);
        });
        known.set(name, symbol);
        return symbol;
      };
      lookup = (name) => (known.get(name) ?? learn(name)).use();
      this.fileLookups.set(file, lookup);
    }
    return lookup;
  }

  private imported(importPath: string): Package | undefined {
    return remember(this.imports, importPath, () => this.importer(importPath, this));
  }

  private methodsOf(symbol: TypeSymbol): MethodSource {
    const receiversIn = (index: PackageIndex): string[] => [
      symbol.name,
      ...index.aliasReceivers.filter((name) => name !== symbol.name && this.isAliasOf(name, symbol)),
    ];
    const findIn = (index: PackageIndex, name: string): FuncSymbol | "unknown" | undefined => {
      const places = receiversIn(index).map((receiver) => index.methodOf(receiver, name));
      const place = places.find((it) => typeof it === "object") ?? places[0];
      return typeof place === "object" ? (this.declareAt(place)?.func ?? "unknown") : place;
    };
    const found = new Map<string, Grounded<FuncSymbol | "unknown" | undefined>>();
    const absent = this.source.isPartial ? "unknown" : undefined;
    return {
      all: () =>
        [this.main, this.tests]
          .flatMap((index) => receiversIn(index).flatMap((receiver) => index.methodsOf(receiver)))
          .flatMap((place) => this.declareAt(place)?.func ?? []),
      find: (name) => remember(found, name, () => findIn(this.main, name) ?? findIn(this.tests, name) ?? absent),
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
