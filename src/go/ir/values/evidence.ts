import type { Span } from "../../syntax/ast.js";
import type { SourceFile } from "../../syntax/source-file.js";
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

/** One link of a trace, which is read from `previous` on. */
export interface Step {
  readonly kind: StepKind;
  readonly file: SourceFile;
  readonly at: Span;
  /** What the step speaks of: a name, or a span of `file`. */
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

  constructor(private readonly file: SourceFile) {}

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
    return { kind, file: this.file, at, subject, previous };
  }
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
