/** Decides which of the flow analysis's suspicions are firm enough to speak of. */
import type { Evidence, Origin } from "../../go/flow/facts/evidence.js";
import type { Place, Sighting } from "../../go/flow/run/observations.js";

export function isAlwaysNil({ values, place }: Sighting): boolean {
  return place.run.isComplete && values.every((value) => value.nil === true);
}

/** The evidence for nil at a sighting, less what some condition on the way may rule out. */
export function firmEvidence(sighting: Sighting): Evidence[] {
  const byOrigin = new Map(sighting.values.flatMap(({ evidence }) => (evidence ? [[evidence.origin, evidence]] : [])));
  const isCertain = byOrigin.size > 0 && isAlwaysNil(sighting);
  return [...byOrigin.values()].filter(({ origin }) => isCertain || !isDoubted(sighting.place, origin));
}

function isDoubted({ run, block }: Place, origin: Origin): boolean {
  if (run.paths.doubts(block, origin)) return true;
  const made = run.madeAt;
  const isInherited = made !== undefined && origin.at.start < run.graph.start;
  return isInherited && (!made.closure.runs || isDoubted(made.place, origin));
}
