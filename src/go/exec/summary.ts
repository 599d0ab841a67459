import type { UseKind } from "../ir/ir.js";
import type { Step } from "../ir/values/evidence.js";
import type { Input, Value } from "../ir/values/value.js";
import type { FuncSymbol } from "../types/model.js";

/** One way in which a function can return. */
export interface Outcome {
  readonly results: readonly Value[];
  /** What must have been passed for it to return this way. */
  readonly assumed: ReadonlyMap<Input, Value>;
  /** The fields of its inputs that it leaves nil, each with the assignment. */
  readonly cleared?: ReadonlyMap<Input, Step | undefined> | undefined;
}

/** An input is used without a test for nil. */
export interface InputUse {
  readonly input: Input;
  readonly kind: UseKind;
  /** The function cannot succeed without getting there. */
  readonly isSure: boolean;
  /** No condition stands before it, not even an error check. */
  readonly isFirst?: boolean;
  /** From the use back to the function's own code. */
  readonly step: Step | undefined;
}

/** An input is handed on to a callee, whose uses of it are worked out only if somebody asks. */
export interface Link {
  readonly callee: FuncSymbol;
  readonly position: number;
  readonly input: Input;
  readonly isUntested: boolean;
  /** The input's fields are still the caller's, apart from those in `assignedFields`. */
  readonly hasSameFields: boolean;
  readonly assignedFields: readonly string[];
  /** The function cannot succeed without that call. */
  readonly isSure: boolean;
}

/** All that callers need to know of a function. */
export interface Summary {
  /** Empty where it never returns. */
  readonly outcomes: readonly Outcome[];
  /** Its own. Those of its callees are reached through `links`. */
  readonly uses: readonly InputUse[];
  readonly links?: readonly Link[];
  /** It changes nothing that its caller can see. */
  readonly isPure: boolean;
  /** It may end the program or the test because of what it is given, in ways that the outcomes do not show. */
  readonly mayExit: boolean;
}

export const NEVER_RETURNS: Summary = { outcomes: [], uses: [], isPure: false, mayExit: true };
