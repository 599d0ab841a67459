import * as engine from "../../analysis/analyze.js";
import { blocksGate } from "../../analysis/report.js";
import { GitHubFailure } from "../../github/failure.js";
import { reviewWithToken } from "../../github/review-with-token.js";
import { moduleCache } from "../../go/packages/module-cache.js";
import { createFetch, type Fetch } from "../../http/client.js";
import { readNetwork } from "../../http/network.js";
import { failsOn } from "../../review/severity.js";
import { EXIT } from "../exit.js";
import { printNote } from "../terminal.js";
import { createClient } from "./client.js";
import { findingLines, plannedText, reviewClosingLines } from "./output.js";
import { locatePullRequest, type PullRequestAddress } from "./pull-request-url.js";

export interface ReviewOptions {
  readonly dryRun?: boolean;
}

/** Runs `nilbot review` and returns its exit code, which stands in for the App's check run. */
export async function review(url: string, { dryRun = false }: ReviewOptions): Promise<number> {
  const address = locatePullRequest(url, process.env);
  const { apiUrl, ...pullRequest } = address;
  const { variable, token } = readToken(process.env);
  const octokit = createClient(apiUrl, token, fetchFor(process.env));
  const modules = moduleCache(process.env);
  const result = await reviewWithToken({ ...pullRequest, octokit, dryRun, engine, modules }).catch((error) => {
    throw inUsersTerms(error, address, variable);
  });

  const findings = result.report.introduced.map(({ finding }) => finding);
  process.stdout.write(dryRun ? plannedText(result.plan) : findingLines(findings));
  reviewClosingLines(result, dryRun).forEach(printNote);
  const { failOn } = result.config;
  if (failsOn(failOn, result.report.introduced)) return EXIT.findings;
  return failOn !== "never" && result.report.skipped.some(blocksGate) ? EXIT.error : EXIT.clean;
}

function readToken(env: NodeJS.ProcessEnv): { variable: string; token: string } {
  const variable = env.GITHUB_TOKEN?.trim() ? "GITHUB_TOKEN" : "GH_TOKEN";
  const token = env[variable]?.trim();
  if (!token) throw new Error("GITHUB_TOKEN is not set, nor is GH_TOKEN; `gh auth token` prints one");
  // fetch would refuse such a header too, in a message that quotes it.
  if (/[^!-~]/.test(token)) throw new Error(`${variable} holds a space or another character that no token has`);
  return { variable, token };
}

function fetchFor(env: NodeJS.ProcessEnv): Fetch {
  const problems: string[] = [];
  const network = readNetwork(env, problems);
  if (problems.length > 0) throw new Error(problems.join(" "));
  return createFetch(network);
}

function inUsersTerms(error: unknown, { owner, repo, number }: PullRequestAddress, variable: string): unknown {
  if (!(error instanceof GitHubFailure)) return error;
  const { answer, status, handling, message } = error;
  if (answer === "unknown-token") return new Error(`${variable} is wrong or has expired. ${message}`);
  if (status === 403 && handling === "final") {
    return new Error(`${variable} lacks a permission for ${owner}/${repo}. ${message}`);
  }
  if (answer !== "not-found") return error;
  return new Error(`${owner}/${repo}#${number} does not exist, or ${variable} cannot see it. ${message}`);
}
