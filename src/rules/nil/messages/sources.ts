/** The words for each source of nil. */
import type { ObservedUse } from "../../../go/engine.js";
import { type Code, quote } from "../../code.js";
import { ifLines, insertBefore } from "../../fixes/layout.js";
import type { FixDraft, Problem } from "../../rule.js";
import { fixLateCheck } from "../fixes/condition.js";
import type { Case } from "../signals/case.js";
import type { SourceId } from "../sources/sources.js";

interface Wording {
  /** The first half of a finding's detail, without a full stop. */
  reason(it: Case): string;
  /** For a source whose findings on uses do not read like the others. */
  reword?(it: Case, use: ObservedUse): Partial<Problem>;
}

function calleeName({ code, call }: Case): string {
  return call ? code.quote(call.node.callee) : "The call";
}

const given: Wording = { reason: () => "It is given as nil" };
const unset: Wording = { reason: () => "Nothing has set it on this path" };
const missing: Wording = { reason: () => "A missing map entry is nil" };
const result: Wording = { reason: (it) => `${calleeName(it)} can return nil` };

export const WORDING: Readonly<Record<SourceId, Wording>> = {
  literal: given,
  token: given,
  zero: unset,
  omitted: unset,
  "never-set": unset,
  missing,
  lookup: missing,
  "tested-entry": missing,
  result,
  implementation: result,
  cleared: { reason: (it) => `${calleeName(it)} has set it to nil` },
  checked: {
    reason: ({ code, evidence }) =>
      `It gets here on a path where ${evidence ? code.quote(evidence.origin.at) : "its test"} has not ruled out nil`,
  },
  closed: { reason: () => "A closed channel gives nil" },
  mismatch: { reason: () => "A failed assertion gives nil" },
  failure: { reason: () => "When that call returns an error, the result is nil" },
  success: { reason: (it) => `${calleeName(it)} returns a nil error when it succeeds` },
  "optional-field": { reason: ({ subject }) => `The field ${quote(subject?.symbol.name ?? "")} is not always set` },
  "late-test": {
    reason: () => "It is compared with nil further down",
    reword({ code, trace }, { expr }) {
      const name = code.quote(expr);
      const test = trace()[0]?.at ?? expr;
      return {
        rule: "nil-deref",
        at: expr,
        title: `${name} is used before it is compared with nil.`,
        detail: `If it can be nil, as ${code.quote(test)} expects, this use panics before the test is reached.`,
        trace: [{ file: code.file, at: expr, message: `${name} is dereferenced` }, ...trace()],
        link: undefined,
        fix: () => fixLateCheck(code, expr, test),
        advice: "Move the test above the first use, or drop it if the value cannot be nil.",
      };
    },
  },
  "walk-entry": {
    reason: () => "When the walk cannot read a path, it can be nil",
    reword({ code }, use) {
      const name = code.quote(use.expr);
      return {
        rule: "use-before-error-check",
        title: `${name} is used although the walk may have failed.`,
        detail: `When the walk cannot read a path, ${name} can be nil, and calling a method on a nil interface panics.`,
        link: undefined,
        fix: () => testErrorFirst(code, use),
        advice: `Test the callback's error before ${name} is used.`,
      };
    },
  },
};

function testErrorFirst(code: Code, { place }: ObservedUse): FixDraft | undefined {
  const literal = place.run.madeAt?.closure.literal;
  const error = literal && code.info.signatureOf(literal).params[2]?.name;
  const first = error === "_" ? undefined : literal?.body.statements[0];
  const check = first && insertBefore(code, first, ifLines(`${error} != nil`, [`return ${error}`]));
  return check && { description: `Test ${error} first`, replacements: [check] };
}
