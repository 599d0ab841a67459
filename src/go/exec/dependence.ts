/**
 * Whether a condition can have to do with a nil. In
 *
 *	if len(names) > 0 { first = &Name{} }
 *	if count := len(names); count != 0 { first.Print() }
 *
 * the second condition shares `names` with the one that decided `first`. A test of `verbose` would not.
 */

import type { Block, Branch, Instruction, Slot, Test } from "../ir/ir.js";
import type { Evidence, Origin } from "../ir/values/evidence.js";
import { isContext } from "../models/standard-library.js";
import { spend } from "../syntax/effort.js";
import { isErrorType } from "../types/predicates.js";
import type { FunctionRun } from "./function-run.js";
import { isAlwaysNil, type Observation, type Place } from "./observations.js";
import type { Guard } from "./paths.js";

/** `sibling`: the two only read different fields of one variable. */
export type Relation = "related" | "sibling" | "unrelated";

export interface Condition {
  readonly guard: Guard;
  readonly relation: Relation;
}

interface Definition {
  readonly block: Block;
  readonly from: readonly Slot[];
  /** For a result: the call, which connects its results even where it has no arguments. */
  readonly call: string | undefined;
}

const definitionsByRun = new WeakMap<FunctionRun, ReadonlyMap<Slot, readonly Definition[]>>();

/**
 * The conditions that may or may not let the value in `slot` get to a place. With an `origin`, only those that its nil
 * passed. For a function literal, those on the way to where it is made count too.
 */
export function conditionsBefore(place: Place, slot: Slot, origin: Origin | undefined): Condition[] {
  const guards: (readonly [FunctionRun, Guard])[] = [];
  for (let at: Place | undefined = place; at; at = at.run.madeAt?.place) {
    const { run, block } = at;
    const own = origin ? run.paths.unexplainedGuards(block, origin) : run.paths.guardsOf(block);
    for (const guard of own) guards.push([run, guard]);
    if (origin && origin.at.start >= run.graph.start) break;
  }
  if (guards.length === 0) return [];
  const shared = new Set(guards.map(([, { branch }]) => branch));
  // An error is the same beside `nil, nil` as beside a value, so what follows from it cannot tell the two apart.
  const passesErrors = origin?.cause !== "result";
  const source = new Data(shared, true);
  source.add(place.run, slot);
  if (origin?.cause === "checked") source.addTest(place, origin);
  return guards.map(([run, guard]) => {
    const tested = new Data(shared, passesErrors);
    for (const part of slotsOf(guard.branch.test)) tested.add(run, part);
    return { guard, relation: source.relationTo(tested) };
  });
}

/** The variables and fields that some values are computed from, on any path. */
class Data {
  /** Like `12.config.log.`, where a number stands for a local variable. */
  private readonly paths = new Set<string>();
  private readonly visited = new Set<Slot>();

  /** The `shared` conditions hold on every way to the use, and so decide nothing about the value. */
  constructor(
    private readonly shared: ReadonlySet<Branch>,
    private readonly passesErrors: boolean,
  ) {}

  add(run: FunctionRun, start: Slot): void {
    const open: (readonly [FunctionRun, Slot])[] = [[run, start]];
    for (const [within, slot] of open) {
      // A context goes to most calls, and connects none of them.
      if (this.visited.has(slot) || isContext(slot.type) || (!this.passesErrors && isErrorType(slot.type))) continue;
      this.visited.add(slot);
      spend(1);
      const path = pathOf(slot);
      if (path) this.paths.add(path);
      for (const input of this.inputsOf(within, slot, false)) open.push(input);
    }
  }

  /** Adds what decided that a nil test is made at all. */
  addTest(place: Place, { at }: Origin): void {
    for (let run: FunctionRun | undefined = place.run; run; run = run.madeAt?.place.run) {
      const block = run.paths.blockOf(at);
      if (block?.exit.kind !== "branch") continue;
      for (const slot of [...slotsOf(block.exit.test), ...this.deciding(run.paths.guardsOf(block))])
        this.add(run, slot);
    }
  }

  relationTo(other: Data): Relation {
    let relation: Relation = "unrelated";
    spend(this.paths.size * other.paths.size);
    for (const own of this.paths) {
      const root = own.slice(0, own.indexOf(".") + 1);
      for (const path of other.paths) {
        if (own.startsWith(path) || path.startsWith(own)) return "related";
        if (path.startsWith(root)) relation = "sibling";
      }
    }
    return relation;
  }

  /** A field's holder does not count as read, but whatever the holder was computed from does. */
  private *inputsOf(run: FunctionRun, slot: Slot, isHolder: boolean): Iterable<readonly [FunctionRun, Slot]> {
    const definitions = definitionsOf(run).get(slot) ?? [];
    const isChosen = definitions.length > (slot.kind === "variable" || slot.kind === "temp" ? 1 : 0);
    for (const { block, from, call } of definitions) {
      if (call) this.paths.add(call);
      for (const input of from) yield [run, input];
      if (isChosen && !isHolder) for (const input of this.deciding(run.paths.guardsOf(block))) yield [run, input];
    }
    const outer = run.madeAt?.place.run;
    const captured = slot.kind === "variable" && slot.symbol && outer?.graph.variables.get(slot.symbol);
    if (outer && captured) yield* this.inputsOf(outer, captured, isHolder);
    if (fieldNameOf(slot) !== undefined) yield* this.inputsOf(run, slot.parts[0] as Slot, true);
    else for (const part of slot.parts) yield [run, part];
  }

  private deciding(guards: readonly Guard[]): Slot[] {
    const decides = ({ branch, stopsFailure }: Guard): boolean => !stopsFailure && !this.shared.has(branch);
    return guards.filter(decides).flatMap(({ branch }) => slotsOf(branch.test));
  }
}

function slotsOf(test: Test): Slot[] {
  return test.kind === "compare" ? [test.left, test.right] : [test.slot];
}

/** Also where the holder's type is not known. */
function fieldNameOf({ kind, symbol, expr, parts }: Slot): string | undefined {
  if (kind === "field") return symbol?.name;
  return kind === "repeat" && expr?.kind === "SelectorExpr" && parts.length === 1 ? expr.member.name : undefined;
}

function pathOf(slot: Slot): string | undefined {
  const { kind, symbol, parts } = slot;
  if (kind === "variable" && symbol) return `${symbol.role === "global" ? symbol.name : symbol.ident?.start}.`;
  const name = fieldNameOf(slot);
  const holder = name === undefined ? undefined : pathOf(parts[0] as Slot);
  return holder && `${holder}${name}.`;
}

function definitionsOf(run: FunctionRun): ReadonlyMap<Slot, readonly Definition[]> {
  const known = definitionsByRun.get(run);
  if (known) return known;
  const definitions = new Map<Slot, Definition[]>();
  for (const block of run.graph.blocks) {
    for (const instruction of block.instructions) {
      const { to, from, call } = effectOf(instruction);
      for (const slot of to) {
        const definition = { block, from, call };
        if (!definitions.get(slot)?.push(definition)) definitions.set(slot, [definition]);
      }
    }
  }
  definitionsByRun.set(run, definitions);
  return definitions;
}

function effectOf(it: Instruction): { to: readonly Slot[]; from: readonly Slot[]; call?: string } {
  switch (it.op) {
    case "call": {
      const from = [...it.args.map(({ slot }) => slot), ...(it.callee.value ? [it.callee.value] : [])];
      return { to: it.results, from, call: `${from.length > 0 ? it.node.start : it.callee.name}().` };
    }
    case "lookup":
      return { to: [it.to, it.ok], from: [it.entry] };
    case "assert":
      return { to: it.ok ? [it.to, it.ok] : [it.to], from: [it.from] };
    case "struct":
      return { to: [it.to], from: it.fields.map(({ slot }) => slot) };
    case "put":
      return { to: [it.into], from: [it.from] };
    default:
      return { to: "to" in it ? [it.to] : [], from: "from" in it ? [it.from] : [] };
  }
}

/** The evidence for nil at an observation on which there is no doubt and no open condition. */
export function firmEvidence(observation: Observation): Evidence[] {
  const byOrigin = new Map(
    observation.values.flatMap(({ evidence }) => (evidence ? [[evidence.origin, evidence]] : [])),
  );
  return [...byOrigin.values()].filter(
    ({ origin }) => isAlwaysNil(observation) || !isGuarded(observation.place, origin),
  );
}

function isGuarded({ run, block }: Place, origin: Origin): boolean {
  if (run.paths.unexplainedGuards(block, origin).length > 0) return true;
  const made = origin.at.start < run.graph.start ? run.madeAt : undefined;
  return made !== undefined && (!made.closure.runs || isGuarded(made.place, origin));
}
