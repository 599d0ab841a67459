import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";

export const ROOT = path.resolve(import.meta.dirname, "../..");
export const MAIN = path.join(ROOT, "dist/cli/main.js");

/** Starts the built command, with none of this machine's tokens or Go modules in its environment. */
export function start(cwd, args, env = {}) {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd, env: { PATH: process.env.PATH, HOME: cwd, ...env } });
  onTestFinished(() => void child.kill());
  return child;
}

export async function nilbot(cwd, args, env = {}) {
  const child = start(cwd, args, env);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { stdout, stderr, code };
}

/** Every error looks alike: no result, one line that names the cause, exit code 2. */
export function expectError({ stdout, stderr, code }, cause) {
  expect(stderr).toMatch(/^nilbot: .*\n$/);
  expect(stderr).toContain(cause);
  expect({ stdout, code }).toEqual({ stdout: "", code: 2 });
}
