import { FileStore } from "../go/cache/file-store.js";
import type { WorkspaceSearch } from "../go/packages/workspace-search.js";
import { Flow } from "../go/records/flow.js";
import { ParseCache } from "../go/syntax/parse-cache.js";
import { Program } from "../go/types/program.js";
import type { AnalysisRequest } from "./request.js";
import { within } from "./result-cache.js";

/** An analysis of the request's tree that has worked out nothing yet. Several can share `searches`. */
export function flowFor(request: AnalysisRequest, searches?: Map<string, WorkspaceSearch>): Flow {
  const { tree, modules, files, cache, settings, parseCache = new ParseCache() } = request;
  const { noReturn } = settings;
  const store = cache && new FileStore(within(cache, JSON.stringify(noReturn)));
  const reviewed = new Set(files);
  const program = new Program({ tree, modules, parseCache, store, searches });
  return new Flow(program, { noReturn, keepsFlowsOf: ({ path }) => reviewed.has(path) });
}
