import { serve } from "../server/serve.js";
import { SettingsError } from "../server/settings.js";
import { EXIT } from "./exit.js";
import { printError } from "./terminal.js";

/** Runs `nilbot serve` and returns its exit code. Each bad setting gets a line of its own. */
export async function runServer(): Promise<number> {
  try {
    await serve(process.env, printError);
    return EXIT.clean;
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    error.problems.forEach(printError);
    return EXIT.error;
  }
}
