/** A Bloom filter of the words of a file that could be exported names. It errs about once in a thousand, towards yes. */

const CAPITALISED_WORD = /(?<![\w\u0080-\uffff])[A-Z\u0080-\uffff][\w\u0080-\uffff]*/g;
const BYTES_PER_WORD = 2;
const PROBES = 6;

/** A byte for each character: of all containers, a string takes the least room. */
export type WordFilter = string;

export function wordFilterOf(text: string): WordFilter {
  const words = new Set(text.match(CAPITALISED_WORD));
  const bytes = Buffer.alloc(8 + words.size * BYTES_PER_WORD);
  for (const word of words) {
    for (const probe of probesOf(word)) {
      const at = (probe >>> 3) % bytes.length;
      bytes[at] = (bytes[at] ?? 0) | (1 << (probe & 7));
    }
  }
  return bytes.toString("latin1");
}

/** Gives a test for whether a filter's file may hold the word. */
export function mayHold(word: string): (filter: WordFilter) => boolean {
  const probes = probesOf(word);
  return (filter) => probes.every((probe) => filter.charCodeAt((probe >>> 3) % filter.length) & (1 << (probe & 7)));
}

/** FNV-1a, stirred once more for each probe. */
function probesOf(word: string): number[] {
  let hash = 0x811c9dc5;
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193);
  const probes: number[] = [];
  while (probes.length < PROBES) {
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + 1;
    probes.push(hash ^ (hash >>> 16));
  }
  return probes;
}
