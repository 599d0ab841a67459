/**
 * What one declaration does with one symbol. Facts are stored with the declaration, so an answer of the index costs
 * only those that have changed. They hold no position, so most edits of a declaration leave them as they are.
 */
import { type Grounded, gather } from "../cache/grounds.js";
import { joinKey, splitKey } from "../cache/key.js";
import type { Location } from "../ir/values/evidence.js";
import type { Flow } from "../records/flow.js";
import { defineLookup, type Lookup } from "../records/lookups.js";
import type { Span } from "../syntax/ast.js";
import { withinEffort } from "../syntax/effort.js";
import type { Address } from "../types/address.js";
import type { Declaration } from "../types/model.js";
import type { TypeInfo } from "../types/type-info.js";
import { type Member, referenceTo, symbolAt } from "./references.js";
import type { Found } from "./search.js";

export interface FactKind<Symbol extends Member, Item extends Location, Plain> {
  readonly name: string;
  /** Whether a declaration is passed over before it is typed. */
  ignores?(declaration: Declaration): boolean;
  find(info: TypeInfo, symbol: Symbol, detail: string): readonly Item[];
  /** What is stored of an item. */
  plain(item: Item, flow: Flow): Plain;
}

/** Its declaration is parsed when that is asked for, and is typed only for the position. */
export class Fact<Item extends Location, Plain> implements Location {
  private found: Grounded<Item> | undefined;

  constructor(
    readonly plain: Plain,
    private readonly flow: Flow,
    private readonly address: Address,
    private readonly find: (info: TypeInfo) => Item,
  ) {}

  get declaration(): Declaration {
    return this.flow.program.declarationAt(this.address) as Declaration;
  }

  get item(): Item {
    this.found ??= gather(() => this.find(this.flow.program.infoOf(this.declaration)));
    return this.found.use();
  }

  get at(): Span {
    return this.item.at;
  }
}

export class Facts<Symbol extends Member, Item extends Location, Plain> {
  private readonly lookup: Lookup<Plain[] | null>;

  constructor(private readonly kind: FactKind<Symbol, Item, Plain>) {
    this.lookup = defineLookup({
      name: kind.name,
      workOut: (flow, shelf, argument) => {
        const [id = "", reference = "", detail = ""] = splitKey(argument);
        const symbol = symbolAt(flow.program, reference) as Symbol | undefined;
        return symbol ? this.workOut(flow, [shelf, id], symbol, detail) : null;
      },
    });
  }

  /** One fact for each declaration of which the test holds. */
  static whether<Symbol extends Member>(
    name: string,
    holds: (info: TypeInfo, symbol: Symbol) => boolean,
  ): Facts<Symbol, Location, true> {
    const find = (info: TypeInfo, symbol: Symbol): Location[] =>
      holds(info, symbol) ? [{ declaration: info.declaration, at: info.declaration.node }] : [];
    return new Facts({ name, find, plain: () => true });
  }

  /** The facts of the declarations that a search has found. `detail` is passed on to `find`. */
  in(flow: Flow, { items, isComplete }: Found<Address>, symbol: Symbol, detail = ""): Found<Fact<Item, Plain>> {
    const reference = items.length > 0 ? referenceTo(flow.program, symbol) : undefined;
    const lists = items.map((address) => {
      const plains = reference
        ? flow.lookUp(this.lookup, address[0], joinKey([address[1], reference, detail]))
        : this.workOut(flow, address, symbol, detail);
      return plains?.map(
        (plain, index) => new Fact(plain, flow, address, (info) => this.kind.find(info, symbol, detail)[index] as Item),
      );
    });
    return { items: lists.flatMap((list) => list ?? []), isComplete: isComplete && !lists.includes(undefined) };
  }

  at(flow: Flow, address: Address, symbol: Symbol): Found<Fact<Item, Plain>> {
    return this.in(flow, { items: [address], isComplete: true }, symbol);
  }

  /** Null where the declaration cannot be parsed, and past its budget. */
  private workOut(flow: Flow, address: Address, symbol: Symbol, detail: string): Plain[] | null {
    const { kind } = this;
    const declaration = flow.program.declarationAt(address);
    if (!declaration) return null;
    if (kind.ignores?.(declaration)) return [];
    const items = withinEffort(() => kind.find(flow.program.infoOf(declaration), symbol, detail));
    return items?.map((item) => kind.plain(item, flow)) ?? null;
  }
}

export function mapFound<A, B>({ items, isComplete }: Found<A>, change: (item: A) => B): Found<B> {
  return { items: items.map(change), isComplete };
}
