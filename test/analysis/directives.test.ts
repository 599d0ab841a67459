import { describe, expect, test } from "vitest";
import { analyze } from "../../src/analysis/analyze.js";
import { directivesIn } from "../../src/analysis/directive.js";
import { DEFAULT_SETTINGS } from "../../src/analysis/settings.js";
import { memoryTree } from "../../src/go/packages/memory-tree.js";
import { replacementFor } from "../../src/review/replacement.js";
import { analyzeFiles, GO_MOD } from "../rules/archive.js";

const FILES = {
  "go.mod": GO_MOD,
  "count.go": `package m

func Count(words []string) map[string]int {
	var m map[string]int
	for _, w := range words {
		m[w]++
	}
	return m
}
`,
  "table.go": "package m\n\nfunc table() map[int]int {\n\treturn nil\n}\n",
  "fill.go": "package m\n\nfunc Fill() {\n\tt := table()\n\tt[1] = 2\n}\n",
  "size.go": "package m\n\nfunc size(p *int) int {\n\tif p == nil {\n\t\tprintln()\n\t}\n\treturn *p\n}\n",
};

function withComment(path, line, comment, files = FILES) {
  const lines = files[path].split("\n");
  lines[line - 1] += ` ${comment}`;
  return { ...files, [path]: lines.join("\n") };
}

const pathsOf = async (files) => (await analyzeFiles(files)).findings.map(({ path }) => path);

test("a directive works on every line of a finding, its trace and its suggestion, and silences no other", async () => {
  const { findings } = await analyzeFiles(FILES);
  expect(findings.map(({ path }) => path)).toEqual(["count.go", "fill.go", "size.go"]);
  for (const finding of findings) {
    const suggestion = replacementFor(finding, FILES[finding.path].split("\n"));
    const places = [finding, ...finding.trace, ...(suggestion ? [{ path: finding.path, line: suggestion.to }] : [])];
    const others = findings.filter((other) => other !== finding).map(({ path }) => path);
    for (const { path, line } of places)
      expect(await pathsOf(withComment(path, line, `//nilbot:ignore ${finding.rule} on purpose`))).toEqual(others);
  }
});

test("a directive works on the last line of a literal that the suggestion completes", async () => {
  const source = `package m
type Pool struct {
	size int
	seen map[int]bool
}
func New() *Pool {
	return &Pool{
		size: 4,
	}
}
func Use() { New().seen[1] = true }
`;
  const files = { "go.mod": GO_MOD, "a.go": source };
  expect(await pathsOf(files)).toEqual(["a.go"]);
  expect(await pathsOf(withComment("a.go", 8, "//nilbot:ignore nil-map-write x", files))).toEqual([]);
});

test.each([
  ["a line that has no part in it", withComment("count.go", 8, "//nilbot:ignore nil-map-write x")],
  ["a callee's line, if it does not name nilbot", withComment("table.go", 4, "//nolint")],
  ["a whole callee", { ...FILES, "table.go": FILES["table.go"].replace("func", "//nolint:nilbot\nfunc") }],
])("a directive on %s silences nothing", async (_, files) => {
  expect(await pathsOf(files)).toHaveLength(3);
});

test.each([
  ["//nolint:errcheck //nilbot:ignore nil-deref it is set", true],
  ["// the caller checks //nilbot:ignore nil_deref", true],
  ["// the caller checks //nolint:nilbot", true],
  ["//lint:ignore SA5011 it is set", true],
  ["//lint:ignore SA1019,SA5* it is set", true],
  ["//nolint:staticcheck", true],
  ["//nolint:staticcheck // SA5011", true],
  ["//nolint:gosec,nilaway", true],
  ["//nolint:staticcheck // SA1019: deprecated", false],
  ["//lint:ignore SA1019 deprecated", false],
  ["//nolint:forcetypeassert", false],
  ["// write `//nilbot:ignore nil-deref` to silence it", false],
])("%s silences a nil dereference: %s", async (comment, silences) => {
  const { findings, directives } = await analyzeFiles(withComment("size.go", 7, comment));
  expect([findings.length, directives]).toEqual([silences ? 2 : 3, []]);
});

test.each([
  ["the line below", ["\treturn", "\t//lint:ignore SA5011 set\n\treturn"], 2],
  ["no whole function", ["func", "//lint:ignore SA5011 set\nfunc"], 3],
  ["the file", ["func", "//lint:file-ignore SA5011 set\n\nfunc"], 2],
])("staticcheck's directive covers %s", async (_, [old, text], left) => {
  expect(await pathsOf({ ...FILES, "size.go": FILES["size.go"].replace(old, text) })).toHaveLength(left);
});

describe("a directive that cannot work is named", () => {
  const WRITE = "Write `//nilbot:ignore nil-deref reason`.";

  test.each([
    ["//nilbot:ignore", "names no rule"],
    ["//nilbot:ignore nil-dref set", "`nil-dref` is not a rule. Did you mean `nil-deref`?"],
    ["//nilbot:ignore because it is set", "`because` is not a rule. Write `//nilbot:ignore RULE reason`"],
    ["//nilbot:ignore all", "write `//nolint:nilbot` for every rule"],
    ["//nilbot:ignroe nil-deref", `\`//nilbot:ignroe\` is not a directive. ${WRITE}`],
    ["//nilbot:disable nil-deref", WRITE],
    ["//nilbot-ignore nil-deref", WRITE],
    ["// nilbot ignore nil-deref", WRITE],
    ["//nilbto:ignore nil-deref", WRITE],
    ["//nilbot:ignore:nil-deref", WRITE],
    ["//nilbot:nil-deref", WRITE],
    ["//nolint:nil-deref", WRITE],
    ["//nolint:nilbto", "`//nolint` does not know `nilbto`"],
    ["//lint:ignore nil-deref set", WRITE],
    ["/* nilbot:ignore nil-deref */", "must be a `//` comment"],
  ])("%s", async (comment, message) => {
    const { findings, directives } = await analyzeFiles(withComment("size.go", 7, comment));
    expect(findings).toHaveLength(3);
    expect(directives).toEqual([
      { path: "size.go", line: 7, kind: "invalid", message: expect.stringContaining(message) },
    ]);
  });

  test("one above an empty line", async () => {
    const files = {
      ...FILES,
      "size.go": FILES["size.go"].replace("\treturn", "\t//nilbot:ignore nil-deref\n\n\treturn"),
    };
    expect((await analyzeFiles(files)).directives).toMatchObject([
      { line: 7, message: expect.stringContaining("covers no code") },
    ]);
  });

  test.each(["// nilbot skips this", "// nilbot: wrong here", "//nolint:nilnil,nilerr", "//go:noinline", "// nil bot"])(
    "%s is no mistake",
    (comment) => expect(directivesIn(comment).filter(({ mistake }) => mistake)).toEqual([]),
  );
});

test("under strict, one that silences nothing is named, unless a finding of another share needs it", async () => {
  const used = withComment("table.go", 4, "//nilbot:ignore nil-map-write never filled");
  const files = withComment("count.go", 8, "//nilbot:ignore typed-nil stale", used);
  const shares = [["table.go", "count.go"], ["fill.go"]];
  const run = (preset) =>
    analyze({ tree: memoryTree(files), files: shares.flat(), shares, settings: { ...DEFAULT_SETTINGS, preset } });
  expect((await run("strict")).directives).toMatchObject([{ path: "count.go", line: 8, kind: "unused" }]);
  expect((await run("default")).directives).toEqual([]);
});
