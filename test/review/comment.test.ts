import { expect, test } from "vitest";
import { commentBody } from "../../src/review/comment.js";
import { analyzeFiles, GO_MOD } from "../rules/archive.js";
import { faqExamplesOf } from "../rules/faq.js";

const HEAD = { repositoryUrl: "https://github.example/acme/shop", sha: "a".repeat(40) };

async function commentOn(files, options?) {
  const [finding] = (await analyzeFiles(files, { preset: "strict" })).findings;
  return commentBody({ finding, causes: [] }, "on-finding", HEAD, options);
}

const linksOf = (body: string) => body.match(/https:\/\/(?!github)[^)]+/g);

test("without a public address, the answer is folded in, and no link is about another cause", async () => {
  const body = await commentOn(faqExamplesOf("nil-error-used").wrong);
  expect(body).toContain("<details><summary>Why does <code>err.Error()</code> panic?</summary>\n\n`error` is an");
  expect(linksOf(body)).toEqual(["https://go.dev/ref/spec#Errors"]);
});

test.each([
  ["typed-nil-error", ["https://go.dev/doc/faq#nil_error", "https://bot.example/go/faq#typed-nil-error"]],
  ["unmade-map", ["https://bot.example/go/faq#unmade-map", "https://go.dev/ref/spec#Map_types"]],
] as const)("with one, %s links its entry, after the Go FAQ alone", async (cause, links) => {
  const body = await commentOn(faqExamplesOf(cause).wrong, { publicUrl: "https://bot.example/go/" });
  expect(linksOf(body)).toEqual(links);
  expect(body).not.toContain("<details>");
});

test("a footer comes last", async () => {
  expect(await commentOn(faqExamplesOf("unmade-map").wrong, { footer: "React with 👎." })).toMatch(
    /\n\nReact with 👎\.$/,
  );
});

test("a sketch is plain code without a button", async () => {
  const body = await commentOn(faqExamplesOf("unguarded-use").wrong, { publicUrl: "https://bot.example" });
  expect(body).toContain("```go\nif u == nil {\n\t// Decide");
  expect(body).not.toContain("```suggestion");
});

test("a fix that needs an import is shown as code, with the import", async () => {
  const source = `package m

import "encoding/pem"

func Key(text []byte) ([]byte, error) {
	block, _ := pem.Decode(text)
	return block.Bytes, nil
}
`;
  expect(await commentOn({ "go.mod": GO_MOD, "a.go": source })).toContain(
    '```go\nimport "errors"\n\nblock, _ := pem.Decode(text)\nif block == nil {\n\treturn nil, errors.New("no PEM block found")\n}\n```',
  );
});
