/** Puts a callee's summary into its caller's terms. */
import { identical, isErrorType } from "../../types/predicates.js";
import type { Evidence } from "../facts/evidence.js";
import { isNilable, kindOf } from "../facts/kinds.js";
import { ANY_SCALAR, meetScalars } from "../facts/scalar.js";
import type { State } from "../facts/state.js";
import { amend, type Input, NON_NIL, UNKNOWN_VALUE, unionOfSources, type Value } from "../facts/value.js";
import type { Call, Slot } from "../graph/ir.js";
import { isUsedThroughNil } from "../summary/convention.js";
import { isErrorPredicate } from "../summary/known-functions.js";
import type { Outcome, Summary } from "../summary/summary.js";
import { excuseFailures } from "./branches.js";
import { asEmpty, asFilled, asNil, asNonNil, type Machine, type Narrowing } from "./machine.js";

/** What the callee sees as one of its inputs; undefined where that is no single argument. */
export function peek(m: Machine, state: State, call: Call, input: Input): Value | undefined {
  const [position, ...fields] = input.length === 1 ? [input] : input.split(".");
  const operand = Number(position) < call.packedFrom ? call.args[Number(position)] : undefined;
  if (!operand) return undefined;
  let slot: Slot | undefined = operand.slot;
  let value = m.read(state, slot);
  // A struct stands for its own address here.
  if (fields.length === 0 && kindOf(slot.type) === "struct" && position === "0" && call.hasReceiver) {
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
  return outcomes.filter(({ assumed }) => {
    for (const [input, required] of assumed) {
      const value = peek(m, state, call, input);
      if (value && !value.stale && !meeting(required)(value)) return false;
    }
    return true;
  });
}

/** Narrows the arguments as the outcome needs, and gives its results in the caller's terms. */
export function enter(m: Machine, state: State, call: Call, outcome: Outcome, isHarmless: boolean): Value[] {
  // A callee that gives nil only for a nil or empty input says nothing to a caller that has none in sight.
  let isFarFetched = false;
  let needsEmptyReceiver = false;
  for (const [input, required] of outcome.assumed) {
    const value = peek(m, state, call, input);
    // A nil that another call only may have given gets no firmer by passing through this one.
    const isHearsay = value?.evidence?.origin.cause === "result" || value?.evidence?.origin.cause === "lookup";
    const isShown = value && !isHearsay && (value.nil || value.evidence || value.size === "empty");
    const needsAbsence = required.nil || required.size === "empty";
    const isUnseen = needsAbsence && !isShown && !(value && isOftenAbsent(m, call, input, value));
    if (isUnseen && !required.nil && call.hasReceiver && input.startsWith("0.")) needsEmptyReceiver = true;
    else if (isUnseen) isFarFetched = true;
    if (value && !meeting(required)(value)) state.doubt();
    else if (value) m.learn(state, value, meeting(required));
  }
  const [answer] = call.results;
  if (answer && isErrorPredicate(call.callee)) {
    m.errorAnswers.add(answer);
    if (outcome.assumed.size > 0) excuseFailures(state);
  }
  const last = call.results.at(-1);
  const fails = last !== undefined && isErrorType(last.type) && outcome.results.at(-1)?.nil === false;
  const saysNotOk = call.results.length > 1 && outcome.results.at(-1)?.scalar?.equals === false;
  return call.results.map((slot, index) => {
    const result = outcome.results[index] ?? UNKNOWN_VALUE;
    const passed = result.input !== undefined && isNilable(slot.type) && peek(m, state, call, result.input);
    const sources =
      isNilable(slot.type) || slot.type.kind === "unknown" ? unionOfSources([slot], result.sources) : result.sources;
    const isInterface = kindOf(slot.type) === "interface";
    const failed = fails
      ? isUsedThroughNil(slot.type) && (result.nil !== false || isInterface)
      : saysNotOk && isInterface && result.holds !== undefined;
    if (passed && (result.nil !== false || passed.nil === false)) {
      return amend(passed, {
        contents: isHarmless ? passed.contents : undefined,
        size: undefined,
        sources: unionOfSources(sources, passed.sources),
      });
    }
    const isTold = fails || saysNotOk;
    const own = isTold || !isFarFetched ? result.evidence : undefined;
    // A queue that is empty is as common, and as often ruled out, as a key that a map lacks.
    const weighed = own && !isTold && needsEmptyReceiver ? asLookup(own) : own;
    const evidence = weighed && evidenceAt(m, call, weighed, index, saysNotOk);
    // The zero struct beside a failure is no constructor's work.
    const contents = fails || saysNotOk ? undefined : result.contents;
    return amend(result, { evidence, failed, sources, contents, input: undefined });
  });
}

function meeting(required: Value): Narrowing {
  return (value) => {
    let met: Value | undefined = value;
    if (required.nil !== undefined) met = (required.nil ? asNil : asNonNil)(met);
    if (met && required.size) met = (required.size === "empty" ? asEmpty : asFilled)(met);
    if (!met || !required.scalar) return met;
    const scalar = meetScalars(met.scalar ?? ANY_SCALAR, required.scalar);
    return scalar && amend(met, { scalar });
  };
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

function evidenceAt(m: Machine, call: Call, { origin, step }: Evidence, index: number, isNotOk: boolean): Evidence {
  const { cause, root, onFailure } = origin;
  return {
    origin: m.origins.intern(
      { cause, root, onFailure, at: call.node, call, index, isNotOk },
      `${index} ${root} ${isNotOk}`,
    ),
    step: m.origins.step(cause, call.node, call.node.callee, step),
  };
}
