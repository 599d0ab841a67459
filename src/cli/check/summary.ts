import type { Level, Report } from "../../analysis/finding.js";
import { count } from "../terminal.js";

const LEVELS: readonly Level[] = ["error", "warning", "note"];
const IMPORTS_NAMED = 2;

export interface Run {
  readonly report: Report;
  readonly checked: number;
  /** Files that were named but are vendored, test data or excluded. */
  readonly leftOut: number;
  /** Absent without `--fix`. */
  readonly fixed?: number;
}

/** What the findings do not say: what was not seen, and last the totals. */
export function closingLines(run: Run, shown: (path: string) => string): string[] {
  const { skipped, unresolvedImports } = run.report;
  return [
    ...skipped.map(({ path, reason }) => `${shown(path)}: not fully checked: ${reason}`),
    ...(unresolvedImports.length > 0 ? [unresolvedLine(unresolvedImports)] : []),
    totals(run),
  ];
}

function unresolvedLine(imports: readonly string[]): string {
  const named = imports.slice(0, IMPORTS_NAMED).join(", ") + (imports.length > IMPORTS_NAMED ? ", ..." : "");
  const remedy = "run `go mod download` or `go mod vendor` to supply them";
  return `${count(imports.length, "import")} unresolved (${named}), so their values are not checked; ${remedy}.`;
}

function totals({ report, checked, leftOut, fixed }: Run): string {
  const found = LEVELS.flatMap((level) => {
    const amount = report.findings.filter((finding) => finding.level === level).length;
    return amount > 0 ? count(amount, level) : [];
  });
  const fixable = report.findings.filter((finding) => finding.fix).length;
  const skipped = new Set(report.skipped.map(({ path }) => path)).size;
  const parts = [
    `${found.join(", ") || "No findings"} in ${count(checked, "file")}`,
    fixed === undefined ? fixable > 0 && `--fix mends ${fixable}` : `${fixed} fixed`,
    skipped > 0 && `${count(skipped, "file")} not fully checked`,
    leftOut > 0 && `${count(leftOut, "file")} left out as vendored, test data or excluded`,
  ];
  return `${parts.filter(Boolean).join("; ")}.`;
}
