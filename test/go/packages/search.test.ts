import { expect, test } from "vitest";
import { memoryTree } from "../../../src/go/packages/memory-tree.js";
import { PackageLoader } from "../../../src/go/packages/package-files.js";
import { STANDARD_TABLE } from "../../../src/go/packages/standard-table.js";
import { Workspaces } from "../../../src/go/packages/workspace.js";
import { WorkspaceSearch } from "../../../src/go/packages/workspace-search.js";
import { ParseCache } from "../../../src/go/syntax/parse-cache.js";

const importing = (...folders: string[]) =>
  `package p\n\n${folders.map((folder) => `import "example.com/m/${folder}"\n`).join("")}\nvar _ = x.Find\n`;

test.each(["forwards", "backwards"])("dependents are found through others and cycles, asked %s", (order) => {
  const tree = memoryTree({
    "go.mod": "module example.com/m\n",
    "store/a.go": importing(),
    "direct/a.go": importing("store"),
    "far/a.go": importing("loop"),
    "loop/a.go": importing("far", "direct"),
    "tested/a.go": importing("apart"),
    "tested/a_test.go": importing("far"),
    "apart/a.go": importing("tested"),
  });
  const search = new WorkspaceSearch(new Workspaces(tree, undefined).containing(""), { tree });
  const files = [false, true].flatMap((inTests) => search.filesThatMayHold("Find", inTests));
  if (order === "backwards") files.reverse();
  const dependents = files.filter((file) => search.mayDependOn(file, "example.com/m/store")).map(({ path }) => path);
  expect(dependents.sort()).toEqual(["direct/a.go", "far/a.go", "loop/a.go", "tested/a_test.go"]);
});

test("a file of the standard library's table that is in the cache is not read again", () => {
  const cache = new ParseCache();
  const path = `io/${STANDARD_TABLE.list("io").find(({ kind }) => kind === "file")?.name}`;
  const first = new PackageLoader(cache).read({ tree: STANDARD_TABLE, treeName: "std@go" }, path);
  const unreadable = { ...STANDARD_TABLE, read: () => undefined, peek: () => undefined };
  expect(first?.packageName).toBe("io");
  expect(new PackageLoader(cache).read({ tree: unreadable, treeName: "std@go" }, path)).toBe(first);
});
