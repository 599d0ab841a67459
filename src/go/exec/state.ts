import type { Slot } from "../ir/ir.js";
import type { Doubt } from "../ir/values/evidence.js";
import { amend, type Contents, type Input, type Value, withDoubt } from "../ir/values/value.js";
import type { VarSymbol } from "../types/model.js";
import { SlotMap } from "./slot-map.js";

export const NO_ASSUMPTIONS: ReadonlyMap<Input, Value> = new Map();

/** What is known at one point of one path. A slot that is absent has not been looked at. */
export class State {
  constructor(
    readonly values = new SlotMap<Value>(),
    /** What the caller must have passed for this path to run. Replaced, never changed. */
    public assumed: ReadonlyMap<Input, Value> = NO_ASSUMPTIONS,
    /** Whether other code has had the chance to change what the caller passed. */
    public isDisturbed = false,
  ) {}

  clone(): State {
    return new State(this.values.clone(), this.assumed, this.isDisturbed);
  }

  /** Gives a slot a new value, which ends all that was known of the paths through it. */
  assign(slot: Slot, value: Value): void {
    if (slot.isPart) this.values.deleteWhere(isPathThrough, slot);
    this.values.set(slot, value);
  }

  /** Applies a lesson to every copy of a value, also inside interfaces and new structs. A copy that contradicts it stays as it is. */
  refine(id: number, learn: (value: Value) => Value | undefined): void {
    const { values } = this;
    for (let at = id === 0 ? values.size : 0; at < values.size; at++) {
      const value = values.valueAt(at);
      const { holds, contents } = value;
      if (value.id === id) values.setAt(at, learn(value) ?? value);
      else if (holds?.value.id === id) {
        values.setAt(at, amend(value, { holds: { type: holds.type, value: learn(holds.value) ?? holds.value } }));
      } else if (contents?.holdsCopies) values.setAt(at, refineContents(value, contents, id, learn));
    }
  }

  withIdentity(id: number): Value | undefined {
    return this.values.values().find((value) => value.id === id);
  }

  assume(input: Input, value: Value): void {
    const assumed = new Map<Input, Value>();
    // The constructor would take its slow, general way through the entries.
    for (const [other, known] of this.assumed) assumed.set(other, known);
    this.assumed = assumed.set(input, value);
  }

  /** For a path that probably cannot run: it goes on, with a doubt on all the evidence that it has seen so far. */
  doubt(doubt: Doubt): void {
    // Nor may a nil input that it carries pass for an untested one, once paths are joined.
    this.update((value) => withDoubt(value.nil && value.input ? amend(value, { input: undefined }) : value, doubt));
  }

  update(change: (value: Value, slot: Slot) => Value): void {
    this.values.update(change);
  }

  /** Forgets the slots that nothing reads from `time` on. */
  prune(time: number): void {
    this.values.deleteWhere(isDeadAt, time);
  }
}

function refineContents(value: Value, contents: Contents, id: number, learn: (it: Value) => Value | undefined): Value {
  let given: Map<VarSymbol, Value> | undefined;
  for (const [field, copy] of contents.given) {
    if (copy.id !== id) continue;
    given ??= new Map(contents.given);
    given.set(field, learn(copy) ?? copy);
  }
  return given ? amend(value, { contents: { ...contents, given } }) : value;
}

function isDeadAt(_: Value, slot: Slot, time: number): boolean {
  return slot.lastRead < time || slot.born >= time;
}

export function isPathThrough(_: unknown, slot: Slot, part: Slot): boolean {
  // A path is made after its parts.
  return slot.index > part.index && dependsOn(slot, part);
}

export function dependsOn({ parts }: Slot, part: Slot): boolean {
  for (let at = 0; at < parts.length; at++) if (parts[at] === part || dependsOn(parts[at] as Slot, part)) return true;
  return false;
}
