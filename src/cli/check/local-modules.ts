/** The modules on this machine that the go command would build the named files with. All paths are absolute. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { type Environment, goEnv } from "../../go/packages/go-env.js";
import { type ModFile, parseModFile } from "../../go/packages/mod-file.js";
import { nearestHolding } from "./folders.js";

export interface LocalModules {
  /** Those of the packages' go.mod and go.work, and those that `use` and `replace` lead to from there. */
  readonly folders: ReadonlySet<string>;
  /** The file that `GOWORK` names, or false for `off`. */
  readonly workFile: string | false | undefined;
  /** By an absolute path as `use` or `replace` spells it, without symbolic links. */
  readonly byAbsolutePath: ReadonlyMap<string, string>;
  /** The paths of `use` and `replace` at which there is no module, each with the file that has it. */
  readonly missing: readonly { readonly manifest: string; readonly path: string }[];
}

export function findLocalModules(packages: readonly string[], env: Environment): LocalModules {
  const workFile = namedWorkFile(env);
  const modules = new Set(packages.map((folder) => nearestHolding(folder, ["go.mod"]) ?? folder));
  const workFiles = [...modules].flatMap((folder) => (workFile ?? nearestWorkFile(folder)) || []);
  const manifests = new Set([...[...modules].map((folder) => join(folder, "go.mod")), ...workFiles]);
  const byAbsolutePath = new Map<string, string>();
  const missing: { manifest: string; path: string }[] = [];
  // A set's loop also visits what is added during it.
  for (const manifest of manifests) {
    for (const path of localPathsIn(readModFile(manifest))) {
      const folder = resolve(dirname(manifest), path.replaceAll("\\", "/"));
      if (!existsSync(join(folder, "go.mod"))) {
        missing.push({ manifest, path });
        continue;
      }
      if (isAbsolute(path)) byAbsolutePath.set(path, realpathSync(folder));
      manifests.add(join(byAbsolutePath.get(path) ?? folder, "go.mod"));
    }
  }
  return { folders: new Set([...manifests].map(dirname)), workFile, byAbsolutePath, missing };
}

/** A file that cannot be read counts as empty. */
export function readModFile(path: string): ModFile {
  try {
    return parseModFile(readFileSync(path));
  } catch {
    return parseModFile(new Uint8Array());
  }
}

function namedWorkFile(env: Environment): string | false | undefined {
  const named = goEnv("GOWORK", env);
  if (named === undefined || named === "auto") return undefined;
  if (named === "off") return false;
  if (!isAbsolute(named)) throw new Error(`GOWORK must be an absolute path, \`auto\` or \`off\`, not ${named}`);
  if (!existsSync(named)) throw new Error(`GOWORK names ${named}, which does not exist`);
  return join(realpathSync(dirname(named)), basename(named));
}

function nearestWorkFile(start: string): string | undefined {
  const folder = nearestHolding(start, ["go.work"]);
  return folder && join(folder, "go.work");
}

function localPathsIn({ uses, replaces }: ModFile): string[] {
  return [...uses, ...replaces.filter(({ targetVersion }) => !targetVersion).map(({ target }) => target)];
}
