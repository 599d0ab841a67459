import { applyEdits } from "../analysis/apply-edits.js";
import type { Finding } from "../analysis/finding.js";
import type { Replacement } from "./change.js";

/** A suggestion is text, so it would not give back these bytes as they were. */
const NOT_REPRODUCIBLE = /[\uFFFD\r\0]/;

/** A finding's fix as the fewest whole lines of `source`, the lines of its file. */
export function replacementFor(finding: Finding, source: readonly string[]): Replacement | undefined {
  const { fix, path } = finding;
  if (!fix || fix.addsImport || fix.edits.length === 0 || fix.edits.some((edit) => edit.path !== path))
    return undefined;
  // One line more on either side, to which a mere insertion can be attached.
  const skipped = Math.max(0, Math.min(...fix.edits.map(({ line }) => line)) - 2);
  const excerpt = source.slice(skipped, Math.max(...fix.edits.map(({ endLine }) => endLine)) + 1);
  const edits = fix.edits.map((edit) => ({ ...edit, line: edit.line - skipped, endLine: edit.endLine - skipped }));
  const before = excerpt.map(withoutReturn);
  const after = applyEdits(excerpt.join("\n"), edits).split("\n").map(withoutReturn);

  const shorter = Math.min(before.length, after.length);
  let same = 0;
  while (same < shorter && before[same] === after[same]) same++;
  let sameAtEnd = 0;
  while (same + sameAtEnd < shorter && before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)) sameAtEnd++;
  if (same + sameAtEnd === before.length) {
    if (after.length === before.length) return undefined;
    if (same > 0 && (sameAtEnd === 0 || finding.line <= skipped + same)) same--;
    else sameAtEnd--;
  }
  const lines = after.slice(same, after.length - sameAtEnd);
  if (lines.some((line) => NOT_REPRODUCIBLE.test(line))) return undefined;
  return { from: skipped + same + 1, to: skipped + before.length - sameAtEnd, lines };
}

function withoutReturn(line: string): string {
  return line.replace(/\r$/, "");
}
