import { closeSync, constants, type Dirent, fstatSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import type { LocalSetup, SourceTree, TreeEntry } from "./source-tree.js";

/** Opening a pipe must not wait for its other end. */
const WITHOUT_WAITING = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

const COARSEST_FILE_TIME_MS = 2000;

/** Every file is read into this. Fresh memory for each of thousands of files costs more than reading them. */
let scratch = Buffer.allocUnsafeSlow(2 ** 20);

/** The files under a folder. Like the go command, it follows links to files but does not list links to folders. */
export function diskTree(rootFolder: string, local?: LocalSetup): SourceTree {
  // Paths of a tree are in normal form already, and `join` would take longer than the system call.
  const prefix = join(rootFolder, "./");
  const peek = (path: string): Buffer | undefined => unlessUnreadable(() => readToScratch(prefix + path));
  return {
    list(folder) {
      const absolute = prefix + folder;
      const entries = unlessUnreadable(() => readdirSync(absolute, { withFileTypes: true })) ?? [];
      return entries.map((entry) => treeEntry(absolute, entry)).filter((entry) => entry !== undefined);
    },
    read(path) {
      const bytes = isRegularFile(prefix + path) ? peek(path) : undefined;
      return bytes && Buffer.from(bytes);
    },
    peek,
    version: (path) => stampOf(prefix + path),
    local,
  };
}

/** As git does, it trusts the file system's record of a file, unless a change now could leave that as it is. */
function stampOf(path: string): string | undefined {
  const stats = unlessUnreadable(() => statSync(path, { throwIfNoEntry: false }));
  if (!stats || Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs) < COARSEST_FILE_TIME_MS) return undefined;
  return `${stats.dev} ${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

function readToScratch(path: string): Buffer | undefined {
  const descriptor = openSync(path, WITHOUT_WAITING);
  try {
    for (let length = 0; ; ) {
      // A pipe refuses to be read at a position.
      const got = readSync(descriptor, scratch, length, scratch.length - length, length);
      length += got;
      if (got === 0) return length > 0 || fstatSync(descriptor).isFile() ? scratch.subarray(0, length) : undefined;
      if (length < scratch.length) continue;
      // A device would never end.
      if (!fstatSync(descriptor).isFile()) return undefined;
      scratch = Buffer.concat([scratch], 2 * length);
    }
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
