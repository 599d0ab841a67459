/** Sends pull requests to a running nilbot while things go wrong, and counts what became of them. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { StandInGitHub } from "../../demo/stand-in/github.mjs";
import { newCredentials } from "../../demo/stand-in/webhooks.mjs";
import { Deliveries } from "./deliveries.mjs";
import { deploy } from "./deployment.mjs";
import { Faults } from "./faults.mjs";
import { freePort } from "./processes.mjs";
import { changeWithMistake, repositoryFiles } from "./workload.mjs";

const DRAIN_TIMEOUT_MS = 300_000;
const SECOND_PUSH_AFTER_MS = 50;

/**
 * Each round sends `pulls` new pull requests, `rate` in a second, and waits for the queue to empty.
 * `residentBytes` has a list for each round, with a sample for each second of sending.
 */
export async function runScenario({ queue, pulls, installations, rounds, rate }) {
  const github = new StandInGitHub();
  const repositories = Array.from({ length: installations }, (_, n) =>
    github.addRepository(`shop${n}`, repositoryFiles(`shop${n}`), { installationId: n + 1 }),
  );
  const [credentials, port, api] = [newCredentials(), await freePort(), await github.listen()];
  const deliveries = new Deliveries(port, credentials.WEBHOOK_SECRET);
  const faults = new Faults();
  let [killIsDue, killed] = [false, undefined];
  github.intercept = async (request, answer) => {
    const reply = deliveries.answer(request) ?? (await faults.intercept(request, answer));
    // The worst moment: a review exists, and whoever posted it has not been told.
    if (killIsDue && /^POST .*\/reviews$/.test(request.line)) killed ??= nilbot.killWorker();
    return reply;
  };

  const folder = mkdtempSync(join(tmpdir(), "nilbot-load-"));
  const nilbot = await deploy({ queue, folder, github: api.host, credentials, port });
  try {
    const residentBytes = [];
    for (let round = 0; round < rounds; round++) {
      const started = performance.now();
      const [sent, samples] = [[], []];
      for (let n = 0; n < pulls; n++) {
        await sleep(Math.max(0, started + (n * 1000) / rate - performance.now()));
        killIsDue ||= n >= pulls / 2;
        sent.push(openPull(deliveries, repositories[n % installations], round * pulls + n));
        // A process that was just killed gives no sample.
        if (n % rate === 0) samples.push(nilbot.residentBytes().catch(() => []));
      }
      await Promise.all(sent);
      await until("the kill", () => killed !== undefined);
      await until("an empty queue", () => killed.then(twice(nilbot.isIdle)));
      residentBytes.push((await Promise.all(samples)).flat());
    }
    const answerMs = deliveries.attempts.filter(({ status }) => status !== 0).map(({ ms }) => ms);
    return { ...tally(repositories), ...faults, redelivered: deliveries.redelivered, answerMs, residentBytes };
  } finally {
    await nilbot.stop();
    api.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** One webhook in ten comes twice, and one pull request in ten gets a second push while it is reviewed. */
async function openPull(deliveries, repository, serial) {
  const pull = repository.openPull(changeWithMistake(repository.name, serial));
  const webhook = deliveries.webhookFor(repository, pull, "opened");
  await deliveries.send(webhook);
  if (serial % 10 === 3) await deliveries.send(webhook);
  if (serial % 10 !== 7) return;
  await sleep(SECOND_PUSH_AFTER_MS);
  repository.push(pull, changeWithMistake(repository.name, serial, 1));
  await deliveries.send(deliveries.webhookFor(repository, pull, "synchronize"));
}

function tally(repositories) {
  const counts = { pulls: 0, lost: 0, doubled: 0, hanging: 0 };
  for (const { pulls, checkRuns } of repositories) {
    counts.hanging += checkRuns.filter(({ status }) => status !== "completed").length;
    for (const { head, reviews, comments } of pulls) {
      const checks = checkRuns.filter(({ head_sha, annotations }) => head_sha === head && annotations.length > 0);
      counts.pulls++;
      if (comments.length === 0 || checks.length === 0) counts.lost++;
      if (reviews.length > 1 || comments.length > 1 || checks[0]?.annotations.length > 1) counts.doubled++;
    }
  }
  return counts;
}

/** A restarted process can be idle for a moment, before the webhooks that it missed arrive. */
function twice(holds) {
  return async () => (await holds()) && sleep(1_000).then(holds);
}

async function until(what, holds) {
  const deadline = Date.now() + DRAIN_TIMEOUT_MS;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`gave up waiting for ${what}`);
    await sleep(250);
  }
}
