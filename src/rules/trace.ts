/** Puts the steps of the flow analysis into words. */

import type { Doubt, DoubtReason, Move } from "../go/engine.js";
import { type Step, type StepKind, stepsOf, subjectOf } from "../go/engine.js";
import { quote } from "./code.js";
import type { TraceEntry } from "./rule.js";

/** A long chain of callees shows its start and its end. */
const MAX_STEPS = 5;

const STEP_WORDS: Readonly<Record<StepKind, (subject: string) => string>> = {
  literal: (subject) => `${subject} is set to nil`,
  token: (subject) => `${subject} is nil`,
  zero: (subject) => `${subject} starts out nil`,
  omitted: (subject) => `the field ${subject} is left unset`,
  cleared: (subject) => `${subject} leaves it nil`,
  checked: (subject) => `${subject} is checked here, and execution goes on when it is nil`,
  skipped: (subject) => `this check of ${subject} is skipped when an earlier case matches`,
  missing: (subject) => `${subject} is nil, as the map has no such entry`,
  closed: (subject) => `${subject} gives nil once the channel is closed`,
  lookup: (subject) => `${subject} is nil when the map has no such entry`,
  mismatch: (subject) => `${subject} gives nil when the assertion fails`,
  result: (subject) => `${subject} can return nil here`,
  failure: (subject) => `${subject} can fail, and its result is then nil`,
  returned: (subject) => `${subject} returns nil`,
  used: (subject) => `${subject} is used without a nil check`,
};

export function traceOf(last: Step | undefined): TraceEntry[] {
  const steps = stepsOf(last).filter((step) => !(step.kind === "literal" && subjectOf(step) === "nil"));
  const shown = steps.length > MAX_STEPS ? [...steps.slice(0, 2), ...steps.slice(2 - MAX_STEPS)] : steps;
  // "`f` returns nil" already says what "`f` can return nil here" would.
  return shown
    .filter((step) => step.kind !== "result" || step.previous?.kind !== "returned")
    .map((step) => ({
      file: step.declaration.file,
      at: step.at,
      message: STEP_WORDS[step.kind](quote(subjectOf(step))),
    }));
}

export function traceOfMove({ kind, file, at, name }: Move): TraceEntry {
  const code = quote(file.slice(at));
  const words: Partial<Record<Move["kind"], string>> = {
    test: `${code} takes it for a value that is not nil`,
    method: `${quote(name)} is called on it, and dereferences the nil`,
    assert: `${code} succeeds, and the nil that it gives is dereferenced`,
    argument: `it is passed to ${quote(name)}`,
    return: `${quote(name)} returns it`,
  };
  return { file, at, message: words[kind] ?? `it is stored in ${quote(name)}` };
}

const DOUBT_WORDS: Readonly<Record<DoubtReason, string>> = {
  "loop-skipped": "the path runs this loop zero times",
  "no-case": "the path matches none of these cases",
  "contradicts-test": "the path needs a value to have changed since it was tested",
  "may-exit": "this call may end the program",
  "may-be-set": "this code may have set it",
  "error-handed-on": "an error goes to other code, which may act on it",
  "error-picked": "the path is taken for one kind of error, which may come with a result",
  "failure-signalled": "an error or code beside it may tell of the failure",
  compared: "it was found equal to another value",
  "decoded-into": "it was given to a decoder",
  "needs-absent-input": "the callee gives nil only for a nil or empty argument",
  "build-constant": "the callee gives nil only in some builds",
  "paths-merged": "there were too many paths to keep this one apart",
  "related-condition": "this condition shares data with the nil",
  "sibling-condition": "this condition reads another part of the same value",
};

export function traceOfDoubt({ reason, declaration, at }: Doubt): TraceEntry {
  return { file: declaration.file, at, message: DOUBT_WORDS[reason] };
}
