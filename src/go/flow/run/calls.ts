import { isErrorType } from "../../types/predicates.js";
import { basicNameOf, carriesInterface, isNilable } from "../facts/kinds.js";
import type { State } from "../facts/state.js";
import { amend, UNKNOWN_VALUE, type Value, withoutEvidence } from "../facts/value.js";
import type { Call, Slot } from "../graph/ir.js";
import { mayBeWritten } from "../module/package-words.js";
import { alsoLogs, isAssertion, isErrorPredicate, mayGiveUp, onlyLogs } from "../summary/known-functions.js";
import type { InputUse, Summary } from "../summary/summary.js";
import { enter, peek, possibleOutcomes } from "./call-outcomes.js";
import { type Machine, survive } from "./machine.js";

/** For each state, one for each way in which the call can return. */
export function executeCall(m: Machine, states: readonly State[], call: Call): State[] {
  m.observations.calls.set(call, m.place);
  const passesSuspect =
    states.some((state) => call.args.some(({ slot }) => isSuspect(m, state, slot))) ||
    (m.callees.isThorough && callsUnsetField(call));
  const reads =
    m.callees.isThorough || passesSuspect || m.isDecisive(call) || states.some((state) => mayBeCheck(state, call));
  const named = m.callees.summaryAt(call, reads);
  const after: State[] = [];
  for (const state of states) {
    handOverFailure(m, state, call);
    const args = call.args.map(({ slot }) => m.read(state, slot));
    call.args.forEach(({ slot, expr }, index) => {
      const value = args[index];
      if (value && carriesInterface(slot.type)) m.handle(value, { kind: "argument", call, index }, expr);
    });
    const called = call.callee.value && m.read(state, call.callee.value);
    if (called) m.handle(called, { kind: "invoke", call }, call.node);
    const literal = called?.func;
    if (literal && call.callee.value) m.observations.literalsCalled.set(call.callee.value, literal);
    const own = literal && m.callees.summaryOfLiteral(literal);
    // It may well test the variables that it has captured.
    if (own?.mayExit && call.mode === "now") state.doubt();
    if (own || passesSuspect) useArguments(m, state, call, own?.uses ?? m.callees.usesAt(call));
    else noteForwards(m, state, call, args);
    // A callee that was not read may be the one that tests an input.
    const answer = call.results.length === 1 ? call.results[0] : undefined;
    const mayValidate = !reads && answer && (isErrorType(answer.type) || basicNameOf(answer.type) === "bool");
    if (mayValidate && call.callee.symbol?.package?.origin !== "table") for (const arg of args) forgetInput(state, arg);
    after.push(...applySummary(m, state, call, args, own ?? named));
  }
  return after;
}

/** A callee that gets a result together with its error is the one that checks it. */
function handOverFailure(m: Machine, state: State, { args, callee, hasReceiver }: Call): void {
  const passesError = args.some(({ slot }) => isErrorType(slot.type) && m.read(state, slot).nil === false);
  if (!passesError || onlyLogs(callee)) return;
  for (const { slot } of args.slice(hasReceiver ? 1 : 0)) {
    // What becomes of an interface is followed into the callee.
    const { failed, holds, id } = m.read(state, slot);
    if (failed && !holds) state.refine(id, withoutEvidence);
  }
}

/** Whether a method is called on a field that its package seems never to set. */
function callsUnsetField({ args: [receiver], hasReceiver }: Call): boolean {
  const field = hasReceiver && receiver?.slot.kind === "field" ? receiver.slot.symbol : undefined;
  return field?.package?.origin === "tree" && field.type.kind === "pointer" && !mayBeWritten(field.name, field.package);
}

/** Whether the argument, or a field below it, may be nil. */
function isSuspect(m: Machine, state: State, slot: Slot): boolean {
  const { evidence, contents, sources } = m.read(state, slot);
  if (evidence ? !isErrorType(slot.type) : contents || m.asserted.has(sources[0])) return true;
  for (const path of slot.paths?.values() ?? []) if (state.values.get(path)?.evidence) return true;
  return false;
}

/** Whether the callee could be what keeps some suspect from its use: by exiting, or by making an error. */
function mayBeCheck(state: State, { results }: Call): boolean {
  if (results.length > 1 || (results[0] && !isErrorType(results[0].type))) return false;
  return state.values.some(({ evidence }, slot) => evidence && !isErrorType(slot.type));
}

function forgetInput(state: State, { id, input, nil }: Value): void {
  if (input !== undefined && nil === undefined) state.refine(id, (value) => amend(value, { input: undefined }));
}

function noteForwards(m: Machine, state: State, call: Call, args: readonly Value[]): void {
  const callee = call.callee.symbol;
  args.forEach(({ input, nil }, position) => {
    const slot = call.args[position]?.slot;
    if (!callee || !slot || input === undefined || position >= call.packedFrom) return;
    const [isUntested, hasSameFields] = [nil === undefined && isNilable(slot.type), !state.isDisturbed];
    m.run.forwards.push({ callee, position, input, isUntested, hasSameFields, block: m.place.block });
  });
}

function applySummary(m: Machine, state: State, call: Call, args: readonly Value[], summary: Summary): State[] {
  if (call.mode !== "now") {
    m.run.isPure = false;
    if (call.mode === "go") m.disturb(state);
    return [state];
  }
  m.run.mayExit ||=
    summary.outcomes.length === 0 || isAssertion(call.callee) || (summary.mayExit && onlyLogs({ name: m.run.name }));
  trustCallee(state, call, args, summary);
  // `Error` on a test library's type that was not found is an assertion, not a log line.
  if (m.callees.isTest && call.hasReceiver && !call.callee.signature && onlyLogs(call.callee)) state.doubt();
  if (call.callee.value && mayGiveUp(call.callee)) state.doubt();
  const isHarmless = summary.isPure || onlyLogs(call.callee);
  m.run.isPure &&= isHarmless;
  const [repeat] = call.results;
  if (repeat?.isRepeated && state.values.has(repeat) && summary.outcomes.length > 0) {
    if (!isHarmless) m.disturb(state);
    const earlier = m.read(state, repeat);
    state.values.set(repeat, earlier.nil ? earlier : amend(earlier, { stale: true }));
    return [state];
  }
  return possibleOutcomes(m, state, call, summary).map((outcome, index, all) => {
    const next = index === all.length - 1 ? state : state.clone();
    const results = enter(m, next, call, outcome, isHarmless);
    if (!isHarmless) m.disturb(next);
    call.results.forEach((slot, position) => {
      m.write(next, slot, results[position] ?? UNKNOWN_VALUE);
    });
    return next;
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
function trustCallee(state: State, call: Call, args: readonly Value[], summary: Summary): void {
  const hasBody = call.callee.symbol?.package?.origin === "tree" && call.callee.symbol.declaration !== undefined;
  const isVoid = call.results.length === 0;
  // A module's own `errorf` often exits, on a condition that holds in practice.
  if (onlyLogs(call.callee) && hasBody && isVoid && summary.mayExit) state.doubt();
  if (onlyLogs(call.callee) || isErrorPredicate(call.callee) || (summary.isPure && isVoid && !summary.mayExit)) return;
  call.args.forEach(({ slot }, index) => {
    const value = args[index];
    if (!value || slot.fixed || (index === 0 && call.hasReceiver)) return;
    const inner = value.holds?.value ?? value;
    const mayBeError = isErrorType(slot.type) ? !value.nil : slot.type.kind === "unknown" && value.nil === false;
    const isFailure = mayBeError && slot.symbol?.role !== "global";
    if (summary.mayExit && (isFailure || typeof inner.scalar?.equals === "boolean")) state.doubt();
    // The error may come back wrapped, or be kept and looked at later. An interface that was filled stays filled.
    else if (isFailure && !alsoLogs(call.callee))
      state.update((other) => (other.holds ? other : withoutEvidence(other)));
    else if (summary.mayExit && inner.evidence) state.refine(inner.id, withoutEvidence);
  });
}
