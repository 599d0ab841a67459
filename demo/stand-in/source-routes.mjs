/** Reading a repository's commits. */
import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { pack } from "tar-stream";
import { found } from "./replies.mjs";

/** What each folder's hash stands for. */
const folders = new Map();

export const SOURCE_ROUTES = {
  "GET ": ({ repository }) => ({ body: repository.json() }),
  "GET /contents/(.+)": ({ repository, url }, path) => ({
    body: found(repository.read(url.searchParams.get("ref") ?? repository.main, path)),
  }),
  "GET /git/blobs/(\\w+)": ({ repository }, hash) => ({ body: found(repository.blobs.get(hash)) }),
  "GET /compare/(\\w+)\\.\\.\\.(\\w+)": ({ repository }, ref, head) => {
    const base = found(repository.resolve(ref));
    const files = repository.diff(base, head).slice(0, 300);
    return { body: { merge_base_commit: { sha: repository.mergeBase(base, head) }, files } };
  },
  "GET /git/commits/(\\w+)": ({ repository }, sha) => {
    const date = new Date([...repository.commits.keys()].indexOf(sha) * 1000).toISOString();
    return { body: { sha, committer: { date } } };
  },
  "GET /git/trees/(\\w+)": ({ repository, url }, sha) => {
    const { commit, prefix } = folders.get(sha) ?? { commit: sha, prefix: "" };
    const entries = entriesBelow(repository, commit, prefix);
    const isRecursive = url.searchParams.has("recursive");
    const tree = isRecursive
      ? entries.slice(0, repository.treeLimit)
      : entries.filter(({ path }) => !path.includes("/"));
    return { body: { sha, tree, truncated: isRecursive && tree.length < entries.length } };
  },
  "GET /tarball/(\\w+)": ({ url }) => ({
    status: 302,
    headers: { location: url.href.replace("/tarball/", "/archive/") },
  }),
  "GET /archive/(\\w+)": async ({ repository }, commit) => {
    const archive = pack();
    for (const [path, hash] of found(repository.commits.get(commit)).files) {
      archive.entry({ name: `${repository.name}-${commit.slice(0, 7)}/${path}` }, repository.blobs.get(hash));
    }
    archive.finalize();
    return { body: gzipSync(await buffer(archive), { level: 1 }) };
  },
};

function entriesBelow(repository, commit, prefix) {
  const entries = new Map();
  for (const [fullPath, sha] of found(repository.commits.get(commit)).files) {
    if (!fullPath.startsWith(prefix)) continue;
    const path = fullPath.slice(prefix.length);
    for (const { index } of path.matchAll(/\//g)) {
      const folder = path.slice(0, index);
      if (entries.has(folder)) continue;
      const hash = createHash("sha1").update(`${commit} ${prefix}${folder}`).digest("hex");
      folders.set(hash, { commit, prefix: `${prefix}${folder}/` });
      entries.set(folder, { path: folder, mode: "040000", type: "tree", sha: hash });
    }
    entries.set(path, { path, mode: "100644", type: "blob", sha, size: repository.blobs.get(sha).length });
  }
  return [...entries.values()];
}
