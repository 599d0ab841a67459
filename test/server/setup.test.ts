import { readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { parse } from "yaml";
import { StandInGitHub } from "../../demo/stand-in/github.mjs";
import { newCertificate } from "../../demo/stand-in/network.mjs";
import { withEnvFile } from "../../src/server/env-file.js";
import { readSettings } from "../../src/server/settings.js";
import { setup } from "../../src/server/setup.js";
import { PRIVATE_KEY } from "./support/app.js";
import { eventually, listenOnLoopback, scratchFolder } from "./support/scratch.js";

const APP = {
  id: 77,
  html_url: "https://git.example.org/apps/nilbot",
  pem: PRIVATE_KEY,
  webhook_secret: "s".repeat(40),
};

async function begin({ app = APP, envText = "", ...options } = {}) {
  const github = await listenOnLoopback((request, response) => {
    const known = `${request.method} ${request.url}` === "POST /api/v3/app-manifests/good/conversions";
    response.writeHead(known ? 201 : 404).end(JSON.stringify(known ? app : {}));
  });
  const folder = scratchFolder();
  const file = path.join(folder, ".env");
  if (envText) writeFileSync(file, envText);
  const printed = [];
  const env = { GHE_HOST: new URL(github).host, GHE_PROTOCOL: "http" };
  const done = setup({ address: "https://nilbot.example.org", env, folder, print: (l) => printed.push(l), ...options });
  return { github, file, printed, done };
}

/** Plays the browser: opens the printed page, and comes back from GitHub with a code. */
async function openForm(printed) {
  const page = await eventually(() => new URL(printed[1].trim()));
  const html = await (await fetch(page)).text();
  const attribute = (name) =>
    new RegExp(`${name}="(.*?)"`).exec(html)[1].replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  const [action, manifest] = [new URL(attribute("action")), JSON.parse(attribute("value"))];
  const comeBack = (code, state = action.searchParams.get("state")) =>
    fetch(`${manifest.redirect_url}?code=${code}&state=${state}`);
  return { page, action, manifest, comeBack };
}

describe("setup", () => {
  it("registers app.yml, and writes settings that serve accepts and only their owner can read", async () => {
    const { github, file, printed, done } = await begin({ envText: "PORT=8080" });
    const { page, action, manifest, comeBack } = await openForm(printed);
    expect(page.hostname).toBe("127.0.0.1");
    expect(action.origin + action.pathname).toBe(`${github}/settings/apps/new`);
    const { default_events, default_permissions } = parse(readFileSync("app.yml", "utf8"));
    const hook_attributes = { url: "https://nilbot.example.org/api/github/webhooks" };
    expect(manifest).toMatchObject({ default_events, default_permissions, hook_attributes, public: false });
    expect(await (await comeBack("good")).text()).toContain(`${APP.html_url}/installations/new`);
    await done;
    expect(readSettings(withEnvFile({}, file))).toMatchObject({
      appId: 77,
      privateKey: PRIVATE_KEY,
      webhookSecret: APP.webhook_secret,
      apiUrl: `${github}/api/v3`,
      port: 8080,
      publicUrl: "https://nilbot.example.org",
    });
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(printed.join()).not.toContain(APP.webhook_secret);
    await expect(fetch(page)).rejects.toThrow();
  });

  it("takes a smee channel for WEBHOOK_PROXY_URL, which is no public address", async () => {
    const { file, printed, done } = await begin({ address: "https://smee.io/channel" });
    await (await openForm(printed)).comeBack("good");
    await done;
    expect(readSettings(withEnvFile({}, file))).toMatchObject({
      webhookProxyUrl: "https://smee.io/channel",
      webhookPath: "/api/github/webhooks",
      publicUrl: undefined,
    });
  });

  it("registers for an organisation, under a path of its own, and makes a secret where GitHub has none", async () => {
    const options = { organisation: "acme", address: "https://example.org/hooks/nil" };
    const { file, printed, done } = await begin({ ...options, app: { ...APP, webhook_secret: null } });
    const { action, manifest, comeBack } = await openForm(printed);
    await Promise.all([comeBack("good"), done]);
    expect(manifest.name).toBe("nilbot-acme");
    expect(printed.join()).not.toContain("Warning");
    expect(action.pathname).toBe("/organizations/acme/settings/apps/new");
    expect(readSettings(withEnvFile({}, file)).webhookPath).toBe("/hooks/nil");
    expect(printed.join()).toContain("GitHub made no webhook secret");
  });

  it("ignores a code that comes without its state, and can try again after GitHub refused one", async () => {
    const { file, printed, done } = await begin();
    const { comeBack } = await openForm(printed);
    expect((await comeBack("good", "guess")).status).toBe(404);
    expect(await (await comeBack("expired")).text()).toContain("GitHub answered 404");
    expect(printed.at(-1)).toMatch(/GitHub answered 404.*The App exists/);
    expect(withEnvFile({}, file)).toEqual({});
    await Promise.all([comeBack("good"), done]);
    expect(withEnvFile({}, file).APP_ID).toBe("77");
  });

  it.each([
    ["http://localhost:3000", "GitHub cannot reach localhost"],
    ["http://nilbot.example.org", "unencrypted"],
  ])("warns of %s and of a missing --org, and proposes a name of its own", async (address, warning) => {
    const { printed, done } = await begin({ address });
    const { manifest, comeBack } = await openForm(printed);
    expect(printed.slice(2)).toEqual([expect.stringContaining(warning), expect.stringContaining("--org")]);
    expect(manifest.name).toMatch(/^nilbot-[0-9a-f]{6}$/);
    await Promise.all([comeBack("good"), done]);
  });

  it("shows no form while it does not trust the API's certificate", async () => {
    const { host, close } = await new StandInGitHub().listen(await newCertificate());
    onTestFinished(close);
    const { printed, done } = await begin({ env: { GHE_HOST: host } });
    await expect(done).rejects.toThrow("NODE_EXTRA_CA_CERTS");
    expect(printed).toEqual([]);
  });

  it.each([
    [{ envText: Buffer.from("PORT=80", "utf16le") }, "save it as UTF-8"],
    [{ envText: "APP_ID=5\n" }, "already sets APP_ID"],
    [{ address: "nilbot.example.org" }, "give the address"],
    [{ address: "https://example.org/my hooks" }, "path"],
    [{ folder: "no/such/folder" }, "cannot be written"],
  ])("refuses %o before anything is registered", async (options, reason) => {
    const { printed, done } = await begin(options);
    await expect(done).rejects.toThrow(reason);
    expect(printed).toEqual([]);
  });
});
