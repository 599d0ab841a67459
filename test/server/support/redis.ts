import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { onTestFinished, type TestContext } from "vitest";
import { scratchFolder } from "./scratch.js";

const installed = spawnSync("redis-server", ["--version"]).status === 0;

export interface TestRedis {
  readonly url: string;
  kill(): Promise<void>;
  restart(): Promise<void>;
}

/** A real Redis of the test's own. Where none is installed the test is skipped, except in CI. */
export async function startRedis(context: Pick<TestContext, "skip">): Promise<TestRedis> {
  if (!installed && process.env.CI) throw new Error("redis-server is required when CI is set");
  context.skip(!installed, "redis-server is not installed");
  const port = await freePort();
  const options = ["--bind", "127.0.0.1", "--port", `${port}`, "--dir", scratchFolder(), "--appendonly", "yes"];
  let kill = await launch(options);
  onTestFinished(() => kill());
  return {
    url: `redis://127.0.0.1:${port}`,
    kill: () => kill(),
    async restart() {
      kill = await launch(options);
    },
  };
}

async function launch(options: string[]): Promise<() => Promise<void>> {
  const redis = spawn("redis-server", options, { stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(redis, "exit");
  await new Promise((resolve, reject) => {
    redis.stdout.on("data", (text) => /Ready to accept/.test(text) && resolve(undefined));
    exited.then(() => reject(new Error("redis-server ended at its start")));
  });
  return async () => {
    redis.kill("SIGKILL");
    await exited;
  };
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
