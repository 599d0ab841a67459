import { PUBLIC_GITHUB, urlsOfHost } from "../../github/hosts.js";

export interface PullRequestAddress {
  /** Comes from the environment alone, so no URL can steer the token elsewhere. */
  readonly apiUrl: string;
  readonly owner: string;
  readonly repo: string;
  readonly number: number;
}

const PULL_REQUEST_PATH = /^\/([\w-]+)\/([\w.-]+)\/pull\/([1-9]\d{0,9})(?:\/|$)/;

/** Takes a URL as a browser shows it, on any tab of the pull request. */
export function locatePullRequest(text: string, env: NodeJS.ProcessEnv): PullRequestAddress {
  const url = webUrl(text.trim());
  const [, owner, repo, number] = PULL_REQUEST_PATH.exec(url?.pathname ?? "") ?? [];
  if (!url || !owner || !repo || !number) {
    throw new Error("that is not a pull request's URL, like https://github.com/OWNER/REPO/pull/12");
  }
  const api = configuredApi(env);
  const tokenHost = api.host.replace(/^api\./, "");
  if (url.host.replace(/^www\./, "") !== tokenHost && url.host !== api.host) {
    throw new Error(`the URL is on ${url.host}, but GITHUB_TOKEN is for ${tokenHost}; GHE_HOST names another host`);
  }
  return { apiUrl: api.href.replace(/\/+$/, ""), owner, repo, number: Number(number) };
}

/** The App's variables, or else the one that GitHub Actions sets. */
function configuredApi({ GHE_HOST, GHE_PROTOCOL, GITHUB_API_URL }: NodeJS.ProcessEnv): URL {
  const address = GHE_HOST ? urlsOfHost(GHE_HOST, GHE_PROTOCOL || "https")?.api : GITHUB_API_URL || PUBLIC_GITHUB.api;
  const url = address && webUrl(address);
  if (url) return url;
  throw new Error(
    GHE_HOST ? "GHE_HOST must be a host name, and GHE_PROTOCOL http or https" : "GITHUB_API_URL is no URL",
  );
}

function webUrl(text: string): URL | undefined {
  const full = text.includes("://") ? text : `https://${text}`;
  return /^https?:/i.test(full) && URL.canParse(full) ? new URL(full) : undefined;
}
