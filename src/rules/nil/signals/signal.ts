import type { Condition, Doubt, ObservedConversion, ObservedUse } from "../../../go/engine.js";
import type { RuleContext } from "../../rule.js";
import { type Candidate, conditionsOf, doubtsOf } from "../candidates.js";
import { isUse } from "../sources/source.js";

/** A candidate with what most signals ask of it. */
export interface Case extends Candidate, RuleContext {
  readonly use: ObservedUse | undefined;
  readonly box: ObservedConversion | undefined;
  conditions(): readonly Condition[];
  doubts(): readonly Doubt[];
}

/** A fact about a candidate. It comes from types, flow or the index, never from the user's names or comments. */
export type Signal = readonly [meaning: string, holds: (it: Case) => unknown];

export function caseOf(context: RuleContext, candidate: Candidate): Case {
  const { site } = candidate;
  let known: readonly Condition[] | undefined;
  const conditions = (): readonly Condition[] => {
    known ??= conditionsOf(candidate);
    return known;
  };
  const [use, box] = isUse(site) ? [site, undefined] : [undefined, site];
  return { ...context, ...candidate, use, box, conditions, doubts: () => doubtsOf(context, candidate, conditions()) };
}
