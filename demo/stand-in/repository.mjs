/** A repository in memory: commits, pull requests, and what has been posted to them. */
import { createHash } from "node:crypto";
import { structuredPatch } from "diff";

export const AUTHOR = { login: "author", id: 10, type: "User" };

export class Repository {
  /** By hash. */
  blobs = new Map();
  /** By hash, each `{ parent, files }` with blob hashes by path. */
  commits = new Map();
  pulls = [];
  checkRuns = [];
  /** Like `GET /pulls/1`. */
  requests = [];
  /** A recursive listing with more entries is truncated. */
  treeLimit = 100_000;
  /** Paths whose patch GitHub leaves out, as it does for a large diff. */
  withoutPatch = new Set();
  /** By login: "admin", "write" or "read". Anyone else may read. */
  permissions = new Map();

  constructor({ id, owner, name, installationId, files, algorithm }) {
    Object.assign(this, { id, owner, name, installationId, algorithm });
    this.main = this.commit(undefined, files);
  }

  /** `changes` has text or bytes by path, and null for a file to remove. */
  commit(parent, changes) {
    const files = new Map(this.commits.get(parent)?.files);
    for (const [path, content] of Object.entries(changes)) {
      if (content === null) files.delete(path);
      else files.set(path, this.#addBlob(Buffer.from(content)));
    }
    const sha = this.#hash(`${this.id} ${this.commits.size}`);
    this.commits.set(sha, { parent, files });
    return sha;
  }

  openPull(changes, fields = {}) {
    const pull = {
      number: this.pulls.length + 1,
      state: "open",
      draft: false,
      baseRef: "main",
      base: this.main,
      head: this.commit(this.main, changes),
      reviews: [],
      comments: [],
      ...fields,
    };
    this.pulls.push(pull);
    return pull;
  }

  push(pull, changes) {
    pull.head = this.commit(pull.head, changes);
  }

  read(commit, path) {
    return this.blobs.get(this.commits.get(commit)?.files.get(path));
  }

  /** The commit of a hash, or of the one branch. */
  resolve(ref) {
    return ref === "main" ? this.main : this.commits.has(ref) ? ref : undefined;
  }

  mergeBase(base, head) {
    const ancestors = new Set();
    for (let sha = base; sha; sha = this.commits.get(sha).parent) ancestors.add(sha);
    let sha = head;
    while (!ancestors.has(sha)) sha = this.commits.get(sha).parent;
    return sha;
  }

  /** The changed files as GitHub lists them. Only a file that keeps its content counts as renamed. */
  diff(base, head) {
    const before = this.commits.get(this.mergeBase(base, head)).files;
    const after = this.commits.get(head).files;
    const removed = new Map([...before].filter(([path]) => !after.has(path)));
    const files = [];
    for (const [filename, sha] of after) {
      const old = before.get(filename);
      if (old === sha) continue;
      const [previous_filename] = (!old && [...removed].find(([, hash]) => hash === sha)) || [];
      if (removed.delete(previous_filename)) files.push({ filename, previous_filename, status: "renamed", sha });
      else files.push({ filename, status: old ? "modified" : "added", sha, patch: this.#patch(filename, old, sha) });
    }
    for (const [filename, sha] of removed) {
      files.push({ filename, status: "removed", sha, patch: this.#patch(filename, sha, undefined) });
    }
    return files.sort((a, b) => (a.filename < b.filename ? -1 : 1));
  }

  json() {
    const { id, owner, name } = this;
    const html_url = `https://github.example/${owner}/${name}`;
    return { id, name, full_name: `${owner}/${name}`, owner: { login: owner }, default_branch: "main", html_url };
  }

  pullJson({ number, state, draft, updatedAt, base, baseRef, head, isForkDeleted }) {
    return {
      number,
      state,
      draft,
      updated_at: updatedAt,
      user: AUTHOR,
      changed_files: this.diff(base, head).length,
      head: { sha: head, ref: "topic", repo: isForkDeleted ? null : this.json() },
      base: { sha: base, ref: baseRef, repo: this.json() },
    };
  }

  #hash(...parts) {
    return parts.reduce((hash, part) => hash.update(part), createHash(this.algorithm)).digest("hex");
  }

  #addBlob(content) {
    const hash = this.#hash(`blob ${content.length}\0`, content);
    this.blobs.set(hash, content);
    return hash;
  }

  #patch(path, ...hashes) {
    if (this.withoutPatch.has(path)) return undefined;
    const [before, after] = hashes.map((hash) => this.blobs.get(hash)?.toString() ?? "");
    const range = (start, count) => `${count === 0 ? start - 1 : start},${count}`;
    const { hunks } = structuredPatch("", "", before, after, "", "", { context: 3 });
    const rows = hunks.flatMap((hunk) => [
      `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
      ...hunk.lines,
    ]);
    return rows.join("\n") || undefined;
  }
}
