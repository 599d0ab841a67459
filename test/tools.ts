/** The programs beside Node that some tests use as real parts. */
import { spawnSync } from "node:child_process";
import type { TestContext } from "vitest";

const VERSION_ARGUMENT = { go: "version", "redis-server": "--version" };
const installed = new Map<string, boolean>();

export function hasTool(tool: keyof typeof VERSION_ARGUMENT): boolean {
  if (!installed.has(tool)) installed.set(tool, spawnSync(tool, [VERSION_ARGUMENT[tool]]).status === 0);
  return installed.get(tool) === true;
}

/** Skips the test where the program is missing. With REQUIRE_TOOLS set, that is a failure instead. */
export function requireTool(tool: keyof typeof VERSION_ARGUMENT, { skip }: Pick<TestContext, "skip">): void {
  if (hasTool(tool)) return;
  if (process.env.REQUIRE_TOOLS) throw new Error(`${tool} is not on the PATH, and REQUIRE_TOOLS is set`);
  skip(`${tool} is not on the PATH`);
}
