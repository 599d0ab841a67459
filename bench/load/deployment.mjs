/** The processes of one installation of nilbot, on either queue. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { freePort, startNilbot, startRedisServer } from "./processes.mjs";

/** One process on the embedded queue; on Redis a receiver and two workers. `port` is where webhooks go. */
export async function deploy({ queue, folder, github, credentials, port }) {
  const redis = queue === "redis" ? await startRedisServer(folder, await freePort()) : undefined;
  const roles = redis ? ["receiver", "worker", "worker"] : ["all"];
  const start = (index) => {
    const own = join(folder, `process-${index}`);
    mkdirSync(own, { recursive: true });
    const env = { NILBOT_ROLE: roles[index], NILBOT_REDIS_URL: redis?.url, PORT: index === 0 ? port : 0 };
    return startNilbot({ folder: own, github, env: { ...credentials, ...env } });
  };
  const processes = await Promise.all(roles.map((_, index) => start(index)));
  const worker = roles.length - 1;

  return {
    /** Kills a process that reviews, and starts it again as a supervisor would. */
    async killWorker() {
      await processes[worker].stop("SIGKILL");
      processes[worker] = await start(worker);
    },
    async isIdle() {
      const { queue } = await (await fetch(`${processes[0].origin}/healthz`)).json();
      return queue.waiting + queue.delayed + queue.running === 0;
    },
    /** Of all of nilbot's processes together, their threads included. */
    async residentBytes() {
      const pages = await Promise.all(processes.map(async ({ origin }) => (await fetch(`${origin}/metrics`)).text()));
      return pages.reduce((sum, page) => sum + Number(/^process_resident_memory_bytes (\d+)/m.exec(page)[1]), 0);
    },
    async stop() {
      await Promise.all(processes.map(({ stop }) => stop()));
      await redis?.stop();
    },
  };
}
