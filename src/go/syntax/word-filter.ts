/** A Bloom filter of the words of a file that could be exported names. It errs about once in a thousand, towards yes. */

const CHARACTERS_PER_WORD = 3;
const PROBES = 6;
const BITS_PER_CHARACTER = 6;
const EMPTY_CHARACTER = 0x40;

/** Of all containers a string takes the least room, and one of printable characters goes into JSON as it is. */
export type WordFilter = string;

const IS_WORD_BYTE = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte >= 0x80 || /\w/.test(String.fromCharCode(byte))),
);

/** Works on UTF-8, so that a file that no search finds is never decoded. */
export function wordFilterOf(source: Uint8Array): WordFilter {
  const hashes = capitalisedWords(source);
  const bytes = Buffer.alloc(8 + hashes.size * CHARACTERS_PER_WORD, EMPTY_CHARACTER);
  for (const hash of hashes) {
    for (let round = 0, probe = stir(hash); round < PROBES; round++, probe = stir(probe)) {
      const at = (probe >>> 8) % bytes.length;
      bytes[at] = (bytes[at] ?? 0) | bitOf(probe);
    }
  }
  return bytes.toString("latin1");
}

/** Gives a test for whether a filter's file may hold the word. */
export function mayHold(word: string): (filter: WordFilter) => boolean {
  const [hash] = capitalisedWords(Buffer.from(word));
  if (hash === undefined) return () => true;
  return (filter) => {
    for (let round = 0, probe = stir(hash); round < PROBES; round++, probe = stir(probe)) {
      if (!(filter.charCodeAt((probe >>> 8) % filter.length) & bitOf(probe))) return false;
    }
    return true;
  };
}

function bitOf(probe: number): number {
  return 1 << ((probe & 0xff) % BITS_PER_CHARACTER);
}

/** Their hashes, by FNV-1a. Any letter beyond ASCII counts as a capital. */
function capitalisedWords(source: Uint8Array): Set<number> {
  const hashes = new Set<number>();
  for (let at = 0; at < source.length; at++) {
    const first = source[at] ?? 0;
    const isCapital = first >= 0x41 && (first <= 0x5a || first >= 0x80);
    if (!isCapital || (at > 0 && IS_WORD_BYTE[source[at - 1] ?? 0])) continue;
    let hash = 0x811c9dc5 | 0;
    for (; at < source.length && IS_WORD_BYTE[source[at] ?? 0]; at++) {
      hash = Math.imul(hash ^ (source[at] ?? 0), 0x01000193);
    }
    hashes.add(hash);
  }
  return hashes;
}

function stir(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + 1;
  return mixed ^ (mixed >>> 16);
}
