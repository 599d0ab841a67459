/** The process behind `explainRegions`. It reads its request from standard input, and prints the explanations. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { builtFile } from "./nilbot.mjs";

const { build, folder, regions } = await json(process.stdin);
const load = (name) => import(pathToFileURL(builtFile(build, name)));
const { explain } = await load("analysis/explain.js");
const { DEFAULT_SETTINGS } = await load("analysis/settings.js");
const { diskTree } = await load("go/packages/disk-tree.js");

const files = [...new Set(regions.map(({ path }) => path))].sort();
const explanations = await explain({ tree: diskTree(folder), files, picks, settings: DEFAULT_SETTINGS });
const linesByFile = new Map(files.map((path) => [path, readFileSync(join(folder, path), "utf8").split("\n")]));
console.log(JSON.stringify(explanations.map(summaryOf)));

function picks(path, declaration, { from, to }) {
  const holds = (region) => region.declaration === declaration || (region.from <= to && from <= region.to);
  return regions.some((region) => region.path === path && holds(region));
}

function summaryOf(explanation) {
  const { path, line, column, declaration, rule, row, confidence } = explanation;
  return { path, line, column, declaration, rule, row, confidence, code: codeOf(explanation) };
}

/** The source text of the use without white space, by which it is recognised after lines have moved. */
function codeOf({ path, line, column, endLine, endColumn }) {
  const lines = linesByFile.get(path).slice(line - 1, endLine);
  lines.push(lines.pop().slice(0, endColumn - 1));
  return lines
    .join("")
    .slice(column - 1)
    .replace(/\s/g, "");
}
