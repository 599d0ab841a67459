/** Every source of nil that can reach a use or a conversion in one declaration. Nothing is weighed here. */
import type { Condition, Doubt, Evidence, ObservedArgument, ObservedUse, Subject } from "../../go/engine.js";
import { conditionsBefore, isAlwaysNil } from "../../go/engine.js";
import { servesTests } from "../../go/models/files.js";
import type { RuleContext } from "../rule.js";
import { traceOf } from "../trace.js";
import { fieldAt, type Proposal, type Site } from "./sources/source.js";
import { SOURCE_IDS, SOURCES, type SourceId } from "./sources/sources.js";
import { entriesBehind } from "./sources/tested-entry.js";

export interface Candidate extends Proposal {
  readonly source: SourceId;
  readonly site: Site;
}

export function candidatesOf(context: RuleContext): Candidate[] {
  const { uses, boxes, arguments: passed } = context.own.seen;
  const conversions = [...boxes.values()].filter(({ conversion }) => conversion.site !== "comparison");
  const followed = new Set(
    [...uses.values()].map(({ callee, expr }) => (callee?.use.input.includes(".") ? undefined : callee && expr)),
  );
  return [
    ...[...uses.values(), ...conversions].flatMap((site) => candidatesAt(context, site)),
    ...[...passed.values()].flatMap((argument) =>
      followed.has(argument.expr) ? [] : candidatesInCallee(context, argument),
    ),
  ];
}

function candidatesAt(context: RuleContext, site: Site): Candidate[] {
  if (site.values.every(({ nil }) => nil === false)) return [];
  const candidates = evidenceAt(site).map((evidence) => followedCandidate(site, evidence));
  const isInCalleeField = "callee" in site && site.callee?.use.input.includes(".");
  for (const source of isInCalleeField ? [] : SOURCE_IDS) {
    // Tests set up what they need, so what the module believes of its values does not hold there.
    if (SOURCES[source].class === "belief" && servesTests(context.code.file)) continue;
    const proposal = SOURCES[source].propose?.(context, site);
    if (proposal) candidates.push({ ...proposal, source, site });
  }
  return candidates;
}

export function followedCandidate(site: Site, evidence: Evidence): Candidate {
  const { cause, at, call } = evidence.origin;
  return {
    source: cause,
    site,
    key: at,
    evidence,
    call,
    subject: subjectOf(site, evidence),
    trace: traceOf(evidence.step),
  };
}

/** The engine reads a callee only for an argument that it suspects. For the others, that is made up for here. */
function candidatesInCallee(context: RuleContext, argument: ObservedArgument): Candidate[] {
  const { call, position, expr, slot, place, values } = argument;
  const use = values.some(({ nil }) => nil !== false) ? context.index.useOfArgument(call, position) : undefined;
  const site: ObservedUse | undefined = use && {
    kind: use.kind,
    node: call.node,
    expr,
    slot,
    place,
    values,
    callee: { call, use },
  };
  return site ? candidatesAt(context, site) : [];
}

/** For each origin, the path with the fewest doubts. */
function evidenceAt({ values }: Site): Evidence[] {
  const all = values.flatMap(({ evidence, doubted }) => [evidence ?? [], doubted ?? []].flat());
  const surestLast = all.toSorted((a, b) => (b.doubts?.length ?? 0) - (a.doubts?.length ?? 0));
  return [...new Map(surestLast.map((evidence) => [evidence.origin, evidence])).values()];
}

function subjectOf(site: Site, { origin: { cause, call, index = 0 } }: Evidence): Subject | undefined {
  if (cause === "lookup") return entriesBehind(site);
  if (cause === "omitted" || cause === "checked") return fieldAt(site);
  return cause === "result" && call?.callee.symbol ? { kind: "result", symbol: call.callee.symbol, index } : undefined;
}

/** The conditions between the source and the site. A nil on every path has got past them. */
export function conditionsOf({ site, evidence }: Candidate): Condition[] {
  if (isAlwaysNil(site)) return [];
  if (evidence && !evidence.doubts?.length) return conditionsBefore(site.place, site.slot, evidence.origin);
  // Without a path of its own, any condition after the source may be the one that keeps the nil out.
  const start = evidence?.origin.at.end ?? 0;
  return conditionsBefore(site.place, site.slot, undefined).filter(
    (condition) => condition.guard.branch.node.start > start && mayVouchFor(site, condition),
  );
}

/** Loops, error checks and the nil tests of other values say nothing of a value that was not followed. */
function mayVouchFor({ slot }: Site, { guard: { branch, stopsFailure } }: Condition): boolean {
  const isHolder = (part: Site["slot"]): boolean =>
    part === (branch.test.kind === "nil" && branch.test.slot) || part.parts.some(isHolder);
  return !branch.isLoop && !stopsFailure && !isHolder(slot);
}

export function doubtsOf({ code }: RuleContext, { evidence }: Candidate, conditions: readonly Condition[]): Doubt[] {
  const { declaration } = code.info;
  const fromConditions = conditions.flatMap(({ guard, relation }): Doubt[] =>
    relation === "unrelated" ? [] : [{ reason: `${relation}-condition`, declaration, at: guard.branch.node }],
  );
  return [...(evidence?.doubts ?? []), ...fromConditions];
}
