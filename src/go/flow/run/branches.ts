import type { ComparisonOperator } from "../../syntax/ast.js";
import { implementsInterface } from "../../types/members.js";
import type { Constant, Type } from "../../types/model.js";
import { identical, isErrorType } from "../../types/predicates.js";
import { kindOf } from "../facts/kinds.js";
import { ANY_SCALAR, MIRRORED, NEGATED, narrow } from "../facts/scalar.js";
import type { State } from "../facts/state.js";
import { amend, type Source, UNKNOWN_VALUE, unknownFrom, type Value, withoutEvidence } from "../facts/value.js";
import type { Branch, Slot, Test } from "../graph/ir.js";
import { NEVER } from "../graph/slots.js";
import { asEmpty, asFilled, asNil, asNonNil, type Machine, type Narrowing } from "./machine.js";
import { note } from "./observations.js";

/** The state on each side of a test; undefined for a side that cannot be taken. */
export type Sides = readonly [whenTrue: State | undefined, whenFalse: State | undefined];

type TestOf<Kind> = Extract<Test, { kind: Kind }>;

export function takeBranch(m: Machine, states: readonly State[], branch: Branch): Sides[] {
  const { test } = branch;
  if (test.kind === "nil") {
    // Where one path is known to bring a nil, the test says nothing about the other paths.
    const isExplained = states.some((state) => hasReasonForTest(m.read(state, test.slot)));
    const isFlag = isErrorType(test.slot.type) && states.some((state) => isUnset(m.read(state, test.slot)));
    return states.map((state) => {
      const isMeantToFail = isFlag && m.read(state, test.slot).nil === undefined;
      const sides = testNil(m, state, test, branch, isExplained);
      // Where one branch sets a variable and another the error, that error is not expected to be nil.
      if (isMeantToFail) sides[0]?.update((value) => (isUnset(value) ? withoutEvidence(value) : value));
      return sides;
    });
  }
  return states.map((state) => {
    if (test.kind === "compare") return compare(m, state, test);
    if (test.kind === "type") return testType(m, state, test);
    if (test.kind === "filled") return split(m, state, test.slot, asFilled, asEmpty);
    return splitOnConstant(m, state, test.slot, "==", true);
  });
}

/** Whether the branch looks at the error of a call in this function, or at a result that may be one. */
export function checksError(m: Machine, states: readonly State[], { test }: Branch): boolean {
  const isResult = (source: Source): boolean => "kind" in source && source.kind === "temp";
  const isOwn = (slot: Slot): boolean =>
    (slot.symbol?.role !== "param" &&
      slot.kind === "variable" &&
      slot.sharedFrom === NEVER &&
      !(slot.symbol && m.isOuter(slot.symbol))) ||
    states.every((state) => m.read(state, slot).sources.some(isResult));
  const isOwnError = (slot: Slot): boolean =>
    (isErrorType(slot.type) || (slot.type.kind === "unknown" && test.kind === "nil")) && isOwn(slot);
  if (test.kind === "compare") return isOwnError(test.left) || isOwnError(test.right);
  return test.kind === "true" ? m.errorAnswers.has(test.slot) : isOwnError(test.slot);
}

/** Whether it compares a number from the caller with a constant, after another such test. */
export function isUnderstood(m: Machine, states: readonly State[], { test }: Branch): boolean {
  const slot = test.kind === "compare" && !test.answer ? (test.left.fixed ? test.right : test.left) : undefined;
  if (slot?.symbol?.role !== "param") return false;
  return states.every((state) => {
    const { input, scalar } = m.read(state, slot);
    return input !== undefined && scalar !== undefined && (scalar.low > -Infinity || scalar.high < Infinity);
  });
}

function isUnset({ nil, evidence }: Value): boolean {
  return nil === true && evidence?.origin.cause === "zero";
}

function hasReasonForTest({ evidence, failed }: Value): boolean {
  return failed || (evidence !== undefined && evidence.origin.cause !== "checked");
}

function split(m: Machine, state: State, slot: Slot, whenTrue: Narrowing, whenFalse: Narrowing): Sides {
  const value = m.read(state, slot);
  const isPossible = (narrowing: Narrowing): boolean => value.stale || narrowing(value) !== undefined;
  const enter = (side: State, narrowing: Narrowing): State => {
    if (!narrowing(value)) {
      side.doubt();
      m.write(side, slot, unknownFrom(value.sources));
    }
    m.learn(side, m.read(side, slot), narrowing);
    return side;
  };
  if (!isPossible(whenFalse)) return [enter(state, whenTrue), undefined];
  return [isPossible(whenTrue) ? enter(state.clone(), whenTrue) : undefined, enter(state, whenFalse)];
}

function testNil(m: Machine, state: State, test: TestOf<"nil">, branch: Branch, isExplained: boolean): Sides {
  const { slot, expr } = test;
  const value = m.read(state, slot);
  note(m.observations.nilTests, branch.node, value, () => ({ expr, branch, place: m.place, values: [] }));
  m.handle(value, { kind: "test" }, branch.node);
  const sides = split(m, state, slot, asNil, asNonNil);
  const [whenNil, whenSet] = sides;
  // A call may have made us forget that this very field was nil; copies of it were then not nil either.
  if (value.nil === undefined && slot.kind === "field")
    whenSet?.update((copy) => (m.testedSlots.get(copy.evidence?.origin) === slot ? withoutEvidence(copy) : copy));
  const earlier = value.evidence;
  const isNews = earlier ? earlier.origin.cause !== "failure" : !isExplained && value.nil !== false;
  if (whenNil && test.believed && isNews) {
    const origin = m.origins.intern({ cause: "checked", at: branch.node });
    m.testedSlots.set(origin, slot);
    const previous = earlier?.origin.cause === "checked" ? earlier.step?.previous : earlier?.step;
    const evidence = { origin, step: m.origins.step("checked", branch.node, expr, previous) };
    whenNil.refine(m.read(whenNil, slot).id, (copy) => amend(copy, { evidence }));
  }
  return sides;
}

function testType(m: Machine, state: State, { slot, type }: TestOf<"type">): Sides {
  const sides = split(m, state, slot, asType(type), asOtherThan(type));
  if (sides[0] && isErrorType(slot.type)) excuseFailures(sides[0]);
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
export function excuseFailures(state: State): void {
  state.update((value) => {
    const onFailure = value.evidence?.origin.onFailure;
    return onFailure === "sometimes" || onFailure === "assumed" ? withoutEvidence(value) : value;
  });
}

function asCompared(operator: ComparisonOperator, constant: Constant): Narrowing {
  return (value) => {
    const scalar = narrow(value.scalar ?? ANY_SCALAR, operator, constant);
    return scalar && (scalar === value.scalar ? value : amend(value, { scalar }));
  };
}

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
  const [whenTrue, whenFalse] = splitOnConstant(m, state, answer, "==", true);
  return [whenTrue && compareValues(m, whenTrue, test)[0], whenFalse && compareValues(m, whenFalse, test)[1]];
}

function compareValues(m: Machine, state: State, { left, operator, right }: TestOf<"compare">): Sides {
  const [first, second] = [m.read(state, left), m.read(state, right)];
  const constantOf = ({ scalar, stale }: Value): Constant | undefined => (stale ? undefined : scalar?.equals);
  const [onLeft, onRight] = [constantOf(first), constantOf(second)];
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
    else equal.refine(value.id, withoutEvidence);
  }
  if (isErrorType(left.type) || isErrorType(right.type)) excuseFailures(equal);
  return [equal, state];
}
