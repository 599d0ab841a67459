/** Reads the text of one comment for directives that silence findings: nilbot's own, and those of other linters. */
import { RULES } from "../rules/catalog.js";
import { nearby, spelledAs } from "./nearest.js";
import { rulesOfChecks, rulesOfLinter } from "./peers.js";
import { quote } from "./quote.js";

export interface Directive {
  /** The rules that it silences. A directive with a mistake can still silence some. */
  readonly rules: readonly string[];
  /** Whether it names nilbot. */
  readonly isOwn: boolean;
  /** staticcheck has scopes of its own. Without this, the comment's place decides. */
  readonly scope?: "line" | "file";
  /** Why it cannot do all that it is meant to, and what would. */
  readonly mistake?: string | undefined;
}

const RULE_IDS = RULES.map(({ id }) => id);
const NAMES = String.raw`[\w*-]+(?:\s*,\s*[\w*-]+)*`;
const IGNORE = new RegExp(String.raw`^nilbot: ?ignore(?:$|\s+(${NAMES})?)`, "i");
const NOLINT = new RegExp(String.raw`^nolint(?:$|\s|:\s*(${NAMES}))`);
const STATICCHECK = new RegExp(String.raw`^lint:(ignore|file-ignore)\s+(${NAMES})`);
/** Two words that may be a misspelling of `nilbot:ignore`, and the names after them. */
const ATTEMPT = new RegExp(String.raw`^([a-z]+(?:-bot)?)(\s*:\s*|[-_ .])([a-z-]+)\W*(${NAMES})?`, "i");
const SILENCING_WORD = /^(?:ignore|disable|suppress|skip|silence|nolint|allow|off|file-ignore)/i;
/** A directive may follow another comment on its line. One that is quoted in a sentence is none. */
const COMMENT_START = /(?<![`"'/])\/\/+/;

export function directivesIn(comment: string): Directive[] {
  if (comment.startsWith("/*")) return inBlockComment(comment.slice(2, -2).trim());
  const parts = comment.split(COMMENT_START).slice(1);
  return parts.flatMap((part, index) => {
    const directive = read(part.trim(), parts.slice(index, index + 2).join(" "));
    // Other linters read only the start of a comment.
    return directive && (index === 0 || directive.isOwn) ? [directive] : [];
  });
}

function inBlockComment(text: string): Directive[] {
  const isMeant = !text.includes("\n") && read(text, text)?.isOwn;
  return isMeant ? [invalid("A directive must be a `//` comment; in `/* */` it silences nothing.")] : [];
}

function read(text: string, withReason: string): Directive | undefined {
  const ignore = IGNORE.exec(text);
  if (ignore) return readIgnore(namesIn(ignore[1]));
  const nolint = NOLINT.exec(text);
  if (nolint) return readNolint(namesIn(nolint[1]?.toLowerCase()), withReason);
  const [, verb, checks] = STATICCHECK.exec(text) ?? [];
  if (!verb) return readMisspelt(text);
  if (namesIn(checks).some((name) => spelledAs(name, ["nilbot", ...RULE_IDS])))
    return invalid(`\`//lint:${verb}\` is for staticcheck's checks. ${advice(namesIn(checks))}`);
  return { rules: rulesOfChecks(namesIn(checks)), isOwn: false, scope: verb === "ignore" ? "line" : "file" };
}

function readIgnore(names: readonly string[]): Directive {
  if (names.length === 0) return invalid(`\`//nilbot:ignore\` names no rule. ${advice(names)}`);
  const unknown = names.find((name) => !spelledAs(name, RULE_IDS));
  const rules = names.flatMap((name) => spelledAs(name, RULE_IDS) ?? []);
  return { rules, isOwn: true, mistake: unknown && unknownRule(unknown) };
}

function unknownRule(name: string): string {
  if (/^(?:all|\*)$/i.test(name))
    return `\`//nilbot:ignore\` does not take ${quote(name)}. Name the rule, or write \`//nolint:nilbot\` for every rule.`;
  const meant = nearby(name, RULE_IDS);
  return `${quote(name)} is not a rule. ${meant ? `Did you mean \`${meant}\`?` : advice([])}`;
}

function readNolint(names: readonly string[], withReason: string): Directive {
  const isOwn = names.includes("nilbot");
  if (isOwn || names.length === 0 || names.includes("all")) return { rules: RULE_IDS, isOwn };
  const rules = names.flatMap((name) => rulesOfLinter(name, withReason));
  const stray = names.find((name) => isMisspeltName(name) || spelledAs(name, RULE_IDS));
  return { rules, isOwn, mistake: stray && `\`//nolint\` does not know ${quote(stray)}. ${advice(names)}` };
}

function readMisspelt(text: string): Directive | undefined {
  const [, name = "", separator = "", verb = "", names] = ATTEMPT.exec(text) ?? [];
  if (!isMisspeltName(name)) return undefined;
  const isSilencing = SILENCING_WORD.test(verb) || nearby(verb, ["ignore"]) !== undefined;
  // `// nilbot skips this` and `// nilbot: wrong here` are sentences.
  const isLikeDirective = separator === " " ? verb.toLowerCase() === "ignore" : isSilencing || separator === ":";
  const written = quote(`//${name}${separator}${verb}`);
  return isLikeDirective ? invalid(`${written} is not a directive. ${advice([verb, ...namesIn(names)])}`) : undefined;
}

function isMisspeltName(name: string): boolean {
  return /^n/i.test(name) && name.length >= 5 && /b/i.test(name) && nearby(name, ["nilbot"]) !== undefined;
}

function advice(names: readonly string[]): string {
  const rules = names.flatMap((name) => spelledAs(name, RULE_IDS) ?? []).join(",");
  return `Write \`//nilbot:ignore ${rules || "RULE"} reason\`${rules ? "" : "; `nilbot rules` lists the rules"}.`;
}

function invalid(mistake: string): Directive {
  return { rules: [], isOwn: true, mistake };
}

function namesIn(list: string | undefined): string[] {
  return list?.split(/\s*,\s*/) ?? [];
}
