import type { Edit } from "./finding.js";

const BYTE_ORDER_MARK = "\uFEFF";

/** An edit whose positions are offsets into a text, in UTF-16 units. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly newText: string;
}

/** Positions refer to `text` as it is before any edit. Throws where edits overlap or lie outside it. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let copied = 0;
  for (const { start, end, newText } of locateEdits(text, edits)) {
    result += text.slice(copied, start) + newText;
    copied = end;
  }
  return result + text.slice(copied);
}

/** The edits as splices of `text`, in order. Insertions at one place keep the order in which they were given. */
export function locateEdits(text: string, edits: readonly Edit[]): Splice[] {
  const starts = lineStarts(text);
  const offsetOf = (line: number, column: number): number => {
    const offset = (starts[line - 1] ?? Number.POSITIVE_INFINITY) + column - 1;
    if (column < 1 || offset > (starts[line] ?? text.length)) {
      throw new RangeError(`an edit at ${line}:${column} lies outside the text`);
    }
    return offset;
  };
  const splices = edits
    .map(({ line, column, endLine, endColumn, newText }) => ({
      start: offsetOf(line, column),
      end: offsetOf(endLine, endColumn),
      newText,
    }))
    .sort((a, b) => a.start - b.start || a.end - b.end);
  if (splices.some(({ start, end }, i) => end < start || start < (splices[i - 1]?.end ?? 0))) {
    throw new RangeError("edits overlap or run backwards");
  }
  return splices;
}

/** As in Go, only a line feed ends a line. */
function lineStarts(text: string): number[] {
  const starts = [text.startsWith(BYTE_ORDER_MARK) ? 1 : 0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}
