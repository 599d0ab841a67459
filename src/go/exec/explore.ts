/** Follows the paths of one function, block by block in source order. */

import type { Block, Branch, Return } from "../ir/ir.js";
import { rootOf } from "../ir/slots.js";
import type { Doubt } from "../ir/values/evidence.js";
import { carriesInterface } from "../types/kinds.js";
import { isErrorType } from "../types/predicates.js";
import { checksError, isUnderstood, takeBranch } from "./branches.js";
import { execute } from "./instructions.js";
import type { Machine } from "./machine.js";
import { coversState, joinStates, mergeStates } from "./merge.js";
import type { Reading } from "./paths.js";
import type { State } from "./state.js";
import type { Outcome } from "./summary.js";

/** Paths that a loop head follows one by one; later ones are joined, so that the loop comes to rest. */
const EXACT_VISITS = 8;
const MAX_VISITS = 20;
/** Instructions run for each one in the function. */
const WORK_PER_INSTRUCTION = 150;
/** Values carried through the blocks of one function. Thousands of live variables would make that quadratic. */
const MAX_CARRIED = 2_000_000;

export function explore(m: Machine, entry: readonly State[]): void {
  new Exploration(m).run(entry);
}

class Exploration {
  private readonly pending: (State[] | undefined)[];
  private readonly seen = new Map<Block, State[]>();
  private next = 0;
  private work = 0;
  private carried = 0;
  private readonly mergeDoubt = (): Doubt => this.m.doubt("paths-merged");

  constructor(private readonly m: Machine) {
    this.pending = m.run.graph.blocks.map(() => undefined);
  }

  run(entry: readonly State[]): void {
    const { run } = this.m;
    const { blocks, size } = run.graph;
    this.pending[0] = [...entry];
    while (this.next < blocks.length) {
      const block = blocks[this.next];
      const states = this.pending[this.next];
      this.pending[this.next++] = undefined;
      if (block && states) this.visit(block, states);
      if (this.work > WORK_PER_INSTRUCTION * size || this.carried > MAX_CARRIED) {
        run.isComplete = false;
        return;
      }
    }
  }

  private visit(block: Block, arrived: State[]): void {
    const { m } = this;
    m.place = { run: m.run, block };
    m.time = block.time;
    let states = this.merge(arrived);
    for (const { values } of states) this.carried += values.size;
    if (block.isLoopHead) states = this.admitAll(block, states);
    for (const instruction of block.instructions) {
      const before = states;
      this.work += before.length;
      states = execute(m, before, instruction);
      m.time++;
      if (states.length > before.length && before.length > 1) states = this.merge(states);
    }
    if (states.length > 0) this.leave(block, states);
  }

  private merge(states: State[]): State[] {
    for (const state of states) state.prune(this.m.time);
    return states.length === 1 ? states : mergeStates(states, this.m.run.paths, this.mergeDoubt);
  }

  private admitAll(head: Block, states: readonly State[]): State[] {
    return states.map((state) => this.admitToLoop(head, state)).filter((state) => state !== undefined);
  }

  private admitToLoop(head: Block, state: State): State | undefined {
    const seen = this.seen.get(head) ?? [];
    this.seen.set(head, seen);
    if (seen.some((earlier) => coversState(earlier, state))) return undefined;
    const last = seen.at(-1);
    const isWidened = last && seen.length >= EXACT_VISITS;
    const admitted = isWidened ? joinStates(last, state, false) : state;
    if (isWidened && (coversState(last, admitted) || seen.length >= MAX_VISITS)) return undefined;
    seen.push(admitted.clone());
    return admitted;
  }

  private leave(block: Block, states: readonly State[]): void {
    const { exit } = block;
    if (exit.kind === "branch") this.branch(block, exit, states);
    else if (exit.kind === "return") for (const state of states) this.return(block, exit, state);
    else if (exit.targets.length === 0) this.m.run.mayExit = true;
    else {
      let left = exit.targets.length;
      for (const target of exit.targets) {
        left--;
        for (const state of states) this.send(block, target, left === 0 ? state : state.clone());
      }
    }
  }

  private branch(block: Block, branch: Branch, states: readonly State[]): void {
    const reading = {
      checksError: checksError(this.m, states, branch),
      isUnderstood: isUnderstood(this.m, states, branch),
    };
    for (const sides of takeBranch(this.m, states, branch)) {
      if (sides[0]) this.pass(block, branch, reading, 0, sides[0]);
      if (sides[1]) this.pass(block, branch, reading, 1, sides[1]);
    }
  }

  private pass(block: Block, branch: Branch, reading: Reading, side: 0 | 1, state: State): void {
    this.m.run.paths.pass(block, branch, reading, side, state);
    this.send(block, branch.targets[side], state);
  }

  private send(from: Block, to: Block, state: State): void {
    // A label that is never placed belongs to code that does not compile.
    if (to.index < 0) return;
    this.m.run.paths.edge(from, to);
    const waiting = this.pending[to.index];
    if (waiting) waiting.push(state);
    else this.pending[to.index] = [state];
    this.next = Math.min(this.next, to.index);
  }

  private return(block: Block, exit: Return, state: State): void {
    const { m } = this;
    const results = exit.results.map((slot) => m.read(state, slot));
    const declared = m.run.graph.results;
    m.run.returns.push({ exit, block, results, assumed: state.assumed, cleared: this.clearedIn(state) });
    const error = declared.at(-1);
    const last = results.at(-1);
    const besideError =
      (error !== undefined && isErrorType(error.type) && !last?.nil) || last?.scalar?.equals === false;
    results.forEach((value, index) => {
      const type = declared[index]?.type;
      if (!exit.node || !type) return;
      if (carriesInterface(type)) {
        m.handle(value, { kind: "return", index, besideError: besideError && index < results.length - 1 }, exit.node);
      }
      const { contents } = value.holds?.value ?? value;
      if (!contents) return;
      for (const [variable, field] of contents.given) {
        if (field.failed) m.handle(field, { kind: "store", variable }, exit.node);
      }
    });
    if (state.values.values().some(({ failed }) => failed)) this.leaveFailures(state, exit);
  }

  private clearedIn(state: State): Outcome["cleared"] {
    const { clearedFields } = this.m.run.graph;
    if (clearedFields.size === 0) return undefined;
    const nils = [...clearedFields].filter(([slot]) => state.values.get(slot)?.nil);
    return new Map(nils.map(([slot, input]) => [input, state.values.get(slot)?.evidence?.step]));
  }

  /** Notes the results of failed calls that stay behind where other code will find them. */
  private leaveFailures(state: State, exit: Return): void {
    const { m } = this;
    state.values.forEach((value, slot) => {
      if (!value.failed || !slot.symbol || !carriesInterface(slot.type)) return;
      const root = rootOf(slot);
      const role = root.symbol?.role;
      const isVisible = role === "global" || role === "receiver" || role === "param" || exit.results.includes(root);
      const staysBehind = slot === root ? role === "global" || slot.capturedFrom <= m.time : isVisible;
      const at = m.failedStores.get(slot) ?? slot.expr ?? slot.symbol.ident;
      if (staysBehind && at) m.handle(value, { kind: "store", variable: slot.symbol }, at);
    });
  }
}
