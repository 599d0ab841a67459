import { Octokit } from "@octokit/rest";
import * as engine from "../../analysis/analyze.js";
import { isRefusal } from "../../github/failure.js";
import { reviewWithToken } from "../../github/review-with-token.js";
import { moduleCache } from "../../go/packages/module-cache.js";
import { failsOn } from "../../review/severity.js";
import { EXIT } from "../exit.js";
import { installedVersion } from "../installation.js";
import { printNote } from "../terminal.js";
import { findingLines, plannedText, reviewClosingLines } from "./output.js";
import { locatePullRequest, type PullRequestAddress } from "./pull-request-url.js";

export interface ReviewOptions {
  readonly dryRun?: boolean;
}

/** Runs `nilbot review` and returns its exit code, which stands in for the App's check run. */
export async function review(url: string, { dryRun = false }: ReviewOptions): Promise<number> {
  const address = locatePullRequest(url, process.env);
  const { apiUrl, ...pullRequest } = address;
  const octokit = createClient(apiUrl, readToken(process.env));
  const modules = moduleCache(process.env);
  const result = await reviewWithToken({ ...pullRequest, octokit, dryRun, engine, modules }).catch((error) => {
    throw inUsersTerms(error, address);
  });

  const findings = result.report.introduced.map(({ finding }) => finding);
  process.stdout.write(dryRun ? plannedText(result.plan) : findingLines(findings));
  reviewClosingLines(result, dryRun).forEach(printNote);
  const { failOn } = result.config;
  if (failsOn(failOn, result.report.introduced)) return EXIT.findings;
  return failOn !== "never" && result.report.skipped.some(({ fault }) => fault) ? EXIT.error : EXIT.clean;
}

function readToken(env: NodeJS.ProcessEnv): string {
  const token = env.GITHUB_TOKEN?.trim();
  if (!token) throw new Error("GITHUB_TOKEN is not set; `gh auth token` prints one");
  // fetch would refuse such a header too, in a message that quotes it.
  if (/[^!-~]/.test(token)) throw new Error("GITHUB_TOKEN holds a space or another character that no token has");
  return token;
}

function createClient(baseUrl: string, token: string): Octokit {
  // Octokit logs each failed request, even a missing configuration file. Failures that matter are thrown.
  const ignore = (): void => {};
  const log = { debug: ignore, info: ignore, warn: ignore, error: ignore };
  return new Octokit({ baseUrl, auth: token, userAgent: `nilbot/${installedVersion()}`, log });
}

function inUsersTerms(error: unknown, { owner, repo, number }: PullRequestAddress): unknown {
  if (!(error instanceof Error)) return error;
  const { message } = error;
  if (isRefusal(error, 401)) return new Error(`GITHUB_TOKEN is wrong or has expired. ${message}`);
  if (isRefusal(error, 403)) return new Error(`GITHUB_TOKEN lacks a permission for ${owner}/${repo}. ${message}`);
  if (!isRefusal(error, 404)) return error;
  return new Error(`${owner}/${repo}#${number} does not exist, or GITHUB_TOKEN cannot see it. ${message}`);
}
