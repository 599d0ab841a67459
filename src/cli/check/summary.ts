import type { Level, Report } from "../../analysis/finding.js";
import { count } from "../terminal.js";

const LEVELS: readonly Level[] = ["error", "warning", "note"];
const IMPORTS_NAMED = 2;

export interface Run {
  readonly report: Report;
  readonly checked: number;
  /** Files that are never reported, such as vendored or excluded ones. */
  readonly leftOut: number;
  /** For a change: the findings that were there before it. */
  readonly older?: number;
}

/** What the findings do not say: what was not seen, and last the totals with what was done about them. */
export function closingLines(run: Run, shown: (path: string) => string, deeds?: string): string[] {
  const { skipped, unresolvedImports } = run.report;
  return [
    ...skipped.map(({ path, reason }) => `${shown(path)}: not fully checked: ${reason}`),
    ...(unresolvedImports.length > 0 ? [unresolvedLine(unresolvedImports)] : []),
    totals(run, deeds),
  ];
}

/** `fixed` is undefined without `--fix`. */
export function fixNote(report: Report, fixed: number | undefined): string | undefined {
  if (fixed !== undefined) return `${fixed} fixed`;
  const fixable = report.findings.filter((finding) => finding.fix).length;
  return fixable > 0 ? `--fix mends ${fixable}` : undefined;
}

function unresolvedLine(imports: readonly string[]): string {
  const named = imports.slice(0, IMPORTS_NAMED).join(", ") + (imports.length > IMPORTS_NAMED ? ", ..." : "");
  const remedy = "run `go mod download` or `go mod vendor` to supply them";
  return `${count(imports.length, "import")} unresolved (${named}), so their values are not checked; ${remedy}.`;
}

function totals({ report, checked, leftOut, older = 0 }: Run, deeds: string | undefined): string {
  const found = LEVELS.flatMap((level) => {
    const amount = report.findings.filter((finding) => finding.level === level).length;
    return amount > 0 ? count(amount, level) : [];
  });
  const skipped = new Set(report.skipped.map(({ path }) => path)).size;
  const parts = [
    `${found.join(", ") || "No findings"} in ${count(checked, "file")}`,
    deeds,
    older > 0 && `${count(older, "older finding")} not shown`,
    skipped > 0 && `${count(skipped, "file")} not fully checked`,
    leftOut > 0 && `${count(leftOut, "file")} left out as generated, vendored, test data or excluded`,
  ];
  return `${parts.filter(Boolean).join("; ")}.`;
}
