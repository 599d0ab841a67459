import type { Finding, Range, TraceStep } from "../../analysis/finding.js";
import { type Format, messageOf } from "./format.js";

type Shown = (path: string) => string;

/** Fields are listed one by one because they are public, and the engine's own are not. */
export const formatJson: Format = (report, { fromCurrentFolder }) => {
  const findings = report.findings.map((finding) => publicFinding(finding, fromCurrentFolder));
  const skipped = report.skipped.map(({ path, reason }) => ({ path: fromCurrentFolder(path), reason }));
  const summary = { mediumNotShown: report.heldBack.length };
  const directives = report.directives?.length
    ? report.directives.map(({ path, line, kind, message }) => ({ path: fromCurrentFolder(path), line, kind, message }))
    : undefined;
  return `${JSON.stringify({ findings, skipped, directives, summary }, null, 2)}\n`;
};

export function publicFinding(finding: Finding, shown: Shown): object {
  const { rule, cause, level, confidence, link, trace, fix, advice, sketch } = finding;
  return {
    rule,
    cause,
    level,
    confidence,
    message: messageOf(finding),
    link,
    ...publicPlace(finding, shown),
    trace: publicSteps(trace, shown),
    fix: fix && {
      description: fix.description,
      edits: fix.edits.map((edit) => ({ ...publicPlace(edit, shown), newText: edit.newText })),
    },
    advice,
    sketch: sketch?.join("\n"),
  };
}

export function publicPlace(
  { path, line, column, endLine, endColumn }: Range & { path: string },
  shown: Shown,
): object {
  return { path: shown(path), line, column, endLine, endColumn };
}

export function publicSteps(steps: readonly TraceStep[], shown: Shown): object[] {
  return steps.map(({ path, line, message }) => ({ path: shown(path), line, message }));
}
