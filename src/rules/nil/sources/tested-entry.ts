/** Other code tests whether an entry of the same map is there. */

import type { Slot, Subject } from "../../../go/engine.js";
import { kindOf } from "../../../go/types/kinds.js";
import { quote } from "../../code.js";
import type { RuleContext, TraceEntry } from "../../rule.js";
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
  propose(context, site) {
    const subject = site.values.every(({ evidence }) => !evidence) ? entriesBehind(site) : undefined;
    return subject && { key: subject.symbol, subject, trace: () => testElsewhere(context, subject) };
  },
};

/** The engine follows the function's own tests. */
function testElsewhere({ code: { info }, index }: RuleContext, subject: Subject): TraceEntry[] {
  const tests = index.testsOf(subject, info.declaration.package).items;
  if (tests.some(({ declaration }) => declaration.node === info.declaration.node)) return [];
  const message = `this lookup in ${quote(subject.symbol.name)} allows for a missing entry`;
  return tests.slice(0, 1).map(({ declaration, at }) => ({ file: declaration.file, at, message }));
}
