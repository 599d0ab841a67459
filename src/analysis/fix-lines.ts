import { applyEdits } from "./apply-edits.js";
import type { Edit } from "./finding.js";

/** New text for the lines `from` to `to`. It has no line ends. */
export interface RewrittenLines {
  readonly from: number;
  readonly to: number;
  readonly lines: readonly string[];
}

/**
 * Edits as the fewest whole lines of `source`, the lines of their file. A mere insertion takes in the neighbouring line
 * on the side of `findingLine`. Undefined where the edits change nothing.
 */
export function rewrittenLines(
  source: readonly string[],
  edits: readonly Edit[],
  findingLine: number,
): RewrittenLines | undefined {
  const { skipped, before, after, same, sameAtEnd } = compareAround(source, edits);
  const isInsertion = same + sameAtEnd === before.length;
  if (isInsertion && after.length === before.length) return undefined;
  const takesAbove = isInsertion && same > 0 && (sameAtEnd === 0 || findingLine <= skipped + same);
  const [start, end] = [same - Number(takesAbove), sameAtEnd - Number(isInsertion && !takesAbove)];
  return {
    from: skipped + start + 1,
    to: skipped + before.length - end,
    lines: after.slice(start, after.length - end),
  };
}

/** The lines that edits take out, and those that they put in. */
export function changedLines(
  source: readonly string[],
  edits: readonly Edit[],
): { removed: string[]; added: string[] } {
  const { before, after, same, sameAtEnd } = compareAround(source, edits);
  return { removed: before.slice(same, before.length - sameAtEnd), added: after.slice(same, after.length - sameAtEnd) };
}

/** The edited lines with one more on either side, before and after, and how many of them stay at each end. */
function compareAround(source: readonly string[], edits: readonly Edit[]) {
  const skipped = Math.max(0, Math.min(...edits.map(({ line }) => line)) - 2);
  const excerpt = source.slice(skipped, Math.max(...edits.map(({ endLine }) => endLine)) + 1);
  const moved = edits.map((edit) => ({ ...edit, line: edit.line - skipped, endLine: edit.endLine - skipped }));
  const before = excerpt.map(withoutReturn);
  const after = applyEdits(excerpt.join("\n"), moved).split("\n").map(withoutReturn);
  const shorter = Math.min(before.length, after.length);
  let same = 0;
  while (same < shorter && before[same] === after[same]) same++;
  let sameAtEnd = 0;
  while (same + sameAtEnd < shorter && before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)) sameAtEnd++;
  return { skipped, before, after, same, sameAtEnd };
}

function withoutReturn(line: string): string {
  return line.replace(/\r$/, "");
}
