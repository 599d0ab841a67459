/** Finds the declarations that hold a word, without parsing any. */

import { firstWord } from "../cache/key.js";
import { defineQuestion } from "../cache/topic.js";
import { compactCode } from "../syntax/scanner.js";
import type { OutlineEntry, SourceFile } from "../syntax/source-file.js";
import { mayHold, type WordFilter, wordFilterOf } from "../syntax/word-filter.js";

const WORD_CHARACTER = /[\w\u0080-\uffff]/;

/** Making a file's filter costs about as much as searching its text this often. */
const SEARCHES_BEFORE_FILTERING = 20;
/** Until a file has its filter, how often it was searched. */
const filters = new WeakMap<SourceFile, WordFilter | number>();

/** A declaration by its id, and whether it sets or tests a nil. */
export type Match = readonly [id: string, hasNil: boolean];

const MATCHES = defineQuestion({
  name: "matches",
  ask(file: SourceFile, argument): Match[] {
    const [word, source] = firstWord(argument);
    const pattern = new RegExp(source);
    return entriesHolding(file, word).flatMap((entry): Match[] => {
      const text = compactText(file, entry);
      return pattern.test(text) ? [[file.idAt(entry.start) ?? "", text.includes("=nil")]] : [];
    });
  },
});

/** `pattern` has no flags. It meets the text as `compactCode` gives it, so it need not allow for comments and layout. */
export function matchesIn(file: SourceFile, word: string, pattern?: RegExp): readonly Match[] {
  return file.topic.ask(MATCHES, `${word} ${pattern?.source ?? ""}`);
}

export function filesHolding(files: readonly SourceFile[], word: string): SourceFile[] {
  const passes = mayHold(word, "all");
  return files.filter((file) => {
    const seen = filters.get(file) ?? 0;
    if (typeof seen === "string" && !passes(seen)) return false;
    if (typeof seen === "number")
      filters.set(file, seen < SEARCHES_BEFORE_FILTERING ? seen + 1 : wordFilterOf(Buffer.from(file.text), "all"));
    return nextWord(file.text, word, 0) >= 0;
  });
}

function nextWord(text: string, word: string, from: number): number {
  let at = word ? text.indexOf(word, from) : -1;
  while (at >= 0 && WORD_CHARACTER.test(text.charAt(at - 1) + text.charAt(at + word.length))) {
    at = text.indexOf(word, at + word.length);
  }
  return at;
}

function entriesHolding({ text, outline }: SourceFile, word: string): OutlineEntry[] {
  const found: OutlineEntry[] = [];
  let position = 0;
  for (let at = nextWord(text, word, 0); at >= 0; ) {
    while ((outline[position]?.end ?? Infinity) <= at) position++;
    const entry = outline[position];
    if (!entry) break;
    if (entry.start <= at) found.push(entry);
    at = nextWord(text, word, entry.start <= at ? entry.end : entry.start);
  }
  return found;
}

/** A declaration is found again for each name in it that is sought. */
const compactTexts = new WeakMap<OutlineEntry, string>();

function compactText(file: SourceFile, entry: OutlineEntry): string {
  // Going through a buffer turns the many joined pieces into one small string.
  const text = compactTexts.get(entry) ?? Buffer.from(compactCode(file.slice(entry))).toString();
  compactTexts.set(entry, text);
  return text;
}
