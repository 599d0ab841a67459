/**
 * Matches globs in time proportional to the glob's length times the path's. The usual libraries compile a glob to a
 * regular expression, whose backtracking takes exponential time on one like `*a*a*a*a*a*b`.
 */

/** From the offsets at which a part of a glob can start to those at which it can end. Both are in ascending order. */
type Step = (path: readonly string[], starts: readonly number[]) => number[];

const TOKEN = /\\.|\*+\/?|\[[!^]?\]?(?:\[:\w+:\]|[^\]/])*\]|\{(?:\d+\.\.\d+|\w\.\.\w)\}|./gsu;
const GROUPS: Readonly<Record<string, { readonly separator: string; readonly close: string }>> = {
  "{": { separator: ",", close: "}" },
  "(": { separator: "|", close: ")" },
};
const NAMED_CLASSES: Readonly<Record<string, string>> = {
  alnum: "a-zA-Z0-9",
  alpha: "a-zA-Z",
  digit: "0-9",
  lower: "a-z",
  upper: "A-Z",
  word: "a-zA-Z0-9_",
  xdigit: "0-9a-fA-F",
};

/** Knows `*`, `**`, `?`, `[a-z]`, `{a,b}`, `{1..9}`, `(a|b)` and `\`. A glob also matches all below what it names. */
export function compileGlob(glob: string): (path: string) => boolean {
  const step = parse(glob.replace(/(?:\/\*\*)+$/, "").match(TOKEN) ?? []);
  return (path) => {
    const characters = [...path];
    return step(characters, [0]).some((end) => end === characters.length || characters[end] === "/");
  };
}

function parse(tokens: readonly string[]): Step {
  const steps: Step[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const group = groupAt(tokens, at);
    steps.push(group ? anyOf(group.choices.map(parse)) : stepFor(tokens[at] ?? "", tokens[at - 1], tokens[at + 1]));
    at = group?.end ?? at;
  }
  return inTurn(steps);
}

/** Undefined where no group opens here, or it has only one choice: its brackets are then plain characters. */
function groupAt(tokens: readonly string[], start: number): { choices: string[][]; end: number } | undefined {
  const open = tokens[start] ?? "";
  const group = GROUPS[open];
  const choices: string[][] = [[]];
  for (let at = start + 1, depth = 0; group && at < tokens.length; at++) {
    const token = tokens[at] ?? "";
    if (depth === 0 && token === group.close) return choices.length > 1 ? { choices, end: at } : undefined;
    depth += Number(token === open) - Number(token === group.close);
    if (depth === 0 && token === group.separator) choices.push([]);
    else choices.at(-1)?.push(token);
  }
  return undefined;
}

function stepFor(token: string, before: string | undefined, after: string | undefined): Step {
  const startsName = before === undefined || before.endsWith("/");
  if (startsName && token === "**/") return anyOf([inTurn([]), inTurn([run(() => true), literal("/")])]);
  if (startsName && token === "**" && after === undefined) return run(() => true);
  if (token.startsWith("*")) return token.endsWith("/") ? inTurn([run(isInName), literal("/")]) : run(isInName);
  if (token === "?") return one(isInName);
  if (/^\[./s.test(token)) return anyOf([one(classOf(token.slice(1, -1))), inTurn([...token].map(literal))]);
  if (/^\{\d+\.\.\d+\}/.test(token)) return numberIn(token.slice(1, -1).split("..").map(Number));
  if (/^\{./s.test(token)) return one(classOf(token.slice(1, -1).replace("..", "-")));
  return literal(token.replace(/^\\(?=.)/s, ""));
}

function classOf(body: string): (character: string) => boolean {
  const members = body.replace(/^[!^]/, "").replace(/\[:(\w+):\]/g, (_, name) => NAMED_CLASSES[name] ?? "");
  const ranges = [...members.matchAll(/\\?(.)(?:-\\?(.))?/gsu)].map(([, from = "", to = from]) => ({ from, to }));
  const isNegated = /^[!^]/.test(body);
  return (character) =>
    isInName(character) && ranges.some(({ from, to }) => from <= character && character <= to) !== isNegated;
}

function isInName(character: string): boolean {
  return character !== "/";
}

function literal(wanted: string): Step {
  return one((character) => character === wanted);
}

function one(accepts: (character: string) => boolean): Step {
  return (path, starts) => starts.filter((at) => at < path.length && accepts(path[at] ?? "")).map((at) => at + 1);
}

/** Any number of characters, or none. */
function run(accepts: (character: string) => boolean): Step {
  return (path, starts) => {
    const ends: number[] = [];
    for (const start of starts) {
      if (start <= (ends.at(-1) ?? -1)) continue;
      ends.push(start);
      for (let at = start; at < path.length && accepts(path[at] ?? ""); ) ends.push(++at);
    }
    return ends;
  };
}

function numberIn([from = 0, to = 0]: readonly number[]): Step {
  const lengths = Array.from(String(Math.max(from, to)), (_, index) => index + 1);
  const isInRange = (digits: string): boolean => /^\d+$/.test(digits) && (+digits - from) * (+digits - to) <= 0;
  return anyOf(
    lengths.map(
      (length): Step =>
        (path, starts) =>
          starts.filter((at) => isInRange(path.slice(at, at + length).join(""))).map((at) => at + length),
    ),
  );
}

function inTurn(steps: readonly Step[]): Step {
  return (path, starts) => steps.reduce((ends, step) => (ends.length > 0 ? step(path, ends) : ends), [...starts]);
}

function anyOf(steps: readonly Step[]): Step {
  return (path, starts) => [...new Set(steps.flatMap((step) => step(path, starts)))].sort((a, b) => a - b);
}
