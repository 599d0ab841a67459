import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../src/cli/check/check.js";
import { inProcess } from "./in-process.js";
import { commit, git, repository, scratch, write } from "./scratch.js";
import { buggy, CLEAN_SHOP, SHOP } from "./shop.js";

const fileWith = (name) => `package shop\n${buggy(name)}`;
const run = (root, options, paths = []) => inProcess(root, () => check(paths, { format: "line", ...options }));
const places = async (root, options, paths) => (await run(root, options, paths)).stdout.match(/^[^:]+:\d+/gm) ?? [];

/** `topic` is merging `main`, and each has brought a finding of its own. */
function merging() {
  const root = repository(CLEAN_SHOP);
  commit(root, { "ours.go": fileWith("Ours") });
  git(root, "switch", "main");
  commit(root, { "theirs.go": fileWith("Theirs") });
  git(root, "switch", "topic");
  git(root, "merge", "--no-commit", "main");
  return root;
}

describe("--staged", () => {
  test("reads the index, and neither unstaged edits nor untracked files", async () => {
    const root = repository(SHOP);
    write(root, { "staged.go": fileWith("Staged"), "clean.go": "package shop\n" });
    git(root, "add", "--all");
    write(root, { "clean.go": fileWith("Unstaged"), "untracked.go": fileWith("Untracked") });
    fs.rmSync(path.join(root, "staged.go"));
    expect(await places(root, { staged: true })).toEqual(["staged.go:4"]);
    expect((await run(root, { staged: true, format: "text" })).stdout).toContain("4 | return validate(name)");
  });

  test("in a merge, reports only what neither parent has", async () => {
    const root = merging();
    expect(await run(root, { staged: true })).toMatchObject({ stdout: "", code: 0 });
    write(root, { "theirs.go": fileWith("Theirs") + buggy("Resolved") });
    git(root, "add", "--all");
    expect(await places(root, { staged: true })).toEqual(["theirs.go:8"]);
  });

  test("works before the first commit", async () => {
    const root = scratch(SHOP);
    git(root, "init");
    git(root, "add", "--all");
    expect(await places(root, { staged: true })).toEqual(["save.go:4"]);
  });
});

test("in a merge, --diff does not blame the branch that is merged in", async () => {
  const root = merging();
  expect(await places(root, { diff: "HEAD" })).toEqual([]);
  expect(await places(root, { diff: "main" })).toEqual(["ours.go:4"]);
});

test("--diff A..B compares commits, whatever is checked out", async () => {
  const root = repository(SHOP);
  commit(root, { "first.go": fileWith("First") });
  commit(root, { "second.go": fileWith("Second") });
  git(root, "switch", "main");
  commit(root, { "save.go": "package shop\n", "validate.go": "package shop\n" });
  write(root, { "untracked.go": fileWith("Untracked") });
  expect(await places(root, { diff: "main..topic" })).toEqual(["first.go:4", "second.go:4"]);
  expect(await places(root, { diff: "...topic~1" })).toEqual(["first.go:4"]);
  expect(await places(root, { diff: "topic~1..topic" }, ["."])).toEqual(["second.go:4"]);
  expect(await places(root, { diff: "topic.." })).toEqual([]);
  await expect(run(root, { diff: "main..topic", fix: true })).rejects.toThrow("--fix changes the working tree");
});

test("a shallow clone gets a command that mends it", async () => {
  const origin = repository(CLEAN_SHOP);
  commit(origin, SHOP);
  const root = scratch();
  git(root, "clone", "--depth", "1", `file://${origin}`, ".");
  await expect(run(root, { diff: "HEAD~1" })).rejects.toThrow("git fetch --unshallow");
  const { message } = await run(root, { diff: "origin/main" }).catch((error) => error);
  git(root, .../`git (.*?)`/.exec(message)[1].split(" "));
  expect(await places(root, { diff: "origin/main" })).toEqual(["save.go:4"]);
  await expect(run(root, { diff: "main" })).rejects.toThrow("did you mean 'origin/main'?");
});

test.each([
  ["error", [1, 0, 0, 1]],
  ["warning", [1, 1, 0, 1]],
  ["note", [1, 1, 1, 1]],
  ["never", [0, 0, 0, 0]],
  [undefined, [1, 1, 1, 0]],
])("--fail-on %s: an error, a warning, a note and a syntax error exit with %j", async (failOn, expected) => {
  const atLevel = (level) => ({ ...SHOP, ".github/nilbot.yml": `rules: {typed-nil: ${level}}` });
  const codes = [];
  for (const files of [...["error", "warning", "note"].map(atLevel), { "a.go": "package a\nfunc (" }])
    codes.push((await run(scratch(files), { failOn })).code);
  expect(codes).toEqual(expected);
});

test("in a change, only the broken directives that it adds are named", async () => {
  const root = repository({ ...CLEAN_SHOP, "a.go": "package shop\n\nvar A int //nilbot:ignore\n" });
  fs.appendFileSync(path.join(root, "a.go"), "var B int //nilbot:ignore\n");
  expect((await run(root, { diff: "main" })).stderr.match(/^a\.go:\d+/gm)).toEqual(["a.go:4"]);
});
