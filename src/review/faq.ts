/** docs/faq.md is the one text behind comments, the App's page, `nilbot explain` and SARIF help. */
import { readFileSync } from "node:fs";
import type { CauseId } from "../rules/causes.js";

/** All parts are Markdown. */
export interface FaqEntry {
  readonly question: string;
  readonly answer: string;
  /** The wrong and the fixed example. */
  readonly examples: string;
  readonly links: string;
}

const ENTRY = /^### (.+)\n\nCause: `(.+)`\n\n([\s\S]+?)\n\n(Wrong:\n[\s\S]+?\n```)\n\n(See [\s\S]+?\)\.)$/gm;

let entries: Map<string, FaqEntry> | undefined;

export function faqText(): string {
  return readFileSync(new URL("../../docs/faq.md", import.meta.url), "utf8").replaceAll("\r\n", "\n");
}

export function faqEntry(cause: CauseId): FaqEntry {
  entries ??= new Map(
    [...faqText().matchAll(ENTRY)].map(([, question = "", id = "", answer = "", examples = "", links = ""]) => [
      id,
      // In a comment, GitHub keeps the line breaks of a paragraph.
      { question, answer: answer.replaceAll("\n", " "), examples, links },
    ]),
  );
  const entry = entries.get(cause);
  if (!entry) throw new Error(`docs/faq.md has no entry for ${cause}`);
  return entry;
}

/** A whole entry, under a heading of this level. */
export function faqSection(cause: CauseId, level: number): string {
  const { question, answer, examples, links } = faqEntry(cause);
  return [`${"#".repeat(level)} ${question}`, `Cause: \`${cause}\``, answer, examples, links].join("\n\n");
}

/** `publicUrl` is where the App can be reached. It may have a path. */
export function faqUrl(publicUrl: string, cause: CauseId): string {
  return `${publicUrl.replace(/\/+$/, "")}/faq#${cause}`;
}
