/** Tells whether a file or a folder has changed since an earlier run, mostly without reading it. */
import { hashOf } from "../cache/hash.js";
import { TEXT } from "../syntax/questions.js";
import { goFilesIn, isTestFile } from "./folders.js";
import type { PackageLoader } from "./package-files.js";
import { childPath } from "./paths.js";
import type { PackageLocation } from "./workspace.js";

type InTree = Pick<PackageLocation, "tree" | "treeName">;

export class Versions {
  private readonly folders = new Map<string, string | undefined>();

  constructor(private readonly loader: PackageLoader) {}

  /** A file that could not be read has none, or what was concluded without it would pass for the truth about it. */
  ofFile(place: InTree, path: string): string | undefined {
    if (this.loader.lost.size > 0 && this.loader.lost.has(childPath(place.treeName, path))) return undefined;
    return place.tree.version?.(path) ?? this.loader.read(place, path)?.topic.premise(TEXT).value;
  }

  ofFolder(location: PackageLocation, withTests: boolean): string | undefined {
    const key = `${this.loader.lost.size} ${withTests} ${location.treeName}/${location.folder}`;
    if (!this.folders.has(key)) {
      const paths = goFilesIn(location.tree, location.folder).filter((path) => withTests || !isTestFile(path));
      const versions = paths.map((path) => this.ofFile(location, path));
      this.folders.set(key, versions.includes(undefined) ? undefined : hashOf(JSON.stringify([paths, versions])));
    }
    return this.folders.get(key);
  }
}
