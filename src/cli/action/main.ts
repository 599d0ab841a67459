/** The entry point of action.yml. */
import { EXIT, exitSoon } from "../exit.js";
import { workflowError } from "../formats/github.js";
import { runAction } from "./action.js";

process.exitCode = await runAction(process.env).catch((error: unknown) => {
  process.stdout.write(workflowError(error instanceof Error ? error.message : String(error)));
  return EXIT.error;
});
await exitSoon();
