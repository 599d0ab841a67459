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
  return mapSources(files, (text) => text.replace(/ *\/\/ (?:want|note) .*/g, ""));
}

/** As `check --fix` does: in each round, one fix for each declaration and one new import for each file. */
export async function withAllFixes(files: Files, round = 0): Promise<Files> {
  if (round === MOST_ROUNDS) throw new Error("the fixes do not settle");
  const { findings } = await analyzeFiles(files, { preset: "strict" });
  const taken = new Set<string>();
  const edits = findings.flatMap(({ path, declaration, fix }) => {
    const needs = [`${path} ${declaration}`, ...(fix?.addsImport ? [path] : [])];
    if (!fix || needs.some((need) => taken.has(need))) return [];
    for (const need of needs) taken.add(need);
    return fix.edits;
  });
  return edits.length === 0 ? files : withAllFixes(withEdits(files, edits), round + 1);
}
