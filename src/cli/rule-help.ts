import { faqSection } from "../review/faq.js";
import { CAUSE_IDS, CAUSES } from "../rules/causes.js";
import { rulePage } from "./installation.js";

const RELATIVE_LINK = /\[([^\]]+)\]\((?!https?:)[^)\s]*\.md(?:#[^)\s]*)?\)/g;

/** A rule's page and the FAQ's entries for its causes, as Markdown that needs no other file of the manual. */
export function ruleHelp(ruleId: string): string {
  const entries = CAUSE_IDS.filter((cause) => CAUSES[cause].rule === ruleId).map((cause) => faqSection(cause, 3));
  const page = rulePage(ruleId).trimEnd().replace(RELATIVE_LINK, "$1");
  return `${[page, "## Questions", ...entries].join("\n\n")}\n`;
}
