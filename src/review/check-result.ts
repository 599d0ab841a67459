import type { Config } from "../analysis/config.js";
import type { Finding, Level } from "../analysis/finding.js";
import { visible } from "../analysis/quote.js";
import { blocksGate } from "../analysis/report.js";
import type { ChangeReport } from "./change.js";
import { caveatOf, findingItem } from "./comment.js";
import { type Commit, clip, code, counted, listWithin, paragraphs, prose } from "./markdown.js";
import { failsOn, worstFirst } from "./severity.js";

/** The sections together stay below the 65,535 bytes of a summary. */
const SECTION_BYTES = {
  notes: 8_000,
  findings: 21_000,
  notices: 5_000,
  dismissed: 3_000,
  unreviewed: 24_000,
  imports: 3_000,
};
const MAX_TITLE_BYTES = 255;
const MAX_MESSAGE_BYTES = 16_000;
const ANNOTATION_LEVELS = { error: "failure", warning: "warning", note: "notice" } as const;

/** Named as GitHub's API names it. */
export interface Annotation {
  readonly path: string;
  readonly start_line: number;
  readonly end_line: number;
  readonly annotation_level: (typeof ANNOTATION_LEVELS)[Level];
  readonly title: string;
  readonly message: string;
}

export interface CheckResult {
  readonly conclusion: "success" | "neutral" | "failure" | "skipped" | "cancelled";
  readonly title: string;
  readonly summary: string;
  readonly annotations: readonly Annotation[];
}

export interface CheckFacts {
  readonly report: ChangeReport;
  readonly head: Commit;
  readonly failOn: Config["failOn"];
  /** Sentences on mistakes in the configuration, and on what could not be posted. */
  readonly notes: readonly string[];
  /** Findings that someone has dismissed. They are not in `report`. */
  readonly dismissed?: readonly Finding[];
}

export function checkResult({ report, head, failOn, notes: given, dismissed = [] }: CheckFacts): CheckResult {
  const notes = [
    ...given,
    ...report.directives.map(({ path, line, message }) => `\`${path.replaceAll("`", "'")}:${line}\`: ${message}`),
  ];
  const all = [...worstFirst(report.introduced).map(({ finding }) => finding), ...report.heldBack];
  // Those of medium confidence are shown apart, and have no say in the conclusion.
  const notices = all.filter(({ confidence }) => confidence === "medium");
  const findings = all.filter(({ confidence }) => confidence !== "medium");
  const { reviewed, skipped, leftOut, unresolvedImports } = report;
  const skippedPaths = new Set(skipped.map(({ path }) => path));
  // Code that nilbot could not read, or failed on, is never green, and does not get through where the check is a gate.
  const hasFault = skipped.some(blocksGate);
  const fails = failsOn(failOn, report.introduced) || (hasFault && failOn !== "never");
  const title = [
    findings.length > 0 ? counted(findings.length, "finding") : "No findings",
    notices.length > 0 && counted(notices.length, "notice"),
    dismissed.length > 0 && `${dismissed.length} dismissed`,
    skippedPaths.size > 0 && `${counted(skippedPaths.size, "file")} not fully reviewed`,
    notes.length > 0 && counted(notes.length, "note"),
  ];
  const reviewedCount = reviewed.filter((path) => !skippedPaths.has(path)).length;
  const summary = paragraphs(
    `Reviewed ${counted(reviewedCount, "Go file")} for mistakes that this change introduces.`,
    section("Notes", SECTION_BYTES.notes, notes, (note) => `- ${prose(note)}`),
    findings.length > 0 && tableByRule(findings),
    section("Findings", SECTION_BYTES.findings, findings, (finding) => findingItem(finding, head)),
    section("Notices of medium confidence", SECTION_BYTES.notices, notices, (notice) => findingItem(notice, head)),
    section("Dismissed", SECTION_BYTES.dismissed, dismissed, (finding) => findingItem(finding, head)),
    section("Not reviewed", SECTION_BYTES.unreviewed, [...skipped, ...leftOut], ({ path, reason }) => {
      return `- ${code(path)}: ${prose(reason)}`;
    }),
    section("Imports with unknown types", SECTION_BYTES.imports, unresolvedImports, (path) => `- ${code(path)}`),
  );
  return {
    conclusion: fails ? "failure" : findings.length > 0 || hasFault ? "neutral" : "success",
    title: title.filter(Boolean).join(", "),
    summary,
    annotations: [...findings, ...notices].map(annotationOf),
  };
}

/** For a check run that ends without a review. */
export function plainResult(conclusion: CheckResult["conclusion"], title: string, message: string): CheckResult {
  return { conclusion, title, summary: prose(message), annotations: [] };
}

function section<Item>(
  heading: string,
  maxBytes: number,
  items: readonly Item[],
  show: (item: Item) => string,
): string {
  return items.length > 0 ? paragraphs(`### ${heading}`, listWithin(maxBytes, items.map(show))) : "";
}

function tableByRule(findings: readonly Finding[]): string {
  const counts = new Map<string, number>();
  for (const { rule } of findings) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  const rows = [...counts].map(([rule, count]) => `| ${code(rule)} | ${count} |`);
  return ["| Rule | Findings |", "| --- | --: |", ...rows].join("\n");
}

/** GitHub shows annotations as plain text. */
function annotationOf(finding: Finding): Annotation {
  const steps = finding.trace.map(({ path, line, message }, index) => `${index + 1}. ${path}:${line}: ${message}`);
  const remedy = finding.fix?.description ?? finding.advice;
  const message = paragraphs(
    visible(`${finding.title} ${finding.detail}`),
    steps.map(visible).join("\n"),
    remedy && visible(`Fix: ${remedy}`),
  );
  return {
    path: finding.path,
    start_line: finding.line,
    end_line: finding.endLine,
    annotation_level: ANNOTATION_LEVELS[finding.level],
    title: clip(visible(`${finding.rule}: ${finding.title}`), MAX_TITLE_BYTES),
    message: paragraphs(clip(message, MAX_MESSAGE_BYTES), caveatOf(finding), finding.link),
  };
}
