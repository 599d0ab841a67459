import { fileURLToPath } from "node:url";
import { diskTree } from "./disk-tree.js";
import { rememberListings } from "./folders.js";

const FOLDER = fileURLToPath(new URL("../../../data/declarations", import.meta.url));

/** The standard library as Go declarations without bodies, written by `npm run generate:declarations`. */
export const STANDARD_TABLE = rememberListings({
  ...diskTree(FOLDER),
  // Its files do not change while nilbot runs, so those that were parsed need not be read again.
  version: (path) => `table ${path}`,
});

export function looksStandard(importPath: string): boolean {
  return !importPath.split("/", 1)[0]?.includes(".");
}
