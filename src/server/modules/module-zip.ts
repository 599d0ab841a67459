import { createHash } from "node:crypto";
import { promisify } from "node:util";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import type { PinnedModule } from "./module.js";

export interface ZipLimits {
  readonly files: number;
  /** Of all files, which are only hashed. */
  readonly unpackedBytes: number;
  /** Of the Go source, which is held in memory. */
  readonly sourceBytes: number;
}

/** The Go source in a module's zip, by its path in the module. Rejects unless the zip has the pinned hash. */
export async function readModuleZip(
  bytes: Buffer,
  module: PinnedModule,
  limits: ZipLimits,
  signal: AbortSignal,
): Promise<Map<string, Uint8Array>> {
  const zip = await promisify<Buffer, yauzl.Options, ZipFile>(yauzl.fromBuffer)(bytes, { lazyEntries: true });
  if (zip.entryCount > limits.files) throw new Error("the module has too many files");
  const prefix = `${module.path}@${module.version}/`;
  const digests: [name: string, digest: string][] = [];
  const sources = new Map<string, Uint8Array>();
  let unpackedBytes = 0;
  let sourceBytes = 0;
  for (let entry = await nextEntry(zip); entry; entry = await nextEntry(zip)) {
    signal.throwIfAborted();
    if (!entry.fileName.startsWith(prefix)) throw new Error("the zip has a file outside of the module");
    const path = entry.fileName.slice(prefix.length);
    // yauzl fails an entry that is larger than it declares.
    unpackedBytes += entry.uncompressedSize;
    sourceBytes += isSource(path) ? entry.uncompressedSize : 0;
    if (unpackedBytes > limits.unpackedBytes || sourceBytes > limits.sourceBytes) {
      throw new Error("the module is too large");
    }
    const { digest, content } = await readEntry(zip, entry, isSource(path));
    digests.push([entry.fileName, digest]);
    if (isSource(path)) sources.set(path, content);
  }
  if (moduleHash(digests) !== module.hash) throw new Error("the module does not have the hash that go.sum demands");
  return sources;
}

function isSource(path: string): boolean {
  return path === "go.mod" || (path.endsWith(".go") && !path.endsWith("_test.go") && !/(^|\/)testdata\//.test(path));
}

/** Go's "h1": the hash of a listing of each file's hash and name, sorted by the name's bytes. */
function moduleHash(digests: readonly [name: string, digest: string][]): string {
  const sorted = digests.toSorted(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
  const listing = sorted.map(([name, digest]) => `${digest}  ${name}\n`).join("");
  return `h1:${createHash("sha256").update(listing).digest("base64")}`;
}

function nextEntry(zip: ZipFile): Promise<Entry | undefined> {
  return new Promise((resolve, reject) => {
    zip.removeAllListeners().once("entry", resolve).once("end", resolve).on("error", reject).readEntry();
  });
}

async function readEntry(zip: ZipFile, entry: Entry, keep: boolean): Promise<{ digest: string; content: Buffer }> {
  const stream = await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream).call(zip, entry);
  const hash = createHash("sha256");
  const chunks: Buffer[] = [];
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    hash.update(chunk);
    if (keep) chunks.push(chunk);
  }
  return { digest: hash.digest("hex"), content: Buffer.concat(chunks) };
}
