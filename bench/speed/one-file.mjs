/** One edited file of net/http, beside the peers with empty and with warm caches. */
import { appendFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { atLeast, atMost, check, cost, measure, medianOf } from "./measure.mjs";
import { goRoot, mistake, requireMistake } from "./sources.mjs";

const FILE = "net/http/server.go";
const PEERS = {
  staticcheck: ["-checks", "SA*", "-fail", "", "-tests=false", "./net/http"],
  nilaway: ["-json", "-test=false", "./net/http"],
};

export async function oneFile(folder) {
  const GOROOT = join(folder, "go");
  const cwd = join(GOROOT, "src");
  cpSync(goRoot(), GOROOT, { recursive: true, dereference: true });
  appendFileSync(join(cwd, FILE), mistake(0));
  let edits = 0;
  const afterEdit = (work) => () => {
    appendFileSync(join(cwd, FILE), `\nvar _ = ${edits++}\n`);
    return work();
  };

  const peers = {};
  for (const [name, args] of Object.entries(PEERS)) {
    const caches = { GOCACHE: join(folder, name, "build"), STATICCHECK_CACHE: join(folder, name, "facts") };
    const runPeer = () => measure(name, args, { cwd, env: { ...process.env, ...caches, GOROOT, CGO_ENABLED: "0" } });
    peers[name] = { cold: runPeer(), warm: await medianOf(3, afterEdit(runPeer)) };
  }
  const own = await medianOf(
    5,
    afterEdit(() => requireMistake(check(cwd, [FILE]), FILE)),
  );

  const lines = Object.entries(peers).map(
    ([name, { cold, warm }]) => `${name}: cold ${cost(cold)}; warm ${cost(warm)}`,
  );
  return {
    lines: [`nilbot: ${cost(own)}`, ...lines],
    targets: [
      atLeast("times faster than cold staticcheck", peers.staticcheck.cold.seconds / own.seconds, 40),
      atLeast("times faster than warm staticcheck", peers.staticcheck.warm.seconds / own.seconds, 3),
      atMost("MB", own.megabytes, 200),
    ],
  };
}
