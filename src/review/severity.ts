import type { Level } from "../analysis/finding.js";
import type { Introduced } from "./change.js";

const RANK: Readonly<Record<Level, number>> = { error: 0, warning: 1, note: 2 };

export function worstFirst(introduced: readonly Introduced[]): Introduced[] {
  return introduced.toSorted((a, b) => RANK[a.finding.level] - RANK[b.finding.level]);
}

export function isAtLeast(level: Level, threshold: Level): boolean {
  return RANK[level] <= RANK[threshold];
}
