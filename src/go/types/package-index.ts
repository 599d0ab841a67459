import type { OutlineEntry, SourceFile } from "../syntax/source-file.js";

export interface Place {
  readonly file: SourceFile;
  readonly entry: OutlineEntry;
}

/** Where the names of some files are declared, from their outlines alone. Of two declarations the first counts. */
export class PackageIndex {
  readonly names = new Map<string, Place>();
  /** By the name of the receiver's type, then by their own. */
  readonly methods = new Map<string, Map<string, Place>>();
  /** The names of receiver types that may be aliases. */
  readonly aliasReceivers: readonly string[];
  /** Text that could not be outlined, and may declare anything that it mentions. */
  private readonly unreadable: string[] = [];

  constructor(files: readonly SourceFile[]) {
    for (const file of files) for (const entry of file.outline) this.add({ file, entry });
    this.aliasReceivers = [...this.methods.keys()].filter((name) => this.names.get(name)?.entry.hasAlias);
  }

  mayHide(name: string): boolean {
    return this.unreadable.some((text) => text.includes(name));
  }

  private add(place: Place): void {
    const { keyword, names, receiver, start, end } = place.entry;
    if (!keyword) this.unreadable.push(place.file.text.slice(start, end));
    if (keyword === "import") return;
    let table = this.names;
    if (receiver !== undefined) {
      table = this.methods.get(receiver) ?? new Map();
      this.methods.set(receiver, table);
    }
    for (const name of names) {
      const isUsable = name !== "_" && (name !== "init" || receiver !== undefined);
      if (isUsable && !table.has(name)) table.set(name, place);
    }
  }
}
