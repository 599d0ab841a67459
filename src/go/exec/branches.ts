import type { Branch, Slot, Test } from "../ir/ir.js";
import { NEVER } from "../ir/slots.js";
import { ANY_SCALAR, MIRRORED, NEGATED, narrow } from "../ir/values/scalar.js";
import {
  amend,
  UNKNOWN_VALUE,
  unknownFrom,
  type Value,
  withDoubt,
  withEvidence,
  withScalar,
} from "../ir/values/value.js";
import type { ComparisonOperator } from "../syntax/ast.js";
import { kindOf } from "../types/kinds.js";
import { implementsInterface } from "../types/members.js";
import type { Constant, Type } from "../types/model.js";
import { identical, isErrorType } from "../types/predicates.js";
import { asEmpty, asFilled, asNil, asNonNil, type Machine, type Narrowing } from "./machine.js";
import { addToObservation } from "./observations.js";
import type { State } from "./state.js";

/** The state on each side of a test; undefined for a side that cannot be taken. */
export type Sides = readonly [whenTrue: State | undefined, whenFalse: State | undefined];

type TestOf<Kind> = Extract<Test, { kind: Kind }>;

export function takeBranch(m: Machine, states: readonly State[], branch: Branch): Sides[] {
  const { test } = branch;
  m.node = branch.node;
  if (test.kind === "nil") return testNilOnAll(m, states, test, branch);
  const all: Sides[] = [];
  for (const state of states) {
    if (test.kind === "compare") all.push(compare(m, state, test));
    else if (test.kind === "type") all.push(testType(m, state, test));
    else if (test.kind === "filled") all.push(split(m, state, test.slot, asFilled, asEmpty));
    else all.push(split(m, state, test.slot, asTrue, asFalse));
  }
  return all;
}

function testNilOnAll(m: Machine, states: readonly State[], test: TestOf<"nil">, branch: Branch): Sides[] {
  const { slot } = test;
  // Where one path is known to bring a nil, the test says nothing about the other paths.
  const isExplained = onSomePath(m, states, slot, hasReasonForTest);
  const isFlag = isErrorType(slot.type) && onSomePath(m, states, slot, isUnset);
  const all: Sides[] = [];
  for (const state of states) {
    const isMeantToFail = isFlag && m.read(state, slot).nil === undefined;
    const sides = testNil(m, state, test, branch, isExplained);
    // Where one branch sets a variable and another the error, that error is not expected to be nil.
    const doubt = isMeantToFail && m.origins.doubt("failure-signalled", branch.node);
    if (doubt) sides[0]?.update((value) => (isUnset(value) ? withDoubt(value, doubt) : value));
    all.push(sides);
  }
  return all;
}

function onSomePath(m: Machine, states: readonly State[], slot: Slot, matches: (value: Value) => boolean): boolean {
  for (const state of states) if (matches(m.read(state, slot))) return true;
  return false;
}

/** Whether the branch looks at the error of a call in this function, or at a result that may be one. */
export function checksError(m: Machine, states: readonly State[], { test }: Branch): boolean {
  if (test.kind === "true") return m.errorAnswers.has(test.slot);
  if (test.kind === "compare")
    return isOwnError(m, states, test.left, false) || isOwnError(m, states, test.right, false);
  return isOwnError(m, states, test.slot, test.kind === "nil");
}

function isOwnError(m: Machine, states: readonly State[], slot: Slot, isNilTest: boolean): boolean {
  if (!isErrorType(slot.type) && !(isNilTest && slot.type.kind === "unknown")) return false;
  const { kind, symbol, sharedFrom } = slot;
  const isLocal =
    kind === "variable" && symbol?.role !== "param" && sharedFrom === NEVER && !(symbol && m.isOuter(symbol));
  return isLocal || !onSomePath(m, states, slot, isNoResult);
}

function isNoResult({ sources }: Value): boolean {
  return !sources.some((source) => "kind" in source && source.kind === "temp");
}

/** Whether it compares a number from the caller with a constant, after another such test. */
export function isUnderstood(m: Machine, states: readonly State[], { test }: Branch): boolean {
  const slot = test.kind === "compare" && !test.answer ? (test.left.fixed ? test.right : test.left) : undefined;
  if (slot?.symbol?.role !== "param") return false;
  return !onSomePath(m, states, slot, isNoBoundedInput);
}

function isNoBoundedInput({ input, scalar }: Value): boolean {
  return input === undefined || !scalar || (scalar.low === -Infinity && scalar.high === Infinity);
}

function isUnset({ nil, evidence }: Value): boolean {
  return nil === true && evidence?.origin.cause === "zero";
}

function hasReasonForTest({ evidence, failed }: Value): boolean {
  return failed || (evidence !== undefined && evidence.origin.cause !== "checked");
}

function split(m: Machine, state: State, slot: Slot, whenTrue: Narrowing, whenFalse: Narrowing): Sides {
  const value = m.read(state, slot);
  const mayBeTrue = whenTrue(value) !== undefined;
  const mayBeFalse = whenFalse(value) !== undefined;
  if (!mayBeFalse && !value.stale) return [enterSide(m, state, slot, whenTrue, mayBeTrue), undefined];
  const yes = mayBeTrue || value.stale ? enterSide(m, state.clone(), slot, whenTrue, mayBeTrue) : undefined;
  return [yes, enterSide(m, state, slot, whenFalse, mayBeFalse)];
}

function enterSide(m: Machine, side: State, slot: Slot, narrowing: Narrowing, fitsFacts: boolean): State {
  if (!fitsFacts) {
    const { sources } = m.read(side, slot);
    side.doubt(m.doubt("contradicts-test"));
    m.write(side, slot, unknownFrom(sources));
  }
  m.learn(side, m.read(side, slot), narrowing);
  return side;
}

function testNil(m: Machine, state: State, test: TestOf<"nil">, branch: Branch, isExplained: boolean): Sides {
  const { slot, expr } = test;
  const value = m.read(state, slot);
  const { nilTests } = m.observations;
  if (!addToObservation(nilTests, branch.node, value))
    nilTests.set(branch.node, { expr, slot, branch, place: m.place, values: [value] });
  m.handle(value, { kind: "test" }, branch.node);
  const sides = split(m, state, slot, asNil, asNonNil);
  const [whenNil, whenSet] = sides;
  // A call may have made us forget that this very field was nil; copies of it were then not nil either.
  if (value.nil === undefined && slot.kind === "field")
    whenSet?.update((copy) =>
      m.testedSlots.get(copy.evidence?.origin) === slot ? withDoubt(copy, m.doubt("contradicts-test")) : copy,
    );
  const earlier = value.evidence;
  const isNews = earlier ? earlier.origin.cause !== "failure" : !isExplained && value.nil !== false;
  if (whenNil && test.believed && isNews) {
    const origin = m.origins.intern("checked", branch.node);
    m.testedSlots.set(origin, slot);
    const previous = earlier?.origin.cause === "checked" ? earlier.step?.previous : earlier?.step;
    const evidence = { origin, step: m.origins.step("checked", branch.node, expr, previous) };
    whenNil.refine(m.read(whenNil, slot).id, (copy) => withEvidence(copy, evidence));
  }
  return sides;
}

function testType(m: Machine, state: State, { slot, type }: TestOf<"type">): Sides {
  const sides = split(m, state, slot, asType(type), asOtherThan(type));
  if (sides[0] && isErrorType(slot.type)) excuseFailures(m, sides[0]);
  return sides;
}

function matches({ holds }: Value, type: Type): boolean | undefined {
  if (!holds || holds.type.kind === "typeParam" || type.kind === "typeParam") return undefined;
  return kindOf(type) === "interface" ? implementsInterface(holds.type, type) : identical(holds.type, type);
}

export function asType(type: Type): Narrowing {
  return (value) => {
    if (matches(value, type) === false) return undefined;
    const present = asNonNil(value);
    const isConcrete = !["interface", "unknown", "typeParam"].includes(kindOf(type));
    return present && !present.holds && isConcrete
      ? amend(present, { holds: { type, value: UNKNOWN_VALUE } })
      : present;
  };
}

export function asOtherThan(type: Type): Narrowing {
  return (value) => (matches(value, type) ? undefined : value);
}

/** An error that the caller picks out may be one of those that come with a usable result. */
export function excuseFailures(m: Machine, state: State): void {
  state.update((value) => {
    const onFailure = (value.evidence ?? value.doubted)?.origin.onFailure;
    return onFailure === "sometimes" || onFailure === "assumed" ? withDoubt(value, m.doubt("error-picked")) : value;
  });
}

function asCompared(operator: ComparisonOperator, constant: Constant): Narrowing {
  return (value) => {
    const scalar = narrow(value.scalar ?? ANY_SCALAR, operator, constant);
    return scalar && (scalar === value.scalar ? value : withScalar(value, scalar));
  };
}

const asTrue = asCompared("==", true);
const asFalse = asCompared("!=", true);

function splitOnConstant(
  m: Machine,
  state: State,
  slot: Slot,
  operator: ComparisonOperator,
  constant: Constant,
): Sides {
  return split(m, state, slot, asCompared(operator, constant), asCompared(NEGATED[operator], constant));
}

function compare(m: Machine, state: State, test: TestOf<"compare">): Sides {
  const { answer } = test;
  if (!answer) return compareValues(m, state, test);
  const [whenTrue, whenFalse] = split(m, state, answer, asTrue, asFalse);
  return [whenTrue && compareValues(m, whenTrue, test)[0], whenFalse && compareValues(m, whenFalse, test)[1]];
}

function compareValues(m: Machine, state: State, { left, operator, right }: TestOf<"compare">): Sides {
  const first = m.read(state, left);
  const second = m.read(state, right);
  const onLeft = first.stale ? undefined : first.scalar?.equals;
  const onRight = second.stale ? undefined : second.scalar?.equals;
  if (onRight !== undefined) return splitOnConstant(m, state, left, operator, onRight);
  if (onLeft !== undefined) return splitOnConstant(m, state, right, MIRRORED[operator], onLeft);
  if (operator !== "==") return [state.clone(), state];
  const token = [first, second].find(({ holds }) => holds?.value.evidence?.origin.cause === "token");
  const at = token?.holds?.value.evidence?.origin.at;
  if (at) m.handle(token === first ? second : first, { kind: "inspect" }, at);
  if (first.nil !== undefined && second.nil !== undefined && first.nil !== second.nil) return [undefined, state];
  const equal = state.clone();
  for (const value of [first, second]) {
    if (first.nil === false || second.nil === false) m.learn(equal, value, asNonNil);
    else equal.refine(value.id, (copy) => withDoubt(copy, m.doubt("compared")));
  }
  if (isErrorType(left.type) || isErrorType(right.type)) excuseFailures(m, equal);
  return [equal, state];
}
