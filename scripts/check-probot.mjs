// Has `probot run nilbot` review a pull request from a stand-in for GitHub, once directly and once through smee.
// Usage: node scripts/check-probot.mjs FOLDER, for a folder in which `npm install` has installed nilbot.
import assert from "node:assert/strict";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort, launch } from "../bench/load/processes.mjs";
import { changeWithMistake, repositoryFiles } from "../bench/load/workload.mjs";
import { StandInGitHub } from "../demo/stand-in/github.mjs";
import { startSmeeChannel } from "../demo/stand-in/smee.mjs";
import { newCredentials, pullRequestPayload, signedWebhook } from "../demo/stand-in/webhooks.mjs";

const [cwd] = process.argv.slice(2);
assert(cwd, "usage: node scripts/check-probot.mjs FOLDER");
const github = new StandInGitHub();
const repository = github.addRepository("shop", repositoryFiles("shop"));
const [api, channel, port] = [await github.listen(), await startSmeeChannel(), await freePort()];
const env = {
  ...newCredentials(),
  ...{ GHE_HOST: api.host, GHE_PROTOCOL: "http", HOST: "127.0.0.1", PORT: port, WEBHOOK_PROXY_URL: channel.url },
};
const command = [join("node_modules", ".bin", "probot"), "run", "nilbot"];
const stop = await launch(process.execPath, command, { cwd, env }, (line) => /Forwarding|smee-client/.test(line));
try {
  for (const [index, url] of [`http://127.0.0.1:${port}/api/github/webhooks`, channel.url].entries()) {
    const pull = repository.openPull(changeWithMistake("shop", index));
    await fetch(url, signedWebhook(env.WEBHOOK_SECRET, "pull_request", pullRequestPayload(repository, pull, "opened")));
    for (const end = Date.now() + 60_000; !repository.checkRuns[index]?.conclusion; await sleep(50)) {
      assert(Date.now() < end, `no check run after a webhook to ${url}`);
    }
    assert.match(pull.comments[0]?.body ?? "", /typed-nil/);
  }
  assert.equal((await fetch(`http://127.0.0.1:${port}/faq`)).status, 200);
} finally {
  await stop();
  api.close();
  channel.close();
}
