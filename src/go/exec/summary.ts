import type { UseKind } from "../ir/ir.js";
import type { Step } from "../ir/values/evidence.js";
import type { Input, Value } from "../ir/values/value.js";

/** One way in which a function can return. */
export interface Outcome {
  readonly results: readonly Value[];
  /** What must have been passed for it to return this way. */
  readonly assumed: ReadonlyMap<Input, Value>;
}

/** An input is used without a test for nil. */
export interface InputUse {
  readonly input: Input;
  readonly kind: UseKind;
  /** The function cannot succeed without getting there. */
  readonly isSure: boolean;
  /** From the use back to the function's own code. */
  readonly step: Step | undefined;
}

/** All that callers need to know of a function. */
export interface Summary {
  /** Empty where it never returns. */
  readonly outcomes: readonly Outcome[];
  readonly uses: readonly InputUse[];
  /** It changes nothing that its caller can see. */
  readonly isPure: boolean;
  /** It may end the program or the test because of what it is given, in ways that the outcomes do not show. */
  readonly mayExit: boolean;
}

export const NEVER_RETURNS: Summary = { outcomes: [], uses: [], isPure: false, mayExit: true };
