import { generateKeyPairSync } from "node:crypto";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { readSettings } from "../../src/server/settings.js";
import { CREDENTIALS, PRIVATE_KEY } from "./support/app.js";
import { scratchFolder } from "./support/scratch.js";

function problemsOf(env) {
  try {
    readSettings(env);
    return [];
  } catch (error) {
    return error.problems;
  }
}

describe("settings", () => {
  it("need only the App's credentials, and then use no Redis and no module proxy", () => {
    expect(readSettings(CREDENTIALS)).toMatchObject({
      appId: 1,
      apiUrl: "https://api.github.com",
      role: "all",
      redisUrl: undefined,
      goProxy: undefined,
    });
  });

  it("name everything that is missing at once, and how to get it", () => {
    expect(problemsOf({ WEBHOOK_SECRET: " " })).toEqual([
      expect.stringMatching(/^APP_ID is not set/),
      expect.stringMatching(/^PRIVATE_KEY is not set/),
      expect.stringMatching(/^WEBHOOK_SECRET is not set/),
      expect.stringContaining("nilbot setup"),
    ]);
  });

  it.each([
    ["APP_ID", "Iv1.0123abcd"],
    ["PRIVATE_KEY", "ghp_pasted_in_the_wrong_place"],
    ["WEBHOOK_SECRET", "development"],
    ["WEBHOOK_PATH", "hooks/github"],
    ["PORT", "65536"],
    ["GHE_HOST", "https://git.example.org"],
    ["GHE_PROTOCOL", "ftp"],
    ["LOG_LEVEL", "loud"],
    ["NILBOT_REDIS_URL", "user:hunter2@cache:6379"],
    ["NILBOT_GOPROXY", "https://proxy.example.com,direct"],
    ["NILBOT_GOPROXY", "file:///srv/modules"],
    ["NILBOT_GOPROXY", "https://bot:100%@proxy.example.com"],
    ["HTTPS_PROXY", "socks5://proxy.example.com:1080"],
    ["HTTPS_PROXY", "http://bot:hunter#2@proxy.example.com"],
    ["NODE_EXTRA_CA_CERTS", "no/such/file"],
    ["NODE_EXTRA_CA_CERTS", "package.json"],
    ["NILBOT_CONCURRENCY", "-4"],
    ["NILBOT_ANALYSIS_MB", "1G"],
  ])("refuse %s=%s in one line that does not repeat the value", (name, value) => {
    const problems = problemsOf({ ...CREDENTIALS, [name]: value });
    expect(problems).toEqual([expect.stringMatching(new RegExp(`^${name} [^\\n]+$`))]);
    expect(problems[0]).not.toContain(value);
  });

  it("take the key with escaped line ends, as base64, and from a file", () => {
    const file = path.join(scratchFolder(), "app.pem");
    writeFileSync(file, PRIVATE_KEY);
    const forms = [
      { PRIVATE_KEY: PRIVATE_KEY.replaceAll("\n", "\\n") },
      { PRIVATE_KEY: Buffer.from(PRIVATE_KEY).toString("base64") },
      { PRIVATE_KEY: "", PRIVATE_KEY_PATH: file },
    ];
    for (const form of forms) expect(readSettings({ ...CREDENTIALS, ...form }).privateKey).toBe(PRIVATE_KEY);
  });

  it("refuse a key that is not RSA, and a key file that is not there", () => {
    const key = generateKeyPairSync("ed25519").privateKey.export({ type: "pkcs8", format: "pem" });
    expect(problemsOf({ ...CREDENTIALS, PRIVATE_KEY: key })).toEqual([expect.stringContaining("not an RSA")]);
    const missing = { PRIVATE_KEY: "", PRIVATE_KEY_PATH: path.join(scratchFolder(), "gone.pem") };
    expect(problemsOf({ ...CREDENTIALS, ...missing })).toEqual([expect.stringMatching(/^PRIVATE_KEY_PATH /)]);
  });

  it.each([
    ["git.example.org:8443", "https://git.example.org:8443/api/v3", "https://git.example.org:8443"],
    ["GitHub.com", "https://api.github.com", "https://github.com"],
    ["acme.ghe.com", "https://api.acme.ghe.com", "https://acme.ghe.com"],
    ["api.acme.ghe.com", "https://api.acme.ghe.com", "https://acme.ghe.com"],
  ])("find the API of GHE_HOST=%s", (GHE_HOST, apiUrl, webUrl) => {
    expect(readSettings({ ...CREDENTIALS, GHE_HOST })).toMatchObject({ apiUrl, webUrl });
  });

  it("let GONOPROXY take the place of GOPRIVATE, as Go does", () => {
    expect(readSettings({ ...CREDENTIALS, GOPRIVATE: "a.example", GONOPROXY: "b.example" }).goPrivate).toBe(
      "b.example",
    );
  });

  it("let a worker do without the webhook secret, but not without Redis", () => {
    const worker = { ...CREDENTIALS, WEBHOOK_SECRET: "", NILBOT_ROLE: "worker" };
    expect(problemsOf(worker)).toEqual([expect.stringContaining("needs NILBOT_REDIS_URL")]);
    expect(problemsOf({ ...worker, NILBOT_REDIS_URL: "redis://127.0.0.1" })).toEqual([]);
  });
});
