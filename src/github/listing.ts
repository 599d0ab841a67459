import pMap from "p-map";
import { z } from "zod";
import { isReadByAnalysis } from "../analysis/inputs.js";
import type { Api } from "./api.js";
import type { BlobStore } from "./blob-cache.js";
import { JobFailure, shaSchema } from "./job.js";

const MAX_TREE_REQUESTS = 2_000;
const CONCURRENT_REQUESTS = 4;

const treeSchema = z.object({
  truncated: z.boolean(),
  tree: z.array(z.object({ path: z.string(), mode: z.string(), sha: shaSchema, size: z.number().optional() })),
});

export type ListedFile = readonly [path: string, hash: string, size: number];

/** The regular files of a commit that the analysis may read. A commit never changes, so the list is cached. */
export async function listCommit(api: Api, store: BlobStore, commit: string): Promise<readonly ListedFile[]> {
  const name = `${commit}.tree`;
  const cached = parseCached(await store.read(name));
  if (cached) return cached;
  const files = await walk(api, commit);
  await store.write(name, Buffer.from(JSON.stringify(files)));
  return files;
}

/** A crash leaves a file cut off or zeroed, and neither is JSON. */
function parseCached(content: Uint8Array | undefined): ListedFile[] | undefined {
  try {
    return content && JSON.parse(new TextDecoder().decode(content));
  } catch {
    return undefined;
  }
}

/** GitHub truncates a large recursive listing. Such a tree is listed alone, and then each of its folders. */
async function walk(api: Api, commit: string): Promise<ListedFile[]> {
  const files: ListedFile[] = [];
  let requests = 0;
  const list = (tree_sha: string, recursive?: "1"): Promise<z.infer<typeof treeSchema>> => {
    if (++requests > MAX_TREE_REQUESTS) throw tooLarge();
    return api.json("GET /repos/{owner}/{repo}/git/trees/{tree_sha}", { tree_sha, recursive }, treeSchema);
  };
  const visit = async (folder: { prefix: string; sha: string }): Promise<(typeof folder)[]> => {
    const whole = await list(folder.sha, "1");
    const { tree, truncated } = whole.truncated ? await list(folder.sha) : whole;
    if (truncated) throw tooLarge();
    for (const { path, mode, sha, size = 0 } of tree) {
      if (mode.startsWith("100") && isReadByAnalysis(folder.prefix + path))
        files.push([folder.prefix + path, sha, size]);
    }
    const unlisted = whole.truncated ? tree.filter(({ mode }) => Number(mode) === 40000) : [];
    return unlisted.map(({ path, sha }) => ({ prefix: `${folder.prefix}${path}/`, sha }));
  };
  for (let folders = [{ prefix: "", sha: commit }]; folders.length > 0; ) {
    folders = (await pMap(folders, visit, { concurrency: CONCURRENT_REQUESTS })).flat();
  }
  return files;
}

function tooLarge(): JobFailure {
  return new JobFailure("The repository has more files than GitHub's API can list.", { kind: "give-up" });
}
