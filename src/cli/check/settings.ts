import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "../../analysis/config.js";
import { CONFIG_FILES, CONFIG_LIKE_FOLDERS, isMisplacedConfig, NOT_READ } from "../../analysis/config-files.js";
import { DEFAULT_SETTINGS, type Settings } from "../../analysis/settings.js";
import { diskTree } from "../../go/packages/disk-tree.js";
import { childPath } from "../../go/packages/paths.js";
import { causeOf, printNote } from "../terminal.js";
import { relativePath } from "./folders.js";

export interface SettingsOptions {
  readonly preset?: Settings["preset"];
  readonly confidence?: Settings["confidence"];
  readonly config?: string;
}

/** A flag wins over the configuration. */
export async function settingsFor(
  { repository, inTree }: { readonly repository: string; readonly inTree: (absolute: string) => string },
  { config, preset, confidence }: SettingsOptions,
): Promise<Settings & Partial<Config>> {
  const loaded = await loadSettings(repository, config);
  return {
    ...loaded,
    preset: preset ?? loaded.preset,
    confidence: confidence ?? loaded.confidence,
    repositoryFolder: inTree(repository),
  };
}

/** Reads `named`, or else the repository's own file. Throws on a mistake in it. */
async function loadSettings(repository: string, named: string | undefined): Promise<Settings> {
  const file = named ?? CONFIG_FILES.map((name) => join(repository, name)).find(existsSync);
  if (named === undefined) unreadFiles(repository).forEach(printNote);
  if (file === undefined) return DEFAULT_SETTINGS;
  const shown = named ?? relativePath(process.cwd(), file);
  // zod and yaml take longer to load than a small check takes to run.
  const { parseConfigText, resolveConfig } = await import("../../analysis/config.js");
  const parsed = parseConfigText(read(file, shown));
  const { config, problems } = resolveConfig(parsed.raw);
  const mistakes = [...parsed.problems, ...problems];
  if (mistakes.length > 0) throw new Error(`${shown}: ${mistakes.join(" ")}`);
  if ("_extends" in parsed.raw) printNote(`${shown}: _extends is not followed, because check never uses the network.`);
  return config;
}

/** A note on each file that looks like a configuration, and is not the one that applies. */
function unreadFiles(repository: string): string[] {
  const tree = diskTree(repository);
  const paths = CONFIG_LIKE_FOLDERS.flatMap((folder) => tree.list(folder).map(({ name }) => childPath(folder, name)));
  const [, ...overruled] = CONFIG_FILES.filter((path) => paths.includes(path));
  return [...paths.filter(isMisplacedConfig), ...overruled].map(
    (path) => `${relativePath(process.cwd(), join(repository, path))} ${NOT_READ}`,
  );
}

function read(file: string, shown: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new Error(`cannot read the configuration ${shown}: ${causeOf(error)}`);
  }
}
