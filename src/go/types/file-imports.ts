/** The names that a file's imports declare. A package is loaded only when a name may be its own. */
import { defineQuestion } from "../cache/topic.js";
import type { ImportSpec } from "../syntax/ast.js";
import type { SourceFile } from "../syntax/source-file.js";
import type { GoSymbol, ImportSymbol, Package } from "./model.js";
import { isExported } from "./predicates.js";
import { UNIVERSE } from "./universe.js";

type Importer = (importPath: string) => Package | undefined;

/** The imports that give a package this name, and those without a name whose package probably has it. */
const IMPORTS_CALLED = defineQuestion({
  name: "imports-called",
  ask: (file: SourceFile, name): readonly ImportSpec[] => importsByName(file).get(name) ?? [],
  describe: (specs) => specs.map((spec) => JSON.stringify([spec.name?.name, spec.path])).join(),
});

export class FileImports {
  constructor(
    private readonly file: SourceFile,
    private readonly importer: Importer,
  ) {}

  /** An imported name, or else a predeclared one. */
  lookup(name: string): GoSymbol | undefined {
    if (name === "_") return undefined;
    const likely = this.file.topic.ask(IMPORTS_CALLED, name);
    const isNamed = (spec: ImportSpec): boolean => !spec.name && this.importer(spec.path)?.name === name;
    const predeclared = UNIVERSE.get(name);
    const spec =
      likely.find((candidate) => candidate.name) ??
      likely.find(isNamed) ??
      (predeclared ? undefined : (this.file.imports.find(isNamed) ?? likely.find(({ path }) => !this.importer(path))));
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

const byName = new WeakMap<SourceFile, Map<string, ImportSpec[]>>();

function importsByName(file: SourceFile): Map<string, ImportSpec[]> {
  const known = byName.get(file);
  if (known) return known;
  const specs = new Map<string, ImportSpec[]>();
  for (const spec of file.imports) {
    for (const name of likelyNamesOf(spec)) specs.set(name, [...(specs.get(name) ?? []), spec]);
  }
  byName.set(file, specs);
  return specs;
}

export function likelyNamesOf({ name, path }: ImportSpec): string[] {
  return name ? [name.name] : customaryNames(path);
}

/** What a package is called by custom: `yaml` for `gopkg.in/yaml.v3`, `redis` for `example.com/go-redis/v9`. */
function customaryNames(importPath: string): string[] {
  const [last = "", before = ""] = importPath.split("/").reverse();
  const stem = /^v\d+$/.test(last) ? before : last;
  if (stem === last && !/[-.]/.test(stem)) return [stem];
  return [last, stem.replace(/[-.]/g, ""), ...stem.split(/[-.]/), stem.replace(/^go-|[-.]go$|-/g, "")];
}
