/** How a dismissal shows in a finding's comment, and what it takes out of a check run. */
import type { Finding } from "../analysis/finding.js";
import { RULES } from "../rules/catalog.js";
import { CAUSES } from "../rules/causes.js";
import type { ChangeReport } from "./change.js";
import { paragraphs } from "./markdown.js";
import { readCommentMarker, withoutCommentMarker, writeCommentMarker } from "./marker.js";

export const HOW_TO_DISMISS = "<sub>Not a mistake? With write access, reply `/nilbot dismiss REASON`.</sub>";

const FOLD = "<details><summary>The dismissed comment</summary>";
const FOLDED = new RegExp(String.raw`^\*\*Dismissed\*\*.*\s+${FOLD}\s+([\s\S]*?)\s+</details>$`);
const KIND = /<!-- nilbot:v1 kind ([\w-]+) ([\w-]+) -->/g;
const RULE_TO_SILENCE = /`\/\/nilbot:ignore ([\w-]+) reason`/g;

/** A rule's id and a cause's, or "unknown". */
export interface FindingKind {
  readonly rule: string;
  readonly cause: string;
}

/** Folds a comment away below `dismissal`, or without one unfolds it. A comment whose finding is gone says only that. */
export function withDismissal(body: string, dismissal: string | undefined): string {
  const marker = readCommentMarker(body);
  if (!marker || marker.gone) return body;
  const text = withoutCommentMarker(body);
  const unfolded = FOLDED.exec(text)?.[1];
  if (dismissal) return paragraphs(writeCommentMarker(marker), dismissal, FOLD, unfolded ?? text, "</details>");
  return unfolded === undefined ? body : paragraphs(writeCommentMarker(marker), unfolded);
}

export function withoutFindings(report: ChangeReport, dismissed: readonly Finding[]): ChangeReport {
  return {
    ...report,
    introduced: report.introduced.filter(({ finding }) => !dismissed.includes(finding)),
    heldBack: report.heldBack.filter((finding) => !dismissed.includes(finding)),
  };
}

/** A comment's hidden last line, from which a dismissal is counted: a fingerprint holds only hashes. */
export function writeKind({ rule, cause }: Finding): string {
  return `<!-- nilbot:v1 kind ${rule} ${cause} -->`;
}

/** The last match counts, because a suggestion can quote anything. The first release's comments name only a rule. */
export function readKind(body: string): FindingKind {
  const [, rule = "", cause = ""] = [...body.matchAll(KIND)].at(-1) ?? [...body.matchAll(RULE_TO_SILENCE)].at(-1) ?? [];
  return {
    rule: RULES.some(({ id }) => id === rule) ? rule : "unknown",
    cause: Object.hasOwn(CAUSES, cause) ? cause : "unknown",
  };
}
