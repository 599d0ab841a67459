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
 * Puts lines in the place of a statement that starts its line. Undefined where a line would hold a line break, since
 * the indentation of what follows it, or a raw string, could not be kept.
 */
export function replaceStatement(code: Code, statement: Span, lines: readonly string[]): Replacement | undefined {
  const indent = indentOf(code, statement);
  if (indent === undefined || lines.some((line) => line.includes("\n"))) return undefined;
  const unit = indent.startsWith(" ") ? " ".repeat(indentUnit(code)) : "\t";
  const laidOut = lines.map((line) => line.replace(/^\t+/, (tabs) => unit.repeat(tabs.length)));
  return replace(statement, laidOut.join(`\n${indent}`));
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

function indentUnit(code: Code): number {
  return /\n( +)\S/.exec(code.text(code.root))?.[1]?.length ?? 4;
}
