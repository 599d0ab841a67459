import type { Digest } from "./digest.js";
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
  readonly size: number;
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
    return hit && this.keep(path, hit, hit);
  }

  /** It does not hold on to `bytes`. */
  parse(path: string, bytes: Uint8Array, hash?: string, topicId?: string): SourceFile {
    const [size, file] = [bytes.length, parseFile(path, bytes, topicId)];
    const isSame = (other: Version): boolean =>
      other.size === size && other.file.topic.id === topicId && other.file.text === file.text;
    const hit = this.byPath.get(path)?.find(isSame);
    return this.keep(path, { size, hash: hash ?? hit?.hash, file: hit?.file ?? file }, hit);
  }

  private keep(path: string, current: Version, replaced: Version | undefined): SourceFile {
    const kept = [current, ...this.take(path).filter((version) => version !== replaced)].slice(0, VERSIONS_PER_PATH);
    this.byPath.set(path, kept);
    this.heldBytes += sizeOf(kept);
    for (const oldest of this.byPath.keys()) {
      if (this.heldBytes <= this.maxBytes) break;
      this.take(oldest);
    }
    return current.file;
  }

  /** Digests outlive the files, so a repository too large for the cache can still be searched without reading it. */
  digestWithHash(hash: string): Digest | undefined {
    return this.digests.get(hash);
  }

  keepDigest(hash: string, digest: Digest): void {
    if (this.digests.size >= MAX_DIGESTS) this.digests.clear();
    this.digests.set(hash, digest);
  }

  private take(path: string): Version[] {
    const versions = this.byPath.get(path) ?? [];
    this.byPath.delete(path);
    this.heldBytes -= sizeOf(versions);
    return versions;
  }
}

function sizeOf(versions: readonly Version[]): number {
  return versions.reduce((sum, version) => sum + version.size + BYTES_PER_FILE, 0);
}
