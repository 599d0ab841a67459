import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { expectError, MAIN, nilbot, ROOT } from "./command.js";
import { commit, git, repository, scratch, write } from "./scratch.js";
import { buggy, CLEAN_SHOP, SHOP, VALIDATE, within } from "./shop.js";

const diff = (cwd, ...args) => nilbot(cwd, ["check", "--diff", "main", ...args]);
const fileWith = (name) => `package shop\n${buggy(name)}`;

async function places(cwd, ...args) {
  const { findings } = JSON.parse((await diff(cwd, "--format", "json", ...args)).stdout);
  return findings.map((finding) => `${finding.path}:${finding.line}`);
}

test("committed, staged and untracked changes count, and old findings do not", async () => {
  const root = repository(SHOP);
  commit(root, { "save.go": `package shop\n${buggy("Committed")}${buggy("Save")}` });
  write(root, { "staged.go": fileWith("Staged") });
  git(root, "add", "staged.go");
  write(root, { "untracked.go": fileWith("Untracked") });
  expect(await places(root)).toEqual(["save.go:4", "staged.go:4", "untracked.go:4"]);
  expect(await diff(root)).toMatchObject({ stderr: expect.stringContaining("1 older finding not shown"), code: 1 });
});

test("what main mended after the branch began is not the branch's doing", async () => {
  const root = repository(SHOP);
  git(root, "switch", "main");
  commit(root, { "save.go": "package shop\n" });
  git(root, "switch", "topic");
  write(root, { "save.go": `${SHOP["save.go"]}\nvar Saved int\n` });
  expect(await diff(root)).toMatchObject({ stdout: "", code: 0 });
});

test.each([
  ["git mv", (root) => git(root, "mv", "save.go", "store.go")],
  ["a plain move", (root) => fs.renameSync(path.join(root, "save.go"), path.join(root, "store.go"))],
  ["other line ends", (root) => write(root, { "save.go": SHOP["save.go"].replaceAll("\n", "\r\n") })],
])("%s introduces nothing", async (_, change) => {
  const root = repository(SHOP);
  change(root);
  expect(await diff(root)).toMatchObject({ stdout: "", stderr: expect.stringContaining("1 older finding"), code: 0 });
});

test("an untouched caller that the change breaks is reported", async () => {
  const root = repository({ ...SHOP, "validate.go": VALIDATE.replace("string) *FieldError", "string) error") });
  write(root, { "validate.go": VALIDATE });
  expect(await places(root)).toEqual(["save.go:4"]);
});

test("paths and the current folder narrow the report", async () => {
  const root = repository({ ...within("a", CLEAN_SHOP), ...within("b", CLEAN_SHOP) });
  write(root, { "a/save.go": fileWith("Save"), "b/save.go": fileWith("Save") });
  expect(await places(root, "./b/...")).toEqual(["b/save.go:4"]);
  expect(await places(path.join(root, "a"))).toEqual(["save.go:4"]);
});

test("a project with its own configuration may lie below git's root", async () => {
  const root = repository({
    ...within("a", { ...CLEAN_SHOP, ".github/nilbot.yml": "" }),
    "b/save.go": fileWith("Save"),
  });
  git(root, "mv", "b/save.go", "a/save.go");
  write(root, { "b/other.go": "package other\n" });
  expect(await places(path.join(root, "a"))).toEqual(["save.go:4"]);
});

test("--fix mends only what is new", async () => {
  const root = repository(SHOP);
  write(root, { "save.go": `${SHOP["save.go"]}${buggy("Update")}` });
  expect(await diff(root, "--fix")).toMatchObject({ stderr: expect.stringContaining("1 fixed"), code: 0 });
  expect(fs.readFileSync(path.join(root, "save.go"), "utf8").startsWith(SHOP["save.go"])).toBe(true);
});

test("removing the last Go file is no error", async () => {
  const root = repository(CLEAN_SHOP);
  git(root, "rm", "validate.go");
  expect(await diff(root)).toEqual({ stdout: "", stderr: "No findings in 0 files.\n", code: 0 });
});

test("the manual's pre-commit hook stops a new finding, and lets an old one pass", () => {
  const root = repository(SHOP);
  const [, script] = /```sh\n(#!.*?)```/s.exec(fs.readFileSync(path.join(ROOT, "docs/ci.md"), "utf8"));
  const hook = script.replace("nilbot", `"${process.execPath}" "${MAIN}"`);
  fs.writeFileSync(path.join(root, ".git/hooks/pre-commit"), hook, { mode: 0o755 });
  write(root, { "save.go": `${SHOP["save.go"]}\nvar Saved int\n`, "untracked.go": fileWith("Untracked") });
  git(root, "commit", "--all", "--message", "Change");
  expect(() => commit(root, { "update.go": fileWith("Update") })).toThrow("update.go:4:9");
});

test("a wrong ref, a folder outside git and a missing git are named", async () => {
  const root = repository(SHOP);
  expectError(await nilbot(root, ["check", "--diff", "mian"]), "git knows no commit or branch 'mian'");
  expectError(await nilbot(root, ["check", "--diff", ""]), "git knows no commit or branch ''");
  expectError(await diff(scratch(SHOP)), "not a git repository");
  expectError(await nilbot(root, ["check", "--diff", "main"], { PATH: root }), "--diff needs git");
});
