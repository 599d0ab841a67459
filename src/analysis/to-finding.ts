import { createHash } from "node:crypto";
import type { Span } from "../go/syntax/ast.js";
import { nameOf as nameOfEntry } from "../go/syntax/entry-ids.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { Declaration } from "../go/types/model.js";
import { CAUSES } from "../rules/causes.js";
import { previewOf } from "../rules/fixes/preview.js";
import type { FixDraft, TraceEntry } from "../rules/rule.js";
import type { Finding, Fix, Range, TraceStep } from "./finding.js";
import type { Inspection } from "./inspector.js";
import type { RatedProblem } from "./levels.js";
import { linesOfSpan } from "./line-range.js";
import type { LineRange } from "./request.js";

/** Evidence and a sketch can each cost a pass over the declaration, and nobody reads more of them than this. */
const MAX_ELABORATED = 50;

/** The findings of one declaration. Those that are reported have a fix that is not yet checked. */
export function toFindings(
  declaration: Declaration,
  { problems, heldBack }: Pick<Inspection, "problems" | "heldBack">,
  isInTree: (file: SourceFile) => boolean,
): { findings: Finding[]; heldBack: Finding[] } {
  const { file } = declaration;
  const subjects = subjectsOf(file, [...problems, ...heldBack]);
  const toFinding = (problem: RatedProblem, told: Pick<RatedProblem, "detail" | "trace"> = problem): Finding => {
    const { rule, cause, level, confidence, restsOnBelief, title, at, advice } = problem;
    return {
      rule,
      cause,
      level,
      confidence,
      ...(restsOnBelief && { restsOnBelief }),
      title,
      detail: told.detail,
      link: CAUSES[cause].links[0].url,
      path: file.path,
      ...rangeOf(file, at),
      declaration: nameOf(declaration),
      subject: subjects.get(problem) ?? "",
      trace: toSteps(told.trace, isInTree),
      ...(advice && { advice }),
    };
  };
  return {
    findings: problems.map((problem, index) =>
      index < MAX_ELABORATED
        ? {
            ...toFinding(problem, problem.elaborate?.()),
            ...changeFor(file, problem.fix?.(), problem.sketch),
          }
        : { ...toFinding(problem), ...changeFor(file, problem.fix?.()) },
    ),
    heldBack: heldBack.map((problem) => toFinding(problem)),
  };
}

/** A fix comes with a sketch too, since it may yet fail its check. */
function changeFor(
  file: SourceFile,
  draft: FixDraft | undefined,
  sketchOf?: RatedProblem["sketch"],
): Pick<Finding, "fix" | "advice" | "sketch"> {
  if (draft?.isSketch) return { advice: `${draft.description}.`, sketch: previewOf(file, draft) };
  const sketch = sketchOf?.();
  return { ...(draft && { fix: toFix(file, draft) }), ...(sketch && { sketch }) };
}

/**
 * Posted comments and code scanning alerts hold these. Medium problems rank after all others, so that they shift no
 * rank under any preset. They get no series of their own: a lone problem keeps its subject when its confidence changes.
 */
function subjectsOf(file: SourceFile, problems: readonly RatedProblem[]): Map<RatedProblem, string> {
  const isMedium = ({ confidence }: RatedProblem): number => Number(confidence === "medium");
  const ranks = new Map<string, number>();
  const subjects = new Map<RatedProblem, string>();
  for (const problem of problems.toSorted((a, b) => isMedium(a) - isMedium(b))) {
    const text = file.text.slice(problem.at.start, problem.at.end).replace(/\s+/g, "");
    const hash = createHash("sha256").update(text).digest("hex").slice(0, 12);
    const rank = ranks.get(problem.rule + hash) ?? 0;
    ranks.set(problem.rule + hash, rank + 1);
    subjects.set(problem, `${hash}-${rank}`);
  }
  return subjects;
}

export function nameOf({ file, node }: Declaration): string {
  const entry = file.entryWithId(file.idAt(node.start) ?? "");
  return entry ? nameOfEntry(entry) : "";
}

function toFix(file: SourceFile, draft: FixDraft): Fix {
  const { description, replacements, addsImport = false } = draft;
  const lineEnd = /\r?\n/.exec(file.text.slice(replacements[0]?.start))?.[0] ?? "\n";
  const edits = replacements
    .toSorted((a, b) => a.start - b.start)
    .map((edit) => ({ path: file.path, ...rangeOf(file, edit), newText: edit.text.replace(/\r?\n/g, lineEnd) }));
  return { description, edits, addsImport, ...(addsImport && { preview: previewOf(file, draft) }) };
}

export function rangeOf(file: SourceFile, { start, end }: Span): Range {
  const last = file.positionOf(end);
  return { ...file.positionOf(start), endLine: last.line, endColumn: last.column };
}

export function linesOf({ file, node }: Declaration): LineRange {
  return linesOfSpan(file, node);
}

/** Leaves out the places in other modules, which a reader could not open. */
export function toSteps(entries: readonly TraceEntry[], isInTree: (file: SourceFile) => boolean): TraceStep[] {
  return entries
    .filter(({ file }) => isInTree(file))
    .map(({ file, at, message }) => ({ path: file.path, line: file.positionOf(at.start).line, message }));
}
