import { parentFolder } from "../../go/packages/paths.js";

/** Each thread optimises the engine anew. On two cores, less source than this does not make up for that. */
const MIN_SPLIT_BYTES = 4 * 2 ** 20;
/** It bounds the memory of a thread. Smaller shares would repeat more of the work on the packages that they import. */
const MAX_SHARE_BYTES = 4 * 2 ** 20;

/**
 * Cuts sorted files into runs of about equal size, between folders. Their number is a power of two, so that
 * two or four threads end together.
 */
export function sharesOf(files: readonly string[], sizeOf: (path: string) => number): string[][] {
  const folders = new Map<string, { files: string[]; bytes: number }>();
  let total = 0;
  for (const path of files) {
    const [name, bytes] = [parentFolder(path), sizeOf(path)];
    const folder = folders.get(name) ?? { files: [], bytes: 0 };
    folders.set(name, folder);
    folder.files.push(path);
    folder.bytes += bytes;
    total += bytes;
  }
  if (total < MIN_SPLIT_BYTES) return [[...files]];
  const count = Math.max(2, 2 ** Math.ceil(Math.log2(total / MAX_SHARE_BYTES)));
  const shares = new Map<number, string[]>();
  let before = 0;
  for (const folder of folders.values()) {
    const index = Math.min(count - 1, Math.floor(((before + folder.bytes / 2) / total) * count));
    shares.set(index, (shares.get(index) ?? []).concat(folder.files));
    before += folder.bytes;
  }
  return [...shares.values()];
}
