import type { Finding } from "../../analysis/finding.js";
import type { TokenReview } from "../../github/review-with-token.js";
import type { NewComment, Plan } from "../../review/plan.js";
import { closingLines } from "../check/summary.js";
import { count, printable } from "../terminal.js";

const HIDDEN_MARKER = /^<!--.*-->\s*/;

/** The Markdown that would be posted, each piece under a line that says where. */
export function plannedText({ review, edits }: Plan): string {
  return [
    review ? piece("review", review.body) : "",
    ...(review?.comments ?? []).map((comment) => piece(`comment on ${placeOf(comment)}`, comment.body)),
    ...edits.map(({ id, body }) => piece(`edit of comment ${id}`, body)),
  ].join("");
}

export function findingLines(findings: readonly Finding[]): string {
  return findings
    .map(({ path, line, column, level, title, rule }) => `${path}:${line}:${column}: ${level}: ${title} [${rule}]`)
    .map((line) => `${printable(line)}\n`)
    .join("");
}

export function reviewClosingLines(result: TokenReview, dryRun: boolean): string[] {
  const { introduced, heldBack, inherited, reviewed, skipped, leftOut, unresolvedImports, directives } = result.report;
  const report = {
    findings: introduced.map(({ finding }) => finding),
    heldBack,
    skipped,
    unresolvedImports,
    directives,
  };
  const run = { report, checked: reviewed.length, leftOut: leftOut.length, older: inherited.length };
  const mediumSwitch = "`confidence: medium` in the configuration";
  return [
    ...result.configProblems.map((problem) => `In the configuration: ${problem}`),
    ...(result.refusal ? [`The token could not post, which needs \`pull-requests: write\`. ${result.refusal}`] : []),
    ...closingLines(run, { shown: (path) => path, deeds: deeds(result, dryRun), mediumSwitch }),
  ];
}

function deeds({ plan: { review, edits }, posted, refusal }: TokenReview, dryRun: boolean): string {
  if (refusal && !posted) return "nothing was posted";
  const comments = posted === "summary" ? 0 : (review?.comments.length ?? 0);
  const parts = [
    review && `${dryRun ? "would post" : "posted"} a review with ${count(comments, "comment")}`,
    edits.length > 0 && !refusal && `${dryRun ? "would edit" : "edited"} ${count(edits.length, "earlier comment")}`,
  ];
  return parts.filter(Boolean).join(" and ") || "nothing new to post";
}

function placeOf({ anchor: { path, from, to } }: NewComment): string {
  return from === to ? `${path}:${from}` : `${path}:${from}-${to}`;
}

function piece(heading: string, body: string): string {
  const lines = [`--- ${heading}`, ...body.replace(HIDDEN_MARKER, "").split(/\r?\n/)];
  return `${lines.map(printable).join("\n")}\n\n`;
}
