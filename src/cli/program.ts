import { Command } from "commander";
import { installedVersion } from "./installation.js";
import { printError } from "./terminal.js";

/** Each command imports its code when it runs, so that `check` never waits for Probot to load. */
export function createProgram(): Command {
  const program = new Command("nilbot")
    .description("Reviews Go code for nil and interface mistakes, without building it.")
    .version(installedVersion())
    .exitOverride()
    .configureOutput({ outputError: (message) => printError(message.replace(/^error: /, "")) })
    .addHelpText("after", examples("nilbot check ./...", "nilbot explain typed-nil", "nilbot help check"));
  addRules(program);
  return program;
}

function addRules(program: Command): void {
  program
    .command("rules")
    .description("list the rules")
    .action(async () => {
      const { listRules } = await import("./rules.js");
      process.stdout.write(listRules());
    });
  program
    .command("explain")
    .description("explain a rule, with examples")
    .argument("<rule>", "an id that `nilbot rules` lists")
    .addHelpText("after", examples("nilbot explain typed-nil"))
    .action(async (rule: string) => {
      const { explainRule } = await import("./rules.js");
      process.stdout.write(explainRule(rule));
    });
}

function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  ${command}`).join("\n")}`;
}
