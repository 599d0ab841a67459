import type { Config } from "../analysis/config.js";
import type { Level } from "../analysis/finding.js";
import { CONFIDENCES } from "../analysis/levels.js";
import type { Introduced } from "./change.js";

const RANK: Readonly<Record<Level, number>> = { error: 0, warning: 1, note: 2 };

export function worstFirst(introduced: readonly Introduced[]): Introduced[] {
  const sureness = ({ finding }: Introduced): number => CONFIDENCES.indexOf(finding.confidence);
  return introduced.toSorted((a, b) => RANK[a.finding.level] - RANK[b.finding.level] || sureness(a) - sureness(b));
}

export function failsOn(failOn: Config["failOn"], introduced: readonly Introduced[]): boolean {
  return failOn !== "never" && introduced.some(({ finding }) => RANK[finding.level] <= RANK[failOn]);
}
