/** A function as a graph of blocks of simple instructions over slots. */

import type { CalleeModel, NamedCallee } from "../models/callees.js";
import type { CallExpr, ComparisonOperator, Expr, FuncLit, ReturnStmt, Span } from "../syntax/ast.js";
import type { FuncSymbol, Type, VarSymbol } from "../types/model.js";
import type { Conversion } from "../types/type-info.js";
import type { DoubtReason } from "./values/evidence.js";
import type { Input, Value } from "./values/value.js";

/**
 * A place that facts attach to. Besides variables these are access paths over `parts`: `p.f` is a field, `m[k]` an
 * entry, `*p` a pointee, `len(s)` a length, and a call or an operator a `repeat`, which probably gives the same again.
 */
export interface Slot {
  readonly kind: "variable" | "temp" | "constant" | "field" | "entry" | "pointee" | "length" | "repeat";
  readonly index: number;
  readonly type: Type;
  readonly symbol: VarSymbol | undefined;
  readonly parts: readonly Slot[];
  readonly fixed: Value | undefined;
  /** For a path, its first mention. */
  readonly expr: Expr | undefined;
  /** The paths that start here, by name. */
  paths: Map<string, Slot> | undefined;
  isPart: boolean;
  /** Whether a `repeat` is written more than once. */
  isRepeated: boolean;
  /** The time from which other code can change it. */
  sharedFrom: number;
  /** The time from which a closure can read whatever is assigned to it. */
  capturedFrom: number;
  /** The time at which it is first handed to other code, rather than just having its fields used. */
  exposedFrom: number;
  /** Its value matters after `born` and up to `lastRead`. Time counts instructions in source order. */
  born: number;
  lastRead: number;
  /** Where a `SlotMap` last had it; negative as long as none has. */
  lastPosition: number;
}

/** The ways in which using nil goes wrong. */
export type UseKind =
  | "field"
  | "star"
  | "index"
  | "method"
  /** A method of a type whose source is not at hand, and which may accept nil. */
  | "foreign-method"
  | "receiver"
  | "call"
  | "map-write"
  | "send"
  | "receive"
  | "close";

export interface Callee extends NamedCallee {
  readonly model: CalleeModel;
  /** The function value, where one is called. */
  readonly value: Slot | undefined;
}

export interface Operand {
  readonly slot: Slot;
  readonly expr: Expr;
}

export interface FieldOperand extends Operand {
  readonly field: VarSymbol;
}

export interface Call {
  readonly op: "call";
  readonly node: CallExpr;
  readonly callee: Callee;
  /** A method's receiver comes first. */
  readonly args: readonly Operand[];
  readonly hasReceiver: boolean;
  /** Arguments from this position on are packed into a variadic parameter. */
  readonly packedFrom: number;
  readonly results: readonly Slot[];
  readonly mode: "now" | "defer" | "go";
}

export interface Use extends Operand {
  readonly op: "use";
  readonly kind: UseKind;
  /** The whole expression or statement that goes wrong. */
  readonly node: Span;
  readonly method: FuncSymbol | undefined;
}

export interface Closure {
  readonly op: "closure";
  readonly to: Slot;
  readonly literal: FuncLit;
  /** The captured variables that keep their value. */
  readonly inherited: readonly Slot[];
  /** False where it is only stored, so that it may never run on this path. */
  readonly runs: boolean;
  readonly isDeferred: boolean;
}

export type Instruction =
  | Call
  | Use
  | Closure
  /** `target` is set where the source has an assignment. */
  | { readonly op: "copy"; readonly to: Slot; readonly from: Slot; readonly target: Expr | undefined }
  /** A new value. A container is its own source. */
  | { readonly op: "create"; readonly to: Slot; readonly value: Value }
  | { readonly op: "address"; readonly to: Slot; readonly from: Slot }
  | { readonly op: "box"; readonly to: Slot; readonly from: Slot; readonly conversion: Conversion }
  | { readonly op: "struct"; readonly to: Slot; readonly node: Expr; readonly fields: readonly FieldOperand[] }
  | { readonly op: "lookup"; readonly to: Slot; readonly ok: Slot; readonly entry: Slot; readonly node: Expr }
  | {
      readonly op: "assert";
      readonly to: Slot;
      readonly ok: Slot | undefined;
      readonly from: Slot;
      readonly node: Expr;
    }
  /** Takes some element out of a container, or puts one in. A map literal gives the `key`. */
  | { readonly op: "take"; readonly to: Slot; readonly from: Slot; readonly node: Span }
  | {
      readonly op: "put";
      readonly into: Slot;
      readonly from: Slot;
      readonly node: Span;
      readonly key?: Slot | undefined;
    }
  | { readonly op: "append"; readonly to: Slot; readonly from: Slot; readonly grows: boolean }
  | { readonly op: "increment"; readonly to: Slot }
  /** Records the value of an expression for the rules. */
  | ({ readonly op: "observe" } & Operand)
  /** The path probably cannot run without assigning `slots` and filling in the fields of `touched`. */
  | {
      readonly op: "doubt";
      readonly reason: DoubtReason;
      readonly node: Span;
      readonly slots: readonly Slot[];
      readonly touched: readonly Slot[];
    }
  /** A nil test that this path has skipped. */
  | ({ readonly op: "suspect"; readonly test: Expr } & Operand)
  /** A decoder has been given the address of this pointer, which a failure may leave as it was. */
  | { readonly op: "decoded"; readonly to: Slot; readonly call: Call }
  /** The channel of a `select` case that was chosen, which a nil channel never is. */
  | { readonly op: "ready"; readonly slot: Slot }
  /** Other goroutines may have run. */
  | { readonly op: "wait"; readonly node: Span };

export type Test =
  /** `believed` is false where the test is only an argument, as in an assertion. */
  | ({ readonly kind: "nil"; readonly believed: boolean } & Operand)
  | { readonly kind: "true"; readonly slot: Slot }
  | { readonly kind: "filled"; readonly slot: Slot }
  | { readonly kind: "type"; readonly slot: Slot; readonly type: Type }
  | {
      readonly kind: "compare";
      readonly operator: ComparisonOperator;
      readonly left: Slot;
      readonly right: Slot;
      /** Remembers the answer where neither side is constant. */
      readonly answer: Slot | undefined;
    };

export interface Branch {
  readonly kind: "branch";
  readonly test: Test;
  readonly node: Span;
  /** The whole condition of which this test is a part. */
  readonly condition: Span;
  readonly isLoop: boolean;
  readonly targets: readonly [whenTrue: Block, whenFalse: Block];
}

export interface Return {
  readonly kind: "return";
  readonly node: ReturnStmt | undefined;
  readonly results: readonly Slot[];
}

/** A jump may go to any of its targets; with none, the path ends. */
export type Exit = Branch | Return | { readonly kind: "jump"; readonly targets: readonly Block[] };

export interface Block {
  /** In source order, so an edge to an index that is not higher closes a loop. */
  index: number;
  time: number;
  isLoopHead: boolean;
  instructions: readonly Instruction[];
  exit: Exit;
}

export interface Graph {
  readonly blocks: readonly Block[];
  /** The receiver and the parameters. */
  readonly inputs: readonly Slot[];
  readonly results: readonly VarSymbol[];
  readonly variables: ReadonlyMap<VarSymbol, Slot>;
  /** Variables declared before this offset belong to an enclosing function. */
  readonly start: number;
  /** The names of the fields that it assigns. */
  readonly assignedFields: ReadonlySet<string>;
  /** The fields below its inputs that it sets to nil. */
  readonly clearedFields: ReadonlyMap<Slot, Input>;
  /** The results that deferred code may change. */
  readonly lateResults: ReadonlySet<VarSymbol>;
  readonly recovers: boolean;
  readonly size: number;
}
