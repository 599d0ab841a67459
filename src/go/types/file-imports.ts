/** The names that a file's imports declare. A package is loaded only when a name may be its own. */
import type { ImportSpec } from "../syntax/ast.js";
import type { SourceFile } from "../syntax/source-file.js";
import type { GoSymbol, ImportSymbol, Package } from "./model.js";
import { isExported } from "./predicates.js";
import { UNIVERSE } from "./universe.js";

type Importer = (importPath: string) => Package | undefined;

export class FileImports {
  private byLikelyName: Map<string, ImportSpec[]> | undefined;

  constructor(
    private readonly file: SourceFile,
    private readonly importer: Importer,
  ) {}

  /** An imported name, or else a predeclared one. */
  lookup(name: string): GoSymbol | undefined {
    if (name === "_") return undefined;
    const { imports } = this.file;
    this.byLikelyName ??= byCustomaryName(imports);
    const likely = this.byLikelyName.get(name) ?? [];
    const isNamed = (spec: ImportSpec): boolean => !spec.name && this.importer(spec.path)?.name === name;
    const predeclared = UNIVERSE.get(name);
    const spec =
      imports.find((candidate) => candidate.name?.name === name) ??
      likely.find(isNamed) ??
      (predeclared ? undefined : (imports.find(isNamed) ?? likely.find(({ path }) => !this.importer(path))));
    return spec ? this.symbolFor(spec, name) : (predeclared ?? this.dotImported(name));
  }

  private symbolFor({ path }: ImportSpec, name: string): ImportSymbol {
    return { kind: "import", name, importPath: path, imported: this.importer(path) };
  }

  private dotImported(name: string): GoSymbol | undefined {
    for (const spec of isExported(name) ? this.file.imports : []) {
      const symbol = spec.name?.name === "." ? this.importer(spec.path)?.lookup(name) : undefined;
      if (symbol) return symbol;
    }
    return undefined;
  }
}

function byCustomaryName(imports: readonly ImportSpec[]): Map<string, ImportSpec[]> {
  const specs = new Map<string, ImportSpec[]>();
  for (const spec of imports) {
    for (const name of spec.name ? [] : customaryNames(spec.path)) specs.set(name, [...(specs.get(name) ?? []), spec]);
  }
  return specs;
}

/** What a package is called by custom: `yaml` for `gopkg.in/yaml.v3`, `redis` for `example.com/go-redis/v9`. */
function customaryNames(importPath: string): string[] {
  const [last = "", before = ""] = importPath.split("/").reverse();
  const stem = /^v\d+$/.test(last) ? before : last;
  if (stem === last && !/[-.]/.test(stem)) return [stem];
  return [last, stem.replace(/[-.]/g, ""), ...stem.split(/[-.]/), stem.replace(/^go-|[-.]go$|-/g, "")];
}
