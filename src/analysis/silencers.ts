/** Which comments silence a problem, and which silence nothing. */
import type { SourceFile } from "../go/syntax/source-file.js";
import type { Problem } from "../rules/rule.js";
import { sourceLines } from "./excerpt.js";
import { rewrittenLines } from "./fix-lines.js";
import { type DirectiveProblem, placeKey } from "./report.js";
import { covers, type Suppression, suppressionsIn } from "./suppressions.js";

const UNUSED = "The directive silences nothing in the files that were checked.";

/**
 * The `placeKey` of each. A review comment can stand on any line of a finding, of its trace or of its fix, so a
 * directive that names nilbot works on all of those.
 */
export function silencersOf(file: SourceFile, problem: Problem): string[] {
  const { rule, at, trace } = problem;
  const keysIn = (where: SourceFile, holds: (suppression: Suppression) => boolean): string[] =>
    suppressionsIn(where)
      .filter(holds)
      .map(({ line }) => placeKey({ path: where.path, line }));
  const isOwn = (it: Suppression): boolean => it.isOwn && it.rules.includes(rule);
  const standingOn = (where: SourceFile, from: number, to = from): string[] =>
    keysIn(where, (it) => it.codeLine !== undefined && from <= it.codeLine && it.codeLine <= to && isOwn(it));

  const { line } = file.positionOf(at.start);
  const found = [
    ...keysIn(file, (it) => covers(it, rule, line)),
    ...standingOn(file, line, file.positionOf(at.end).line),
    // A fix inside the source, such as a literal that lacks a field, is no longer drafted once a comment stands there.
    ...trace.flatMap(({ file: other, at: { start, end } }, index) =>
      standingOn(other, other.positionOf(start).line, other.positionOf(index === 0 ? end : start).line),
    ),
  ];
  // Drafting a fix can cost a pass over the declaration.
  if (found.length > 0 || !suppressionsIn(file).some(isOwn)) return found;
  const lines = linesOfFix(file, problem);
  return lines ? standingOn(file, lines.from, lines.to) : [];
}

/** Every sound directive of nilbot's is listed as unused, for the caller to strike out those that were used. */
export function directiveProblemsOf(file: SourceFile): DirectiveProblem[] {
  const { path } = file;
  return suppressionsIn(file).flatMap(({ line, mistake, isOwn }): DirectiveProblem[] => {
    if (mistake) return [{ path, line, kind: "invalid", message: mistake }];
    return isOwn ? [{ path, line, kind: "unused", message: UNUSED }] : [];
  });
}

/** Those of the suggestion. A sketch, or a fix that adds an import, is never one. */
function linesOfFix(file: SourceFile, { at, fix }: Problem): { from: number; to: number } | undefined {
  const draft = fix?.();
  if (!draft || draft.isSketch || draft.addsImport || draft.replacements.length === 0) return undefined;
  const edits = draft.replacements.map(({ start, end, text }) => {
    const { line: endLine, column: endColumn } = file.positionOf(end);
    return { path: file.path, ...file.positionOf(start), endLine, endColumn, newText: text };
  });
  return rewrittenLines(sourceLines(file), edits, file.positionOf(at.start).line);
}
