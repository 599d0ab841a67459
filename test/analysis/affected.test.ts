import { expect, test } from "vitest";
import * as engine from "../../src/analysis/analyze.js";
import { DEFAULT_SETTINGS } from "../../src/analysis/settings.js";
import { memoryTree } from "../../src/go/packages/memory-tree.js";
import { analyzeChange } from "../../src/review/analyze-change.js";
import { ChangedFiles } from "../../src/review/changed-files.js";
import { type Files, GO_MOD } from "../rules/archive.js";

/** Makes a file too long to be analysed whole. */
const PADDING = `\n// ${"x".repeat(50_000)}\n`;

const STORE = `package m

import log "x.org/log/v1"

type Row struct {
	Next *Row
	Size int
	tags map[string]bool
	kept any
}

func Find(id int) *Row {
	if id == 0 {
		return &Row{}
	}
	return &Row{Size: id, tags: map[string]bool{}}
}

func Count(n int) int { return n }

func (row *Row) cut() {
	row.Size = 0
}

func (row *Row) tag(name string) { row.tags[name] = true }

func (row *Row) text() string { return row.kept.(string) }

func show(row *Row) { log.Print(row.Size) }

func twice(n int) int { return 2 * Count(n) }
${PADDING}`;

const USERS = {
  "caller.go": "package m\n\nfunc first(id int) *Row { return Find(id) }\n\nfunc apart() {}\n",
  "second.go": "package m\n\nfunc second() { _ = *first(0) }\n",
  "counter.go": "package m\n\nfunc total() int { return Count(1) }\n",
  "reader.go": "package m\n\nfunc next(row *Row) { _ = *row.Next }\n",
  "namesake.go":
    "package m\n\ntype Index struct{ Next int }\n\nfunc (i Index) Find() int { return i.Next + i.Find() }\n",
  "api/api.go": 'package api\n\nimport "example.com/m"\n\nfunc Get() { _ = *m.Find(2) }\n',
};

function changeOf(before: string, after: string, users: Files = USERS) {
  expect(after).not.toBe(before);
  const [base, tree] = [before, after].map((text) => memoryTree({ "go.mod": GO_MOD, "store.go": text, ...users }));
  return { base, tree, changes: [{ path: "store.go" }], settings: DEFAULT_SETTINGS };
}

/** The names of the declarations that are analysed after one replacement in the store. */
async function affectedBy(old: string, text: string, users: Files = USERS, source = STORE) {
  const { base, tree, changes, settings } = changeOf(source, source.replace(old, text), users);
  const edits = new Map([["store.go", new ChangedFiles(tree, base, changes).edits("store.go")]]);
  const affected = await engine.declarationsAffectedBy({ tree, files: ["store.go"], settings }, edits);
  const names = [...affected].flatMap(([path, ranges]) => {
    const lines = Buffer.from(tree.read(path)).toString().split("\n");
    const covered = ranges.flatMap(({ from, to }) => lines.slice(from - 1, to));
    return covered.flatMap((line) => /^(?:func (?:\(.*?\) )?|type )(\w+)/.exec(line)?.[1] ?? []);
  });
  return [...new Set(names)].sort();
}

test.each([
  [
    "a new nil result affects callers, and theirs where they pass it on",
    "return &Row{}",
    "return nil",
    "Find Get first second",
  ],
  ["a function whose record stays the same affects no caller", "if id == 0 {", "_ = 1\n\tif id == 0 {", "Find"],
  ["a comment affects no caller", "return n }", "return n /* as it is */ }", "Count"],
  ["a function without nil affects only its own file", "return n }", 'panic("no") }', "Count twice"],
  ["a cleared field affects its readers", "row.Size = 0", "row.Next = nil", "cut next"],
  ["a deleted writer affects the field's users", ", tags: map[string]bool{}", "", "Find tag"],
  [
    "a deleted method affects all who name its type",
    "func (row *Row) tag(name string) { row.tags[name] = true }\n",
    "",
    "Find Row cut show text",
  ],
  ["a new value in an interface affects its users", "row.Size = 0", "row.kept = 1", "cut text"],
  ["a new call affects its callee", "row.Size = 0", "show(nil)", "cut show"],
  ["another package under the same name affects its users", "log/v1", "log/v2", "show"],
  ["a new field that cannot be nil affects nobody", "\tSize int\n", "\tSize int\n\tname string\n", "Row"],
])("%s", async (_, old, text, expected) => {
  expect((await affectedBy(old, text)).join(" ")).toBe(expected);
});

test("a file of ordinary length is analysed whole", async () => {
  const affected = await affectedBy("return n }", "return n + 1 }", USERS, STORE.replace(PADDING, ""));
  expect(affected).toEqual(["Count", "Find", "Row", "cut", "show", "tag", "text", "twice"]);
});

test("a much-used function affects only so many files", async () => {
  const users = Array.from({ length: 100 }, (_, i) => [`use${i}.go`, `package m\n\nfunc use${i}() { Find(1) }\n`]);
  const affected = await affectedBy("return &Row{}", "return nil", Object.fromEntries(users));
  expect(affected.filter((name) => name.startsWith("use"))).toHaveLength(60);
});

test("a map that is no longer made is reported at its untouched use", async () => {
  const report = await analyzeChange(changeOf(STORE, STORE.replace(", tags: map[string]bool{}", "")), engine);
  expect(report.introduced.map(({ finding }) => `${finding.declaration} ${finding.rule}`)).toEqual([
    "Row.tag nil-map-write",
  ]);
});

test("a finding that needs a changed line is sought on that line, and not on the others", async () => {
  const source = `package m

type Input struct {
	Limit *int \`json:"limit,omitempty"\`
}

func has(in Input) bool { return in.Limit != nil }

func use(in Input) int {
	println("start")
	return *in.Limit
}
`;
  const seen = async (old: string, text: string, wholeFiles = false) => {
    const { unmentioned } = await analyzeChange(
      { ...changeOf(source, source.replace(old, text), {}), wholeFiles },
      engine,
    );
    return unmentioned.length;
  };
  expect(await seen("*in.Limit", "*in.Limit + 1")).toBe(1);
  expect(await seen("start", "begin")).toBe(0);
  expect(await seen("start", "begin", true)).toBe(1);
});

test("an old finding in an untouched namesake does not excuse a new one", async () => {
  const open = `package m\n\nfunc open() {\n\tvar m map[int]int\n\tm[0] = 1\n}\n${PADDING}`;
  const base = memoryTree({ "go.mod": GO_MOD, "a_linux.go": open });
  const tree = memoryTree({ "go.mod": GO_MOD, "a_linux.go": `${open}\nvar more int\n`, "a_windows.go": open });
  const changes = [{ path: "a_linux.go" }, { path: "a_windows.go" }];
  const { introduced } = await analyzeChange({ base, tree, changes, settings: DEFAULT_SETTINGS }, engine);
  expect(introduced.map(({ finding }) => finding.path)).toEqual(["a_windows.go"]);
});
