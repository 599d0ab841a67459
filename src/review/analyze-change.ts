import type { Finding, Report, Skipped } from "../analysis/finding.js";
import type { FullReport, Gap } from "../analysis/report.js";
import { isReportablePath } from "../analysis/reportable.js";
import type { AnalysisRequest, Edits, LineRange } from "../analysis/request.js";
import type { Settings } from "../analysis/settings.js";
import { isGeneratedText } from "../go/models/files.js";
import type { SourceTree } from "../go/packages/source-tree.js";
import { causesOf } from "./causes.js";
import { type ChangeReport, EMPTY_REPORT, type FileChange, type Introduced } from "./change.js";
import { ChangedFiles } from "./changed-files.js";
import { blockAdding } from "./diff.js";
import { inheritedFindings } from "./inherited.js";
import { replacementFor } from "./replacement.js";
import { excusingScope, linesScope, type Scope, touchedScope } from "./scope.js";

export interface Engine {
  analyze(request: AnalysisRequest): Promise<FullReport>;
  /** By path, the lines of the declarations whose findings can depend on the changes. */
  declarationsAffectedBy(
    request: AnalysisRequest,
    changes: ReadonlyMap<string, Edits>,
  ): Promise<ReadonlyMap<string, readonly LineRange[]>>;
}

/** `tree` is the head. */
export interface ChangeRequest extends Omit<AnalysisRequest, "files"> {
  /** The merge base. */
  readonly base: SourceTree;
  readonly changes: readonly FileChange[];
  /** Analyses all of each file that has an affected declaration, to see the findings that were there before. */
  readonly wholeFiles?: boolean | undefined;
}

/** Finds what a change introduces. The App, `review` and `check --diff` all decide by this. */
export async function analyzeChange(change: ChangeRequest, engine: Engine): Promise<ChangeReport> {
  const { base, changes, wholeFiles, ...request } = change;
  const { settings } = request;
  const files = new ChangedFiles(request.tree, base, changes);
  if (files.paths.length === 0) return EMPTY_REPORT;
  const leftOut = files.paths.flatMap((path) => whyLeftOut(path, files, settings) ?? []);
  const silent = new Set(leftOut.map(({ path }) => path));
  const isReportable = (path: string): boolean => !silent.has(path) && isReportablePath(path, settings);

  const edits = new Map(files.paths.map((path) => [path, files.edits(path)]));
  const atHead = { ...request, flows: new WeakMap() };
  const affected = await engine.declarationsAffectedBy({ ...atHead, files: files.paths }, edits);
  const reviewed = [...affected.keys()].filter(isReportable).sort();
  const narrowing = { ...linesScope(affected), touched: (path: string) => files.touchedLines(path) };
  const head = await engine.analyze({ ...atHead, files: reviewed, ...(!wholeFiles && narrowing) });
  // A syntax error in a file that the change leaves alone is named, but must not fail its check.
  const skipped = head.skipped.map((gap) => (edits.has(gap.path) ? gap : withoutBlame(gap)));
  const directives = (head.directives ?? []).filter(({ path, line }) => blockAdding(files.blocks(path), line));
  const report = { ...EMPTY_REPORT, reviewed, skipped, leftOut, unresolvedImports: head.unresolvedImports, directives };
  const isInReach = (finding: Finding): boolean =>
    !needsChangedLine(finding, settings) || files.touches(finding.path, { from: finding.line, to: finding.endLine });
  const findings = [...head.findings, ...head.heldBack.filter(isInReach)];
  if (findings.length === 0) return { ...report, unmentioned: head.heldBack };

  // Code can have moved from any changed file. Of the untouched ones, only those with a finding matter.
  const untouched = findings.map(({ path }) => path).filter((path) => !edits.has(path));
  const baseFiles = [...new Set([...files.basePaths, ...untouched])].filter((path) => isReportablePath(path, settings));
  const atBase = { ...request, tree: base, files: baseFiles.sort(), omitsFixes: true, onFile: undefined };
  const compareWithBase = async (scope: Scope) => {
    const before = await engine.analyze({ ...atBase, ...scope });
    return { old: inheritedFindings(allOf(head), allOf(before), files), hasGaps: before.skipped.length > 0 };
  };
  const glance = await compareWithBase(excusingScope(findings, files, baseFiles));
  // Such a finding is new only on the word of the base, so that must have no gaps in what the change touches.
  const isUnexplained = (finding: Finding): boolean =>
    !glance.old.has(finding) && isInReach(finding) && causesOf(finding, files).length === 0;
  const { old, hasGaps } = findings.some(isUnexplained) ? await compareWithBase(touchedScope(findings, files)) : glance;

  const isOld = (finding: Finding): boolean => {
    // Where the base could not be analysed, its silence proves nothing: only changed lines can make a finding new.
    const baseIsKnown = !hasGaps && isReportablePath(files.basePathOf(finding.path), settings);
    return old.has(finding) || (!baseIsKnown && causesOf(finding, files).length === 0);
  };
  const isNews = (finding: Finding): boolean => isInReach(finding) && !isOld(finding);
  const introduce = (finding: Finding): Introduced => ({
    finding,
    causes: causesOf(finding, files).filter(({ path }) => isReportable(path)),
    replacement: replacementFor(finding, files.lines(finding.path)),
  });
  return {
    ...report,
    introduced: head.findings.filter(isNews).map(introduce),
    heldBack: head.heldBack.filter(isNews),
    inherited: head.findings.filter(isOld),
    unmentioned: [
      ...head.findings.filter((finding) => !isInReach(finding) && !isOld(finding)),
      ...head.heldBack.filter((finding) => !isNews(finding)),
    ],
  };
}

/**
 * One new `if s.cache != nil` makes a suspect of every other use of that field, and those are not its author's doing.
 * A medium finding is too unsure to send an author to other lines, except under `strict`, which reports even low ones.
 */
function needsChangedLine({ restsOnBelief, confidence }: Finding, { preset }: Settings): boolean {
  return restsOnBelief || (confidence === "medium" && preset !== "strict");
}

function withoutBlame({ unparsed: _, ...gap }: Gap): Skipped {
  return gap;
}

function allOf({ findings, heldBack }: Report): Finding[] {
  return [...findings, ...heldBack];
}

function whyLeftOut(path: string, files: ChangedFiles, settings: Settings): Skipped | undefined {
  if (!isReportablePath(path, { ...settings, exclude: [] })) return { path, reason: "vendored code or test data" };
  if (!isReportablePath(path, settings)) return { path, reason: "excluded by the configuration" };
  return isGeneratedText(files.text(path)) ? { path, reason: "generated" } : undefined;
}
