#!/usr/bin/env node
import { CommanderError } from "commander";
import { FRUGAL_FLAG, isAddressSpaceError } from "../go/syntax/address-space.js";
import { EXIT } from "./exit.js";
import { createProgram } from "./program.js";
import { printError } from "./terminal.js";

// A reader such as `head` may leave early. The exit code still says what was found.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") fail(new Error(`cannot write the output: ${error.message}`));
});
// With standard error gone, there is nowhere left to complain.
process.stderr.on("error", () => {});

await createProgram()
  .parseAsync(withGoStyleFlags(process.argv.slice(2)), { from: "user" })
  .catch(fail);

/** Go's tools spell `--fix` as `-fix`. After `--`, all arguments are paths. */
function withGoStyleFlags(args: readonly string[]): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.map((arg, i) => (i < end && /^-[a-z]{2}/.test(arg) ? `-${arg}` : arg));
}

async function fail(error: unknown): Promise<void> {
  if (error instanceof CommanderError) {
    // Commander has printed the help, the version or its complaint already.
    process.exitCode = error.exitCode === 0 ? EXIT.clean : EXIT.error;
    return;
  }
  if (isAddressSpaceError(error) && !process.execArgv.includes(FRUGAL_FLAG)) {
    // Node reads the flag only as it starts. Nothing has been changed or posted before the parser loads.
    const { spawnSync } = await import("node:child_process");
    const args = [...process.execArgv, FRUGAL_FLAG, ...process.argv.slice(1)];
    process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? EXIT.error;
    return;
  }
  printError(error instanceof Error ? error.message : String(error));
  process.exitCode = EXIT.error;
}
