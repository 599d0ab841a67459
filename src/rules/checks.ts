import { assertionRules } from "./interfaces/assertion-rules.js";
import { interfaceComparison } from "./interfaces/interface-comparison.js";
import { lostReceiverWrite } from "./interfaces/lost-receiver-write.js";
import { methodSet } from "./interfaces/method-set.js";
import { nonPointerTarget } from "./interfaces/non-pointer-target.js";
import { reflectNil } from "./interfaces/reflect-nil.js";
import { unreachableTypeCase } from "./interfaces/unreachable-type-case.js";
import { unsafeInterfaceWrite } from "./interfaces/unsafe-interface-write.js";
import { impossibleNilCheck } from "./nil/impossible-nil-check.js";
import { nilErrorReturn } from "./nil/nil-error-return.js";
import { nilUse } from "./nil/nil-use.js";
import { shadowedError } from "./nil/shadowed-error.js";
import { typedNil } from "./nil/typed-nil.js";
import { concreteErrorResult } from "./notes/concrete-error-result.js";
import { pointerToInterface } from "./notes/pointer-to-interface.js";
import { redundantNilCheck } from "./notes/redundant-nil-check.js";
import { wrappedErrorAssertion } from "./notes/wrapped-error-assertion.js";
import type { Check } from "./rule.js";

export const CHECKS: readonly Check[] = [
  typedNil,
  impossibleNilCheck,
  nilUse,

  nilErrorReturn,
  shadowedError,
  assertionRules,
  unreachableTypeCase,
  reflectNil,
  interfaceComparison,
  nonPointerTarget,
  lostReceiverWrite,
  unsafeInterfaceWrite,
  methodSet,
  concreteErrorResult,
  pointerToInterface,
  wrappedErrorAssertion,
  redundantNilCheck,
];
