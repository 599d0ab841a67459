import { applyEdits } from "../../src/analysis/apply-edits.js";
import type { Edit } from "../../src/analysis/finding.js";
import { analyzeFiles, type Files } from "./archive.js";

const MOST_ROUNDS = 20;

export function withEdits(files: Files, edits: readonly Edit[]): Files {
  return mapSources(files, (text, path) =>
    applyEdits(
      text,
      edits.filter((edit) => edit.path === path),
    ),
  );
}

export function mapSources(files: Files, change: (text: string, path: string) => string): Files {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, path.endsWith(".go") ? change(text, path) : text]),
  );
}

export function withoutMarks(files: Files): Files {
  return mapSources(files, (text) =>
    text.replace(/^\t*\/\/ (?:want|likely|note) .*\n| *\/\/ (?:want|likely|note) .*/gm, ""),
  );
}

/** The fixes in groups that can be applied together: one for each declaration, and one new import for each file. */
export async function independentFixes(files: Files): Promise<Edit[][]> {
  const { findings } = await analyzeFiles(files, { preset: "strict" });
  const groups: { taken: string[]; edits: Edit[] }[] = [];
  for (const { path, declaration, fix } of findings) {
    if (!fix) continue;
    const needs = [`${path} ${declaration}`, ...(fix.addsImport ? [path] : [])];
    const group = groups.find(({ taken }) => !needs.some((need) => taken.includes(need)));
    group?.taken.push(...needs);
    group?.edits.push(...fix.edits);
    if (!group) groups.push({ taken: needs, edits: [...fix.edits] });
  }
  return groups.map(({ edits }) => edits);
}

/** Round by round until none is offered, as `check --fix` does. */
export async function withAllFixes(files: Files, round = 0): Promise<Files> {
  if (round === MOST_ROUNDS) throw new Error("the fixes do not settle");
  const [edits] = await independentFixes(files);
  return edits ? withAllFixes(withEdits(files, edits), round + 1) : files;
}

/** The edits of every suggestion that one review can make: no new imports, and no two on one line. */
export async function allSuggestions(files: Files): Promise<Edit[]> {
  const { findings } = await analyzeFiles(files, { preset: "strict" });
  const taken: Edit[] = [];
  for (const { fix } of findings) {
    if (!fix || fix.addsImport) continue;
    const [first, last] = [fix.edits[0], fix.edits.at(-1)];
    const overlaps = taken.some((it) => it.path === first.path && it.line <= last.endLine && first.line <= it.endLine);
    if (!overlaps) taken.push(...fix.edits);
  }
  return taken;
}
