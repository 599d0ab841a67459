import type { Slot } from "../ir/ir.js";

/**
 * A map from slots that keeps the order of insertion. Paths are copied and gone through far more often than a slot is
 * looked up, and two arrays do that several times faster than a `Map`.
 */
export class SlotMap<V> {
  constructor(
    private readonly slots: Slot[] = [],
    private readonly items: V[] = [],
  ) {}

  get size(): number {
    return this.slots.length;
  }

  clone(): SlotMap<V> {
    return new SlotMap(this.slots.slice(), this.items.slice());
  }

  has(slot: Slot): boolean {
    return this.positionOf(slot) >= 0;
  }

  get(slot: Slot): V | undefined {
    const at = this.positionOf(slot);
    return at < 0 ? undefined : this.items[at];
  }

  set(slot: Slot, value: V): void {
    const at = this.positionOf(slot);
    if (at >= 0) this.items[at] = value;
    else {
      slot.lastPosition = this.slots.push(slot) - 1;
      this.items.push(value);
    }
  }

  delete(slot: Slot): void {
    const at = this.positionOf(slot);
    if (at < 0) return;
    this.slots.splice(at, 1);
    this.items.splice(at, 1);
  }

  /** `given` is handed on, so that a frequent caller needs no closure. */
  deleteWhere<Given>(isOver: (value: V, slot: Slot, given: Given) => boolean, given: Given): void {
    const { slots, items } = this;
    let kept = 0;
    for (let at = 0; at < slots.length; at++) {
      const slot = slots[at] as Slot;
      if (isOver(items[at] as V, slot, given)) continue;
      slots[kept] = slot;
      items[kept++] = items[at] as V;
    }
    // Setting `length` would call into V8's runtime.
    while (slots.length > kept) {
      slots.pop();
      items.pop();
    }
  }

  slotAt(position: number): Slot {
    return this.slots[position] as Slot;
  }

  valueAt(position: number): V {
    return this.items[position] as V;
  }

  setAt(position: number, value: V): void {
    this.items[position] = value;
  }

  update(change: (value: V, slot: Slot) => V): void {
    const { slots, items } = this;
    for (let at = 0; at < slots.length; at++) items[at] = change(items[at] as V, slots[at] as Slot);
  }

  forEach(visit: (value: V, slot: Slot) => void): void {
    const { slots, items } = this;
    for (let at = 0; at < slots.length; at++) visit(items[at] as V, slots[at] as Slot);
  }

  some(matches: (value: V, slot: Slot) => unknown): boolean {
    const { slots, items } = this;
    for (let at = 0; at < slots.length; at++) if (matches(items[at] as V, slots[at] as Slot)) return true;
    return false;
  }

  keys(): readonly Slot[] {
    return this.slots;
  }

  values(): readonly V[] {
    return this.items;
  }

  /** The paths of one function mostly hold a slot at the same place, so a search is seldom needed. */
  private positionOf(slot: Slot): number {
    const { lastPosition } = slot;
    if (lastPosition < 0) return -1;
    if (lastPosition < this.slots.length && this.slots[lastPosition] === slot) return lastPosition;
    const at = this.slots.indexOf(slot);
    if (at >= 0) slot.lastPosition = at;
    return at;
  }
}
