/** Names a package so that a later run can find it, and can tell where it is no longer the same. */
import { joinKey, splitKey } from "../cache/key.js";
import type { BuildTarget } from "./build-target.js";
import { inTable, type PackageLocation, type Workspace, type Workspaces } from "./workspace.js";

/** All that is known of a package before any of its files is read. */
export interface PackageSite {
  readonly workspace: Workspace;
  readonly location: PackageLocation;
  readonly target: BuildTarget;
  readonly name: string;
  /** The path of a file that is in no build, where the package is that file's own. */
  readonly aside?: string | undefined;
}

export function keyOf({ workspace, location, target, name, aside = "" }: PackageSite): string {
  const { origin, treeName, folder, importPath, module } = location;
  const build = [target.system, target.architecture, ...target.flipped].join(" ");
  // The standard library imports nothing else, so all workspaces share it.
  const workspaceId = origin === "table" ? "" : workspace.id;
  return joinKey([workspaceId, build, treeName, folder, importPath, name, aside, origin, module?.goVersion ?? ""]);
}

export function siteWithKey(workspaces: Workspaces, key: string): PackageSite | undefined {
  const [workspaceId, build = "", treeName = "", folder = "", importPath = "", name = "", aside] = splitKey(key);
  const [system = "", architecture = "", ...flipped] = build.split(" ");
  const workspace = workspaceId ? workspaces.withId(workspaceId) : workspaces.containing("");
  const locate = (): PackageLocation | undefined => {
    if (!workspaceId) return inTable(importPath);
    if (!treeName) return workspace?.locationOf(folder);
    const source = workspaces.supply(treeName);
    return source && { ...source, origin: "dependency", folder, treeName, importPath };
  };
  const location = locate();
  const site = workspace && location && { workspace, location, target: { system, architecture, flipped }, name, aside };
  return site && keyOf(site) === key ? site : undefined;
}
