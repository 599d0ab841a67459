import { impossibleNilCheck } from "./nil/impossible-nil-check.js";
import { nilErrorReturn } from "./nil/nil-error-return.js";
import { nilUse } from "./nil/nil-use.js";
import { shadowedError } from "./nil/shadowed-error.js";
import { typedNil } from "./nil/typed-nil.js";
import type { Check } from "./rule.js";

export const CHECKS: readonly Check[] = [
  typedNil,
  impossibleNilCheck,
  nilUse,

  nilErrorReturn,
  shadowedError,
];
