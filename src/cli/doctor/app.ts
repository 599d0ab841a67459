/** The App as GitHub knows it: its key, its permissions and events, and its installations. */
import { z } from "zod";
import type { GitHubClient } from "../../github/api.js";
import { failureOf } from "../../github/failure.js";
import { proxyFor } from "../../http/network.js";
import { NetworkError } from "../../http/network-error.js";
import { accessSchema, type Lack, lackingAccess } from "../../server/app-check.js";
import { createProbot } from "../../server/clients.js";
import { createLog } from "../../server/log.js";
import type { Settings } from "../../server/settings.js";
import { count } from "../terminal.js";
import { type Diagnosis, orElse, problem, warning } from "./diagnosis.js";

export const TIMEOUT_MS = 10_000;
const PAGE_SIZE = 100;

const appSchema = accessSchema.extend({
  slug: z.string(),
  html_url: z.string(),
  owner: z.object({ login: z.string().optional(), type: z.string().optional() }).nullish(),
});
const installationSchema = accessSchema.extend({
  html_url: z.string(),
  suspended_at: z.string().nullish(),
});

type App = z.infer<typeof appSchema>;

/** Reads as the App. Each rejection's message says what to do. */
export class AppClient {
  /** The API's address, and the proxy on the way to it. */
  readonly route: string;
  readonly #octokit: GitHubClient;

  static async create(settings: Settings): Promise<AppClient> {
    return new AppClient(await (await createProbot(settings, createLog("silent"))).auth(), settings);
  }

  private constructor(octokit: GitHubClient, { apiUrl, network }: Settings) {
    const proxy = proxyFor(new URL(apiUrl), network);
    this.route = proxy ? `${apiUrl}, through the proxy ${proxy.host},` : apiUrl;
    this.#octokit = octokit;
  }

  app(): Promise<App> {
    return this.get("/app", appSchema, { ifMissing: "GitHub's API is not at this address: see GHE_HOST." });
  }

  async get<Value>(
    path: string,
    schema: z.ZodType<Value>,
    { query, ifMissing }: { query?: object; ifMissing?: string },
  ): Promise<Value> {
    const route = `GET ${path}`;
    const request = { signal: AbortSignal.timeout(TIMEOUT_MS) };
    const { data } = await this.#octokit.request(route, { ...query, request }).catch((error: Error) => {
      const { cause } = error;
      if (cause instanceof NetworkError) {
        throw cause.isOfSettings ? cause : new Error(`${cause.message} If that is not GitHub's host, see GHE_HOST.`);
      }
      const failure = failureOf(error, route);
      throw failure.answer === "not-found" && ifMissing ? new Error(ifMissing) : failure;
    });
    const answer = schema.safeParse(data);
    if (answer.success) return answer.data;
    throw new Error(`What answers at ${this.route} is not GitHub's API: see GHE_HOST and HTTPS_PROXY.`);
  }
}

export function checkAccess(app: App, { webUrl }: Settings): Diagnosis[] {
  const owner = app.owner?.type === "Organization" ? `/organizations/${app.owner.login}` : "";
  const page = `${webUrl}${owner}/settings/apps/${app.slug}/permissions`;
  const faults = lackingAccess(app).map((lack) => diagnose(lack, "The App", `Add it at ${page}`));
  return orElse(faults, "The App has all that app.yml lists.");
}

export async function checkInstallations(client: AppClient, app: App): Promise<Diagnosis[]> {
  const installations: z.infer<typeof installationSchema>[] = [];
  for (let page = 1; installations.length === (page - 1) * PAGE_SIZE; page++) {
    const query = { per_page: PAGE_SIZE, page };
    installations.push(...(await client.get("/app/installations", z.array(installationSchema), { query })));
  }
  if (installations.length === 0) {
    return [problem(`The App is not installed anywhere. Install it at ${app.html_url}/installations/new`)];
  }
  const ofApp = new Set(lackingAccess(app).map(({ name }) => name));
  const faults = installations.flatMap((installation) => {
    const page = installation.html_url;
    if (installation.suspended_at) return [warning(`An installation is suspended. An owner can resume it at ${page}`)];
    const lacks = lackingAccess(installation).filter(({ name }) => !ofApp.has(name));
    return lacks.map((lack) => diagnose(lack, "An installation", `An owner must accept the App's request at ${page}`));
  });
  return orElse(faults, `The App has ${count(installations.length, "installation")}.`);
}

function diagnose({ name, onlyFor }: Lack, subject: string, remedy: string): Diagnosis {
  if (!onlyFor) return problem(`${subject} lacks ${name}. ${remedy}`);
  return warning(`${subject} lacks ${name}, which is needed for ${onlyFor}. ${remedy}`);
}
