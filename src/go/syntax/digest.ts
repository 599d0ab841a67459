import { decodeSource } from "./decode.js";
import { readImportPaths } from "./outline.js";
import { type WordFilter, wordFilterOf } from "./word-filter.js";

/** The imports of most files end within so many bytes. */
const USUAL_HEAD_BYTES = 2048;

/** What a search needs to know of a file, in a few hundred bytes. */
export interface Digest {
  readonly words: WordFilter;
  /** A path on each line. */
  readonly imports: string;
}

export function digestOf(source: Uint8Array): Digest {
  return { words: wordFilterOf(source, "capitalised"), imports: importsIn(source) };
}

function importsIn(source: Uint8Array): Digest["imports"] {
  const head = readImportPaths(decodeSource(source.subarray(0, USUAL_HEAD_BYTES)));
  const { paths } = head.isComplete || source.length <= USUAL_HEAD_BYTES ? head : readImportPaths(decodeSource(source));
  // Going through a buffer makes a string that does not keep the whole text alive.
  return Buffer.from(paths.join("\n")).toString();
}
