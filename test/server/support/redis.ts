import { spawnSync } from "node:child_process";
import { onTestFinished, type TestContext } from "vitest";
import { freePort, startRedisServer } from "../../../bench/load/processes.mjs";
import { scratchFolder } from "./scratch.js";

const installed = spawnSync("redis-server", ["--version"]).status === 0;

/** Where Redis is not installed the test is skipped, except in CI. */
export function requireRedis(context: Pick<TestContext, "skip">): void {
  if (!installed && process.env.CI) throw new Error("redis-server is required when CI is set");
  context.skip(!installed, "redis-server is not installed");
}

/** A real Redis of the test's own. */
export async function startRedis(context: Pick<TestContext, "skip">) {
  requireRedis(context);
  const [folder, port] = [scratchFolder(), await freePort()];
  let server = await startRedisServer(folder, port);
  onTestFinished(() => server.stop());
  return {
    url: server.url,
    kill: () => server.stop(),
    async restart() {
      server = await startRedisServer(folder, port);
    },
  };
}
