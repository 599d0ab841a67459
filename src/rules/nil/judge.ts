/** The one place where a candidate gets its confidence: the first row whose requirements are all met decides. */
import type { Confidence } from "../catalog.js";
import { type Requirement, TABLE } from "./rows.js";
import type { Case } from "./signals/case.js";
import { holds, needsSearch } from "./signals/signals.js";

/** The strongest first. `none` is never reported. */
export const STRENGTHS = ["high", "medium", "low", "none"] as const satisfies readonly (Confidence | "none")[];

export interface Row {
  readonly id: string;
  readonly confidence: (typeof STRENGTHS)[number];
  readonly when: readonly Requirement[];
  readonly reason: string;
}

export const ROWS: readonly Row[] = TABLE.map(([id, confidence, when, reason]) => ({ id, confidence, when, reason }));

export function judge(it: Case): Row {
  // The last row asks for nothing.
  return ROWS.find((row) => matches(it, row)) as Row;
}

/** False where the candidate cannot get that far. Few searches through the module are made to tell. */
export function mayReach(it: Case, weakest: Confidence): boolean {
  const isStrong = (row: Row): boolean => STRENGTHS.indexOf(row.confidence) <= STRENGTHS.indexOf(weakest);
  const glance = ({ when }: Row): boolean | undefined => isMet(when, (name) => atAGlance(it, name));
  return ROWS.some(
    (row, index) =>
      isStrong(row) &&
      glance(row) !== false &&
      !ROWS.slice(0, index).some((earlier) => !isStrong(earlier) && glance(earlier)) &&
      matches(it, row),
  );
}

/** Signals are worked out only as far as they are asked for, and a search only where the others leave the row open. */
function matches(it: Case, { when }: Row): boolean {
  return isMet(when, (name) => atAGlance(it, name)) ?? isMet(when, (name) => holds(it, name)) === true;
}

function atAGlance(it: Case, name: string): boolean | undefined {
  return needsSearch(name) ? it.answers.get(name) : holds(it, name);
}

/** Undefined where that depends on a signal for which `answer` has none. */
function isMet(requirement: Requirement, answer: (name: string) => boolean | undefined): boolean | undefined {
  if (typeof requirement === "string") {
    const isNegated = requirement.startsWith("!");
    const given = answer(isNegated ? requirement.slice(1) : requirement);
    return given === undefined ? undefined : given !== isNegated;
  }
  const [parts, deciding] = "any" in requirement ? [requirement.any, true] : [requirement, false];
  let outcome: boolean | undefined = !deciding;
  for (const part of parts) {
    const own = isMet(part, answer);
    if (own === deciding) return deciding;
    if (own === undefined) outcome = undefined;
  }
  return outcome;
}
