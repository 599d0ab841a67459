import { type Digest, digestOf } from "./digest.js";
import { MAX_FILE_BYTES } from "./limits.js";
import { parseFile } from "./parser.js";
import type { SourceFile } from "./source-file.js";

const DEFAULT_MAX_BYTES = 32 * 1024 * 1024;
/** The merge base, the head, and a trial fix or two. */
const VERSIONS_PER_PATH = 4;
/** However short a file is, holding it takes room. */
const BYTES_PER_FILE = 1024;
/** About 60 MB, for some 30 million lines. */
const MAX_DIGESTS = 100_000;

interface Version {
  readonly bytes: Uint8Array;
  readonly hash: string | undefined;
  readonly file: SourceFile;
}

/** Lets programs share parsed files. It drops the least recently used once it holds `maxBytes` of source. */
export class ParseCache {
  private readonly byPath = new Map<string, Version[]>();
  private readonly digests = new Map<string, Digest>();
  private heldBytes = 0;

  constructor(private readonly maxBytes = DEFAULT_MAX_BYTES) {}

  /** The file that was parsed with this hash of its content, if it is still held. */
  withHash(path: string, hash: string): SourceFile | undefined {
    const hit = this.byPath.get(path)?.find((version) => version.hash === hash);
    return hit && this.parse(path, hit.bytes, hash);
  }

  parse(path: string, bytes: Uint8Array, hash?: string): SourceFile {
    const versions = this.take(path);
    const hit = versions.find((version) => version.bytes === bytes || Buffer.compare(version.bytes, bytes) === 0);
    const current = {
      bytes: hit?.bytes ?? unpooled(bytes),
      hash: hash ?? hit?.hash,
      file: hit?.file ?? parseFile(path, bytes),
    };
    const kept = [current, ...versions.filter((version) => version !== hit)].slice(0, VERSIONS_PER_PATH);
    this.byPath.set(path, kept);
    this.heldBytes += sizeOf(kept);
    for (const oldest of this.byPath.keys()) {
      if (this.heldBytes <= this.maxBytes) break;
      this.take(oldest);
    }
    return current.file;
  }

  /** Digests outlive the files, so a repository too large for the cache can still be searched without reading it. */
  digest(hash: string, read: () => Uint8Array | undefined): Digest | undefined {
    let digest = this.digests.get(hash);
    const bytes = digest ? undefined : read();
    if (bytes && bytes.length <= MAX_FILE_BYTES) {
      digest = digestOf(bytes);
      if (this.digests.size >= MAX_DIGESTS) this.digests.clear();
      this.digests.set(hash, digest);
    }
    return digest;
  }

  private take(path: string): Version[] {
    const versions = this.byPath.get(path) ?? [];
    this.byPath.delete(path);
    this.heldBytes -= sizeOf(versions);
    return versions;
  }
}

/** A small Buffer is a view of a shared slab, all of which it would keep alive. */
function unpooled(bytes: Uint8Array): Uint8Array {
  return bytes.byteLength < bytes.buffer.byteLength ? new Uint8Array(bytes) : bytes;
}

function sizeOf(versions: readonly Version[]): number {
  return versions.reduce((sum, version) => sum + version.bytes.length + BYTES_PER_FILE, 0);
}
