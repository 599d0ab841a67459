import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

/** A folder with these files, removed when the test ends. */
export function scratch(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "nilbot-cli-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  write(folder, files);
  return folder;
}

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

export function git(folder, ...args) {
  return gitAt(new Date(), folder, ...args);
}

export function gitAt(date, folder, ...args) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: os.devNull, GIT_CONFIG_NOSYSTEM: "1" };
  env.GIT_COMMITTER_DATE = `${Math.floor(date / 1000)} +0000`;
  return execFileSync("git", [...identity, ...args], { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
}

export function commit(folder, files = {}) {
  write(folder, files);
  git(folder, "add", "--all");
  git(folder, "commit", "--allow-empty", "--message", "Change");
}

/** A repository with these files committed on `main`, and a branch `topic` checked out. */
export function repository(files) {
  const folder = scratch();
  git(folder, "init", "--initial-branch", "main");
  commit(folder, files);
  git(folder, "switch", "--create", "topic");
  return folder;
}
