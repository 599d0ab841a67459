/** What a package sees of the other folders. These answers rest on much of the tree, so each run asks for them anew. */
import { splitKey } from "../cache/key.js";
import { defineQuestion } from "../cache/topic.js";
import { keyOf, type PackageSite } from "../packages/package-key.js";
import { parentFolder } from "../packages/paths.js";
import type { Workspaces } from "../packages/workspace.js";
import { importsPath, type WorkspaceSearch } from "../packages/workspace-search.js";

export interface Surroundings {
  readonly site: PackageSite;
  readonly workspaces: Workspaces;
  search(): WorkspaceSearch;
}

/** Where an import path leads. */
export const IMPORTED = defineQuestion({
  name: "imported",
  ask({ site: { workspace, location: from, target } }: Surroundings, importPath): PackageSite | undefined {
    const location = workspace.resolve(importPath, from);
    return location && { workspace, location, target, name: "" };
  },
  describe: (site) => (!site ? "" : site.location.origin === "table" ? "table" : keyOf(site)),
});

/** The workspace in which the package's own files are analysed. */
export const HOME = defineQuestion({
  name: "home",
  ask: ({ site, workspaces }: Surroundings) => workspaces.containing(site.location.folder).id,
});

/** A file `imports` the package, or does not. Of the latter, the `dependent` ones import it through others. */
export type Distance = "imports" | "dependent" | "other";

/** The paths of the files in other folders that may hold an exported name. */
export const FAR_HOLDERS = defineQuestion({
  name: "far-holders",
  ask({ site, search: searchOf }: Surroundings, argument): string[] {
    const [name = "", inTests, distance, importPath = ""] = splitKey(argument);
    const search = searchOf();
    return search
      .filesThatMayHold(name, inTests === "true")
      .filter((file) => importsPath(file, importPath) === (distance === "imports"))
      .filter((file) => parentFolder(file.path) !== site.location.folder)
      .filter((file) => distance !== "dependent" || search.mayDependOn(file, importPath))
      .map(({ path }) => path);
  },
});
