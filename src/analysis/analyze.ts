/** Sources and settings in, findings out. The App, `check` and `review` all come through here. */

import { isGenerated } from "../go/models/files.js";
import { ParseCache } from "../go/syntax/parse-cache.js";
import { loadGrammar } from "../go/syntax/parser.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { OpenedFile } from "../go/types/program.js";
import { withCheckedFixes } from "./check-fixes.js";
import type { Finding, Report, Skipped } from "./finding.js";
import { Inspector, type Sources } from "./inspector.js";
import type { RatedProblem } from "./levels.js";
import { isReportablePath } from "./reportable.js";
import type { AnalysisRequest } from "./request.js";
import { linesOf, nameOf, toFindings } from "./to-finding.js";

export { filesAffectedBy } from "./affected.js";

/** A short run keeps all that it has worked out, and leaves the parsed bodies in the cache for the next. */
const MAX_UNTRIMMED_FILES = 80;
/** What is known of declarations takes 15 times the room of their source, so a long run starts afresh after this much. */
const MAX_BYTES_PER_STRETCH = 12 * 2 ** 20;

export async function analyze(request: AnalysisRequest): Promise<Report> {
  await loadGrammar();
  const { tree, modules, files, shares = [files] } = request;
  const shared = { tree, modules, reviewed: new Set(files), searches: new Map() };
  const reports: Report[] = [];
  for (const share of shares) {
    for (const waiting = new Set(share); waiting.size > 0; ) {
      reports.push(analyzeStretch({ ...shared, waiting, parseCache: request.parseCache ?? new ParseCache() }, request));
    }
  }
  return joinReports(reports);
}

export function joinReports(reports: readonly Report[]): Report {
  return {
    findings: reports.flatMap((report) => report.findings).sort(byPlace),
    heldBack: reports.flatMap((report) => report.heldBack).sort(byPlace),
    skipped: reports.flatMap((report) => report.skipped).sort((a, b) => compare(a.path, b.path)),
    unresolvedImports: [...new Set(reports.flatMap((report) => report.unresolvedImports))].sort(),
  };
}

/** Takes as many of the waiting files as one inspector can. */
function analyzeStretch(sources: Sources, request: AnalysisRequest): Report {
  const { tree, settings, files, programs } = request;
  const inspector = new Inspector(sources, settings, programs?.get(tree));
  programs?.delete(tree);
  const paths: string[] = [];
  const findings: Finding[] = [];
  const heldBack: Finding[] = [];
  const skipped: Skipped[] = [];
  let bytes = 0;
  for (const path of sources.waiting) {
    if (bytes >= MAX_BYTES_PER_STRETCH) break;
    sources.waiting.delete(path);
    if (isReportablePath(path, settings)) {
      const opened = inspector.program.open(path);
      paths.push(path);
      if (!opened) skipped.push({ path, reason: "the file cannot be read" });
      else if (!isGenerated(opened.file))
        findings.push(...inspectFile(inspector, opened, request, { heldBack, skipped }));
      if (files.length > MAX_UNTRIMMED_FILES) inspector.trimMemory(path);
      bytes += opened?.file.text.length ?? 0;
    }
    request.onFile?.(path);
  }
  return { findings, heldBack, skipped, unresolvedImports: inspector.program.unresolvedImports(paths) };
}

/** Whatever goes wrong in one declaration costs only that one, and is named in `skipped`. */
function inspectFile(
  inspector: Inspector,
  opened: OpenedFile,
  { picks, omitsFixes }: AnalysisRequest,
  { heldBack, skipped }: { heldBack: Finding[]; skipped: Skipped[] },
): Finding[] {
  const { file } = opened;
  const { path } = file;
  const isInTree = (other: SourceFile): boolean => other === file || inspector.isInTree(other);
  const reasons: Skipped[] = file
    .problems()
    .slice(0, 1)
    .map(({ start, message }) => ({ path, reason: `line ${file.positionOf(start).line}: ${message}` }));
  const findings = inspector.program.declarationsOf(opened).flatMap((declaration) => {
    if (picks && !picks(path, nameOf(declaration), linesOf(declaration))) return [];
    try {
      const { problems, isCutShort, ...others } = inspector.inspect(declaration);
      if (isCutShort) reasons.push({ path, reason: `${nameOf(declaration)} has too many paths to follow them all` });
      const found = toFindings(
        declaration,
        { ...others, problems: omitsFixes ? problems.map(withoutFix) : problems },
        isInTree,
      );
      heldBack.push(...found.heldBack);
      return withCheckedFixes(inspector, declaration, found.findings);
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      reasons.unshift({ path, reason: `nilbot failed on ${nameOf(declaration)}: ${message}`, fault: true });
      return [];
    }
  });
  skipped.push(...reasons.slice(0, 1));
  return findings;
}

function withoutFix({ fix: _, ...problem }: RatedProblem): RatedProblem {
  return problem;
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

function byPlace(a: Finding, b: Finding): number {
  return compare(a.path, b.path) || a.line - b.line || a.column - b.column || compare(a.rule, b.rule);
}
