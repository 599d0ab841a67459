/** Sources and settings in, findings out. The App, `check` and `review` all come through here. */
import { ParseCache } from "../go/syntax/parse-cache.js";
import { loadGrammar } from "../go/syntax/parser.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { Declaration } from "../go/types/model.js";
import type { OpenedFile } from "../go/types/program.js";
import type { Problem } from "../rules/rule.js";
import { withCheckedFixes } from "./check-fixes.js";
import type { Finding, Report, Skipped } from "./finding.js";
import { Inspector } from "./inspector.js";
import { isGenerated, isReportablePath } from "./reportable.js";
import type { AnalysisRequest, LineRange } from "./request.js";
import { nameOf, toFindings } from "./to-finding.js";

export { filesAffectedBy } from "./affected.js";

/** A short run keeps all that it has worked out, and leaves the parsed bodies in the cache for the next. */
const MAX_UNTRIMMED_FILES = 80;
/** What is known of declarations takes 15 times the room of their source, so a long run starts afresh after this much. */
const MAX_BYTES_PER_STRETCH = 12 * 2 ** 20;

export async function analyze(request: AnalysisRequest): Promise<Report> {
  await loadGrammar();
  const { tree, modules, settings, files } = request;
  const shared = { tree, modules, reviewed: new Set(files), finished: new Set<string>(), searches: new Map() };
  const findings: Finding[] = [];
  const skipped: Skipped[] = [];
  const unresolved = new Set<string>();
  for (let next = 0; next < files.length; ) {
    const inspector = new Inspector({ ...shared, parseCache: request.parseCache ?? new ParseCache() }, settings);
    for (let bytes = 0; next < files.length && bytes < MAX_BYTES_PER_STRETCH; next++) {
      const path = files[next] ?? "";
      if (isReportablePath(path, settings)) {
        const opened = inspector.program.open(path);
        if (!opened) skipped.push({ path, reason: "the file cannot be read" });
        else if (!isGenerated(opened.file)) findings.push(...inspectFile(inspector, opened, request, skipped));
        if (files.length > MAX_UNTRIMMED_FILES) inspector.trimMemory(path);
        bytes += opened?.file.text.length ?? 0;
      }
      request.onFile?.(path);
    }
    for (const importPath of inspector.program.unresolvedImports()) unresolved.add(importPath);
  }
  return { findings: findings.sort(byPlace), skipped, unresolvedImports: [...unresolved].sort() };
}

/** Whatever goes wrong in one declaration costs only that one, and is named in `skipped`. */
function inspectFile(
  inspector: Inspector,
  opened: OpenedFile,
  { picks, omitsFixes }: AnalysisRequest,
  skipped: Skipped[],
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
      const { problems, isCutShort } = inspector.inspect(declaration);
      if (isCutShort) reasons.push({ path, reason: `${nameOf(declaration)} has too many paths to follow them all` });
      return withCheckedFixes(
        inspector,
        declaration,
        toFindings(declaration, omitsFixes ? problems.map(withoutFix) : problems, isInTree),
      );
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      reasons.unshift({ path, reason: `nilbot failed on ${nameOf(declaration)}: ${message}`, fault: true });
      return [];
    }
  });
  skipped.push(...reasons.slice(0, 1));
  return findings;
}

function withoutFix({ fix: _, ...problem }: Problem): Problem {
  return problem;
}

function linesOf({ file, node }: Declaration): LineRange {
  return { from: file.positionOf(node.start).line, to: file.positionOf(node.end).line };
}

function byPlace(a: Finding, b: Finding): number {
  const compare = (x: string, y: string): number => Number(x > y) - Number(x < y);
  return compare(a.path, b.path) || a.line - b.line || a.column - b.column || compare(a.rule, b.rule);
}
