import type { Finding } from "../../analysis/finding.js";
import { visible } from "../../analysis/quote.js";
import { type Format, messageOf } from "./format.js";

const COMMANDS = { error: "error", warning: "warning", note: "notice" } as const;

/** Workflow commands, which GitHub Actions turns into annotations. */
export const formatGithub: Format = (report, { fromRepository }) => {
  const findings = report.findings.map((finding) => annotation(finding, fromRepository));
  const skipped = report.skipped.map(({ path, reason }) =>
    command("warning", { file: fromRepository(path), title: "nilbot" }, `Not fully checked: ${reason}`),
  );
  const directives = (report.directives ?? []).map(({ path, line, kind, message }) =>
    command(kind === "invalid" ? "warning" : "notice", { file: fromRepository(path), line, title: "nilbot" }, message),
  );
  return [...findings, ...skipped, ...directives].join("");
};

export function workflowError(message: string): string {
  return command("error", { title: "nilbot" }, message);
}

function annotation(finding: Finding, shown: (path: string) => string): string {
  const { line, endLine, column, endColumn } = finding;
  // An annotation that spans lines may not have columns.
  const columns = line === endLine ? { col: column, endColumn } : undefined;
  const properties = { file: shown(finding.path), line, endLine, ...columns, title: `nilbot: ${finding.rule}` };
  const change = finding.fix?.description ?? finding.advice;
  const lines = [
    messageOf(finding),
    ...finding.trace.map((step, i) => `${i + 1}. ${shown(step.path)}:${step.line}: ${step.message}`),
    ...(change ? [`Change: ${change}`] : []),
    finding.link,
  ];
  return command(COMMANDS[finding.level], properties, lines.join("\n"));
}

function command(name: string, properties: Record<string, string | number>, message: string): string {
  const pairs = Object.entries(properties).map(([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`);
  return `::${name} ${pairs.join(",")}::${escaped(message, /[%\r\n]/g)}\n`;
}

/** The runner undoes the escapes of `special`, and would show any other character that steers text as it is. */
function escaped(text: string, special: RegExp): string {
  return visible(text.replace(special, encodeURIComponent));
}
