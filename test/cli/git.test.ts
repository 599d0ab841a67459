import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { versionsOfDiff } from "../../src/cli/check/git.js";
import { commit, git, repository, scratch, write } from "./scratch.js";

const changesSince = (ref, folder) => versionsOfDiff(ref, folder).sinceBases[0];

test("lists committed, staged, unstaged and untracked changes since the merge base", () => {
  const names = ["committed.go", "staged.go", "dir/un staged é.go", "removed.go", "old.go", "same.go", "theirs.go"];
  const root = repository({ ...Object.fromEntries(names.map((name) => [name, name])), ".gitignore": "ignored.go" });
  git(root, "switch", "main");
  commit(root, { "theirs.go": "moved on" });
  git(root, "switch", "topic");
  commit(root, { "committed.go": "new", "README.md": "new" });
  write(root, { "staged.go": "new" });
  git(root, "add", "staged.go");
  git(root, "mv", "old.go", "renamed.go");
  write(root, { "dir/un staged é.go": "new", "untracked.go": "new", "ignored.go": "new" });
  fs.rmSync(path.join(root, "removed.go"));

  const changes = changesSince("main", path.join(root, "dir")).map((change) => [
    path.relative(root, change.path),
    change.before && path.relative(root, change.before.path),
    change.before?.content.toString(),
  ]);
  expect(changes).toEqual([
    ["committed.go", "committed.go", "committed.go"],
    ["dir/un staged é.go", "dir/un staged é.go", "dir/un staged é.go"],
    ["removed.go", "removed.go", "removed.go"],
    ["renamed.go", "old.go", "old.go"],
    ["staged.go", "staged.go", "staged.go"],
    ["untracked.go", undefined, undefined],
  ]);
});

test("names what keeps it from comparing", () => {
  const root = repository({ "a.go": "" });
  expect(() => changesSince("nope", root)).toThrow("git knows no commit or branch 'nope'");
  expect(() => changesSince("--all", root)).toThrow("git knows no commit or branch '--all'");
  expect(() => changesSince("main", scratch())).toThrow(/^--diff: .*git/);
  git(root, "switch", "--orphan", "island");
  commit(root);
  expect(() => changesSince("main", root)).toThrow("no common ancestor");
});
