import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { isIgnored, type ModFile } from "../../go/packages/mod-file.js";
import { causeOf } from "../terminal.js";
import { isWithin, nearestHolding, relativePath } from "./folders.js";
import { readModFile } from "./local-modules.js";

/** What one argument of `check` stands for. Paths are absolute. */
export interface Target {
  readonly argument: string;
  /** Where the search started. */
  readonly folder: string;
  readonly files: readonly string[];
  /** Whether it names a file, which need not be on the disk: another commit may have it. */
  readonly covers: (file: string) => boolean;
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
      const searches = recursive ? searchFrom(folder) : (other: string): boolean => other === folder;
      const covers = (file: string): boolean => GO_FILE.test(basename(file)) && searches(dirname(file));
      return { argument, folder, files: goFilesIn(folder, searches), covers };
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
  const file = join(folder, basename(path));
  return { argument, folder, files: [file], covers: (other) => other === file };
}

/** An argument that names nothing is a mistake, and must not pass as clean code. */
export function requireGoFiles({ argument, folder, files }: Target): void {
  if (files.length > 0) return;
  if (argument.endsWith("...") && !searchFrom(folder)(folder))
    throw new Error(`${argument} matches nothing, because go.mod has an \`ignore\` line for it`);
  if (argument.endsWith("...")) throw new Error(`${argument} matches no Go files in ${folder}`);
  throw new Error(`no Go files in ${argument}; ${argument.replace(/\/$/, "")}/... includes the folders below it`);
}

/** Tells whether `start/...` takes in a folder. */
function searchFrom(start: string): (folder: string) => boolean {
  const modFiles = new Map<string, ModFile>();
  return (folder) => {
    if (!isWithin(start, folder)) return false;
    const names = relativePath(start, folder).split("/");
    if (names.some((name) => UNSEARCHED_FOLDER.test(name))) return false;
    const module = nearestHolding(folder, ["go.mod"]);
    if (module === undefined) return true;
    const modFile = modFiles.get(module) ?? readModFile(join(module, "go.mod"));
    modFiles.set(module, modFile);
    return !isIgnored(modFile, relativePath(module, folder));
  };
}

function goFilesIn(folder: string, searches: (folder: string) => boolean): string[] {
  if (!searches(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return goFilesIn(path, searches);
    return isGoFile(entry, path) ? [path] : [];
  });
}

function isGoFile(entry: Dirent, path: string): boolean {
  return GO_FILE.test(entry.name) && (entry.isFile() || isFile(path));
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
