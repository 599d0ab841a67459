/**
 * A file for each key, as in Go's build cache. Each text follows its file's name and a hash of both, so a write needs no lock
 * and no flush: what a crash, a full disk or another writer has spoilt is passed over. LMDB would not do here, because
 * reading a damaged file of it can kill the process.
 */
import fs from "node:fs";
import { join } from "node:path";
import { HASH_LENGTH, hashOf } from "./hash.js";
import type { Store } from "./store.js";

export interface FileStoreOptions {
  readonly folder: string;
  readonly maxBytes: number;
  /** Stores with different namespaces share the folder and its limit, and nothing else. */
  readonly namespace: string;
}

const SEPARATOR = "\x1e";
const ENTRY_NAME = /^[\w-]{22}\.cache$/;
/** It grows by a byte for each block that is written, which lets processes keep count without a lock. */
const TALLY_NAME = "written";
const DISK_BLOCK = 4096;
/** The folder is trimmed each time that this share of its limit has been written, and to this much below it. */
const TRIMMED_SHARE = 0.1;
const MARK_USE_AFTER_MS = 3_600_000;

export class FileStore implements Store {
  private readonly folder: string;
  private writtenBlocks = 0;

  constructor(private readonly options: FileStoreOptions) {
    this.folder = join(options.folder, "results");
  }

  read(key: string): Buffer[] {
    const name = this.nameOf(key);
    const bytes = unlessFailing(() => readAndMarkUse(`${this.folder}/${name}`));
    const texts: Buffer[] = [];
    for (let start = 1, end = 0; bytes && start < bytes.length; start = end + 1) {
      end = bytes.indexOf(SEPARATOR, start);
      if (end < 0) end = bytes.length;
      const content = bytes.subarray(start + HASH_LENGTH, end);
      const isSound = hashOf(content) === bytes.toString("latin1", start, start + HASH_LENGTH);
      if (isSound && content.toString("latin1", 0, name.length) === name) texts.push(content.subarray(name.length));
    }
    return texts;
  }

  append(key: string, text: string): void {
    this.write(this.nameOf(key), [text]);
  }

  replace(key: string, texts: readonly string[]): void {
    const name = this.nameOf(key);
    // Some file systems flush a file that is cut back and written again.
    unlessFailing(() => fs.unlinkSync(`${this.folder}/${name}`));
    this.write(name, texts);
  }

  /** Where enough has been written, it removes the files that were used longest ago. */
  trim(): void {
    if (this.writtenBlocks === 0) return;
    const tally = join(this.folder, TALLY_NAME);
    unlessFailing(() => fs.appendFileSync(tally, Buffer.alloc(this.writtenBlocks)));
    this.writtenBlocks = 0;
    const { maxBytes } = this.options;
    unlessFailing(() => {
      if (fs.statSync(tally).size * DISK_BLOCK < maxBytes * TRIMMED_SHARE) return;
      fs.unlinkSync(tally);
      evict(this.folder, maxBytes * (1 - TRIMMED_SHARE));
    });
  }

  private nameOf(key: string): string {
    return `${hashOf(JSON.stringify([this.options.namespace, key]))}.cache`;
  }

  private write(name: string, texts: readonly string[]): void {
    const contents = texts.map((text) => Buffer.from(name + text));
    const bytes = Buffer.concat(contents.flatMap((it) => [Buffer.from(SEPARATOR + hashOf(it)), it]));
    unlessFailing(() => {
      if (this.writtenBlocks === 0) fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      this.writtenBlocks += Math.ceil(bytes.length / DISK_BLOCK);
      fs.appendFileSync(`${this.folder}/${name}`, bytes);
    });
  }
}

function readAndMarkUse(path: string): Buffer | undefined {
  // Most keys of a first run have no file, and an exception costs more than this.
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  const now = new Date();
  if (now.getTime() - stats.mtimeMs > MARK_USE_AFTER_MS) unlessFailing(() => fs.utimesSync(path, now, now));
  return fs.readFileSync(path);
}

function evict(folder: string, maxBytes: number): void {
  const entries = fs.readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    const stats = ENTRY_NAME.test(name) ? fs.statSync(path, { throwIfNoEntry: false }) : undefined;
    return stats ? [{ path, usedAt: stats.mtimeMs, bytes: Math.ceil(stats.size / DISK_BLOCK) * DISK_BLOCK }] : [];
  });
  let room = maxBytes;
  for (const { path, bytes } of entries.sort((a, b) => b.usedAt - a.usedAt)) {
    room -= bytes;
    if (room < 0) unlessFailing(() => fs.unlinkSync(path));
  }
}

/** A disk that is full, read-only or gone makes a run slower, and no more. */
function unlessFailing<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
