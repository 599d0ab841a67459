import { posix } from "node:path";
import type { Finding } from "../../analysis/finding.js";
import { placeKey } from "../../analysis/report.js";
import type { AnalysisRequest } from "../../analysis/request.js";
import { overlayTree } from "../../go/packages/memory-tree.js";
import type { SourceTree } from "../../go/packages/source-tree.js";
import { analyzeChange, type Engine } from "../../review/analyze-change.js";
import { type ChangeReport, EMPTY_REPORT, type FileChange } from "../../review/change.js";
import type { GitChange, Versions } from "./git.js";
import type { Run } from "./summary.js";
import type { Workspace } from "./workspace.js";

export interface DiffRequest extends Omit<AnalysisRequest, "files"> {
  /** Whether findings in a file are asked for. */
  readonly isNamed: (path: string) => boolean;
}

/** What the version under review introduces in the named files. `tree` is the working tree. */
export async function checkDiff(
  { sinceHead, sinceBases }: Versions,
  { isNamed, ...request }: DiffRequest,
  workspace: Workspace,
  engine: Engine,
): Promise<Run> {
  const inTree = (changes: readonly GitChange[]): GitChange[] => changes.flatMap((it) => withinTree(it, workspace));
  const tree = treeBefore(inTree(sinceHead), request.tree);
  const reports: ChangeReport[] = [];
  for (const changed of sinceBases.map(inTree)) {
    const changes = changed.map(({ path, before }): FileChange => {
      return { path, previousPath: before?.path === path ? undefined : before?.path };
    });
    reports.push(
      await analyzeChange({ ...request, tree, base: treeBefore(changed, tree), changes, wholeFiles: true }, engine),
    );
  }

  const inAll = <Item extends { readonly path: string }>(
    itemsOf: (report: ChangeReport) => readonly Item[],
    keyOf: (item: Item) => string,
  ): Item[] => {
    const [first = [], ...others] = reports.map(itemsOf);
    const keys = others.map((items) => new Set(items.map(keyOf)));
    return first.filter((item) => isNamed(item.path) && keys.every((set) => set.has(keyOf(item))));
  };
  const placeOf = ({ path, line, column, rule }: Finding): string => `${path}:${line}:${column} ${rule}`;
  const introduced = (report: ChangeReport): Finding[] => report.introduced.map(({ finding }) => finding);
  const findings = inAll(introduced, placeOf);
  const [change = EMPTY_REPORT] = reports;
  const present = [...introduced(change), ...change.inherited].filter(({ path }) => isNamed(path));
  return {
    report: {
      findings,
      heldBack: inAll((report) => report.heldBack, placeOf),
      skipped: inAll(
        (report) => report.skipped,
        ({ path }) => path,
      ),
      directives: inAll((report) => report.directives, placeKey),
      unresolvedImports: change.unresolvedImports,
    },
    tree,
    checked: change.reviewed.filter(isNamed).length,
    leftOut: change.leftOut.filter(({ path }) => isNamed(path)).length,
    older: present.length - findings.length,
  };
}

/** Gives a change the tree's paths. A file that was moved across the tree's edge counts as added or removed. */
function withinTree({ path, before }: GitChange, { inTree, holds }: Workspace): GitChange[] {
  const earlier = before && holds(before.path) ? { ...before, path: inTree(before.path) } : undefined;
  const later = holds(path) ? inTree(path) : earlier?.path;
  return later === undefined ? [] : [{ path: later, before: earlier }];
}

function treeBefore(changes: readonly GitChange[], now: SourceTree): SourceTree {
  if (changes.length === 0) return now;
  const changed = new Set(changes.map(({ path }) => path));
  const unchanged: SourceTree = {
    list: (folder) =>
      now.list(folder).filter(({ name, kind }) => kind === "folder" || !changed.has(posix.join(folder, name))),
    read: (path) => (changed.has(path) ? undefined : now.read(path)),
    version: (path) => (changed.has(path) ? undefined : now.version?.(path)),
    local: now.local,
  };
  const earlier = changes.flatMap(({ before }) => before ?? []);
  return overlayTree(unchanged, Object.fromEntries(earlier.map(({ path, content }) => [path, content])));
}
