/** A value is dereferenced first and compared with nil afterwards, so one of the two is wrong. */
import type { ObservedNilTest, ObservedUse } from "../../../go/engine.js";
import type { RuleContext } from "../../rule.js";
import { fieldAt, isUse, type NilSource } from "./source.js";

/** The first test of the very value that the use has dereferenced. */
export function lateTestOf({ own }: RuleContext, use: ObservedUse): ObservedNilTest | undefined {
  const isSameValue = ({ slot, values }: ObservedNilTest): boolean =>
    // A variable that holds other values too, as that of a loop does, is tested for their sake.
    values.every(({ usedAt }) => usedAt === use.expr) ||
    (slot === use.slot &&
      (values.some(({ usedAt }) => usedAt === use.expr) ||
        use.values.some(({ input }) => input !== undefined && values.every((it) => it.input === input))));
  for (const test of own.seen.nilTests.values()) {
    const isLater = test.place.run === use.place.run && test.expr.start > use.expr.start;
    if (isLater && isSameValue(test)) return test;
  }
  return undefined;
}

export const lateTest: NilSource = {
  class: "contradiction",
  propose(context, site) {
    const { code } = context;
    const test = isUse(site) && site.kind !== "index" ? lateTestOf(context, site) : undefined;
    const at = test?.branch.node;
    return (
      at && {
        key: at,
        subject: fieldAt(site),
        trace: () => [{ file: code.file, at, message: `${code.quote(at)} comes too late` }],
      }
    );
  },
};
