import type { Finding, Skipped } from "../analysis/finding.js";
import type { DirectiveProblem } from "../analysis/report.js";

/** One file that differs between the merge base and the head. */
export interface FileChange {
  /** At the head; for a removed file, at the base. */
  readonly path: string;
  /** The path at the base, where the file was renamed. */
  readonly previousPath?: string | undefined;
  /** Hunks of a unified diff. Without them the two versions are compared here. */
  readonly patch?: string | undefined;
}

export interface Place {
  readonly path: string;
  readonly line: number;
}

export interface Introduced {
  readonly finding: Finding;
  /** Where the change brought the finding about, best first. Each is a line of the head. */
  readonly causes: readonly Place[];
  /** The finding's fix as whole lines, where it may be offered as a suggestion. */
  readonly replacement?: Replacement | undefined;
}

/** New text for the lines `from` to `to` of the finding's file. It has LF line ends, and none after the last line. */
export interface Replacement {
  readonly from: number;
  readonly to: number;
  readonly lines: readonly string[];
}

export interface ChangeReport {
  /** Present at the head and absent at the merge base, by path and position. */
  readonly introduced: readonly Introduced[];
  /** New findings of medium confidence on changed lines, where the settings do not ask for comments on them. */
  readonly heldBack: readonly Finding[];
  /** The findings in the reviewed files that were there before, as far as the settings ask for them. */
  readonly inherited: readonly Finding[];
  /** All other findings. Nobody is told of them, but an earlier comment on one must not say that it is gone. */
  readonly unmentioned: readonly Finding[];
  /** The changed Go files, and the files that use what changed. */
  readonly reviewed: readonly string[];
  readonly skipped: readonly Skipped[];
  /** Changed Go files that are never reported: generated, vendored, test data, excluded. */
  readonly leftOut: readonly Skipped[];
  readonly unresolvedImports: readonly string[];
  /** The directives on changed lines that silence nothing. */
  readonly directives: readonly DirectiveProblem[];
}

export const EMPTY_REPORT: ChangeReport = {
  introduced: [],
  heldBack: [],
  inherited: [],
  unmentioned: [],
  reviewed: [],
  skipped: [],
  leftOut: [],
  unresolvedImports: [],
  directives: [],
};
