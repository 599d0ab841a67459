import { Octokit } from "@octokit/rest";
import type { Fetch } from "../../http/client.js";
import { installedVersion } from "../installation.js";

export function createClient(baseUrl: string, token: string, fetch: Fetch): Octokit {
  // Octokit logs each failed request, even a missing configuration file. Failures that matter are thrown.
  const ignore = (): void => {};
  const log = { debug: ignore, info: ignore, warn: ignore, error: ignore };
  return new Octokit({ baseUrl, auth: token, userAgent: `nilbot/${installedVersion()}`, log, request: { fetch } });
}
