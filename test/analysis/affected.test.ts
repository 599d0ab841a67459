import { expect, test } from "vitest";
import { filesAffectedBy } from "../../src/analysis/affected.js";
import { DEFAULT_SETTINGS } from "../../src/analysis/settings.js";
import { memoryTree } from "../../src/go/packages/memory-tree.js";
import { type Files, GO_MOD } from "../rules/archive.js";

const STORE = `package m

type Row struct{ Next *Row }

func Find(id int) *Row {
	if id == 0 {
		return nil
	}
	return &Row{}
}

func Count(n int) int { return n }

func cut(row *Row) {
	row.Next = nil
}
`;

const USERS = {
  "caller.go": "package m\n\nfunc first(id int) *Row { return Find(id) }\n",
  "second.go": "package m\n\nfunc second() { _ = *first(0) }\n",
  "counter.go": "package m\n\nfunc total() int { return Count(1) }\n",
  "reader.go": "package m\n\nfunc next(row *Row) { _ = *row.Next }\n",
  "namesake.go":
    "package m\n\ntype Index struct{ Next int }\n\nfunc (i Index) Find() int { return i.Next + i.Find() }\n",
  "api/api.go": 'package api\n\nimport "example.com/m"\n\nfunc Get() { _ = *m.Find(2) }\n',
};

async function affectedBy(lineText: string, users: Files = USERS) {
  const line = STORE.split("\n").findIndex((text) => text.includes(lineText)) + 1;
  const tree = memoryTree({ "go.mod": GO_MOD, "store.go": STORE, ...users });
  const changed = new Map([["store.go", [{ from: line, to: line }]]]);
  return (await filesAffectedBy({ tree, files: ["store.go"], settings: DEFAULT_SETTINGS }, changed)).sort();
}

test("a function that returns nil affects its callers in any package, and theirs where they pass it on", async () => {
  expect(await affectedBy("return nil")).toEqual(["api/api.go", "caller.go", "second.go"]);
});

test("setting a field to nil affects its readers", async () => {
  expect(await affectedBy("row.Next = nil")).toEqual(["reader.go"]);
});

test("a function that neither takes nor gives anything that can be nil affects nobody", async () => {
  expect(await affectedBy("func Count")).toEqual([]);
});

test("a much-used function affects only so many files", async () => {
  const users = Array.from({ length: 100 }, (_, i) => [`use${i}.go`, `package m\n\nfunc use${i}() { Find(1) }\n`]);
  expect(await affectedBy("return nil", Object.fromEntries(users))).toHaveLength(60);
});
