/** Finds the files and declarations that hold a word, without parsing any. */
import type { OutlineEntry, SourceFile } from "../syntax/source-file.js";

/** Indexing all files costs about as much as searching them this often. */
const SEARCHES_BEFORE_INDEXING = 30;
const WORD_CHARACTER = /[\w\u0080-\uffff]/;
const CAPITALISED_WORD = /(?<![\w\u0080-\uffff])[A-Z\u0080-\uffff][\w\u0080-\uffff]*/g;

/** Searches a fixed set of files for exported names. */
export class ExportedNameSearch {
  private searches = 0;
  private index: Map<string, SourceFile[]> | undefined;

  constructor(private readonly files: readonly SourceFile[]) {}

  filesThatMayHold(name: string): readonly SourceFile[] {
    if (++this.searches <= SEARCHES_BEFORE_INDEXING) return this.files;
    this.index ??= indexWords(this.files);
    return this.index.get(name) ?? [];
  }
}

function indexWords(files: readonly SourceFile[]): Map<string, SourceFile[]> {
  const index = new Map<string, SourceFile[]>();
  for (const file of files) {
    for (const word of file.text.match(CAPITALISED_WORD) ?? []) {
      const holders = index.get(word);
      if (!holders) index.set(word, [file]);
      else if (holders.at(-1) !== file) holders.push(file);
    }
  }
  return index;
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
