/** Follows an interface that holds nil through the module, to the place where that does harm. */

import type { Action, Handling } from "../exec/observations.js";
import type { Call } from "../ir/ir.js";
import type { Source } from "../ir/values/value.js";
import { isTestFile } from "../models/files.js";
import { isDefaultedField, methodCalledOnAll } from "../models/standard-library.js";
import type { DeclarationFlow } from "../records/declaration-flow.js";
import type { Flow } from "../records/flow.js";
import { storedSummary } from "../records/standard.js";
import type { Expr, Span } from "../syntax/ast.js";
import type { SourceFile } from "../syntax/source-file.js";
import { kindOf } from "../types/kinds.js";
import { implementsInterface } from "../types/members.js";
import type { Declaration, FuncSymbol, Type, VarSymbol } from "../types/model.js";
import { identical, isErrorType, underlying } from "../types/predicates.js";
import { isInterfaceMethod } from "../types/symbols.js";
import { failsOnNil, looksInside, needsSuccess, onlyLogsAny, refusesNil } from "./consumers.js";
import { type CallSite, callerAt, callsTo, implementationsOf, possibleCallers, userAt } from "./relations.js";
import { search } from "./search.js";

/** Other declarations that one search may read. */
const MAX_DECLARATIONS = 200;
const MAX_MOVES = 10;

export interface Move {
  readonly kind: Action["kind"];
  readonly file: SourceFile;
  readonly at: Span;
  /** The function, field or method that is involved. */
  readonly name: string;
}

export interface Harm {
  /** `test`: a comparison with nil gives the wrong answer. `call`: the nil inside is dereferenced. */
  readonly kind: "test" | "call";
  /** The last one does the harm. */
  readonly moves: readonly Move[];
  /** What is compared came out of an assertion, so the test may just ask whether that matched. */
  readonly isAfterAssertion?: boolean;
  /** A nil interface would have ended the program there. */
  readonly isFatal?: boolean;
  /** The function that compares it also dereferences it. */
  readonly isThenUsed?: boolean;
}

/** On which paths the interface holds nil: after a failure, where the flow has evidence, or for all we know on any. */
export type Occasion = "failure" | "evidence" | "any";

/** Values from `source`, as one declaration sees them. */
interface Lead {
  readonly flow: DeclarationFlow;
  readonly source: Source;
  /** How many containers are around the interface. */
  readonly depth: number;
  /** Set where it is a function that returns the interface. */
  readonly returnedAs?: Action & { kind: "return" };
  /** Only what is done despite the error counts. */
  readonly needsFailure: boolean;
  /** For this source, only what is done on the paths with evidence counts. */
  readonly evidenceAt: Source | undefined;
  /** It was passed together with the error that it came with. */
  readonly isBesideError?: boolean;
  /** Where a failure left it behind. What that function goes on to do with it, its own flow has shown. */
  readonly leftAt?: Handling | undefined;
  /** The call through which it came into this declaration. */
  readonly entry?: CallSite;
  /** Inside a callee: what that returns, its caller's own flow already shows. */
  readonly isInCallee: boolean;
  /** It has lain in a field or variable, so we no longer know under which conditions it is used. */
  readonly wasStored: boolean;
  /** It has passed an assertion that a nil interface would have failed. */
  readonly wasAsserted: boolean;
  readonly moves: readonly Move[];
}

/** `held` is the type of the nil; without one, only comparisons count. A harm takes at most `reach` moves. */
export function harmOf(
  flow: Flow,
  start: DeclarationFlow,
  source: Source,
  held: Type | undefined,
  occasion: Occasion,
  reach = Infinity,
): Harm | undefined {
  const flags = { isInCallee: false, wasStored: false, wasAsserted: false };
  const harms = new Search(flow, held, isTestFile(start.info.declaration.file), reach);
  const needs = { needsFailure: occasion === "failure", evidenceAt: occasion === "evidence" ? source : undefined };
  return harms.from({ flow: start, source, depth: 0, moves: [], ...needs, ...flags });
}

class Search {
  /** Leads are made when their turn comes, since each may cost the analysis of a declaration. */
  private readonly queue: (() => readonly Lead[])[] = [];
  private opened = 0;
  private readonly visited = new Map<DeclarationFlow, Map<Source, Set<string>>>();
  private call: Harm | undefined;

  constructor(
    private readonly flow: Flow,
    private readonly held: Type | undefined,
    private readonly includesTests: boolean,
    private readonly reach: number,
  ) {}

  /** A comparison shows best that the author expects a nil interface, so it is preferred to a call. */
  from(first: Lead): Harm | undefined {
    this.add(first);
    for (const next of this.queue) {
      for (const lead of next().filter((candidate) => this.isNew(candidate))) {
        if (this.call && lead.moves.length > this.call.moves.length) return this.call;
        const harm = this.examine(lead);
        if (harm) return harm;
      }
    }
    return this.call;
  }

  private examine(lead: Lead): Harm | undefined {
    const handlings = lead.flow.seen.handlingsOf(lead.source);
    if (lead.depth === 0 && handlings.some((handling) => looksInside(this.flow, lead.flow, this.held, handling)))
      return undefined;
    for (const handling of handlings) {
      if (lead.leftAt?.place.run === handling.place.run && lead.leftAt.at.end < handling.at.start) continue;
      const applies = lead.needsFailure ? handling.afterFailure : lead.source !== lead.evidenceAt || handling.isSuspect;
      const harm = applies && !(lead.isBesideError && needsSuccess(handling)) ? this.follow(lead, handling) : undefined;
      if (harm) return harm;
    }
    return undefined;
  }

  private add(lead: Lead): void {
    if (lead.moves.length < this.reach) this.queue.push(() => [lead]);
  }

  /** Goes on in another declaration, with the sources that `find` picks there. */
  private addIn(
    open: () => Declaration | undefined,
    lead: Lead,
    find: (flow: DeclarationFlow) => (Source | undefined)[],
  ): void {
    if (lead.moves.length > MAX_MOVES || lead.moves.length >= this.reach) return;
    this.queue.push(() => {
      const declaration = this.opened++ < MAX_DECLARATIONS ? open() : undefined;
      if (!declaration) return [];
      const flow = this.flow.of(declaration);
      return find(flow).flatMap((source) => (source ? [{ ...lead, flow, source }] : []));
    });
  }

  private addInCallers(
    func: FuncSymbol,
    lead: Lead,
    find: (call: Call, flow: DeclarationFlow) => Source | undefined,
  ): void {
    for (const address of possibleCallers(this.flow, func, { skipsTests: !this.includesTests })) {
      const findAll = (flow: DeclarationFlow) => callsTo(func, flow).map((call) => find(call, flow));
      this.addIn(() => callerAt(this.flow, address, func), lead, findAll);
    }
  }

  private hasRoomAfter(moves: readonly Move[]): boolean {
    return moves.length < this.reach && this.queue.length < 2 * MAX_DECLARATIONS;
  }

  private isNew({ flow, source, depth, needsFailure }: Lead): boolean {
    const bySource = this.visited.get(flow) ?? new Map<Source, Set<string>>();
    const variants = bySource.get(source) ?? new Set<string>();
    const variant = `${depth} ${needsFailure}`;
    if (variants.has(variant)) return false;
    this.visited.set(flow, bySource.set(source, variants.add(variant)));
    return true;
  }

  private follow(lead: Lead, handling: Handling): Harm | undefined {
    const { action } = handling;
    const { file } = lead.flow.info.declaration;
    const moved = (name: string): readonly Move[] => [
      ...lead.moves,
      { kind: action.kind, file, at: handling.at, name },
    ];
    switch (action.kind) {
      case "test":
        return lead.depth === 0
          ? {
              kind: "test",
              moves: moved(""),
              isAfterAssertion: lead.wasAsserted,
              isFatal: refusesNil(handling),
              isThenUsed: lead.flow.seen.handlingsOf(lead.source).some((other) => this.panicsAt(lead.flow, other)),
            }
          : undefined;
      case "method":
        if (this.isReached(lead, handling) && this.dereferences(action.method.name)) {
          this.call ??= { kind: "call", moves: moved(action.method.name) };
        }
        break;
      case "assert":
        this.followAssertion(lead, handling, action, moved(""));
        break;
      case "argument":
        return this.followArgument(lead, action, moved(action.call.callee.name));
      case "return":
        if (!lead.isInCallee) this.followReturn(lead, handling, action, moved(lead.flow.main.name));
        break;
      case "invoke":
        this.followInvocation(lead, action.call);
        break;
      case "store":
        if (lead.depth === 0 && isDefaultedField(action.variable))
          return { kind: "test", moves: moved(action.variable.name) };
        this.followVariable(
          { ...lead, moves: moved(action.variable.name), leftAt: lead.needsFailure ? handling : undefined },
          action.variable,
        );
        break;
      case "take":
        if (lead.depth > 0 && !lead.returnedAs)
          this.add({ ...lead, source: action.result, depth: lead.depth - 1, needsFailure: false });
        break;
      case "put":
        for (const source of lead.depth === 0 ? action.into : []) {
          const next = { ...lead, source, depth: 1, needsFailure: false };
          const isShared = "role" in source && (source.role === "field" || source.role === "global");
          if (isShared) this.followVariable({ ...next, moves: moved(source.name) }, source);
          else this.add(next);
        }
    }
    return undefined;
  }

  /** A call that a nil interface would not survive either is guarded by something, unless nothing stands before it. */
  private isReached(lead: Lead, { place }: Handling): boolean {
    if (lead.depth > 0) return false;
    return lead.wasAsserted || (!lead.wasStored && place.run.paths.isSurelyReached(place.block));
  }

  private panicsAt({ seen }: DeclarationFlow, { action }: Handling): boolean {
    if (action.kind === "method") return this.dereferences(action.method.name);
    if (action.kind !== "assert" || !this.held || !identical(action.type, this.held)) return false;
    return seen.handlingsOf(action.result).some((inner) => inner.action.kind === "use");
  }

  private dereferences(method: string): boolean {
    return failsOnNil(this.flow, this.held, method);
  }

  private followAssertion(
    lead: Lead,
    handling: Handling,
    action: Action & { kind: "assert" },
    moves: readonly Move[],
  ): void {
    if (lead.depth > 0) return;
    const next = { ...lead, source: action.result, wasAsserted: lead.wasAsserted || action.isChecked };
    if (kindOf(action.type) === "interface") {
      if (!this.held || implementsInterface(this.held, action.type) !== false) this.add(next);
    } else if (this.held && identical(action.type, this.held) && this.isReached(next, handling)) {
      if (this.panicsAt(lead.flow, handling)) this.call ??= { kind: "call", moves };
    }
  }

  private followArgument(
    lead: Lead,
    { call, index }: Action & { kind: "argument" },
    moves: readonly Move[],
  ): Harm | undefined {
    const { symbol } = call.callee;
    // Logging copes with a typed nil.
    if ((index === 0 && call.hasReceiver) || onlyLogsAny(call, index)) return undefined;
    const position = Math.min(index, call.packedFrom);
    const depth = lead.depth + (index >= call.packedFrom ? 1 : 0);
    const isBesideError = lead.needsFailure && call.args.some(({ slot }) => isErrorType(slot.type));
    const next = { ...lead, depth, moves, needsFailure: false, isInCallee: true, isBesideError };
    const combined = depth === 1 ? methodCalledOnAll(call.callee.qualified) : undefined;
    if (combined && !lead.wasStored && this.dereferences(combined)) this.call ??= { kind: "call", moves };
    if (symbol?.package?.origin === "table")
      return depth === 0 ? this.harmInStandard(lead, symbol, position, moves) : undefined;
    if (!this.hasRoomAfter(moves)) return undefined;
    if (!symbol) this.followCallback(next, call, position);
    for (const { generic } of !symbol
      ? []
      : isInterfaceMethod(symbol)
        ? implementationsOf(this.flow, symbol)
        : [symbol]) {
      const { declaration } = generic;
      if (declaration && (this.includesTests || !isTestFile(declaration.file)))
        this.addIn(
          () => declaration,
          { ...next, entry: { flow: lead.flow, call } },
          ({ main }) => [main.graph.inputs[position]?.symbol],
        );
    }
    return undefined;
  }

  private harmInStandard(lead: Lead, symbol: FuncSymbol, position: number, moves: readonly Move[]): Harm | undefined {
    const { tests = [], uses = {} } = storedSummary(symbol) ?? {};
    if (tests.includes(position)) return { kind: "test", moves };
    const parameter = symbol.type.params[position - (symbol.receiver ? 1 : 0)];
    const shape = parameter && uses[position] === "method" && !lead.wasStored ? underlying(parameter.type) : undefined;
    const isCalled = shape?.kind === "interface" && shape.methods.every(({ name }) => this.dereferences(name));
    if (isCalled) this.call ??= { kind: "call", moves };
    return undefined;
  }

  /** The callee is a function literal: one in a local variable, or one that callers pass for a parameter. */
  private followCallback(lead: Lead, { callee }: Call, position: number): void {
    const parameterOf = ({ info }: DeclarationFlow, expr: Expr | undefined): Source | undefined =>
      expr?.kind === "FuncLit" ? info.signatureOf(expr).params[position] : undefined;
    const { info, main, seen } = lead.flow;
    const local = callee.value && parameterOf(lead.flow, seen.literalsCalled.get(callee.value));
    if (local) this.add({ ...lead, source: local });
    const index = main.graph.inputs.findIndex(({ symbol }) => symbol === callee.value?.symbol);
    const { func } = info;
    if (!func || index < 0) return;
    const { entry } = lead;
    if (entry && callsTo(func, entry.flow).includes(entry.call) && entry.flow !== lead.flow) {
      const source = parameterOf(entry.flow, entry.call.args[index]?.expr);
      if (source) this.add({ ...lead, flow: entry.flow, source });
      return;
    }
    this.addInCallers(func, lead, ({ args }, flow) => parameterOf(flow, args[index]?.expr));
  }

  private followReturn(
    lead: Lead,
    { place }: Handling,
    action: Action & { kind: "return" },
    moves: readonly Move[],
  ): void {
    const { func } = lead.flow.info;
    const closure = place.run.madeAt?.closure;
    if (closure && lead.depth === 0)
      this.add({ ...lead, source: closure.to, depth: 1, needsFailure: false, returnedAs: action });
    if (!func || closure || !this.hasRoomAfter(moves)) return;
    const next = { ...lead, moves, needsFailure: action.besideError && lead.depth === 0 };
    this.addInCallers(func, next, ({ results }) => results[action.index]);
  }

  private followInvocation({ returnedAs, ...lead }: Lead, { results }: Call): void {
    const source = returnedAs && lead.depth === 1 ? results[returnedAs.index] : undefined;
    if (source)
      this.add({ ...lead, source, depth: 0, needsFailure: returnedAs?.besideError === true, isInCallee: false });
  }

  private followVariable(lead: Lead, variable: VarSymbol): void {
    const next = { ...lead, source: variable, needsFailure: false, isInCallee: false, wasStored: true };
    if (variable.role !== "field" && variable.role !== "global") {
      this.add({ ...next, isInCallee: lead.isInCallee });
      return;
    }
    if (!this.hasRoomAfter(lead.moves)) return;
    const read = variable.role === "field" ? new RegExp(`\\.${variable.name}\\b`) : undefined;
    const reach = { from: lead.flow.info.declaration.package, skipsTests: !this.includesTests };
    for (const address of search(this.flow, variable, read, reach).items) {
      this.addIn(
        () => userAt(this.flow, address, variable),
        next,
        () => [variable],
      );
    }
  }
}
