import type { Block, Branch, Call, Operand, Slot, UseKind } from "../ir/ir.js";
import type { Source, Value } from "../ir/values/value.js";
import type { Expr, FuncLit, Span } from "../syntax/ast.js";
import type { FuncSymbol, Type, VarSymbol } from "../types/model.js";
import type { Conversion } from "../types/type-info.js";
import type { FunctionRun } from "./function-run.js";
import type { InputUse } from "./summary.js";

export interface Place {
  readonly run: FunctionRun;
  readonly block: Block;
}

/** An expression, with its value on each path that reached it. */
export interface Observation {
  readonly expr: Expr;
  readonly slot: Slot;
  readonly place: Place;
  readonly values: Value[];
}

/** A use that goes wrong on nil. */
export interface ObservedUse extends Observation {
  readonly kind: UseKind;
  readonly node: Span;
  /** Set where the use is in a callee, and `expr` is the argument. */
  readonly callee: { readonly call: Call; readonly use: InputUse } | undefined;
}

/** An argument that can be nil by its type. What the callee does with it is looked up only if there is a reason. */
export interface ObservedArgument extends Observation {
  readonly call: Call;
  readonly position: number;
}

export interface ObservedNilTest extends Observation {
  readonly branch: Branch;
}

export interface ObservedConversion extends Observation {
  readonly conversion: Conversion;
}

/** Something that is done with a value. `result` is the source of what comes out. */
export type Action =
  /** `inspect` compares it with a typed nil. */
  | { readonly kind: "test" | "use" | "inspect" }
  /** It is a function, and is called. */
  | { readonly kind: "invoke"; readonly call: Call }
  | { readonly kind: "method"; readonly method: FuncSymbol }
  | { readonly kind: "argument"; readonly call: Call; readonly index: number }
  /** A false `ok` counts as an error. */
  | { readonly kind: "return"; readonly index: number; readonly besideError: boolean }
  | { readonly kind: "store"; readonly variable: VarSymbol }
  | { readonly kind: "assert"; readonly result: Source; readonly type: Type; readonly isChecked: boolean }
  | { readonly kind: "take"; readonly result: Source }
  | { readonly kind: "put"; readonly into: readonly Source[] };

export interface Handling {
  readonly action: Action;
  readonly at: Span;
  readonly place: Place;
  /** On some path, the value had come with an error. */
  afterFailure: boolean;
  /** On some path, there was reason to think that the interface holds nil, or no way to tell. */
  isSuspect: boolean;
}

/** What the runs of one declaration's functions saw. */
export class Observations {
  readonly uses = new Map<object, ObservedUse>();
  readonly arguments = new Map<Operand, ObservedArgument>();
  readonly nilTests = new Map<Span, ObservedNilTest>();
  /** The values that went into interfaces. */
  readonly boxes = new Map<Conversion, ObservedConversion>();
  /** Every interface that is read. */
  readonly interfaces = new Map<Expr, Observation>();
  /** The calls that can be reached. */
  readonly calls = new Map<Call, Place>();
  readonly callsByResult = new Map<Slot, Call>();
  /** The function literal that a call finds in a variable. */
  readonly literalsCalled = new Map<Slot, FuncLit>();
  private readonly handlings = new Map<Source, Handling[]>();
  private calleeUses: Map<Call, Map<InputUse, object>> | undefined;

  noteArgument(call: Call, position: number, value: Value, place: Place): void {
    const operand = call.args[position] as Operand;
    if (addToObservation(this.arguments, operand, value)) return;
    this.arguments.set(operand, { expr: operand.expr, slot: operand.slot, call, position, place, values: [value] });
  }

  noteCalleeUse(call: Call, use: InputUse, { expr, slot }: Operand, value: Value, place: Place): void {
    this.calleeUses ??= new Map();
    const keys = this.calleeUses.get(call) ?? new Map<InputUse, object>();
    const key = keys.get(use) ?? {};
    this.calleeUses.set(call, keys.set(use, key));
    const { kind } = use;
    if (addToObservation(this.uses, key, value)) return;
    this.uses.set(key, { kind, node: call.node, expr, slot, place, callee: { call, use }, values: [value] });
  }

  handle(value: Value, action: Action, at: Span, place: Place): void {
    // Once a test has shown what is inside an interface, it is no typed nil.
    const isCleared = value.holds?.value.nil === false && !value.holds.value.stale;
    const isSuspect = !value.holds || value.holds.value.evidence !== undefined;
    for (const source of value.sources) {
      if (isCleared && "site" in source) continue;
      const known = this.handlings.get(source);
      const same = known && sameHandling(known, action, at);
      if (same) {
        same.afterFailure ||= value.failed;
        same.isSuspect ||= isSuspect;
        continue;
      }
      const handling = { action, at, place, afterFailure: value.failed, isSuspect };
      if (known) known.push(handling);
      else this.handlings.set(source, [handling]);
    }
  }

  /** What is done with the values from one source. */
  handlingsOf(source: Source): readonly Handling[] {
    return this.handlings.get(source) ?? [];
  }
}

function isSameAction(a: Action, b: Action): boolean {
  if (a.kind === "return" && b.kind === "return") return a.index === b.index && a.besideError === b.besideError;
  if (a.kind === "store" && b.kind === "store") return a.variable === b.variable;
  return a.kind === b.kind && (!("index" in a) || !("index" in b) || a.index === b.index);
}

function sameHandling(known: readonly Handling[], action: Action, at: Span): Handling | undefined {
  for (let index = known.length - 1; index >= 0; index--) {
    const other = known[index] as Handling;
    if (other.at === at && isSameAction(other.action, action)) return other;
  }
  return undefined;
}

/** Adds a value to the observation under `key`. False where there is none yet. */
export function addToObservation<Key>(observations: ReadonlyMap<Key, Observation>, key: Key, value: Value): boolean {
  return observations.get(key)?.values.push(value) !== undefined;
}

export function isAlwaysNil({ values, place }: Observation): boolean {
  return place.run.isComplete && values.every((value) => value.nil === true);
}
