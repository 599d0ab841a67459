import path from "node:path";
import { ENV_FILE, withEnvFile } from "../../server/env-file.js";
import { inspectSettings, readAccess, type Settings, SettingsError } from "../../server/settings.js";
import { EXIT } from "../exit.js";
import { count, painter, printable, type Style } from "../terminal.js";
import { AppClient, checkAccess, checkInstallations } from "./app.js";
import { type Diagnosis, ok, orElse, problem, skipped, warning } from "./diagnosis.js";
import { checkDataFolder, checkRedis } from "./storage.js";
import { checkDeliveries, checkFaq, checkWebhook } from "./webhook.js";

type Section = readonly [subject: string, diagnoses: readonly Diagnosis[]];

const STYLES: Readonly<Record<Diagnosis["level"], Style>> = {
  ok: "green",
  warning: "yellow",
  problem: "red",
  skipped: "dim",
};

/** Runs `nilbot doctor` and returns its exit code. It changes nothing, here or on GitHub. */
export async function doctor(env: NodeJS.ProcessEnv, folder: string, print: (line: string) => void): Promise<number> {
  const paint = painter(process.stdout, env);
  const levels: Diagnosis["level"][] = [];
  for await (const [subject, diagnoses] of sections(env, folder)) {
    for (const { level, text } of diagnoses) {
      levels.push(level);
      print(`${paint(STYLES[level], level.padEnd(7))}  ${paint("bold", `${subject}:`)} ${printable(text)}`);
    }
  }
  const tally = (level: Diagnosis["level"]): string => count(levels.filter((it) => it === level).length, level);
  print(`\n${tally("problem")}, ${tally("warning")}`);
  return levels.includes("problem") ? EXIT.findings : EXIT.clean;
}

async function* sections(realEnv: NodeJS.ProcessEnv, folder: string): AsyncGenerator<Section> {
  const warnings: Diagnosis[] = [];
  let env: NodeJS.ProcessEnv;
  try {
    env = withEnvFile(realEnv, path.join(folder, ENV_FILE), (text) => warnings.push(warning(text)));
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    yield [
      "Settings",
      [...warnings, ...error.problems.map(problem), skipped(`All else needs a readable ${ENV_FILE}.`)],
    ];
    return;
  }
  const { settings, problems } = inspectSettings(env);
  yield ["Settings", orElse([...problems.map(problem), ...warnings], "The variables and the key are well formed.")];
  if (canAskGitHub(env, settings)) yield* sectionsOnGitHub(settings);
  else yield ["GitHub", [skipped("It is asked once APP_ID, the key, GHE_HOST and the proxy variables are valid.")]];
  if (settings.role !== "worker") yield ["FAQ", [await checkFaq(settings)]];
  if (settings.role !== "receiver") yield ["Data folder", [checkDataFolder(settings)]];
  if (settings.redisUrl) yield ["Redis", await checkRedis(settings.redisUrl)];
}

async function* sectionsOnGitHub(settings: Settings): AsyncGenerator<Section> {
  const client = await AppClient.create(settings);
  const failed = (error: Error): Diagnosis[] => [problem(error.message)];
  const app = await client.app().catch(failed);
  if (Array.isArray(app)) {
    yield ["GitHub", [...app, skipped("Permissions, installations and webhooks are checked once GitHub answers.")]];
    return;
  }
  yield ["GitHub", [ok(`${client.route} accepts the key of the App ${app.slug}.`)]];
  yield ["Permissions and events", checkAccess(app, settings)];
  yield ["Installations", await checkInstallations(client, app).catch(failed)];
  if (settings.role === "worker") return;
  yield ["Webhook", await checkWebhook(client, settings).catch(failed)];
  yield ["Deliveries", await checkDeliveries(client).catch(failed)];
}

/** A bad GHE_HOST or proxy falls back to github.com or a direct connection, where the App's token must not go. */
function canAskGitHub(env: NodeJS.ProcessEnv, { appId, privateKey }: Settings): boolean {
  try {
    readAccess(env);
    return appId > 0 && privateKey !== "";
  } catch {
    return false;
  }
}
