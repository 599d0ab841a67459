import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readSettings } from "../../src/server/settings.js";
import { CREDENTIALS, idleMetrics } from "./support/app.js";

const page = readFileSync(new URL("../../docs/self-hosting.md", import.meta.url), "utf8");
const documented = (pattern) => new Set(page.match(pattern));

it("documents exactly the variables of its own that the server reads", () => {
  const read = new Set();
  readSettings(new Proxy(CREDENTIALS, { get: (env, name) => read.add(name) && env[name] }));
  expect(documented(/NILBOT_\w+/g)).toEqual(new Set([...read].filter((name) => name.startsWith("NILBOT_"))));
});

it("documents exactly the metrics of its own that the server has", () => {
  const names = idleMetrics()
    .registry.getMetricsAsArray()
    .map(({ name }) => name);
  expect(documented(/nilbot_\w+/g)).toEqual(new Set(names.filter((name) => name.startsWith("nilbot_"))));
});
