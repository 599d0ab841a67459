/** Asks a build for the rows of its judge, and for its verdicts on candidates. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { builtFile } from "./nilbot.mjs";
import { run } from "./run.mjs";

export async function loadRows(build) {
  return (await import(pathToFileURL(builtFile(build, "rules/nil/judge.js")))).ROWS;
}

/**
 * The explanations in some declarations. A region is `{ path, from, to }` for the declarations that overlap those
 * lines, or `{ path, declaration }` for one by name. A process of its own frees the memory and can use another core.
 */
export async function explainRegions(build, folder, regions) {
  if (regions.length === 0) return [];
  const input = JSON.stringify({ build, folder, regions });
  return JSON.parse(await run(process.execPath, [join(import.meta.dirname, "explain-process.mjs")], { input }));
}

export function regionOf({ path, line }) {
  return { path, from: line, to: line };
}
