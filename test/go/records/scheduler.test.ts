import fc from "fast-check";
import { expect, test } from "vitest";
import { Scheduler } from "../../../src/go/records/scheduler.js";

/** Each result spells out all that its function saw. What it asks for next depends on the answer before. */
function schedulerFor(callees: number[][]) {
  const scheduler: Scheduler<number, string> = new Scheduler((key) => {
    const seen = [];
    for (const callee of callees[key]) {
      const answer = scheduler.get(callee);
      seen.push(answer?.length ?? "?");
      if (answer && answer.length % 3 === 0) break;
    }
    return `${key}(${seen})`;
  });
  return scheduler;
}

test("no result depends on the order of the questions", () => {
  const keys = [0, 1, 2, 3, 4, 5, 6];
  const graph = fc.array(fc.array(fc.constantFrom(...keys), { maxLength: 4 }), { minLength: 7, maxLength: 7 });
  const property = fc.property(graph, fc.shuffledSubarray(keys, { minLength: 7 }), (callees, order) => {
    const [plain, shuffled] = [schedulerFor(callees), schedulerFor(callees)];
    for (const key of order) shuffled.get(key);
    expect(keys.map((key) => shuffled.get(key))).toEqual(keys.map((key) => plain.get(key)));
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
});

test("only the calls of a circle are cut", () => {
  const scheduler = schedulerFor([[1], [2, 3], [1], []]);
  expect([0, 1, 2].map((key) => scheduler.get(key))).toEqual(["0(6)", "1(?,3)", "2(?)"]);
});

test.each([
  ["chain", (key: number) => (key < 20_000 ? [key + 1] : []), "0(4)"],
  ["circle", (key: number) => [(key + 1) % 2000], "0(?)"],
])("a %s that is longer than the call stack is followed to its end", (_, calleesOf, expected) => {
  expect(schedulerFor(Array.from({ length: 20_001 }, (_, key) => calleesOf(key))).get(0)).toBe(expected);
});
