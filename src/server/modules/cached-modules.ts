/** The analysis thread's side of third-party modules: it reads the cache and notes what is not there. */
import { readFileSync } from "node:fs";
import path from "node:path";
import type { AnalysisInput } from "../../github/analysis-input.js";
import { memoryTree } from "../../go/packages/memory-tree.js";
import type { ModuleSource, SourceTree } from "../../go/packages/source-tree.js";
import { cacheName, type PinnedModule, parseGoSum } from "./module.js";
import { unpack } from "./pack.js";

export interface ModuleUse {
  readonly found: PinnedModule[];
  readonly missing: PinnedModule[];
}

type Stored = Pick<AnalysisInput, "blobFolder" | "head" | "baseOverrides">;

/** `use` fills up as `source` is asked. A module that no go.sum pins cannot be verified, and stays unknown. */
export function cachedModules(input: Stored): { source: ModuleSource; use: ModuleUse } {
  const use: ModuleUse = { found: [], missing: [] };
  const trees = new Map<string, SourceTree | undefined>();
  let pins: Map<string, string> | undefined;

  function load(modulePath: string, version: string): SourceTree | undefined {
    pins ??= readPins(input);
    const hash = pins.get(`${modulePath}@${version}`);
    if (!hash) return undefined;
    const module = { path: modulePath, version, hash };
    const packed = readEntry(input, cacheName(module));
    const files = packed && unpack(packed);
    (files ? use.found : use.missing).push(module);
    return files && copyingTree(memoryTree(files), hash);
  }

  const source: ModuleSource = (modulePath, version) => {
    const key = `${modulePath}@${version}`;
    if (!trees.has(key)) trees.set(key, load(modulePath, version));
    return trees.get(key);
  };
  return { source, use };
}

/** The files are views of one buffer. One view in the parse cache would keep the whole module in memory. */
function copyingTree(tree: SourceTree, hash: string): SourceTree {
  return {
    list: (folder) => tree.list(folder),
    version: (file) => `${hash} ${file}`,
    read(file) {
      const view = tree.read(file);
      return view && new Uint8Array(view);
    },
  };
}

/** The merge base's too: without its versions, what was always wrong would look new. The head's come last and win. */
function readPins(input: Stored): Map<string, string> {
  const sums = [...input.baseOverrides, ...input.head].filter(([file]) => /(^|\/)go\.(work\.)?sum$/.test(file));
  return new Map(sums.flatMap(([, blob]) => [...parseGoSum((blob && readEntry(input, blob)?.toString()) ?? "")]));
}

function readEntry({ blobFolder }: Stored, name: string): Buffer | undefined {
  try {
    return readFileSync(path.join(blobFolder, name));
  } catch {
    return undefined;
  }
}
