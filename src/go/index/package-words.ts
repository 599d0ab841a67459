/** A glance at a package's text, which spares most fields and globals a search. It errs towards "yes". */
import type { SourceFile } from "../syntax/source-file.js";
import type { VarSymbol } from "../types/model.js";

/** `name:`, `name =`, `name, other =` and `&x.name`. */
const WRITTEN = /\b(\w+)(?=[ \t]*(?::|=(?!=)|,[^\n()=]*=(?!=)))|&[\w.]*\b(\w+)/g;
/** `x.name =`, and whatever a comment beside a name may hide. */
const ASSIGNED = /(?:\.|\*\/)\s*(\w+)(?=[ \t]*(?:=(?!=)|,[^\n()=]*=(?!=)|\/\*))/g;

const written = new WeakMap<SourceFile, ReadonlySet<string>>();
const assigned = new WeakMap<SourceFile, ReadonlySet<string>>();

export function mayBeWritten(variable: VarSymbol): boolean {
  return holds(variable, WRITTEN, written);
}

export function mayBeAssigned(variable: VarSymbol): boolean {
  return holds(variable, ASSIGNED, assigned);
}

function holds({ name, package: owner, file: home }: VarSymbol, pattern: RegExp, known: typeof written): boolean {
  const isIn = (file: SourceFile): boolean => {
    if (!known.has(file) && file.text.includes(name))
      known.set(file, new Set(Array.from(file.text.matchAll(pattern), (match) => match[1] ?? match[2] ?? "")));
    return known.get(file)?.has(name) ?? false;
  };
  // Most are written in the file that declares them, which spares the others.
  return !owner || /\W/.test(name) || (home && isIn(home)) || owner.mainFiles.some(isIn) || owner.files.some(isIn);
}
