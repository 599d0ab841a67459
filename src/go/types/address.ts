import { joinKey, splitKey } from "../cache/key.js";

/** Where a declaration is found in any run: on the shelf of its file within its package, under its id. */
export type Address = readonly [shelf: string, id: string];

/** `item` is the path of a file, or a word that is searched for. Only the former holds a dot. */
export function shelfOf(packageKey: string, item: string): string {
  return `${packageKey}|${joinKey([item])}`;
}

export function partsOfShelf(shelf: string): [packageKey: string, item: string] {
  const last = shelf.lastIndexOf("|");
  return [shelf.slice(0, last), splitKey(shelf.slice(last + 1))[0] ?? ""];
}
