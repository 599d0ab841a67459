import { fileURLToPath } from "node:url";
import { diskTree } from "./disk-tree.js";

/** The standard library as Go declarations without bodies, written by `npm run generate:declarations`. */
export const STANDARD_TABLE = diskTree(fileURLToPath(new URL("../../../data/declarations", import.meta.url)));

export function looksStandard(importPath: string): boolean {
  return !importPath.split("/", 1)[0]?.includes(".");
}
