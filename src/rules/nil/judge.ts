/** The one place where a candidate gets its confidence: the first row whose requirements are all met decides. */
import type { Confidence } from "../catalog.js";
import { type Requirement, TABLE } from "./rows.js";
import type { Case } from "./signals/case.js";
import { holds } from "./signals/signals.js";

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

/** False spares the rows that only rule a candidate out, and with them most searches through the module. */
export function mayReach(it: Case, weakest: Confidence): boolean {
  return ROWS.some((row) => STRENGTHS.indexOf(row.confidence) <= STRENGTHS.indexOf(weakest) && matches(it, row));
}

/** Signals are worked out only as far as they are asked for, so a row names its cheap ones first. */
function matches(it: Case, { when }: Row): boolean {
  const isMet = (requirement: Requirement): boolean => {
    if (typeof requirement !== "string")
      return "any" in requirement ? requirement.any.some(isMet) : requirement.every(isMet);
    return requirement.startsWith("!") ? !holds(it, requirement.slice(1)) : holds(it, requirement);
  };
  return isMet(when);
}
