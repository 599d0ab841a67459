import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { RULES } from "../../src/rules/catalog.js";
import { analyzeFiles } from "./archive.js";
import { examplesOf, PAGES, readPage } from "./pages.js";

describe.each(RULES)("$id", ({ id, level, links }) => {
  const findingsIn = async (files) => {
    const { findings, skipped } = await analyzeFiles(files, { rules: level === "note" ? { [id]: "note" } : {} });
    expect(skipped).toEqual([]);
    return findings.map(({ rule, line }) => ({ rule, line }));
  };

  test("the wrong example is reported on the lines that say so", async () => {
    const { wrong } = examplesOf(id);
    const marked = wrong["example.go"]
      .split("\n")
      .flatMap((text, index) => (text.includes("// reported") ? [{ rule: id, line: index + 1 }] : []));
    expect(marked).not.toEqual([]);
    expect(await findingsIn(wrong)).toEqual(marked);
  });

  test("the mended example is not reported", async () => {
    expect(await findingsIn(examplesOf(id).mended)).toEqual([]);
  });

  test("the page has the usual parts, and the links of the catalog", () => {
    const page = readPage(id);
    expect(page.match(/^#+ .*/gm)).toEqual([`# ${id}`, "## Wrong", "## Mended", "## What it leaves alone", "## Links"]);
    for (const { url } of links) expect(page).toContain(`(${url})`);
  });
});

test("there is a page for each rule, and no other", () => {
  expect(fs.readdirSync(PAGES).sort()).toEqual(["README.md", ...RULES.map(({ id }) => `${id}.md`)].sort());
});

test("the index lists the catalog", () => {
  const rows = readPage("README").match(/^\| \[.*/gm) ?? [];
  expect(rows.map((row) => row.replace(/ +/g, " "))).toEqual(
    RULES.map(({ id, level, summary }) => `| [${id}](${id}.md) | ${level} | ${summary} |`),
  );
});
