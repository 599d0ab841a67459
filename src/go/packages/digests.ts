import type { Store } from "../cache/store.js";
import { type Digest, digestOf } from "../syntax/digest.js";
import { MAX_FILE_BYTES } from "../syntax/limits.js";
import type { ParseCache } from "../syntax/parse-cache.js";
import { peek, type SourceTree } from "./source-tree.js";

export interface DigestSources {
  readonly tree: SourceTree;
  readonly parseCache?: ParseCache | undefined;
  readonly store?: Store | undefined;
}

type StoredDigest = readonly [version: string, words: Digest["words"], imports: Digest["imports"]];

/** The stored table is read and written as a whole, which pays only for more than this share of the files. */
const MIN_SHARE = 1 / 100;

/** One for each path. `key` names the list in the store. */
export function digestsOf(paths: readonly string[], { tree, parseCache, store }: DigestSources, key: string): Digest[] {
  const versions = paths.map((path) => tree.version?.(path));
  const held = versions.map((version) => (version === undefined ? undefined : parseCache?.digestWithHash(version)));
  const isWorthStoring = (count: number): boolean => count > paths.length * MIN_SHARE;
  const storeKey = `digests ${key}`;
  const stored = isWorthStoring(held.filter((digest) => !digest).length) ? readTable(store, storeKey) : undefined;
  const table: StoredDigest[] = [];
  let made = 0;
  const digests = paths.map((path, index) => {
    const version = versions[index];
    const known = held[index] ?? (version === undefined ? undefined : stored?.get(version));
    const bytes = known ? undefined : peek(tree, path);
    const digest = known ?? digestOf(bytes && bytes.length <= MAX_FILE_BYTES ? bytes : new Uint8Array());
    if (version === undefined || !(known || bytes)) return digest;
    if (!known) made++;
    if (!held[index]) parseCache?.keepDigest(version, digest);
    table.push([version, digest.words, digest.imports]);
    return digest;
  });
  if (isWorthStoring(made)) store?.replace(storeKey, [JSON.stringify(table)]);
  return digests;
}

function readTable(store: Store | undefined, key: string): Map<string, Digest> {
  const table: StoredDigest[] = JSON.parse(store?.read(key).at(-1)?.toString() ?? "[]");
  return new Map(table.map((row) => [row[0], { words: row[1], imports: row[2] }]));
}
