/** What the callers of a function pass to it. */

import { type Grounded, remember } from "../cache/grounds.js";
import { dynamicTypesOf } from "../dynamic/across-calls.js";
import { ANYTHING, type Dynamic, holding, type Input, NOTHING, partOf } from "../dynamic/dynamic.js";
import { operandsFor } from "../dynamic/operands.js";
import type { Call, Operand } from "../ir/ir.js";
import type { DeclarationFlow } from "../records/declaration-flow.js";
import type { Flow } from "../records/flow.js";
import type { Expr } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import { holdsAny } from "../types/kinds.js";
import { holdersOf } from "../types/mentions.js";
import type { Declaration, FuncSymbol } from "../types/model.js";
import { isExported } from "../types/predicates.js";
import { isSameSymbol, standsBehind } from "../types/symbols.js";
import type { TypeInfo } from "../types/type-info.js";
import { Facts } from "./facts.js";
import { type CallSite, possibleCallers } from "./relations.js";

const MAX_CALLERS = 8;
/** A caller may only pass on what it was given. */
const CALLER_DEPTH = 2;

/** One value that a caller brings to a place in its callee. */
export interface Argument {
  readonly caller: DeclarationFlow;
  readonly call: Call;
  readonly expr: Expr;
  /** `NOTHING` for the literal `nil`. */
  readonly value: Dynamic;
}

export interface Callers {
  readonly sites: readonly CallSite[];
  /** Whether these are all the ways into the function, tests aside. */
  readonly areAll: boolean;
}

const callersByFlow = new WeakMap<DeclarationFlow, Grounded<Callers>>();

/** The first few direct calls outside tests. Other packages are searched only for a function that takes `any`. */
export function directCallersOf(flow: Flow, own: DeclarationFlow): Callers {
  return remember(callersByFlow, own, () => findDirectCallers(flow, own));
}

function findDirectCallers(flow: Flow, own: DeclarationFlow): Callers {
  const { func, declaration } = own.info;
  if (!func) return { sites: [], areAll: false };
  const searchesOtherPackages = isPublic(own) && !func.receiver && func.type.params.some(({ type }) => holdsAny(type));
  const users = searchesOtherPackages
    ? possibleCallers(flow, func, { skipsTests: true }).flatMap((address) => flow.program.declarationAt(address) ?? [])
    : declarationsNaming(flow, declaration, func);
  const flows = users.slice(0, MAX_CALLERS).map((user) => flow.of(user));
  const sites = flows.flatMap((caller) =>
    [...caller.seen.calls.keys()]
      .filter(({ callee }) => isSameSymbol(callee.symbol, func))
      .map((call) => ({ flow: caller, call })),
  );
  const isClosed = !isOpenToOthers(own) && users.length <= MAX_CALLERS;
  const areAll = isClosed && flows.reduce((sum, caller) => sum + countMentions(caller.info, func), 0) === sites.length;
  return { sites, areAll };
}

/** False where `areAll` is sure to be, which is known without analysing a caller. */
export function mayKnowAllCallers(flow: Flow, own: DeclarationFlow): boolean {
  const { func, declaration } = own.info;
  return !!func && !isOpenToOthers(own) && declarationsNaming(flow, declaration, func).length <= MAX_CALLERS;
}

function isPublic({ info: { func, declaration } }: DeclarationFlow): boolean {
  return isExported(func?.name ?? "") && declaration.package.name !== "main";
}

/** An exported method can be called through an interface, even in a command. */
function isOpenToOthers(own: DeclarationFlow): boolean {
  const { func } = own.info;
  return isPublic(own) || (func?.receiver !== undefined && isExported(func.name));
}

/** A method of an interface that it implements counts, and so does a member of a value whose type is unknown. */
function countMentions(info: TypeInfo, func: FuncSymbol): number {
  let count = 0;
  walk(info.body ?? info.declaration.node, (node, parent) => {
    if (node.kind !== "Ident" || node.name !== func.name) return;
    const symbol = info.symbolOf(node);
    const isUnknownMethod = !symbol && func.receiver !== undefined && parent?.kind === "SelectorExpr";
    if (isUnknownMethod || (symbol?.kind === "func" && (isSameSymbol(symbol, func) || standsBehind(func, symbol))))
      count++;
  });
  return count;
}

const MENTIONS = Facts.whether("mentions", (info, func: FuncSymbol) => countMentions(info, func) > 0);

/** The declarations of its package that refer to a function. One more than `MAX_CALLERS` shows that there are too many. */
function declarationsNaming(flow: Flow, { package: owner }: Declaration, func: FuncSymbol): Declaration[] {
  const found: Declaration[] = [];
  for (const mentionsOf of holdersOf(flow.program, func.name, owner, { inTests: false, distance: "own" })) {
    for (const mention of mentionsOf()) {
      found.push(...MENTIONS.at(flow, mention.address(), func).items.map((fact) => fact.declaration));
      if (found.length > MAX_CALLERS) return found;
    }
  }
  return found;
}

export function argumentsOf(flow: Flow, own: DeclarationFlow, input: Input, depth = CALLER_DEPTH): Argument[] {
  const { func } = own.info;
  return directCallersOf(flow, own).sites.flatMap(({ flow: caller, call }) => {
    const isPacked = call.packedFrom !== Infinity && input.param === func?.type.params.at(-1);
    if (!func || caller === own || (isPacked && input.relation !== "each")) return [];
    return operandsFor(call, func, input.param).flatMap((operand) =>
      valuesOf(flow, { flow: caller, call }, operand, depth).flatMap((argument) =>
        isPacked ? [argument] : partsOf(argument.value, input).map((value) => ({ ...argument, value })),
      ),
    );
  });
}

function valuesOf(flow: Flow, { flow: caller, call }: CallSite, { expr, slot }: Operand, depth: number): Argument[] {
  if (slot.fixed?.nil && slot.type.kind === "unknown") return [{ caller, call, expr, value: NOTHING }];
  const dynamicTypes = dynamicTypesOf(flow, caller);
  const observed = dynamicTypes.interfaces.get(expr);
  const { input, isValidated, isKindAsked } = observed?.value ?? ANYTHING;
  const isNarrowed = isValidated || isKindAsked || input?.relation === "rest";
  const isPassedOn = observed && input && !isNarrowed && depth > 1 && !dynamicTypes.isGuarded(observed, 0);
  const earlier = isPassedOn ? argumentsOf(flow, caller, input, depth - 1) : [];
  const possible = earlier.filter(({ value }) => value.kinds & (observed?.value.kinds ?? 0));
  const direct = { caller, call, expr, value: observed?.value ?? ANYTHING };
  return possible.length > 0 && directCallersOf(flow, caller).areAll ? possible : [...possible, direct];
}

function partsOf(whole: Dynamic, { relation }: Input): Dynamic[] {
  if (relation === "self" || relation === "rest" || relation === "elem") return [whole];
  const elements = relation === "each" ? [...whole.elements.map(holding), ...(whole.gap ? [NOTHING] : [])] : [];
  return [...elements, partOf(whole)];
}
