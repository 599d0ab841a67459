/** The entry point of a worker thread. */
import { resourceLimits } from "node:worker_threads";
import * as engine from "../analysis/analyze.js";
import { runAnalysis } from "../github/run-analysis.js";
import { ParseCache } from "../go/syntax/parse-cache.js";
import { loadGrammar } from "../go/syntax/parser.js";
import type { AnalysisResult, AnalysisTask } from "./analyzer.js";
import { cachedModules } from "./modules/cached-modules.js";

/** Syntax trees take up to a dozen times the size of their source, and must leave most of the heap to the analysis. */
const HEAP_PER_CACHED_BYTE = 32;
const CACHE_BYTES = ((resourceLimits.maxOldGenerationSizeMb ?? 0) * 2 ** 20) / HEAP_PER_CACHED_BYTE;

/** A hit needs the same bytes, so it tells one installation nothing of another's source. */
const parseCache = new ParseCache(CACHE_BYTES);

await loadGrammar();

export default async function analyzeInThread({ input, withModules }: AnalysisTask): Promise<AnalysisResult> {
  const { source, use } = cachedModules(input);
  const options = { engine, parseCache, modules: withModules ? source : undefined };
  return { output: await runAnalysis(input, options), use };
}
