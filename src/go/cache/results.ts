/** Results that outlive a run. Each is plain data, and is used again for as long as its grounds hold. */
import { type Ground, gather, relyOn, unnoted } from "./grounds.js";
import { shortened } from "./hash.js";
import { Link, type LinkChecker } from "./link.js";
import type { Store } from "./store.js";
import { StoredBatch } from "./stored-batch.js";
import type { Topics } from "./topic.js";
import { writeBatch } from "./write-batch.js";

/** So many versions of a file can have their results side by side, as the heads of several pull requests do. */
const MAX_BATCHES = 12;

/** The value must come through JSON unchanged, except that properties without a value may go. */
export class Result<T> extends Link {
  constructor(
    readonly shelf: string,
    readonly name: string,
    private readonly forms: { value?: T; json?: string; answer?: string; read?: () => string },
    /** Until it is stored. */
    public ground?: Ground,
  ) {
    super();
  }

  get value(): T {
    if (!("value" in this.forms)) this.forms.value = JSON.parse(this.json);
    return this.forms.value as T;
  }

  get json(): string {
    this.forms.json ??= this.forms.read?.() ?? JSON.stringify(this.forms.value);
    return this.forms.json;
  }

  get answer(): string {
    this.forms.answer ??= shortened(this.json);
    return this.forms.answer;
  }

  use(): T {
    relyOn(this);
    return this.value;
  }
}

interface Surroundings {
  readonly topics: Topics;
  readonly checkLink: LinkChecker;
  readonly store: Store | undefined;
}

export class Results {
  private readonly shelves = new Map<string, Shelf>();

  constructor(private readonly surroundings: Surroundings) {}

  shelf(key: string): Shelf {
    let shelf = this.shelves.get(key);
    if (!shelf) {
      shelf = new Shelf(key, this.surroundings);
      this.shelves.set(key, shelf);
    }
    return shelf;
  }

  save(): void {
    for (const shelf of this.shelves.values()) shelf.save();
    this.surroundings.store?.trim();
  }
}

/** Results that are read from the store together, such as all that concern one file. */
export class Shelf {
  private readonly results = new Map<string, Result<unknown>>();
  private fresh: Result<unknown>[] = [];
  /** The newest first. */
  private batches: StoredBatch[] | undefined;

  constructor(
    readonly key: string,
    private readonly surroundings: Surroundings,
  ) {}

  /** The result of this run, or else one from the store that still holds. */
  find<T>(name: string): Result<T> | undefined {
    let result = this.results.get(name);
    if (!result) {
      result = unnoted(() => this.stored(name));
      if (result) this.results.set(name, result);
    }
    return result as Result<T> | undefined;
  }

  get<T>(name: string, compute: () => T): Result<T> {
    return this.find<T>(name) ?? unnoted(() => this.computed(name, compute));
  }

  save(): void {
    const { store, topics } = this.surroundings;
    const { batches = [] } = this;
    const added = this.fresh.length > 0 ? writeBatch(this.fresh, topics) : undefined;
    for (const result of this.fresh) result.ground = undefined;
    this.fresh = [];
    this.batches = undefined;
    if (batches.length > MAX_BATCHES || batches.some((batch) => batch.isDated)) {
      const kept = mostUseful(batches).map((batch) => (batch.isDated ? batch.renewed() : batch.text));
      store?.replace(this.key, [...kept.reverse(), ...(added ? [added] : [])]);
    } else if (added) store?.append(this.key, added);
  }

  private stored(name: string): Result<unknown> | undefined {
    const { store, topics, checkLink } = this.surroundings;
    this.batches ??= (store?.read(this.key) ?? []).map((bytes) => new StoredBatch(bytes, topics)).reverse();
    for (const batch of this.batches) {
      const found = batch.find(name, checkLink);
      if (found) return new Result(this.key, name, found);
    }
    return undefined;
  }

  private computed<T>(name: string, compute: () => T): Result<T> {
    const gathered = gather(compute);
    const { store } = this.surroundings;
    const result = new Result(this.key, name, { value: gathered.use() }, store && gathered.ground);
    this.results.set(name, result);
    if (store) this.fresh.push(result);
    return result;
  }
}

/** Past the limit, those go that have the fewest results for which no newer batch has another. */
function mostUseful(newestFirst: readonly StoredBatch[]): StoredBatch[] {
  if (newestFirst.length <= MAX_BATCHES) return [...newestFirst];
  const seen = new Set<string>();
  const gains = newestFirst.map((batch) => {
    const before = seen.size;
    for (const name of batch.names) seen.add(name);
    return { batch, gain: seen.size - before };
  });
  const best = gains.toSorted((a, b) => b.gain - a.gain).slice(0, MAX_BATCHES - 2);
  return gains.filter((it) => best.includes(it)).map(({ batch }) => batch);
}
