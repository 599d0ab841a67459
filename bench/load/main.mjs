/** The load benchmark of docs/self-hosting.md. It exits with 1 where a queue misses a target. */
import { loadavg } from "node:os";
import { Command, InvalidArgumentError, Option } from "commander";
import { runScenario } from "./scenario.mjs";

const QUEUES = ["embedded", "redis"];
const MAX_P99_MS = 100;
/** From the second round, when the restarted process is warm, to the last. */
const MAX_MEMORY_GROWTH = 1.15;

const options = new Command("npm run bench:load --")
  .addOption(new Option("--queue <name>", "only this queue").choices(QUEUES))
  .option("--pulls <number>", "pull requests in each round", count, 500)
  .option("--installations <number>", "installations, with one repository each", count, 50)
  .option("--rounds <number>", "at least 3: a worker is killed in the first, and the others show memory", rounds, 4)
  .option("--rate <number>", "pull requests in a second", count, 10)
  .parse()
  .opts();

for (const queue of options.queue ? [options.queue] : QUEUES) {
  const result = await runScenario({ ...options, queue });
  const { pulls, lost, doubled, hanging, answerMs } = result;
  const [median, p99, longest] = [0.5, 0.99, 1].map((share) => quantile(answerMs, share));
  const residentBytes = result.residentBytes.map((samples) => quantile(samples, 0.5));
  const growth = residentBytes.at(-1) / residentBytes[1];
  const megabytes = residentBytes.map((bytes) => Math.round(bytes / 2 ** 20));
  const holds = lost + doubled + hanging === 0 && p99 < MAX_P99_MS && growth <= MAX_MEMORY_GROWTH;
  if (!holds) process.exitCode = 1;
  console.log(`${queue}: ${holds ? "meets every target" : "MISSES A TARGET"}
  pull requests  ${pulls}: ${lost} lost, ${doubled} reviewed twice, ${hanging} check runs left open
  faults         ${result.badAnswers} bad answers, ${result.lateCommits} late commits, ${result.missingDiffs} missing diffs, ${result.rateLimits} rate limits, ${result.redelivered} redeliveries
  webhooks       ${answerMs.length}: median ${median.toFixed(1)} ms, p99 ${p99.toFixed(1)} ms, longest ${longest.toFixed(0)} ms
  memory         ${megabytes.join(", ")} MB, the median of each round; last over second ${growth.toFixed(2)}
  load average   ${loadavg()[1].toFixed(1)} over five minutes`);
}

function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

function count(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number of at least 1.");
  return Number(text);
}

function rounds(text) {
  if (count(text) < 3) throw new InvalidArgumentError("Memory can only be judged from three rounds or more.");
  return Number(text);
}
