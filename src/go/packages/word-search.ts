/** Finds the files and declarations that hold a word, without parsing any. */
import type { ParseCache } from "../syntax/parse-cache.js";
import type { OutlineEntry, SourceFile } from "../syntax/source-file.js";
import { mayHold, type WordFilter, wordFilterOf } from "../syntax/word-filter.js";
import type { SourceTree } from "./source-tree.js";

/** Making a file's filter costs about as much as searching its text this often. */
const SEARCHES_BEFORE_FILTERING = 30;
const WORD_CHARACTER = /[\w\u0080-\uffff]/;

/** Searches a fixed set of files for exported names. */
export class ExportedNameSearch {
  private searches = 0;
  /** In the order of `paths`. A file without one is searched itself. */
  private filters: readonly (WordFilter | undefined)[];

  constructor(
    private readonly paths: readonly string[],
    private readonly open: (path: string) => SourceFile | undefined,
    tree: SourceTree,
    cache: ParseCache | undefined,
  ) {
    this.filters = paths.map((path) => {
      const hash = tree.version?.(path);
      return hash === undefined ? undefined : cache?.wordFilter(hash, () => tree.read(path));
    });
  }

  filesThatMayHold(name: string): readonly SourceFile[] {
    if (++this.searches === SEARCHES_BEFORE_FILTERING) {
      this.filters = this.paths.map((path, index) => this.filters[index] ?? wordFilterOf(this.open(path)?.text ?? ""));
    }
    const passes = mayHold(name);
    const candidates = this.paths.filter((_, index) => {
      const filter = this.filters[index];
      return filter === undefined || passes(filter);
    });
    return candidates.flatMap((path) => this.open(path) ?? []);
  }
}

export function entriesHolding(file: SourceFile, word: string): OutlineEntry[] {
  const { text } = file;
  const found: OutlineEntry[] = [];
  let position = 0;
  for (let at = word ? text.indexOf(word) : -1; at >= 0; at = text.indexOf(word, at + word.length)) {
    if (WORD_CHARACTER.test(text.charAt(at - 1) + text.charAt(at + word.length))) continue;
    while ((file.outline[position]?.end ?? Infinity) <= at) position++;
    const entry = file.outline[position];
    if (entry && entry.start <= at && entry !== found.at(-1)) found.push(entry);
  }
  return found;
}
