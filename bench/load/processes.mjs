/** Real processes on loopback: the built `nilbot serve`, and Redis. The server's tests start theirs here too. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";

const MAIN = join(import.meta.dirname, "../../dist/cli/main.js");
const running = new Set();
process.on("exit", () => {
  for (const child of running) child.kill("SIGKILL");
});

/** `github` is the host of a stand-in. `log` fills with the process's lines. */
export async function startNilbot({ folder, github, env }) {
  const loopback = { GHE_HOST: github, HOST: "127.0.0.1" };
  const options = {
    cwd: folder,
    env: { PORT: "0", GHE_PROTOCOL: "http", NILBOT_DATA_DIR: folder, ...env, ...loopback },
  };
  const log = [];
  const stop = await launch(process.execPath, [MAIN, "serve"], options, (line) => {
    log.push(JSON.parse(line));
    return log.at(-1).msg === "listening";
  });
  const { port } = log.find(({ msg }) => msg === "listening");
  return { port, origin: `http://127.0.0.1:${port}`, log, stop };
}

/** As durable as compose.yaml runs it. */
export async function startRedisServer(folder, port) {
  const options = ["--bind", "127.0.0.1", "--port", `${port}`, "--dir", folder];
  const durable = ["--appendonly", "yes", "--appendfsync", "always"];
  const stop = await launch("redis-server", [...options, ...durable], {}, (line) => line.includes("Ready to accept"));
  return { url: `redis://127.0.0.1:${port}`, stop };
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Once a line of output says so, resolves to a function that signals the process and gives its exit code. */
export async function launch(command, args, options, saysReady) {
  const child = spawn(command, args, { ...options, stdio: ["ignore", "pipe", "inherit"] });
  running.add(child);
  const closed = once(child, "close").finally(() => running.delete(child));
  await new Promise((resolve, reject) => {
    createInterface(child.stdout).on("line", (line) => saysReady(line) && resolve());
    closed.then(() => reject(new Error(`${command} ended at its start`)), reject);
  });
  return async (signal = "SIGKILL") => {
    child.kill(signal);
    return (await closed)[0];
  };
}
