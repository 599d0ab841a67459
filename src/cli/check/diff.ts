import { posix } from "node:path";
import type { AnalysisRequest } from "../../analysis/request.js";
import { overlayTree } from "../../go/packages/memory-tree.js";
import type { SourceTree } from "../../go/packages/source-tree.js";
import { analyzeChange, type Engine } from "../../review/analyze-change.js";
import type { FileChange } from "../../review/change.js";
import { changesSince, type GitChange } from "./git.js";
import type { Run } from "./summary.js";
import type { Workspace } from "./workspace.js";

/** What the working tree introduces in `request.files` since its merge base with `ref`. */
export async function checkDiff(
  ref: string,
  { files, ...request }: AnalysisRequest,
  workspace: Workspace,
  engine: Engine,
): Promise<Run> {
  const changed = changesSince(ref, workspace.repository).flatMap((change) => withinTree(change, workspace));
  const changes = changed.map(({ path, before }): FileChange => {
    return { path, previousPath: before?.path === path ? undefined : before?.path };
  });
  const change = await analyzeChange({ ...request, base: treeBefore(changed, request.tree), changes }, engine);

  const named = new Set(files);
  const isNamed = ({ path }: { path: string }): boolean => named.has(path);
  return {
    report: {
      findings: change.introduced.map(({ finding }) => finding).filter(isNamed),
      heldBack: change.heldBack.filter(isNamed),
      skipped: change.skipped.filter(isNamed),
      unresolvedImports: change.unresolvedImports,
    },
    checked: change.reviewed.filter((path) => named.has(path)).length,
    leftOut: change.leftOut.filter(isNamed).length,
    older: change.inherited.filter(isNamed).length,
  };
}

/** Gives a change the tree's paths. A file that was moved across the tree's edge counts as added or removed. */
function withinTree({ path, before }: GitChange, { inTree, holds }: Workspace): GitChange[] {
  const earlier = before && holds(before.path) ? { ...before, path: inTree(before.path) } : undefined;
  const later = holds(path) ? inTree(path) : earlier?.path;
  return later === undefined ? [] : [{ path: later, before: earlier }];
}

function treeBefore(changes: readonly GitChange[], now: SourceTree): SourceTree {
  const changed = new Set(changes.map(({ path }) => path));
  const unchanged: SourceTree = {
    list: (folder) =>
      now.list(folder).filter(({ name, kind }) => kind === "folder" || !changed.has(posix.join(folder, name))),
    read: (path) => (changed.has(path) ? undefined : now.read(path)),
  };
  const earlier = changes.flatMap(({ before }) => before ?? []);
  return overlayTree(unchanged, Object.fromEntries(earlier.map(({ path, content }) => [path, content])));
}
