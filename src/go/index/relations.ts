/** Who calls a function, and which methods stand behind an interface's. */

import type { Call } from "../ir/ir.js";
import type { DeclarationFlow } from "../records/declaration-flow.js";
import type { Flow } from "../records/flow.js";
import { MAX_IMPLEMENTATIONS } from "../records/implementations.js";
import type { Declaration, FuncSymbol, Package, TypeSymbol, VarSymbol } from "../types/model.js";
import type { Holder, Mention } from "../types/program.js";
import { isSameSymbol, standsBehind } from "../types/symbols.js";

/** Past these, a name is too common to follow, and the answer is incomplete. */
const MAX_DECLARATIONS = 80;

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

/** The declarations that may refer to a symbol and match `pattern`, nearest first and tests last. */
export function declarationsUsing(
  flow: Flow,
  symbol: FuncSymbol | VarSymbol | TypeSymbol,
  pattern?: RegExp,
  { from, skipsTests, isDirect }: Reach = {},
): Declaration[] {
  const owner = symbol.package?.origin === "tree" ? symbol.package : from;
  if (!owner) return [];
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
  return found.flatMap((mention) => mention.declaration() ?? []);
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
  const pattern = new RegExp(`${target.receiver ? "\\." : "(?<!^func )"}${target.name}[[(]`);
  return declarationsUsing(flow, target, pattern, reach);
}

/** By its types alone, which cost far less than its flow. */
export function holdsCallTo(flow: Flow, target: FuncSymbol, declaration: Declaration): boolean {
  return flow.program.infoOf(declaration).callees.some((callee) => mayCall(callee, target));
}

/** Direct calls, and for a method those through an interface that its type implements. */
export function callsTo(target: FuncSymbol, caller: DeclarationFlow): Call[] {
  return [...caller.seen.calls.keys()].filter((call) => mayCall(call.callee.symbol, target));
}

/** Outside tests. `from` is a package of the module to search, where the target belongs to another. */
export function callersOf(flow: Flow, target: FuncSymbol, from?: Package): CallSite[] {
  return possibleCallers(flow, target, { from, skipsTests: true }).flatMap((declaration) => {
    if (!holdsCallTo(flow, target, declaration)) return [];
    const caller = flow.of(declaration);
    return callsTo(target, caller).map((call) => ({ flow: caller, call }));
  });
}

function mayCall(symbol: FuncSymbol | undefined, target: FuncSymbol): boolean {
  if (symbol?.name !== target.name) return false;
  return isSameSymbol(symbol, target) || standsBehind(target, symbol);
}

/** The methods of the module, outside tests, that a call of an interface's method may reach. */
export function implementationsOf(flow: Flow, abstract: FuncSymbol): FuncSymbol[] {
  const pattern = new RegExp(`^func\\s*\\([^)]*\\)\\s*${abstract.name}\\(`);
  return declarationsUsing(flow, abstract, pattern, { skipsTests: true })
    .flatMap((declaration) => flow.program.functionOf(declaration) ?? [])
    .filter((method) => standsBehind(method, abstract))
    .slice(0, MAX_IMPLEMENTATIONS);
}
