import type { ModuleSource, SourceTree } from "../go/packages/source-tree.js";
import type { ParseCache } from "../go/syntax/parse-cache.js";
import type { Program } from "../go/types/program.js";
import type { ResultCache } from "./result-cache.js";
import type { Settings } from "./settings.js";

export interface AnalysisRequest {
  readonly tree: SourceTree;
  /** The Go files to report on. Whatever else they need is read from `tree`. */
  readonly files: readonly string[];
  /** The groups of `files` that this call analyses, each afresh, where other threads take the rest. */
  readonly shares?: Iterable<readonly string[]>;
  /** Narrows that down to some top-level declarations, by the name that findings give them and by their lines. */
  readonly picks?: (path: string, declaration: string, lines: LineRange) => boolean;
  /** Spares the trial of each fix, where findings are only to be compared. */
  readonly omitsFixes?: boolean;
  readonly settings: Settings;
  readonly modules?: ModuleSource;
  /** Lets several runs share the files that they parse. */
  readonly parseCache?: ParseCache;
  /** It changes no result. */
  readonly cache?: ResultCache | undefined;
  /** Where `filesAffectedBy` leaves the packages and types of a tree, for the next `analyze` to take. */
  readonly programs?: WeakMap<SourceTree, Program>;
  /** Called after each of `files`. */
  readonly onFile?: (path: string) => void;
}

/** Inclusive, from 1. */
export interface LineRange {
  readonly from: number;
  readonly to: number;
}
