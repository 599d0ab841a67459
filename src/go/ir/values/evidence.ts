import type { Span } from "../../syntax/ast.js";
import type { Declaration } from "../../types/model.js";
import type { Call } from "../ir.js";

/** Why a value is nil. */
export type Cause =
  /** The literal `nil`. */
  | "literal"
  /** `(*T)(nil)`, which mostly just names a type. */
  | "token"
  /** A variable that was declared without a value. */
  | "zero"
  /** A field that a literal leaves out. */
  | "omitted"
  /** A callee has set the field to nil. */
  | "cleared"
  /** The author compares it with nil, and this is the branch where it is. */
  | "checked"
  /** A map has no such entry, as a comma-ok lookup or an empty map shows. */
  | "missing"
  /** A comma-ok receive found the channel closed. */
  | "closed"
  /** A map entry that nobody has looked for. */
  | "lookup"
  /** A comma-ok type assertion failed. */
  | "mismatch"
  /** The callee returns nil, beside no error. */
  | "result"
  /** The callee returns nil beside an error. */
  | "failure";

export type StepKind = Cause | "returned" | "skipped" | "used";

/** Why a nil may not get to its use, although the engine cannot rule its path out. */
export type DoubtReason =
  /** The path runs a loop zero times, and the loop would have set it. */
  | "loop-skipped"
  /** The path matches no case of a `switch` or `else if` chain, and a case would have set it. */
  | "no-case"
  /** The path needs a value to have changed since it was tested. */
  | "contradicts-test"
  /** A callee on the path may end the program. */
  | "may-exit"
  /** A callee, or an assignment through another name, may have set it. */
  | "may-be-set"
  /** The error that came with it went to other code, which may act on it. */
  | "error-handed-on"
  /** The path is taken for one kind of error, which may come with a usable result. */
  | "error-picked"
  /** An error or code beside it may tell of the failure. */
  | "failure-signalled"
  /** It was found equal to another value. */
  | "compared"
  /** It was given to a decoder, where a nil is a mistake of its own. */
  | "decoded-into"
  /** The callee gives nil only for a nil or empty argument, and nothing shows that it gets one. */
  | "needs-absent-input"
  /** The callee gives nil only in builds where a constant has a certain value. */
  | "build-constant"
  /** Its path was joined with others, to keep their number small. */
  | "paths-merged"
  /** A condition on the way shares data with the nil, or with what decided it. */
  | "related-condition"
  /** A condition on the way reads another part of the same struct. */
  | "sibling-condition";

export interface Location {
  readonly declaration: Declaration;
  /** In the declaration's file. */
  readonly at: Span;
}

export interface Doubt extends Location {
  readonly reason: DoubtReason;
}

/** One link of a trace, which is read from `previous` on. */
export interface Step extends Location {
  readonly kind: StepKind;
  /** What the step speaks of: a name, or a span of the file. */
  readonly subject: Span | string;
  readonly previous: Step | undefined;
}

/** Where, within one declaration, a nil comes from. All paths that carry it share this object. */
export interface Origin {
  readonly id: number;
  readonly cause: Cause;
  readonly at: Span;
  /** For a result: the call, and the cause at the far end of all callees. */
  readonly call?: Call;
  readonly root?: Cause;
  /** Which result it is, and whether a false `ok` comes with it. */
  readonly index?: number;
  readonly isNotOk?: boolean;
  /** For a failure: `always` where each failure gives nil, `sometimes` where some do, `assumed` by Go's convention. */
  readonly onFailure?: "always" | "sometimes" | "assumed";
}

export interface Evidence {
  readonly origin: Origin;
  readonly step: Step | undefined;
  /** One for each reason. */
  readonly doubts?: readonly Doubt[];
}

export function addDoubt(evidence: Evidence, doubt: Doubt): Evidence {
  const { origin, step, doubts = [] } = evidence;
  return doubts.some(({ reason }) => reason === doubt.reason) ? evidence : { origin, step, doubts: [...doubts, doubt] };
}

type ResultDetails = Pick<Origin, "call" | "root" | "index" | "isNotOk" | "onFailure">;

const NO_RESULT: ResultDetails = {};

interface Variant {
  readonly origin: Origin;
  readonly field: string;
  readonly next: Variant | undefined;
}

/** Keeps one origin for each place, however many paths reach it. */
export class Origins {
  private byPlace: Map<Span, Variant> | undefined;
  private count = 0;

  constructor(readonly declaration: Declaration) {}

  /** `field` tells apart the fields that one literal leaves out. */
  intern(cause: Cause, at: Span, field = "", result?: ResultDetails): Origin {
    this.byPlace ??= new Map();
    const first = this.byPlace.get(at);
    const { call, root, index, isNotOk, onFailure } = result ?? NO_RESULT;
    for (let known = first; known; known = known.next) {
      const { origin } = known;
      const isSameResult = origin.index === index && origin.root === root && origin.isNotOk === isNotOk;
      if (origin.cause === cause && known.field === field && isSameResult) return origin;
    }
    const origin = { id: ++this.count, cause, at, call, root, index, isNotOk, onFailure };
    this.byPlace.set(at, { origin, field, next: first });
    return origin;
  }

  evidence(cause: Cause, at: Span, subject: Span | string): Evidence {
    return { origin: this.intern(cause, at), step: this.step(cause, at, subject, undefined) };
  }

  step(kind: StepKind, at: Span, subject: Span | string, previous: Step | undefined): Step {
    return { kind, declaration: this.declaration, at, subject, previous };
  }

  doubt(reason: DoubtReason, at: Span): Doubt {
    return { reason, declaration: this.declaration, at };
  }
}

export function subjectOf({ subject, declaration }: Step): string {
  return typeof subject === "string" ? subject : declaration.file.slice(subject);
}

/** The `return` statements through which a nil has come. */
export function returnsOf(last: Step | undefined): Step[] {
  return stepsOf(last).filter(({ kind }) => kind === "returned");
}

export function stepsOf(last: Step | undefined): Step[] {
  const steps: Step[] = [];
  for (let step = last; step; step = step.previous) steps.unshift(step);
  return steps;
}
