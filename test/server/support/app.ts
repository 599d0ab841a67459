import { generateKeyPairSync } from "node:crypto";
import { createLog } from "../../../src/server/log.js";
import { Metrics } from "../../../src/server/metrics.js";

export const PRIVATE_KEY = generateKeyPairSync("rsa", { modulusLength: 2048 })
  .privateKey.export({ type: "pkcs1", format: "pem" })
  .toString();

export const CREDENTIALS = { APP_ID: "1", PRIVATE_KEY, WEBHOOK_SECRET: "a secret of the test suite" };

export function recordingLog(level = "trace") {
  const lines = [];
  return { lines, log: createLog(level, { write: (line) => void lines.push(JSON.parse(line)) }) };
}

export function idleMetrics(): Metrics {
  return new Metrics(async () => ({ waiting: 0, delayed: 0, running: 0 }));
}
