/** What a warm run works out again, and what it does not. */
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { analyze } from "../../src/analysis/analyze.js";
import { Inspector } from "../../src/analysis/inspector.js";
import { DEFAULT_SETTINGS } from "../../src/analysis/settings.js";
import { memoryTree } from "../../src/go/packages/memory-tree.js";
import { scratch } from "../cli/scratch.js";
import { type Files, GO_MOD } from "../rules/archive.js";

const FIND = "func Find(id int) *Row {\n\treturn &Row{ID: id}\n}\n";
const MISSES = FIND.replace("return", "if id == 0 {\n\t\treturn nil\n\t}\n\treturn");
const store = (...declarations: string[]) => `package store\n\n${declarations.join("\n")}`;
const ROW = "type Row struct{ ID int }\n";
const COUNT = "func Count() int { return 1 }\n";

const FILES: Files = {
  "go.mod": GO_MOD,
  "store/store.go": store(ROW, FIND, COUNT),
  "api/api.go": 'package api\n\nimport "example.com/m/store"\n\nfunc ID(id int) int { return store.Find(id).ID }\n',
  "api/other.go": "package api\n\nfunc Other(n *int) int { return *n }\n",
};

/** Gives a function that checks a version of the module with one cache. Each file's text serves as its version. */
function cachedRuns() {
  const cache = { folder: scratch(), maxBytes: 2 ** 30, namespace: "" };
  const spy = vi.spyOn(Inspector.prototype, "inspect");
  onTestFinished(() => spy.mockRestore());
  async function run(changes: Files = {}, unreadable = "") {
    const files = { ...FILES, ...changes };
    const { list, read } = memoryTree(files);
    const reads = new Set<string>();
    const tree = {
      list,
      version: (file) => files[file],
      read: (file) => (reads.add(file) && file !== unreadable ? read(file) : undefined),
    };
    spy.mockClear();
    const paths = Object.keys(files).filter((file) => file.endsWith(".go"));
    const { findings } = await analyze({ tree, files: paths, settings: DEFAULT_SETTINGS, cache, omitsFixes: true });
    return {
      found: findings.map(({ path, line, trace }) => `${path}:${line} from line ${trace[0].line}`),
      inspected: spy.mock.calls.map(([{ node }]) => (node.kind === "FuncDecl" ? node.name : node.specs[0].name).name),
      read: [...reads].filter((file) => file.endsWith(".go")),
    };
  }
  return Object.assign(run, { folder: cache.folder });
}

test("a run over unchanged files reads none of them", async () => {
  const run = cachedRuns();
  const missing = { "store/store.go": store(ROW, MISSES, COUNT) };
  const cold = await run(missing);
  expect(cold).toMatchObject({
    found: ["api/api.go:5 from line 7"],
    inspected: ["Row", "Find", "Count", "ID", "Other"],
  });
  expect(await run(missing)).toEqual({ found: cold.found, inspected: [], read: [] });
});

test("moving functions down their file, and adding one, leaves the others alone", async () => {
  const run = cachedRuns();
  await run();
  const moved = { "store/store.go": store("// A remark.\n", COUNT, "func Added() {}\n", ROW, FIND) };
  expect(await run(moved)).toEqual({ found: [], inspected: ["Added"], read: ["store/store.go"] });
});

test("a finding follows the lines of its trace", async () => {
  const run = cachedRuns();
  await run({ "store/store.go": store(ROW, MISSES, COUNT) });
  const { found, inspected } = await run({ "store/store.go": store(ROW, COUNT, MISSES) });
  expect([found, inspected]).toEqual([["api/api.go:5 from line 9"], ["ID"]]);
});

test("callers are analysed again only if an edited function's record has changed", async () => {
  const run = cachedRuns();
  const count = (body) => `func Next(row *Row) *Row {\n\t${body}\n\treturn row\n}\n`;
  const user = {
    "api/next.go": FILES["api/api.go"].replace(/func ID.*/, "func Use(r *store.Row) { _ = store.Next(r).ID }"),
  };
  await run({ ...user, "store/store.go": store(ROW, FIND, count("")) });
  expect((await run({ ...user, "store/store.go": store(ROW, FIND, count("_ = 1")) })).inspected).toEqual(["Next"]);
  expect((await run({ ...user, "store/store.go": store(ROW, FIND, count("row = nil")) })).inspected).toEqual([
    "Next",
    "Use",
  ]);
});

test("two versions of a file keep their results side by side, as a base and a head need", async () => {
  const run = cachedRuns();
  const missing = { "store/store.go": store(ROW, MISSES, COUNT) };
  await run();
  await run(missing);
  expect(await run()).toMatchObject({ found: [], inspected: [] });
  expect(await run(missing)).toMatchObject({ found: ["api/api.go:5 from line 7"], inspected: [] });
});

test("a long series of edits neither fills the cache nor pushes out what they leave alone", async () => {
  const run = cachedRuns();
  const results = path.join(run.folder, "results");
  const entries = () => fs.readdirSync(results).filter((name) => name.endsWith(".cache"));
  const size = () => entries().reduce((sum, name) => sum + fs.statSync(path.join(results, name)).size, 0);
  const edit = (n) => run({ "store/store.go": store(ROW, FIND, COUNT.replace("1", `${n}`)) });
  await run();
  const sizes = [];
  for (let n = 100; n < 160; n++) {
    expect((await edit(n)).inspected).toEqual(["Count"]);
    sizes.push(size());
  }
  expect(Math.max(...sizes.slice(30))).toBeLessThan(1.1 * Math.max(...sizes.slice(0, 30)));
});

test("what was concluded while a file could not be read does not outlast that", async () => {
  const run = cachedRuns();
  const split = { "store/store.go": store(ROW), "store/find.go": store(MISSES) };
  expect((await run(split, "store/find.go")).found).toEqual([]);
  expect((await run(split)).found).toEqual(["api/api.go:5 from line 5"]);
});
