/** Picks the declarations in which a change can cause a finding, so that a review costs as much as its change. */
import type { Span } from "../../go/syntax/ast.js";
import { loadGrammar } from "../../go/syntax/parser.js";
import type { SourceFile } from "../../go/syntax/source-file.js";
import { flowFor } from "../flow-for.js";
import { linesOfSpan } from "../line-range.js";
import type { AnalysisRequest, Edits, LineRange } from "../request.js";
import { EditedFile } from "./edited-file.js";
import { neighboursOf } from "./neighbours.js";
import { usersOf } from "./users.js";

/**
 * A change can alter the verdict on code with which it shares no name, as where a typed nil passes through several
 * hands. So this much of the changed files is analysed whole, which covers most pull requests and costs little.
 */
const WHOLE_FILES_LENGTH = 40_000;

/** Their lines by path. Each changed file is there, even where none of its declarations is. */
export async function declarationsAffectedBy(
  request: AnalysisRequest,
  changes: ReadonlyMap<string, Edits>,
): Promise<Map<string, LineRange[]>> {
  await loadGrammar();
  const flow = flowFor(request);
  request.flows?.set(request.tree, flow);
  const edited = [...changes].flatMap(([path, edits]) => {
    const opened = flow.program.open(path);
    return opened ? [new EditedFile(flow, opened, edits)] : [];
  });
  const affected = new Map([...changes.keys()].map((path): [string, LineRange[]] => [path, []]));
  const add = (file: SourceFile, span: Span): void => {
    const lines = linesOfSpan(file, span);
    if (!affected.get(file.path)?.push(lines)) affected.set(file.path, [lines]);
  };
  for (const file of smallest(edited)) add(file, { start: 0, end: file.text.length });
  for (const { file, touched } of edited) for (const entry of touched) add(file, entry);
  for (const { file, entry } of neighboursOf(flow, edited)) add(file, entry);
  for (const { file, node } of usersOf(flow, edited)) add(file, node);
  return affected;
}

function smallest(edited: readonly EditedFile[]): SourceFile[] {
  const files = edited.map(({ file }) => file).sort((a, b) => a.text.length - b.text.length);
  let length = 0;
  return files.filter(({ text }) => {
    length += text.length;
    return length <= WHOLE_FILES_LENGTH;
  });
}
