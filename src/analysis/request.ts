import type { ModuleSource, SourceTree } from "../go/packages/source-tree.js";
import type { Flow } from "../go/records/flow.js";
import type { ParseCache } from "../go/syntax/parse-cache.js";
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
  /**
   * The lines of a file that a change touches. Where it is given, a declaration may be passed over if all its findings
   * are on other lines, and rest on a belief or have medium confidence. Not seeking those spares most searches.
   */
  readonly touched?: (path: string) => readonly LineRange[];
  /** Spares the trial of each fix, where findings are only to be compared. One from the cache may have its fix. */
  readonly omitsFixes?: boolean;
  readonly settings: Settings;
  readonly modules?: ModuleSource;
  /** Lets several runs share the files that they parse. */
  readonly parseCache?: ParseCache;
  /** It changes no result. */
  readonly cache?: ResultCache | undefined;
  /** Where `declarationsAffectedBy` leaves what it has worked out of a tree, for the next `analyze` to take. */
  readonly flows?: WeakMap<SourceTree, Flow>;
  /** Called after each of `files`. */
  readonly onFile?: (path: string) => void;
}

/** Inclusive, from 1. */
export interface LineRange {
  readonly from: number;
  readonly to: number;
}

/** What a change does to one file. */
export interface Edits {
  /** The file in the base. Empty for a new one. */
  readonly before: Uint8Array;
  /** Lines of the base. */
  readonly deleted: readonly LineRange[];
  readonly added: readonly LineRange[];
  /** The added lines, and for a mere deletion the two lines around it. */
  readonly touched: readonly LineRange[];
}
