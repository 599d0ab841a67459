import { tuneV8 } from "../analysis/tune-v8.js";
import { ENV_FILE, type Warn, withEnvFile } from "./env-file.js";
import { createLog } from "./log.js";
import { startService } from "./service.js";
import { readSettings } from "./settings.js";

const STOP_SIGNALS = ["SIGTERM", "SIGINT"] as const;

/** Runs the App until a signal stops it. Rejects with a `SettingsError` where it cannot start. `warn` precedes the log. */
export async function serve(env: NodeJS.ProcessEnv, warn: Warn): Promise<void> {
  const settings = readSettings(withEnvFile(env, ENV_FILE, warn));
  const log = createLog(settings.logLevel);
  const stopSignal = nextStopSignal();
  const service = await startService(settings, log);
  // Only now, because the threads would refuse the engine's bytecode under other flags.
  tuneV8();
  const { host, role, redisUrl } = settings;
  log.info({ host, port: service.port, role, queue: redisUrl ? "redis" : "embedded" }, "listening");
  log.info({ signal: await stopSignal }, "stopping");
  await service.stop();
  log.info("stopped");
}

/** Later signals are ignored: under `npm start` each one arrives twice, and the drain has its own time limit. */
function nextStopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    for (const signal of STOP_SIGNALS) process.on(signal, resolve);
  });
}
