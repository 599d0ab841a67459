import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import type { Finding } from "../../src/analysis/finding.js";
import { EMPTY_REPORT } from "../../src/review/change.js";
import { checkResult } from "../../src/review/check-result.js";
import { commentBody, goneCommentBody } from "../../src/review/comment.js";
import { fingerprintOf, readCommentMarker, readReviewMarker, withoutCommentMarker } from "../../src/review/marker.js";
import { planReview } from "../../src/review/plan.js";
import { times } from "./scripted-engine.js";

const HEAD = { repositoryUrl: "https://github.example/acme/shop", sha: "a".repeat(40) };
/** With it, a comment has no HTML of its own. */
const LINKED = { publicUrl: "https://github.example/nilbot" };
const FORGED = "<!-- nilbot:v1 gone 000000000000.000000.000000 -->";
const PIECES = ["`", "```", "\n", "\r", "\\", " ", "@all", "#12", "<img src=x>", "](", ")", "[x](https://x.example)"];
const hostile = fc.array(fc.constantFrom(...PIECES, "https://x.example", "**", "a", FORGED)).map((p) => p.join(""));

function findingWith(text: string, steps = 1): Finding {
  return {
    ...{
      rule: "typed-nil",
      cause: "typed-nil-error",
      level: "error",
      link: "https://go.dev/doc/faq#nil_error",
      declaration: "Save",
    },
    ...{ path: `${text}.go`, line: 1, column: 1, endLine: 1, endColumn: 2, subject: "s" },
    title: `It is ${text}.`,
    detail: text,
    advice: text,
    sketch: text.split(/[\r\n]/),
    trace: times(steps, () => ({ path: `${text}.go`, line: 1, message: text })),
  };
}

function expectInert(markdown: string) {
  const blocks = new MarkdownIt({ html: true, linkify: true }).parse(markdown, {});
  for (const token of blocks.flatMap((block) => [block, ...(block.children ?? [])])) {
    expect(token.type).not.toMatch(/html|image/);
    if (token.type === "text") expect(token.content).not.toMatch(/@\w|#\d/);
    if (token.type === "link_open") expect(token.attrGet("href")).toMatch(/^https:\/\/(go\.dev|github\.example)\//);
  }
  return blocks;
}

test("text from a repository cannot mention, link, inject HTML, close a fence or forge a marker", () => {
  const property = fc.property(hostile, (text) => {
    const finding = findingWith(text);
    const lines = text.split(/[\r\n]/);
    const item = { finding, causes: [], replacement: { from: 1, to: 1, lines } };
    const body = commentBody(item, "on-fix", HEAD, LINKED);
    expect(readCommentMarker(body)).toEqual({ fingerprint: fingerprintOf(finding), gone: false });
    const fences = expectInert(withoutCommentMarker(body)).filter(({ type }) => type === "fence");
    expect(fences.map(({ info, content }) => [info, content])).toEqual([["suggestion", `${lines.join("\n")}\n`]]);
    expectInert(withoutCommentMarker(commentBody(item, "on-cause", HEAD, LINKED)));
    expectInert(withoutCommentMarker(commentBody({ finding, causes: [] }, "on-finding", HEAD, LINKED)));

    const skipped = [{ path: text, reason: text }];
    const report = { ...EMPTY_REPORT, introduced: [item], skipped, unresolvedImports: [text] };
    expectInert(checkResult({ report, head: HEAD, failOn: "never", notes: [text] }).summary);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("limits hold in bytes", () => {
  const text = "注".repeat(1300);
  const replacement = { from: 1, to: 1, lines: times(100, () => text) };
  const introduced = times(30, () => ({ finding: findingWith(text, 30), causes: [], replacement }));
  const skipped = times(3000, (i) => ({ path: `注文/${i}.go`, reason: "syntax error" }));
  const report = { ...EMPTY_REPORT, introduced, skipped, unresolvedImports: times(99, () => text) };
  const { summary, annotations } = checkResult({ report, head: HEAD, failOn: "never", notes: times(99, () => text) });
  const changes = [{ path: `${text}.go`, patch: "@@ -0,0 +1 @@\n+x" }];
  const situation = { report, changes, head: HEAD, mergeBase: "b", maxComments: 1, hasCheckRun: false };
  const { review } = planReview(situation, { comments: [], reviews: [] });
  const comment = review?.comments[0].body as string;
  const gone = goneCommentBody(comment, fingerprintOf(introduced[0].finding), HEAD);

  for (const body of [summary, annotations[0].message, review?.body, review?.summary, comment, gone]) {
    expect(Buffer.byteLength(body as string)).toBeLessThan(64_000);
  }
  expect(Buffer.byteLength(annotations[0].title)).toBeLessThanOrEqual(255);
  expect(summary).toMatch(/- and \d+ more/);
});

test.each([
  ["never", "neutral"],
  ["error", "failure"],
] as const)("with fail-on: %s, a file on which nilbot failed concludes %s", (failOn, conclusion) => {
  const report = { ...EMPTY_REPORT, skipped: [{ path: "a.go", reason: "nilbot failed", fault: true as const }] };
  expect(checkResult({ report, head: HEAD, failOn, notes: [] }).conclusion).toBe(conclusion);
});

test("markers of version 1 are read, and the same finding keeps its fingerprint", () => {
  const fingerprint = { mistake: "c8a0b5baee0b", declaration: "1509f5", file: "63d251" };
  const written = "c8a0b5baee0b.1509f5.63d251";
  expect(fingerprintOf(findingWith("save"))).toEqual(fingerprint);
  expect(readCommentMarker(`<!-- nilbot:v1 finding ${written} -->\r\n`)).toEqual({ fingerprint, gone: false });
  expect(readCommentMarker(`<!-- nilbot:v1 gone ${written} -->`)).toEqual({ fingerprint, gone: true });
  expect(readReviewMarker(`<!-- nilbot:v1 review b ${written} -->`)).toEqual({
    base: "b",
    fingerprints: [fingerprint],
  });
  expect(readCommentMarker(`> <!-- nilbot:v1 finding ${written} -->`)).toBeUndefined();
});

test("an annotation has no character that steers text", () => {
  const report = { ...EMPTY_REPORT, introduced: [{ finding: findingWith("\x1b[2J\u202E"), causes: [] }] };
  const [{ title, message }] = checkResult({ report, head: HEAD, failOn: "never", notes: [] }).annotations;
  expect(title + message).not.toMatch(/(?!\n)[\p{Cc}\u202E]/u);
});

test.each([
  ["never", "neutral"],
  ["error", "failure"],
])("with fail-on %s, a file that does not parse gives %s", (failOn, conclusion) => {
  const report = { ...EMPTY_REPORT, skipped: [{ path: "a.go", reason: "line 2: syntax error", unparsed: true }] };
  expect(checkResult({ report, head: HEAD, failOn, notes: [] }).conclusion).toBe(conclusion);
});

test("a comment away from its finding says where the directive belongs", () => {
  const bodyAt = (position) => commentBody({ finding: findingWith("a"), causes: [] }, position, HEAD);
  expect(bodyAt("on-cause")).toMatch(/typed-nil reason` at `a\.go:1`$/);
  expect(bodyAt("on-finding")).toMatch(/typed-nil reason`$/);
});
