/** One look at every use and conversion serves five rules, which differ in what is nil and why. */
import type { Evidence, Observation } from "../../go/engine.js";
import type { Check, Judgement, Problem, RuleContext } from "../rule.js";
import { traceOfDoubt } from "../trace.js";
import { candidatesOf, followedCandidate } from "./candidates.js";
import { judge, type Row, STRENGTHS, signalsFor } from "./judge.js";
import { describe } from "./messages.js";
import { type Case, caseOf } from "./signals/signal.js";
import { SOURCES } from "./sources/sources.js";

interface Verdict {
  readonly it: Case;
  readonly row: Row;
}

export const nilFlow: Check = {
  rules: ["typed-nil", "nil-deref", "use-before-error-check", "nil-map-write", "nil-channel"],
  *run(context) {
    for (const { it, row } of withoutRepeats(verdictsOf(context))) {
      const { confidence } = row;
      if (confidence === "none") continue;
      const problem: Problem = { ...describe(it), confidence, restsOnBelief: SOURCES[it.source].class === "belief" };
      yield confidence === "high" ? problem : { ...problem, level: "note" };
    }
  },
  explain(context) {
    const verdicts = verdictsOf(context);
    const reported = new Set(withoutRepeats(verdicts));
    return verdicts.map((verdict) => explain(verdict, reported.has(verdict)));
  },
};

/** For the rules that meet a nil interface elsewhere: how it would be judged if a method were called on it. */
export function confidenceOfNil(context: RuleContext, observation: Observation, evidence: Evidence): Row["confidence"] {
  const site = { ...observation, kind: "method", node: observation.expr, callee: undefined } as const;
  return judge(caseOf(context, followedCandidate(site, evidence))).confidence;
}

/** The strongest first, and among equals the one that is reached first. */
function verdictsOf(context: RuleContext): Verdict[] {
  const strength = ({ row }: Verdict): number => STRENGTHS.indexOf(row.confidence);
  const end = ({ it }: Verdict): number => (it.use?.node ?? it.site.expr).end;
  return candidatesOf(context)
    .map((candidate) => caseOf(context, candidate))
    .map((it) => ({ it, row: judge(it) }))
    .sort((a, b) => strength(a) - strength(b) || end(a) - end(b));
}

/** One finding for each place, and one for each mistake. Each conversion is a mistake of its own, unless it is an argument. */
function withoutRepeats(verdicts: readonly Verdict[]): Verdict[] {
  const places = new Set<object>();
  const [used, boxed] = [new Set<object>(), new Set<object>()];
  return verdicts.filter(({ it: { use, box, key, subject, site }, row }) => {
    const mistakes = use ? used : boxed;
    const mistake = box && !(subject?.kind === "variable" && box.conversion.site === "argument") ? box : key;
    const place = use?.callee ? use.expr : site;
    if (row.confidence === "none" || places.has(place) || mistakes.has(mistake)) return false;
    places.add(place);
    mistakes.add(mistake);
    return true;
  });
}

function explain({ it, row }: Verdict, isReported: boolean): Judgement {
  const { rule, at, trace } = describe(it);
  const isRepeat = row.confidence !== "none" && !isReported;
  return {
    rule,
    at,
    trace,
    source: it.source,
    class: SOURCES[it.source].class,
    doubts: it.doubts().map(traceOfDoubt),
    signals: signalsFor(it, row),
    row: row.id,
    reason: isRepeat ? `${row.reason} Another finding already tells of this mistake or this place.` : row.reason,
    confidence: isRepeat ? "none" : row.confidence,
  };
}
