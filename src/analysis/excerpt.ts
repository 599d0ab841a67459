/** Tries a fix on one function without the rest of its file, so that a trial costs no more in a long file. */
import type { FuncDecl } from "../go/syntax/ast.js";
import { countBelow } from "../go/syntax/count-below.js";
import { readPackageClause } from "../go/syntax/outline.js";
import { parseFile } from "../go/syntax/parser.js";
import type { OutlineEntry, SourceFile } from "../go/syntax/source-file.js";
import type { Declaration } from "../go/types/model.js";
import { applyEdits } from "./apply-edits.js";
import type { Edit } from "./finding.js";

export type FunctionInFile = Pick<Declaration<FuncDecl>, "file" | "node">;

interface Layout {
  readonly lines: readonly string[];
  /** Without the imports. */
  readonly entries: readonly OutlineEntry[];
  readonly starts: readonly number[];
  /** The last line of the package clause and the imports. */
  readonly headerEnd: number;
}

const layouts = new WeakMap<SourceFile, Layout>();

/** A carriage return stays on its line, so that columns hold. */
export function sourceLines(file: SourceFile): readonly string[] {
  return layoutOf(file).lines;
}

/**
 * A file of the imports and the edited function, with the comments above it. Undefined where the edits change more
 * than those imports and its body, or leave a syntax error.
 */
export function editedFunction(
  { file, node }: Declaration<FuncDecl>,
  edits: readonly Edit[],
): FunctionInFile | undefined {
  const { lines, entries, starts, headerEnd } = layoutOf(file);
  const lineOf = (offset: number): number => file.positionOf(offset).line;
  const previous = entries[countBelow(starts, node.start) - 1];
  const [first, last] = [(previous ? lineOf(previous.end) : headerEnd) + 1, lineOf(node.end)];
  const isInHeader = ({ endLine }: Edit): boolean => endLine <= headerEnd;
  const isInExcerpt = (edit: Edit): boolean => isInHeader(edit) || (first <= edit.line && edit.endLine <= last);
  if (first > lineOf(node.start) || !edits.every(isInExcerpt)) return undefined;

  const dropped = first - 1 - headerEnd;
  const moved = edits.map((edit) =>
    isInHeader(edit) ? edit : { ...edit, line: edit.line - dropped, endLine: edit.endLine - dropped },
  );
  const text = [...lines.slice(0, headerEnd), ...lines.slice(first - 1, last), ""].join("\n");
  const edited = parseFile(file.path, Buffer.from(applyEdits(text, moved)));
  const [only, ...others] = edited.decls;
  if (only?.kind !== "FuncDecl" || others.length > 0 || edited.problems().length > 0) return undefined;
  return signatureOf(edited, only) === signatureOf(file, node) ? { file: edited, node: only } : undefined;
}

export function entriesOf(file: SourceFile): readonly OutlineEntry[] {
  return layoutOf(file).entries;
}

function signatureOf({ text }: SourceFile, { start, end, bodySpan }: FuncDecl): string {
  return text.slice(start, bodySpan?.start ?? end);
}

function layoutOf(file: SourceFile): Layout {
  let layout = layouts.get(file);
  if (!layout) {
    const entries = file.outline.filter(({ keyword }) => keyword !== "import");
    const lastImport = file.outline.findLast(({ keyword }) => keyword === "import");
    const headerEnd = file.positionOf(lastImport?.end ?? readPackageClause(file.text)?.end ?? 0).line;
    layout = { lines: file.text.split("\n"), entries, starts: entries.map(({ start }) => start), headerEnd };
    layouts.set(file, layout);
  }
  return layout;
}
