/** How much of the head and of the merge base is analysed. */

import type { Finding } from "../analysis/finding.js";
import { overlap } from "../analysis/line-range.js";
import type { AnalysisRequest, LineRange } from "../analysis/request.js";
import type { ChangedFiles } from "./changed-files.js";
import { type Block, blockAdding, lineBefore } from "./diff.js";

export type Scope = Pick<AnalysisRequest, "shares" | "picks">;

/** The declarations on these lines, by path. */
export function linesScope(lines: ReadonlyMap<string, readonly LineRange[]>): Scope {
  return { picks: (path, _, own) => (lines.get(path) ?? []).some((it) => overlap(it, own)) };
}

/**
 * The declarations whose findings can be like these: their namesakes, those that stood where they stand, and those
 * from which code may have moved. Of `basePaths`, the files that have none are not even parsed.
 */
export function excusingScope(atHead: readonly Finding[], files: ChangedFiles, basePaths: readonly string[]): Scope {
  const names = namesOf(atHead);
  const isNamesake = namesakeTest(atHead, files);
  const isOnNewLine = atHead.some(({ path, line }) => blockAdding(files.blocks(path), line));
  const suspectLines = (basePath: string): LineRange[] => {
    const path = files.headPathOf(basePath);
    const blocks = files.blocks(path);
    const replaced = atHead.filter((finding) => finding.path === path).flatMap(({ line }) => linesBefore(blocks, line));
    const takenOut = isOnNewLine ? blocks.filter(({ deleted, added }) => deleted > added) : [];
    return [...replaced, ...takenOut.flatMap(deletedLines)];
  };
  const suspects = new Map(basePaths.map((path) => [path, suspectLines(path)]));
  const mayHoldNamesake = (text: string): boolean =>
    [...names].some((name) => name.split(".").every((part) => text.includes(part)));
  return {
    shares: [basePaths.filter((path) => suspects.get(path)?.length || mayHoldNamesake(files.baseText(path)))],
    picks: (path, declaration, lines) =>
      isNamesake(path, declaration, lines) || (suspects.get(path) ?? []).some((it) => overlap(it, lines)),
  };
}

/** The namesakes and all that the change touches, which shows whether anything of weight could not be analysed. */
export function touchedScope(atHead: readonly Finding[], files: ChangedFiles): Scope {
  const isNamesake = namesakeTest(atHead, files);
  return { picks: (path, declaration, lines) => isNamesake(path, declaration, lines) || isTouched(files, path, lines) };
}

/** An untouched namesake in another file has not moved. Its findings are its own, even where the head's were not sought. */
function namesakeTest(atHead: readonly Finding[], files: ChangedFiles): NonNullable<Scope["picks"]> {
  return (basePath, name, lines) =>
    atHead.some(
      ({ path, declaration }) =>
        declaration === name && (path === files.headPathOf(basePath) || isTouched(files, basePath, lines)),
    );
}

function isTouched(files: ChangedFiles, basePath: string, { from, to }: LineRange): boolean {
  const blocks = files.blocks(files.headPathOf(basePath));
  return blocks.some(({ oldStart, deleted }) => oldStart <= to && from <= oldStart + deleted);
}

function namesOf(findings: readonly Finding[]): Set<string> {
  return new Set(findings.map(({ declaration }) => declaration));
}

/** A line of the head as it stood in the base, or else the lines that it replaced. */
function linesBefore(blocks: readonly Block[], line: number): LineRange[] {
  const block = blockAdding(blocks, line);
  if (block) return deletedLines(block);
  const kept = lineBefore(blocks, line);
  return [{ from: kept, to: kept }];
}

function deletedLines({ oldStart, deleted }: Block): LineRange[] {
  return deleted > 0 ? [{ from: oldStart, to: oldStart + deleted - 1 }] : [];
}
