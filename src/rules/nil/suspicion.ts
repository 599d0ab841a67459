/** Decides which of the flow analysis's suspicions are firm enough to speak of. */
import type { Evidence, Observation, Origin, Place } from "../../go/engine.js";

export function isAlwaysNil({ values, place }: Observation): boolean {
  return place.run.isComplete && values.every((value) => value.nil === true);
}

/** The evidence for nil at a observation, less what some condition on the way may rule out. */
export function firmEvidence(observation: Observation): Evidence[] {
  const byOrigin = new Map(
    observation.values.flatMap(({ evidence }) => (evidence ? [[evidence.origin, evidence]] : [])),
  );
  const isCertain = byOrigin.size > 0 && isAlwaysNil(observation);
  return [...byOrigin.values()].filter(({ origin }) => isCertain || !isDoubted(observation.place, origin));
}

function isDoubted({ run, block }: Place, origin: Origin): boolean {
  if (run.paths.doubts(block, origin)) return true;
  const made = run.madeAt;
  const isInherited = made !== undefined && origin.at.start < run.graph.start;
  return isInherited && (!made.closure.runs || isDoubted(made.place, origin));
}
