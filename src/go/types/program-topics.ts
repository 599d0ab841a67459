/** Finds the topics that stored results name, in the source as it is now. */
import { splitKey } from "../cache/key.js";
import type { Topic, Topics } from "../cache/topic.js";
import type { PackageLoader } from "../packages/package-files.js";
import { Versions } from "../packages/versions.js";
import type { PackageLocation, Workspaces } from "../packages/workspace.js";
import type { Program } from "./program.js";

export class ProgramTopics implements Topics {
  private readonly versions: Versions;
  private readonly known = new Map<string, string | undefined>();

  constructor(
    private readonly program: Program,
    private readonly workspaces: Workspaces,
    private readonly loader: PackageLoader,
  ) {
    this.versions = new Versions(loader);
  }

  topicAt(id: string): Topic<unknown> | undefined {
    const [kind, key] = partsOf(id);
    if (kind === "file") return this.withFile(key, (place, path) => this.loader.read(place, path)?.topic);
    if (kind !== "around") return this.program.packageWithKey(key)?.[kind === "tests" ? "tests" : "main"].topic;
    const site = this.program.siteWithKey(key);
    return site && this.program.surroundingsOf({ ...site, key });
  }

  versionOf(id: string): string | undefined {
    // A version may have been worked out before one of its files turned out to be unreadable.
    if (this.loader.lost.size > 0) return this.workOutVersion(id);
    if (!this.known.has(id)) this.known.set(id, this.workOutVersion(id));
    return this.known.get(id);
  }

  private workOutVersion(id: string): string | undefined {
    const [kind, key] = partsOf(id);
    if (kind === "file") return this.withFile(key, (place, path) => this.versions.ofFile(place, path));
    const site = kind === "around" ? undefined : this.program.siteWithKey(key);
    const folder = site && this.versions.ofFolder(site.location, kind === "tests");
    if (!site?.aside || !folder) return folder;
    return this.versions.ofFile(site.location, site.aside)?.concat(folder);
  }

  private withFile<T>(
    key: string,
    use: (place: Pick<PackageLocation, "tree" | "treeName">, path: string) => T,
  ): T | undefined {
    const [treeName = "", path = ""] = splitKey(key);
    const tree = treeName ? this.workspaces.supply(treeName)?.tree : this.workspaces.tree;
    return tree && use({ tree, treeName }, path);
  }
}

function partsOf(id: string): [kind: string, key: string] {
  const bar = id.indexOf("|");
  return [id.slice(0, bar), id.slice(bar + 1)];
}
