// Runs a built image's own command and health check, and has it review a pull request through a proxy, with its key
// and a private certificate authority mounted as the manual says. It needs buildah and root, but no container engine.
// usage: node scripts/check-image.mjs IMAGE
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { chmodSync, chownSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { Deliveries } from "../bench/load/deliveries.mjs";
import { freePort, launch } from "../bench/load/processes.mjs";
import { changeWithMistake, repositoryFiles } from "../bench/load/workload.mjs";
import { StandInGitHub } from "../demo/stand-in/github.mjs";
import { newCertificate, startForwardProxy } from "../demo/stand-in/network.mjs";
import { newCredentials } from "../demo/stand-in/webhooks.mjs";

const REVIEW_TIMEOUT_MS = 60_000;
const STORAGE = ["--storage-driver", "vfs"];
const buildah = async (...args) => (await promisify(execFile)("buildah", [...STORAGE, ...args])).stdout.trim();

const [image] = process.argv.slice(2);
assert.ok(image, "usage: node scripts/check-image.mjs IMAGE");
const { Entrypoint, Cmd, Healthcheck } = JSON.parse(await buildah("inspect", "--type", "image", image)).Docker.config;
assert.ok(Healthcheck, "the image has no health check: build it with --format docker");
const container = await buildah("from", "--pull-never", image);

const [tls, { PRIVATE_KEY, ...credentials }] = [await newCertificate(), newCredentials()];
const secrets = mkdtempSync(join(tmpdir(), "nilbot-secrets-"));
writeFileSync(join(secrets, "app.pem"), PRIVATE_KEY);
writeFileSync(join(secrets, "ca.pem"), tls.cert);
for (const [name, mode] of Object.entries({ ".": 0o750, "app.pem": 0o640, "ca.pem": 0o640 })) {
  chownSync(join(secrets, name), 0, 1000);
  chmodSync(join(secrets, name), mode);
}

const github = new StandInGitHub();
// Nothing listens on this address, so only the proxy can reach it.
const GHE_HOST = `127.0.0.1:${await freePort()}`;
const [api, port] = [await github.listen(tls), await freePort()];
const proxy = await startForwardProxy({ [GHE_HOST]: api.host });
const env = {
  ...credentials,
  PRIVATE_KEY_PATH: "secrets/app.pem",
  NODE_EXTRA_CA_CERTS: "secrets/ca.pem",
  HTTPS_PROXY: `http://${proxy.host}`,
  GHE_HOST,
  HOST: "127.0.0.1",
  PORT: port,
};
const variables = Object.entries(env).map(([name, value]) => `--env=${name}=${value}`);
const run = ["run", "--isolation", "chroot", `--volume=${secrets}:/app/secrets:ro`, ...variables, container, "--"];
const checkHealth = () => buildah(...run, ...Healthcheck.Test.slice(1));

let stop;
try {
  assert.notEqual(await buildah(...run, "id", "-u"), "0", "the image runs as root");
  assert.doesNotMatch(await buildah(...run, "ls", "node_modules"), /^(typescript|vitest)$/m);
  await assert.rejects(checkHealth(), "the health check passes without a server");
  stop = await launch("buildah", [...STORAGE, ...run, ...Entrypoint, ...Cmd], {}, (line) => line.includes("listening"));
  console.log("/healthz:", await (await fetch(`http://127.0.0.1:${port}/healthz`)).text());
  await checkHealth();

  const repository = github.addRepository("shop", repositoryFiles("shop"));
  const pull = repository.openPull(changeWithMistake("shop", 0));
  const deliveries = new Deliveries(port, credentials.WEBHOOK_SECRET);
  assert.equal(await deliveries.send(deliveries.webhookFor(repository, pull, "opened")), 200);
  const deadline = Date.now() + REVIEW_TIMEOUT_MS;
  while (!repository.checkRuns[0]?.conclusion && Date.now() < deadline) await sleep(50);
  assert.equal(pull.comments.length, 1, `no review; the check run says: ${repository.checkRuns[0]?.output?.summary}`);
  console.log("The image passes its health check and reviews a pull request through a proxy.");
} finally {
  // buildah answers this by killing the container's process, and complains of it.
  await stop?.("SIGTERM");
  api.close();
  proxy.close();
  rmSync(secrets, { recursive: true });
  await buildah("rm", container);
}
