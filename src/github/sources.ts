import { applyPatch, reversePatch } from "diff";
import pMap from "p-map";
import { MAX_FILE_BYTES } from "../go/syntax/limits.js";
import { readPatch } from "../review/diff.js";
import type { Listing } from "./analysis-input.js";
import type { Api } from "./api.js";
import { readArchive } from "./archive.js";
import { type BlobStore, blobHash } from "./blob-cache.js";
import type { Comparison } from "./comparison.js";
import { damagedAnswer, isAnswer } from "./failure.js";
import { JobFailure, type JobLogger } from "./job.js";

const MAX_SOURCE_GIGABYTES = 2;
/** An archive costs two requests and the whole repository's bytes. It pays from a fiftieth of the files on. */
const ARCHIVE_FROM = { share: 1 / 50, atLeast: 3, atMost: 200 };
/** Where no archive is to be had. It leaves room in the 1,000 requests an hour of a token of GitHub Actions. */
const MAX_SINGLE_FILES = 800;
const CONCURRENT_REQUESTS = 8;
const BLOB_ROUTE = "GET /repos/{owner}/{repo}/git/blobs/{file_sha}";

export interface Reader {
  readonly api: Api;
  readonly store: BlobStore;
  readonly log?: JobLogger;
  /** Whether GitHub has had time enough, so that what it still does not give is got in a costlier or poorer way. */
  readonly mayFallBack: boolean;
}

/**
 * Brings the blobs of both versions into the store, each checked against its hash, and returns the hashes of those
 * that are too large. The cheapest way goes first: a patch applied to the other version, an archive, single blobs.
 */
export async function fetchSources(reader: Reader, comparison: Comparison): Promise<ReadonlySet<string>> {
  const { api, store, log, mayFallBack } = reader;
  const { base, head, headSha, mergeBase, sizes } = comparison;
  const tooLarge = new Set<string>();
  const missing = new Set<string>();
  let totalBytes = 0;
  for (const hash of new Set([...base.values(), ...head.values()])) {
    const size = sizes.get(hash) ?? 0;
    if (size > MAX_FILE_BYTES) tooLarge.add(hash);
    else {
      totalBytes += size;
      if (!store.has(hash)) missing.add(hash);
    }
  }
  const keep = async (content: Uint8Array): Promise<void> => {
    const hash = blobHash(content, headSha);
    if (!missing.has(hash)) return;
    if (!sizes.has(hash)) totalBytes += content.length;
    requireRoom(totalBytes);
    await store.write(hash, content);
    missing.delete(hash);
  };
  const fetchBlob = async (hash: string): Promise<void> => {
    const content = await api.raw(BLOB_ROUTE, { file_sha: hash }, MAX_FILE_BYTES);
    if (content && blobHash(content, hash) !== hash) throw damagedAnswer(BLOB_ROUTE);
    if (content) await keep(content);
    else {
      tooLarge.add(hash);
      missing.delete(hash);
    }
  };
  const fetchVersion = async (commit: string, listing: Listing): Promise<void> => {
    await applyPatches(comparison, store, missing, keep);
    const lacking = (): string[] => [...new Set(listing.values())].filter((hash) => missing.has(hash));
    const { share, atLeast, atMost } = ARCHIVE_FROM;
    if (lacking().length > Math.min(atMost, Math.max(atLeast, listing.size * share))) {
      await readArchive(api, commit, MAX_FILE_BYTES, keep).catch((error: unknown) => {
        const canDoWithout = lacking().length <= (mayFallBack ? MAX_SINGLE_FILES : atMost);
        if (!isAnswer(error, "no-archive") || !canDoWithout) throw error;
        log?.warn({ err: error }, "the archive failed, so the remaining files are fetched one by one");
      });
    }
    await pMap(lacking(), fetchBlob, { concurrency: CONCURRENT_REQUESTS });
  };

  requireRoom(totalBytes);
  if (missing.size > 0) await fetchVersion(headSha, head);
  if (missing.size > 0) await fetchVersion(mergeBase, base);
  return tooLarge;
}

/** Makes the missing version of each changed file from the one that is there. `keep` drops a wrong result. */
async function applyPatches(
  { base, head, changes }: Comparison,
  store: BlobStore,
  missing: ReadonlySet<string>,
  keep: (content: Uint8Array) => Promise<void>,
): Promise<void> {
  for (const { path, previousPath = path, patch: text } of changes) {
    const [before, after] = [base.get(previousPath), head.get(path)];
    const lacksAfter = missing.has(after ?? "");
    if (!text || lacksAfter === missing.has(before ?? "")) continue;
    // Latin-1 maps bytes to characters one to one, so a byte-order mark or a stray byte survives.
    const patch = readPatch(Buffer.from(text).toString("latin1"));
    const known = lacksAfter ? before : after;
    const source = known ? await store.read(known) : new Uint8Array();
    if (!patch || !source) continue;
    const options = { autoConvertLineEndings: false };
    const result = applyPatch(
      Buffer.from(source).toString("latin1"),
      lacksAfter ? patch : reversePatch(patch),
      options,
    );
    if (result !== false) await keep(Buffer.from(result, "latin1"));
  }
}

function requireRoom(bytes: number): void {
  if (bytes <= MAX_SOURCE_GIGABYTES * 2 ** 30) return;
  throw new JobFailure(`The repository has more than ${MAX_SOURCE_GIGABYTES} GB of Go source.`, { kind: "give-up" });
}
