import type { Call, Operand, Slot } from "../ir/ir.js";
import { rootOf } from "../ir/slots.js";
import { amend, type Value, withDoubt } from "../ir/values/value.js";
import { NONE } from "../types/construct.js";
import { basicNameOf, carriesInterface, isNilable, kindOf } from "../types/kinds.js";
import { isErrorType } from "../types/predicates.js";
import { clearFields, enter, peek, possibleOutcomes } from "./call-outcomes.js";
import { isUsedThroughNil } from "./convention.js";
import { type Machine, survive } from "./machine.js";
import { dependsOn, type State } from "./state.js";
import type { InputUse, Outcome, Summary } from "./summary.js";

/** For each state, one for each way in which the call can return. */
export function executeCall(m: Machine, states: readonly State[], call: Call): State[] {
  m.observations.calls.set(call, m.place);
  for (const result of call.results)
    if (kindOf(result.type) !== "basic") m.observations.callsByResult.set(result, call);
  m.node = call.node;
  const suspects = suspectPositions(m, states, call);
  const reads =
    suspects.length > 0 ||
    m.isRelevant(call) ||
    mayBeCheck(states, call) ||
    mayRefuseInput(m, states, call) ||
    mayClearUsedField(m, call);
  const named = m.callees.summaryAt(call, reads);
  const uses = suspects.flatMap((position) => m.callees.usesOf(named, position));
  // A callee that was not read may be the one that tests an input.
  const mayValidate = !reads && givesVerdict(call) && call.callee.symbol?.package?.origin !== "table";
  const after: State[] = [];
  for (const state of states) {
    handOverFailure(m, state, call, uses);
    const args = readArguments(m, state, call);
    const own = call.callee.value && invoke(m, state, call, call.callee.value);
    noteForwards(m, state, call, args);
    useArguments(m, state, call, own ? args.flatMap((_, position) => m.callees.usesOf(own, position)) : uses);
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
    if (index < call.packedFrom && !slot.fixed && isUsedThroughNil(slot.type)) {
      m.observations.noteArgument(call, index, value, m.place);
    }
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
  if (summary?.mayExit && call.mode === "now") state.doubt(m.doubt("may-exit"));
  return summary;
}

/** A callee that gets a result together with its error is the one that checks it, unless it uses the result first. */
function handOverFailure(m: Machine, state: State, call: Call, uses: readonly InputUse[]): void {
  if (!passesError(m, state, call) || call.callee.model.onlyLogs) return;
  for (let position = call.hasReceiver ? 1 : 0; position < call.args.length; position++) {
    if (uses.some(({ input, isFirst }) => isFirst && input === String(position))) continue;
    const { slot } = call.args[position] as Operand;
    // What becomes of an interface is followed into the callee.
    const { failed, holds, id } = m.read(state, slot);
    if (failed && !holds) state.refine(id, (value) => withDoubt(value, m.doubt("error-handed-on")));
  }
}

function passesError(m: Machine, state: State, { args }: Call): boolean {
  for (const { slot } of args) if (isErrorType(slot.type) && m.read(state, slot).nil === false) return true;
  return false;
}

/** The arguments that may be nil on some path, or have a field that may be. */
function suspectPositions(m: Machine, states: readonly State[], { args }: Call): readonly number[] {
  let positions: readonly number[] = NONE;
  for (let position = 0; position < args.length; position++) {
    const { slot } = args[position] as Operand;
    if (states.some((state) => isSuspect(m, state, slot))) positions = [...positions, position];
  }
  return positions;
}

function isSuspect(m: Machine, state: State, slot: Slot): boolean {
  const { evidence, contents, sources } = m.read(state, slot);
  if (evidence ? !isErrorType(slot.type) : contents || (sources.length > 0 && m.asserted.has(sources[0]))) return true;
  return slot.paths !== undefined && state.values.some((value, path) => value.evidence && dependsOn(path, slot));
}

/** Whether the callee could be what keeps some suspect from its use: by exiting, or by its answer. */
function mayBeCheck(states: readonly State[], call: Call): boolean {
  return (call.results.length === 0 || givesVerdict(call)) && states.some(holdsSuspect);
}

/** Whether the callee's error may tell that an input of this function is nil, which spares the function a test. */
function mayRefuseInput(m: Machine, [state]: readonly State[], call: Call): boolean {
  const last = call.results.at(-1);
  if (!state || !last || !isErrorType(last.type)) return false;
  return call.args.some(({ slot }, position) => {
    const value = isUsedThroughNil(slot.type) && slot.lastRead > m.time ? m.read(state, slot) : undefined;
    return value?.input !== undefined && value.nil === undefined && m.callees.mayTest(call, position);
  });
}

/** Whether the callee may set a field of an argument to nil, which this function reads afterwards. */
function mayClearUsedField(m: Machine, call: Call): boolean {
  for (const { slot } of call.args) {
    for (const path of slot.type.kind === "pointer" && slot.paths ? slot.paths.values() : NONE) {
      if (path.kind === "field" && path.lastRead > m.time && isUsedThroughNil(path.type))
        return m.callees.mayClear(call);
    }
  }
  return false;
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
    if (call.mode === "go") disturb(m, state, call, args);
    after.push(state);
    return;
  }
  const givesUp = mayGiveUp(m, call, summary);
  m.run.mayExit ||=
    summary.outcomes.length === 0 || call.callee.model.isAssertion || (givesUp && m.run.graph.results.length === 0);
  if (givesUp) state.doubt(m.doubt("may-exit"));
  trustCallee(m, state, call, args, summary);
  // `Error` on a test library's type that was not found is an assertion, not a log line.
  if (m.callees.isTest && call.hasReceiver && !call.callee.signature && call.callee.model.onlyLogs)
    state.doubt(m.doubt("may-exit"));
  const isHarmless = summary.isPure || call.callee.model.onlyLogs;
  m.run.isPure &&= isHarmless;
  const repeat = call.results.length === 1 ? call.results[0] : undefined;
  if (repeat?.isRepeated && state.values.has(repeat) && summary.outcomes.length > 0) {
    if (!isHarmless) disturb(m, state, call, args);
    const earlier = m.read(state, repeat);
    state.values.set(repeat, earlier.nil ? earlier : amend(earlier, { stale: true }));
    after.push(state);
    return;
  }
  const outcomes = possibleOutcomes(m, state, call, summary);
  for (let index = 0; index < outcomes.length; index++) {
    const next = index === outcomes.length - 1 ? state : state.clone();
    const results = enter(m, next, call, outcomes[index] as Outcome, isHarmless);
    if (!isHarmless) disturb(m, next, call, args);
    clearFields(m, next, call, outcomes[index] as Outcome);
    for (let at = 0; at < results.length; at++) m.write(next, call.results[at] as Slot, results[at] as Value);
    after.push(next);
  }
}

/** A callee is taken to leave those fields alone whose holder it is not given. A closure can reach any. */
function disturb(m: Machine, state: State, call: Call, args: readonly Value[]): void {
  m.disturb(state, call.node, (field) => {
    const { value, symbol } = call.callee;
    const root = rootOf(field);
    // A standard function that changes anything is given a callback, or waits for other goroutines.
    const mayWait = symbol?.package?.origin === "table" && symbol.type.params.length === 0;
    if (value || mayWait || root.sharedFrom <= m.time || args.some(({ func }) => func)) return false;
    const { id } = state.values.get(root) ?? {};
    const isHolder = (arg: Value): boolean => arg.id === id || arg.holds?.value.id === id;
    return id !== undefined && !args.some(isHolder) && !call.args.some(({ slot }) => dependsOn(field, slot));
  });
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
function trustCallee(m: Machine, state: State, call: Call, args: readonly Value[], summary: Summary): void {
  const { onlyLogs, isErrorPredicate } = call.callee.model;
  if (onlyLogs || isErrorPredicate || (summary.isPure && call.results.length === 0 && !summary.mayExit)) return;
  // The outcomes of a function like `isNotFound(err)` say for which answer the error can be set.
  const [answer, ...more] = call.results;
  const isPredicate = answer && more.length === 0 && basicNameOf(answer.type) === "bool" && call.args.length === 1;
  if (isPredicate && summary.links && !summary.mayExit && isErrorType((call.args[0] as Operand).slot.type)) {
    m.errorAnswers.add(answer);
    return;
  }
  for (let index = call.hasReceiver ? 1 : 0; index < args.length; index++) {
    const { slot } = call.args[index] as Operand;
    const value = args[index] as Value;
    if (slot.fixed) continue;
    const inner = value.holds?.value ?? value;
    const mayBeError = isErrorType(slot.type) ? !value.nil : slot.type.kind === "unknown" && value.nil === false;
    const isFailure = mayBeError && slot.symbol?.role !== "global";
    if (summary.mayExit && (isFailure || typeof inner.scalar?.equals === "boolean")) {
      state.doubt(m.doubt(isFailure ? "error-handed-on" : "may-exit"));
    } else if (isFailure) {
      // The error may come back wrapped, or be kept and looked at later. An interface that was filled stays filled.
      state.update((other) => (other.holds ? other : withDoubt(other, m.doubt("error-handed-on"))));
    } else if (summary.mayExit && inner.evidence) {
      state.refine(inner.id, (copy) => withDoubt(copy, m.doubt("may-exit")));
    }
  }
}

/**
 * A branch is often meant not to go on where it ends in a hook, in a function that exits on some condition, or by
 * handing a message to a function of an absent package that is no logger.
 */
function mayGiveUp(m: Machine, call: Call, { mayExit }: Summary): boolean {
  if (!mayExit || call.results.length > 0 || m.place.block.instructions.at(-1) !== call) return false;
  const { symbol, value, signature, qualified, model } = call.callee;
  if (value || (symbol?.package?.origin === "tree" && symbol.declaration)) return true;
  const isAbsent = !signature && qualified !== undefined && !model.onlyLogs && !model.isAssertion;
  return isAbsent && call.args.some(({ slot }) => basicNameOf(slot.type) === "string");
}
