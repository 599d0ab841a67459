import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { expandTarget, requireGoFiles } from "../../src/cli/check/targets.js";
import { openWorkspace } from "../../src/cli/check/workspace.js";
import { scratch } from "./scratch.js";

const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

describe("arguments", () => {
  const files = empty(
    ...["a.go", "a_test.go", "notes.md", "_old.go", ".#a.go", "db/db.go", "db/sql/sql.go", "tool/go.mod", "tool/t.go"],
    ...["vendor/v/v.go", "db/testdata/x.go", "_attic/x.go", ".cache/x.go", "node_modules/m/x.go", "docs/a.md"],
  );

  test.each([
    ["./...", ["a.go", "a_test.go", "db/db.go", "db/sql/sql.go", "tool/t.go"]],
    [".", ["a.go", "a_test.go"]],
    ["db/", ["db/db.go"]],
    ["./db/...", ["db/db.go", "db/sql/sql.go"]],
    ["_attic/...", ["_attic/x.go"]],
    ["_old.go", ["_old.go"]],
  ])("%s", (argument, expected) => {
    const root = scratch(files);
    expect(expandTarget(argument, root).files.map((file) => path.relative(root, file))).toEqual(expected);
  });

  test.each([
    ["nope.go", "cannot read nope.go: no such file or directory"],
    ["./nope/...", "cannot read ./nope/...: no such file or directory"],
    ["a.go/...", "cannot read a.go/...: not a directory"],
    ["notes.md", "notes.md is not a Go file"],
    ["docs/", "no Go files in docs/; docs/... includes the folders below it"],
    ["docs/...", "docs/... matches no Go files"],
  ])("%s is refused", (argument, message) => {
    expect(() => requireGoFiles(expandTarget(argument, scratch(files)))).toThrow(message);
  });

  test("linked files count, while linked folders and broken links do not", () => {
    const root = scratch(empty("real/a.go", "pkg/b.go"));
    fs.symlinkSync("../real/a.go", path.join(root, "pkg/a.go"));
    fs.symlinkSync("..", path.join(root, "pkg/loop"));
    fs.symlinkSync("gone", path.join(root, "pkg/gone.go"));
    fs.symlinkSync("self.go", path.join(root, "pkg/self.go"));
    expect(expandTarget("pkg/...", root).files).toEqual([path.join(root, "pkg/a.go"), path.join(root, "pkg/b.go")]);
  });
});

describe("the tree's root and the repository", () => {
  test.each([
    ["no module", {}, "top/shop/db", "top/shop/db"],
    ["a module", empty("top/shop/go.mod"), "top/shop", "top/shop"],
    ["a workspace", empty("top/go.work", "top/shop/go.mod"), "top", "top"],
    ["a module in a repository", empty("top/.git", "top/shop/go.mod"), "top", "top"],
    ["a configuration without git", empty("top/.github/nilbot.yaml", "top/shop/go.mod"), "top", "top"],
    ["a workspace above the repository", empty("top/go.work", "top/shop/.git", "top/shop/go.mod"), "top", "top/shop"],
    ["a local replace", { "top/shop/go.mod": "replace a.io/l => ../../lib\r\n", "lib/go.mod": "" }, "", "top/shop"],
    ["a quoted use", { "top/go.work": 'use (\n\t"../my lib"\n)', "my lib/go.mod": "" }, "", "top"],
    ["a replace in a comment", { "top/shop/go.mod": "// a => ../../lib", "lib/go.mod": "" }, "top/shop", "top/shop"],
    ["a replace that leads nowhere", { "top/shop/go.mod": "replace a => ../../lib" }, "top/shop", "top/shop"],
  ])("%s", (_, files, root, repository) => {
    const top = scratch({ ...files, "top/shop/db/db.go": "" });
    const folder = path.join(top, "top/shop/db");
    const workspace = openWorkspace([expandTarget("db.go", folder)], folder);
    expect([workspace.absolute(""), workspace.repository]).toEqual([path.join(top, root), path.join(top, repository)]);
    expect(workspace.fromCurrentFolder(workspace.inTree(path.join(folder, "db.go")))).toBe("db.go");
  });
});
