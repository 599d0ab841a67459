import { readFileSync } from "node:fs";
import { z } from "zod";
import { FAIL_ON_LEVELS, type FailOn, fails } from "../check/fail-on.js";
import { EXIT } from "../exit.js";
import { formatGithub } from "../formats/github.js";
import { findingLines, reviewClosingLines } from "../review/output.js";
import { painter, printNote } from "../terminal.js";
import { reviewAsWorkflow } from "./review-as-workflow.js";

const MODES = ["review", "annotations"] as const;

const eventSchema = z.object({
  pull_request: z.object({ html_url: z.string() }).optional(),
  merge_group: z.object({ base_sha: z.string(), head_sha: z.string() }).optional(),
});

/** Runs the GitHub Action and returns its exit code. action.yml hands over its inputs as variables. */
export async function runAction(env: NodeJS.ProcessEnv): Promise<number> {
  const mode = readInput("mode", env.INPUT_MODE, MODES) ?? "review";
  const failOn = readInput("fail-on", env.INPUT_FAIL_ON, FAIL_ON_LEVELS);
  if (!env.GITHUB_EVENT_PATH) throw new Error("GITHUB_EVENT_PATH is not set, so this is no step of GitHub Actions");
  const event = eventSchema.parse(JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, "utf8")));
  if (event.pull_request) return reviewPullRequest(event.pull_request.html_url, env, mode === "review", failOn);

  const { check } = await import("../check/check.js");
  const diff = event.merge_group && `${event.merge_group.base_sha}..${event.merge_group.head_sha}`;
  return check([], { format: "github", diff, failOn: failOn ?? "configured" });
}

/** Through GitHub's API, so it needs no checkout, and lines are those of the head rather than of a merge commit. */
async function reviewPullRequest(
  url: string,
  env: NodeJS.ProcessEnv,
  mayPost: boolean,
  failOn: FailOn | undefined,
): Promise<number> {
  const result = await reviewAsWorkflow(url, env, !mayPost);
  const findings = result.report.introduced.map(({ finding }) => finding);
  const report = { ...result.report, findings };
  // The token of a pull request from a fork may only read.
  const hasComments = mayPost && !result.refusal;
  const asIs = (path: string): string => path;
  const context = { fromCurrentFolder: asIs, fromRepository: asIs, textOf: () => "", paint: painter({}, {}) };
  if (hasComments) process.stdout.write(findingLines(findings));
  process.stdout.write(formatGithub({ ...report, findings: hasComments ? [] : findings }, context));
  reviewClosingLines(result, !mayPost).forEach(printNote);
  return fails(report, failOn ?? result.config.failOn) ? EXIT.findings : EXIT.clean;
}

function readInput<Value extends string>(name: string, text = "", values: readonly Value[]): Value | undefined {
  const value = values.find((known) => known === text.trim().toLowerCase());
  if (value || !text.trim()) return value;
  throw new Error(`the input \`${name}\` must be one of ${values.join(", ")}, not '${text}'`);
}
