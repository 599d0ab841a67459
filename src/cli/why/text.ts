import type { Finding, TraceStep } from "../../analysis/finding.js";
import type { Answer, Candidate, Outcome } from "../../analysis/why/answer.js";
import { messageOf } from "../formats/format.js";
import { type Paint, printable } from "../terminal.js";

const LONGEST_SOURCE = 160;
const LABEL_WIDTH = "Confidence: ".length;
const WHAT_COUNTS = [
  "nilbot suspects a value only where the code gives evidence, such as:",
  "  - it is declared without a value, set to nil, or left out of a literal;",
  "  - it is compared with nil, and the path on which it is nil goes on;",
  "  - it comes from a call that can return nil or has failed, a missing map entry or a failed assertion;",
  "  - it is a field or map entry that other code of the module tests for nil, leaves out or clears.",
  "A parameter, field or result without such evidence counts as not nil, and so does a value that a test has cleared.",
];

export interface TextContext {
  /** The line that was asked about. */
  readonly source: string;
  readonly shown: (path: string) => string;
  readonly paint: Paint;
}

/** A label, and the lines beside it. */
type Field = readonly [string, readonly string[]];

export function answerAsText(answer: Answer, context: TextContext): string {
  const { candidates, findings, remarks } = answer;
  // What holds for the whole file is said once: beside each candidate and finding, or else as a remark.
  const told = new Set<string>(
    [...candidates, ...findings].flatMap(({ obstacles }) => obstacles.map(({ kind }) => kind)),
  );
  const blocks = [
    heading(answer, context),
    ...candidates.map((candidate) => describeCandidate(candidate, context)),
    ...findings.map((finding) => describeFinding(finding, context)),
    candidates.length + findings.length === 0 ? nothingFound(answer) : [],
    remarks.filter(({ kind }) => !told.has(kind)).map(({ message }) => printable(message)),
  ];
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}

function heading({ path, line, declaration }: Answer, { source, shown, paint }: TextContext): string[] {
  const code = source.trim();
  const clipped = code.length > LONGEST_SOURCE ? `${code.slice(0, LONGEST_SOURCE)}...` : code;
  return [
    paint("bold", printable(`${shown(path)}:${line}${declaration ? `, in ${declaration}` : ""}`)),
    `  ${paint("dim", `${line} |`)} ${printable(clipped)}`.trimEnd(),
  ];
}

function describeCandidate(candidate: Candidate, context: TextContext): string[] {
  const { role, signals, doubts } = candidate;
  const holding = signals.filter(({ holds }) => holds).map(({ name, meaning }) => `${name}: ${meaning}`);
  const failing = signals.filter(({ holds }) => !holds).map(({ name }) => name);
  const title = role === "use" ? "candidate" : "candidate whose trace passes this line";
  return block(candidate, title, context, [
    ["Source", [`${candidate.source} (class: ${candidate.class})`]],
    ["Trace", numbered(candidate.trace, context)],
    ["Doubts", orNone(doubts.map((doubt) => step(doubt, context)))],
    ["Signals", [...orNone(holding), ...(failing.length > 0 ? [`(not holding: ${failing.join(", ")})`] : [])]],
    ["Decided by", [`${candidate.row}: ${candidate.reason}`]],
  ]);
}

function describeFinding(finding: Finding & Outcome, context: TextContext): string[] {
  return block(finding, `finding (${finding.level})`, context, [
    ["Message", [messageOf(finding)]],
    ["Trace", numbered(finding.trace, context)],
  ]);
}

function block(
  item: Candidate | (Finding & Outcome),
  title: string,
  { shown, paint }: TextContext,
  fields: readonly Field[],
): string[] {
  const { path, line, column, rule, confidence, obstacles } = item;
  const printed = obstacles.map(({ message }, i) => (i === 0 ? `No. ${message}` : message));
  const all: Field[] = [
    ...fields,
    ["Confidence", [confidence]],
    ["Printed", printed.length > 0 ? printed : ["Yes, `nilbot check` prints it."]],
  ];
  return [
    `${paint("bold", printable(`${shown(path)}:${line}:${column}:`))} ${title} [${rule}]`,
    ...all.flatMap(([label, lines]) =>
      lines.map((text, i) => `  ${(i === 0 ? `${label}:` : "").padEnd(LABEL_WIDTH)}${printable(text)}`),
    ),
  ];
}

function nothingFound({ declaration, nearestLines, remarks }: Answer): string[] {
  const opening = "Nothing shows a nil on this line, and no rule has a finding there.";
  // Where no code was analysed, the remarks say so, and talk of evidence would mislead.
  if (remarks.some(({ kind }) => kind === "unparsed" || kind === "fault")) return ["This line could not be analysed."];
  if (remarks.some(({ kind }) => kind === "outside-function") && nearestLines.length === 0) return [opening];
  const nearest =
    nearestLines.length > 0
      ? `The nearest lines of ${declaration} with a candidate or finding: ${nearestLines.join(", ")}.`
      : `No other line of ${declaration} has a candidate or finding.`;
  return [opening, ...(declaration ? [printable(nearest)] : []), "", ...WHAT_COUNTS];
}

function numbered(steps: readonly TraceStep[], context: TextContext): string[] {
  return steps.map((it, i) => `${i + 1}. ${step(it, context)}`);
}

function step({ path, line, message }: TraceStep, { shown }: TextContext): string {
  return `${shown(path)}:${line}: ${message}`;
}

function orNone(lines: readonly string[]): readonly string[] {
  return lines.length > 0 ? lines : ["none"];
}
