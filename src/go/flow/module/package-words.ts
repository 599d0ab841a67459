/** A glance at a package's text, which spares most fields and globals a search. It errs towards "yes". */
import type { SourceFile } from "../../syntax/source-file.js";
import type { Package } from "../../types/model.js";

/** `name:`, `name =`, `name, other =` and `&x.name`. */
const WRITTEN = /\b(\w+)(?=[ \t]*(?::|=(?!=)|,[^\n()=]*=(?!=)))|&[\w.]*\b(\w+)/g;
/** `x.name =`, and whatever a comment beside a name may hide. */
const ASSIGNED = /(?:\.|\*\/)\s*(\w+)(?=[ \t]*(?:=(?!=)|,[^\n()=]*=(?!=)|\/\*))/g;

const written = new WeakMap<SourceFile, ReadonlySet<string>>();
const assigned = new WeakMap<SourceFile, ReadonlySet<string>>();

export function mayBeWritten(name: string, owner: Package): boolean {
  return holds(owner, name, WRITTEN, written);
}

export function mayBeAssigned(name: string, owner: Package): boolean {
  return holds(owner, name, ASSIGNED, assigned);
}

function holds(owner: Package, name: string, pattern: RegExp, known: typeof written): boolean {
  const isIn = (file: SourceFile): boolean => {
    if (!known.has(file) && file.text.includes(name))
      known.set(file, new Set(Array.from(file.text.matchAll(pattern), (match) => match[1] ?? match[2] ?? "")));
    return known.get(file)?.has(name) ?? false;
  };
  return /\W/.test(name) || owner.mainFiles.some(isIn) || owner.files.some(isIn);
}
