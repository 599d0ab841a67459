import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import { mkdir, readdir, readFile, rename, rm, stat } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";

/** The layout on disk is `v1/<installation>/<hash>`. */
const FORMAT = "v1";
const ENTRY_NAME = /^(?:[0-9a-f]{40}|[0-9a-f]{64})(\.tree)?$/;
const DISK_BLOCK = 4096;
const ABANDONED_AFTER_MS = 3_600_000;

/** That of `fs/promises` makes a `FileHandle`, which doubles the work for the thousands of files of an archive. */
const writeFile = promisify(fs.writeFile);

/** `like` is any hash of the same repository, whose length tells the algorithm. */
export function blobHash(content: Uint8Array, like = ""): string {
  return createHash(like.length === 64 ? "sha256" : "sha1")
    .update(`blob ${content.length}\0`)
    .update(content)
    .digest("hex");
}

/** One installation's part of the cache. What `has` confirms or `write` stores is not evicted before `release`. */
export interface BlobStore {
  readonly folder: string;
  has(name: string): boolean;
  /** Unchecked: a file can be damaged by a crash. */
  read(name: string): Promise<Uint8Array | undefined>;
  write(name: string, content: Uint8Array): Promise<void>;
  forget(name: string): void;
  /** Forgets the entries that are no longer on disk, as after another process has evicted them. */
  recount(): Promise<void>;
  release(): Promise<void>;
}

interface Entry {
  readonly bytes: number;
  usedAt: number;
}

/**
 * Blobs on disk by installation and hash; the least recently used go first. Running jobs can hold it above its cap
 * until they end. Processes may share the folder: each keeps its own account, and a reader survives a missing file.
 */
export class BlobCache {
  readonly #root: string;
  readonly #maxBytes: number;
  /** By `<installation>/<name>`. */
  readonly #entries = new Map<string, Entry>();
  /** When each unreleased store was opened. */
  readonly #leases = new Set<number>();
  #clock = 0;
  #bytes = 0;

  private constructor(root: string, maxBytes: number) {
    this.#root = root;
    this.#maxBytes = maxBytes;
  }

  static async open(folder: string, maxBytes: number): Promise<BlobCache> {
    const cache = new BlobCache(path.resolve(folder, FORMAT), maxBytes);
    await mkdir(cache.#root, { recursive: true, mode: 0o700 });
    for (const installation of await readdir(cache.#root)) {
      if (/^\d+$/.test(installation)) await cache.#adopt(installation);
    }
    await cache.#evict();
    return cache;
  }

  get bytes(): number {
    return this.#bytes;
  }

  async storeOf(installationId: number): Promise<BlobStore> {
    const folder = path.join(this.#root, String(installationId));
    await mkdir(folder, { recursive: true });
    const lease = ++this.#clock;
    this.#leases.add(lease);
    const key = (name: string): string => `${installationId}/${name}`;
    return {
      folder,
      has: (name) => this.#touch(key(name)),
      read: async (name) => (this.#touch(key(name)) ? this.#read(key(name)) : undefined),
      write: async (name, content) => {
        if (!ENTRY_NAME.test(name)) throw new Error(`Not a name for a cache entry: ${name}`);
        const temporary = path.join(folder, `${randomUUID()}.part`);
        await writeFile(temporary, content);
        await rename(temporary, path.join(folder, name));
        this.#record(key(name), content.length, this.#clock);
      },
      forget: (name) => this.#forget(key(name)),
      recount: async () => {
        await mkdir(folder, { recursive: true, mode: 0o700 });
        const known = [...this.#entries.keys()].filter((entry) => entry.startsWith(key("")));
        const present = new Set((await readdir(folder)).map(key));
        for (const entry of known) if (!present.has(entry)) this.#forget(entry);
      },
      release: () => {
        this.#leases.delete(lease);
        return this.#evict();
      },
    };
  }

  async #adopt(installation: string): Promise<void> {
    const folder = path.join(this.#root, installation);
    const adoptFile = async (name: string): Promise<void> => {
      const file = path.join(folder, name);
      const status = await stat(file).catch(() => undefined);
      if (!status) return;
      const age = Math.max(0, Date.now() - status.mtimeMs);
      if (ENTRY_NAME.test(name)) this.#record(`${installation}/${name}`, status.size, -age);
      else if (name.endsWith(".part") && age > ABANDONED_AFTER_MS) await rm(file, { force: true });
    };
    await Promise.all((await readdir(folder)).map(adoptFile));
  }

  async #read(key: string): Promise<Uint8Array | undefined> {
    const content = await readFile(path.join(this.#root, key)).catch(() => undefined);
    if (!content) this.#forget(key);
    return content;
  }

  #touch(key: string): boolean {
    const entry = this.#entries.get(key);
    if (entry) entry.usedAt = this.#clock;
    return entry !== undefined;
  }

  #record(key: string, length: number, usedAt: number): void {
    this.#forget(key);
    const bytes = Math.max(1, Math.ceil(length / DISK_BLOCK)) * DISK_BLOCK;
    this.#entries.set(key, { bytes, usedAt });
    this.#bytes += bytes;
  }

  #forget(key: string): void {
    this.#bytes -= this.#entries.get(key)?.bytes ?? 0;
    this.#entries.delete(key);
  }

  async #evict(): Promise<void> {
    if (this.#bytes <= this.#maxBytes) return;
    const oldestLease = Math.min(...this.#leases);
    const idle = [...this.#entries].filter(([, entry]) => entry.usedAt < oldestLease);
    const evicted: string[] = [];
    // Going a tenth below the cap spares the next jobs this sort.
    for (const [key] of idle.sort(([, a], [, b]) => a.usedAt - b.usedAt)) {
      if (this.#bytes <= this.#maxBytes * 0.9) break;
      this.#forget(key);
      evicted.push(key);
    }
    await Promise.all(evicted.map((key) => rm(path.join(this.#root, key), { force: true })));
  }
}
