import { delimiter, join } from "node:path";
import { diskTree } from "./disk-tree.js";
import { type Environment, goEnv, homeFolder } from "./go-env.js";
import type { ModuleSource } from "./source-tree.js";

/** The modules that the go command has already downloaded to this machine. */
export function moduleCache(env: Environment): ModuleSource {
  const root = cacheFolder(env);
  return (modulePath, version) => {
    const folder = `${escapeCapitals(modulePath)}@${escapeCapitals(version)}`;
    // Both parts come from a go.mod under review, which must not lead out of the cache.
    if (folder.split(/[/\\]/).includes("..")) return undefined;
    const tree = diskTree(join(root, folder));
    return tree.list("").length > 0 ? tree : undefined;
  };
}

export function cacheFolder(env: Environment): string {
  const goPath = (): string => goEnv("GOPATH", env)?.split(delimiter)[0] || join(homeFolder(env), "go");
  return goEnv("GOMODCACHE", env) ?? join(goPath(), "pkg", "mod");
}

/** The cache spells `A` as `!a`, so that it works on file systems that ignore case. */
function escapeCapitals(text: string): string {
  return text.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`);
}
