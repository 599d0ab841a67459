/** One edited file of net/http, beside the peers with empty and with warm caches. */
import { join } from "node:path";
import { atLeast, atMost, check, coldAndWarm, cost, measure, medianOf } from "./measure.mjs";
import { EDITED_FILE, editedLibrary, requireMistake } from "./sources.mjs";

const PEERS = {
  staticcheck: ["-checks", "SA*", "-fail", "", "-tests=false", "./net/http"],
  nilaway: ["-json", "-test=false", "./net/http"],
};

export async function oneFile(folder) {
  const { GOROOT, cwd, edit } = editedLibrary(folder);
  const afterEdit = (work) => () => {
    edit();
    return work();
  };

  const peers = {};
  for (const [name, args] of Object.entries(PEERS)) {
    const caches = { GOCACHE: join(folder, name, "build"), STATICCHECK_CACHE: join(folder, name, "facts") };
    const runPeer = () => measure(name, args, { cwd, env: { ...process.env, ...caches, GOROOT, CGO_ENABLED: "0" } });
    peers[name] = { cold: runPeer(), warm: await medianOf(3, afterEdit(runPeer)) };
  }
  const own = await coldAndWarm(5, join(folder, "cache"), edit, (cache) =>
    requireMistake(check(cwd, [EDITED_FILE], { cache }), EDITED_FILE),
  );

  const { cold, warm } = peers.staticcheck;
  return {
    lines: Object.entries({ nilbot: own, ...peers }).map(
      ([name, it]) => `${name}: cold ${cost(it.cold)}; warm ${cost(it.warm)}`,
    ),
    targets: [
      atLeast("times faster than staticcheck, both cold", cold.seconds / own.cold.seconds, 15),
      atLeast("times faster than staticcheck, both warm", warm.seconds / own.warm.seconds, 6),
      atMost("MB", Math.max(own.cold.megabytes, own.warm.megabytes), 250),
    ],
  };
}
