import { spawnSync } from "node:child_process";

const LISTS_NO_REMOTE_BRANCHES = /^(?!.*\*)/s;

/** Runs the git command in one repository. */
export class Git {
  /** `user` is the flag or command that needs git, for messages. */
  constructor(
    readonly folder: string,
    private readonly user: string,
  ) {}

  /** The repository whose working tree holds `folder`, from its root. */
  static around(folder: string, user: string): Git {
    return new Git(new Git(folder, user).line("rev-parse", "--show-toplevel"), user);
  }

  /** Throws git's own complaint. */
  run(args: readonly string[], input?: string): Buffer {
    const output = this.attempt(args, input);
    if (!output) throw this.error(`git ${args[0]} failed`);
    return output;
  }

  line(...args: string[]): string {
    return withoutLineEnd(this.run(args));
  }

  /** Undefined where git answers no, as it does for a question like `merge-base`. */
  lineIfAny(...args: string[]): string | undefined {
    const output = this.attempt(args);
    return output && withoutLineEnd(output);
  }

  isShallow(): boolean {
    return this.line("rev-parse", "--is-shallow-repository") === "true";
  }

  findCommit(ref: string): string | undefined {
    return this.lineIfAny("rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`);
  }

  commit(ref: string): string {
    const commit = this.findCommit(ref);
    if (!commit) throw this.error(`git knows no commit or branch '${ref}'${this.adviceOnMissing(ref)}`);
    return commit;
  }

  /** The contents that the repository has of these blobs. */
  blobs(ids: ReadonlySet<string>): Map<string, Uint8Array> {
    const blobs = new Map<string, Uint8Array>();
    if (ids.size === 0) return blobs;
    const output = this.run(["cat-file", "--batch"], [...ids].map((id) => `${id}\n`).join(""));
    let at = 0;
    for (const id of ids) {
      const start = output.indexOf("\n", at) + 1;
      const size = /^\w+ blob (\d+)\n/.exec(output.toString("latin1", at, start))?.[1];
      if (size !== undefined) blobs.set(id, output.subarray(start, start + Number(size)));
      at = size === undefined ? start : start + Number(size) + 1;
    }
    return blobs;
  }

  error(message: string): Error {
    return new Error(`${this.user}: ${message}`);
  }

  /** How to get the whole history of a shallow clone, and with it a branch that is missing. */
  adviceOnDepth(fetched = ""): string {
    const command = `git fetch --unshallow${fetched}`;
    return `this clone is shallow, so run \`${command}\`, or give actions/checkout \`fetch-depth: 0\``;
  }

  private adviceOnMissing(ref: string): string {
    const remote = this.line("remote")
      .split("\n")
      .find((name) => name && ref.startsWith(`${name}/`));
    if (!remote) {
      if (this.findCommit(`origin/${ref}`)) return `; did you mean 'origin/${ref}'?`;
      return this.isShallow() ? `; ${this.adviceOnDepth()}` : "";
    }
    const branch = ref.slice(remote.length + 1).replace(/[~^].*/, "");
    const fetched = ` ${remote} ${branch}:refs/remotes/${remote}/${branch}`;
    if (this.isShallow()) return `; ${this.adviceOnDepth(fetched)}`;
    const isSingleBranch = LISTS_NO_REMOTE_BRANCHES.test(this.lineIfAny("config", `remote.${remote}.fetch`) ?? "");
    return `; if ${remote} has that branch, run \`git fetch${isSingleBranch ? fetched : ` ${remote}`}\``;
  }

  private attempt(args: readonly string[], input?: string): Buffer | undefined {
    const result = spawnSync("git", args, { cwd: this.folder, input, maxBuffer: Number.POSITIVE_INFINITY });
    if (result.error) throw new Error(`${this.user} needs git, which did not run: ${result.error.message}`);
    if (result.status === 0) return result.stdout;
    const complaint = /^fatal: (.*)/m.exec(result.stderr.toString())?.[1];
    if (complaint) throw this.error(complaint);
    return undefined;
  }
}

function withoutLineEnd(output: Buffer): string {
  return output.toString().replace(/\r?\n$/, "");
}
