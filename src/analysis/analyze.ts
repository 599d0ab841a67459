/** Sources and settings in, findings out. The App, `check` and `review` all come through here. */

import { isGenerated } from "../go/models/files.js";
import { ParseCache } from "../go/syntax/parse-cache.js";
import { loadGrammar } from "../go/syntax/parser.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { Declaration } from "../go/types/model.js";
import type { OpenedFile } from "../go/types/program.js";
import { withCheckedFixes } from "./check-fixes.js";
import type { Finding } from "./finding.js";
import { Inspector, type Sources } from "./inspector.js";
import type { RatedProblem } from "./levels.js";
import { type FullReport, type Gap, placeKey } from "./report.js";
import { isReportablePath } from "./reportable.js";
import type { AnalysisRequest } from "./request.js";
import { directiveProblemsOf } from "./silencers.js";
import { linesOf, nameOf, toFindings } from "./to-finding.js";

export { filesAffectedBy } from "./affected.js";

/** A short run keeps all that it has worked out, and leaves the parsed bodies in the cache for the next. */
const MAX_UNTRIMMED_FILES = 80;
/** What is known of declarations takes 15 times the room of their source, so a long run starts afresh after this much. */
const MAX_BYTES_PER_STRETCH = 12 * 2 ** 20;

const NOTHING: FullReport = { findings: [], heldBack: [], skipped: [], unresolvedImports: [] };

export async function analyze(request: AnalysisRequest): Promise<FullReport> {
  await loadGrammar();
  const { tree, modules, files, shares = [files] } = request;
  const shared = { tree, modules, reviewed: new Set(files), searches: new Map() };
  const reports: FullReport[] = [];
  for (const share of shares) {
    for (const waiting = new Set(share); waiting.size > 0; ) {
      reports.push(analyzeStretch({ ...shared, waiting, parseCache: request.parseCache ?? new ParseCache() }, request));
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
function analyzeStretch(sources: Sources, request: AnalysisRequest): FullReport {
  const { tree, settings, files, programs } = request;
  const inspector = new Inspector(sources, settings, programs?.get(tree));
  programs?.delete(tree);
  const paths: string[] = [];
  const reports: FullReport[] = [];
  let bytes = 0;
  for (const path of sources.waiting) {
    if (bytes >= MAX_BYTES_PER_STRETCH) break;
    sources.waiting.delete(path);
    if (isReportablePath(path, settings)) {
      const opened = inspector.program.open(path);
      paths.push(path);
      if (!opened) reports.push({ ...NOTHING, skipped: [{ path, reason: "the file cannot be read" }] });
      else if (isGenerated(opened.file)) reports.push({ ...NOTHING, generated: [path] });
      else reports.push(inspectFile(inspector, opened, request));
      if (files.length > MAX_UNTRIMMED_FILES) inspector.trimMemory(path);
      bytes += opened?.file.text.length ?? 0;
    }
    request.onFile?.(path);
  }
  return { ...joinReports(reports), unresolvedImports: inspector.program.unresolvedImports(paths) };
}

function inspectFile(inspector: Inspector, opened: OpenedFile, request: AnalysisRequest): FullReport {
  const { picks, omitsFixes = false, settings } = request;
  const { file } = opened;
  const { path } = file;
  const unparsed = file
    .problems()
    .slice(0, 1)
    .map(
      ({ start, message }): Gap => ({
        path,
        reason: `line ${file.positionOf(start).line}: ${message}`,
        unparsed: true,
      }),
    );
  const inspected = inspector.program
    .declarationsOf(opened)
    .filter((declaration) => !picks || picks(path, nameOf(declaration), linesOf(declaration)))
    .map((declaration) => inspectDeclaration(inspector, declaration, omitsFixes));
  const report = joinReports([{ ...NOTHING, skipped: unparsed }, ...inspected.filter((it) => it !== NOTHING)]);
  // Only `strict` looks for every finding that a directive can be meant for.
  const sawAll = settings.preset === "strict" && !picks && report.skipped.length === 0;
  return { ...report, directives: directiveProblemsOf(file, sawAll) };
}

/** Whatever goes wrong in one declaration costs only that one, and is named in `skipped`. */
function inspectDeclaration(inspector: Inspector, declaration: Declaration, omitsFixes: boolean): FullReport {
  const { file } = declaration;
  const { path } = file;
  const isInTree = (other: SourceFile): boolean => other === file || inspector.isInTree(other);
  try {
    const { problems, heldBack, usedDirectives, isCutShort } = inspector.inspect(declaration);
    if (problems.length + heldBack.length + usedDirectives.length === 0 && !isCutShort) return NOTHING;
    const found = toFindings(
      declaration,
      { problems: omitsFixes ? problems.map(withoutFix) : problems, heldBack },
      isInTree,
    );
    return {
      ...NOTHING,
      findings: withCheckedFixes(inspector, declaration, found.findings),
      heldBack: found.heldBack,
      skipped: isCutShort ? [{ path, reason: `${nameOf(declaration)} has too many paths to follow them all` }] : [],
      usedDirectives,
    };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return {
      ...NOTHING,
      skipped: [{ path, reason: `nilbot failed on ${nameOf(declaration)}: ${message}`, fault: true }],
    };
  }
}

function withoutFix({ fix: _fix, sketch: _sketch, elaborate: _elaborate, ...problem }: RatedProblem): RatedProblem {
  return problem;
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

function byPlace(a: Finding, b: Finding): number {
  return compare(a.path, b.path) || a.line - b.line || a.column - b.column || compare(a.rule, b.rule);
}
