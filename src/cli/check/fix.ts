import { accessSync, constants, readFileSync, statSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { applyEdits } from "../../analysis/apply-edits.js";
import type { Finding } from "../../analysis/finding.js";
import type { CheckedFix, FullReport } from "../../analysis/report.js";
import { causeOf } from "../terminal.js";
import { decodeSource, encodeSource, hasStrayBytes } from "./source-bytes.js";
import type { Workspace } from "./workspace.js";

type Fixable = Finding & { readonly fix: CheckedFix };

/** Each fix is proven to remove its finding, so rounds end by themselves. This only stops two that undo each other. */
const SPARE_ROUNDS = 200;

/** Applies fixes round by round, until an analysis of all `files` offers none that can be applied. Returns that one. */
export async function fixAll<Result extends { readonly report: FullReport }>(
  files: readonly string[],
  workspace: Pick<Workspace, "absolute" | "fromCurrentFolder">,
  analyzeFiles: (files: readonly string[]) => Promise<Result>,
): Promise<Result & { fixed: number }> {
  let fixed = 0;
  let pending = files;
  let mostRounds = SPARE_ROUNDS;
  for (let round = 0; round < mostRounds; round++) {
    const stamps = new Map(pending.map((path) => [path, stampOf(workspace.absolute(path))]));
    const result = await analyzeFiles(pending);
    if (round === 0) mostRounds += result.report.findings.length;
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
  throw new Error(`the fixes did not settle in ${mostRounds} rounds`);
}

function fixablesByFile(report: FullReport): Map<string, Fixable[]> {
  const byFile = new Map<string, Fixable[]>();
  for (const finding of report.findings) {
    const { fix } = finding;
    const path = fix?.edits[0]?.path;
    if (!fix || path === undefined) continue;
    const fixables = byFile.get(path) ?? [];
    fixables.push({ ...finding, fix });
    byFile.set(path, fixables);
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
 * Two fixes in one declaration may pick the same new name, unless they were tried together, and two may add the same
 * import. So the second waits for the next round, as does one that shares a line.
 */
function independent(findings: readonly Fixable[]): Fixable[] {
  const isJointIn = new Map<string, boolean>();
  const takenLines = new Set<number>();
  let addsImport = false;
  const jointFirst = findings.toSorted((a, b) => Number(b.fix.isJoint ?? false) - Number(a.fix.isJoint ?? false));
  return jointFirst.filter(({ path, declaration, fix }) => {
    const { isJoint = false } = fix;
    const key = `${path} ${declaration}`;
    const lines = fix.edits.flatMap(({ line, endLine }) =>
      Array.from({ length: endLine - line + 1 }, (_, i) => line + i),
    );
    const clashes = isJointIn.has(key) && !(isJoint && isJointIn.get(key));
    if (clashes || (addsImport && fix.addsImport) || lines.some((line) => takenLines.has(line))) return false;
    isJointIn.set(key, isJoint);
    for (const line of lines) takenLines.add(line);
    addsImport ||= fix.addsImport;
    return true;
  });
}

function stampOf(file: string): string | undefined {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs}`;
}
