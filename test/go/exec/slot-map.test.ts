import fc from "fast-check";
import { expect, test } from "vitest";
import { SlotMap } from "../../../src/go/exec/slot-map.js";
import type { Slot } from "../../../src/go/ir/ir.js";
import { Slots } from "../../../src/go/ir/slots.js";
import { UNKNOWN } from "../../../src/go/types/universe.js";

const step = fc.tuple(fc.constantFrom("set", "set", "delete", "prune", "clone"), fc.nat(), fc.nat(5), fc.nat(9));

test("copies that share their slots each behave as a Map does", () => {
  const property = fc.property(fc.array(step, { size: "medium" }), (steps) => {
    const slots = new Slots();
    const keys = Array.from({ length: 6 }, () => slots.temp(UNKNOWN));
    const pairs = [{ own: new SlotMap<number>(), model: new Map<Slot, number>() }];
    for (const [action, copy, key, value] of steps) {
      const [{ own, model }, slot] = [pairs[copy % pairs.length], keys[key]];
      if (action === "clone") pairs.push({ own: own.clone(), model: new Map(model) });
      if (action === "set") for (const map of [own, model]) map.set(slot, value);
      if (action === "delete") for (const map of [own, model]) map.delete(slot);
      if (action === "prune") {
        own.deleteWhere((held, _, limit) => held < limit, value);
        for (const [other, held] of model) if (held < value) model.delete(other);
      }
    }
    for (const { own, model } of pairs) {
      expect(own.keys().map(({ index }) => index)).toEqual([...model.keys()].map(({ index }) => index));
      expect(keys.map((slot) => own.get(slot))).toEqual(keys.map((slot) => model.get(slot)));
    }
  });
  fc.assert(property, { seed: 30 });
});
