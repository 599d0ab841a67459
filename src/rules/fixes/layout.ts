/** Builds replacements that look as if gofmt had written them. */
import type { Span } from "../../go/syntax/ast.js";
import type { Code } from "../code.js";
import type { Replacement } from "../rule.js";

/** The white space before a span; undefined where something else stands before it on its line. */
export function indentOf({ file }: Code, { start }: Span): string | undefined {
  const before = file.text.slice(file.text.lastIndexOf("\n", start - 1) + 1, start);
  return /^[ \t]*$/.test(before) ? before : undefined;
}

export function replace({ start, end }: Span, text: string): Replacement {
  return { start, end, text };
}

export function insertAt(offset: number, text: string): Replacement {
  return { start: offset, end: offset, text };
}

/** Where the line break after `offset` starts. */
export function lineEndOf({ file }: Code, offset: number): number {
  const lineBreak = /\r?\n|$/g;
  lineBreak.lastIndex = offset;
  return lineBreak.exec(file.text)?.index ?? offset;
}

/** What follows `offset` on its line, without the white space around it. */
export function restOfLine(code: Code, offset: number): string {
  return code.text({ start: offset, end: lineEndOf(code, offset) }).trim();
}

/** Whether at most a comment follows it on its line. */
export function endsLine(code: Code, { end }: Span): boolean {
  return /^(?:$|\/\/)/.test(restOfLine(code, end));
}

/** An `if` statement, as lines. */
export function ifLines(header: string, body: readonly string[], otherwise: readonly string[] = []): string[] {
  const nested = (lines: readonly string[]): string[] => lines.map((line) => `\t${line}`);
  return [`if ${header} {`, ...nested(body), ...(otherwise.length > 0 ? ["} else {", ...nested(otherwise)] : []), "}"];
}

/** Puts lines before a statement that starts its line. */
export function insertBefore(code: Code, statement: Span, lines: readonly string[]): Replacement | undefined {
  return replaceStatement(code, { start: statement.start, end: statement.start }, [...lines, ""]);
}

/**
 * Puts lines in the place of a statement that starts its line, or is the body of a function written on one line.
 * A line may hold source text of several lines, which moves in with it. Undefined where that would change a raw string.
 */
export function replaceStatement(code: Code, statement: Span, lines: readonly string[]): Replacement | undefined {
  const indent = indentOf(code, statement);
  const body = indent === undefined ? oneLineBodyOf(code, statement) : undefined;
  const nested = body ? lines.map((line) => `\t${line}`) : lines;
  if (nested.some((line) => line.includes("\n") && /^\t.*(?:`|\/\*)/s.test(line))) return undefined;
  const unit = indentUnit(code);
  const laidOut = nested.map((line) => {
    const text = line.replace(/^\t+/, "");
    const deeper = unit.repeat(line.length - text.length);
    return deeper + text.replace(/\n(?![\r\n])/g, `\n${deeper}`);
  });
  if (!body) return indent === undefined ? undefined : replace(statement, laidOut.join(`\n${indent}`));
  const outer = /^[ \t]*/.exec(lineAt(code, body.start))?.[0];
  return replace(body, ["{", ...laidOut, "}"].join(`\n${outer}`));
}

/** Like `replaceStatement`, but a comment after a statement of one line stays with `lines[commented]`. */
export function rewriteStatement(
  code: Code,
  statement: Span,
  lines: readonly string[],
  commented = 0,
): Replacement | undefined {
  const comment = restOfLine(code, statement.end);
  if (!comment.startsWith("//") || code.text(statement).includes("\n")) return replaceStatement(code, statement, lines);
  const withComment = lines.map((line, index) => (index === commented ? `${line} ${comment}` : line));
  return replaceStatement(code, { start: statement.start, end: lineEndOf(code, statement.end) }, withComment);
}

/** Puts lines before a statement, and makes a change inside it. The comments above it stay with it. */
export function prepend(
  code: Code,
  statement: Span,
  lines: readonly string[],
  change?: Replacement,
): Replacement[] | undefined {
  if (indentOf(code, statement) === undefined) {
    const text = change ? textWith(code, statement, change, change.text) : code.text(statement);
    return allOf(replaceStatement(code, statement, [...lines, text]));
  }
  const start = withCommentsAbove(code, statement.start);
  const inserted = insertBefore(code, { start, end: start }, lines);
  return change ? allOf(inserted, change) : allOf(inserted);
}

/** Puts lines after a statement that fills its lines. */
export function insertAfter(code: Code, statement: Span, lines: readonly string[]): Replacement | undefined {
  const isAlone = indentOf(code, statement) !== undefined && endsLine(code, statement);
  const laidOut = isAlone ? replaceStatement(code, statement, ["", ...lines]) : undefined;
  return laidOut && insertAt(lineEndOf(code, statement.end), laidOut.text);
}

/** Adds a statement at the end of a block whose closing brace starts its line. */
export function append(code: Code, block: Span, line: string): Replacement | undefined {
  return replaceStatement(code, { start: block.end - 1, end: block.end - 1 }, [`\t${line}`, ""]);
}

/** Where the comments start that fill the lines directly above `offset`; `offset` where there are none. */
export function withCommentsAbove(code: Code, offset: number): number {
  const comment = code.file.comments().findLast(({ end }) => end <= offset);
  const isAbove = comment && /^[ \t\r]*\n[ \t]*$/.test(code.text({ start: comment.end, end: offset }));
  return isAbove && indentOf(code, comment) !== undefined ? withCommentsAbove(code, comment.start) : offset;
}

/** The operator that follows an operand, past any comments. */
export function operatorAfter({ file }: Code, operand: Span, operator: string): Span {
  let start = file.text.indexOf(operator, operand.end);
  for (const comment of file.comments()) {
    if (comment.start <= start && start < comment.end) start = file.text.indexOf(operator, comment.end);
  }
  return { start, end: start + operator.length };
}

/** The text of `outer` with a part of it replaced. */
export function textWith(code: Code, outer: Span, part: Span, text: string): string {
  return code.text({ start: outer.start, end: part.start }) + text + code.text({ start: part.end, end: outer.end });
}

/** Whether rebuilding a statement from its parts could lose a comment. */
export function hasComment({ file }: Code, { start, end }: Span): boolean {
  return file.comments().some((comment) => start <= comment.start && comment.start < end);
}

/** A draft's replacements, where all of them could be built. */
export function allOf(...replacements: (Replacement | undefined)[]): Replacement[] | undefined {
  return replacements.every((replacement) => replacement !== undefined) ? replacements : undefined;
}

/** A tab, unless the declaration, or failing that the whole file, is indented with spaces. */
export function indentUnit(code: Code): string {
  const [first] = code.info.body?.statements ?? [];
  const { text } = code.file;
  return (first && indentOf(code, first)) || (!text.includes("\n\t") && /\{\r?\n( +)/.exec(text)?.[1]) || "\t";
}

export function lineAt(code: Code, offset: number): string {
  const start = offset > 0 ? code.file.text.lastIndexOf("\n", offset - 1) + 1 : 0;
  return code.text({ start, end: lineEndOf(code, offset) });
}

/** The braces around a function's only statement, where opening them leaves the lines nearby as gofmt wants them. */
function oneLineBodyOf(code: Code, statement: Span): Span | undefined {
  const { body, literal } = code.functionAt(statement) ?? {};
  if (!body || code.text(body) !== `{ ${code.text(statement)} }` || code.text(body).includes("\n")) return undefined;
  if (restOfLine(code, body.end).includes("//")) return undefined;
  if (!literal) {
    const above = code.file.text.lastIndexOf("\n", body.start);
    const below = code.file.text.indexOf("\n", body.end) + 1;
    return [above, below].some((offset) => /^func .*\}/.test(lineAt(code, offset))) ? undefined : body;
  }
  const holder = code.statementAt(literal)?.statement;
  const isAlone = holder && indentOf(code, holder) !== undefined && !code.text(holder).includes("\n");
  return isAlone ? body : undefined;
}
