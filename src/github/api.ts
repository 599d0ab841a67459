import type { Octokit } from "@octokit/rest";

/** What Probot's client and @octokit/rest have in common. */
export type GitHubClient = Pick<Octokit, "request" | "auth">;
