/** Paths inside a source tree, whose root is "". */
import { posix } from "node:path";

export function childPath(folder: string, name: string): string {
  return folder && name ? `${folder}/${name}` : folder || name;
}

export function parentFolder(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The folder itself first, the root last. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  for (let current = folder; current !== ""; folders.push(current)) current = parentFolder(current);
  return folders;
}

/** Undefined where `relative` leads out of the tree. */
export function resolvePath(folder: string, relative: string): string | undefined {
  const slashed = relative.replaceAll("\\", "/");
  if (/^(?:\/|[a-z]:)/i.test(slashed)) return undefined;
  const parts = posix.join(folder, slashed).split("/");
  return parts[0] === ".." ? undefined : parts.filter((part) => part !== "" && part !== ".").join("/");
}

/** What follows `prefix` in `path`, or undefined where the path is not at or below it. */
export function pathBelow(prefix: string, path: string): string | undefined {
  if (prefix === "") return path;
  if (path === prefix) return "";
  return path.startsWith(prefix) && path[prefix.length] === "/" ? path.slice(prefix.length + 1) : undefined;
}
