import { expect, it, onTestFinished } from "vitest";
import { freePort } from "../../bench/load/processes.mjs";
import { StandInGitHub } from "../../demo/stand-in/github.mjs";
import { newCertificate } from "../../demo/stand-in/network.mjs";
import { checkApp } from "../../src/server/app-check.js";
import { createProbot } from "../../src/server/clients.js";
import { readSettings } from "../../src/server/settings.js";
import { CREDENTIALS, recordingLog } from "./support/app.js";

async function warningsFor(reply, { tls = undefined, ...env } = {}) {
  const github = new StandInGitHub();
  github.intercept = () => reply;
  const { host, close } = await github.listen(tls);
  onTestFinished(close);
  const settings = readSettings({ ...CREDENTIALS, GHE_HOST: host, GHE_PROTOCOL: tls ? "https" : "http", ...env });
  const warnings = [];
  await checkApp(await (await createProbot(settings, recordingLog().log)).auth(), (line) => warnings.push(line));
  return warnings;
}

const permissions = {
  checks: "write",
  contents: "write",
  merge_queues: "read",
  metadata: "read",
  pull_requests: "write",
};

const events = ["merge_group", "pull_request_review_comment"];

it("says nothing of an App that has what it needs, and names what another lacks", async () => {
  expect(await warningsFor({ body: { id: 1, permissions, events: ["pull_request", ...events] } })).toEqual([]);
  expect(await warningsFor({ body: { id: 1, permissions: { ...permissions, checks: "read" }, events } })).toEqual([
    expect.stringContaining('lacks the permission "checks: write", the event "pull_request".'),
  ]);
});

it.each([
  [401, "A JSON web token could not be decoded"],
  [404, "Integration not found"],
])("stops the start at %i %s", async (status, message) => {
  const problems = [expect.stringContaining("APP_ID and PRIVATE_KEY")];
  await expect(warningsFor({ status, body: { message } })).rejects.toMatchObject({ problems });
});

it("stops the start at a certificate that it does not trust", async () => {
  const problems = [expect.stringContaining("NODE_EXTRA_CA_CERTS")];
  await expect(warningsFor({}, { tls: await newCertificate() })).rejects.toMatchObject({ problems });
});

it("goes on through an outage, and names GHE_HOST where the host may be wrong", async () => {
  const wrongHost = [expect.stringContaining("GHE_HOST")];
  expect(await warningsFor({ status: 503 })).toEqual([expect.stringContaining("answered 503")]);
  const loginPage = { status: 401, headers: { "content-type": "text/html" }, body: Buffer.from("<html>") };
  expect(await warningsFor(loginPage)).toEqual(wrongHost);
  expect(await warningsFor({ status: 404 })).toEqual(wrongHost);
  expect(await warningsFor({ body: Buffer.from("<html>") })).toEqual(wrongHost);
  expect(await warningsFor({}, { GHE_HOST: `127.0.0.1:${await freePort()}` })).toEqual(wrongHost);
});
