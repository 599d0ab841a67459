import type { Finding, Range } from "../../analysis/finding.js";
import { type Format, messageOf } from "./format.js";

/** Fields are listed one by one because they are public, and the engine's own are not. */
export const formatJson: Format = (report, { fromCurrentFolder }) => {
  const findings = report.findings.map((finding) => publicFinding(finding, fromCurrentFolder));
  const skipped = report.skipped.map(({ path, reason }) => ({ path: fromCurrentFolder(path), reason }));
  const summary = { mediumNotShown: report.heldBack.length };
  return `${JSON.stringify({ findings, skipped, summary }, null, 2)}\n`;
};

function publicFinding(finding: Finding, shown: (path: string) => string): object {
  const { rule, level, confidence, link, trace, fix } = finding;
  const place = ({ path, line, column, endLine, endColumn }: Range & { path: string }): object => ({
    path: shown(path),
    line,
    column,
    endLine,
    endColumn,
  });
  return {
    rule,
    level,
    confidence,
    message: messageOf(finding),
    link,
    ...place(finding),
    trace: trace.map(({ path, line, message }) => ({ path: shown(path), line, message })),
    fix: fix && {
      description: fix.description,
      edits: fix.edits.map((edit) => ({ ...place(edit), newText: edit.newText })),
    },
  };
}
