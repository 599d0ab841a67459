import type { Level } from "../../analysis/finding.js";
import type { FullReport } from "../../analysis/report.js";
import type { SourceTree } from "../../go/packages/source-tree.js";
import { count } from "../terminal.js";

const LEVELS: readonly Level[] = ["error", "warning", "note"];
const IMPORTS_NAMED = 2;

export interface Run {
  readonly report: FullReport;
  /** What was analysed, where that need not be the working tree. */
  readonly tree?: SourceTree;
  readonly checked: number;
  /** Files that are never reported, such as vendored or excluded ones. */
  readonly leftOut: number;
  /** For a change: the findings that were there before it. */
  readonly older?: number;
}

/** The parts of the closing lines that differ between commands. */
export interface Wording {
  readonly shown: (path: string) => string;
  /** What was done about the findings. */
  readonly deeds: string | undefined;
  /** The flag or key that reports findings of medium confidence. */
  readonly mediumSwitch: string;
  /** What supplies unresolved imports, where the usual advice would not. */
  readonly importAdvice?: () => string | undefined;
}

/** What the findings do not say: what was not seen, and last the totals with what was done about them. */
export function closingLines(run: Run, wording: Wording): string[] {
  const { skipped, unresolvedImports, directives = [] } = run.report;
  return [
    ...directives.map(({ path, line, message }) => `${wording.shown(path)}:${line}: ${message}`),
    ...skipped.map(({ path, reason }) => `${wording.shown(path)}: not fully checked: ${reason}`),
    ...(unresolvedImports.length > 0 ? [unresolvedLine(unresolvedImports, wording)] : []),
    totals(run, wording),
  ];
}

/** `fixed` is undefined without `--fix`. */
export function fixNote(report: FullReport, fixed: number | undefined): string | undefined {
  if (fixed !== undefined) return `${fixed} fixed`;
  const fixable = report.findings.filter((finding) => finding.fix).length;
  const isLowerBound = report.findings.some((finding) => finding.hasUntriedFix);
  return fixable > 0 ? `--fix mends ${isLowerBound ? "at least " : ""}${fixable}` : undefined;
}

function unresolvedLine(imports: readonly string[], { importAdvice }: Wording): string {
  const named = imports.slice(0, IMPORTS_NAMED).join(", ") + (imports.length > IMPORTS_NAMED ? ", ..." : "");
  const remedy = importAdvice?.() ?? "run `go mod download` or `go mod vendor` to supply them";
  return `${count(imports.length, "import")} unresolved (${named}), so their values are not checked; ${remedy}.`;
}

function totals({ report, checked, leftOut, older = 0 }: Run, { deeds, mediumSwitch }: Wording): string {
  const found = LEVELS.flatMap((level) => {
    const amount = report.findings.filter((finding) => finding.level === level).length;
    return amount > 0 ? count(amount, level) : [];
  });
  const skipped = new Set(report.skipped.map(({ path }) => path)).size;
  const medium = report.heldBack.length;
  const parts = [
    `${found.join(", ") || "No findings"} in ${count(checked, "file")}`,
    deeds,
    medium > 0 && `${count(medium, "finding")} of medium confidence not shown (use ${mediumSwitch})`,
    older > 0 && `${count(older, "older finding")} not shown`,
    skipped > 0 && `${count(skipped, "file")} not fully checked`,
    leftOut > 0 && `${count(leftOut, "file")} left out as generated, vendored, test data or excluded`,
  ];
  return `${parts.filter(Boolean).join("; ")}.`;
}
