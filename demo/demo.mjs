/** Runs the real App against a stand-in for GitHub, sends it the pull request in fixtures/demo and prints the review. */
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createLog } from "../dist/server/log.js";
import { startService } from "../dist/server/service.js";
import { readSettings } from "../dist/server/settings.js";
import { StandInGitHub } from "./stand-in/github.mjs";
import { newCredentials, pullRequestPayload, signedWebhook } from "./stand-in/webhooks.mjs";

const TIMEOUT_MS = 90_000;

function fixture(name) {
  const folder = join(import.meta.dirname, "../fixtures/demo", name);
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file))]));
}

async function completedCheckRun(repository) {
  for (const deadline = Date.now() + TIMEOUT_MS; Date.now() < deadline; await sleep(20)) {
    const run = repository.checkRuns.find(({ status }) => status === "completed");
    if (run) return run;
  }
  throw new Error(`no check run was completed within ${TIMEOUT_MS / 1000} s`);
}

function print(heading, text) {
  console.log(`\n=== ${heading} ===\n\n${text.replace(/^<!--.*-->\s*/, "")}`);
}

// A reader such as `head` may leave early. The demo still has to stop its servers and remove its folder.
process.stdout.on("error", (error) => {
  if (error.code !== "EPIPE") throw error;
});

const github = new StandInGitHub();
const repository = github.addRepository("shop", fixture("base"));
const pull = repository.openPull(fixture("head"));
const api = await github.listen();
const dataDir = mkdtempSync(join(tmpdir(), "nilbot-demo-"));
const settings = readSettings({
  ...newCredentials(),
  GHE_HOST: api.host,
  GHE_PROTOCOL: "http",
  HOST: "127.0.0.1",
  PORT: "0",
  NILBOT_DATA_DIR: dataDir,
  NILBOT_THREADS: "1",
});
const service = await startService(settings, createLog("warn"));
try {
  for (const { filename, patch } of repository.diff(pull.base, pull.head)) print(`Pull request: ${filename}`, patch);
  const webhook = signedWebhook(settings.webhookSecret, "pull_request", pullRequestPayload(repository, pull, "opened"));
  const response = await fetch(`http://127.0.0.1:${service.port}${settings.webhookPath}`, webhook);
  if (!response.ok) throw new Error(`the webhook was answered with ${response.status}`);

  const { conclusion, output } = await completedCheckRun(repository);
  for (const { body } of pull.reviews) print("Review", body);
  for (const { path, line, body } of pull.comments) print(`Comment on ${path}:${line}`, body);
  print(`Check run: ${conclusion}, ${output.title}`, output.summary);
  if (pull.comments.length === 0) process.exitCode = 1;
} finally {
  await service.stop();
  api.close();
  rmSync(dataDir, { recursive: true, force: true });
}
