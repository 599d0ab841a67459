/** The commands behind docs/accuracy.md. They exit with 2 on an error. */
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { bugs } from "./commands/bugs.mjs";
import { clone } from "./commands/clone.mjs";
import { commentFigures } from "./commands/comment-figures.mjs";
import { comments } from "./commands/comments.mjs";
import { findings } from "./commands/findings.mjs";
import { label } from "./commands/label.mjs";
import { peers } from "./commands/peers.mjs";
import { precision } from "./commands/precision.mjs";
import { recall } from "./commands/recall.mjs";
import { rows } from "./commands/rows.mjs";
import { sample } from "./commands/sample.mjs";
import { REPORTED } from "./lib/confidence.mjs";

// npm starts scripts in the project's root, but relative paths should count from where the command was typed.
if (process.env.npm_lifecycle_event === "eval" && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
// Only `exit` lets the temporary checkouts be removed.
process.on("SIGINT", () => process.exit(130));
process.on("SIGTERM", () => process.exit(143));

const program = new Command("npm run eval --").exitOverride(({ exitCode }) => process.exit(exitCode && 2));

command("clone", "clone the repositories of a set")
  .option("--remote <url>", "what stands before /owner/name", "https://github.com")
  .action(clone);
command("recall", "count the fix commits whose bug nilbot finds").action(recall);
command("peers", "count the fix commits whose bug staticcheck and NilAway find, beside nilbot", ["validation"])
  .option("--time-limit <seconds>", "for each commit, with its downloads", positive, 600)
  .option("--totals-only", "print the totals of the stored outcomes, and try no more commits")
  .action(peers);
command("bugs", "count the labelled bugs that nilbot finds at their site", ["tuning"]).action(bugs);
command("findings", "run nilbot on the pinned commits, and store and count its findings").action(findings);
worksheets("sample", "write blind worksheets of stored findings that have no label")
  .requiredOption("--confidence <list>", "high, medium or low, or several with commas between", confidences)
  .option("--row <id>", "only findings that this row of the judge decides")
  .action(sample);
command("label", "take the answers to worksheets into the set's labels")
  .argument("<files...>", "answers, one JSON object on each line")
  .action(label);
command("precision", "give the share of the stored findings that are labelled right").action(precision);
worksheets("comments", "write worksheets of the comments on stored findings of high confidence").action(comments);
command("comment-figures", "give the share of comments that readers found clear, and of changes that they would commit")
  .argument("[files...]", "answers, which replace the set's earlier ones")
  .action(commentFigures);
command("rows", "count the labelled cases that each row of the judge decides", ["tuning"]).action(rows);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
}

/** Every command takes the same basic options, so that one line of them serves a whole evaluation. */
function command(name, description, sets = ["tuning", "validation"]) {
  return program
    .command(name)
    .description(description)
    .addOption(new Option("--set <name>", "the set of repositories").choices(sets).makeOptionMandatory())
    .option("--repos <folder>", "holds the clones, as owner/name or owner+name/repo", absolute)
    .option("--only <regexp>", "only these repositories; in the tuning set also ids and kinds of commits", pattern)
    .option("--jobs <number>", "how many repositories are worked on at a time", positive, 1)
    .option("--work <folder>", "keeps checkouts, findings and worksheets", absolute, join(tmpdir(), "nilbot-eval"))
    .option("--build <folder>", "the built checkout of nilbot to measure", absolute, resolve(import.meta.dirname, ".."))
    .option("--data <folder>", "holds the folders of the sets", absolute, import.meta.dirname);
}

function worksheets(name, description) {
  return command(name, description)
    .requiredOption("--count <number>", "how many findings of each confidence", positive)
    .requiredOption("--seed <text>", "the same seed draws the same sample")
    .option("--parts <number>", "split the worksheet for so many labellers", positive, 1)
    .option("--out <folder>", "where the worksheets go (default: in the work folder)", absolute);
}

function absolute(path) {
  return resolve(path);
}

function positive(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(text);
}

function pattern(text) {
  try {
    return new RegExp(text);
  } catch (error) {
    throw new InvalidArgumentError(error.message);
  }
}

function confidences(text) {
  const names = [...new Set(text.split(","))];
  if (names.every((name) => REPORTED.includes(name))) return names;
  throw new InvalidArgumentError(`The choices are ${REPORTED.join(", ")}.`);
}
