import type { Finding } from "../analysis/finding.js";
import { rewrittenLines } from "../analysis/fix-lines.js";
import type { Replacement } from "./change.js";

/** A suggestion is text, so it would not give back these bytes as they were. */
const NOT_REPRODUCIBLE = /[\uFFFD\r\0]/;

/** A finding's fix as the fewest whole lines of `source`, the lines of its file. */
export function replacementFor(finding: Finding, source: readonly string[]): Replacement | undefined {
  const { fix, path } = finding;
  if (!fix || fix.addsImport || fix.edits.length === 0 || fix.edits.some((edit) => edit.path !== path))
    return undefined;
  const replacement = rewrittenLines(source, fix.edits, finding.line);
  return replacement?.lines.some((line) => NOT_REPRODUCIBLE.test(line)) ? undefined : replacement;
}
