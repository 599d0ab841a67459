/** Who calls a function, and which methods stand behind an interface's. */

import type { Call } from "../ir/ir.js";
import { isGenerated, servesTests } from "../models/files.js";
import type { DeclarationFlow } from "../records/declaration-flow.js";
import type { Flow } from "../records/flow.js";
import { walk } from "../syntax/walk.js";
import type { Address } from "../types/address.js";
import type { Declaration, FuncSymbol } from "../types/model.js";
import { isSameSymbol, standsBehind } from "../types/symbols.js";
import { Facts, mapFound } from "./facts.js";
import { defineSymbolLookup, type Member } from "./references.js";
import { type Found, type Reach, search } from "./search.js";

const MAX_IMPLEMENTATIONS = 8;
/** Each costs the analysis of a function. */
const MAX_CALLERS = 12;

export interface CallSite {
  readonly flow: DeclarationFlow;
  readonly call: Call;
}

/** The declarations that may call a function. */
export function possibleCallers(flow: Flow, target: FuncSymbol, reach?: Reach): readonly Address[] {
  return search(flow, target, callPattern(target), reach).items;
}

const CALLS = Facts.whether("calls", ({ callees }, target: FuncSymbol) => callees.some((it) => mayCall(it, target)));

/** The declarations outside tests that do call it, directly or through an interface. */
export function callersOf(flow: Flow, target: FuncSymbol): Found<Declaration> {
  const found = search(flow, target, callPattern(target), { skipsTests: true });
  return mapFound(CALLS.in(flow, found, target), (fact) => fact.declaration);
}

const USES = Facts.whether("uses", (info, symbol: Member) => {
  let isFound = false;
  walk(info.body ?? info.declaration.node, (node) => {
    const named = node.kind === "Ident" && node.name === symbol.name ? info.symbolOf(node) : undefined;
    isFound ||= (named?.kind === "func" || named?.kind === "var") && isSameSymbol(named, symbol);
  });
  return isFound;
});

/** Whether a declaration outside tests names it, as where it is passed as a value. */
export function isMentioned(flow: Flow, symbol: Member): boolean {
  return USES.in(flow, search(flow, symbol.generic, undefined, { skipsTests: true }), symbol.generic).items.length > 0;
}

/** The declaration at an address, if it does refer to the symbol. */
export function userAt(flow: Flow, address: Address, symbol: Member): Declaration | undefined {
  return USES.at(flow, address, symbol.generic).items[0]?.declaration;
}

/** The same for a call. It goes by types alone, which cost far less than a flow. */
export function callerAt(flow: Flow, address: Address, target: FuncSymbol): Declaration | undefined {
  return CALLS.at(flow, address, target.generic).items[0]?.declaration;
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

/** Direct calls, and for a method those through an interface that its type implements. */
export function callsTo(target: FuncSymbol, caller: DeclarationFlow): Call[] {
  return [...caller.seen.calls.keys()].filter((call) => mayCall(call.callee.symbol, target));
}

export function mayCall(symbol: FuncSymbol | undefined, target: FuncSymbol): boolean {
  if (symbol?.name !== target.name) return false;
  return isSameSymbol(symbol, target) || standsBehind(target, symbol);
}

/** The methods of the module, that a call of an interface's method may reach. Mocks say nothing of the real ones. */
export function implementationsOf(flow: Flow, abstract: FuncSymbol): FuncSymbol[] {
  const { program } = flow;
  if (abstract.package?.origin !== "tree") return [];
  return findImplementations(flow, abstract)
    .flatMap((address) => program.declarationAt(address) ?? [])
    .flatMap((declaration) => program.functionOf(declaration) ?? []);
}

const findImplementations = defineSymbolLookup("implementations", (flow, abstract: FuncSymbol) => {
  const pattern = new RegExp(`^func\\s*\\([^)]*\\)\\s*${abstract.name}\\(`);
  const found: Address[] = [];
  for (const address of search(flow, abstract, pattern, { skipsTests: true }).items) {
    const declaration = found.length < MAX_IMPLEMENTATIONS ? flow.program.declarationAt(address) : undefined;
    if (!declaration || servesTests(declaration.file) || isGenerated(declaration.file)) continue;
    const method = flow.program.functionOf(declaration);
    if (method && standsBehind(method, abstract)) found.push(address);
  }
  return found;
});
