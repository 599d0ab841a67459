import type { Span } from "../../go/syntax/ast.js";
import { compactCode } from "../../go/syntax/scanner.js";
import type { OutlineEntry, SourceFile } from "../../go/syntax/source-file.js";
import { linesOfSpan, overlap } from "../line-range.js";
import type { LineRange } from "../request.js";

/** The added or the deleted lines of one declaration, each as `compactCode` gives it. */
export interface ChangedCode {
  readonly id: string;
  readonly entry: OutlineEntry;
  readonly lines: readonly string[];
}

export function codeOn(file: SourceFile, ranges: readonly LineRange[]): ChangedCode[] {
  const all = ranges.length > 0 ? file.text.split("\n") : [];
  return entriesOn(file, ranges).map((entry) => {
    const { from: first, to: last } = linesOfSpan(file, entry);
    const own = ranges.flatMap(({ from, to }) => all.slice(Math.max(from, first) - 1, Math.min(to, last)));
    return { id: file.idAt(entry.start) ?? "", entry, lines: own.map(compactCode) };
  });
}

/** Leaves out the lines that the other side of the change has too, as it does where gofmt has aligned them anew. */
export function without(code: readonly ChangedCode[], otherSide: readonly ChangedCode[]): ChangedCode[] {
  const others = new Map(otherSide.map(({ id, lines }) => [id, new Set(lines)]));
  return code.map((it) => ({ ...it, lines: it.lines.filter((line) => !others.get(it.id)?.has(line)) }));
}

export function entriesOn(file: SourceFile, ranges: readonly LineRange[]): OutlineEntry[] {
  return file.outline.filter((entry) => isOn(file, entry, ranges));
}

export function isOn(file: SourceFile, span: Span, ranges: readonly LineRange[]): boolean {
  const lines = linesOfSpan(file, span);
  return ranges.some((range) => overlap(range, lines));
}
