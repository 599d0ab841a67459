/** A cause cannot be added without a rule that reports it, an entry in the FAQ, and links. */
import { describe, expect, test } from "vitest";
import { faqEntry, faqText } from "../../src/review/faq.js";
import { faqPage } from "../../src/review/faq-page.js";
import { RULES } from "../../src/rules/catalog.js";
import { CAUSE_IDS, CAUSES } from "../../src/rules/causes.js";
import { isGoFaq } from "../../src/rules/links.js";
import { analyzeFiles } from "./archive.js";
import { faqExamplesOf } from "./faq.js";

async function findingsIn(files) {
  const { findings, skipped } = await analyzeFiles(files, { preset: "strict" });
  expect(skipped).toEqual([]);
  return findings;
}

describe.each(CAUSE_IDS)("%s", (cause) => {
  const { rule, links } = CAUSES[cause];

  test("the wrong example is reported with this cause, and the fixed one is not reported", async () => {
    const { wrong, mended } = faqExamplesOf(cause);
    const line = wrong["example.go"].split("\n").findIndex((text) => text.includes("// reported")) + 1;
    const findings = await findingsIn(wrong);
    expect(findings).toMatchObject([{ rule, cause, line, link: links[0].url }]);
    const [{ title, detail, fix, advice }] = findings;
    for (const sentences of [title, detail]) expect(sentences).toMatch(/^[A-Z`].*\.$/);
    expect(`${title} ${detail}`).not.toMatch(/undefined|``|\s\s/);
    expect(fix?.description ?? advice).toBeTruthy();
    expect(await findingsIn(mended)).toEqual([]);
  });

  test("the entry asks a question and has the links of the cause, the Go FAQ first", () => {
    const entry = faqEntry(cause);
    expect(entry.question).toMatch(/\?$/);
    expect(entry.links.match(/https:[^)]+/g)).toEqual(links.map(({ url }) => url));
    expect(links.slice(1).filter(isGoFaq)).toEqual([]);
  });
});

test("the FAQ has one entry for each cause, and no other", () => {
  expect([...faqText().matchAll(/^Cause: `(.*)`$/gm)].map((match) => match[1])).toEqual(CAUSE_IDS);
  expect(faqText().match(/^### /gm)).toHaveLength(CAUSE_IDS.length);
});

test("each rule has a cause, and `explain` can tell the two apart", () => {
  const rules = RULES.map(({ id }) => id);
  expect(new Set(CAUSE_IDS.map((cause) => CAUSES[cause].rule))).toEqual(new Set(rules));
  expect(CAUSE_IDS.filter((cause) => rules.includes(cause))).toEqual([]);
});

test("the page has an anchor for each cause, and loads nothing", () => {
  const page = faqPage();
  expect([...page.matchAll(/<h3 id="(.*?)"/g)].map((match) => match[1])).toEqual(CAUSE_IDS);
  expect(page).not.toMatch(/<(?:script|link|img|iframe)\b|url\(|@import|```/);
  expect(page.match(/href="(?!#|https:)[^"]*/g)).toBeNull();
  expect(page).toContain("<code>%!w(&lt;nil&gt;)</code>");
});
