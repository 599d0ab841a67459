import type { Finding } from "../analysis/finding.js";
import type { Place } from "./change.js";
import type { ChangedFiles } from "./changed-files.js";
import { blockAdding } from "./diff.js";

const DECLARATION_START = /^(?:func|var|type|const)\b/;

/** The lines at which a change brought a finding about, best first. Empty where it touched nothing near the trace. */
export function causesOf(finding: Finding, files: ChangedFiles): Place[] {
  const own = { path: finding.path, line: finding.line };
  const trace = finding.trace.map(({ path, line }) => ({ path, line }));
  const span = Array.from({ length: finding.endLine - finding.line + 1 }, (_, i) => ({ ...own, line: own.line + i }));
  const added = [...span, ...trace].filter(({ path, line }) => blockAdding(files.blocks(path), line));
  if (added.length > 0) return added;
  // A guard that was removed or weakened is in no trace. It stood above one of the steps.
  const inOwnDeclaration = changeAbove(own, files);
  if (inOwnDeclaration) return [own, inOwnDeclaration];
  return trace.flatMap((step) => changeAbove(step, files) ?? []);
}

/** The nearest change between the start of a top-level declaration and a place in it. */
function changeAbove({ path, line }: Place, files: ChangedFiles): Place | undefined {
  const block = files.blocks(path).findLast(({ newStart }) => newStart <= line);
  if (!block) return undefined;
  const lastChanged = block.newStart + block.added - 1;
  const between = files.lines(path).slice(lastChanged, line);
  return between.some((text) => DECLARATION_START.test(text))
    ? undefined
    : { path, line: Math.max(lastChanged, block.newStart) };
}
