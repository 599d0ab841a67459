/** A glance at a package's text, which spares most fields and globals a search. It errs towards "yes". */
import type { Package } from "../../types/model.js";

/** `name:`, `name =`, `name, other =` and `&x.name`. */
const WRITTEN = /\b(\w+)(?= *(?::|=(?!=)|,[^\n()=]*=(?!=)))|&[\w.]*\b(\w+)/g;
const TESTED = /\.(\w+) *[!=]= *nil\b/g;

const written = new WeakMap<Package, ReadonlySet<string>>();
const tested = new WeakMap<Package, ReadonlySet<string>>();

export function mayBeWritten(name: string, owner: Package): boolean {
  return /\W/.test(name) || wordsOf(owner, WRITTEN, written).has(name);
}

export function mayBeTested(name: string, owner: Package): boolean {
  return /\W/.test(name) || wordsOf(owner, TESTED, tested).has(name);
}

function wordsOf(owner: Package, pattern: RegExp, known: typeof written): ReadonlySet<string> {
  const matches = (text: string): string[] => Array.from(text.matchAll(pattern), (match) => match[1] ?? match[2] ?? "");
  const words = known.get(owner) ?? new Set(owner.files.flatMap(({ text }) => matches(text)));
  known.set(owner, words);
  return words;
}
