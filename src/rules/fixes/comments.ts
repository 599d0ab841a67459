/** gofmt lines up the comments that end adjacent lines, so a change to one line can move those of its neighbours. */
import type { SourceFile } from "../../go/syntax/source-file.js";
import type { FixDraft, Replacement } from "../rule.js";

/** Indentation, code without a raw string or a general comment, and the comment after it. */
const COMMENTED =
  /^([ \t]*)(?=[^\s/])((?:[^"'`/]|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|\/(?![/*]))+)(\/\/.*\r?)$/;
const MAX_LINE = 1000;

/** The same fix, with the comments around it lined up again where they were before. */
export function withAlignedComments({ text }: SourceFile, draft: FixDraft): FixDraft {
  const sorted = draft.replacements.toSorted((a, b) => a.start - b.start);
  const imports = sorted.splice(0, draft.addsImport ? 1 : 0);
  const start = firstCommentedLine(text, sorted[0]?.start ?? 0);
  const end = lastCommentedLineEnd(text, sorted.at(-1)?.end ?? 0);
  const before = text.slice(start, end);
  const pieces = sorted.map((it, index) => it.text + text.slice(it.end, sorted[index + 1]?.start ?? end));
  const after = text.slice(start, sorted[0]?.start) + pieces.join("");
  if (aligned(before) !== before || aligned(after) === after) return draft;
  return { ...draft, replacements: [...imports, difference(start, before, aligned(after))] };
}

function partsOf(line: string): { indent: string; code: string; comment: string } | undefined {
  const [, indent = "", code, comment = ""] = (line.length < MAX_LINE && COMMENTED.exec(line)) || [];
  return code ? { indent, code: code.trimEnd(), comment } : undefined;
}

function firstCommentedLine(text: string, offset: number): number {
  const startOfLine = (at: number): number => (at > 0 ? text.lastIndexOf("\n", at - 1) + 1 : 0);
  let start = startOfLine(offset);
  while (start > 0 && partsOf(text.slice(startOfLine(start - 1), start - 1))) start = startOfLine(start - 1);
  return start;
}

function lastCommentedLineEnd(text: string, offset: number): number {
  const endOfLine = (at: number): number => (text.includes("\n", at) ? text.indexOf("\n", at) : text.length);
  let end = endOfLine(offset);
  while (partsOf(text.slice(end + 1, endOfLine(end + 1)))) end = endOfLine(end + 1);
  return end;
}

/** A column of comments ends where the indentation changes, and after a line that closes something. */
function aligned(text: string): string {
  const lines = text.split("\n");
  const parts = lines.map(partsOf);
  const columns: { width: number }[] = [];
  for (const [index, part] of parts.entries()) {
    const above = parts[index - 1];
    const continues = above && above.indent === part?.indent && ![above, part].some(({ code }) => /^[})]/.test(code));
    const column = (continues && columns.at(-1)) || { width: 0 };
    column.width = Math.max(column.width, [...(part?.code ?? "")].length);
    columns.push(column);
  }
  const laidOut = parts.map((part, index) => {
    const gap = part && " ".repeat((columns[index]?.width ?? 0) - [...part.code].length + 1);
    return part ? part.indent + part.code + gap + part.comment : lines[index];
  });
  return laidOut.join("\n");
}

/** The whole lines in which two texts differ. */
function difference(offset: number, before: string, after: string): Replacement {
  const [old, next] = [before.split(/(?<=\n)/), after.split(/(?<=\n)/)];
  let start = offset;
  while (old.length > 1 && next.length > 1 && old[0] === next[0]) {
    start += old.shift()?.length ?? 0;
    next.shift();
  }
  while (old.length > 1 && next.length > 1 && old.at(-1) === next.at(-1)) {
    old.pop();
    next.pop();
  }
  const [replaced = "", text = ""] = [old, next].map((lines) => lines.join("").replace(/\r?\n?$/, ""));
  return { start, end: start + replaced.length, text };
}
