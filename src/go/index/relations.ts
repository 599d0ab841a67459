/** Who calls a function, and which methods stand behind an interface's. */

import type { Call } from "../ir/ir.js";
import { isGenerated, servesTests } from "../models/files.js";
import type { DeclarationFlow } from "../records/declaration-flow.js";
import type { Flow } from "../records/flow.js";
import { withinEffort } from "../syntax/effort.js";
import type { Declaration, FuncSymbol, Package, TypeSymbol, VarSymbol } from "../types/model.js";
import type { Holder, Mention } from "../types/program.js";
import { isSameSymbol, standsBehind } from "../types/symbols.js";
import type { TypeInfo } from "../types/type-info.js";

/** Past these, a name is too common to follow, and the answer is incomplete. */
const MAX_DECLARATIONS = 80;
const MAX_IMPLEMENTATIONS = 8;
/** Each costs the analysis of a function. */
const MAX_CALLERS = 12;

export interface CallSite {
  readonly flow: DeclarationFlow;
  readonly call: Call;
}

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

export function declarationsUsing(flow: Flow, symbol: Searched, pattern?: RegExp, reach?: Reach): Declaration[] {
  return search(flow, symbol, pattern, reach).items.flatMap((mention) => mention.declaration() ?? []);
}

/** Collects what `find` sees in the declarations that a search gives. Each has a budget of its own. */
export function collect<T>(flow: Flow, { items, isComplete }: Found<Mention>, find: (info: TypeInfo) => T[]): Found<T> {
  const lists = items.map((mention) => {
    const declaration = mention.declaration();
    return declaration && withinEffort(() => find(flow.program.infoOf(declaration)));
  });
  return { items: lists.flatMap((list) => list ?? []), isComplete: isComplete && !lists.includes(undefined) };
}

/** The declarations that may refer to a symbol and whose compact text matches `pattern`, nearest first and tests last. */
export function search(
  flow: Flow,
  symbol: Searched,
  pattern?: RegExp,
  { from, skipsTests, isDirect }: Reach = {},
): Found<Mention> {
  const owner = symbol.package?.origin === "tree" ? symbol.package : from;
  if (!owner) return { items: [], isComplete: false };
  const needsOwner = owner === symbol.package && (isDirect || symbol.kind !== "func" || !symbol.receiver);
  const found: Mention[] = [];
  for (const inTests of skipsTests ? [false] : [false, true]) {
    const holders = found.length < MAX_DECLARATIONS ? flow.program.holdersOf(symbol.name, owner, inTests) : [];
    for (const relation of ["own", "importer", "other"]) {
      const isNext = (holder: Holder): boolean =>
        holder.relation() === relation && (relation !== "other" || !needsOwner || holder.mayDepend());
      const room = MAX_DECLARATIONS - found.length;
      if (room > 0) found.push(...bestMentions(holders.filter(isNext), pattern, room));
    }
  }
  return { items: found, isComplete: found.length < MAX_DECLARATIONS };
}

/** Those that set or test a nil come first, and no file is read once there are enough of them. */
function bestMentions(holders: readonly Holder[], pattern: RegExp | undefined, count: number): Mention[] {
  const [withNil, others]: [Mention[], Mention[]] = [[], []];
  for (const holder of holders) {
    if (withNil.length >= count) break;
    for (const mention of holder.mentions()) {
      if (!pattern || pattern.test(mention.text)) (mention.text.includes("=nil") ? withNil : others).push(mention);
    }
  }
  return [...withNil, ...others].slice(0, count);
}

/** The declarations that may call a function. */
export function possibleCallers(flow: Flow, target: FuncSymbol, reach?: Reach): Declaration[] {
  return declarationsUsing(flow, target, callPattern(target), reach);
}

/** The declarations outside tests that do call it, directly or through an interface. */
export function callersOf(flow: Flow, target: FuncSymbol): Found<Declaration> {
  return collect(flow, search(flow, target, callPattern(target), { skipsTests: true }), ({ declaration }) =>
    holdsCallTo(flow, target, declaration) ? [declaration] : [],
  );
}

export function callSitesIn(flow: Flow, target: FuncSymbol, callers: readonly Declaration[]): CallSite[] {
  return callers.slice(0, MAX_CALLERS).flatMap((declaration) => {
    const caller = flow.of(declaration);
    return callsTo(target, caller).map((call) => ({ flow: caller, call }));
  });
}

function callPattern({ receiver, name }: FuncSymbol): RegExp {
  return new RegExp(`${receiver ? "\\." : "(?<!^func )"}${name}[[(]`);
}

/** By its types alone, which cost far less than its flow. */
export function holdsCallTo(flow: Flow, target: FuncSymbol, declaration: Declaration): boolean {
  return flow.program.infoOf(declaration).callees.some((callee) => mayCall(callee, target));
}

/** Direct calls, and for a method those through an interface that its type implements. */
export function callsTo(target: FuncSymbol, caller: DeclarationFlow): Call[] {
  return [...caller.seen.calls.keys()].filter((call) => mayCall(call.callee.symbol, target));
}

function mayCall(symbol: FuncSymbol | undefined, target: FuncSymbol): boolean {
  if (symbol?.name !== target.name) return false;
  return isSameSymbol(symbol, target) || standsBehind(target, symbol);
}

/** The methods of the module, that a call of an interface's method may reach. Mocks say nothing of the real ones. */
export function implementationsOf(flow: Flow, abstract: FuncSymbol): FuncSymbol[] {
  const pattern = new RegExp(`^func\\s*\\([^)]*\\)\\s*${abstract.name}\\(`);
  return declarationsUsing(flow, abstract, pattern, { skipsTests: true })
    .filter(({ file }) => !servesTests(file) && !isGenerated(file))
    .flatMap((declaration) => flow.program.functionOf(declaration) ?? [])
    .filter((method) => standsBehind(method, abstract))
    .slice(0, MAX_IMPLEMENTATIONS);
}
