/** Finds the files and declarations that hold a word, without parsing any. */
import type { ParseCache } from "../syntax/parse-cache.js";
import type { OutlineEntry, SourceFile } from "../syntax/source-file.js";
import { mayHold, type WordFilter, wordFilterOf } from "../syntax/word-filter.js";
import type { SourceTree } from "./source-tree.js";

/** Making a file's filter costs about as much as reading and searching it this often. */
const SEARCHES_BEFORE_FILTERING = 3;
const WORD_CHARACTER = /[\w\u0080-\uffff]/;

/** Searches a fixed set of files for exported names, and keeps none of them in memory. */
export class ExportedNameSearch {
  private searches = 0;
  /** In the order of `paths`. A file without one is searched itself. */
  private filters: readonly (WordFilter | undefined)[];

  constructor(
    private readonly paths: readonly string[],
    private readonly tree: SourceTree,
    cache: ParseCache | undefined,
  ) {
    this.filters = paths.map((path) => {
      const hash = tree.version?.(path);
      return hash === undefined ? undefined : cache?.wordFilter(hash, () => tree.read(path));
    });
  }

  pathsThatMayHold(name: string): string[] {
    if (this.searches++ === SEARCHES_BEFORE_FILTERING) {
      this.filters = this.paths.map((path, index) => this.filters[index] ?? wordFilterOf(this.read(path)));
    }
    const passes = mayHold(name);
    return this.paths.filter((path, index) => {
      const filter = this.filters[index];
      return filter === undefined ? this.read(path).includes(name) : passes(filter);
    });
  }

  private read(path: string): Buffer {
    const bytes = this.tree.read(path) ?? new Uint8Array();
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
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
