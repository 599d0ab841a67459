/** Pieces of the code that is shown where the author has to decide. */
import type { Span } from "../../go/syntax/ast.js";
import type { Code } from "../code.js";
import { type Exit, GAP } from "./exits.js";
import { textWith } from "./layout.js";
import { dedented } from "./preview.js";

const MAX_LINES = 6;

/** The body of a new branch. `decision` finishes "Decide ...". */
export function openExit({ lines, isSure }: Exit, decision: string): string[] {
  return isSure ? [...lines] : [`// Decide ${decision}. For example:`, ...lines];
}

/** The statement around a span, with `text` in its place. Of a long one, only the line of the span. */
export function statementLines(code: Code, at: Span, text = code.text(at)): string[] {
  const statement = code.statementAt(at)?.statement ?? at;
  const hasBody = "body" in statement || "clauses" in statement;
  const whole = linesOf(code, statement, at, text);
  if (!hasBody && whole.length <= MAX_LINES) return whole;
  const line = linesOf(code, { start: at.start, end: at.end }, at, text, true);
  const closer = { "{": "}", "(": ")" }[line.at(-1)?.at(-1) ?? ""];
  return closer ? [...line, `\t${GAP}`, closer] : line;
}

/** A piece of the file, as lines without their common indentation. */
export function excerpt(code: Code, span: Span): string[] {
  return linesOf(code, span, span, code.text(span));
}

function linesOf(code: Code, outer: Span, part: Span, text: string, toLineEnd = false): string[] {
  const { text: source } = code.file;
  const lineStart = source.lastIndexOf("\n", outer.start - 1) + 1;
  const lineEnd = source.indexOf("\n", outer.end);
  const before = source.slice(lineStart, outer.start);
  const after = toLineEnd && lineEnd >= 0 ? source.slice(outer.end, lineEnd) : "";
  const lead = toLineEnd ? before : (/^\s*/.exec(before)?.[0] ?? "");
  return dedented((lead + textWith(code, outer, part, text) + after).trimEnd().split(/\r?\n/));
}
