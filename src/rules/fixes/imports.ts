/** Reaches a package from a fix, with a new import where the file lacks one. */
import type { ImportSpec, Span } from "../../go/syntax/ast.js";
import type { Code } from "../code.js";
import type { Replacement } from "../rule.js";
import { indentOf, indentUnit, insertAt, lineEndOf, restOfLine } from "./layout.js";

export interface PackageReference {
  readonly name: string;
  /** Empty where the file already imports the package. Otherwise the fix must say `addsImport`. */
  readonly replacements: readonly Replacement[];
}

/** Undefined where the package's name means something else at `offset`, or Go would refuse the import. */
export function importFor(
  code: Code,
  importPath: string,
  offset: number,
  packageName = importPath.slice(importPath.lastIndexOf("/") + 1),
): PackageReference | undefined {
  const name = importName(code, importPath, offset);
  if (name) return { name, replacements: [] };
  const isImported = code.file.imports.some(({ path }) => path === importPath);
  if (isImported || code.info.lookupAt(packageName, offset) || !mayImport(code, importPath)) return undefined;
  const replacement = addImport(code, importPath);
  return replacement && { name: packageName, replacements: [replacement] };
}

/** The name under which the file can reach a package at `offset`. */
export function importName({ info, file }: Code, importPath: string, offset: number): string | undefined {
  return file.imports
    .filter(({ path }) => path === importPath)
    .flatMap((spec) => (spec.name ? [spec.name.name] : importPath.split(/[/.-]/).reverse()))
    .find((guess) => {
      const symbol = info.lookupAt(guess, offset);
      return symbol?.kind === "import" && symbol.importPath === importPath;
    });
}

function mayImport({ info }: Code, importPath: string): boolean {
  const own = info.declaration.package.importPath;
  const parent = /^(.*\/)?internal(?:\/|$)/.exec(importPath);
  if (importPath === own || /(?:^|\/)vendor\//.test(importPath)) return false;
  return !parent || (parent[1] !== undefined && `${own}/`.startsWith(parent[1]));
}

function isStandard(importPath: string): boolean {
  return !importPath.split("/")[0]?.includes(".");
}

function addImport(code: Code, importPath: string): Replacement | undefined {
  const { file } = code;
  const specsIn = ({ start, end }: Span): ImportSpec[] => file.imports.filter((s) => start <= s.start && s.start < end);
  // cgo takes the comment above `import "C"` for C source, so that declaration must stay as it is.
  const declarations = file.outline.filter(({ keyword }) => keyword === "import");
  const ordinary = declarations.filter((entry) => specsIn(entry).every(({ path }) => path !== "C"));
  const block = ordinary.find((entry) => specsIn(entry).length > 0 && /^import \(\r?\n/.test(code.text(entry)));
  if (block) return intoBlock(code, block, specsIn(block), importPath);
  const [only] = ordinary.length === 1 ? ordinary : [];
  const [spec] = only ? specsIn(only) : [];
  if (only && spec && code.text({ start: only.start, end: spec.start }) === "import " && !restOfLine(code, spec.end))
    return intoNewBlock(code, spec, importPath);
  const last = declarations.at(-1)?.end ?? packageClauseEnd(code);
  if (last === undefined || /^(?!$|\/\/)/.test(restOfLine(code, last))) return undefined;
  return insertAt(lineEndOf(code, last), `\n\nimport "${importPath}"`);
}

function packageClauseEnd({ file }: Code): number | undefined {
  const comments = file.comments();
  for (const { index, 0: clause } of file.text.matchAll(/^package \S+/gm)) {
    if (!comments.some(({ start, end }) => start <= index && index < end)) return index + clause.length;
  }
  return undefined;
}

function intoNewBlock(code: Code, spec: ImportSpec, importPath: string): Replacement {
  const isAlike = isStandard(spec.path) === isStandard(importPath);
  const lines = [`"${importPath}"`, code.text(spec)].map((line) => `${indentUnit(code)}${line}\n`);
  if (isAlike ? spec.path < importPath : isStandard(spec.path)) lines.reverse();
  return { start: spec.start, end: spec.end, text: `(\n${lines.join(isAlike ? "" : "\n")})` };
}

/** gofmt sorts each run of adjacent imports and lines up their comments, so only a run without any takes a new one. */
function intoBlock(code: Code, block: Span, specs: readonly ImportSpec[], importPath: string): Replacement | undefined {
  const line = `\n${(specs[0] && indentOf(code, specs[0])) ?? indentUnit(code)}"${importPath}"`;
  const isPlain = (spec: ImportSpec): boolean => indentOf(code, spec) !== undefined && !restOfLine(code, spec.end);
  const alike = runsOf(code, specs).filter(
    (run) => run.every(isPlain) && run.some(({ path }) => isStandard(path) === isStandard(importPath)),
  );
  const run = isStandard(importPath) ? alike[0] : alike.at(-1);
  const before = run?.findLast(({ path }) => path < importPath);
  if (before) return insertAt(before.end, line);
  const above = run?.[0] && code.file.text.slice(block.start, run[0].start).replace(/\r?\n[ \t]*$/, "");
  // A comment above the run belongs to its first import.
  if (above && /(?:^import \(|\n)$/.test(above)) return insertAt(block.start + above.length, line);
  if (isStandard(importPath)) return insertAt(block.start + "import (".length, `${line}\n`);
  const last = specs.at(-1);
  return last && /^(?:$|\/\/)/.test(restOfLine(code, last.end))
    ? insertAt(lineEndOf(code, last.end), `\n${line}`)
    : undefined;
}

function runsOf({ file }: Code, specs: readonly ImportSpec[]): ImportSpec[][] {
  const runs: ImportSpec[][] = [];
  let lastLine = Number.NaN;
  for (const spec of specs) {
    const { line } = file.positionOf(spec.start);
    if (line <= lastLine + 1) runs.at(-1)?.push(spec);
    else runs.push([spec]);
    lastLine = line;
  }
  return runs;
}
