/** Who calls a function, and which methods stand behind an interface's. */

import type { Call } from "../ir/ir.js";
import { isGenerated, servesTests } from "../models/files.js";
import type { DeclarationFlow } from "../records/declaration-flow.js";
import type { Flow } from "../records/flow.js";
import { walk } from "../syntax/walk.js";
import type { Address } from "../types/address.js";
import type { Declaration, FuncSymbol } from "../types/model.js";
import { isSameSymbol, standsBehind } from "../types/symbols.js";
import type { TypeInfo } from "../types/type-info.js";
import { Facts, mapFound } from "./facts.js";
import { defineSymbolLookup, type Member } from "./references.js";
import { declarationsUsing, type Found, type Reach, search } from "./search.js";

const MAX_IMPLEMENTATIONS = 8;
/** Each costs the analysis of a function. */
const MAX_CALLERS = 12;

export interface CallSite {
  readonly flow: DeclarationFlow;
  readonly call: Call;
}

/** The declarations that may call a function. */
export function possibleCallers(flow: Flow, target: FuncSymbol, reach?: Reach): Declaration[] {
  return declarationsUsing(flow, target, callPattern(target), reach);
}

const CALLS = Facts.whether("calls", holdsCallTo);

/** The declarations outside tests that do call it, directly or through an interface. */
export function callersOf(flow: Flow, target: FuncSymbol): Found<Declaration> {
  const found = search(flow, target, callPattern(target), { skipsTests: true });
  return mapFound(CALLS.in(flow, found, target), (fact) => fact.declaration);
}

export function refersTo(info: TypeInfo, symbol: Member): boolean {
  let isFound = false;
  walk(info.body ?? info.declaration.node, (node) => {
    const named = node.kind === "Ident" && node.name === symbol.name ? info.symbolOf(node) : undefined;
    isFound ||= (named?.kind === "func" || named?.kind === "var") && isSameSymbol(named, symbol);
  });
  return isFound;
}

const USES = Facts.whether("uses", refersTo);

/** The declaration at an address, if it does refer to the symbol. */
export function usersAt(flow: Flow, address: Address, symbol: Member): Declaration[] {
  return USES.in(flow, { items: [address], isComplete: true }, symbol.generic).items.map((fact) => fact.declaration);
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
export function holdsCallTo({ callees }: TypeInfo, target: FuncSymbol): boolean {
  return callees.some((callee) => mayCall(callee, target));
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
