/** A Bloom filter of the words of a file. It errs about once in a thousand, towards yes. */

const CHARACTERS_PER_WORD = 3;
const PROBES = 6;
const BITS_PER_CHARACTER = 6;
const EMPTY_CHARACTER = 0x40;

/** Of all containers a string takes the least room, and one of printable characters goes into JSON as it is. */
export type WordFilter = string;

/** `capitalised` are those that could be exported names, which are far fewer. */
export type Words = "all" | "capitalised";

const [OTHER, SMALL, CAPITAL] = [0, 1, 2];
/** Any letter beyond ASCII counts as a capital. */
const KINDS = Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  return byte >= 0x80 || /[A-Z]/.test(character) ? CAPITAL : /\w/.test(character) ? SMALL : OTHER;
});

/** Works on UTF-8, so that a file that no search finds is never decoded. */
export function wordFilterOf(source: Uint8Array, words: Words): WordFilter {
  const hashes = hashesOf(source, words);
  const bytes = Buffer.alloc(8 + hashes.size * CHARACTERS_PER_WORD, EMPTY_CHARACTER);
  for (const hash of hashes) {
    for (let round = 0, probe = stir(hash); round < PROBES; round++, probe = stir(probe)) {
      const at = (probe >>> 8) % bytes.length;
      bytes[at] = (bytes[at] as number) | bitOf(probe);
    }
  }
  return bytes.toString("latin1");
}

/** Gives a test for whether a filter's file may hold the word. */
export function mayHold(word: string, words: Words): (filter: WordFilter) => boolean {
  const [hash] = hashesOf(Buffer.from(word), words);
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

/** By FNV-1a, cut to the 30 bits that V8 keeps without allocating. */
function hashesOf(source: Uint8Array, words: Words): Set<number> {
  const hashes = new Set<number>();
  const least = words === "all" ? SMALL : CAPITAL;
  const { length } = source;
  for (let at = 0; at < length; at++) {
    if ((KINDS[source[at] as number] as number) < least || (at > 0 && KINDS[source[at - 1] as number] !== OTHER))
      continue;
    let hash = 0x811c9dc5 | 0;
    for (; at < length && KINDS[source[at] as number] !== OTHER; at++) {
      hash = Math.imul(hash ^ (source[at] as number), 0x01000193);
    }
    hashes.add(hash >>> 2);
  }
  return hashes;
}

function stir(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + 1;
  return mixed ^ (mixed >>> 16);
}
