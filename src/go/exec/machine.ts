import type { Call, Slot } from "../ir/ir.js";
import { zeroScalar } from "../ir/lower-assignment.js";
import { relevantCalls } from "../ir/relevance.js";
import { addDoubt, type Doubt, type DoubtReason, type Origin, type Origins } from "../ir/values/evidence.js";
import { ANY_SCALAR, atLeast, exactly } from "../ir/values/scalar.js";
import {
  amend,
  type Contents,
  copyOf,
  hasOnlySources,
  identified,
  NIL,
  NON_NIL,
  type Source,
  UNKNOWN_VALUE,
  unionOfSources,
  unknownFrom,
  type Value,
  withEvidence,
} from "../ir/values/value.js";
import type { FuncLit, Span } from "../syntax/ast.js";
import { carriesInterface, isNilable, kindOf } from "../types/kinds.js";
import type { VarSymbol } from "../types/model.js";
import { isErrorType } from "../types/predicates.js";
import { isDeclaredBefore } from "../types/symbols.js";
import type { FunctionRun } from "./function-run.js";
import type { Action, Observations, Place } from "./observations.js";
import type { State } from "./state.js";
import type { InputUse, Summary } from "./summary.js";

export interface Callees {
  readonly isTest: boolean;
  /** Unless `readsBody`, only tables and conventions answer. */
  summaryAt(call: Call, readsBody: boolean): Summary;
  /** What a callee, and those that it calls, do with one argument. */
  usesOf(summary: Summary, position: number): readonly InputUse[];
  /** Whether the callee's own code sets some field to nil, which is known without analysing it. */
  mayClear(call: Call): boolean;
  /** Whether the callee may compare one of its inputs with nil. */
  mayTest(call: Call, position: number): boolean;
  /** Undefined while the literal is itself being followed. */
  summaryOfLiteral(literal: FuncLit): Summary | undefined;
}

/** What a value would be if a test came out one way; undefined where it cannot. */
export type Narrowing = (value: Value) => Value | undefined;

/** Reads and changes states on behalf of the instructions of one function. */
export class Machine {
  /** Of the instruction that is running. */
  time = 0;
  place: Place;
  /** The last call, test or assertion that was run. A doubt that arises now points to it. */
  node: Span;
  /** The results of `errors.Is` and the like. */
  readonly errorAnswers = new Set<Slot>();
  /** The results of type assertions, which may be the nil that an interface held. */
  readonly asserted = new Set<Source | undefined>();
  /** What each comparison with nil has looked at. */
  readonly testedSlots = new Map<Origin | undefined, Slot>();
  /** Where each slot was last given a value that came with an error. */
  readonly failedStores = new Map<Slot, Span>();
  private relevant: ReadonlySet<Call> | undefined;

  constructor(
    readonly run: FunctionRun,
    readonly observations: Observations,
    readonly origins: Origins,
    readonly callees: Callees,
    entry: Place,
  ) {
    this.place = entry;
    this.node = origins.declaration.node;
  }

  read(state: State, slot: Slot): Value {
    if (slot.fixed) return slot.fixed;
    let known = state.values.get(slot);
    const measured = slot.kind === "length" ? slot.parts[0] : undefined;
    const whole = measured && this.read(state, measured);
    if (whole && known?.lengthOf !== whole.id) known = undefined;
    if (whole?.stale && known && !known.stale) {
      known = amend(known, { stale: true });
      state.values.set(slot, known);
    }
    if (known?.id) return known;
    const value = identified(known ?? this.discover(state, slot));
    state.values.set(slot, value);
    return value;
  }

  write(state: State, slot: Slot, value: Value): void {
    if (slot.fixed) return;
    state.assign(slot, value.id ? value : identified(value));
    if (!value.contents || !slot.paths) return;
    // Paths merge by their suspects, so an unset field must show as one before the next merge.
    for (const path of slot.paths.values()) {
      if (path.kind === "field" && path.lastRead > this.time) this.read(state, path);
    }
  }

  handle(value: Value, action: Action, at: Span): void {
    if (value.sources.length > 0) this.observations.handle(value, action, at, this.place);
  }

  /** Narrows a value and all its copies, and notes what that means for the caller. */
  learn(state: State, value: Value, narrow: Narrowing): void {
    const learned = narrow(value);
    if (!learned || learned === value) return;
    state.refine(value.id, narrow);
    if (value.input !== undefined) state.assume(value.input, requirement(learned));
    const { low, high } = learned.scalar ?? ANY_SCALAR;
    const measured = value.lengthOf && state.withIdentity(value.lengthOf);
    if (measured && (low > 0 || high === 0)) this.learn(state, measured, low > 0 ? asFilled : asEmpty);
  }

  /** Other code has run, and may have changed whatever it can reach. A field that it `spares` keeps its nil. */
  disturb(state: State, at: Span, spares?: (field: Slot) => boolean): void {
    state.isDisturbed = true;
    const hidden = this.hiddenSlots(state);
    const { values } = state;
    for (let position = 0; position < values.size; position++) {
      const slot = values.slotAt(position);
      const value = values.valueAt(position);
      if (hidden?.has(slot)) {
        if (value.contents) values.setAt(position, withoutNestedContents(value, value.contents));
        continue;
      }
      if (this.isShared(slot) && !(slot.kind === "field" && hidden?.has(slot.parts[0] as Slot))) {
        const isSpared = slot.kind === "field" && value.evidence && value.evidence.origin.cause !== "omitted";
        if (!isSpared || !spares?.(slot)) values.setAt(position, this.outdated(value, slot, at));
        continue;
      }
      const mayBeFilled = value.size === "empty" && !value.nil && kindOf(slot.type) === "map";
      if (!value.contents && !mayBeFilled) continue;
      values.setAt(position, amend(value, { contents: undefined, size: mayBeFilled ? undefined : value.size }));
    }
  }

  /** A slot's facts once the code at `at` may have assigned to it. Nil is in doubt; the rest probably still holds. */
  outdated(value: Value, slot: Slot, at: Span): Value {
    const rest = withoutNil(value, slot);
    const known = value.evidence ?? value.doubted;
    return known ? amend(rest, { doubted: addDoubt(known, this.origins.doubt("may-be-set", at)) }) : rest;
  }

  isRelevant(call: Call): boolean {
    this.relevant ??= relevantCalls(this.run.graph.blocks);
    return this.relevant.has(call);
  }

  doubt(reason: DoubtReason): Doubt {
    return this.origins.doubt(reason, this.node);
  }

  isOuter(variable: VarSymbol): boolean {
    return isDeclaredBefore(this.run.graph.start, variable);
  }

  /** The value of a field that this function has not looked at. */
  fieldOf(
    state: State,
    base: Value,
    name: string,
    field: VarSymbol | undefined,
    at: Span,
    isIntact = !state.isDisturbed,
  ): Value {
    const sources = field ? [field] : [];
    if (base.contents) {
      for (const [given, value] of base.contents.given) {
        if (given.name === name) return amend(value, { sources: unionOfSources(value.sources, sources) });
      }
      if (field && !isNilable(field.type)) {
        const nested = kindOf(field.type) === "struct" ? { given: new Map(), rest: base.contents.rest } : undefined;
        return amend(zeroScalar(field.type), { contents: nested });
      }
      const { rest } = base.contents;
      const cause = rest.kind === "missing" || rest.kind === "closed" ? rest.kind : "omitted";
      const step = cause === "omitted" ? { ...rest, subject: name } : rest;
      return amend(NIL, { evidence: { origin: this.origins.intern(cause, at, name), step }, sources });
    }
    // An input lies at most two fields below a parameter.
    const isInput = base.input !== undefined && isIntact && base.input.indexOf(".") === base.input.lastIndexOf(".");
    const input = isInput ? `${base.input}.${name}` : undefined;
    const value = copyOf((input && state.assumed.size > 0 && state.assumed.get(input)) || UNKNOWN_VALUE);
    value.input = input;
    value.sources = sources;
    return value;
  }

  /** Whether it is a struct, or the only pointer to a new one, that no other code can reach yet. */
  private isHidden(state: State, slot: Slot): boolean {
    if (slot.kind !== "variable" || slot.exposedFrom <= this.time || !slot.symbol || this.isOuter(slot.symbol))
      return false;
    return state.values.get(slot)?.contents !== undefined || kindOf(slot.type) === "struct";
  }

  /** Those that no exposed copy gives away. Most calls meet none. */
  private hiddenSlots(state: State): ReadonlySet<Slot> | undefined {
    const hidden = state.values.keys().filter((slot) => slot.kind === "variable" && this.isHidden(state, slot));
    if (hidden.length === 0) return undefined;
    const exposed = new Set<number | undefined>();
    state.values.forEach(({ id, contents }, slot) => {
      if (contents && slot.exposedFrom <= this.time) exposed.add(id);
    });
    return new Set(hidden.filter((slot) => !exposed.has(state.values.get(slot)?.id)));
  }

  private isShared(slot: Slot): boolean {
    return slot.sharedFrom <= this.time && (slot.kind !== "repeat" || slot.isRepeated);
  }

  private discover(state: State, slot: Slot): Value {
    const { symbol, parts } = slot;
    const base = parts[0];
    if (slot.kind === "variable" && symbol) {
      const isSentinel = symbol.role === "global" && isErrorType(symbol.type);
      return isSentinel ? amend(NON_NIL, { stale: true, sources: [symbol] }) : unknownFrom([symbol]);
    }
    if (!base || slot.kind === "repeat" || slot.kind === "pointee") return UNKNOWN_VALUE;
    const whole = this.read(state, base);
    const isIntact = !state.isDisturbed || this.isHidden(state, base);
    if (symbol) return this.fieldOf(state, whole, symbol.name, symbol, slot.expr ?? base.expr ?? NOWHERE, isIntact);
    if (slot.kind === "length") return lengthOf(whole);
    return this.entryOf(whole, slot, parts[1] && this.read(state, parts[1]));
  }

  private entryOf(container: Value, slot: Slot, key: Value | undefined): Value {
    const { expr, type, parts } = slot;
    if (!expr || !isNilable(type)) return UNKNOWN_VALUE;
    if (carriesInterface(type)) this.handle(container, { kind: "take", result: slot }, expr);
    const entry = unknownFrom([slot]);
    if (!parts[0] || kindOf(parts[0].type) !== "map") return entry;
    if (container.size === "empty" && !container.stale) {
      return amend(entry, { nil: true, evidence: this.origins.evidence("missing", expr, expr) });
    }
    // Of a key that the function worked out itself, it mostly knows that it is there.
    const comesFromOutside = key?.input !== undefined && !key.input.includes(".");
    return comesFromOutside ? amend(entry, { evidence: this.origins.evidence("lookup", expr, expr) }) : entry;
  }
}

const NOWHERE: Span = { start: 0, end: 0 };

/** A path that goes on after a use had no nil there. So one mistake gives one finding. */
export function survive(state: State, { id }: Value, usedAt: Value["usedAt"]): void {
  state.refine(id, (value) => {
    const survivor = copyOf(value);
    survivor.nil = false;
    survivor.evidence = undefined;
    survivor.doubted = undefined;
    survivor.failed = false;
    survivor.usedAt = usedAt;
    return survivor;
  });
}

/** Others may hold a pointer to what a struct's fields point to, even while they cannot reach the struct. */
export function withoutNestedContents(value: Value, contents: Contents): Value {
  let given: Map<VarSymbol, Value> | undefined;
  for (const [field, inner] of contents.given) {
    if (!inner.contents) continue;
    given ??= new Map(contents.given);
    given.set(field, amend(inner, { contents: undefined }));
  }
  return given ? amend(value, { contents: { ...contents, given } }) : value;
}

function withoutNil(value: Value, slot: Slot): Value {
  const isForgotten = value.nil || value.evidence || (value.nil === undefined && !value.scalar);
  if (!isForgotten && value.stale && !value.contents && !value.usedAt && value.size !== "empty") return value;
  const sources =
    slot.symbol && !value.sources.includes(slot.symbol) ? unionOfSources(value.sources, [slot.symbol]) : value.sources;
  if (isForgotten) return sources === value.sources && hasOnlySources(value) ? value : unknownFrom(sources);
  const size = value.size === "empty" ? undefined : value.size;
  return amend(value, { stale: true, contents: undefined, input: undefined, usedAt: undefined, size, sources });
}

/** What a caller must pass for its argument to have these facts. */
function requirement({ nil, scalar, size }: Value): Value {
  const required = copyOf(UNKNOWN_VALUE);
  required.nil = nil;
  required.scalar = scalar;
  required.size = size;
  return required;
}

function lengthOf({ id, nil, size, scalar, stale }: Value): Value {
  const isEmpty = nil || size === "empty" || scalar?.equals === "";
  const length = isEmpty ? exactly(0n) : atLeast(size === "filled" ? 1 : 0);
  return amend(UNKNOWN_VALUE, { scalar: length, lengthOf: id, stale });
}

export const asNonNil: Narrowing = (value) => {
  if (value.nil !== undefined) return value.nil ? undefined : value;
  const present = withEvidence(value, undefined);
  present.nil = false;
  return present;
};

export const asNil: Narrowing = (value) => {
  if (value.nil !== undefined) return value.nil ? value : undefined;
  return amend(value, { nil: true, holds: undefined, contents: undefined });
};

export const asFilled: Narrowing = (value) => {
  if (value.nil || value.size === "empty") return undefined;
  return value.size ? value : amend(value, { nil: false, evidence: undefined, doubted: undefined, size: "filled" });
};

export const asEmpty: Narrowing = (value) => {
  if (value.size === "filled") return undefined;
  return value.size || value.nil ? value : amend(value, { size: "empty" });
};
