import { createHash } from "node:crypto";
import type { Span } from "../go/syntax/ast.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { Declaration } from "../go/types/model.js";
import { RULES } from "../rules/catalog.js";
import type { FixDraft, Problem, TraceEntry } from "../rules/rule.js";
import type { Finding, Fix, Range, TraceStep } from "./finding.js";
import type { LineRange } from "./request.js";

/** Drafting a fix can cost a pass over the declaration, and only the first few are tried. */
const MAX_DRAFTS = 50;

/** The findings of one declaration, each with a fix that is not yet checked. */
export function toFindings(
  declaration: Declaration,
  problems: readonly Problem[],
  isInTree: (file: SourceFile) => boolean,
): Finding[] {
  const { file } = declaration;
  const ranks = new Map<string, number>();
  return problems.map((problem, index) => {
    const { rule, level, title, detail, at, advice } = problem;
    const text = file.text.slice(at.start, at.end).replace(/\s+/g, "");
    const hash = createHash("sha256").update(text).digest("hex").slice(0, 12);
    const rank = ranks.get(rule + hash) ?? 0;
    ranks.set(rule + hash, rank + 1);
    const draft = index < MAX_DRAFTS ? problem.fix?.() : undefined;
    return {
      rule,
      level,
      title,
      detail,
      link: (problem.link ?? RULES.find(({ id }) => id === rule)?.links[0])?.url ?? "",
      path: file.path,
      ...rangeOf(file, at),
      declaration: nameOf(declaration),
      subject: `${hash}-${rank}`,
      trace: toSteps(problem.trace, isInTree),
      ...(draft && { fix: toFix(file, draft) }),
      ...(advice && { advice }),
    };
  });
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
