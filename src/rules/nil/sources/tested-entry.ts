/** Other code tests whether an entry of the same map is there. */
import type { Slot, Subject } from "../../../go/engine.js";
import { kindOf } from "../../../go/types/kinds.js";
import { quote } from "../../code.js";
import type { NilSource, Site } from "./source.js";

/** The entries of the field or global from which a site's value was looked up. */
export function entriesBehind({ values }: Site): Subject | undefined {
  const entry = values[0]?.sources.find((source): source is Slot => "paths" in source && source.kind === "entry");
  const symbol = entry?.parts[0]?.symbol;
  const isShared = symbol?.role === "field" || symbol?.role === "global";
  return isShared && symbol.package?.origin === "tree" && kindOf(symbol.type) === "map"
    ? { kind: "entry", symbol }
    : undefined;
}

export const testedEntry: NilSource = {
  class: "belief",
  reason: () => "A missing map entry is nil",
  propose({ code, index }, site) {
    const subject = site.values.every(({ evidence }) => !evidence) ? entriesBehind(site) : undefined;
    const { declaration } = code.info;
    const tests = subject ? index.testsOf(subject, declaration.package).items : [];
    const [test] = tests;
    // The engine follows the function's own tests.
    if (!subject || !test || tests.some((it) => it.declaration.node === declaration.node)) return undefined;
    const message = `this lookup in ${quote(subject.symbol.name)} allows for a missing entry`;
    return { key: subject.symbol, subject, trace: [{ file: test.declaration.file, at: test.at, message }] };
  },
};
