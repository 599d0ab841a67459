/**
 * All that the rules may use of the analysis; the linter keeps them from reaching past this file. A rule gets its own
 * declaration's `DeclarationFlow`, the `Flow` for other functions' summaries, and the `ModuleIndex` for all searches.
 */

// The second pass, for the rules about dynamic types and reflection.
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
// What the paths of one declaration show.
export { type Condition, conditionsBefore, firmEvidence } from "./exec/dependence.js";
export {
  isAlwaysNil,
  type Observation,
  type ObservedArgument,
  type ObservedConversion,
  type ObservedNilTest,
  type ObservedUse,
} from "./exec/observations.js";
export type { Guard } from "./exec/paths.js";
export type { InputUse } from "./exec/summary.js";
// The answers of the index.
export type { Argument } from "./index/arguments.js";
export { onlyLogsAny } from "./index/consumers.js";
export { type Habit, habitIn, isTest, type Subject } from "./index/habits.js";
export type { Harm, Move } from "./index/harm.js";
export type { ModuleIndex } from "./index/module-index.js";
export type { Nilness } from "./index/nilness.js";
export { type Literal, type Write, writesIn } from "./index/writers.js";
export type { Call, Slot, UseKind } from "./ir/ir.js";
export { isCondition } from "./ir/lower-condition.js";
export { rootOf } from "./ir/slots.js";
export {
  type Cause,
  type Doubt,
  type DoubtReason,
  type Evidence,
  type Origin,
  returnsOf,
  type Step,
  type StepKind,
  stepsOf,
  subjectOf,
} from "./ir/values/evidence.js";
export type { Value } from "./ir/values/value.js";
export type { DeclarationFlow } from "./records/declaration-flow.js";
export type { Flow } from "./records/flow.js";
