import { overlap } from "../analysis/line-range.js";
import type { Edits, LineRange } from "../analysis/request.js";
import type { SourceTree } from "../go/packages/source-tree.js";
import { decodeSource } from "../go/syntax/decode.js";
import type { FileChange } from "./change.js";
import { type Block, blocksBetween, blocksOf, readPatch } from "./diff.js";

/** The Go files of a change, with their text and their changed lines. Paths are the head's unless they say base. */
export class ChangedFiles {
  /** Those that the head has. */
  readonly paths: readonly string[];
  /** Those that the merge base has, removed ones included. */
  readonly basePaths: readonly string[];
  readonly #head: SourceTree;
  readonly #base: SourceTree;
  readonly #changes: ReadonlyMap<string, FileChange>;
  readonly #renamedTo: ReadonlyMap<string, string>;
  readonly #blocks = new Map<string, readonly Block[]>();
  readonly #lines = new Map<string, readonly string[]>();

  constructor(head: SourceTree, base: SourceTree, changes: readonly FileChange[]) {
    this.#head = head;
    this.#base = base;
    this.#changes = new Map(changes.map((change) => [change.path, change]));
    this.#renamedTo = new Map(changes.map(({ path, previousPath }) => [previousPath ?? path, path]));
    this.paths = [...this.#changes.keys()].filter((path) => path.endsWith(".go") && head.read(path));
    this.basePaths = [...this.#renamedTo.keys()].filter((path) => path.endsWith(".go") && base.read(path));
  }

  basePathOf(path: string): string {
    return this.#changes.get(path)?.previousPath ?? path;
  }

  headPathOf(basePath: string): string {
    return this.#renamedTo.get(basePath) ?? basePath;
  }

  text(path: string): string {
    return textOf(this.#head, path);
  }

  baseText(basePath: string): string {
    return textOf(this.#base, basePath);
  }

  /** A carriage return stays on its line, so that columns hold. */
  lines(path: string): readonly string[] {
    const lines = this.#lines.get(path) ?? this.text(path).split("\n");
    this.#lines.set(path, lines);
    return lines;
  }

  /** Empty for a file that did not change. */
  blocks(path: string): readonly Block[] {
    const blocks = this.#blocks.get(path) ?? this.#compare(path);
    this.#blocks.set(path, blocks);
    return blocks;
  }

  /** The added lines, and for a mere deletion the two lines around it. */
  touchedLines(path: string): LineRange[] {
    return this.blocks(path).map(({ newStart, added }) =>
      added > 0 ? { from: newStart, to: newStart + added - 1 } : { from: Math.max(1, newStart - 1), to: newStart },
    );
  }

  edits(path: string): Edits {
    const blocks = this.blocks(path);
    const linesFrom = (from: number, count: number): LineRange[] => (count > 0 ? [{ from, to: from + count - 1 }] : []);
    return {
      before: this.#base.read(this.basePathOf(path)) ?? new Uint8Array(),
      deleted: blocks.flatMap(({ oldStart, deleted }) => linesFrom(oldStart, deleted)),
      added: blocks.flatMap(({ newStart, added }) => linesFrom(newStart, added)),
      touched: this.touchedLines(path),
    };
  }

  touches(path: string, lines: LineRange): boolean {
    return this.touchedLines(path).some((touched) => overlap(touched, lines));
  }

  #compare(path: string): Block[] {
    const change = this.#changes.get(path);
    if (!change) return [];
    const patch = readPatch(change.patch);
    return patch ? blocksOf(patch) : blocksBetween(this.baseText(this.basePathOf(path)), this.text(path));
  }
}

function textOf(tree: SourceTree, path: string): string {
  return decodeSource(tree.read(path) ?? new Uint8Array());
}
