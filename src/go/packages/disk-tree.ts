import { closeSync, constants, type Dirent, fstatSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import type { SourceTree, TreeEntry } from "./source-tree.js";

/** Opening a pipe must not wait for its other end. */
const WITHOUT_WAITING = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

/** Where `peek` reads to. Fresh memory for each of thousands of files costs more than reading them. */
let scratch = Buffer.alloc(0);

/** The files under a folder. Like the go command, it follows links to files but does not list links to folders. */
export function diskTree(rootFolder: string): SourceTree {
  return {
    list(folder) {
      const absolute = join(rootFolder, folder);
      const entries = unlessUnreadable(() => readdirSync(absolute, { withFileTypes: true })) ?? [];
      return entries.flatMap((entry) => treeEntry(absolute, entry) ?? []);
    },
    read: (path) => unlessUnreadable(() => readRegularFile(join(rootFolder, path), Buffer.allocUnsafe)),
    peek: (path) => unlessUnreadable(() => readRegularFile(join(rootFolder, path), scratchFor)),
  };
}

function scratchFor(size: number): Buffer {
  if (scratch.length < size) scratch = Buffer.allocUnsafeSlow(2 * size);
  return scratch;
}

/** Reading a pipe or a device would never end. */
function readRegularFile(path: string, roomFor: (size: number) => Buffer): Buffer | undefined {
  const descriptor = openSync(path, WITHOUT_WAITING);
  try {
    const status = fstatSync(descriptor);
    if (!status.isFile()) return undefined;
    const room = roomFor(status.size);
    let length = 0;
    for (let got = 1; got > 0 && length < status.size; length += got) {
      got = readSync(descriptor, room, length, status.size - length, length);
    }
    return room.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

function treeEntry(folder: string, entry: Dirent): TreeEntry | undefined {
  const { name } = entry;
  if (entry.isDirectory()) return { name, kind: "folder" };
  const isFile = entry.isSymbolicLink() ? isRegularFile(join(folder, name)) : entry.isFile();
  return isFile ? { name, kind: "file" } : undefined;
}

function isRegularFile(path: string): boolean {
  return unlessUnreadable(() => statSync(path, { throwIfNoEntry: false }))?.isFile() ?? false;
}

function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
