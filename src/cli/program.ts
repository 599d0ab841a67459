import { Command, InvalidArgumentError, Option } from "commander";
import type { CheckOptions } from "./check/check.js";
import { FAIL_ON_LEVELS } from "./check/fail-on.js";
import { exitSoon } from "./exit.js";
import { FORMAT_NAMES } from "./formats/format.js";
import { installedVersion } from "./installation.js";
import { DEFAULT_COUNT } from "./replay/commits.js";
import type { ReplayOptions } from "./replay/replay.js";
import type { ReviewOptions } from "./review/review.js";
import { printError } from "./terminal.js";
import type { WhyOptions } from "./why/why.js";

const HIGHEST_PORT = 65_535;

/** Each command imports its code when it runs, so that `check` never waits for Probot to load. */
export function createProgram(): Command {
  const program = new Command("nilbot")
    .description("Reviews Go code for nil and interface mistakes, without building it.")
    .version(installedVersion())
    .exitOverride()
    .configureOutput({ outputError: (message) => printError(message.replace(/^error: /, "")) })
    .addHelpText(
      "after",
      examples("nilbot check ./...", "nilbot replay", "nilbot explain typed-nil", "nilbot help check"),
    );
  addCheck(program);
  addReplay(program);
  addWhy(program);
  addReview(program);
  addRules(program);
  addSetup(program);
  addServe(program);
  addDoctor(program);
  program
    .command("version")
    .description("print the version")
    .action(() => console.log(installedVersion()));
  return program;
}

function addCheck(program: Command): void {
  program
    .command("check")
    .description("check local Go files")
    .argument("[path...]", "files, folders, or FOLDER/... for all below it (default: ./...)")
    .addOption(new Option("--format <name>", "how findings are printed").choices(FORMAT_NAMES).default("text"))
    .addOption(presetOption())
    .addOption(confidenceOption())
    .option("--diff <ref>", "report only what is new: in the working tree since <ref>, or with A..B in B since A")
    .addOption(new Option("--staged", "report only what the next commit introduces").conflicts("diff"))
    .addOption(new Option("--fail-on <level>", "the lowest level that gives exit code 1").choices(FAIL_ON_LEVELS))
    .option("--fix", "apply the safe changes, then report what is left")
    .option("--config <file>", "read this in place of .github/nilbot.yml")
    .addOption(noCacheOption())
    .addHelpText("after", "\nExits with 0 without findings, 1 with findings and 2 on an error.")
    .addHelpText(
      "after",
      examples(
        "nilbot check",
        "nilbot check --diff origin/main",
        "nilbot check --diff v1.4.0..v1.5.0 --fail-on error",
        "nilbot check --fix ./store/... main.go",
        "nilbot check --format sarif > nilbot.sarif",
      ),
    )
    .action(async (paths: string[], options: CheckOptions) => {
      const { check } = await import("./check/check.js");
      process.exitCode = await check(paths, options);
      await exitSoon();
    });
}

function addReplay(program: Command): void {
  program
    .command("replay")
    .description("show the comments that past commits would have got, and which were fixed later")
    .argument("[range]", "A..B, or the newest commit to replay (default: HEAD)")
    .option(
      "-n, --max-count <count>",
      `how many commits with Go changes (default: ${DEFAULT_COUNT}, or all of A..B)`,
      parseCount,
    )
    .addOption(new Option("--format <name>", "how the comments are printed").choices(["text", "json"]).default("text"))
    .addOption(presetOption())
    .addOption(confidenceOption())
    .option("--config <file>", "read this in place of .github/nilbot.yml")
    .addOption(noCacheOption())
    .addHelpText("after", "\nExits with 0 whatever it finds, and 2 on an error.")
    .addHelpText("after", examples("nilbot replay", "nilbot replay -n 1000", "nilbot replay v1.4.0..v1.5.0"))
    .action(async (range: string | undefined, options: ReplayOptions) => {
      const { replay } = await import("./replay/replay.js");
      process.exitCode = await replay(range, options);
      await exitSoon();
    });
}

function addWhy(program: Command): void {
  program
    .command("why")
    .description("say why a line is reported, or why it is not")
    .argument("<place>", "FILE:LINE or FILE:LINE:COLUMN")
    .addOption(new Option("--format <name>", "how the answer is printed").choices(["text", "json"]).default("text"))
    .addOption(presetOption())
    .addOption(confidenceOption())
    .option("--config <file>", "read this in place of .github/nilbot.yml")
    .addHelpText("after", "\nExits with 0 whatever the answer is, and 2 on an error.")
    .addHelpText("after", examples("nilbot why store/save.go:42", "nilbot why --format json store/save.go:42:9"))
    .action(async (place: string, options: WhyOptions) => {
      const { why } = await import("./why/why.js");
      process.exitCode = await why(place, options);
      await exitSoon();
    });
}

function addReview(program: Command): void {
  program
    .command("review")
    .description("review one pull request, with the token in GITHUB_TOKEN")
    .argument("<url>", "the pull request, on github.com or on the host that GHE_HOST names")
    .option("--dry-run", "print what would be posted, and post nothing")
    .addHelpText("after", "\nExits with 1 where findings reach the configuration's fail-on, and 2 on an error.")
    .addHelpText(
      "after",
      examples("GITHUB_TOKEN=$(gh auth token) nilbot review https://github.com/OWNER/REPO/pull/12 --dry-run"),
    )
    .action(async (url: string, options: ReviewOptions) => {
      const { review } = await import("./review/review.js");
      process.exitCode = await review(url, options);
    });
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
    .argument("<rule>", "an id that `nilbot rules` lists, or a finding's cause")
    .addHelpText("after", examples("nilbot explain typed-nil"))
    .action(async (rule: string) => {
      const { explainRule } = await import("./rules.js");
      process.stdout.write(explainRule(rule));
    });
}

function addSetup(program: Command): void {
  program
    .command("setup")
    .description("register the GitHub App in your browser, and save its credentials to .env")
    .argument("<url>", "where GitHub will reach `nilbot serve`")
    .option("--org <name>", "the organisation that will own the App (default: your account)")
    .option("--port <number>", "the local port of the setup page (default: any free one)", parsePort)
    .addHelpText("after", examples("nilbot setup https://nilbot.example.com --org my-company"))
    .action(async (address: string, { org, port }: { org?: string; port?: number }) => {
      const { setup } = await import("../server/setup.js");
      await setup({ address, organisation: org, port, env: process.env, folder: process.cwd(), print: console.log });
    });
}

function addServe(program: Command): void {
  program
    .command("serve")
    .description("run the GitHub App, with settings from the environment or .env")
    .addHelpText("after", "\nNeeds APP_ID, PRIVATE_KEY and WEBHOOK_SECRET, which `nilbot setup` saves to .env.")
    .addHelpText("after", examples("nilbot serve", "PORT=8080 NILBOT_DATA_DIR=/var/lib/nilbot nilbot serve"))
    .action(async () => {
      const { runServer } = await import("./serve.js");
      process.exitCode = await runServer();
    });
}

function addDoctor(program: Command): void {
  program
    .command("doctor")
    .description("check the App's settings, here and on GitHub, and say how to mend what is wrong")
    .addHelpText("after", "\nChanges nothing. Exits with 1 where it finds a problem, and with 0 for warnings alone.")
    .addHelpText("after", examples("nilbot doctor", "docker compose run --rm nilbot doctor"))
    .action(async () => {
      const { doctor } = await import("./doctor/doctor.js");
      process.exitCode = await doctor(process.env, process.cwd(), console.log);
      await exitSoon();
    });
}

function presetOption(): Option {
  return new Option("--preset <name>", "strict adds notes").choices(["default", "strict"]);
}

/** It has no default here, since that would hide the configuration's. */
function confidenceOption(): Option {
  return new Option("--confidence <lowest>", "medium adds less certain findings, as notes").choices(["high", "medium"]);
}

function noCacheOption(): Option {
  return new Option("--no-cache", "neither use nor keep the results of other runs");
}

function parseCount(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("A count is a whole number from 1 up.");
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`A port is a number from 0 to ${HIGHEST_PORT}.`);
}

function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  ${command}`).join("\n")}`;
}
