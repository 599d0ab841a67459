import { createHash } from "node:crypto";
import type { Span } from "../go/syntax/ast.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { Declaration } from "../go/types/model.js";
import { RULES } from "../rules/catalog.js";
import type { FixDraft, TraceEntry } from "../rules/rule.js";
import type { Finding, Fix, Range, TraceStep } from "./finding.js";
import type { Inspection } from "./inspector.js";
import type { RatedProblem } from "./levels.js";
import type { LineRange } from "./request.js";

/** Drafting a fix can cost a pass over the declaration, and only the first few are tried. */
const MAX_DRAFTS = 50;

/** The findings of one declaration. Those that are reported have a fix that is not yet checked. */
export function toFindings(
  declaration: Declaration,
  { problems, heldBack }: Pick<Inspection, "problems" | "heldBack">,
  isInTree: (file: SourceFile) => boolean,
): { findings: Finding[]; heldBack: Finding[] } {
  const { file } = declaration;
  const subjects = subjectsOf(file, [...problems, ...heldBack]);
  const toFinding = (problem: RatedProblem, draft?: FixDraft): Finding => {
    const { rule, level, confidence, restsOnBelief, title, detail, at, advice } = problem;
    return {
      rule,
      level,
      confidence,
      ...(restsOnBelief && { restsOnBelief }),
      title,
      detail,
      link: (problem.link ?? RULES.find(({ id }) => id === rule)?.links[0])?.url ?? "",
      path: file.path,
      ...rangeOf(file, at),
      declaration: nameOf(declaration),
      subject: subjects.get(problem) ?? "",
      trace: toSteps(problem.trace, isInTree),
      ...(draft && { fix: toFix(file, draft) }),
      ...(advice && { advice }),
    };
  };
  return {
    findings: problems.map((problem, index) => toFinding(problem, index < MAX_DRAFTS ? problem.fix?.() : undefined)),
    heldBack: heldBack.map((problem) => toFinding(problem)),
  };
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
  const entry = file.outline.find(({ start, end }) => start <= node.start && node.start < end);
  return [entry?.receiver, entry?.names[0]].filter(Boolean).join(".");
}

function toFix(file: SourceFile, { description, replacements, addsImport = false }: FixDraft): Fix {
  const lineEnd = /\r?\n/.exec(file.text.slice(replacements[0]?.start))?.[0] ?? "\n";
  const edits = replacements
    .toSorted((a, b) => a.start - b.start)
    .map((edit) => ({ path: file.path, ...rangeOf(file, edit), newText: edit.text.replace(/\r?\n/g, lineEnd) }));
  return { description, edits, addsImport };
}

export function rangeOf(file: SourceFile, { start, end }: Span): Range {
  const last = file.positionOf(end);
  return { ...file.positionOf(start), endLine: last.line, endColumn: last.column };
}

export function linesOf({ file, node }: Declaration): LineRange {
  return { from: file.positionOf(node.start).line, to: file.positionOf(node.end).line };
}

/** Leaves out the places in other modules, which a reader could not open. */
export function toSteps(entries: readonly TraceEntry[], isInTree: (file: SourceFile) => boolean): TraceStep[] {
  return entries
    .filter(({ file }) => isInTree(file))
    .map(({ file, at, message }) => ({ path: file.path, line: file.positionOf(at.start).line, message }));
}
