import { overlap } from "../analysis/line-range.js";
import type { LineRange } from "../analysis/request.js";
import type { FileChange, Introduced } from "./change.js";
import { isShowable, type Position } from "./comment.js";
import { type Block, blocksOf, readPatch } from "./diff.js";

/** Lines of the head on which GitHub takes a comment. */
export interface Anchor extends LineRange {
  readonly path: string;
  readonly position: Position;
}

interface Commentable {
  readonly hunks: readonly LineRange[];
  readonly blocks: readonly Block[];
}

/** Places comments by GitHub's own patches, since a single line outside them costs the whole review. */
export class Anchors {
  readonly #patches: ReadonlyMap<string, string | undefined>;
  readonly #files = new Map<string, Commentable>();
  readonly #suggestions: Anchor[] = [];

  constructor(changes: readonly FileChange[]) {
    this.#patches = new Map(changes.map(({ path, patch }) => [path, patch]));
  }

  /** Undefined where neither the finding nor a cause of it is in the diff. */
  plain({ finding, causes }: Introduced): Anchor | undefined {
    const place = [...causes, finding].find(({ path, line }) => this.#isInOneHunk(path, { from: line, to: line }));
    if (!place) return undefined;
    const { path, line } = place;
    const isOwn = path === finding.path && finding.line <= line && line <= finding.endLine;
    return { path, from: line, to: line, position: isOwn ? "on-finding" : "on-cause" };
  }

  /** Claims the lines of the finding's fix where GitHub can apply a suggestion there. It takes one for each line. */
  suggesting({ finding: { path }, replacement }: Introduced): Anchor | undefined {
    if (!replacement || !isShowable(replacement) || !this.#isInOneHunk(path, replacement)) return undefined;
    const { from, to } = replacement;
    const { blocks } = this.#file(path);
    const hasDeletedRows = blocks.some(({ deleted, newStart }) => deleted > 0 && from < newStart && newStart <= to);
    const isTaken = this.#suggestions.some((other) => other.path === path && overlap(other, { from, to }));
    if (hasDeletedRows || isTaken) return undefined;
    const anchor: Anchor = { path, from, to, position: "on-fix" };
    this.#suggestions.push(anchor);
    return anchor;
  }

  #isInOneHunk(path: string, { from, to }: LineRange): boolean {
    return this.#file(path).hunks.some((hunk) => hunk.from <= from && to <= hunk.to);
  }

  #file(path: string): Commentable {
    const file = this.#files.get(path) ?? commentable(this.#patches.get(path));
    this.#files.set(path, file);
    return file;
  }
}

function commentable(text: string | undefined): Commentable {
  const patch = readPatch(text);
  if (!patch) return { hunks: [], blocks: [] };
  const hunks = patch.hunks.map(({ newStart, newLines }) => ({ from: newStart, to: newStart + newLines - 1 }));
  return { hunks, blocks: blocksOf(patch) };
}
