import { parsePatch, type StructuredPatch, structuredPatch } from "diff";

/** Comparing takes time in the square of this. Two versions that differ by more count as rewritten. */
const MAX_EDIT_LENGTH = 4000;

/** Rows that were deleted and added at one place. A side without rows starts at the line that follows. */
export interface Block {
  readonly oldStart: number;
  readonly deleted: number;
  readonly newStart: number;
  readonly added: number;
}

/** Undefined unless every hunk has the rows that its header promises. */
export function readPatch(patch: string | undefined): StructuredPatch | undefined {
  if (!patch?.startsWith("@@")) return undefined;
  try {
    const [parsed, ...others] = parsePatch(patch);
    return others.length === 0 ? parsed : undefined;
  } catch {
    return undefined;
  }
}

export function blocksOf({ hunks }: StructuredPatch): Block[] {
  return hunks.flatMap(({ oldStart, newStart, lines }) => {
    const signs = lines.map((line) => line[0] ?? " ").filter((sign) => sign !== "\\");
    const blocks: Block[] = [];
    let [oldLine, newLine] = [oldStart, newStart];
    for (const [run] of signs.join("").matchAll(/ +|[-+]+/g)) {
      const deleted = run.replaceAll("+", "").length;
      const added = run.replaceAll("-", "").length;
      if (run[0] !== " ") blocks.push({ oldStart: oldLine, deleted, newStart: newLine, added });
      oldLine += deleted;
      newLine += added;
    }
    return blocks;
  });
}

export function blocksBetween(before: string, after: string): Block[] {
  const options = { context: 0, maxEditLength: MAX_EDIT_LENGTH, stripTrailingCr: true };
  const patch = before && after ? structuredPatch("", "", before, after, "", "", options) : undefined;
  if (patch) return blocksOf(patch);
  const count = (text: string): number => (text ? text.split("\n").length : 0);
  return [{ oldStart: 1, deleted: count(before), newStart: 1, added: count(after) }];
}

export function blockAdding(blocks: readonly Block[], newLine: number): Block | undefined {
  return blocks.find(({ newStart, added }) => newStart <= newLine && newLine < newStart + added);
}

export function blockDeleting(blocks: readonly Block[], oldLine: number): Block | undefined {
  return blocks.find(({ oldStart, deleted }) => oldStart <= oldLine && oldLine < oldStart + deleted);
}

/** Where a line that was kept stands after the change. */
export function lineAfter(blocks: readonly Block[], oldLine: number): number {
  const above = blocks.findLast(({ oldStart }) => oldStart <= oldLine);
  return above ? oldLine + above.newStart + above.added - above.oldStart - above.deleted : oldLine;
}

/** Where a line that was kept stood before the change. */
export function lineBefore(blocks: readonly Block[], newLine: number): number {
  const above = blocks.findLast(({ newStart }) => newStart <= newLine);
  return above ? newLine + above.oldStart + above.deleted - above.newStart - above.added : newLine;
}
