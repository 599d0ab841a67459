import { nearest, spelledAs } from "../analysis/nearest.js";
import { RULES } from "../rules/catalog.js";
import { rulePage } from "./installation.js";

const RULE_IDS = RULES.map((rule) => rule.id);

export function listRules(): string {
  const width = Math.max(...RULE_IDS.map((id) => id.length));
  return RULES.map(({ id, level, summary }) => `${id.padEnd(width)}  ${level.padEnd(7)}  ${summary}\n`).join("");
}

export function explainRule(name: string): string {
  const id = spelledAs(name, RULE_IDS);
  if (!id) throw new Error(`there is no rule '${name}'. Did you mean ${nearest(name, RULE_IDS)}?`);
  return rulePage(id);
}
