export interface GitHubUrls {
  readonly web: string;
  readonly api: string;
}

export const PUBLIC_GITHUB: GitHubUrls = { web: "https://github.com", api: "https://api.github.com" };

/** github.com, and Enterprise Cloud with data residency. Both have their API on a host of its own. */
const HOSTED = /^(?:api\.|www\.)?(github\.com|[\w-]+\.ghe\.com)(?::443)?$/;

/** The addresses for a value of `GHE_HOST`. Undefined where that is not a host name with an optional port. */
export function urlsOfHost(host: string, protocol: string): GitHubUrls | undefined {
  const [, hosted] = HOSTED.exec(host.toLowerCase()) ?? [];
  if (hosted) return { web: `https://${hosted}`, api: `https://api.${hosted}` };
  const web = `${protocol}://${host}`;
  return /[/\\@?#]/.test(host) || !URL.canParse(web) ? undefined : { web, api: `${web}/api/v3` };
}
