/** One look at every use and conversion serves five rules, which differ in what is nil and why. */
import type { Evidence, Observation } from "../../go/engine.js";
import type { Confidence } from "../catalog.js";
import type { Check, Judgement, Problem, RuleContext } from "../rule.js";
import { traceOfDoubt } from "../trace.js";
import { candidatesOf, followedCandidate } from "./candidates.js";
import { judge, mayReach, type Row, STRENGTHS } from "./judge.js";
import { describe } from "./messages.js";
import { type Case, caseOf, doubtsOf } from "./signals/case.js";
import { SIGNALS } from "./signals/signals.js";
import { SOURCES } from "./sources/sources.js";

interface Verdict {
  readonly it: Case;
  readonly row: Row;
}

const RULES = ["typed-nil", "nil-deref", "use-before-error-check", "nil-map-write", "nil-channel"];

export const nilFlow: Check = {
  rules: RULES,
  *run(context) {
    const weakest = RULES.some((rule) => context.wants(rule, "note")) ? "low" : "medium";
    const isWanted = (it: Case): boolean => {
      if (context.wantsAllAt(it.use?.node ?? it.site.expr) || context.wantsAllAt(it.site.expr))
        return mayReach(it, weakest);
      return SOURCES[it.source].class !== "belief" && mayReach(it, "high");
    };
    const candidates = candidatesOf(context, (candidate) => isWanted(caseOf(context, candidate)));
    const cases = candidates.map((candidate) => caseOf(context, candidate));
    for (const { it, row } of withoutRepeats(verdictsOf(cases.filter(isWanted)))) {
      const confidence = row.confidence as Confidence;
      const problem: Problem = { ...describe(it), confidence, restsOnBelief: SOURCES[it.source].class === "belief" };
      yield confidence === "high" ? problem : { ...problem, level: "note" };
    }
  },
  explain(context) {
    const shown = candidatesOf(context, () => true).filter(({ evidence, trace }) => evidence || trace().length > 0);
    const verdicts = verdictsOf(shown.map((candidate) => caseOf(context, candidate)));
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
function verdictsOf(cases: readonly Case[]): Verdict[] {
  const strength = ({ row }: Verdict): number => STRENGTHS.indexOf(row.confidence);
  const end = ({ it }: Verdict): number => (it.use?.node ?? it.site.expr).end;
  return cases.map((it) => ({ it, row: judge(it) })).sort((a, b) => strength(a) - strength(b) || end(a) - end(b));
}

/** One finding for each place and each mistake. */
function withoutRepeats(verdicts: readonly Verdict[]): Verdict[] {
  const places = new Set<object>();
  const [used, boxed] = [new Set<object>(), new Set<object>()];
  return verdicts.filter(({ it, row }) => {
    const { use, site } = it;
    const mistakes = use ? used : boxed;
    const mistake = mistakeOf(it);
    const place = use?.callee ? use.expr : site;
    if (row.confidence === "none" || places.has(place) || mistakes.has(mistake)) return false;
    places.add(place);
    mistakes.add(mistake);
    return true;
  });
}

/** A conversion is a mistake of its own, unless a field is passed again or a literal lists several. */
function mistakeOf({ code, box, key, subject, source }: Case): object {
  if (!box || (subject?.kind === "variable" && box.conversion.site === "argument")) return key;
  const isListed = box.conversion.site === "element" && (source === "optional-field" || source === "never-set");
  return (isListed && code.parentOf(box.expr)) || box;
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
    doubts: doubtsOf(it).map(traceOfDoubt),
    signals: [...it.answers].map(([name, holds]) => ({ name, meaning: SIGNALS[name]?.[0] ?? "", holds })),
    row: row.id,
    reason: isRepeat ? `${row.reason} Another finding already tells of this mistake or this place.` : row.reason,
    confidence: isRepeat ? "none" : row.confidence,
  };
}
