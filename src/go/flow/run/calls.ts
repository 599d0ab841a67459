import { isErrorType } from "../../types/predicates.js";
import type { Evidence } from "../facts/evidence.js";
import { carriesInterface, isNilable, kindOf } from "../facts/kinds.js";
import { ANY_SCALAR, meetScalars } from "../facts/scalar.js";
import type { State } from "../facts/state.js";
import { type Input, NON_NIL, UNKNOWN_VALUE, unionOfSources, type Value, withoutEvidence } from "../facts/value.js";
import type { Call, Slot } from "../graph/ir.js";
import { isUsedThroughNil } from "../summary/convention.js";
import { isAssertion, isErrorPredicate, onlyLogs } from "../summary/known-functions.js";
import type { Outcome, Summary } from "../summary/summary.js";
import { excuseFailures } from "./branches.js";
import { asEmpty, asFilled, asNil, asNonNil, type Machine, type Narrowing, survive } from "./machine.js";

/** One state for each way in which the call can return. */
export function executeCall(m: Machine, state: State, call: Call): State[] {
  const args = call.args.map(({ slot }) => m.read(state, slot));
  m.observations.calls.set(call, m.place);
  call.args.forEach(({ slot, expr }, index) => {
    const value = args[index];
    if (value && carriesInterface(slot.type)) m.handle(value, { kind: "argument", call, index }, expr);
  });
  const literal = call.callee.value && m.read(state, call.callee.value).func;
  const summary = (literal && m.callees.summaryOfLiteral(literal)) || m.callees.summaryAt(call, args);
  useArguments(m, state, call, summary);
  if (call.mode !== "now") {
    m.run.isPure = false;
    if (call.mode === "go") m.disturb(state);
    return [state];
  }
  m.run.mayExit ||= summary.outcomes.length === 0 || isAssertion(call.callee);
  trustCallee(state, call, args, summary);
  const isHarmless = summary.isPure || onlyLogs(call.callee);
  m.run.isPure &&= isHarmless;
  const [repeat] = call.results;
  if (repeat?.isRepeated && state.values.has(repeat) && summary.outcomes.length > 0) {
    if (!isHarmless) m.disturb(state);
    const earlier = m.read(state, repeat);
    state.values.set(repeat, earlier.nil ? earlier : { ...earlier, stale: true });
    return [state];
  }
  return possibleOutcomes(m, state, call, summary).map((outcome, index, all) => {
    const next = index === all.length - 1 ? state : state.clone();
    const results = enter(m, next, call, outcome);
    if (!isHarmless) m.disturb(next);
    call.results.forEach((slot, position) => {
      m.write(next, slot, results[position] ?? UNKNOWN_VALUE);
    });
    return next;
  });
}

/** What the callee sees as one of its inputs; undefined where that is no single argument. */
function peek(m: Machine, state: State, call: Call, input: Input): Value | undefined {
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
    value =
      slot && state.values.has(slot) ? m.read(state, slot) : m.fieldOf(state, value, name, slot?.symbol, call.node);
  }
  return value;
}

function useArguments(m: Machine, state: State, call: Call, summary: Summary): void {
  for (const use of summary.uses) {
    const value = peek(m, state, call, use.input);
    const operand = call.args[Number.parseInt(use.input, 10)];
    if (!value || !operand) continue;
    const isArgumentItself = !use.input.includes(".");
    m.observations.noteCalleeUse(call, use, operand, value, m.place);
    if (value.nil === false) continue;
    if (isArgumentItself && use.kind !== "method") m.handle(value, { kind: "use" }, call.node);
    if (use.isSure) survive(state, value, undefined);
  }
}

/** A callee that is handed a failure, or the suspect itself, may well be the check that we are looking for. */
function trustCallee(state: State, call: Call, args: readonly Value[], summary: Summary): void {
  if (onlyLogs(call.callee) || isErrorPredicate(call.callee)) return;
  call.args.forEach(({ slot }, index) => {
    const value = args[index];
    if (!value || slot.fixed || (index === 0 && call.hasReceiver)) return;
    const inner = value.holds?.value ?? value;
    const mayBeError = isErrorType(slot.type) ? !value.nil : slot.type.kind === "unknown" && value.nil === false;
    const isFailure = mayBeError && slot.symbol?.role !== "global";
    if (isFailure || (summary.mayExit && typeof inner.scalar?.equals === "boolean")) state.doubt();
    else if (summary.mayExit && inner.evidence) state.refine(inner.id, withoutEvidence);
  });
}

function meeting(required: Value): Narrowing {
  return (value) => {
    let met: Value | undefined = value;
    if (required.nil !== undefined) met = (required.nil ? asNil : asNonNil)(met);
    if (met && required.size) met = (required.size === "empty" ? asEmpty : asFilled)(met);
    if (!met || !required.scalar) return met;
    const scalar = meetScalars(met.scalar ?? ANY_SCALAR, required.scalar);
    return scalar && { ...met, scalar };
  };
}

function possibleOutcomes(m: Machine, state: State, call: Call, { outcomes }: Summary): readonly Outcome[] {
  return outcomes.filter(({ assumed }) => {
    for (const [input, required] of assumed) {
      const value = peek(m, state, call, input);
      if (value && !value.stale && !meeting(required)(value)) return false;
    }
    return true;
  });
}

/** Narrows the arguments as the outcome needs, and gives its results in the caller's terms. */
function enter(m: Machine, state: State, call: Call, outcome: Outcome): Value[] {
  // A callee that gives nil only for a nil or empty input says nothing to a caller that has none in sight.
  let isFarFetched = false;
  for (const [input, required] of outcome.assumed) {
    const value = peek(m, state, call, input);
    const isShown = value && (value.nil || value.evidence || value.size === "empty");
    if ((required.nil || required.size === "empty") && !isShown) isFarFetched = true;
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
  return call.results.map((slot, index) => {
    const result = outcome.results[index] ?? UNKNOWN_VALUE;
    const passed = result.input !== undefined && isNilable(slot.type) && peek(m, state, call, result.input);
    const sources = isNilable(slot.type) ? unionOfSources([slot], result.sources) : result.sources;
    const failed = fails && isUsedThroughNil(slot.type) && (result.nil !== false || kindOf(slot.type) === "interface");
    if (passed && (result.nil !== false || passed.nil === false)) {
      return { ...passed, sources: unionOfSources(sources, passed.sources) };
    }
    const counts = result.evidence && (fails || !isFarFetched);
    const evidence = counts ? evidenceAt(m, call, result.evidence, index) : undefined;
    return { ...result, evidence, failed, sources, input: undefined };
  });
}

function evidenceAt(m: Machine, call: Call, { origin, step }: Evidence, index: number): Evidence {
  const { cause, root, onFailure } = origin;
  return {
    origin: m.origins.intern({ cause, root, onFailure, at: call.node, call }, `${index} ${root}`),
    step: m.origins.step(cause, call.node, call.node.callee, step),
  };
}
