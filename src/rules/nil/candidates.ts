/** Every source of nil that can reach a use or a conversion in one declaration. Nothing is weighed here. */
import type { Evidence, InputUse, ObservedArgument, ObservedUse, Subject, UseKind } from "../../go/engine.js";
import { kindOf } from "../../go/types/kinds.js";
import type { RuleContext } from "../rule.js";
import { traceOf } from "../trace.js";
import { fieldAt, isUse, type Proposal, type Site } from "./sources/source.js";
import { SOURCE_IDS, SOURCES, type SourceId } from "./sources/sources.js";
import { entriesBehind } from "./sources/tested-entry.js";

export interface Candidate extends Proposal {
  readonly source: SourceId;
  readonly site: Site;
}

/** A callee is read for an argument only if a candidate there would be `wanted`, should the callee dereference it. */
export function candidatesOf(context: RuleContext, wanted: (candidate: Candidate) => boolean): Candidate[] {
  const { uses, boxes, arguments: passed } = context.own.seen;
  const conversions = [...boxes.values()].filter(({ conversion }) => conversion.site !== "comparison");
  const followed = new Set([...uses.values()].flatMap((use) => (use.callee && !isInField(use) ? [use.expr] : [])));
  const inCallees = [...passed.values()].flatMap((argument) => {
    const assumed = asUse(argument, {
      input: String(argument.position),
      kind: kindFor(argument),
      isSure: true,
      step: undefined,
    });
    if (followed.has(argument.expr) || !candidatesAt(context, assumed).some(wanted)) return [];
    const use = context.index.useOfArgument(argument.call, argument.position);
    return use ? [asUse(argument, use)] : [];
  });
  return [...uses.values(), ...conversions, ...inCallees].flatMap((site) => candidatesAt(context, site));
}

export function followedCandidate(site: Site, evidence: Evidence): Candidate {
  const { cause, at, call } = evidence.origin;
  const subject = subjectOf(site, evidence);
  return { source: cause, site, key: at, evidence, call, subject, trace: () => traceOf(evidence.step) };
}

function candidatesAt(context: RuleContext, site: Site): Candidate[] {
  if (site.values.every(({ nil }) => nil === false)) return [];
  const candidates = evidenceAt(site).map((evidence) => followedCandidate(site, evidence));
  for (const source of isUse(site) && isInField(site) ? [] : SOURCE_IDS) {
    const proposal = SOURCES[source].propose?.(context, site);
    if (proposal) candidates.push({ ...proposal, source, site });
  }
  return candidates;
}

/** The callee uses a field of the argument, not the argument itself. */
function isInField({ callee }: ObservedUse): boolean {
  return callee?.use.input.includes(".") ?? false;
}

function asUse({ call, expr, slot, place, values }: ObservedArgument, use: InputUse): ObservedUse {
  return { kind: use.kind, node: call.node, expr, slot, place, values, callee: { call, use } };
}

function kindFor({ slot }: ObservedArgument): UseKind {
  return kindOf(slot.type) === "map" ? "map-write" : kindOf(slot.type) === "func" ? "call" : "field";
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
