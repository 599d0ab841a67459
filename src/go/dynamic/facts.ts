import { SlotMap } from "../exec/slot-map.js";
import { dependsOn, isPathThrough } from "../exec/state.js";
import type { Slot } from "../ir/ir.js";
import { Identities, newIdentity } from "../ir/values/identity.js";
import { decodesItself, isSkippedByTag } from "../models/decoders.js";
import { spend } from "../syntax/effort.js";
import { holdsAny } from "../types/kinds.js";
import type { Type } from "../types/model.js";
import { isExported, isInterface, underlying } from "../types/predicates.js";
import { ANYTHING, amend, type Dynamic, join, NOTHING, outdated, partOf } from "./dynamic.js";
import { isReflectType } from "./reflect-types.js";

/** What is known at one point, over all paths that reach it. */
export class Facts {
  constructor(readonly values = new SlotMap<Dynamic>()) {}

  /** A copy without the slots that nothing reads from `time` on. */
  from(time: number): Facts {
    spend(this.values.size);
    const facts = new Facts(this.values.clone());
    facts.values.deleteWhere(isSpentTemp, time);
    return facts;
  }

  peek(slot: Slot): Dynamic {
    if (slot.fixed)
      return slot.fixed.nil && (slot.type.kind === "unknown" || isInterface(slot.type)) ? NOTHING : ANYTHING;
    const known = this.values.get(slot);
    if (known || slot.kind === "repeat" || slot.kind === "length") return known ?? ANYTHING;
    const inherited = slot.parts.length > 0 ? this.partAt(slot, slot.parts[0] as Slot) : ANYTHING;
    const { symbol } = slot;
    const isStorage = (symbol?.role === "field" || symbol?.role === "global") && holdsAny(slot.type);
    return isStorage ? amend(inherited, { storage: symbol }) : inherited;
  }

  private partAt(slot: Slot, base: Slot): Dynamic {
    const whole = this.peek(base);
    const member = whole.members?.get(slot.symbol ?? slot.parts[1] ?? slot);
    const part = partOf(whole);
    return member ?? (part !== ANYTHING && isFilledByDecoder(slot, base.type) ? part : ANYTHING);
  }

  /** Like `peek`, for what is inside an interface. The facts of a `reflect.Type` are those of the value it describes. */
  inside(slot: Slot): Dynamic {
    return isReflectType(slot.type) ? ANYTHING : this.peek(slot);
  }

  /** Like `peek`, and gives the value an identity. */
  read(slot: Slot): Dynamic {
    const value = this.peek(slot);
    if (value.id || slot.fixed) return value;
    const identified = amend(value, { id: newIdentity() });
    this.values.set(slot, identified);
    return identified;
  }

  write(slot: Slot, value: Dynamic): void {
    if (slot.fixed) return;
    if (slot.isPart) this.values.deleteWhere(isPathThrough, slot);
    if (value === ANYTHING && slot.parts.length === 0) this.values.delete(slot);
    else this.values.set(slot, value);
  }

  /** Applies what a test has shown to every copy of a value. */
  refine(id: number, learn: (value: Dynamic) => Dynamic): void {
    const { values } = this;
    for (let at = id === 0 ? values.size : 0; at < values.size; at++) {
      if (values.valueAt(at).id === id) values.setAt(at, learn(values.valueAt(at)));
    }
  }

  /** The code has looked at its type in a way that is not followed. */
  noteKindAsked(slot: Slot): void {
    this.refine(this.read(slot).id, (value) => amend(value, { isKindAsked: true }));
  }

  /** Other code has run, and may have changed what is shared. The results of earlier calls stay as they were. */
  disturb(time: number): void {
    const { values } = this;
    for (let at = 0; at < values.size; at++) {
      const slot = values.slotAt(at);
      const value = withoutMembers(values.valueAt(at));
      values.setAt(at, slot.sharedFrom <= time && slot.kind !== "repeat" ? outdated(value) : value);
    }
  }

  /** Something was stored in it, so what it lacked may be there now. */
  forgetAbsencesIn(whole: Slot): void {
    this.values.deleteWhere((value, slot) => value.absence !== undefined && dependsOn(slot, whole), undefined);
  }

  /** Any struct or map may have another name, through which it has just been changed. */
  forgetMembers(): void {
    this.values.update(withoutMembers);
  }

  joined(other: Facts): Facts {
    const identities = new Identities();
    const joinedAt = (slot: Slot): Dynamic => {
      const a = this.peek(slot);
      const b = other.peek(slot);
      return a === b ? a : join(a, b, a.id === b.id ? a.id : identities.of(a.id, b.id));
    };
    const facts = new Facts(this.values.clone());
    facts.values.update((_, slot) => joinedAt(slot));
    for (const slot of other.values.keys()) if (!this.values.has(slot)) facts.values.set(slot, joinedAt(slot));
    return facts;
  }
}

function isSpentTemp(_: Dynamic, slot: Slot, time: number): boolean {
  return slot.kind === "temp" && !slot.isPart && slot.lastRead < time;
}

function withoutMembers(value: Dynamic): Dynamic {
  return value.members ? amend(value, { members: undefined }) : value;
}

function isFilledByDecoder({ symbol, type }: Slot, holder: Type): boolean {
  // A decoder cannot make a value that has methods.
  if (symbol && isInterface(type) && !holdsAny(type)) return false;
  if (symbol && (!isExported(symbol.name) || isSkippedByTag(symbol))) return false;
  if (underlying(holder).kind === "interface") return true;
  return !decodesItself(holder);
}
