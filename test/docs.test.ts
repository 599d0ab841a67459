import fs from "node:fs";
import path from "node:path";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";

const ROOT = path.resolve(import.meta.dirname, "..");
const PAGES = [
  "README.md",
  "eval/README.md",
  "eval/labelling.md",
  "eval/reading-comments.md",
  ...fs.readdirSync(path.join(ROOT, "docs"), { recursive: true }).map((n) => `docs/${n}`),
]
  .filter((name) => name.endsWith(".md"))
  .sort();

const tokensOf = (file) => new MarkdownIt({ html: true }).parse(fs.readFileSync(file, "utf8"), {});

function relativeLinksOf(file) {
  return tokensOf(file)
    .flatMap((token) => token.children ?? [])
    .map((token) => token.attrGet("href") ?? token.attrGet("src"))
    .filter((target) => target !== null && !/^[a-z]+:/i.test(target));
}

/** GitHub drops a heading's punctuation, and puts hyphens for its spaces. */
function anchorsOf(file) {
  return tokensOf(file)
    .filter((_, i, tokens) => tokens[i - 1]?.type === "heading_open")
    .map(({ content }) => content.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, ""))
    .map((words) => words.replaceAll(" ", "-"));
}

function resolves(link, from) {
  const [name, anchor] = decodeURI(link).split("#");
  const target = name ? path.resolve(path.dirname(from), name) : from;
  return fs.existsSync(target) && (!anchor || !target.endsWith(".md") || anchorsOf(target).includes(anchor));
}

test.each(PAGES)("each relative link of %s leads to a file and a heading", (page) => {
  const file = path.join(ROOT, page);
  expect(relativeLinksOf(file).filter((link) => !resolves(link, file))).toEqual([]);
});

test("the README shows the same comment as the page on reviews", () => {
  const quoted = (page) => fs.readFileSync(path.join(ROOT, page), "utf8").match(/(?:^>.*\n)+/m)[0];
  expect(quoted("README.md")).toBe(quoted("docs/reviews.md"));
});
