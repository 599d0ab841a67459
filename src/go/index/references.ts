/** Names a symbol in the argument of a lookup. Unlike a record's `Name`, it also tells the build target. */

import { joinKey, splitKey } from "../cache/key.js";
import type { Flow } from "../records/flow.js";
import { defineLookup } from "../records/lookups.js";
import { partsOfShelf, shelfOf } from "../types/address.js";
import type { FuncSymbol, GoSymbol, VarSymbol } from "../types/model.js";
import { underlying } from "../types/predicates.js";
import type { Program } from "../types/program.js";
import { SourcePackage } from "../types/source-package.js";
import { ownerOf } from "../types/symbols.js";

export type Member = FuncSymbol | VarSymbol;

/** Makes a function whose results are stored, on the shelf of the searches for the symbol's name. */
export function defineSymbolLookup<Symbol extends Member, T>(
  name: string,
  find: (flow: Flow, symbol: Symbol) => T,
): (flow: Flow, symbol: Symbol) => T {
  const lookup = defineLookup({
    name,
    workOut(flow, _shelf, reference) {
      const symbol = symbolAt(flow.program, reference);
      return symbol ? find(flow, symbol as Symbol) : null;
    },
  });
  return (flow, symbol) => {
    const reference = referenceTo(flow.program, symbol);
    if (reference === undefined) return find(flow, symbol);
    return flow.lookUp(lookup, shelfOf(partsOfShelf(reference)[0], symbol.name), reference) as T;
  };
}

/** Undefined for what no name leads to, such as an instance of a generic method or the field of a local type. */
export function referenceTo(program: Program, symbol: Member): string | undefined {
  const holder = holderOf(symbol);
  if (!(symbol.package instanceof SourcePackage) || holder === undefined) return undefined;
  const reference = shelfOf(symbol.package.source.key, joinKey([holder, symbol.name]));
  return symbolAt(program, reference) === symbol ? reference : undefined;
}

export function symbolAt(program: Program, reference: string): Member | undefined {
  const [key, names] = partsOfShelf(reference);
  const [holder, name = ""] = splitKey(names);
  const named = program.packageWithKey(key)?.lookup(holder || name);
  const symbol = holder ? memberOf(named, name) : named;
  return symbol?.kind === "func" || symbol?.kind === "var" ? symbol : undefined;
}

/** The name of the type that has it as a field or a method. Empty where it stands in its package. */
function holderOf(symbol: Member): string | undefined {
  if (symbol.kind === "var") return symbol.role === "field" ? ownerOf(symbol)?.name : "";
  const type = symbol.receiver?.type;
  const named = type?.kind === "pointer" ? type.element : type;
  return !named ? "" : named.kind === "named" ? named.symbol.name : undefined;
}

function memberOf(holder: GoSymbol | undefined, name: string): Member | undefined {
  const type = holder?.kind === "type" ? holder.type : undefined;
  if (!type) return undefined;
  const shape = underlying(type);
  const members = shape.kind === "struct" ? shape.fields : shape.kind === "interface" ? shape.methods : [];
  const member = members.find((it) => it.name === name) ?? (type.kind === "named" ? type.method(name) : undefined);
  return member === "unknown" ? undefined : member;
}
