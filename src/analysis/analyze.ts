/** Sources and settings in, findings out. The App, `check` and `review` all come through here. */

import type { WorkspaceSearch } from "../go/packages/workspace-search.js";
import { loadGrammar } from "../go/syntax/parser.js";
import type { Finding } from "./finding.js";
import { flowFor } from "./flow-for.js";
import { Inspector } from "./inspector.js";
import { overlap } from "./line-range.js";
import { type FullReport, type Gap, placeKey } from "./report.js";
import { isReportablePath } from "./reportable.js";
import type { AnalysisRequest, LineRange } from "./request.js";
import { type Survey, surveyOf } from "./survey.js";
import { type Verdict, type VerdictAt, verdictsOf } from "./verdict.js";

export { declarationsAffectedBy } from "./affected/affected.js";

/** A short run keeps all that it has worked out, and leaves the parsed bodies in the cache for the next. */
const MAX_UNTRIMMED_FILES = 80;
/** What is known of declarations takes 15 times the room of their source, so a long run starts afresh after this much. */
const MAX_BYTES_PER_STRETCH = 12 * 2 ** 20;

const NOTHING: FullReport = { findings: [], heldBack: [], skipped: [], unresolvedImports: [] };

export async function analyze(request: AnalysisRequest): Promise<FullReport> {
  await loadGrammar();
  const { tree, files, shares = [files], flows } = request;
  const searches = new Map<string, WorkspaceSearch>();
  const reports: FullReport[] = [];
  for (const share of shares) {
    for (const waiting = new Set(share); waiting.size > 0; ) {
      const flow = flows?.get(tree) ?? flowFor(request, searches);
      flows?.delete(tree);
      reports.push(analyzeStretch(new Inspector(flow, request.settings), waiting, request));
    }
  }
  return joinReports(reports);
}

export function joinReports(reports: readonly FullReport[]): FullReport {
  const used = new Set(reports.flatMap((report) => report.usedDirectives ?? []));
  return {
    findings: reports.flatMap((report) => report.findings).sort(byPlace),
    heldBack: reports.flatMap((report) => report.heldBack).sort(byPlace),
    skipped: reports.flatMap((report) => report.skipped).sort((a, b) => compare(a.path, b.path)),
    unresolvedImports: [...new Set(reports.flatMap((report) => report.unresolvedImports))].sort(),
    generated: reports.flatMap((report) => report.generated ?? []).sort(),
    directives: reports
      .flatMap((report) => report.directives ?? [])
      .filter((problem) => problem.kind !== "unused" || !used.has(placeKey(problem)))
      .sort((a, b) => compare(a.path, b.path)),
    usedDirectives: [...used].sort(),
  };
}

/** Takes as many of the waiting files as one inspector can. */
function analyzeStretch(inspector: Inspector, waiting: Set<string>, request: AnalysisRequest): FullReport {
  const { settings, files } = request;
  const verdictAt = verdictsOf(inspector, request);
  const reports: FullReport[] = [];
  let bytes = 0;
  for (const path of waiting) {
    if (bytes >= MAX_BYTES_PER_STRETCH) break;
    waiting.delete(path);
    if (isReportablePath(path, settings)) {
      const survey = surveyOf(inspector.flow, path);
      const unresolvedImports = survey
        ? inspector.program.unresolvedImports(survey.packageKey, survey.importPaths)
        : [];
      reports.push({ ...reportOn(path, survey, verdictAt, request), unresolvedImports });
      if (files.length > MAX_UNTRIMMED_FILES) inspector.trimMemory(path, waiting);
      bytes += survey?.length ?? 0;
    }
    request.onFile?.(path);
  }
  inspector.flow.results.save();
  return joinReports(reports);
}

function reportOn(
  path: string,
  survey: Survey | undefined,
  verdictAt: VerdictAt,
  { picks, touched, settings }: AnalysisRequest,
): FullReport {
  if (!survey) return { ...NOTHING, skipped: [{ path, reason: "the file cannot be read" }] };
  if (survey.isGenerated) return { ...NOTHING, generated: [path] };
  // `strict` reports findings of any confidence on any line.
  const touchedLines = settings.preset === "strict" ? undefined : touched?.(path);
  const verdicts: Verdict[] = [];
  const gaps: Gap[] = [];
  for (const { id, name, from, to } of survey.declarations) {
    if (picks && !picks(path, name, { from, to })) continue;
    try {
      const verdict = verdictAt([survey.shelf, id], touchedLines && focusIn({ from, to }, touchedLines));
      verdicts.push(verdict);
      if (verdict.isCutShort) gaps.push({ path, reason: `${name} has too many paths to follow them all` });
    } catch (error) {
      // Whatever goes wrong in one declaration costs only that one.
      const message = error instanceof Error ? error.message : String(error);
      gaps.push({ path, reason: `nilbot failed on ${name}: ${message}`, fault: true });
    }
  }
  const [first] = [survey, ...verdicts].flatMap((it) => it.syntaxError ?? []).sort((a, b) => a.line - b.line);
  if (first) gaps.unshift({ path, reason: `line ${first.line}: ${first.message}`, unparsed: true });
  // Only `strict` looks for every finding that a directive can be meant for.
  const sawAll = settings.preset === "strict" && !picks && gaps.length === 0;
  return {
    ...NOTHING,
    findings: verdicts.flatMap((verdict) => verdict.findings ?? []),
    heldBack: verdicts.flatMap((verdict) => verdict.heldBack ?? []),
    usedDirectives: verdicts.flatMap((verdict) => verdict.usedDirectives ?? []),
    skipped: gaps,
    directives: survey.directives.filter(({ kind }) => sawAll || kind !== "unused"),
  };
}

/** Undefined where all of the declaration is touched. */
function focusIn({ from, to }: LineRange, touched: readonly LineRange[]): LineRange[] | undefined {
  if (touched.some((lines) => lines.from <= from && to <= lines.to)) return undefined;
  return touched
    .filter((lines) => overlap(lines, { from, to }))
    .map((lines) => ({ from: Math.max(lines.from, from) - from, to: Math.min(lines.to, to) - from }));
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

function byPlace(a: Finding, b: Finding): number {
  return compare(a.path, b.path) || a.line - b.line || a.column - b.column || compare(a.rule, b.rule);
}
