/** Signals about the place of harm and the way to it, for every class. */

import { type Condition, isAlwaysNil, rootOf } from "../../../go/engine.js";
import { servesTests } from "../../../go/models/files.js";
import { isExported } from "../../../go/types/predicates.js";
import { isInterfaceMethod } from "../../../go/types/symbols.js";
import { encloses } from "../../code.js";
import { expectsPanic } from "../../expected-panic.js";
import type { Case, Signals } from "./case.js";

export const SITE_SIGNALS = {
  always: ["It is nil on every path that gets here.", ({ site }) => isAlwaysNil(site)],
  doubted: ["The engine has recorded a doubt on its path.", ({ evidence }) => evidence?.doubts?.length],
  conditional: ["Some condition stands between the source and the use.", (it) => it.conditions().length],
  related: ["Such a condition shares data with the nil.", (it) => hasCondition(it, "related")],
  sibling: ["Such a condition reads another part of the same value.", (it) => hasCondition(it, "sibling")],
  "behind-select": ["A case of a `select` stands between the source and the use.", isBehindSelect],
  "in-closure": ["It is used in a function literal.", ({ site }) => site.place.run.madeAt],
  "in-stored-closure": ["It is used in a function literal that may run much later, or never.", isInStoredClosure],
  "in-test": ["The file is a test, or imports a test library.", ({ code }) => servesTests(code.file)],
  "panic-expected": ["The test recovers from a panic, or asserts one.", ({ code }) => expectsPanic(code)],
  exported: ["This function is exported.", ({ code }) => isExported(code.info.func?.name ?? "")],
  "in-callee": ["A callee dereferences it.", ({ use }) => use?.callee],
  "callee-may-skip": ["The callee does so on some paths only.", ({ use }) => use?.callee && !use.callee.use.isSure],
  "behind-interface": [
    "That callee is one of the methods behind an interface.",
    ({ use }) => use?.callee?.call.callee.symbol && isInterfaceMethod(use.callee.call.callee.symbol),
  ],
  constant: ["The expression is a nil that is written out.", ({ site }) => site.slot.fixed],
  "unknown-type": [
    "The source of its type is not at hand.",
    ({ use }) => !use?.callee && use?.slot.type.kind === "unknown",
  ],
  "foreign-method": ["The method is not at hand, and may accept nil.", ({ use }) => use?.kind === "foreign-method"],
  indexed: ["It is a slice that is indexed.", ({ use }) => use?.kind === "index"],
  "map-write": ["It is a map that is written to.", ({ use }) => use?.kind === "map-write"],
  called: ["It is a function that is called.", ({ use }) => use?.kind === "call"],
  parameter: ["It is a parameter or the receiver.", ({ own, site }) => own.main.graph.inputs.includes(site.slot)],
  "of-receiver": ["It is a field of the receiver.", ({ site }) => site.slot.parts[0]?.symbol?.role === "receiver"],
  "of-parameter": ["It is reached from a parameter.", ({ site }) => rootOf(site.slot).symbol?.role === "param"],
} satisfies Signals;

/** Its channel may only be ready once the value is there. */
function isBehindSelect({ code, site: { expr }, evidence }: Case): boolean {
  const at = evidence?.origin.at;
  return code.around(expr).some((clause) => {
    const isBefore = at !== undefined && encloses(clause, at) && at.start < expr.end;
    return clause.kind === "CommClause" && clause.communication && !isBefore && clause.communication.end < expr.start;
  });
}

function hasCondition({ conditions }: Case, wanted: Condition["relation"]): boolean {
  return conditions().some(({ relation }) => relation === wanted);
}

function isInStoredClosure({ site, evidence }: Case): boolean {
  for (let { run } = site.place; run.madeAt; run = run.madeAt.place.run) {
    if ((evidence?.origin.at.start ?? Infinity) < run.graph.start && !run.madeAt.closure.runs) return true;
  }
  return false;
}
