/** For each kind of ground, an edit elsewhere that only it can notice, and that brings a finding to `use.go`. */
import { expect, test } from "vitest";
import { analyze } from "../../src/analysis/analyze.js";
import { DEFAULT_SETTINGS, type Settings } from "../../src/analysis/settings.js";
import { memoryTree } from "../../src/go/packages/memory-tree.js";
import { scratch } from "../cli/scratch.js";
import { type Files, GO_MOD } from "../rules/archive.js";

interface Case {
  readonly use: string;
  readonly common?: Files;
  readonly quiet: Files;
  readonly loud: Files;
  readonly quietSettings?: Partial<Settings>;
}

const ROW = "type Row struct{ ID int; next *Row }\n";
const SEARCH = "for _, r := range rows { if r.ID == n { return r } }";
const FIND = `var rows []*Row\nfunc Find(n int) *Row { ${SEARCH}; return nil }\n`;
const SURE_FIND = "func Find(n int) *Row { return &Row{} }\n";
const USES_LIB = 'import "example.com/m/lib"\nfunc Use(n int) int { return lib.Find(n).ID }';
const DIES = "func Use(r *Row) int { if r == nil { die() }; return r.ID }";
const SET = "type Set struct{ seen map[int]bool }\nfunc New() *Set { return &Set{} }\n";

const CASES: Record<string, Case> = {
  "the header of a type": {
    use: "func Use() { var s Seen; s[0] = true }",
    quiet: { "a.go": "type Seen [1]bool" },
    loud: { "a.go": "type Seen map[int]bool" },
  },
  "the header of a type behind another": {
    use: "func Use() { var s Seen; s[0] = true }",
    common: { "b.go": "type Seen Inner\nfunc first() { var s Seen; _ = s[0] }" },
    quiet: { "a.go": "type Inner [1]bool" },
    loud: { "a.go": "type Inner map[int]bool" },
  },
  "a type that was part of a circle": {
    use: "func Use() { var c C; c[1] = 1 }",
    common: { "a.go": "type A B", "c.go": "type C A" },
    quiet: { "b.go": "type B C" },
    loud: { "b.go": "type B map[int]int" },
  },
  "a name that was not declared": {
    use: 'func Use(r *Row) int { if r == nil { panic("") }; return r.ID }',
    common: { "a.go": ROW },
    quiet: {},
    loud: { "b.go": "func panic(string) {}" },
  },
  "a method that goes": {
    use: "func Use() error { return Fault{} }",
    common: { "a.go": "type Fault struct{}" },
    quiet: { "b.go": 'func (Fault) Error() string { return "" }' },
    loud: { "b.go": 'func (*Fault) Error() string { return "" }' },
  },
  "a callee's record": {
    use: DIES,
    quiet: { "a.go": `${ROW}func die() { panic(1) }` },
    loud: { "a.go": `${ROW}func die() {}` },
  },
  "whether a callee is worth reading": {
    use: "func Use(r *Row) int { cut(r); return r.next.ID }",
    quiet: { "a.go": `${ROW}func link(r *Row) { r.next = r }\nfunc cut(r *Row) { r.ID = 0 }` },
    loud: { "a.go": `${ROW}func link(r *Row) { r.next = r }\nfunc cut(r *Row) { r.next = nil }` },
  },
  "a circle of calls that hides a record which has stayed the same": {
    use: "func Use(n int) *Row { println(Find(n).ID); return nil }",
    common: { "a.go": ROW + FIND.replace("{ for", "{ if n > 9 { return more(n) }; for") },
    quiet: { "b.go": "func more(n int) *Row { return Use(n) }" },
    loud: { "b.go": "func more(n int) *Row { return Find(n) }" },
  },
  "the files of the package that hold a name": {
    use: "func (s *Set) Add(n int) { s.seen[n] = true }",
    common: { "a.go": SET },
    quiet: { "b.go": "func (s *Set) Open() { s.seen = map[int]bool{} }" },
    loud: { "b.go": "func (s *Set) Open() {}" },
  },
  "the declarations of a file that hold a name": {
    use: "func (s *Set) Add(n int) { s.seen[n] = true }",
    quiet: { "a.go": `${SET}func (s *Set) Open() { s.seen = map[int]bool{} }` },
    loud: { "a.go": SET },
  },
  "the files of other packages that hold a name": {
    use: "func use(s Store, n int) int { return s.Load(n).ID }",
    common: { "a.go": `${ROW}type Store interface{ Load(int) *Row }` },
    quiet: {},
    loud: {
      "disk/a.go": `import "example.com/m"\ntype Disk struct{}\nvar rows []*m.Row\nfunc (Disk) Load(n int) *m.Row { ${SEARCH}; return nil }`,
    },
  },
  "where an import leads": { use: USES_LIB, quiet: {}, loud: { "lib/a.go": ROW + FIND } },
  "which package of a folder is imported": {
    use: USES_LIB.replace("import", "import lib"),
    common: { "lib/a.go": `package other\n${ROW}${FIND}` },
    quiet: { "lib/b.go": ROW + SURE_FIND },
    loud: {},
  },
  "a build constraint": {
    use: USES_LIB,
    common: { "lib/b.go": ROW + FIND },
    quiet: { "lib/a.go": SURE_FIND },
    loud: { "lib/a.go": `//go:build windows\n\npackage lib\n${SURE_FIND}` },
  },
  "go.mod": {
    use: USES_LIB,
    common: { "lib/a.go": ROW + FIND },
    quiet: { "go.mod": "module example.com/other\n" },
    loud: {},
  },
  "a directive on a line of the trace": {
    use: "func Use(n int) int { return Find(n).ID }",
    quiet: { "a.go": ROW + FIND.replace(/\n$/, " //nilbot:ignore nil-deref it is there\n") },
    loud: { "a.go": ROW + FIND },
  },
  "the functions that never return": {
    use: DIES,
    common: { "a.go": `${ROW}func die() {}` },
    quiet: {},
    loud: {},
    quietSettings: { noReturn: ["example.com/m.die"] },
  },
  "the rules that are on": {
    use: DIES,
    common: { "a.go": `${ROW}func die() {}` },
    quiet: {},
    loud: {},
    quietSettings: { rules: { "nil-deref": "off" } },
  },
};

function withClause([path, text]: [string, string]) {
  const name = path.includes("/") ? path.split("/")[0] : "m";
  return [path, !path.endsWith(".go") || /^package /m.test(text) ? text : `package ${name}\n${text}\n`];
}

test.each(Object.entries(CASES))("%s", async (_, { use, common, quiet, loud, quietSettings }) => {
  for (const order of [
    [false, true, false],
    [true, false, true],
  ]) {
    const cache = { folder: scratch(), maxBytes: 2 ** 30, namespace: "" };
    const found = [];
    for (const isLoud of order) {
      const all = Object.entries({ "go.mod": GO_MOD, ...common, ...(isLoud ? loud : quiet), "use.go": use });
      const tree = memoryTree(Object.fromEntries(all.map(withClause)));
      const files = all.map(([path]) => path).filter((path) => path.endsWith(".go"));
      const settings = { ...DEFAULT_SETTINGS, ...(!isLoud && quietSettings) };
      const { findings, heldBack } = await analyze({ tree, files, settings, cache });
      found.push([...findings, ...heldBack].some(({ path }) => path === "use.go"));
    }
    expect(found).toEqual(order);
  }
});
