/** The sources that the engine follows along paths. */
import type { Cause } from "../../../go/engine.js";
import type { Code } from "../../code.js";
import type { NilSource, Proposal } from "./source.js";

export function calleeName(code: Code, { call }: Proposal): string {
  return call ? code.quote(call.node.callee) : "The call";
}

const given: NilSource = { class: "certain", reason: () => "It is given as nil" };
const unset: NilSource = { class: "certain", reason: () => "Nothing has set it on this path" };

export const FOLLOWED: Readonly<Record<Cause, NilSource>> = {
  literal: given,
  token: given,
  zero: unset,
  omitted: unset,
  cleared: { class: "certain", reason: (code, proposal) => `${calleeName(code, proposal)} has set it to nil` },
  checked: {
    class: "contradiction",
    reason: (code, { evidence }) =>
      `It gets here on a path where ${evidence ? code.quote(evidence.origin.at) : "its test"} has not ruled out nil`,
  },
  missing: { class: "contract", reason: () => "A missing map entry is nil" },
  closed: { class: "contract", reason: () => "A closed channel gives nil" },
  mismatch: { class: "contract", reason: () => "A failed assertion gives nil" },
  failure: { class: "contract", reason: () => "When that call returns an error, the result is nil" },
  lookup: { class: "belief", reason: () => "A missing map entry is nil" },
  result: { class: "callee", reason: (code, proposal) => `${calleeName(code, proposal)} can return nil` },
};
