/** Finds the files and declarations that hold a word, without parsing any. */
import { type Digest, importsIn } from "../syntax/digest.js";
import type { ParseCache } from "../syntax/parse-cache.js";
import type { OutlineEntry, SourceFile } from "../syntax/source-file.js";
import { IS_WORD_BYTE, mayHold, type WordFilter, wordFilterOf } from "../syntax/word-filter.js";
import { peek, type SourceTree } from "./source-tree.js";

/** Making a file's filter costs about as much as reading and searching it this often. */
const SEARCHES_BEFORE_FILTERING = 2;
const WORD_CHARACTER = /[\w\u0080-\uffff]/;

/** Answers what a search asks of one file, and does not keep it in memory. */
export class SearchedFile {
  private searches = 0;
  private words: WordFilter | undefined;
  private readonly importLines: Digest["imports"] | undefined;
  private importPaths: readonly string[] | undefined;

  constructor(
    readonly path: string,
    private readonly tree: SourceTree,
    cache: ParseCache | undefined,
  ) {
    const hash = tree.version?.(path);
    const digest = hash === undefined ? undefined : cache?.digest(hash, () => tree.read(path));
    this.words = digest?.words;
    this.importLines = digest?.imports;
  }

  /** Gives a test for whether a file may hold an exported name. */
  static mayHold(name: string): (file: SearchedFile) => boolean {
    const [passes, word] = [mayHold(name), Buffer.from(name)];
    return (file) => {
      if (file.words === undefined && file.searches++ < SEARCHES_BEFORE_FILTERING) return holdsWord(file.read(), word);
      file.words ??= wordFilterOf(file.read());
      return passes(file.words);
    };
  }

  get imports(): readonly string[] {
    this.importPaths ??= (this.importLines ?? importsIn(this.read())).split("\n");
    return this.importPaths;
  }

  private read(): Buffer {
    const bytes = peek(this.tree, this.path) ?? new Uint8Array();
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }
}

function holdsWord(source: Buffer, word: Buffer): boolean {
  for (let at = source.indexOf(word); at >= 0; at = source.indexOf(word, at + 1)) {
    if (!IS_WORD_BYTE[source[at - 1] ?? 0] && !IS_WORD_BYTE[source[at + word.length] ?? 0]) return true;
  }
  return false;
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
