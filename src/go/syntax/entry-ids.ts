import { countBelow } from "./count-below.js";
import type { OutlineEntry } from "./source-file.js";

/** Names the declarations of a file, like `Server.Close`, so that each can be found in other versions of it. */
export class EntryIds {
  private readonly byId = new Map<string, OutlineEntry>();
  private readonly ids: readonly string[];
  private readonly starts: readonly number[];

  constructor(private readonly outline: readonly OutlineEntry[]) {
    const counts = new Map<string, number>();
    this.starts = outline.map(({ start }) => start);
    this.ids = outline.map((entry) => {
      const name = nameOf(entry);
      // A file can have many of `init` and `_`.
      const count = this.byId.has(name) ? (counts.get(name) ?? 1) + 1 : 1;
      if (count > 1) counts.set(name, count);
      const id = count > 1 ? `${name} ${count}` : name;
      this.byId.set(id, entry);
      return id;
    });
  }

  entryWithId(id: string): OutlineEntry | undefined {
    return this.byId.get(id);
  }

  /** Of the declaration that holds the whole span. */
  idAt(start: number, end = start): string | undefined {
    const index = countBelow(this.starts, start + 1) - 1;
    return end <= (this.outline[index]?.end ?? -1) ? this.ids[index] : undefined;
  }
}

export function nameOf({ receiver, names: [name = ""] }: OutlineEntry): string {
  return receiver ? `${receiver}.${name}` : name;
}
