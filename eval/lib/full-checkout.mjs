import { join } from "node:path";
import { Checkout } from "./checkout.mjs";
import { missingObjects } from "./clones.mjs";
import { git } from "./run.mjs";
import { scratchFolder } from "./scratch.mjs";

const BLOB = /^\d+ blob (\w+)\t/;

/** All files of one commit at a time, since a package does not compile without those that it embeds. */
export class FullCheckout extends Checkout {
  #index = join(scratchFolder(), "index");

  static async open(clone, folder) {
    await Checkout.open(clone, folder);
    return new FullCheckout(clone, folder);
  }

  /** Leaves out submodules, and the large files that a filtered clone lacks. */
  async switchTo(commit) {
    const entries = (await git(this.folder, ["ls-tree", "-r", "-z", commit])).split("\0").filter((it) => BLOB.test(it));
    const idOf = (entry) => BLOB.exec(entry)[1];
    const missing = new Set(await missingObjects(this.folder, entries.map(idOf)));
    const input = entries.flatMap((entry) => (missing.has(idOf(entry)) ? [] : `${entry}\0`)).join("");
    const env = { GIT_INDEX_FILE: this.#index };
    await git(this.folder, ["read-tree", "--empty"], { env });
    await git(this.folder, ["update-index", "-z", "--index-info"], { env, input });
    const tree = (await git(this.folder, ["write-tree"], { env })).trim();
    const args = ["-c", "core.autocrlf=false", "read-tree", "--reset", "-u", tree];
    await git(this.folder, args, { env: { GIT_LFS_SKIP_SMUDGE: "1" } });
  }
}
