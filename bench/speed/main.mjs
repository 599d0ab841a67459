/** The benchmark of docs/performance.md. It exits with 1 where a target is missed. */
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command } from "commander";
import { app } from "./app.mjs";
import { findings } from "./findings.mjs";
import { hugeFunction } from "./huge-function.mjs";
import { againstParser, growth } from "./many-files.mjs";
import { run } from "./measure.mjs";
import { oneFile } from "./one-file.mjs";

const PARTS = { "one-file": oneFile, parser: againstParser, growth, app, "huge-function": hugeFunction, findings };

const [picked] = new Command("npm run bench --")
  .addArgument(new Argument("[parts...]", "only these").choices(Object.keys(PARTS)))
  .parse().processedArgs;

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "nilbot-bench-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130));

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, load average ${loadavg()[0].toFixed(1)}`);
console.log(`Node ${process.version}, ${run("go", ["version"]).stdout.trim()}`);
for (const name of picked.length > 0 ? picked : Object.keys(PARTS)) {
  console.log(`\n${name}`);
  const { lines, targets } = await PARTS[name](join(scratch, name));
  for (const line of lines) console.log(`  ${line}`);
  for (const { what, value, target, holds } of targets) {
    console.log(`  ${holds ? "met   " : "MISSED"} ${Number(value.toPrecision(3))} ${what} (${target})`);
    if (!holds) process.exitCode = 1;
  }
}
