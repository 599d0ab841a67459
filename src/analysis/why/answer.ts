/** What nilbot knows about one line. Texts are whole sentences, with code between single backticks. */
import type { Explanation } from "../explain.js";
import type { Finding } from "../finding.js";

/** Both count from 1. */
export interface Question {
  readonly path: string;
  readonly line: number;
  readonly column?: number | undefined;
}

/** A reason for which `check` does not print a candidate or finding. */
export interface Obstacle {
  readonly kind: "not-own-code" | "excluded" | "generated" | "rule-off" | "silenced" | "confidence" | "superseded";
  readonly message: string;
}

/** Something about the line or its file that limits what can be found there. */
export interface Remark {
  readonly kind:
    | "not-own-code"
    | "excluded"
    | "generated"
    | "test-file"
    | "build-constraints"
    | "unresolved-imports"
    | "unparsed"
    | "syntax-error-elsewhere"
    | "outside-function"
    | "cut-short"
    | "fault"
    | "column";
  readonly message: string;
}

export interface Outcome {
  /** Empty where `check` prints it. */
  readonly obstacles: readonly Obstacle[];
}

export interface Candidate extends Explanation, Outcome {
  /** Whether the line holds the use, or a step on the way to it. */
  readonly role: "use" | "trace";
}

export interface Answer extends Question {
  /** Named as findings name it. Undefined between declarations, and in one that does not parse. */
  readonly declaration: string | undefined;
  readonly candidates: readonly Candidate[];
  /** Those that none of the candidates stands for, since their rule has no judge. */
  readonly findings: readonly (Finding & Outcome)[];
  /** Where the line has neither: the closest lines of its declaration that do, in order. */
  readonly nearestLines: readonly number[];
  readonly remarks: readonly Remark[];
}
