import deepmerge from "deepmerge";
import { type Config, parseConfigText, resolveConfig } from "../analysis/config.js";
import { CONFIG_FILES, isMisplacedConfig, NOT_READ } from "../analysis/config-files.js";
import { quote } from "../analysis/config-text.js";
import type { Api } from "./api.js";
import type { Comparison } from "./comparison.js";
import { isAnswer, isLasting } from "./failure.js";

const OWNERS_REPOSITORY = ".github";
const EXTENDS = /^(?:([a-z\d][\w-]*)\/)?([\w.-]+)(?::([\w./-]+\.ya?ml))?$/i;
const DOT_SEGMENT = /(?:^|[/:])\.\.?(?:[/:]|$)/;
const MAX_FILES = 5;
const MAX_BYTES = 2 ** 20;

export interface LoadedConfig {
  readonly config: Config;
  /** Sentences. Each mistake is left out, and the rest applies. */
  readonly problems: readonly string[];
}

interface Location {
  readonly owner: string;
  readonly repo: string;
  readonly path: string;
  /** The default branch where it is absent. */
  readonly ref?: string;
}

type ConfigFile = ReturnType<typeof parseConfigText> & { readonly location: Location };

/** The default branch's configuration, found as Probot finds it. Probot's own reader gives up at the first mistake. */
export async function loadConfig(api: Api): Promise<LoadedConfig> {
  const { owner, name } = api.repository;
  const repositories = [...new Set([name, OWNERS_REPOSITORY])];
  let file = await readFirst(
    api,
    repositories.flatMap((repo) => CONFIG_FILES.map((path) => ({ owner, repo, path }))),
  );
  const chain: ConfigFile[] = [];
  while (file) {
    chain.push(file);
    file = await readExtended(api, file, chain);
  }
  const problems = chain.flatMap((file) => {
    const { location } = file;
    const shown = location.owner === owner && location.repo === name ? location.path : nameOf(location);
    return problemsOf(file).map((problem) => `${quote(shown)}: ${problem}`);
  });
  return { config: resolveConfig(deepmerge.all(chain.map(({ raw }) => raw).reverse())).config, problems };
}

/** The mistakes in a configuration that a change brings. It applies only once merged, which is too late to learn them. */
export async function problemsOfProposedConfig(api: Api, { written, headSha }: Comparison): Promise<string[]> {
  const { owner, name: repo } = api.repository;
  const problems = written.filter(isMisplacedConfig).map((path) => `${quote(path)} ${NOT_READ}`);
  for (const path of CONFIG_FILES.filter((path) => written.includes(path))) {
    const file = await readFirst(api, [{ owner, repo, path, ref: headSha }]);
    if (!file) continue;
    await readExtended(api, file, [file]);
    problems.push(...problemsOf(file).map((problem) => `${quote(path)}, as this change has it: ${problem}`));
  }
  return problems;
}

function problemsOf({ raw, problems }: ConfigFile): string[] {
  return [...problems, ...resolveConfig(raw).problems];
}

/** A mistake in `_extends` is added to the problems of the file that has it. */
async function readExtended(api: Api, file: ConfigFile, chain: readonly ConfigFile[]): Promise<ConfigFile | undefined> {
  const value = file.raw._extends;
  if (typeof value !== "string") return undefined;
  const refuse = (reason: string): undefined => void file.problems.push(`\`_extends\`: ${quote(value)} ${reason}.`);
  const [, owner = api.repository.owner, repo, path] = EXTENDS.exec(value.trim()) ?? [];
  if (!repo || DOT_SEGMENT.test(value.trim())) return refuse("is not of the form `[owner/]repository[:path]`");
  if (chain.length >= MAX_FILES) return refuse(`makes a chain of more than ${MAX_FILES} files`);
  const extended = await readFirst(
    api,
    (path ? [path] : CONFIG_FILES).map((path) => ({ owner, repo, path })),
  );
  if (!extended) return refuse("does not exist, or nilbot may not read it");
  const isCircle = chain.some(({ location }) => nameOf(location) === nameOf(extended.location));
  return isCircle ? refuse("leads in a circle") : extended;
}

async function readFirst(api: Api, locations: readonly Location[]): Promise<ConfigFile | undefined> {
  for (const location of locations) {
    try {
      const content = await api.raw("GET /repos/{owner}/{repo}/contents/{+path}", { ...location }, MAX_BYTES);
      return { location, ...(content ? parseConfigText(content) : { raw: {}, problems: ["The file is too large."] }) };
    } catch (error) {
      const isElsewhere = location.owner !== api.repository.owner || location.repo !== api.repository.name;
      // A repository can lack its default branch, while a commit that was just pushed is yet to be known.
      const isAbsent = isAnswer(error, "not-found") || (!location.ref && isAnswer(error, "unknown-commit"));
      if (!isAbsent && !(isElsewhere && isLasting(error))) throw error;
    }
  }
  return undefined;
}

function nameOf({ owner, repo, path }: Location): string {
  return `${owner}/${repo}:${path}`;
}
