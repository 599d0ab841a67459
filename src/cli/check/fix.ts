import { accessSync, constants, readFileSync, statSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { applyEdits } from "../../analysis/apply-edits.js";
import type { Edit, Finding, Fix, Report } from "../../analysis/finding.js";
import { causeOf } from "../terminal.js";
import { decodeSource, encodeSource, hasStrayBytes } from "./source-bytes.js";
import type { Workspace } from "./workspace.js";

type Fixable = Finding & { readonly fix: Fix };

/** Each fix is proven to remove its finding, so rounds end by themselves. This only stops two that undo each other. */
const MOST_ROUNDS = 200;

/** Applies fixes round by round, until an analysis of all `files` offers none that can be applied. Returns that one. */
export async function fixAll<Result extends { readonly report: Report }>(
  files: readonly string[],
  workspace: Pick<Workspace, "absolute" | "fromCurrentFolder">,
  analyzeFiles: (files: readonly string[]) => Promise<Result>,
): Promise<Result & { fixed: number }> {
  let fixed = 0;
  let pending = files;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const stamps = new Map(pending.map((path) => [path, stampOf(workspace.absolute(path))]));
    const result = await analyzeFiles(pending);
    const changed: string[] = [];
    for (const [path, findings] of fixablesByFile(result.report)) {
      try {
        const applied = stamps.has(path) ? fixFile(workspace.absolute(path), findings, stamps.get(path)) : 0;
        if (applied > 0) changed.push(path);
        fixed += applied;
      } catch (error) {
        throw new Error(`cannot fix ${workspace.fromCurrentFolder(path)}: ${causeOf(error)}`);
      }
    }
    if (changed.length === 0 && pending === files) return { ...result, fixed };
    pending = changed.length > 0 ? changed : files;
  }
  throw new Error(`the fixes did not settle in ${MOST_ROUNDS} rounds`);
}

function fixablesByFile(report: Report): Map<string, Fixable[]> {
  const byFile = new Map<string, Fixable[]>();
  for (const finding of report.findings) {
    const { fix } = finding;
    const path = fix?.edits[0]?.path;
    if (fix && path !== undefined) byFile.set(path, [...(byFile.get(path) ?? []), { ...finding, fix }]);
  }
  return byFile;
}

/** Returns how many fixes it applied. */
function fixFile(file: string, findings: readonly Fixable[], stampWhenAnalysed: string | undefined): number {
  const text = decodeSource(readFileSync(file));
  // Its positions are out of date: an editor saved it, or it was just fixed through a link.
  if (stampOf(file) !== stampWhenAnalysed) return 0;
  // A fix that copies source text has U+FFFD in place of each stray byte, and would destroy it.
  const losesBytes = ({ fix }: Fixable): boolean =>
    fix.edits.some((edit) => edit.newText.includes("\uFFFD")) && hasStrayBytes(text);
  const chosen = independent(findings.filter((finding) => !losesBytes(finding)));
  const edits = chosen.flatMap(({ fix }) => fix.edits);
  const fixedText = applyEdits(text, edits);
  if (fixedText === text) return 0;
  // Replacing a file needs no right to write to it, but a read-only file is meant to stay as it is.
  accessSync(file, constants.W_OK);
  writeFileAtomic.sync(file, encodeSource(fixedText));
  return chosen.length;
}

/**
 * Each fix was proven alone. Two in one declaration may pick the same new name, and two may add the same import, so
 * the second waits for the next round, as does one that overlaps.
 */
function independent(findings: readonly Fixable[]): Fixable[] {
  const interfere = (a: Fixable, b: Fixable): boolean =>
    a.declaration === b.declaration ||
    (a.fix.addsImport && b.fix.addsImport) ||
    a.fix.edits.some((edit) => b.fix.edits.some((other) => shareLine(edit, other)));
  const chosen: Fixable[] = [];
  for (const finding of findings) if (!chosen.some((other) => interfere(finding, other))) chosen.push(finding);
  return chosen;
}

function shareLine(a: Edit, b: Edit): boolean {
  return a.line <= b.endLine && b.line <= a.endLine;
}

function stampOf(file: string): string | undefined {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs}`;
}
