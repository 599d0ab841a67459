/**
 * A second pass over a declaration's graphs, along the edges that the first one took. It keeps one set of facts for
 * each block, and runs only where a rule asks for it.
 */

import type { FunctionRun } from "../exec/function-run.js";
import type { Place } from "../exec/observations.js";
import type { Block, Call, Return } from "../ir/ir.js";
import type { DeclarationFlow } from "../records/declaration-flow.js";
import type { Flow } from "../records/flow.js";
import type { FuncLit, Span } from "../syntax/ast.js";
import type { VarSymbol } from "../types/model.js";
import { isErrorType } from "../types/predicates.js";
import { sidesOf } from "./branches.js";
import { ANYTHING, amend, type Dynamic, join, type Provenance } from "./dynamic.js";
import { DynamicTypes } from "./dynamic-types.js";
import { Facts } from "./facts.js";
import { execute } from "./instructions.js";
import { INVALID } from "./kind-set.js";

/** What a callee gives as one of its results; undefined where it is not looked into. */
export type ResultOf = (call: Call, index: number) => Dynamic | undefined;

/** Where the pass stands. */
export interface Cursor {
  readonly flow: Flow;
  readonly own: DeclarationFlow;
  readonly dynamicTypes: DynamicTypes;
  readonly resultOf: ResultOf;
  readonly closures: Map<FuncLit, Facts>;
  readonly place: Place;
  readonly facts: Facts;
  time: number;
  provenanceOf(at: Span): Provenance;
}

/** The second round of a loop sees what the first one left. Later rounds rarely bring another type. */
const ROUNDS = 2;

export function follow(flow: Flow, own: DeclarationFlow, resultOf: ResultOf): DynamicTypes {
  const { file } = own.info.declaration;
  const shared = {
    flow,
    own,
    dynamicTypes: new DynamicTypes(),
    resultOf,
    closures: new Map(),
    provenanceOf: (at: Span) => ({ file, at }),
  };
  // Asking for the observations is what follows the function literals.
  void own.seen;
  for (const run of own.runs) {
    const entry = entryOf(run, run.madeAt && shared.closures.get(run.madeAt.closure.literal));
    let looped = new Map<Block, Facts>();
    for (let round = 0; round < ROUNDS && run.isComplete && (round === 0 || looped.size > 0); round++) {
      looped = followRound(shared, run, entry, looped);
    }
  }
  const { results } = shared.dynamicTypes;
  if (results.length > 0 && hasUnseenReturn(own.main)) {
    for (const [index, result] of results.entries()) results[index] = result && join(result, ANYTHING, 0);
  }
  return shared.dynamicTypes;
}

/** A return that seemed out of reach, or was not followed, may bring another type. */
function hasUnseenReturn({ graph, returns }: FunctionRun): boolean {
  return graph.blocks.some(
    ({ exit }) => exit.kind === "return" && exit.node && !returns.some((it) => it.exit === exit),
  );
}

function entryOf({ graph, madeAt }: FunctionRun, inherited: Facts | undefined): Facts {
  const facts = new Facts();
  inherited?.values.forEach((value, { symbol }) => {
    const slot = symbol && graph.variables.get(symbol);
    if (slot) facts.write(slot, value);
  });
  for (const slot of madeAt ? [] : graph.inputs) {
    const param = slot.symbol;
    if (param) facts.write(slot, amend(ANYTHING, { input: { param, relation: "self" } }));
  }
  return facts;
}

/** Gives what went back to the head of each loop. */
function followRound(
  shared: Omit<Cursor, "place" | "facts" | "time">,
  run: FunctionRun,
  entry: Facts,
  looped: ReadonlyMap<Block, Facts>,
): Map<Block, Facts> {
  const arrived = new Map<Block, Facts>();
  const loops = new Map<Block, Facts>();
  for (const block of run.graph.blocks) {
    const before = block.index === 0 ? entry : arrived.get(block);
    if (!before) continue;
    arrived.delete(block);
    const again = looped.get(block);
    const facts = (again ? before.joined(again) : before).from(block.time);
    const cursor: Cursor = { place: { run, block }, facts, time: block.time, ...shared };
    for (const instruction of block.instructions) {
      execute(cursor, instruction);
      cursor.time++;
    }
    const { exit } = block;
    if (exit.kind === "return") {
      if (!run.madeAt) noteResults(cursor, exit);
      facts.values.forEach((value, { symbol }) => {
        if (symbol?.role === "field" || symbol?.role === "global") shared.dynamicTypes.noteKept(symbol, value);
      });
      continue;
    }
    const sides = exit.kind === "branch" ? sidesOf(cursor, exit) : [];
    exit.targets.forEach((target, side) => {
      if (target.index < 0 || !run.paths.wasTaken(block, target)) return;
      const sent = sides[side] ?? facts;
      const waiting = target.index <= block.index ? loops : arrived;
      waiting.set(target, waiting.get(target)?.joined(sent) ?? sent);
    });
  }
  return loops;
}

function noteResults({ facts, dynamicTypes, place: { run } }: Cursor, exit: Return): void {
  const verdict = run.graph.results.length > 1 ? run.graph.results.at(-1)?.type : undefined;
  const returns = run.returns.filter((returned) => returned.exit === exit);
  const verdicts = returns.map(({ results }) => results.at(-1));
  const isError = verdict !== undefined && isErrorType(verdict) && verdicts.every((last) => last?.nil === false);
  const isNotOk = verdicts.every((last) => verdict && last?.scalar?.equals === false);
  exit.results.forEach((slot, index) => {
    const fails = isError || (isNotOk && facts.peek(slot).kinds === INVALID);
    if (returns.length === 0 || (fails && index < exit.results.length - 1)) return;
    const { recovers, lateResults, results } = run.graph;
    const mayChange = recovers || lateResults.has(results[index] as VarSymbol);
    const [known, value] = [dynamicTypes.results[index], mayChange ? ANYTHING : facts.inside(slot)];
    dynamicTypes.results[index] = known ? join(known, value, 0) : value;
  });
}
