/** What the analysis reports. Paths are those of the source tree; lines and columns count from 1. */

import type { Confidence, Level } from "../rules/catalog.js";
import type { CauseId } from "../rules/causes.js";

export type { Confidence, Level };

/** Columns count UTF-16 units, and a byte-order mark is none. The end is exclusive. */
export interface Range {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface TraceStep {
  readonly path: string;
  readonly line: number;
  readonly message: string;
}

export interface Edit extends Range {
  readonly path: string;
  /** Uses the file's own line ends. */
  readonly newText: string;
}

export interface Fix {
  readonly description: string;
  /** In one file, in order, without overlap. */
  readonly edits: readonly Edit[];
  /** Such a fix is applied by `--fix` but is never a one-click suggestion. */
  readonly addsImport: boolean;
  /** For a fix that adds an import: the lines that it changes, as they will read. */
  readonly preview?: readonly string[];
}

/** In all texts, what comes from the source stands between single backticks and holds no backtick or line end. */
export interface Finding extends Range {
  readonly rule: string;
  /** What the author has overlooked. It is no part of a fingerprint. */
  readonly cause: CauseId;
  /** Always `note` where the confidence is `medium`. */
  readonly level: Level;
  readonly confidence: Confidence;
  /** It rests on what other code believes, so a change far from it can create it. */
  readonly restsOnBelief?: true;
  /** One sentence: what was overlooked. */
  readonly title: string;
  /** The consequence, and the evidence. */
  readonly detail: string;
  readonly link: string;
  readonly path: string;
  /** The enclosing top-level declaration, like `Save` or `Server.Close`. */
  readonly declaration: string;
  /**
   * The rule's subject within the declaration: a hash of its source text without white space, and its rank among
   * equal ones. It holds no path or position, so it survives renamed files and moved code.
   */
  readonly subject: string;
  /** From cause to harm. Only places inside the source tree. */
  readonly trace: readonly TraceStep[];
  readonly fix?: Fix;
  /** The change in words, where there is no safe edit. */
  readonly advice?: string;
  /** Lines of Go that go with the advice. They leave a decision to the author, and need not compile. */
  readonly sketch?: readonly string[];
}

/** A file of which all or a part was not analysed. */
export interface Skipped {
  readonly path: string;
  readonly reason: string;
  /** The cause is an error of nilbot's, not something in the file. */
  readonly fault?: true;
}

export interface Report {
  /** By path, position and rule. */
  readonly findings: readonly Finding[];
  /** The findings of medium confidence that the settings do not ask for, in the same order and without fixes. */
  readonly heldBack: readonly Finding[];
  readonly skipped: readonly Skipped[];
  /** Import paths whose types stayed unknown. */
  readonly unresolvedImports: readonly string[];
}
