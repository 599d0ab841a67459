import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { causeOf } from "../terminal.js";

/** What one argument of `check` stands for. Paths are absolute. */
export interface Target {
  readonly argument: string;
  /** Where the search started. */
  readonly folder: string;
  readonly files: readonly string[];
}

/** The go command's wildcard passes over all but the last, which can hold Go files that are nobody's package. */
const UNSEARCHED_FOLDER = /^[._]|^(?:vendor|testdata|node_modules)$/;
const LIKE_IMPORT_PATH = /^[\w-]+(?:\.[\w-]+)+\//;
const GO_FILE = /^[^._].*\.go$/s;

/** As with the go command, a folder is one package and `folder/...` is all packages from there down. */
export function expandTarget(argument: string, currentFolder: string): Target {
  const path = resolve(currentFolder, argument);
  const recursive = basename(path) === "...";
  const start = recursive ? dirname(path) : path;
  try {
    if (recursive || statSync(start).isDirectory()) {
      const folder = realpathSync(start);
      return { argument, folder, files: goFilesIn(folder, recursive) };
    }
  } catch (error) {
    const failed = (error as NodeJS.ErrnoException).path;
    if (failed?.startsWith(start + sep)) throw new Error(`cannot read ${failed}: ${causeOf(error)}`);
    const hint = LIKE_IMPORT_PATH.test(argument) ? "; name a folder, like ./..., not an import path" : "";
    throw new Error(`cannot read ${argument}: ${causeOf(error)}${hint}`);
  }
  if (!path.endsWith(".go") || !isFile(path)) throw new Error(`${argument} is not a Go file`);
  // A linked file belongs to the package in which the link lies, so only its folder is resolved.
  const folder = realpathSync(dirname(path));
  return { argument, folder, files: [join(folder, basename(path))] };
}

/** An argument that names nothing is a mistake, and must not pass as clean code. */
export function requireGoFiles({ argument, folder, files }: Target): void {
  if (files.length > 0) return;
  if (argument.endsWith("...")) throw new Error(`${argument} matches no Go files in ${folder}`);
  throw new Error(`no Go files in ${argument}; ${argument.replace(/\/$/, "")}/... includes the folders below it`);
}

function goFilesIn(folder: string, recursive: boolean): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return isGoFile(entry, path) ? [path] : [];
    return recursive && !UNSEARCHED_FOLDER.test(entry.name) ? goFilesIn(path, true) : [];
  });
}

function isGoFile(entry: Dirent, path: string): boolean {
  return GO_FILE.test(entry.name) && (entry.isFile() || isFile(path));
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
