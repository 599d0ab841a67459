import { generateKeyPairSync } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { withEnvFile } from "../../src/server/env-file.js";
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

  it("find the API of an Enterprise Server", () => {
    const { apiUrl } = readSettings({ ...CREDENTIALS, GHE_HOST: "git.example.org:8443" });
    expect(apiUrl).toBe("https://git.example.org:8443/api/v3");
  });

  it("let a worker do without the webhook secret, but not without Redis", () => {
    const worker = { ...CREDENTIALS, WEBHOOK_SECRET: "", NILBOT_ROLE: "worker" };
    expect(problemsOf(worker)).toEqual([expect.stringContaining("needs NILBOT_REDIS_URL")]);
    expect(problemsOf({ ...worker, NILBOT_REDIS_URL: "redis://127.0.0.1" })).toEqual([]);
  });
});

describe("a .env file", () => {
  it("fills in what the environment leaves unset or empty, also as Windows saves it", () => {
    const file = path.join(scratchFolder(), ".env");
    writeFileSync(file, "\uFEFFAPP_ID=7\r\nPORT=1\r\nHOST=file\r\n");
    expect(withEnvFile({ PORT: "2", HOST: "" }, file)).toEqual({ APP_ID: "7", PORT: "2", HOST: "file" });
  });

  it("may be missing, but not unreadable", () => {
    const file = path.join(scratchFolder(), ".env");
    expect(withEnvFile({ PORT: "2" }, file)).toEqual({ PORT: "2" });
    mkdirSync(file);
    expect(() => withEnvFile({}, file)).toThrow("cannot be read (EISDIR)");
  });
});
