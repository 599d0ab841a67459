import type { SourceFile } from "../../go/syntax/source-file.js";
import type { FixDraft, Replacement } from "../rule.js";

/** Between replacements that lie further apart, the lines are left out. */
const MAX_GAP_LINES = 6;

/** The lines that a draft changes, as they will read, without their common indentation. A new import comes first. */
export function previewOf(file: SourceFile, { replacements, addsImport }: FixDraft): string[] {
  const sorted = replacements.toSorted((a, b) => a.start - b.start);
  const imports = sorted.splice(0, addsImport ? 1 : 0).flatMap(({ text }) => text.match(/"[^"]+"/g) ?? []);
  const added = imports.filter((path) => !file.imports.some((spec) => `"${spec.path}"` === path));
  const groups: Replacement[][] = [];
  for (const replacement of sorted) {
    const lastLine = file.positionOf(groups.at(-1)?.at(-1)?.end ?? 0).line;
    if (groups.length === 0 || file.positionOf(replacement.start).line - lastLine > MAX_GAP_LINES) groups.push([]);
    groups.at(-1)?.push(replacement);
  }
  const parts = groups.map((group) => dedented(patchedLines(file, group)));
  return [
    ...added.flatMap((path) => [`import ${path}`, ""]),
    ...parts.flatMap((lines, index) => (index > 0 ? ["// …", ...lines] : lines)),
  ];
}

/** The whole lines around replacements that are in order. One that ends a block is shown from the line that opens it. */
export function patchedLines({ text }: SourceFile, replacements: readonly Replacement[]): string[] {
  let copied = text.lastIndexOf("\n", (replacements[0]?.start ?? 0) - 1) + 1;
  const closed = /^([ \t]*)\}/.exec(text.slice(copied, copied + 200))?.[1];
  if (closed && replacements[0]?.start === copied + closed.length) copied = openingLine(text, copied, closed);
  let patched = "";
  for (const replacement of replacements) {
    patched += text.slice(copied, replacement.start) + replacement.text;
    copied = replacement.end;
  }
  const lineEnd = text.indexOf("\n", copied);
  return (patched + text.slice(copied, lineEnd < 0 ? undefined : lineEnd)).trimEnd().split(/\r?\n/);
}

function openingLine(text: string, from: number, indent: string): number {
  let start = from;
  do start = text.lastIndexOf("\n", start - 2) + 1;
  while (start > 0 && (!text.startsWith(indent, start) || /\s/.test(text.charAt(start + indent.length))));
  return start || from;
}

export function dedented(lines: readonly string[]): string[] {
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent));
}
