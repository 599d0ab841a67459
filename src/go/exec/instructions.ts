import type { Closure, Instruction, Slot, Use } from "../ir/ir.js";
import { NEVER, rootOf } from "../ir/slots.js";
import { atLeast } from "../ir/values/scalar.js";
import {
  amend,
  FALSE,
  identified,
  NIL,
  NON_NIL,
  nilBecause,
  TRUE,
  UNKNOWN_VALUE,
  unionOfSources,
  unknownFrom,
  type Value,
  withDoubt,
  withEvidence,
} from "../ir/values/value.js";
import type { Expr, Span } from "../syntax/ast.js";
import { carriesInterface, isNilable, kindOf } from "../types/kinds.js";
import type { VarSymbol } from "../types/model.js";
import { isErrorType, underlying } from "../types/predicates.js";
import { asOtherThan, asType, excuseFailures } from "./branches.js";
import { executeCall } from "./calls.js";
import { isUsedThroughNil } from "./convention.js";
import { type Machine, survive, withoutNestedContents } from "./machine.js";
import { addToObservation } from "./observations.js";
import { isPathThrough, State } from "./state.js";

type Of<Op> = Extract<Instruction, { op: Op }>;

/** The states after an instruction: two where it can go two ways, none where it panics. */
export function execute(m: Machine, states: State[], it: Instruction): State[] {
  switch (it.op) {
    case "call":
      return executeCall(m, states, it);
    case "lookup":
      return forking(m, states, it, lookUp);
    case "assert":
      return forking(m, states, it, assertType);
    case "decoded":
      return forking(m, states, it, decodeInto);
    case "use":
      return surviving(m, states, it, use);
    case "ready":
      return surviving(m, states, it, isReady);
    default:
      for (const state of states) executeSimple(m, state, it);
      return states;
  }
}

type Step<It, Result> = (m: Machine, state: State, it: It) => Result;

function forking<It>(m: Machine, states: readonly State[], it: It, step: Step<It, State[]>): State[] {
  const after: State[] = [];
  for (const state of states) after.push(...step(m, state, it));
  return after;
}

function surviving<It>(m: Machine, states: State[], it: It, goesOn: Step<It, boolean>): State[] {
  if (states.length === 1) return goesOn(m, states[0] as State, it) ? states : [];
  const after: State[] = [];
  for (const state of states) if (goesOn(m, state, it)) after.push(state);
  return after;
}

function executeSimple(
  m: Machine,
  state: State,
  it: Exclude<Instruction, Of<"call" | "lookup" | "assert" | "decoded" | "use" | "ready">>,
): void {
  switch (it.op) {
    case "copy":
      return copy(m, state, it);
    case "create":
      return m.write(state, it.to, carriesInterface(it.to.type) ? amend(it.value, { sources: [it.to] }) : it.value);
    case "address":
      return takeAddress(m, state, it);
    case "box":
      return box(m, state, it);
    case "struct":
      return makeStruct(m, state, it);
    case "closure":
      return makeClosure(m, state, it);
    case "take":
      if (carriesInterface(it.to.type)) m.handle(m.read(state, it.from), { kind: "take", result: it.to }, it.node);
      return m.write(state, it.to, isNilable(it.to.type) ? unknownFrom([it.to]) : UNKNOWN_VALUE);
    case "put":
      if (m.read(state, it.from).failed) return;
      return m.handle(m.read(state, it.from), { kind: "put", into: m.read(state, it.into).sources }, it.node);
    case "append": {
      const sources = unionOfSources(m.read(state, it.from).sources, [it.to]);
      return m.write(state, it.to, it.grows ? amend(NON_NIL, { size: "filled", sources }) : unknownFrom(sources));
    }
    case "increment": {
      const counts = (m.read(state, it.to).scalar?.low ?? -1) >= 0;
      noteEffect(m, state, it.to);
      return m.write(state, it.to, counts ? amend(UNKNOWN_VALUE, { scalar: atLeast(1) }) : UNKNOWN_VALUE);
    }
    case "observe": {
      const { expr, slot } = it;
      const { interfaces } = m.observations;
      const value = m.read(state, slot);
      if (!addToObservation(interfaces, expr, value))
        interfaces.set(expr, { expr, slot, place: m.place, values: [value] });
      return;
    }
    case "doubt":
      return doubt(m, state, it);
    case "suspect":
      return suspect(m, state, it);
    case "wait":
      m.run.isPure = false;
      return m.disturb(state, it.node);
  }
}

function suspect(m: Machine, state: State, { slot, expr, test }: Of<"suspect">): void {
  const { id, nil } = m.read(state, slot);
  const evidence = {
    origin: m.origins.intern("checked", test),
    step: m.origins.step("skipped", test, expr, undefined),
  };
  if (nil === undefined) state.refine(id, (value) => withEvidence(value, evidence));
}

/** Whether the path goes on. */
function use(m: Machine, state: State, instruction: Use): boolean {
  const { slot, expr, kind, node, method } = instruction;
  const value = m.read(state, slot);
  const { uses } = m.observations;
  if (!addToObservation(uses, instruction, value)) {
    uses.set(instruction, { kind, node, expr, slot, place: m.place, callee: undefined, values: [value] });
  }
  if (method) m.handle(value, { kind: "method", method }, node);
  if (value.nil === false || kind === "foreign-method") return true;
  if (!method) m.handle(value, { kind: "use" }, node);
  survive(state, value, slot.type.kind === "unknown" || kind === "index" ? undefined : expr);
  return !value.nil;
}

function isReady(m: Machine, state: State, { slot }: Of<"ready">): boolean {
  const value = m.read(state, slot);
  survive(state, value, undefined);
  return !value.nil;
}

function copy(m: Machine, state: State, { to, from, target }: Of<"copy">): void {
  let value = m.read(state, from);
  if (!target) return m.write(state, to, value);
  if (from.fixed?.evidence?.origin.cause === "literal") {
    const { origin } = from.fixed.evidence;
    // The zero value of an unknown type or a type parameter says nothing.
    const evidence = isNilable(to.type)
      ? { origin, step: m.origins.step("literal", target, target, undefined) }
      : undefined;
    value = withEvidence(value, evidence);
  }
  if (kindOf(to.type) === "struct") value = identified(value);
  const { symbol } = to;
  const outlives = to.kind === "field" || to.capturedFrom !== NEVER || (symbol && m.isOuter(symbol));
  if (value.failed) m.failedStores.set(to, target);
  if (symbol && outlives) store(m, value, symbol, target);
  noteEffect(m, state, to);
  if (to.parts.length > 0) forgetAliases(m, state, to, target);
  m.write(state, to, value);
}

/** A value that came with an error is mostly dropped with it, so it only counts if it is still there at the return. */
function store(m: Machine, value: Value, variable: VarSymbol, at: Span): void {
  if (!value.failed && carriesInterface(variable.type)) m.handle(value, { kind: "store", variable }, at);
}

function noteEffect(m: Machine, state: State, to: Slot): void {
  const { symbol } = rootOf(to);
  if (symbol && m.isOuter(symbol)) m.run.isPure = false;
  if (to.parts.length === 0) return;
  const base = to.parts[0] as Slot;
  const { contents, size, input } = m.read(state, base);
  const isOwn =
    base.kind === "variable" && (contents || (size && input === undefined) || kindOf(base.type) === "struct");
  if (!isOwn) m.run.isPure = false;
}

/** The place that is assigned may have other names. */
function forgetAliases(m: Machine, state: State, to: Slot, at: Span): void {
  const [base] = to.parts;
  if (!base) return;
  if (to.kind === "entry") state.refine(m.read(state, base).id, (map) => amend(map, { size: "filled" }));
  if (to.kind === "pointee") {
    // Even a struct that no other code can reach gets new fields.
    state.refine(m.read(state, base).id, (pointer) => amend(pointer, { contents: undefined }));
    state.values.deleteWhere(isPathThrough, base);
  }
  if (to.kind !== "entry" && to.kind !== "field") return m.disturb(state, at);
  const { symbol } = to;
  state.update((value, slot) => {
    const mayBeSame = slot.kind === to.kind && slot.symbol === symbol;
    const mayDepend = slot.kind === "repeat" && slot.isRepeated && slot.sharedFrom !== NEVER;
    if (slot !== to && (mayBeSame || mayDepend)) return m.outdated(value, slot, at);
    if (slot.kind === "length" && slot.parts[0] === base) return UNKNOWN_VALUE;
    const { contents } = value;
    if (!contents || !symbol) return value;
    // A nested struct's contents are worked out from the outer one's, which therefore no longer tell.
    const given = new Map(contents.given).set(symbol, UNKNOWN_VALUE);
    for (let outer = base; outer.kind === "field" && outer.symbol && outer.parts[0]; outer = outer.parts[0]) {
      given.set(outer.symbol, UNKNOWN_VALUE);
    }
    const changed = { ...contents, given };
    return withoutNestedContents(amend(value, { contents: changed }), changed);
  });
}

function takeAddress(m: Machine, state: State, { to, from }: Of<"address">): void {
  const value = m.read(state, from);
  if (kindOf(from.type) === "struct") {
    return m.write(state, to, amend(NON_NIL, { contents: value.contents, sources: value.sources }));
  }
  // Later tests of that error no longer tell of the results that came with it.
  if (isErrorType(from.type) && value.nil === false)
    state.update((other) => (other.failed ? withDoubt(other, m.doubt("error-handed-on")) : other));
  forgetAliases(m, state, from, from.expr ?? m.node);
  m.write(state, from, unknownFrom(value.sources));
  m.write(state, to, NON_NIL);
}

function box(m: Machine, state: State, { to, from, conversion }: Of<"box">): void {
  const value = m.read(state, from);
  // The type argument may itself be an interface.
  if (conversion.from.kind === "typeParam") return m.write(state, to, unknownFrom(value.sources));
  const { boxes } = m.observations;
  const isOfNilable = isNilable(conversion.from);
  if (isOfNilable && !addToObservation(boxes, conversion, value)) {
    boxes.set(conversion, { expr: conversion.expr, conversion, slot: from, place: m.place, values: [value] });
  }
  const boxed = identified(NON_NIL);
  boxed.holds = { type: conversion.from, value };
  if (isOfNilable && value.nil !== false) {
    boxed.failed = value.failed;
    boxed.sources = [conversion];
  }
  m.write(state, to, boxed);
}

function makeStruct(m: Machine, state: State, { to, node, fields }: Of<"struct">): void {
  const given = new Map<VarSymbol, Value>();
  let holdsCopies = false;
  for (const { field, slot, expr } of fields) {
    const value = m.read(state, slot);
    store(m, value, field, expr);
    holdsCopies ||= !slot.fixed && (value.nil || value.evidence || value.doubted) !== undefined;
    // What a variable points to, or a map holds, can change without this struct being touched.
    const canChange = slot.kind !== "temp" && (value.contents || value.size === "empty");
    given.set(field, canChange ? amend(value, { contents: undefined, size: undefined }) : value);
  }
  const struct = identified(kindOf(to.type) === "pointer" ? NON_NIL : UNKNOWN_VALUE);
  struct.contents = { given, rest: m.origins.step("omitted", node, "", undefined), holdsCopies };
  m.write(state, to, struct);
}

function makeClosure(m: Machine, state: State, closure: Closure): void {
  const made = m.run.closures.get(closure.literal) ?? { closure, place: m.place, states: [] };
  m.run.closures.set(closure.literal, made);
  const inherited = new State();
  for (const slot of closure.inherited) inherited.values.set(slot, m.read(state, slot));
  made.states.push(inherited);
  m.write(state, closure.to, amend(NON_NIL, { func: closure.literal, sources: [closure.to] }));
}

function doubt(m: Machine, state: State, { reason, node, slots, touched }: Of<"doubt">): void {
  const doubting = (value: Value): Value => withDoubt(value, m.origins.doubt(reason, node));
  state.update((value, slot) => {
    if (touched.includes(slot)) return value.contents ? amend(value, { contents: undefined }) : value;
    return slot.kind === "field" && touched.includes(rootOf(slot)) ? doubting(value) : value;
  });
  for (const slot of slots) {
    const changed = slot.kind === "entry" ? slot.parts[0] : slot;
    const value = changed && state.values.get(changed);
    if (value) state.refine(value.id, doubting);
  }
}

function lookUp(m: Machine, state: State, { to, ok, entry, node }: Of<"lookup">): State[] {
  const found = m.read(state, entry);
  const zero = zeroOfAbsent(m, to, node);
  if (!zero) {
    m.write(state, to, found);
    m.write(state, ok, UNKNOWN_VALUE);
    return [state];
  }
  const absent = state.clone();
  m.write(absent, entry, amend(zero, { sources: found.sources }));
  m.write(absent, to, m.read(absent, entry));
  m.write(absent, ok, FALSE);
  m.write(state, entry, unknownFrom(found.sources));
  m.write(state, to, m.read(state, entry));
  m.write(state, ok, TRUE);
  return [state, absent];
}

/** What a comma-ok lookup or receive gives beside false. Undefined where no nil can come of that. */
function zeroOfAbsent(m: Machine, { type }: Slot, node: Expr): Value | undefined {
  const cause = node.kind === "IndexExpr" ? "missing" : "closed";
  if (isNilable(type)) return amend(NIL, { evidence: m.origins.evidence(cause, node, node) });
  const shape = underlying(type);
  if (shape.kind !== "struct" || !shape.fields.some((field) => isUsedThroughNil(field.type))) return undefined;
  return amend(UNKNOWN_VALUE, { contents: { given: new Map(), rest: m.origins.step(cause, node, node, undefined) } });
}

function decodeInto(m: Machine, state: State, { to, call }: Of<"decoded">): State[] {
  const [error] = call.results;
  const failing = error && m.read(state, to).nil && m.read(state, error).nil !== true ? state.clone() : undefined;
  m.write(state, to, UNKNOWN_VALUE);
  if (!error || !failing) return [state];
  const origin = m.origins.intern("failure", call.node, "", { call, index: 0, onFailure: "sometimes" });
  m.write(failing, to, nilBecause({ origin, step: m.origins.step("failure", call.node, call.node.callee, undefined) }));
  m.write(failing, error, amend(NON_NIL, { sources: [error] }));
  if (m.read(state, error).nil === false) return [failing];
  m.write(state, error, amend(NIL, { sources: [error] }));
  return [state, failing];
}

function assertType(m: Machine, state: State, { to, ok, from, node }: Of<"assert">): State[] {
  const value = m.read(state, from);
  const { type } = to;
  m.node = node;
  const isChecked = ok !== undefined || node.kind !== "TypeAssertExpr";
  m.handle(value, { kind: "assert", result: to, type, isChecked }, node);
  const matches = asType(type)(value) !== undefined;
  const failing = ok && (asOtherThan(type)(value) || value.stale) ? (matches ? state.clone() : state) : undefined;
  if (ok && failing) {
    const evidence = m.origins.evidence("mismatch", node, node);
    m.write(failing, to, isNilable(type) ? amend(NIL, { evidence }) : UNKNOWN_VALUE);
    m.write(failing, ok, FALSE);
    if (failing === state) return [state];
  }
  m.asserted.add(to);
  if (isErrorType(from.type)) excuseFailures(m, state);
  if (isChecked) m.learn(state, value, asType(type));
  else survive(state, value, undefined);
  // A nil inside is reported where it was put in.
  const holds = value.holds && { type: value.holds.type, value: withEvidence(value.holds.value, undefined) };
  const inner = kindOf(type) === "interface" ? amend(NON_NIL, { holds }) : UNKNOWN_VALUE;
  m.write(state, to, amend(inner, { failed: value.failed, sources: [to] }));
  if (ok) m.write(state, ok, TRUE);
  return failing ? [state, failing] : [state];
}
