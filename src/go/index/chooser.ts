/**
 * Who chooses a value. A nil that depends on the program's own data is mostly ruled out by an invariant that no single
 * function shows. The search goes back through assignments, callers and results, whatever the paths.
 */

import { holdsInput, isHttpMessage, isInert, readsInput } from "../models/input.js";
import { calleeOf } from "../models/named-callee.js";
import { isDecoded } from "../models/tags.js";
import type { Flow } from "../records/flow.js";
import type { CallExpr, Expr, Ident, SelectorExpr } from "../syntax/ast.js";
import { spend } from "../syntax/effort.js";
import { forEachChild, unparen } from "../syntax/walk.js";
import { kindOf } from "../types/kinds.js";
import type { FuncSymbol, VarSymbol } from "../types/model.js";
import { isExported } from "../types/predicates.js";
import { isSameSymbol } from "../types/symbols.js";
import type { TypeInfo } from "../types/type-info.js";
import { nodesOf, valuesOf } from "./definitions.js";
import { callersOf, isMentioned, mayCall } from "./relations.js";

export type Chooser =
  /** Some of it comes from the command line, the environment, a file, a request or a decoded field. */
  | "input"
  /** All of it is written out in the source, so nothing unseen can have made sure of it. */
  | "source"
  /** It comes from the program's state, from a library, or from further away than the search goes. */
  | "program";

/** How many callers and callees away the search goes, and how many callers it takes at each step. */
const MAX_DEPTH = 3;
const MAX_CALLERS = 6;

/** A declaration that the search has entered. */
interface Frame {
  readonly info: TypeInfo;
  readonly depth: number;
  /** It seeks what holds a field. That one field of a value is input says nothing of the others. */
  readonly seeksHolder: boolean;
  /** Where it was entered for its result, its parameters are the arguments of that call. */
  readonly entry?: Caller;
}

interface Caller {
  readonly frame: Frame;
  readonly call: CallExpr;
}

export function chooserOf(flow: Flow, info: TypeInfo, exprs: readonly Expr[]): Chooser {
  const search = new Search(flow);
  search.followAll({ info, depth: 0, seeksHolder: false }, exprs);
  return search.found;
}

/** The same for all that callers pass to a function, its receiver included. */
export function chooserOfArguments(flow: Flow, info: TypeInfo): Chooser {
  const search = new Search(flow);
  const { receiver, type } = info.func ?? {};
  for (const param of [receiver ?? [], type?.params ?? []].flat())
    search.followParameter({ info, depth: 0, seeksHolder: true }, param);
  return search.found;
}

class Search {
  found: Chooser = "source";
  private readonly visited = new Set<VarSymbol | CallExpr>();
  private readonly visitedHolders = new Set<VarSymbol | CallExpr>();

  constructor(private readonly flow: Flow) {}

  followAll(frame: Frame, exprs: readonly Expr[]): void {
    for (const expr of exprs) this.follow(frame, expr);
  }

  private follow(frame: Frame, expr: Expr): void {
    const { info, seeksHolder } = frame;
    const isSettled = this.found === "input" || (seeksHolder && this.found === "program");
    if (isSettled || info.constantOf(expr) !== undefined || expr.kind === "FuncLit") return;
    spend(1);
    if (isHttpMessage(info.typeOf(expr))) this.reachInput(frame);
    else if (expr.kind === "Ident") this.followName(frame, expr);
    else if (expr.kind === "CallExpr") this.followCall(frame, expr);
    else if (expr.kind === "SelectorExpr") this.followSelector(frame, expr);
    else if (expr.kind === "KeyValueExpr") this.follow(frame, expr.value);
    else if (expr.kind === "CompositeLit") this.followAll(frame, expr.elements);
    else if ("operand" in expr) this.follow(frame, expr.operand);
    else if (expr.kind === "BinaryExpr") forEachChild(expr, (child) => this.follow(frame, child as Expr));
  }

  private reachInput({ seeksHolder }: Frame): void {
    if (seeksHolder) this.giveUp();
    else this.found = "input";
  }

  private giveUp(): void {
    if (this.found === "source") this.found = "program";
  }

  private followSelector(frame: Frame, { operand, member }: SelectorExpr): void {
    const { info } = frame;
    const symbol = info.symbolOf(member);
    if (operand.kind === "Ident" && info.symbolOf(operand)?.kind === "import") this.followName(frame, member);
    else if (symbol?.kind === "var" && isDecoded(symbol)) this.followDecoded(frame, operand);
    else
      this.follow(
        symbol?.kind === "var" && symbol.package?.origin === "tree" ? { ...frame, seeksHolder: true } : frame,
        operand,
      );
  }

  /** A field with a decoder's tag is input, unless the source spells out what holds it. */
  private followDecoded(frame: Frame, holder: Expr): void {
    this.follow({ ...frame, seeksHolder: true }, holder);
    if (this.found === "program") this.reachInput(frame);
  }

  private followName(frame: Frame, name: Ident): void {
    const symbol = frame.info.symbolOf(name);
    if (!symbol) this.giveUp();
    if (symbol?.kind !== "var" || !this.isNew(frame, symbol)) return;
    if (holdsInput(symbol)) this.reachInput(frame);
    else if (symbol.role === "global" && !isInert(symbol)) this.giveUp();
    else if (symbol.role === "param" || symbol.role === "receiver") this.followParameter(frame, symbol);
    this.followAll(frame, valuesOf(frame.info, symbol));
  }

  followParameter(frame: Frame, param: VarSymbol): void {
    const { info, depth, entry, seeksHolder } = frame;
    const { func } = info;
    const position = func?.type.params.indexOf(param) ?? -1;
    const isOwn = func !== undefined && (position >= 0 || param === func.receiver);
    const callers = !isOwn ? undefined : entry ? [entry] : depth < MAX_DEPTH ? this.callersOf(func, depth) : undefined;
    if (!callers) this.giveUp();
    const isPacked = func?.type.variadic && position === func.type.params.length - 1;
    for (const { frame: outer, call } of callers ?? []) {
      const given = position < 0 ? receiverOf(call) : call.args.slice(position, isPacked ? undefined : position + 1);
      this.followAll({ ...outer, seeksHolder }, given);
    }
  }

  /** Undefined where the module has no call, although importers or a function value may make one. */
  private callersOf(func: FuncSymbol, depth: number): Caller[] | undefined {
    const callers = callersOf(this.flow, func.generic).items;
    if (callers.length === 0) return isExported(func.name) || isMentioned(this.flow, func) ? undefined : [];
    if (callers.length > MAX_CALLERS) this.giveUp();
    const all = callers.slice(0, MAX_CALLERS).flatMap((declaration) => {
      const frame = { info: this.flow.program.infoOf(declaration), depth: depth + 1, seeksHolder: false };
      return nodesOf(frame.info, "CallExpr").map((call) => ({
        frame,
        call,
        callee: calleeOf(frame.info, call).symbol,
      }));
    });
    // A call through an interface may never reach this method, so it counts only where there is no other.
    const direct = all.filter(({ callee }) => isSameSymbol(callee, func));
    return direct.length > 0 ? direct : all.filter(({ callee }) => mayCall(callee, func));
  }

  private followCall(frame: Frame, call: CallExpr): void {
    if (!this.isNew(frame, call)) return;
    const { info, depth } = frame;
    const target = info.targetOf(call);
    const { symbol, qualified } = calleeOf(info, call);
    const declaration = symbol?.package?.origin === "tree" ? symbol.generic.declaration : undefined;
    if (readsInput(qualified)) this.reachInput(frame);
    else if (target.kind === "builtin" && target.name === "recover") this.followPanic(frame);
    else if (target.kind === "conversion" || target.kind === "builtin") this.followAll(frame, call.args);
    else if (symbol?.package?.origin === "table")
      this.followAll(frame, symbol.receiver ? [...receiverOf(call), ...call.args] : call.args);
    else if (declaration && depth < MAX_DEPTH) {
      const inner = { ...frame, info: this.flow.program.infoOf(declaration), depth: depth + 1, entry: { frame, call } };
      for (const { results } of nodesOf(inner.info, "ReturnStmt")) {
        if (results[0]) this.follow(inner, results[0]);
        else this.giveUp();
      }
    } else this.giveUp();
  }

  /** Whoever passes a function chooses what it panics with. Any other panic may come from anywhere below. */
  private followPanic(frame: Frame): void {
    const callbacks = frame.info.func?.type.params.filter(({ type }) => kindOf(type) === "func") ?? [];
    if (callbacks.length === 0) this.giveUp();
    for (const callback of callbacks) this.followParameter(frame, callback);
  }

  private isNew({ seeksHolder }: Frame, item: VarSymbol | CallExpr): boolean {
    const visited = seeksHolder ? this.visitedHolders : this.visited;
    if (visited.has(item)) return false;
    visited.add(item);
    return true;
  }
}

function receiverOf({ callee }: CallExpr): Expr[] {
  const selector = unparen(callee);
  return selector.kind === "SelectorExpr" ? [selector.operand] : [];
}
