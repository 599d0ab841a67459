import { closest, distance } from "fastest-levenshtein";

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

/** Like `nearest`, but undefined unless that one holds `name` or differs from it by a few slips. */
export function nearby(name: string, candidates: readonly string[]): string | undefined {
  const candidate = nearest(name, candidates);
  const [typed, meant] = [letters(name), letters(candidate)];
  const isPart = typed.length >= 4 && (meant.includes(typed) || typed.includes(meant));
  return isPart || distance(typed, meant) <= Math.max(2, meant.length / 4) ? candidate : undefined;
}

function letters(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, "");
}
