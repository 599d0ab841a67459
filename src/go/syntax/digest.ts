import { decodeSource } from "./decode.js";
import { readImportPaths } from "./outline.js";
import { type WordFilter, wordFilterOf } from "./word-filter.js";

/** What a search needs to know of a file, in a few hundred bytes. */
export interface Digest {
  readonly words: WordFilter;
  /** A path on each line. */
  readonly imports: string;
}

export function digestOf(source: Uint8Array): Digest {
  return { words: wordFilterOf(source), imports: importsIn(source) };
}

export function importsIn(source: Uint8Array): Digest["imports"] {
  // Going through a buffer makes a string that does not keep the whole text alive.
  return Buffer.from(readImportPaths(decodeSource(source)).join("\n")).toString();
}
