/** Finds the declarations that may refer to a symbol, by their text. */
import { joinKey, splitKey } from "../cache/key.js";
import type { Flow } from "../records/flow.js";
import { defineLookup } from "../records/lookups.js";
import { type Address, partsOfShelf, shelfOf } from "../types/address.js";
import { type Holder, holdersOf, type Mention } from "../types/mentions.js";
import type { Declaration, FuncSymbol, Package, TypeSymbol, VarSymbol } from "../types/model.js";
import { SourcePackage } from "../types/source-package.js";

/** Past this, a name is too common to follow, and the answer is incomplete. */
const MAX_DECLARATIONS = 80;

/** Where a search looks. */
export interface Reach {
  /** A package of the module to search, where the symbol belongs to another. */
  readonly from?: Package | undefined;
  readonly skipsTests?: boolean;
  /** For a method: calls through interfaces do not count. Those can stand in packages that know nothing of it. */
  readonly isDirect?: boolean;
}

/** A list from a search. Nothing may be concluded from what an incomplete one lacks. */
export interface Found<T> {
  readonly items: readonly T[];
  readonly isComplete: boolean;
}

type Searched = FuncSymbol | VarSymbol | TypeSymbol;

/** Those whose compact text matches `pattern`, nearest first and tests last. */
export function search(
  flow: Flow,
  symbol: Searched,
  pattern?: RegExp,
  { from, skipsTests = false, isDirect }: Reach = {},
): Found<Address> {
  const owner = symbol.package?.origin === "tree" ? symbol.package : from;
  if (!(owner instanceof SourcePackage)) return { items: [], isComplete: false };
  const needsOwner = owner === symbol.package && (isDirect || symbol.kind !== "func" || !symbol.receiver);
  const argument = joinKey([skipsTests ? "main" : "all", needsOwner ? "dependent" : "other", pattern?.source ?? ""]);
  const items = flow.lookUp(SEARCH, shelfOf(owner.source.key, symbol.name), argument);
  return { items, isComplete: items.length < MAX_DECLARATIONS };
}

export function declarationsUsing(flow: Flow, symbol: Searched, pattern?: RegExp, reach?: Reach): Declaration[] {
  return search(flow, symbol, pattern, reach).items.flatMap((address) => flow.program.declarationAt(address) ?? []);
}

const SEARCH = defineLookup({
  name: "search",
  workOut({ program }, shelf, argument): Address[] {
    const [key, name] = partsOfShelf(shelf);
    const [files, farthest, source = ""] = splitKey(argument);
    const [owner, pattern] = [program.packageWithKey(key), new RegExp(source)];
    const found: Mention[] = [];
    for (const inTests of files === "main" ? [false] : [false, true]) {
      for (const distance of ["own", "imports", farthest === "dependent" ? "dependent" : "other"] as const) {
        const room = MAX_DECLARATIONS - found.length;
        if (owner && room > 0)
          found.push(...bestMentions(holdersOf(program, name, owner, { inTests, distance }), pattern, room));
      }
    }
    return found.map((mention) => mention.address());
  },
});

/** Those that set or test a nil come first, and no file is read once there are enough of them. */
function bestMentions(holders: readonly Holder[], pattern: RegExp, count: number): Mention[] {
  const [withNil, others]: [Mention[], Mention[]] = [[], []];
  for (const mentionsOf of holders) {
    if (withNil.length >= count) break;
    for (const mention of mentionsOf(pattern)) (mention.hasNil ? withNil : others).push(mention);
  }
  return [...withNil, ...others].slice(0, count);
}
