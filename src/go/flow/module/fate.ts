/** Follows an interface that holds nil through the module, to the place where that does harm. */
import type { Span } from "../../syntax/ast.js";
import type { SourceFile } from "../../syntax/source-file.js";
import { lookupMember } from "../../types/members.js";
import type { FuncSymbol, Type, VarSymbol } from "../../types/model.js";
import { identical } from "../../types/predicates.js";
import type { DeclarationFlow } from "../declaration-flow.js";
import { kindOf } from "../facts/kinds.js";
import type { Source } from "../facts/value.js";
import type { Flow } from "../flow.js";
import type { Action, Handling } from "../run/observations.js";
import { storedSummary } from "../summary/standard.js";
import { callersOf, declarationsUsing, implementationsOf, isInterfaceMethod, isTestFile } from "./relations.js";

const MAX_LEADS = 400;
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
}

/** Values from `source`, as one declaration sees them. */
interface Lead {
  readonly flow: DeclarationFlow;
  readonly source: Source;
  /** How many containers are around the interface. */
  readonly depth: number;
  /** Only what is done despite the error counts. */
  readonly needsFailure: boolean;
  /** Inside a callee: what that returns, its caller's own flow already shows. */
  readonly isInCallee: boolean;
  /** It has lain in a field or variable, so we no longer know under which conditions it is used. */
  readonly wasStored: boolean;
  /** It has passed an assertion that a nil interface would have failed. */
  readonly wasAsserted: boolean;
  readonly moves: readonly Move[];
}

/** `held` is the type of the nil; without one, only comparisons count. */
export function fateOf(
  flow: Flow,
  start: DeclarationFlow,
  source: Source,
  held: Type | undefined,
  failed: boolean,
): Harm | undefined {
  const flags = { isInCallee: false, wasStored: false, wasAsserted: false };
  const search = new Search(flow, held, isTestFile(start.info.declaration.file));
  return search.from({ flow: start, source, depth: 0, needsFailure: failed, moves: [], ...flags });
}

class Search {
  private readonly leads: Lead[] = [];
  private readonly visited = new Map<DeclarationFlow, Map<Source, Set<string>>>();
  private call: Harm | undefined;

  constructor(
    private readonly flow: Flow,
    private readonly held: Type | undefined,
    private readonly includesTests: boolean,
  ) {}

  /** A comparison shows best that the author expects a nil interface, so it is preferred to a call. */
  from(first: Lead): Harm | undefined {
    this.add(first);
    for (const lead of this.leads) {
      const handlings = lead.flow.seen.handlingsOf(lead.source);
      if (lead.depth === 0 && handlings.some((handling) => this.looksInside(lead, handling))) continue;
      for (const handling of handlings) {
        const harm = !lead.needsFailure || handling.afterFailure ? this.follow(lead, handling) : undefined;
        if (harm) return harm;
      }
      if (this.call && lead.moves.length > this.call.moves.length) break;
    }
    return this.call;
  }

  private add(lead: Lead): void {
    if (this.leads.length >= MAX_LEADS || lead.moves.length > MAX_MOVES) return;
    if (!this.includesTests && isTestFile(lead.flow.info.declaration.file)) return;
    const bySource = this.visited.get(lead.flow) ?? new Map<Source, Set<string>>();
    const variants = bySource.get(lead.source) ?? new Set<string>();
    const variant = `${lead.depth} ${lead.needsFailure}`;
    if (variants.has(variant)) return;
    this.visited.set(lead.flow, bySource.set(lead.source, variants.add(variant)));
    this.leads.push(lead);
  }

  /** A consumer that tests for nil inside the interface is ready for a typed nil. */
  private looksInside({ flow }: Lead, { action }: Handling): boolean {
    if (action.kind === "assert") {
      const fits = this.held && identical(action.type, this.held);
      return fits === true && flow.seen.handlingsOf(action.result).some((inner) => inner.action.kind === "test");
    }
    if (action.kind !== "argument") return false;
    const { qualified, name } = action.call.callee;
    return qualified === "reflect.ValueOf" || /^is(?:Typed|Really|Interface)?Nil/i.test(name);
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
        return lead.depth === 0 ? { kind: "test", moves: moved("") } : undefined;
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
      case "store":
        this.followVariable({ ...lead, moves: moved(action.variable.name) }, action.variable);
        break;
      case "take":
        if (lead.depth > 0) this.add({ ...lead, source: action.result, depth: lead.depth - 1, needsFailure: false });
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

  private dereferences(name: string): boolean {
    const { held } = this;
    const member =
      held && lookupMember(held, name, held.kind === "pointer" ? packageOf(held.element) : packageOf(held));
    if (!held || member?.symbol.kind !== "func") return false;
    const isPointer = kindOf(held) === "pointer";
    if (isPointer && (member.embedded.length > 0 || member.symbol.receiver?.type.kind !== "pointer")) return true;
    return this.flow.summaryOf(member.symbol)?.uses.some(({ input }) => input === "0") ?? false;
  }

  private followAssertion(
    lead: Lead,
    handling: Handling,
    action: Action & { kind: "assert" },
    moves: readonly Move[],
  ): void {
    if (lead.depth > 0) return;
    const next = { ...lead, source: action.result, wasAsserted: lead.wasAsserted || action.isChecked };
    if (kindOf(action.type) === "interface") this.add(next);
    else if (this.held && identical(action.type, this.held) && this.isReached(next, handling)) {
      const isUsed = lead.flow.seen.handlingsOf(action.result).some((inner) => inner.action.kind === "use");
      if (isUsed) this.call ??= { kind: "call", moves };
    }
  }

  private followArgument(
    lead: Lead,
    { call, index }: Action & { kind: "argument" },
    moves: readonly Move[],
  ): Harm | undefined {
    const { symbol } = call.callee;
    if (!symbol || (index === 0 && call.hasReceiver && isInterfaceMethod(symbol))) return undefined;
    const position = Math.min(index, call.packedFrom);
    const depth = lead.depth + (index >= call.packedFrom ? 1 : 0);
    if (symbol.package?.origin === "table") {
      return depth === 0 && storedSummary(symbol)?.tests?.includes(position) ? { kind: "test", moves } : undefined;
    }
    for (const callee of isInterfaceMethod(symbol) ? implementationsOf(this.flow, symbol) : [symbol]) {
      const flow = this.flowOf(callee);
      const source = flow?.main.graph.inputs[position]?.symbol;
      if (flow && source) this.add({ ...lead, flow, source, depth, moves, needsFailure: false, isInCallee: true });
    }
    return undefined;
  }

  private flowOf({ generic: { declaration } }: FuncSymbol): DeclarationFlow | undefined {
    return declaration?.node.bodySpan && this.flow.of(declaration);
  }

  private followReturn(
    lead: Lead,
    { place }: Handling,
    action: Action & { kind: "return" },
    moves: readonly Move[],
  ): void {
    const { func } = lead.flow.info;
    if (!func || place.run !== lead.flow.main) return;
    for (const { flow, call } of callersOf(this.flow, func)) {
      const source = call.results[action.index];
      if (source) this.add({ ...lead, flow, source, moves, needsFailure: action.besideError });
    }
  }

  private followVariable(lead: Lead, variable: VarSymbol): void {
    const next = { ...lead, source: variable, needsFailure: false, isInCallee: false, wasStored: true };
    if (variable.role !== "field" && variable.role !== "global") {
      this.add({ ...next, isInCallee: lead.isInCallee });
      return;
    }
    const read = variable.role === "field" && !variable.embedded ? new RegExp(`\\.${variable.name}\\b`) : undefined;
    for (const declaration of declarationsUsing(this.flow, variable, read, lead.flow.info.declaration.package)) {
      this.add({ ...next, flow: this.flow.of(declaration) });
    }
  }
}

function packageOf(type: Type): FuncSymbol["package"] {
  return type.kind === "named" ? type.symbol.package : undefined;
}
