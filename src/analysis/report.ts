/** What a report says beside its findings. Every added field is optional, so a plain `Report` is one of these too. */
import type { Finding, Fix, Report, Skipped } from "./finding.js";

export interface FullReport extends Report {
  readonly findings: readonly CheckedFinding[];
  readonly skipped: readonly Gap[];
  /** The requested files that were left out because they are generated. */
  readonly generated?: readonly string[];
  /** By path and line. */
  readonly directives?: readonly DirectiveProblem[];
  /** The `placeKey` of each directive that silenced something. Another share of the run may hold that directive. */
  readonly usedDirectives?: readonly string[];
}

export interface CheckedFinding extends Finding {
  readonly fix?: CheckedFix;
  /** It has a fix that was not tried, since its declaration has too many. A later round of `--fix` gets to it. */
  readonly hasUntriedFix?: true;
}

export interface CheckedFix extends Fix {
  /** It was also tried together with all other fixes of its declaration that say this. */
  readonly isJoint?: true;
}

export interface Gap extends Skipped {
  /** The cause is a syntax error, or a limit of the parser. */
  readonly unparsed?: true;
}

/** A comment that is meant to silence a finding, and does not. */
export interface DirectiveProblem {
  readonly path: string;
  readonly line: number;
  readonly kind: "invalid" | "unused";
  /** Whole sentences, in which text from the source stands between single backticks. */
  readonly message: string;
}

export function placeKey({ path, line }: { readonly path: string; readonly line: number }): string {
  return `${path}:${line}`;
}

/** Code that nilbot could not read, or failed on, must not pass where nilbot is a gate. */
export function blocksGate({ fault, unparsed }: Gap): boolean {
  return fault === true || unparsed === true;
}
