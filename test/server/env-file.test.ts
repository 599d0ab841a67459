import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { withEnvFile } from "../../src/server/env-file.js";
import { PRIVATE_KEY } from "./support/app.js";
import { scratchFolder } from "./support/scratch.js";

function read(content, real = {}) {
  const file = path.join(scratchFolder(), ".env");
  writeFileSync(file, content);
  const warnings = [];
  return { env: withEnvFile(real, file, (warning) => warnings.push(warning.replace(file, ".env"))), warnings };
}

it("fills in what the environment leaves unset or empty, and says what it overrides", () => {
  expect(read("APP_ID=7\nPORT=1\nHOST=file\n", { PORT: "2", HOST: "" })).toEqual({
    env: { APP_ID: "7", PORT: "2", HOST: "file" },
    warnings: [".env:2: PORT is overridden by the environment."],
  });
});

it("may be missing, but not unreadable", () => {
  const file = path.join(scratchFolder(), ".env");
  expect(withEnvFile({ PORT: "2" }, file)).toEqual({ PORT: "2" });
  mkdirSync(file);
  expect(() => withEnvFile({}, file)).toThrow("cannot be read (EISDIR)");
});

const TEXT = `# The App\n\nexport APP_ID = 7 # ours\nWEBHOOK_SECRET='a#b $c'\nPRIVATE_KEY="${PRIVATE_KEY}"\nCOMPOSE_PROFILES=redis\n`;

it.each([
  ["UTF-8", TEXT],
  ["UTF-8 with a mark and CRLF", `\uFEFF${TEXT.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(TEXT, "utf16le").swap16()],
])("reads comments, quotes and a key of many lines in %s, without a word", (_, content) => {
  const env = { APP_ID: "7", WEBHOOK_SECRET: "a#b $c", PRIVATE_KEY, COMPOSE_PROFILES: "redis" };
  expect(read(content)).toEqual({ env, warnings: [] });
});

it.each([
  ["WEBHOOK_SECRET=hunter2hunter2hunter2#more", "WEBHOOK_SECRET is cut off at its `#`"],
  ["NILBOT_REDIS_URL=redis://:hunter2#x@cache", "NILBOT_REDIS_URL is cut off"],
  ['WEBHOOK_SECRET="hunter2\nHOST="here"', "WEBHOOK_SECRET has a quote that is not closed"],
  ['WEBHOOK_SECRET="hunter2";', "WEBHOOK_SECRET has a quote that is not closed"],
  ['WEBHOOK_SECRET="hunter2\\new"', "WEBHOOK_SECRET holds a line break"],
  ["WEBHOOK_SECRET=“hunter2”", "WEBHOOK_SECRET is between typographic quotes"],
  ["WEBHOOK_SECRET=hunter2\u200B", "WEBHOOK_SECRET holds an invisible character"],
  [
    Buffer.from("WEBHOOK_SECRET=hunter2é", "latin1"),
    "WEBHOOK_SECRET holds an invisible character or one that is not UTF-8",
  ],
])("refuses %s, unless the environment overrides it", (content, problem) => {
  expect(() => read(content)).toThrow(`.env:1: ${problem}`);
  expect(() => read(content)).not.toThrow("hunter2");
  expect(read(content, { WEBHOOK_SECRET: "real", NILBOT_REDIS_URL: "real" }).env.WEBHOOK_SECRET).toBe("real");
});

it.each([
  ["NILBOT_GO_PROXY=https://goproxy.example.com", "does not read NILBOT_GO_PROXY. Did you mean NILBOT_GOPROXY?"],
  ["app_id=7", "Did you mean APP_ID?"],
  ["GITHUB_APP_ID=7", "Did you mean APP_ID?"],
  ["NILBOT_PORT=80", "Did you mean PORT?"],
  ["REDIS_URL=redis://cache", "Did you mean NILBOT_REDIS_URL?"],
  ["WEBHOOK_PROXY_URI=https://relay.example.com", "Did you mean WEBHOOK_PROXY_URL?"],
  ["SENTRY_DSN=x", "does not read SENTRY_DSN."],
  ["hunter2hunter2==", "does not read this variable."],
  ["APP_ID 7", "not of the form NAME=value"],
  ["PORT=80#web", "PORT is cut off"],
  ["PORT=80\nPORT=81", "PORT is set a second time"],
  ["NILBOT_DATA_DIR=$HOME/nilbot", "nothing in it is expanded"],
])("warns of %s", (content, warning) => {
  const { warnings } = read(content);
  expect(warnings).toEqual([expect.stringMatching(/^\.env:\d: /)]);
  expect(warnings[0]).toContain(warning);
});

it("warns of what Docker's --env-file makes of such lines, and of nothing that Kubernetes sets", () => {
  const kubernetes = { NILBOT_SERVICE_HOST: "x", NILBOT_PORT: "x", NILBOT_REDIS_PORT_6379_TCP: "x", EDITOR: "ed" };
  expect(read("", { ...kubernetes, NILBOT_THREAD: "2", WEBHOOK_SECRET: '"quoted"' }).warnings).toEqual([
    expect.stringContaining("Did you mean NILBOT_THREADS?"),
    expect.stringContaining("WEBHOOK_SECRET has quotes"),
  ]);
});
