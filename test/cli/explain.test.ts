import { expect, test } from "vitest";
import { formatSarif } from "../../src/cli/formats/sarif.js";
import { explainRule } from "../../src/cli/rules.js";
import { faqEntry } from "../../src/review/faq.js";
import { RULES } from "../../src/rules/catalog.js";
import { CAUSE_IDS, CAUSES } from "../../src/rules/causes.js";
import { analyzeFiles, GO_MOD } from "../rules/archive.js";

const words = (text: string) => text.split(/\s+/).join(" ");

async function sarifOf(source: string) {
  const report = await analyzeFiles({ "go.mod": GO_MOD, "a.go": `package m\n${source}` });
  return JSON.parse(formatSarif(report, { fromRepository: (path) => path })).runs[0];
}

test.each(RULES.map(({ id }) => id))("`explain %s` has no Markdown, and its prose fits the terminal", (rule) => {
  const prose = explainRule(rule, 72)
    .split("\n")
    .filter((line) => !line.startsWith("    "));
  expect(prose.filter((line) => /^#|^\||```|\]\(|\*\*\w/.test(line))).toEqual([]);
  expect(prose.filter((line) => line.length > 72 && line.trim().includes(" "))).toEqual([]);
});

test("`explain` and SARIF help give the answers of the FAQ, word for word", async () => {
  const { rules } = (await sarifOf("")).tool.driver;
  for (const cause of CAUSE_IDS) {
    const { answer } = faqEntry(cause);
    expect(words(explainRule(cause, 40))).toContain(answer);
    expect(rules.find(({ id }) => id === CAUSES[cause].rule).help.markdown).toContain(answer);
  }
  expect(words(explainRule("nil-deref"))).toContain(faqEntry("late-check").answer);
  expect(rules.flatMap(({ help }) => help.markdown.match(/\]\((?!https:)[^)]*\.md.*/g) ?? [])).toEqual([]);
});

test("SARIF names the cause, tells two `init` functions apart, and leaves the line hash to the upload", async () => {
  const { results } = await sarifOf("func init() {\n\tvar m map[int]int\n\tm[1] = 1\n}\n".repeat(2));
  expect(results.map(({ properties }) => properties.cause)).toEqual(["unmade-map", "unmade-map"]);
  const [first, second] = results.map(({ partialFingerprints }) => partialFingerprints);
  expect(Object.keys(first)).toEqual(["nilbot/v1"]);
  expect(first).not.toEqual(second);
});
