import type { Check, Judgement, Problem, RuleContext } from "../../src/rules/rule.js";

/** The texts of the uses whose fix was drafted. */
export const drafted: string[] = [];

/**
 * Stands in for the rules, so that a test can choose each verdict. `use(x) // medium, none` is a use with two
 * candidates, of which the strongest becomes a problem that `mended(x)` fixes. Each candidate's source is the next
 * `var` of the function. The word `belief` makes it rest on one, and `crash()` makes the check fail.
 */
export const scriptedCheck: Check = {
  rules: ["nil-deref"],
  *run(context) {
    for (const { at, text, candidates, restsOnBelief } of usesIn(context)) {
      const strongest = ["high", "medium", "low"].flatMap((wanted) =>
        candidates.filter((it) => it.confidence === wanted),
      )[0];
      if (!strongest || (strongest.confidence === "low" && !context.wants("nil-deref", "note"))) continue;
      const { rule, confidence, trace } = strongest;
      const fix = () => {
        drafted.push(text);
        return { description: "Mend it", replacements: [{ ...at, text: text.replace("use", "mended") }] };
      };
      const level = confidence === "high" ? "error" : "note";
      yield {
        rule,
        cause: "unset-variable",
        level,
        confidence,
        restsOnBelief,
        at,
        title: "It is nil.",
        detail: "That panics.",
        trace,
        fix,
      } as Problem;
    }
  },
  explain: (context) => usesIn(context).flatMap(({ candidates }) => candidates),
};

function usesIn({ code }: RuleContext) {
  const { file, root } = code;
  const matches = (pattern: RegExp) =>
    [...code.text(root).matchAll(pattern)].map((match) => {
      const start = root.start + match.index;
      return { at: { start, end: start + match[0].length }, text: match[0], words: match[1]?.split(", ") ?? [] };
    });
  if (matches(/crash\(\)/g).length > 0) throw new Error("the script says so");
  const sources = matches(/var \w+/g).map(({ at }) => ({ file, at, message: "it starts as nil" }));
  const doubts = matches(/if ready/g).map(({ at }) => ({ file, at, message: "`ready` may rule it out" }));
  return matches(/use\(\w+\)(?=.*?\/\/ ([\w, ]+))/g).map(({ at, text, words }) => ({
    at,
    text,
    restsOnBelief: words.includes("belief"),
    candidates: words
      .filter((word) => word !== "belief")
      .map((confidence, index) => ({
        ...{ rule: "nil-deref", at, source: "unset", class: "certain", doubts, confidence },
        trace: [...sources.slice(index, index + 1), { file, at, message: "it is used" }],
        signals: [
          { name: "always", meaning: "it is nil on every path", holds: true },
          { name: "in-test", meaning: "the use is in a test", holds: false },
        ],
        ...{ row: `row-${confidence}`, reason: "The script says so." },
      })) as Judgement[],
  }));
}
