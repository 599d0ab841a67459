/** Which row of the judge decides a case. Each function gives the row's id, or undefined where there is no candidate. */
import { isAtLeast, rankOf } from "./confidence.mjs";
import { isAtSite } from "./found.mjs";
import { groupBy } from "./group.mjs";

export function rowAtPlace(rows, explanations, place) {
  const there = explanations.filter((explanation) => useOf(explanation) === useOf(place));
  return strongest(rows, there)?.row;
}

export function rowOfBug(rows, explanations, bug) {
  const atSite = explanations.filter((explanation) => isAtSite(bug, explanation));
  return strongest(rows, atSite)?.row;
}

/** The strongest of the uses that are gone or weaker after the fix. */
export function rowOfFix(rows, before, after) {
  const unmatched = strongestByUse(rows, before);
  const later = strongestByUse(rows, after);
  // Where the same code stands twice in a declaration, an unchanged row tells which of the two is left.
  const isUnchanged = (old, now) => old.row === now.row;
  const isNoWeaker = (old, now) => isAtLeast(now.confidence, old.confidence);
  const takes = (now, survives) => {
    const index = unmatched.findIndex((old) => isSameCode(old, now) && survives(old, now));
    if (index >= 0) unmatched.splice(index, 1);
    return index >= 0;
  };
  const changed = later.filter((now) => !takes(now, isUnchanged));
  for (const now of changed) takes(now, isNoWeaker);
  return strongest(rows, unmatched)?.row;
}

function isSameCode(a, b) {
  return a.path === b.path && a.declaration === b.declaration && a.rule === b.rule && a.code === b.code;
}

function useOf({ path, line, column, rule }) {
  return `${path}:${line}:${column} ${rule}`;
}

function strongestByUse(rows, explanations) {
  return [...groupBy(explanations, useOf).values()].map((candidates) => strongest(rows, candidates));
}

/** Between equal confidences, the row that comes first in the judge wins. */
function strongest(rows, explanations) {
  const position = ({ row }) => rows.findIndex(({ id }) => id === row);
  return explanations.toSorted((a, b) => rankOf(a.confidence) - rankOf(b.confidence) || position(a) - position(b))[0];
}
