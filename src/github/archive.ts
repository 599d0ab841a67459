import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { extract } from "tar-stream";
import { type Api, readAtMost } from "./api.js";
import { isReadByAnalysis } from "./listing.js";

/** Of all files, unpacked. A small archive can unpack to any size. */
const MAX_UNPACKED_BYTES = 8 * 2 ** 30;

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
    const readEntries = async (): Promise<void> => {
      let unpacked = 0;
      for await (const entry of entries) {
        const { name, type, size = 0 } = entry.header;
        unpacked += size;
        if (unpacked > MAX_UNPACKED_BYTES) throw new Error("the archive is too large");
        const isWanted = type === "file" && size <= maxFileBytes && isReadByAnalysis(name);
        const content = isWanted ? await readAtMost(entry as AsyncIterable<Uint8Array>, size) : void entry.resume();
        if (content) await take(content);
      }
    };
    const reading = readEntries();
    const feeding = pipeline(body, createGunzip({ chunkSize: 2 ** 18 }), entries);
    const failed = (await Promise.allSettled([reading, feeding])).find((result) => result.status === "rejected");
    if (failed) throw failed.reason;
  });
}
