import type { Call, Operand, Slot } from "../ir/ir.js";
import { amend, type Value, withoutEvidence } from "../ir/values/value.js";
import { basicNameOf, carriesInterface, isNilable } from "../types/kinds.js";
import { isErrorType } from "../types/predicates.js";
import { enter, peek, possibleOutcomes } from "./call-outcomes.js";
import { type Machine, survive } from "./machine.js";
import type { State } from "./state.js";
import type { InputUse, Outcome, Summary } from "./summary.js";

/** For each state, one for each way in which the call can return. */
export function executeCall(m: Machine, states: readonly State[], call: Call): State[] {
  m.observations.calls.set(call, m.place);
  const passesSuspect =
    anyPassesSuspect(m, states, call) ||
    (m.callees.isThorough && call.hasReceiver && call.args[0]?.slot.kind === "field");
  const reads = m.callees.isThorough || passesSuspect || m.isDecisive(call) || mayBeCheck(states, call);
  const named = m.callees.summaryAt(call, reads);
  // A callee that was not read may be the one that tests an input.
  const mayValidate = !reads && givesVerdict(call) && call.callee.symbol?.package?.origin !== "table";
  const after: State[] = [];
  for (const state of states) {
    handOverFailure(m, state, call);
    const args = readArguments(m, state, call);
    const own = call.callee.value && invoke(m, state, call, call.callee.value);
    if (own || passesSuspect) useArguments(m, state, call, own?.uses ?? m.callees.usesAt(call));
    else noteForwards(m, state, call, args);
    if (mayValidate) for (const arg of args) forgetInput(state, arg);
    applySummary(m, state, call, args, own ?? named, after);
  }
  return after;
}

function givesVerdict({ results }: Call): boolean {
  const answer = results.length === 1 ? results[0] : undefined;
  return answer !== undefined && (isErrorType(answer.type) || basicNameOf(answer.type) === "bool");
}

function readArguments(m: Machine, state: State, call: Call): Value[] {
  const args: Value[] = [];
  for (const { slot } of call.args) args.push(m.read(state, slot));
  for (let index = 0; index < args.length; index++) {
    const { slot, expr } = call.args[index] as Operand;
    const value = args[index] as Value;
    if (value.sources.length > 0 && carriesInterface(slot.type))
      m.handle(value, { kind: "argument", call, index }, expr);
  }
  return args;
}

/** Gives the summary of the function literal that is called, if it is one. */
function invoke(m: Machine, state: State, call: Call, callee: Slot): Summary | undefined {
  const called = m.read(state, callee);
  m.handle(called, { kind: "invoke", call }, call.node);
  if (!called.func) return undefined;
  m.observations.literalsCalled.set(callee, called.func);
  const summary = m.callees.summaryOfLiteral(called.func);
  // It may well test the variables that it has captured.
  if (summary?.mayExit && call.mode === "now") state.doubt();
  return summary;
}

/** A callee that gets a result together with its error is the one that checks it. */
function handOverFailure(m: Machine, state: State, call: Call): void {
  if (!passesError(m, state, call) || call.callee.model.onlyLogs) return;
  for (const { slot } of call.args.slice(call.hasReceiver ? 1 : 0)) {
    // What becomes of an interface is followed into the callee.
    const { failed, holds, id } = m.read(state, slot);
    if (failed && !holds) state.refine(id, withoutEvidence);
  }
}

function passesError(m: Machine, state: State, { args }: Call): boolean {
  for (const { slot } of args) if (isErrorType(slot.type) && m.read(state, slot).nil === false) return true;
  return false;
}

function anyPassesSuspect(m: Machine, states: readonly State[], { args }: Call): boolean {
  for (const state of states) for (const { slot } of args) if (isSuspect(m, state, slot)) return true;
  return false;
}

/** Whether the argument, or a field below it, may be nil. */
function isSuspect(m: Machine, state: State, slot: Slot): boolean {
  const { evidence, contents, sources } = m.read(state, slot);
  if (evidence ? !isErrorType(slot.type) : contents || (sources.length > 0 && m.asserted.has(sources[0]))) return true;
  if (!slot.paths) return false;
  for (const path of slot.paths.values()) if (state.values.get(path)?.evidence) return true;
  return false;
}

/** Whether the callee could be what keeps some suspect from its use: by exiting, or by making an error. */
function mayBeCheck(states: readonly State[], { results }: Call): boolean {
  if (results.length > 1 || (results[0] && !isErrorType(results[0].type))) return false;
  return states.some(holdsSuspect);
}

function holdsSuspect({ values }: State): boolean {
  for (let at = 0; at < values.size; at++) {
    if (values.valueAt(at).evidence && !isErrorType(values.slotAt(at).type)) return true;
  }
  return false;
}

function forgetInput(state: State, { id, input, nil }: Value): void {
  if (input !== undefined && nil === undefined) state.refine(id, (value) => amend(value, { input: undefined }));
}

function noteForwards(m: Machine, state: State, call: Call, args: readonly Value[]): void {
  const callee = call.callee.symbol;
  for (let position = 0; callee && position < args.length && position < call.packedFrom; position++) {
    const { input, nil } = args[position] as Value;
    if (input === undefined) continue;
    const isUntested = nil === undefined && isNilable((call.args[position] as Operand).slot.type);
    const hasSameFields = !state.isDisturbed;
    m.run.forwards.push({ callee, position, input, isUntested, hasSameFields, block: m.place.block });
  }
}

/** Adds the states after the call to `after`. */
function applySummary(
  m: Machine,
  state: State,
  call: Call,
  args: readonly Value[],
  summary: Summary,
  after: State[],
): void {
  if (call.mode !== "now") {
    m.run.isPure = false;
    if (call.mode === "go") m.disturb(state);
    after.push(state);
    return;
  }
  const givesUp = mayGiveUp(m, call, summary);
  m.run.mayExit ||=
    summary.outcomes.length === 0 || call.callee.model.isAssertion || (givesUp && m.run.graph.results.length === 0);
  if (givesUp) state.doubt();
  trustCallee(state, call, args, summary);
  // `Error` on a test library's type that was not found is an assertion, not a log line.
  if (m.callees.isTest && call.hasReceiver && !call.callee.signature && call.callee.model.onlyLogs) state.doubt();
  const isHarmless = summary.isPure || call.callee.model.onlyLogs;
  m.run.isPure &&= isHarmless;
  const repeat = call.results.length === 1 ? call.results[0] : undefined;
  if (repeat?.isRepeated && state.values.has(repeat) && summary.outcomes.length > 0) {
    if (!isHarmless) m.disturb(state);
    const earlier = m.read(state, repeat);
    state.values.set(repeat, earlier.nil ? earlier : amend(earlier, { stale: true }));
    after.push(state);
    return;
  }
  const outcomes = possibleOutcomes(m, state, call, summary);
  for (let index = 0; index < outcomes.length; index++) {
    const next = index === outcomes.length - 1 ? state : state.clone();
    const results = enter(m, next, call, outcomes[index] as Outcome, isHarmless);
    if (!isHarmless) m.disturb(next);
    for (let at = 0; at < results.length; at++) m.write(next, call.results[at] as Slot, results[at] as Value);
    after.push(next);
  }
}

function useArguments(m: Machine, state: State, call: Call, uses: readonly InputUse[]): void {
  for (const use of uses) {
    const value = peek(m, state, call, use.input);
    const operand = call.args[Number.parseInt(use.input, 10)];
    const isArgumentItself = !use.input.includes(".");
    // A field can still be set before a goroutine or a deferred call gets to it.
    if (!value || !operand || (!isArgumentItself && call.mode !== "now")) continue;
    m.observations.noteCalleeUse(call, use, operand, value, m.place);
    if (value.nil === false) continue;
    if (isArgumentItself && use.kind !== "method") m.handle(value, { kind: "use" }, call.node);
    if (use.isSure) survive(state, value, undefined);
  }
}

/** A callee that is handed a failure, or the suspect itself, may well be the check that we are looking for. */
function trustCallee(state: State, call: Call, args: readonly Value[], summary: Summary): void {
  const isVoid = call.results.length === 0;
  if (
    call.callee.model.onlyLogs ||
    call.callee.model.isErrorPredicate ||
    (summary.isPure && isVoid && !summary.mayExit)
  )
    return;
  for (let index = call.hasReceiver ? 1 : 0; index < args.length; index++) {
    const { slot } = call.args[index] as Operand;
    const value = args[index] as Value;
    if (slot.fixed) continue;
    const inner = value.holds?.value ?? value;
    const mayBeError = isErrorType(slot.type) ? !value.nil : slot.type.kind === "unknown" && value.nil === false;
    const isFailure = mayBeError && slot.symbol?.role !== "global";
    if (summary.mayExit && (isFailure || typeof inner.scalar?.equals === "boolean")) state.doubt();
    // The error may come back wrapped, or be kept and looked at later. An interface that was filled stays filled.
    else if (isFailure) state.update((other) => (other.holds ? other : withoutEvidence(other)));
    else if (summary.mayExit && inner.evidence) state.refine(inner.id, withoutEvidence);
  }
}

/** A branch that ends in a hook, or in a function that exits on some condition, is often meant not to go on. */
function mayGiveUp(m: Machine, call: Call, { mayExit }: Summary): boolean {
  const { symbol, value } = call.callee;
  const isOwn = value !== undefined || (symbol?.package?.origin === "tree" && symbol.declaration !== undefined);
  return mayExit && isOwn && call.results.length === 0 && m.place.block.instructions.at(-1) === call;
}
