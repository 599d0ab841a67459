import { firstWord, joinKey } from "../cache/key.js";
import { defineQuestion, Topic } from "../cache/topic.js";
import type { PackageFiles } from "../packages/package-files.js";
import { HEADER } from "../syntax/questions.js";
import type { OutlineEntry, SourceFile } from "../syntax/source-file.js";

export interface Place {
  readonly file: SourceFile;
  readonly entry: OutlineEntry;
}

/** Where the names of a package's tests, or of its other files, are declared. Its answers cover each one's header. */
export class PackageIndex {
  readonly topic: Topic<Part>;

  constructor(source: PackageFiles, inTests: boolean) {
    const id = source.location.origin === "table" ? undefined : `${inTests ? "tests" : "main"}|${source.key}`;
    this.topic = new Topic(new Part(source, inTests), id);
  }

  get files(): readonly SourceFile[] {
    return this.topic.ask(FILES);
  }

  /** The names of receiver types that may be aliases. */
  get aliasReceivers(): readonly string[] {
    return this.topic.ask(ALIAS_RECEIVERS);
  }

  placeOf(name: string): Place | undefined {
    return this.topic.ask(NAME, name);
  }

  /** `unknown` where text that could not be outlined mentions the name. */
  methodOf(receiver: string, name: string): Place | "unknown" | undefined {
    return this.topic.ask(METHOD, `${receiver} ${name}`);
  }

  methodsOf(receiver: string): readonly Place[] {
    return this.topic.ask(METHODS, receiver);
  }
}

/** A package's tests, or its other files. */
export class Part {
  private knownTables: Tables | undefined;

  constructor(
    readonly source: PackageFiles,
    readonly inTests: boolean,
  ) {}

  get files(): readonly SourceFile[] {
    return this.inTests ? this.source.tests() : this.source.main;
  }

  get tables(): Tables {
    this.knownTables ??= new Tables(this.files);
    return this.knownTables;
  }
}

/** From the outlines alone. Of two declarations the first counts. */
class Tables {
  readonly names = new Map<string, Place>();
  /** By the name of the receiver's type, then by their own. */
  readonly methods = new Map<string, Map<string, Place>>();
  /** Text that could not be outlined, and may declare anything that it mentions. */
  readonly unreadable: string[] = [];

  constructor(files: readonly SourceFile[]) {
    for (const file of files) for (const entry of file.outline) this.add({ file, entry });
  }

  private add(place: Place): void {
    const { keyword, names, receiver } = place.entry;
    if (!keyword) this.unreadable.push(place.file.slice(place.entry));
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

const FILES = defineQuestion({
  name: "files",
  ask: ({ files }: Part) => files,
  describe: (files) => joinKey(files.map(({ path }) => path)),
});

const ALIAS_RECEIVERS = defineQuestion({
  name: "alias-receivers",
  ask: ({ tables: { methods, names } }: Part) => [...methods.keys()].filter((name) => names.get(name)?.entry.hasAlias),
});

const NAME = defineQuestion<Part, Place | undefined>({
  name: "name",
  ask: ({ tables }: Part, name) => tables.names.get(name),
  describe,
});

const METHOD = defineQuestion({
  name: "method",
  ask({ tables: { methods, unreadable } }: Part, argument): Place | "unknown" | undefined {
    const [receiver, name] = firstWord(argument);
    return methods.get(receiver)?.get(name) ?? (unreadable.some((text) => text.includes(name)) ? "unknown" : undefined);
  },
  describe,
});

const METHODS = defineQuestion({
  name: "methods",
  ask: ({ tables }: Part, receiver) => [...(tables.methods.get(receiver)?.values() ?? [])],
  describe: (places) => joinKey(places.map(describe)),
});

function describe(place: Place | "unknown" | undefined): string {
  if (typeof place !== "object") return place ?? "";
  const { file, entry } = place;
  const id = file.idAt(entry.start) ?? "";
  return joinKey([file.path, id, file.topic.ask(HEADER, id)]);
}
