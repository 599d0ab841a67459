import { onTestFinished, type TestContext } from "vitest";
import { freePort, startRedisServer } from "../../../bench/load/processes.mjs";
import { requireTool } from "../../tools.js";
import { scratchFolder } from "./scratch.js";

/** A real Redis of the test's own. */
export async function startRedis(context: Pick<TestContext, "skip">) {
  requireTool("redis-server", context);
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
