import { closest } from "fastest-levenshtein";

/** The candidate that `name` spells, apart from letter case and separators: `failOn` and `FAIL_ON` are `fail-on`. */
export function spelledAs<Name extends string>(name: string, candidates: readonly Name[]): Name | undefined {
  const wanted = letters(name);
  return candidates.find((candidate) => letters(candidate) === wanted);
}

/** The candidate that a mistyped `name` most likely meant. */
export function nearest(name: string, candidates: readonly string[]): string {
  const typed = letters(name);
  const related = candidates.filter((candidate) => typed.length >= 4 && letters(candidate).includes(typed));
  return closest(name.toLowerCase(), related.length > 0 ? related : candidates);
}

function letters(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, "");
}
