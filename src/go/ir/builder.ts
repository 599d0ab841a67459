import type { Span } from "../syntax/ast.js";
import { NONE } from "../types/construct.js";
import { kindOf } from "../types/kinds.js";
import type { Type } from "../types/model.js";
import type { TypeInfo } from "../types/type-info.js";
import type { Captures } from "./captures.js";
import type { Block, Exit, Instruction, Operand, Slot, Test } from "./ir.js";
import { NEVER, Slots } from "./slots.js";
import type { DoubtReason, Origins } from "./values/evidence.js";
import type { Value } from "./values/value.js";

/** What all functions of one top-level declaration share. */
export interface DeclarationContext {
  readonly info: TypeInfo;
  readonly origins: Origins;
  readonly captures: Captures;
}

/** The condition that is being lowered. */
export interface ConditionContext {
  readonly whole: Span;
  readonly believed: boolean;
  readonly isLoop: boolean;
}

export interface Mark {
  readonly assigned: number;
  readonly touched: number;
}

const isAggregate = (type: Type): boolean => ["struct", "array", "unknown"].includes(kindOf(type));
const DEAD_END: Exit = { kind: "jump", targets: [] };

/** Appends instructions and blocks in source order, and notes when each slot is read. */
export class Builder {
  readonly slots = new Slots();
  readonly blocks: Block[] = [];
  /** Every assignment's target so far. */
  readonly assigned: Slot[] = [];
  /** Every pointer so far that was handed to code that may fill in its fields. */
  readonly touched: Slot[] = [];
  readonly info: TypeInfo;
  /** The variables that deferred functions assign. */
  readonly writtenLate = new Set<Slot>();
  /** The fields that are set to the literal `nil`. */
  readonly cleared = new Set<Slot>();
  recovers = false;
  /** Set inside a `case <-ctx.Done():`, where the context's error is not nil. */
  isCancelled = false;
  time = 0;
  /** For each loop head, the time of the last jump back to it. */
  private readonly loopEnds = new Map<Block, number>();
  private current: Block | undefined;
  /** Those of the current block. */
  private instructions: Instruction[] = [];

  constructor(readonly context: DeclarationContext) {
    this.info = context.info;
    this.place(this.newBlock());
  }

  newBlock(): Block {
    return { index: -1, time: 0, isLoopHead: false, instructions: NONE, exit: DEAD_END };
  }

  /** Goes on in `block`, falling into it from the code before. */
  place(block: Block): void {
    if (this.current) this.jump(block);
    block.index = this.blocks.length;
    block.time = this.time;
    this.blocks.push(block);
    this.current = block;
  }

  get isReachable(): boolean {
    return this.current !== undefined;
  }

  emit(instruction: Instruction, reads?: Slot): void {
    if (reads) this.markRead(reads);
    const { op } = instruction;
    // Asking an object of many shapes for a field costs more than these comparisons.
    if (op !== "call" && op !== "use" && op !== "observe") {
      if ("from" in instruction) this.expose(instruction.from, op === "address");
      if ("to" in instruction) this.markWritten(instruction.to);
    }
    this.open();
    this.instructions.push(instruction);
    this.time++;
  }

  create(value: Value, type: Type): Slot {
    const to = this.slots.temp(type);
    this.emit({ op: "create", to, value });
    return to;
  }

  /** A copy that later assignments leave alone. */
  snapshot(from: Slot): Slot {
    if (from.kind === "temp" || from.kind === "constant") return from;
    const to = this.slots.temp(from.type);
    this.emit({ op: "copy", to, from, target: undefined }, from);
    return to;
  }

  jump(...targets: Block[]): void {
    this.finish({ kind: "jump", targets });
  }

  branch(test: Test, node: Span, context: ConditionContext, whenTrue: Block, whenFalse: Block): void {
    if (test.kind === "compare")
      for (const slot of [test.left, test.right, test.answer ?? test.left]) this.markRead(slot);
    else this.markRead(test.slot);
    const { whole, isLoop } = context;
    this.finish({ kind: "branch", test, node, condition: whole, isLoop, targets: [whenTrue, whenFalse] });
  }

  finish(exit: Exit): void {
    if (exit.kind === "return") for (const slot of exit.results) this.markRead(slot);
    else for (const target of exit.targets) if (target.index >= 0) this.loopEnds.set(target, this.time);
    const block = this.open();
    block.exit = exit;
    this.close(block);
    this.time++;
  }

  /** A point in the logs of what was assigned and touched. */
  mark(): Mark {
    return { assigned: this.assigned.length, touched: this.touched.length };
  }

  /** For the way past all cases, or past a loop, which the author believes that nothing takes. */
  doubtSince(mark: Mark, reason: DoubtReason, node: Span): void {
    if (mark.assigned === this.assigned.length && mark.touched === this.touched.length) return;
    const slots = [...new Set(this.assigned.slice(mark.assigned))];
    const touched = [...new Set(this.touched.slice(mark.touched))];
    this.emit({ op: "doubt", reason, node, slots, touched });
  }

  markRead(slot: Slot): void {
    if (slot.lastRead < this.time) slot.lastRead = this.time;
    for (let at = 0; at < slot.parts.length; at++) this.markRead(slot.parts[at] as Slot);
  }

  /** For the arguments of a call and the fields of a literal. */
  handOver(operands: readonly Operand[]): void {
    for (const { slot } of operands) {
      this.expose(slot);
      this.markRead(slot);
    }
  }

  /** A struct field is part of its holder, so whoever gets at the one may get at the other. */
  expose(slot: Slot, byAddress = false): void {
    if (slot.kind === "variable" && kindOf(slot.type) === "pointer") this.touched.push(slot);
    slot.exposedFrom = Math.min(slot.exposedFrom, this.time);
    if (slot.kind === "field" && (byAddress || isAggregate(slot.type))) this.expose(slot.parts[0] as Slot);
  }

  markWritten(slot: Slot): void {
    if (slot.kind === "temp" && slot.born === NEVER) slot.born = this.time;
  }

  /** Ends the function. What is read in a loop and declared before it stays alive to the loop's end. */
  end(): void {
    if (this.current) this.close(this.current);
    const loops = [...this.loopEnds].sort(([a], [b]) => a.time - b.time);
    for (const [head, end] of loops) {
      head.isLoopHead = true;
      for (const slot of this.slots.all) {
        if (slot.born < head.time && slot.lastRead >= head.time && slot.lastRead < end) slot.lastRead = end;
      }
    }
  }

  private close(block: Block): void {
    this.current = undefined;
    if (this.instructions.length === 0) return;
    // A copy has none of the spare room that `push` leaves.
    block.instructions = this.instructions.slice();
    this.instructions = [];
  }

  /** Code after a jump gets a block that nothing leads to. */
  private open(): Block {
    const block = this.current ?? this.newBlock();
    if (!this.current) this.place(block);
    return block;
  }
}
