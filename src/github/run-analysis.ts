import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { AnalysisRequest } from "../analysis/request.js";
import { listedTree } from "../go/packages/listed-tree.js";
import { analyzeChange, type Engine } from "../review/analyze-change.js";
import type { AnalysisInput, AnalysisOutput } from "./analysis-input.js";
import { blobHash } from "./blob-cache.js";

export interface AnalysisOptions extends Omit<AnalysisRequest, "tree" | "files" | "settings"> {
  readonly engine: Engine;
}

/** Analyses a change whose source is in the blob cache. It blocks its thread, and uses no network. */
export async function runAnalysis(input: AnalysisInput, options: AnalysisOptions): Promise<AnalysisOutput> {
  const { blobFolder, head, baseOverrides, changes, settings, wholeFiles } = input;
  const { engine, ...request } = options;
  const blobs = new Map<string, Uint8Array | undefined>();
  const readBlob = (hash: string): Uint8Array | undefined => {
    if (!blobs.has(hash)) blobs.set(hash, readChecked(blobFolder, hash));
    return blobs.get(hash);
  };
  const baseListing = new Map(head);
  for (const [path, hash] of baseOverrides) {
    if (hash) baseListing.set(path, hash);
    else baseListing.delete(path);
  }
  const [tree, base] = [listedTree(head, readBlob), listedTree(baseListing, readBlob)];
  const report = await analyzeChange({ ...request, tree, base, changes, settings, wholeFiles }, engine);
  const hashes = [...blobs].filter(([, content]) => !content).map(([hash]) => hash);
  return hashes.length > 0 ? { kind: "lost-blobs", hashes } : { kind: "report", report };
}

function readChecked(folder: string, hash: string): Uint8Array | undefined {
  try {
    const content = readFileSync(join(folder, hash));
    return blobHash(content, hash) === hash ? content : undefined;
  } catch {
    return undefined;
  }
}
