import { nearest, spelledAs } from "../analysis/nearest.js";
import { faqSection } from "../review/faq.js";
import { RULES } from "../rules/catalog.js";
import { CAUSE_IDS } from "../rules/causes.js";
import { plainText } from "./plain-text.js";
import { ruleHelp } from "./rule-help.js";

const RULE_IDS = RULES.map((rule) => rule.id);
const MAX_WIDTH = 100;

export function listRules(): string {
  const width = Math.max(...RULE_IDS.map((id) => id.length));
  return RULES.map(({ id, level, summary }) => `${id.padEnd(width)}  ${level.padEnd(7)}  ${summary}\n`).join("");
}

/** `name` is a rule or a cause. Where there is no terminal, lines are 80 columns wide. */
export function explainRule(name: string, columns: number = process.stdout.columns || 80): string {
  const [rule, cause] = [spelledAs(name, RULE_IDS), spelledAs(name, CAUSE_IDS)];
  const markdown = rule ? ruleHelp(rule) : cause && faqSection(cause, 1);
  if (markdown) return plainText(markdown, Math.min(columns, MAX_WIDTH));
  throw new Error(`there is no rule '${name}'. Did you mean ${nearest(name, [...RULE_IDS, ...CAUSE_IDS])}?`);
}
