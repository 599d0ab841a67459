/** A method behind an interface returns nil with no error beside it. */
import { type Call, type Evidence, returnsOf, type Value } from "../../../go/engine.js";
import type { FuncSymbol } from "../../../go/types/model.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { isInterfaceMethod } from "../../../go/types/symbols.js";
import { UNKNOWN } from "../../../go/types/universe.js";
import type { RuleContext, TraceEntry } from "../../rule.js";
import { traceOf } from "../../trace.js";
import { callBehind, type NilSource } from "./source.js";

export const implementation: NilSource = {
  class: "callee",
  propose(context, site) {
    const { call, index = 0 } = callBehind(context, site) ?? {};
    const symbol = call?.callee.symbol;
    if (!call || symbol?.package?.origin !== "tree" || !isInterfaceMethod(symbol)) return undefined;
    // Of several results, another one may say which is set.
    if (call.results.length > (isErrorType(call.results.at(-1)?.type ?? UNKNOWN) ? 2 : 1)) return undefined;
    const absences = context.index.implementationsOf(symbol).map((method) => absenceIn(context, method, call, index));
    // Where only some methods give nil, the caller may know which one it has.
    const absent = absences.includes(undefined) ? undefined : absences[0];
    const trace = (): TraceEntry[] => traceOf(absent?.step);
    return absent && { key: call.node, call, subject: { kind: "result", symbol, index }, trace };
  },
};

/** A constant argument can rule an outcome out, and nothing shows that an input is nil. */
function mayBeMet({ args }: Call, input: string, { nil, scalar }: Value): boolean {
  const given = args[Number(input)]?.slot.fixed?.scalar?.equals;
  return !nil && (given === undefined || scalar?.equals === undefined || given === scalar.equals);
}

function absenceIn({ flow }: RuleContext, method: FuncSymbol, call: Call, index: number): Evidence | undefined {
  const { outcomes = [] } = flow.summaryOf(method) ?? {};
  const absent = outcomes.find(({ results, assumed }) => {
    const { origin, step } = results[index]?.evidence ?? {};
    const isWritten = origin?.cause === "result" && origin.root === "literal" && returnsOf(step).length === 1;
    return isWritten && [...assumed].every(([input, required]) => mayBeMet(call, input, required));
  });
  // A method with a single outcome is a stub, which says nothing of the values that are in use.
  return outcomes.length > 1 ? absent?.results[index]?.evidence : undefined;
}
