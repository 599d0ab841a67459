import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { missingObjects } from "./clones.mjs";
import { git } from "./run.mjs";
import { scratchFolder } from "./scratch.mjs";

/** Other files are left out: they take room, and a repository's own nilbot.yml would change what is measured. */
const GO_SOURCE = /(?:\.go|(?:^|\/)(?:go\.(?:mod|sum|work)|modules\.txt))$/;
const REGULAR_FILE = /^100\d+ blob (\w+)\t(.+)$/s;

/** The Go sources of one commit at a time. The folder is a repository that borrows the clone's objects. */
export class Checkout {
  #index = join(scratchFolder(), "index");
  #reportedMissing = new Set();
  /** The paths of the files that the folder holds now. */
  paths = [];

  constructor(clone, folder) {
    this.clone = clone;
    this.folder = folder;
  }

  /** The clone is only read, so it may be bare, read-only or in use. */
  static async open(clone, folder) {
    mkdirSync(folder, { recursive: true });
    await git(folder, ["init", "--quiet", "--template="]);
    const objects = await git(clone, ["rev-parse", "--path-format=absolute", "--git-path", "objects"]);
    writeFileSync(join(folder, ".git/objects/info/alternates"), objects);
    return new Checkout(clone, folder);
  }

  /** git writes only the files that differ, also where the folder is left from an earlier run. */
  async switchTo(commit) {
    const sources = await this.#sourcesOf(commit);
    const env = { GIT_INDEX_FILE: this.#index };
    const input = sources.map(({ entry }) => `${entry}\0`).join("");
    await git(this.folder, ["read-tree", "--empty"], { env });
    await git(this.folder, ["update-index", "-z", "--index-info"], { env, input });
    const tree = (await git(this.folder, ["write-tree"], { env })).trim();
    await git(this.folder, ["-c", "core.autocrlf=false", "read-tree", "--reset", "-u", tree]);
    this.paths = sources.map(({ path }) => path);
  }

  /** A commit may add or delete the files that it is listed with. */
  existing(paths) {
    return [...new Set(paths)].filter((path) => existsSync(join(this.folder, path)));
  }

  async requireCommits(commits) {
    const [absent] = await missingObjects(this.folder, commits);
    if (absent) throw new Error(`${this.clone} lacks the commit ${absent}: run the command clone`);
  }

  async #sourcesOf(commit) {
    await this.requireCommits([commit]);
    const sources = (await git(this.folder, ["ls-tree", "-r", "-z", commit])).split("\0").flatMap((entry) => {
      const [, id, path] = REGULAR_FILE.exec(entry) ?? [];
      return path && GO_SOURCE.test(path) ? [{ entry, id, path }] : [];
    });
    const ids = sources.map(({ id }) => id);
    const missing = new Set(await missingObjects(this.folder, ids));
    for (const { id, path } of sources) if (missing.has(id)) this.#reportMissing(path);
    return sources.filter(({ id }) => !missing.has(id));
  }

  /** A clone that was made with a filter on size lacks its largest files. */
  #reportMissing(path) {
    if (!this.#reportedMissing.has(path)) console.error(`warning: ${this.clone} lacks the content of ${path}`);
    this.#reportedMissing.add(path);
  }
}
