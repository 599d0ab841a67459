import type { z } from "zod";
import { RULES } from "../rules/catalog.js";
import {
  type ConfigKey,
  functionNameSchema,
  globSchema,
  KEY_SCHEMAS,
  MOST_COMMENTS,
  ruleLevelSchema,
} from "./config-schema.js";
import { isMapping, parseYaml, quote } from "./config-text.js";
import { globMistake } from "./glob-mistakes.js";
import { nearby, spelledAs } from "./nearest.js";
import { DEFAULT_SETTINGS, type Settings } from "./settings.js";

export interface Config extends Settings {
  readonly failOn: "never" | "error" | "warning";
  readonly maxComments: number;
  readonly drafts: boolean;
}

export const DEFAULT_CONFIG: Config = { ...DEFAULT_SETTINGS, failOn: "never", maxComments: 10, drafts: false };

/** Each is a sentence. What comes from the file stands between single backticks and holds no backtick or line end. */
type Problems = string[];

const KEYS = Object.keys(KEY_SCHEMAS) as ConfigKey[];
const RULE_IDS = RULES.map((rule) => rule.id);
/** What other linters call the same thing. */
const OTHER_NAMES: Partial<Record<ConfigKey, readonly string[]>> = {
  exclude: ["ignore", "ignores", "ignore-paths", "paths-ignore", "skip", "skip-dirs", "skip-files", "exclusions"],
  rules: ["linters", "checks", "enable", "disable"],
  preset: ["strict", "mode"],
};
const NO = ["false", "off", "no", "none", "never", "disabled"];
const YES = ["true", "on", "yes", "enabled"];

/**
 * A file's content, for `resolveConfig`. Keys and rule ids have their documented spelling, so that files can be
 * merged along `_extends` first. Never throws.
 */
export function parseConfigText(input: string | Uint8Array): { raw: Record<string, unknown>; problems: Problems } {
  const parsed = parseYaml(input);
  const problems = [...parsed.problems];
  return { raw: withDocumentedKeys(parsed.entries, problems), problems };
}

/** Each mistake is named and left out, and all the rest applies. `_extends` is for the caller to follow. */
export function resolveConfig(raw: unknown): { config: Config; problems: Problems } {
  const given = raw ?? {};
  if (!isMapping(given)) return { config: DEFAULT_CONFIG, problems: ["The file must hold `key: value` lines."] };
  const problems: Problems = [];
  let config = DEFAULT_CONFIG;
  for (const [name, value] of Object.entries(withDocumentedKeys(Object.entries(given), problems))) {
    const key = KEYS.find((known) => known === name);
    if (key) config = { ...config, ...readKey(key, value, problems) };
    else problems.push(unknownKey(name));
  }
  return { config, problems };
}

function withDocumentedKeys(
  entries: Iterable<readonly [string, unknown]>,
  problems: Problems,
): Record<string, unknown> {
  const raw = respell(entries, KEYS, problems);
  if (isMapping(raw.rules)) raw.rules = respell(Object.entries(raw.rules), RULE_IDS, problems);
  return raw;
}

function respell(
  entries: Iterable<readonly [string, unknown]>,
  known: readonly string[],
  problems: Problems,
): Record<string, unknown> {
  const values = new Map<string, unknown>();
  for (const [name, value] of entries) {
    const key = spelledAs(name, known);
    // A key whose lines are all commented out.
    if (key && value === null) continue;
    if (values.has(key ?? name)) problems.push(`${quote(name)} is given twice.`);
    values.set(key ?? name, value);
  }
  return Object.fromEntries(values);
}

function unknownKey(name: string): string {
  if (spelledAs(name, RULE_IDS)) return `${quote(name)} is a rule: indent it under \`rules\`.`;
  const meant = KEYS.find((key) => spelledAs(name, OTHER_NAMES[key] ?? [])) ?? nearby(name, KEYS);
  const advice = meant ? `Did you mean \`${meant}\`?` : `The keys are ${KEYS.map(quote).join(", ")}.`;
  return `Unknown key ${quote(name)}. ${advice}`;
}

function readKey(key: ConfigKey, value: unknown, problems: Problems): Partial<Config> {
  const refuse = (expected: string, actual: unknown = value): Partial<Config> => {
    problems.push(`\`${key}\` must be ${expected}, not ${quote(actual)}.`);
    return {};
  };
  const readList = (schema: z.ZodString, expected: string, respellItem = (item: string): string => item): string[] =>
    (Array.isArray(value) ? value : [value]).flatMap((item: unknown) => {
      const { data } = schema.safeParse(typeof item === "string" ? respellItem(item.trim()) : item);
      if (data === undefined) refuse(expected, item);
      return data ?? [];
    });

  switch (key) {
    case "preset": {
      const { data } = KEY_SCHEMAS[key].safeParse(word(value));
      return data ? { preset: data } : refuse("`default` or `strict`");
    }
    case "confidence": {
      const { data } = KEY_SCHEMAS[key].safeParse(word(value));
      if (data) return { confidence: data };
      return refuse(
        word(value) === "low" ? "`high` or `medium` (`preset: strict` adds the rest)" : "`high` or `medium`",
      );
    }
    case "rules":
      return isMapping(value) ? { rules: readRules(value, problems) } : refuse("indented `rule: level` lines");
    case "exclude":
      return { exclude: soundGlobs(readList(globSchema, "a list of globs that do not start with `!`"), problems) };
    case "no-return":
      return { noReturn: readList(functionNameSchema, "a list of names like `example.com/shop/log.Die`", plainName) };
    case "fail-on": {
      const { data } = KEY_SCHEMAS[key].safeParse(levelWord(value, "never"));
      return data ? { failOn: data } : refuse("`never`, `error` or `warning`");
    }
    case "max-comments": {
      const count = /^\d+$/.test(word(value)) ? Number(value) : Number.NaN;
      if (KEY_SCHEMAS[key].safeParse(count).success) return { maxComments: count };
      refuse(`a whole number from 0 to ${MOST_COMMENTS}`);
      return count > MOST_COMMENTS ? { maxComments: MOST_COMMENTS } : {};
    }
    case "drafts":
      return [...YES, ...NO].includes(word(value))
        ? { drafts: YES.includes(word(value)) }
        : refuse("`true` or `false`");
    case "_extends":
      return KEY_SCHEMAS[key].safeParse(value).success ? {} : refuse("of the form `[owner/]repository[:path]`");
  }
}

function soundGlobs(entries: readonly string[], problems: Problems): string[] {
  return entries.filter((entry) => {
    const mistake = globMistake(entry);
    const advice = mistake?.suggestion ? ` Did you mean ${quote(mistake.suggestion)}?` : "";
    if (mistake) problems.push(`${quote(entry)} in \`exclude\` ${mistake.complaint}.${advice}`);
    return !mistake;
  });
}

function readRules(given: Record<string, unknown>, problems: Problems): Settings["rules"] {
  const rules: Record<string, Settings["rules"][string]> = {};
  for (const [name, value] of Object.entries(given)) {
    const rule = RULES.find(({ id }) => id === name);
    const { data: level } = ruleLevelSchema.safeParse(
      YES.includes(word(value)) ? rule?.level : levelWord(value, "off"),
    );
    if (!rule) problems.push(unknownRule(name));
    else if (level) rules[rule.id] = level;
    else problems.push(`\`${rule.id}\` must be \`off\`, \`note\`, \`warning\` or \`error\`, not ${quote(value)}.`);
  }
  return rules;
}

function unknownRule(name: string): string {
  if (spelledAs(name, KEYS)) return `${quote(name)} is not a rule: it belongs at the start of its line.`;
  const meant = nearby(name, RULE_IDS);
  return `Unknown rule ${quote(name)}. ${meant ? `Did you mean \`${meant}\`?` : "`nilbot rules` lists the rules."}`;
}

/** Empty for lists and mappings. */
function word(value: unknown): string {
  return typeof value === "object" ? "" : String(value).trim().toLowerCase();
}

function levelWord(value: unknown, wordForNo: string): string {
  const given = word(value);
  if (NO.includes(given)) return wordForNo;
  return given === "warn" ? "warning" : given.replace(/s$/, "");
}

/** Stack traces and other linters write methods as `log.(*Logger).Die` or `(*log.Logger).Die`. */
function plainName(name: string): string {
  return name.replace(/[()*]/g, "");
}
