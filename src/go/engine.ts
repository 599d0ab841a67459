/** All that the rules may use of the flow analysis. The linter keeps them from reaching past this file. */
export { comparesInterfaces, dynamicTypesOf } from "./dynamic/across-calls.js";
export {
  type Absence,
  ANYTHING,
  amend,
  type Dynamic,
  type Held,
  isData,
  isGeneric,
  isProven,
  NOTHING,
  type Outside,
  type Provenance,
  paramOf,
  satisfies,
  sinceOf,
  touched,
  unionOfHeld,
} from "./dynamic/dynamic.js";
export type { Comparison, DynamicValue, Reflection } from "./dynamic/dynamic-types.js";
export { callsDecoder, type Filled, filledBy } from "./dynamic/filled.js";
export { INVALID, type KindSet, kindsOf, NEVER_NIL, NILABLE, namesOf, POINTER } from "./dynamic/kind-set.js";
export { isReflectValue } from "./dynamic/reflect-types.js";
export type {
  Observation,
  Observations,
  ObservedConversion,
  ObservedNilTest,
  ObservedUse,
  Place,
} from "./exec/observations.js";
export type { Guard } from "./exec/paths.js";
export { type Argument, argumentsOf, directCallersOf, mayKnowAllCallers } from "./index/arguments.js";
export { expectsNil, onlyLogsAny } from "./index/consumers.js";
export { countTrusting, type FieldSite, factsOf, literalsOf, type Omission } from "./index/fields.js";
export { type Harm, harmOf, type Move } from "./index/harm.js";
export { mayBeAssigned, mayBeWritten } from "./index/package-words.js";
export { callersOf, declarationsUsing, implementationsOf } from "./index/relations.js";
export type { Call, Slot, UseKind } from "./ir/ir.js";
export { isCondition } from "./ir/lower-condition.js";
export { rootOf } from "./ir/slots.js";
export {
  type Cause,
  type Evidence,
  type Origin,
  returnsOf,
  type Step,
  type StepKind,
  stepsOf,
} from "./ir/values/evidence.js";
export type { Value } from "./ir/values/value.js";
export type { DeclarationFlow } from "./records/declaration-flow.js";
export type { Flow } from "./records/flow.js";
