import { nilErrorReturn } from "./errors/nil-error-return.js";
import { shadowedError } from "./errors/shadowed-error.js";
import { assertionRules } from "./interfaces/assertions/assertion-rules.js";
import { unreachableTypeCase } from "./interfaces/assertions/unreachable-type-case.js";
import { interfaceComparison } from "./interfaces/comparisons/interface-comparison.js";
import { impossibleNilCheck } from "./interfaces/impossible-nil-check.js";
import { nonPointerTarget } from "./interfaces/non-pointer-target.js";
import { lostReceiverWrite } from "./interfaces/receivers/lost-receiver-write.js";
import { methodSet } from "./interfaces/receivers/method-set.js";
import { reflectNil } from "./interfaces/reflection/reflect-nil.js";
import { unsafeInterfaceWrite } from "./interfaces/unsafe-interface-write.js";
import { lenientInTests } from "./lenient-in-tests.js";
import { nilFlow } from "./nil/nil-flow.js";
import { concreteErrorResult } from "./notes/concrete-error-result.js";
import { pointerToInterface } from "./notes/pointer-to-interface.js";
import { redundantNilCheck } from "./notes/redundant-nil-check.js";
import { wrappedErrorAssertion } from "./notes/wrapped-error-assertion.js";
import type { Check } from "./rule.js";

export const CHECKS: readonly Check[] = [
  nilFlow,
  impossibleNilCheck,
  nilErrorReturn,
  shadowedError,
  lenientInTests(assertionRules),
  lenientInTests(unreachableTypeCase),
  lenientInTests(reflectNil),
  lenientInTests(interfaceComparison),
  nonPointerTarget,
  lenientInTests(lostReceiverWrite),
  unsafeInterfaceWrite,
  methodSet,
  concreteErrorResult,
  pointerToInterface,
  wrappedErrorAssertion,
  redundantNilCheck,
];
