/** Go itself judges the fixtures, the pages' examples, and what the fixes make of them. */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { RULES } from "../../src/rules/catalog.js";
import { CAUSE_IDS, CAUSES } from "../../src/rules/causes.js";
import { hasTool, requireTool } from "../tools.js";
import { type Files, GO_MOD, readArchives } from "./archive.js";
import { faqExamplesOf } from "./faq.js";
import { allSuggestions, independentFixes, mapSources, withAllFixes, withEdits, withoutMarks } from "./fixing.js";
import { examplesOf } from "./pages.js";

/** Its wrong example is a compile error. */
const NEVER_COMPILES = "method-set";

const root = fs.mkdtempSync(path.join(os.tmpdir(), "nilbot-fixtures-"));
const modules = [path.join(root, "compiled")];

function run(command: string, args: string[], cwd: string) {
  const env = { ...process.env, GOPROXY: "off", GOTOOLCHAIN: "local", GOWORK: "off", GOFLAGS: "" };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 26 });
  return { status, stdout, stderr };
}

/** Programs with the usual go.mod become folders of one module, which Go builds far sooner than hundreds. */
function write(name: string, files: Files, compiles: boolean) {
  const isShared = compiles && files["go.mod"] === GO_MOD;
  const folder = path.join(root, isShared ? "compiled" : "apart", name);
  const moved = isShared ? mapSources(files, (text) => text.replaceAll('"example.com/m', `$&/${name}`)) : files;
  for (const [file, text] of Object.entries(moved)) {
    if (isShared && file === "go.mod") continue;
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  }
  if (compiles && !isShared) modules.push(folder);
}

async function writeWithFixes(name: string, files: Files, compiles: boolean) {
  write(`${name}/before`, files, compiles);
  const groups = await independentFixes(files);
  // A suggestion is committed alone. Here the marks stay, and stand in for the comments of real code.
  for (const [index, edits] of groups.entries()) write(`${name}/fixes-${index}`, withEdits(files, edits), compiles);
  if (groups.length > 1)
    write(`${name}/together`, withEdits(withoutMarks(files), await allSuggestions(withoutMarks(files))), compiles);
  if (groups.length > 0) write(`${name}/all-fixes`, await withAllFixes(withoutMarks(files)), compiles);
}

beforeAll(async () => {
  if (!hasTool("go")) return;
  for (const { name, comment, files } of readArchives()) {
    await writeWithFixes(name, files, !comment.startsWith("Does not compile"));
  }
  for (const { id } of RULES) {
    const { wrong, mended } = examplesOf(id);
    await writeWithFixes(`pages/${id}`, wrong, id !== NEVER_COMPILES);
    write(`pages/${id}/mended`, mended, true);
  }
  for (const cause of CAUSE_IDS) {
    const { wrong, mended } = faqExamplesOf(cause);
    write(`faq/${cause}/wrong`, wrong, CAUSES[cause].rule !== NEVER_COMPILES);
    write(`faq/${cause}/mended`, mended, true);
  }
  fs.writeFileSync(path.join(modules[0], "go.mod"), GO_MOD);
});

afterAll(() => fs.rmSync(root, { recursive: true, force: true }));

test("Go compiles each program, before and after its fixes", { timeout: 300_000 }, (context) => {
  requireTool("go", context);
  for (const module of modules) {
    // This compiles test files too, and links nothing.
    const { status, stdout, stderr } = run("go", ["list", "-export", "-test", "./..."], module);
    expect(stderr).toBe("");
    expect(status).toBe(0);
    expect(stdout).not.toBe("");
  }
});

test("gofmt has nothing to change, before and after the fixes", (context) => {
  requireTool("go", context);
  expect(run("gofmt", ["-d", "."], root)).toEqual({ status: 0, stdout: "", stderr: "" });
});
