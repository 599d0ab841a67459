import type { Span } from "../go/syntax/ast.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { LineRange } from "./request.js";

export function linesOfSpan(file: SourceFile, { start, end }: Span): LineRange {
  return { from: file.positionOf(start).line, to: file.positionOf(end).line };
}

export function overlap(a: LineRange, b: LineRange): boolean {
  return a.from <= b.to && b.from <= a.to;
}
