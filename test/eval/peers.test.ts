import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { FullCheckout } from "../../eval/lib/full-checkout.mjs";
import { ROOT } from "../cli/command.js";
import { scratch } from "../cli/scratch.js";
import { requireTool } from "../tools.js";
import { decidedBy, project, readLines, scriptedBuild } from "./support.js";

/** A stand-in logs its call, and obeys the comments like `// nilaway report` in the Go files of its folder. */
const standIn = (name, print) => `#!${process.execPath}
const fs = require("node:fs");
const args = process.argv.slice(2);
if (args[0] === "-version") return console.log("${name} 1.0");
fs.appendFileSync(__dirname + "/calls", "${name} " + args.join(" ") + "\\n");
const marks = fs.readdirSync(".").filter((it) => it.endsWith(".go")).flatMap((it) =>
  [...fs.readFileSync(it, "utf8").matchAll(/ ${name} (\\w+)/g)].map(({ 1: word, index }) =>
    ({ word, line: index, file: process.cwd() + "/" + it })));
if (marks.some(({ word }) => word === "crash")) process.exit(2);
if (marks.some(({ word }) => word === "hang")) return setTimeout(() => {}, 60_000);
${print}`;

const STAND_INS = {
  staticcheck: standIn(
    "staticcheck",
    `for (const { word, file } of marks) console.log(JSON.stringify({ code: word, location: { file } }));
    process.exitCode = marks.length > 0 ? 1 : 0;`,
  ),
  nilaway: standIn(
    "nilaway",
    `const nilaway = marks.map(({ file, line }) => ({ posn: file + ":" + line + ":1", message: "nil" }));
    console.log(JSON.stringify({ shop: { nilaway } }));`,
  ),
};

const marked = (...marks) => ({ "a.go": `package shop\n${marks.map((mark) => `// ${mark}\n`).join("")}` });

/** Each version after the first is a fix of these files. */
function trial(versions, files = ["a.go"]) {
  const shop = project(versions, "validation");
  shop.list(
    "fixes",
    versions.slice(1).map((_, index) => shop.change(index + 1, { files })),
  );
  const bin = scratch(STAND_INS);
  for (const name of Object.keys(STAND_INS)) fs.chmodSync(path.join(bin, name), 0o755);
  const folders = ["repos", "data", "work"].flatMap((name) => [`--${name}`, path.join(shop.root, name)]);
  const command = [path.join(ROOT, "eval/main.mjs"), "peers", "--set=validation", "--build", scriptedBuild()];
  const run = (args = [], PATH = `${bin}${path.delimiter}${process.env.PATH}`) =>
    spawnSync(process.execPath, [...command, ...folders, ...args], {
      encoding: "utf8",
      env: { ...process.env, PATH, GOPROXY: "off" },
    });
  return {
    run,
    outcomes: () => readLines(path.join(shop.root, "data/validation/peers.jsonl")),
    calls: () => fs.readFileSync(path.join(bin, "calls"), "utf8").trim().split("\n"),
  };
}

test("a peer finds a bug if a touched file has fewer findings of a counted check after the fix", (context) => {
  requireTool("go", context);
  const { run, outcomes } = trial([
    marked("staticcheck SA5000", "staticcheck S1000", "nilaway report", "nilaway report"),
    { ...marked("staticcheck SA5000", "nilaway report"), "b.go": "package shop\n// nilaway report\n" },
    { ...marked("staticcheck SA4023", "nilaway report"), "b.go": "package shop\n" },
  ]);
  const { stdout, stderr } = run();
  expect(outcomes()).toMatchObject([
    { id: "shop-1", found: { staticcheck: false, nilaway: true }, versions: { staticcheck: "1.0" } },
    { id: "shop-2", found: { staticcheck: true, nilaway: false } },
  ]);
  expect(stdout).toContain("found by staticcheck: 1/2 (50.0%)\nfound by nilaway: 1/2 (50.0%)");
  expect(stdout + stderr).not.toMatch(/shop-\d|a\.go/);
});

test("only a peer with findings runs after the fix, and a second run repeats nothing", (context) => {
  requireTool("go", context);
  const { run, calls } = trial([marked("nilaway report"), marked()]);
  expect(run().stdout).toBe(run().stdout);
  expect(calls().map((call) => call.split(" ")[0])).toEqual(["staticcheck", "nilaway", "nilaway"]);
  expect(calls()[1]).toContain("-include-pkgs=example.com/shop ");
});

test("nilbot is counted on the measured commits only", (context) => {
  requireTool("go", context);
  const { run } = trial([
    { ...decidedBy("certain", "likely"), "b.go": "package shop\nvar _ = undefined\n" },
    { ...decidedBy("guarded", "likely"), "b.go": "package shop\n" },
    decidedBy("guarded", "guarded"),
  ]);
  const { stdout } = run();
  expect(stdout).toContain("measured: 1/2 (50.0%)\ndid not build: 1\n  a package does not compile: 1\n");
  expect(stdout).toContain("high confidence: 0/1 (0.0%)\nfound by nilbot with high or medium confidence: 1/1");
});

test("a fix that breaks the build, or a peer, is not found by that", (context) => {
  requireTool("go", context);
  const { run, outcomes } = trial([
    marked("nilaway report"),
    { "a.go": 'package shop\nimport _ "example.com/absent"\n' },
    { "a.go": "//go:build never\n\npackage shop\n" },
    marked("staticcheck crash"),
    marked(),
  ]);
  expect(run().stdout).toContain("measured: 0/4 (0.0%)\ndid not build: 4\n");
  expect(outcomes().map(({ obstacle }) => obstacle)).toEqual(["dependencies", "dependencies", "constraints", "peer"]);
});

test("the checkout also has the files that a package may embed", async () => {
  const shop = project([{ "page.html": "old" }, { "page.html": "new" }]);
  const checkout = await FullCheckout.open(shop.clone, scratch());
  for (const commit of shop.commits) await checkout.switchTo(commit);
  expect(fs.readFileSync(path.join(checkout.folder, "page.html"), "utf8")).toBe("new");
});

test("a file belongs to the nearest module", (context) => {
  requireTool("go", context);
  const inner = { "in/go.mod": "module example.com/in\n\ngo 1.22\n", "in/b.go": "package in\n" };
  const { run, calls } = trial([{ ...marked(), ...inner }, {}], ["in/b.go"]);
  expect(run().stdout).toContain("measured: 1/1");
  expect(calls()[1]).toContain("-include-pkgs=example.com/in ");
});

test("a commit over the time limit is tried again only with a higher limit", (context) => {
  requireTool("go", context);
  const { run, outcomes } = trial([marked("staticcheck hang"), marked()]);
  expect(run(["--time-limit=1"]).stdout).toContain("over the time limit: 1\n");
  expect(run(["--time-limit=1"]).stderr).not.toContain("to try");
  run(["--time-limit=2"]);
  expect(outcomes()).toMatchObject([{ outcome: "over-time", timeLimit: 2 }]);
});

test("the peers are needed to measure, but not for the totals", () => {
  const { run } = trial([marked(), marked()]);
  const onlyGit = scratch();
  const git = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, "git"));
  fs.symlinkSync(git.find(fs.existsSync), path.join(onlyGit, "git"));
  expect(run([], onlyGit)).toMatchObject({ status: 2, stderr: expect.stringContaining("staticcheck, nilaway") });
  expect(run(["--totals-only"], onlyGit).stdout).toContain("not yet tried: 1\n");
});
