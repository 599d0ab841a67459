import type { Finding, Fix } from "../../analysis/finding.js";
import { changedLines } from "../../analysis/fix-lines.js";
import { type Paint, printable } from "../terminal.js";
import type { Format, FormatContext } from "./format.js";

const LEVEL_STYLES = { error: "red", warning: "yellow", note: "cyan" } as const;
const LONGEST_LINE = 160;
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303F\uFF01-\uFF60]/gu;

interface Source {
  readonly path: string;
  readonly lines: readonly string[];
}

export const formatText: Format = (report, context) => {
  let source: Source | undefined;
  const described = report.findings.map((finding) => {
    // The findings of a file follow each other.
    if (source?.path !== finding.path) source = sourceAt(finding.path, context);
    return `${describe(finding, source, context).join("\n")}\n\n`;
  });
  return described.join("");
};

function sourceAt(path: string, { textOf }: FormatContext): Source {
  return { path, lines: linesOf(textOf(path)) };
}

function describe(finding: Finding, source: Source, { fromCurrentFolder, paint }: FormatContext): string[] {
  const { fix, level } = finding;
  const place = printable(`${fromCurrentFolder(finding.path)}:${finding.line}:${finding.column}:`);
  const change = fix?.description ?? finding.advice;
  const body = [
    ...markedSource(finding, source, paint),
    printable(finding.detail),
    // Not as `path:line:`, which editors would list as a finding in a file named `1. path`.
    ...finding.trace.map(({ path, line, message }, i) =>
      printable(`${i + 1}. ${fromCurrentFolder(path)}, line ${line}: ${message}`),
    ),
    ...(change ? [`${paint("bold", "Change:")} ${printable(change)}`] : []),
    ...(fix ? fixAsDiff(fix, source, paint) : []),
    ...(finding.sketch ?? []).map((line) => `  ${clipped(shown(line))}`.trimEnd()),
    ...(finding.confidence === "medium" ? [`${paint("bold", "Confidence:")} medium`] : []),
    paint("dim", finding.link),
  ];
  return [
    `${paint("bold", place)} ${paint(LEVEL_STYLES[level], `${level}:`)} ${printable(finding.title)} [${finding.rule}]`,
    ...body.map((line) => `  ${line}`),
  ];
}

function markedSource(finding: Finding, { lines }: Source, paint: Paint): string[] {
  const line = lines[finding.line - 1] ?? "";
  const end = finding.endLine === finding.line ? finding.endColumn - 1 : line.length;
  const lead = shown(line.slice(0, finding.column - 1).trimStart());
  const before = lead.length > LONGEST_LINE / 2 ? `...${lead.slice(-LONGEST_LINE / 4)}` : lead;
  const marked = shown(line.slice(finding.column - 1, end)).slice(0, LONGEST_LINE - before.length);
  const marker = paint(LEVEL_STYLES[finding.level], "^".repeat(Math.max(1, widthOf(marked))));
  const number = String(finding.line);
  return [
    `${paint("dim", `${number} |`)} ${clipped(before + shown(line.slice(finding.column - 1)))}`,
    `${paint("dim", `${" ".repeat(number.length)} |`)} ${" ".repeat(widthOf(before))}${marker}`,
  ];
}

/** The fix as a diff without context. Edits far apart, like an import and its use, are shown one after the other. */
function fixAsDiff(fix: Fix, { lines }: Source, paint: Paint): string[] {
  const rows = neighbouringEdits(fix).flatMap((edits) => diffRows(changedLines(lines, edits)));
  const indent = Math.min(...rows.filter((row) => row.text.trim()).map((row) => row.text.search(/\S/)));
  return rows.map(({ sign, text }) =>
    paint(sign === "+" ? "green" : "red", `${sign} ${clipped(shown(text.slice(indent)))}`.trimEnd()),
  );
}

function neighbouringEdits(fix: Fix): Fix["edits"][] {
  const groups: Fix["edits"][number][][] = [];
  for (const edit of fix.edits) {
    const group = groups.at(-1);
    if (group?.at(-1)?.endLine === edit.line) group.push(edit);
    else groups.push([edit]);
  }
  return groups;
}

function diffRows({ removed, added }: ReturnType<typeof changedLines>): { sign: "+" | "-"; text: string }[] {
  return [
    ...removed.map((text) => ({ sign: "-" as const, text })),
    ...added.map((text) => ({ sign: "+" as const, text })),
  ];
}

function linesOf(text: string): string[] {
  return text.replace(/^\uFEFF/, "").split(/\r?\n/);
}

function shown(source: string): string {
  return printable(source).replaceAll("\t", "    ");
}

function clipped(line: string): string {
  return line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}...` : line;
}

/** In terminal cells: East Asian characters and emoji take two, combining marks none. */
function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, "").replace(WIDE, "  ")].length;
}
