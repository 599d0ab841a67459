import type { Slot } from "../graph/ir.js";
import { SlotMap } from "./slot-map.js";
import { amend, type Input, type Value, withoutEvidence } from "./value.js";

/** What is known at one point of one path. A slot that is absent has not been looked at. */
export class State {
  constructor(
    readonly values = new SlotMap<Value>(),
    /** What the caller must have passed for this path to run. Replaced, never changed. */
    public assumed: ReadonlyMap<Input, Value> = new Map(),
    /** Whether other code has had the chance to change what the caller passed. */
    public isDisturbed = false,
  ) {}

  clone(): State {
    return new State(this.values.clone(), this.assumed, this.isDisturbed);
  }

  /** Gives a slot a new value, which ends all that was known of the paths through it. */
  assign(slot: Slot, value: Value): void {
    if (slot.isPart) this.values.deleteWhere((_, other) => dependsOn(other, slot));
    this.values.set(slot, value);
  }

  /** Applies a lesson to every copy of a value, also inside interfaces. */
  refine(id: number, learn: (value: Value) => Value): void {
    if (id === 0) return;
    this.update((value) => {
      if (value.id === id) return learn(value);
      const { holds } = value;
      return holds?.value.id === id ? amend(value, { holds: { type: holds.type, value: learn(holds.value) } }) : value;
    });
  }

  assume(input: Input, value: Value): void {
    this.assumed = new Map(this.assumed).set(input, value);
  }

  /** For a path that probably cannot run: it goes on, but yields no finding from what it has seen so far. */
  doubt(): void {
    // Nor may a nil input that it carries pass for an untested one, once paths are joined.
    this.update((value) => withoutEvidence(value.nil && value.input ? amend(value, { input: undefined }) : value));
  }

  update(change: (value: Value, slot: Slot) => Value): void {
    this.values.update(change);
  }

  /** Forgets the slots that nothing reads from `time` on. */
  prune(time: number): void {
    this.values.deleteWhere((_, slot) => slot.lastRead < time || slot.born >= time);
  }
}

export function dependsOn(slot: Slot, part: Slot): boolean {
  for (const own of slot.parts) if (own === part || dependsOn(own, part)) return true;
  return false;
}
