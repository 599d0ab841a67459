/** Puts a callee's summary into its caller's terms. */

import type { Call, Slot } from "../ir/ir.js";
import { addDoubt, type Evidence } from "../ir/values/evidence.js";
import { ANY_SCALAR, meetScalars } from "../ir/values/scalar.js";
import {
  amend,
  type Input,
  identified,
  NON_NIL,
  nilBecause,
  UNKNOWN_VALUE,
  unionOfSources,
  type Value,
  withScalar,
} from "../ir/values/value.js";
import { NONE } from "../types/construct.js";
import { isNilable, kindOf } from "../types/kinds.js";
import { identical, isErrorType } from "../types/predicates.js";
import { excuseFailures } from "./branches.js";
import { isUsedThroughNil, NIL_BY_CONVENTION } from "./convention.js";
import { asEmpty, asFilled, asNil, asNonNil, type Machine } from "./machine.js";
import type { State } from "./state.js";
import type { Outcome, Summary } from "./summary.js";

/** What the callee sees as one of its inputs; undefined where that is no single argument. */
export function peek(m: Machine, state: State, call: Call, input: Input): Value | undefined {
  const position = Number.parseInt(input, 10);
  const fields = input.includes(".") ? input.split(".").slice(1) : NONE;
  const operand = position < call.packedFrom ? call.args[position] : undefined;
  if (!operand) return undefined;
  let slot: Slot | undefined = operand.slot;
  let value = m.read(state, slot);
  // A struct stands for its own address here.
  if (fields.length === 0 && kindOf(slot.type) === "struct" && position === 0 && call.hasReceiver) {
    return call.callee.symbol?.receiver?.type.kind === "pointer" ? NON_NIL : value;
  }
  for (const name of fields) {
    slot = slot?.paths?.get(name);
    const isIntact = !state.isDisturbed && !m.run.graph.assignedFields.has(name);
    value =
      slot && state.values.has(slot)
        ? m.read(state, slot)
        : m.fieldOf(state, value, name, slot?.symbol, call.node, isIntact);
  }
  return value;
}

export function possibleOutcomes(m: Machine, state: State, call: Call, { outcomes }: Summary): readonly Outcome[] {
  return outcomes.filter((outcome) => isPossible(m, state, call, outcome));
}

function isPossible(m: Machine, state: State, call: Call, { assumed }: Outcome): boolean {
  for (const [input, required] of assumed) {
    const value = peek(m, state, call, input);
    if (value && !value.stale && !meet(value, required)) return false;
  }
  return true;
}

/**
 * Whether an outcome needs a nil or empty input of which the caller shows no sign: a field of the receiver that is
 * empty, or anything else.
 */
type UnshownNeed = "none" | "emptyReceiver" | "other";

/** Narrows the arguments as the outcome needs, and gives its results in the caller's terms. */
export function enter(m: Machine, state: State, call: Call, outcome: Outcome, isHarmless: boolean): readonly Value[] {
  const unshown = outcome.assumed.size > 0 ? narrowArguments(m, state, call, outcome) : "none";
  const count = call.results.length;
  if (count === 0) return NONE;
  if (call.callee.model.isErrorPredicate) {
    m.errorAnswers.add(call.results[0] as Slot);
    if (outcome.assumed.size > 0) excuseFailures(m, state);
  }
  const last = outcome.results.at(-1);
  const fails = last?.nil === false && isErrorType((call.results[count - 1] as Slot).type);
  const saysNotOk = count > 1 && last?.scalar?.equals === false;
  const ending = { outcome, unshown, fails, saysNotOk, isHarmless };
  const results = [resultOf(m, state, call, ending, 0)];
  for (let index = 1; index < count; index++) results.push(resultOf(m, state, call, ending, index));
  return results;
}

function narrowArguments(m: Machine, state: State, call: Call, { assumed }: Outcome): UnshownNeed {
  let unshown: UnshownNeed = "none";
  for (const [input, required] of assumed) {
    const value = peek(m, state, call, input);
    // A nil that another call only may have given gets no firmer by passing through this one.
    const isPassedOn = value?.evidence?.origin.cause === "result" || value?.evidence?.origin.cause === "lookup";
    const isShown = value && !isPassedOn && (value.nil || value.evidence || value.size === "empty");
    // An empty string is an everyday argument, but a name in a struct is mostly filled in.
    const needsEmptyField = required.scalar?.equals === "" && call.args[Number(input)]?.expr.kind === "SelectorExpr";
    const needsAbsence = required.nil || required.size === "empty" || (needsEmptyField && value?.scalar?.equals !== "");
    if (needsAbsence && !isShown && !(value && isOftenAbsent(m, call, input, value)) && unshown !== "other") {
      unshown = !required.nil && call.hasReceiver && input.startsWith("0.") ? "emptyReceiver" : "other";
    }
    if (value && !meet(value, required)) state.doubt(m.doubt("contradicts-test"));
    else if (value) m.learn(state, value, (copy) => meet(copy, required));
  }
  return unshown;
}

interface Ending {
  readonly outcome: Outcome;
  readonly unshown: UnshownNeed;
  readonly fails: boolean;
  readonly saysNotOk: boolean;
  readonly isHarmless: boolean;
}

function resultOf(m: Machine, state: State, call: Call, ending: Ending, index: number): Value {
  const { outcome, unshown, fails, saysNotOk, isHarmless } = ending;
  const slot = call.results[index] as Slot;
  const result = (fails && zeroOfTypeParameter(call, outcome, index)) || (outcome.results[index] ?? UNKNOWN_VALUE);
  const mayBeNil = isNilable(slot.type);
  const passed = result.input !== undefined && mayBeNil && peek(m, state, call, result.input);
  const sources = mayBeNil || slot.type.kind === "unknown" ? unionOfSources([slot], result.sources) : result.sources;
  if (passed && (result.nil !== false || passed.nil === false)) {
    return amend(passed, {
      contents: isHarmless ? passed.contents : undefined,
      size: undefined,
      sources: unionOfSources(sources, passed.sources),
    });
  }
  const isTold = fails || saysNotOk;
  const own = result.evidence;
  // A queue that is empty is as common, and as often ruled out, as a key that a map lacks.
  const weighed = own && !isTold && unshown === "emptyReceiver" ? asLookup(own) : own;
  const isInterface = isTold && kindOf(slot.type) === "interface";
  const value = identified(result);
  value.evidence = weighed && evidenceAt(m, call, weighed, index, saysNotOk);
  value.doubted = result.doubted && evidenceAt(m, call, result.doubted, index, saysNotOk);
  const known = value.evidence ?? value.doubted;
  if (known && !isTold && unshown === "other") {
    value.doubted = addDoubt(known, m.doubt("needs-absent-input"));
    value.evidence = undefined;
  }
  value.failed = fails
    ? isUsedThroughNil(slot.type) && (result.nil !== false || isInterface)
    : isInterface && result.holds !== undefined;
  value.sources = sources;
  value.input = undefined;
  // The zero struct beside a failure is no constructor's work.
  if (isTold) value.contents = undefined;
  return value;
}

/** Generic code cannot write `nil`, but its zero value beside an error is one where the type argument has nil. */
function zeroOfTypeParameter({ callee, results }: Call, outcome: Outcome, index: number): Value | undefined {
  const isGeneric = callee.symbol?.generic.type.results[index]?.type.kind === "typeParam";
  const isOwn = outcome.results[index]?.input === undefined && outcome.results[index]?.sources.length === 0;
  return isGeneric && isOwn && isUsedThroughNil((results[index] as Slot).type) ? NIL_BY_CONVENTION : undefined;
}

/** Sets the fields to nil that the callee has cleared, as far as this function mentions them. */
export function clearFields(m: Machine, state: State, call: Call, { cleared }: Outcome): void {
  for (const [input, assignment] of cleared ?? []) {
    const [position, name = ""] = input.split(".");
    const field = call.args[Number(position)]?.slot.paths?.get(name);
    if (!field || !assignment) continue;
    const origin = m.origins.intern("cleared", call.node, name, { call });
    m.write(
      state,
      field,
      nilBecause({ origin, step: m.origins.step("cleared", call.node, call.node.callee, assignment) }),
    );
  }
}

function meet(value: Value, required: Value): Value | undefined {
  let met: Value | undefined = value;
  if (required.nil !== undefined) met = (required.nil ? asNil : asNonNil)(met);
  if (met && required.size) met = (required.size === "empty" ? asEmpty : asFilled)(met);
  if (!met || !required.scalar) return met;
  const scalar = meetScalars(met.scalar ?? ANY_SCALAR, required.scalar);
  return scalar && withScalar(met, scalar);
}

/** An error that nobody has looked at is mostly nil, and a map from the caller is often empty. */
function isOftenAbsent(m: Machine, call: Call, input: Input, value: Value): boolean {
  const slot = call.args[Number(input)]?.slot;
  if (!slot || value.nil === false || value.stale) return false;
  if (kindOf(slot.type) === "map")
    return value.input !== undefined && call.results.some(({ type }) => identical(type, slot.type));
  if (!isErrorType(slot.type)) return false;
  const [source, ...others] = value.sources;
  if (!source || others.length > 0) return false;
  const isFresh =
    "role" in source
      ? source.role === "result"
      : [...m.observations.calls.keys()].some((it) => it.results.at(-1) === source);
  return isFresh && m.observations.handlingsOf(source).every(({ action }) => "call" in action && action.call === call);
}

function asLookup({ origin, step }: Evidence): Evidence {
  return { origin: { ...origin, root: "lookup" }, step };
}

function evidenceAt(m: Machine, call: Call, evidence: Evidence, index: number, isNotOk: boolean): Evidence {
  const { origin, step, doubts } = evidence;
  const { cause, root, onFailure } = origin;
  return {
    origin: m.origins.intern(cause, call.node, "", { call, root, index, isNotOk, onFailure }),
    step: m.origins.step(cause, call.node, call.node.callee, step),
    doubts,
  };
}
