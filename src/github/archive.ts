import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import pMap from "p-map";
import { type Extract, extract } from "tar-stream";
import { isReadByAnalysis } from "../analysis/inputs.js";
import type { Api } from "./api.js";

/** Of all files, unpacked. A small archive can unpack to any size. */
const MAX_UNPACKED_BYTES = 8 * 2 ** 30;
const CONCURRENT_FILES = 8;

/**
 * Streams a commit's archive and hands over the content of the files that the analysis may read. Their names are not
 * passed on: `.gitattributes` can drop and rewrite files, so only a hash says what a file is.
 */
export function readArchive(
  api: Api,
  commit: string,
  maxFileBytes: number,
  take: (content: Buffer) => Promise<void>,
): Promise<void> {
  return api.stream("GET /repos/{owner}/{repo}/tarball/{ref}", { ref: commit }, async (body) => {
    const entries = extract();
    const reading = pMap(wantedFiles(entries, maxFileBytes), take, { concurrency: CONCURRENT_FILES });
    const feeding = pipeline(body, createGunzip({ chunkSize: 2 ** 18 }), entries);
    await Promise.all([reading, feeding]).finally(() => entries.destroy());
  });
}

async function* wantedFiles(entries: Extract, maxFileBytes: number): AsyncGenerator<Buffer> {
  let unpacked = 0;
  for await (const entry of entries) {
    const { name, type, size = 0 } = entry.header;
    unpacked += size;
    if (unpacked > MAX_UNPACKED_BYTES) throw new Error("the archive is too large");
    if (type !== "file" || size > maxFileBytes || !isReadByAnalysis(name)) entry.resume();
    else yield await contentOf(entry as AsyncIterable<Uint8Array>);
  }
}

/** Node's own `buffer` goes through a Blob, which costs several times as much. */
async function contentOf(entry: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of entry) chunks.push(chunk);
  return Buffer.concat(chunks);
}
