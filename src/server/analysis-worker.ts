/** The entry point of a worker thread. */
import { resourceLimits } from "node:worker_threads";
import { analyze, declarationsAffectedBy, loadGrammar, ParseCache } from "../analysis/engine.js";
import { runAnalysis } from "../github/run-analysis.js";
import type { AnalysisResult, AnalysisTask } from "./analyzer.js";

/** Syntax trees take up to a dozen times the size of their source, and must leave most of the heap to the analysis. */
const HEAP_PER_CACHED_BYTE = 32;
const CACHE_BYTES = ((resourceLimits.maxOldGenerationSizeMb ?? 0) * 2 ** 20) / HEAP_PER_CACHED_BYTE;

/** A hit needs the same bytes, so it tells one installation nothing of another's source. */
const parseCache = new ParseCache(CACHE_BYTES);

await loadGrammar();

/** Tells the pool that all of the above has been loaded. */
export function ready(): void {}

export default async function analyzeInThread({ input, withModules, cache }: AnalysisTask): Promise<AnalysisResult> {
  // Its libraries take longer to load than the engine, and most servers fetch no modules.
  const modules = withModules ? (await import("./modules/cached-modules.js")).cachedModules(input) : undefined;
  const options = { engine: { analyze, declarationsAffectedBy }, parseCache, cache, modules: modules?.source };
  return { output: await runAnalysis(input, options), use: modules?.use ?? { found: [], missing: [] } };
}
