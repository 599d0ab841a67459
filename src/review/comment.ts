import type { Finding } from "../analysis/finding.js";
import { CAUSES } from "../rules/causes.js";
import { isGoFaq } from "../rules/links.js";
import type { Introduced, Replacement } from "./change.js";
import { faqEntry, faqUrl } from "./faq.js";
import { type Commit, code, codeBlock, listWithin, paragraphs, permalink, prose } from "./markdown.js";
import { type Fingerprint, fingerprintOf, withoutCommentMarker, writeCommentMarker } from "./marker.js";

/** With the clipped sentences, these keep a comment well below GitHub's 65,536. */
const MAX_TRACE_BYTES = 12_000;
const MAX_REPLACEMENT_BYTES = 8_000;

/** How a comment stands to its finding. */
export type Position =
  /** On exactly the lines that the fix replaces. */
  | "on-fix"
  | "on-finding"
  /** On the changed line that brings about a finding somewhere else. */
  | "on-cause";

export interface CommentOptions {
  /** Where the App can be reached. A comment then links its entry of the FAQ, which is otherwise folded into it. */
  readonly publicUrl?: string | undefined;
  /** A last paragraph of Markdown. It is not escaped, so it must hold nothing from a repository. */
  readonly footer?: string | undefined;
}

export function commentBody(
  { finding, replacement }: Introduced,
  position: Position,
  head: Commit,
  { publicUrl, footer }: CommentOptions = {},
): string {
  const steps = finding.trace.map((step, index) => `${index + 1}. ${permalink(step, head)}: ${prose(step.message)}`);
  return paragraphs(
    writeCommentMarker({ fingerprint: fingerprintOf(finding), gone: false }),
    `**${prose(finding.title)}** ${prose(finding.detail)}`,
    position === "on-cause" && `This change brings it about at ${permalink(finding, head)}.`,
    listWithin(MAX_TRACE_BYTES, steps),
    remedy(finding, replacement, position, head),
    caveatOf(finding),
    !publicUrl && foldedAnswer(finding),
    references(finding, position, publicUrl),
    footer,
  );
}

/** Keeps what was said, folded away, so that replies still make sense. */
export function goneCommentBody(body: string, fingerprint: Fingerprint, head: Commit): string {
  return paragraphs(
    writeCommentMarker({ fingerprint, gone: true }),
    `**No longer found** as of [${code(head.sha.slice(0, 7))}](${head.repositoryUrl}/commit/${head.sha}).`,
    "<details><summary>The earlier comment</summary>",
    withoutCommentMarker(body).replace(/^(`{3,})suggestion(?=\r?$)/m, "$1go"),
    "</details>",
  );
}

export function isShowable({ lines }: Pick<Replacement, "lines">): boolean {
  return Buffer.byteLength(lines.join("\n")) <= MAX_REPLACEMENT_BYTES;
}

export function caveatOf({ confidence }: Finding): string | undefined {
  return confidence === "medium" ? "Medium confidence: something that nilbot cannot see may rule this out." : undefined;
}

/** One line, for lists of findings. */
export function findingItem(finding: Finding, head: Commit): string {
  return `- ${permalink(finding, head)}: ${prose(finding.title)} (${linkTo(code(finding.rule), finding.link)})`;
}

function remedy(finding: Finding, replacement: Replacement | undefined, position: Position, head: Commit): string {
  const words = finding.fix?.description ?? finding.advice;
  const advice = words ? `Fix: ${prose(words).replace(/\.?$/, ".")}` : "";
  if (!replacement || !isShowable(replacement)) {
    const lines = finding.fix?.preview ?? finding.sketch;
    return paragraphs(advice, lines && isShowable({ lines }) && codeBlock("go", lines));
  }
  if (position === "on-fix") return paragraphs(advice, codeBlock("suggestion", replacement.lines));
  const { from, to, lines } = replacement;
  const start = permalink({ path: finding.path, line: from }, head);
  const range = from === to ? start : `${start} to line ${to}`;
  return paragraphs(`${advice} In place of ${range}:`, codeBlock("go", lines));
}

/** GitHub reads no Markdown in a summary. */
function foldedAnswer({ cause }: Finding): string {
  const { question, answer, examples } = faqEntry(cause);
  const escaped = question.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const summary = escaped.replace(/`(.+?)`/g, "<code>$1</code>");
  return paragraphs(`<details><summary>${summary}</summary>`, answer, examples, "</details>");
}

function references({ rule, cause, path, line }: Finding, position: Position, publicUrl: string | undefined): string {
  const { links } = CAUSES[cause];
  const own = publicUrl ? [{ title: `nilbot FAQ: ${faqEntry(cause).question}`, url: faqUrl(publicUrl, cause) }] : [];
  const ordered = [...links.filter(isGoFaq), ...own, ...links.filter((link) => !isGoFaq(link))];
  // A line from which a guard was removed shows no tie to the finding, so a directive there would do nothing.
  const place = position === "on-cause" ? ` at ${code(`${path}:${line}`)}` : "";
  const silence = `to silence: ${code(`//nilbot:ignore ${rule} reason`)}${place}`;
  return [...ordered.map(({ title, url }) => linkTo(title, url)), code(rule), silence].join(" · ");
}

function linkTo(text: string, url: string): string {
  return `[${text}](${url})`;
}
