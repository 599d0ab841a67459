/** `check` against the go command: each case also asks Go, where it is installed. */
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { expandTarget, requireGoFiles } from "../../src/cli/check/targets.js";
import { openWorkspace } from "../../src/cli/check/workspace.js";
import { cacheFolder } from "../../src/go/packages/module-cache.js";
import { Workspaces } from "../../src/go/packages/workspace.js";
import { hasTool } from "../tools.js";
import { expectError, nilbot } from "./command.js";
import { commit, git, scratch, write } from "./scratch.js";
import { buggy, VALIDATE } from "./shop.js";

function go(cwd, env, ...args) {
  const offline = { GOPROXY: "off", GOTOOLCHAIN: "local", GOFLAGS: "-buildvcs=false", GOTELEMETRY: "off" };
  const home = { HOME: path.join(cwd, "no-home"), XDG_CONFIG_HOME: "/dev/null" };
  const all = { PATH: process.env.PATH, GOCACHE: scratch(), ...offline, ...(env.HOME ? {} : home), ...env };
  return execFileSync("go", args, { cwd, env: all, encoding: "utf8", stdio: "pipe" }).trim();
}

const modFile = (name, ...lines) => [`module example.com/${name}`, "go 1.21", ...lines, ""].join("\n");
const library = (folder) => ({
  [`${folder}/go.mod`]: modFile("shop"),
  [`${folder}/validate.go`]: VALIDATE.replace("validate", "Validate"),
});
const SAVE = `package app\n\nimport "example.com/shop"\n${buggy("Save").replace("validate", "shop.Validate")}`;
const app = (target) => ({
  "repo/app/go.mod": modFile("app", "require example.com/shop v1.0.0", `replace example.com/shop => ${target}`),
  "repo/app/save.go": SAVE,
});
const work = (...folders) => `go 1.21\n${folders.map((folder) => `use ${folder}\n`).join("")}`;
const LIBRARIES = { ...library("repo/near"), ...library("repo/used"), ...library("far away/shop") };

test.each([
  ["the default", {}, "", "go/pkg/mod"],
  ["a stored GOMODCACHE", {}, "GOPATH=@/p\nGOMODCACHE=@/stored\n", "stored"],
  ["the first of a stored GOPATH", {}, `GOPATH=@/p${path.delimiter}@/q\n`, "p/pkg/mod"],
  ["a stored GOMODCACHE before the variable GOPATH", { GOPATH: "@/p" }, "GOMODCACHE=@/stored", "stored"],
  ["the variable before the file", { GOMODCACHE: "@/set" }, "GOMODCACHE=@/stored", "set"],
  ["the file where the variable is empty", { GOMODCACHE: "" }, "GOMODCACHE=@/stored", "stored"],
  ["no file under GOENV=off", { GOENV: "off" }, "GOMODCACHE=@/stored", "go/pkg/mod"],
  ["the file that GOENV names", { GOENV: "@/other" }, "GOMODCACHE=@/stored", "named"],
])("the module cache is %s", (_, variables, stored, expected) => {
  const home = scratch();
  const placed = (text) => text.replaceAll("@", home);
  const file = process.platform === "darwin" ? "Library/Application Support/go/env" : ".config/go/env";
  write(home, { [file]: placed(stored), other: placed("GOMODCACHE=@/named\n") });
  // Go would otherwise leave a process behind that writes its counters into the folder.
  write(home, { [file.replace(/env$/, "telemetry/mode")]: "off" });
  const env = { HOME: home, ...Object.fromEntries(Object.entries(variables).map(([k, v]) => [k, placed(v)])) };
  expect(cacheFolder(env)).toBe(path.join(home, expected));
  if (hasTool("go")) expect(go(home, env, "env", "GOMODCACHE")).toBe(cacheFolder(env));
});

test.each([
  ["an absolute replace", (top) => [app(`"${top}/far away/shop"`)], "far away/shop"],
  ["an absolute replace through a link", (top) => [app(`${top}/link/shop`)], "far away/shop"],
  [
    "absolute uses",
    (top) => [{ ...app("../near"), "repo/go.work": work(`${top}/repo/app`, `"${top}/far away/shop"`) }],
    "far away/shop",
  ],
  ["go.work", () => [{ ...app("../near"), "repo/go.work": work("./app", "./used") }], "repo/used"],
  [
    "GOWORK=off",
    () => [{ ...app("../near"), "repo/go.work": work("./app", "./used") }, { GOWORK: "off" }],
    "repo/near",
  ],
  [
    "a GOWORK elsewhere",
    (top) => [
      { ...app("../near"), "repo/go.work": work("./app"), "far away/dev.work": work("../repo/app", "./shop") },
      { GOWORK: `${top}/far away/dev.work` },
    ],
    "far away/shop",
  ],
])("an import follows %s", (_, setUp, expected) => {
  const top = scratch({ ...LIBRARIES, "repo/.git": "" });
  fs.symlinkSync("far away", path.join(top, "link"));
  const [files, env = {}] = setUp(top);
  write(top, files);
  const cwd = path.join(top, "repo/app");
  const { tree, inTree, absolute } = openWorkspace([expandTarget("./...", cwd)], cwd, env);
  const workspace = new Workspaces(tree, undefined).containing(inTree(cwd));
  const { folder } = workspace.resolve("example.com/shop", workspace.locationOf(inTree(cwd)));
  expect(absolute(folder)).toBe(path.join(top, expected));
  if (hasTool("go"))
    expect(fs.realpathSync(go(cwd, env, "list", "-find", "-f", "{{.Dir}}", "example.com/shop"))).toBe(absolute(folder));
});

test("a tree that is not the user's own disk never follows an absolute path", () => {
  const top = scratch(LIBRARIES);
  write(top, app(`${top}/repo/near`));
  const { tree } = openWorkspace([expandTarget("./...", top)], top, {});
  const workspace = new Workspaces({ ...tree, local: undefined }, undefined).containing("repo/app");
  expect(workspace.resolve("example.com/shop", workspace.locationOf("repo/app"))).toBeUndefined();
});

test("... passes over what go.mod ignores", () => {
  const folders = ["a", "gen", "a/gen", "web/deep", "a/web", "webs", "x/y", "a/x/y", "x"];
  const root = scratch({
    ...Object.fromEntries(folders.map((folder) => [`${folder}/a.go`, "package a\n"])),
    "go.mod": "module example.com/m\ngo 1.25\nignore ./gen\nignore (\n\tweb\n\tx/y\n)\n",
  });
  const found = expandTarget("./...", root).files.map((file) => path.dirname(file));
  expect(found.map((folder) => path.relative(root, folder)).sort()).toEqual(["a", "a/gen", "webs", "x"]);
  expect(expandTarget("./gen", root).files).toHaveLength(1);
  expect(() => requireGoFiles(expandTarget("./gen/...", root))).toThrow("`ignore` line");
  const knowsIgnore = hasTool("go") && Number(/go1\.(\d+)/.exec(go(scratch(), {}, "version"))[1]) >= 25;
  if (knowsIgnore) expect(go(root, {}, "list", "-find", "-f", "{{.Dir}}", "./...").split("\n")).toEqual(found.sort());
});

describe("the command", () => {
  test("finds a bug through an absolute replace, also in a change", async () => {
    const top = scratch(LIBRARIES);
    const repo = path.join(top, "repo");
    git(repo, "init");
    commit(repo);
    write(top, app(`"${top}/far away/shop"`));
    for (const args of [[], ["--diff", "HEAD"]])
      expect((await nilbot(repo, ["check", "--format", "line", ...args])).stdout).toMatch(/^app\/save\.go:6:9: /);
  });

  test("does not advise a download where that cannot help", async () => {
    const advice = async (files) => (await nilbot(scratch(files), ["check"])).stderr;
    expect(await advice(app("../gone"))).toContain("repo/app/go.mod names the folder ../gone, which has no go.mod");
    expect(await advice({ "save.go": SAVE })).toContain("there is no go.mod");
  });

  test("refuses a GOWORK that the go command refuses", async () => {
    expectError(await nilbot(scratch(app("../near")), ["check"], { GOWORK: "go.work" }), "must be an absolute path");
  });
});
