import type { Condition, Doubt, ObservedConversion, ObservedUse, Slot } from "../../../go/engine.js";
import { conditionsBefore, isAlwaysNil } from "../../../go/engine.js";
import type { RuleContext } from "../../rule.js";
import type { Candidate } from "../candidates.js";
import { isUse } from "../sources/source.js";

/** A candidate in its declaration, with what most signals ask of it. */
export interface Case extends Candidate, RuleContext {
  readonly use: ObservedUse | undefined;
  readonly box: ObservedConversion | undefined;
  /** The signals that have been worked out, in the order in which they were asked for. */
  readonly answers: Map<string, boolean>;
  conditions(): readonly Condition[];
}

/** A fact about a candidate. It comes from types, flow or the index, never from the user's names or comments. */
export type Signals = Record<string, readonly [meaning: string, holds: (it: Case) => unknown]>;

export function caseOf(context: RuleContext, candidate: Candidate): Case {
  const { site } = candidate;
  let known: readonly Condition[] | undefined;
  const conditions = (): readonly Condition[] => {
    known ??= conditionsOf(candidate);
    return known;
  };
  const [use, box] = isUse(site) ? [site, undefined] : [undefined, site];
  return { ...context, ...candidate, use, box, answers: new Map(), conditions };
}

/** Those that the engine has recorded, and the conditions on the way that can have to do with the nil. */
export function doubtsOf({ code, evidence, conditions }: Case): Doubt[] {
  const { declaration } = code.info;
  const fromConditions = conditions().flatMap(({ guard, relation }): Doubt[] =>
    relation === "unrelated" ? [] : [{ reason: `${relation}-condition`, declaration, at: guard.branch.node }],
  );
  return [...(evidence?.doubts ?? []), ...fromConditions];
}

/** The conditions between the source and the site. A nil on every path has got past them. */
function conditionsOf({ site, evidence, call }: Candidate): Condition[] {
  if (isAlwaysNil(site)) return [];
  if (evidence && !evidence.doubts?.length) return conditionsBefore(site.place, site.slot, evidence.origin);
  // Without a path of its own, any condition counts, apart from loops, error checks and nil tests of its holders.
  const since = (evidence?.origin.at ?? call?.node)?.end ?? 0;
  return conditionsBefore(site.place, site.slot, undefined).filter(({ guard: { branch, stopsFailure } }) => {
    const isTested = (slot: Slot): boolean =>
      (branch.test.kind === "nil" && slot === branch.test.slot) || slot.parts.some(isTested);
    return branch.node.start > since && !branch.isLoop && !stopsFailure && !isTested(site.slot);
  });
}
