import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { analyze } from "../../../src/analysis/analyze.js";
import { DEFAULT_SETTINGS } from "../../../src/analysis/settings.js";
import { diskTree } from "../../../src/go/packages/disk-tree.js";
import { memoryTree } from "../../../src/go/packages/memory-tree.js";
import { moduleCache } from "../../../src/go/packages/module-cache.js";
import { Program } from "../../../src/go/types/program.js";
import { expectTypes, GO_MOD, open } from "../support.js";

const library = (type: string) => `package lib\nvar V ${type}\n`;
const user = (importPath: string, type: string) => `package m\nimport "${importPath}"\nvar _ = lib.V // is ${type}\n`;

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "nilbot-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe("an import is found", () => {
  test("in the nearest module, whatever its folder is called", () => {
    const files = {
      "go.mod": GO_MOD,
      "x/v.go": library("int"),
      "inner/go.mod": "module example.com/m\n",
      "inner/x/v.go": library("string"),
      "inner/a.go": user("example.com/m/x", "string"),
    };
    expectTypes(files, "inner/a.go");
  });

  test("through go.work", () => {
    const files = {
      "go.work": "go 1.22\nuse (\n\t./app\n\t./lib // shared\n)\n",
      "app/go.mod": GO_MOD,
      "app/a.go": user("example.com/lib", "int"),
      "lib/go.mod": "module example.com/lib\n",
      "lib/v.go": library("int"),
    };
    expectTypes(files, "app/a.go");
  });

  test("through a local replace", () => {
    expectTypes({
      "go.mod": `${GO_MOD}require example.com/lib v1.0.0\r\nreplace example.com/lib => ./fork\r\n`,
      "fork/go.mod": "module example.com/lib\n",
      "fork/v.go": library("int"),
      "a.go": user("example.com/lib", "int"),
    });
  });

  test("in vendor", () => {
    expectTypes({ "go.mod": GO_MOD, "vendor/x.org/lib/v.go": library("int"), "a.go": user("x.org/lib", "int") });
  });

  test("in the module cache, at the required version", () => {
    const cache = scratch();
    for (const [version, type] of Object.entries({ "v1.0.0": "int", "v1.1.0": "string" })) {
      mkdirSync(join(cache, `x.org/!big@${version}/lib`), { recursive: true });
      writeFileSync(join(cache, `x.org/!big@${version}/lib/v.go`), library(type));
    }
    const files = { "go.mod": `${GO_MOD}require x.org/Big v1.0.0\n`, "a.go": user("x.org/Big/lib", "int") };
    expectTypes(files, "a.go", moduleCache({ GOMODCACHE: cache }));
  });

  test("without a go.mod", () => {
    expectTypes({ "lib/v.go": library("int"), "a.go": user("github.com/someone/old/lib", "int") });
  });

  test.each([
    ["a nested module", { "tool/go.mod": "module x.org/tool\n", "tool/v.go": library("int") }, "tool"],
    [
      "a program in no build",
      { "lib/gen.go": '// +build ignore\n\npackage main\nimport "github.com/someone/old/lib"\n' },
      "lib",
    ],
    [
      "a package that the build generates",
      { "db/v.go": library("int"), "db/b.go": 'package lib\nimport "github.com/someone/old/made"\n' },
      "db",
    ],
  ])("without a go.mod, beside %s", (_, strays, imported) => {
    const other = `package m\nimport _ "github.com/someone/old/${imported}"\n`;
    expectTypes({
      ...strays,
      "lib/v.go": library("int"),
      "b.go": other,
      "a.go": user("github.com/someone/old/lib", "int"),
    });
  });

  test("in the tree itself where that is the standard library", () => {
    expectTypes({ "go.mod": "module std\n", "os/v.go": library("int"), "a.go": user("os", "int") });
  });
});

test("a module and a package of the same name are not confused", () => {
  expectTypes({ "go.mod": GO_MOD, "lib/v.go": library("int"), "a.go": user("x.org/lib", "?") });
});

test("missing imports are listed once, without C", async () => {
  const source = 'package m\nimport ("C"; "os"; "unsafe"; "x.org/b"; "x.org/a"; again "x.org/a")\n';
  const tree = memoryTree({ "go.mod": GO_MOD, "a.go": source });
  expect((await analyze({ tree, files: ["a.go"], settings: DEFAULT_SETTINGS })).unresolvedImports).toEqual([
    "x.org/a",
    "x.org/b",
  ]);
});

test("an import cycle ends", () => {
  expectTypes({
    "go.mod": GO_MOD,
    "lib/v.go": 'package lib\nimport "example.com/m"\nvar V, W = m.V, m.N\n',
    "a.go": 'package m\nimport "example.com/m/lib"\nvar N int\nvar V = lib.V // is ?\nvar _ = lib.W // is int\n',
  });
});

test("two modules that share a third see their own dependencies through it", () => {
  const app = (name: string) => ({
    [`${name}/go.mod`]: `module example.com/${name}\nreplace x.org/lib => ../lib\nreplace x.org/dep => ./dep\n`,
    [`${name}/dep/d.go`]: `package dep\ntype T = ${name}\n`,
    [`${name}/dep/go.mod`]: "module x.org/dep\n",
    [`${name}/a.go`]: user("x.org/lib", name),
  });
  const files = {
    ...app("int"),
    ...app("string"),
    "lib/go.mod": "module x.org/lib\n",
    "lib/v.go": 'package lib\nimport "x.org/dep"\nvar V dep.T\n',
  };
  const program = new Program({ tree: memoryTree(files) });
  const typeIn = (path: string) => {
    const from = program.open(path)?.package;
    return from && program.importPackage("x.org/lib", from)?.lookup("V");
  };
  expect(typeIn("int/a.go")).toMatchObject({ type: { name: "int" } });
  expect(typeIn("string/a.go")).toMatchObject({ type: { name: "string" } });
});

test("a link to a file is followed, and a dangling one is passed over", () => {
  const folder = scratch();
  writeFileSync(join(folder, "real.txt"), library("int"));
  symlinkSync("real.txt", join(folder, "link.go"));
  symlinkSync("nowhere", join(folder, "dangling.go"));
  const program = new Program({ tree: diskTree(folder) });
  expect(program.open("link.go")?.package.lookup("V")?.kind).toBe("var");
  expect(program.open("dangling.go")).toBeUndefined();
});

test("a package knows its import path and Go version", () => {
  const files = { "go.mod": GO_MOD, "x/a.go": "package x", "x/a_test.go": "package x_test" };
  expect(open(files, "x/a.go").package).toMatchObject({ importPath: "example.com/m/x", goVersion: "1.22" });
  expect(open(files, "x/a_test.go").package.importPath).toBe("example.com/m/x_test");
});
