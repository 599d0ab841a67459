import type { Place } from "../exec/observations.js";
import type { Branch, Call, Slot, Test } from "../ir/ir.js";
import { rootOf } from "../ir/slots.js";
import type { Expr, Span } from "../syntax/ast.js";
import { holdsAny } from "../types/kinds.js";
import type { VarSymbol } from "../types/model.js";
import { type Dynamic, isData, join } from "./dynamic.js";

export interface DynamicValue {
  readonly value: Dynamic;
  readonly place: Place;
}

/** A call that panics where `expr` is an invalid `reflect.Value` or a nil `reflect.Type`. */
export interface Reflection extends DynamicValue {
  readonly call: Call;
  readonly expr: Expr;
}

export interface Comparison {
  readonly branch: Branch;
  readonly place: Place;
  readonly values: readonly [Dynamic, Dynamic];
}

/** The condition of a loop that only goes through its elements. */
function isCounting({ isLoop, test }: Branch): boolean {
  return isLoop && !(test.kind === "compare" && test.operator === "==");
}

/** What the interfaces and `reflect.Value`s of one declaration hold, wherever that matters. */
export class DynamicTypes {
  /** Every interface that is read or made, and what else is passed to a call and has facts. */
  readonly interfaces = new Map<Expr, DynamicValue>();
  readonly reflections = new Map<Expr, Reflection>();
  readonly comparisons = new Map<Span, Comparison>();
  /** The results of the declared function, over its returns that do not report a failure. */
  readonly results: (Dynamic | undefined)[] = [];
  /** The branches that were understood, with the identity of what they test. */
  readonly subjects = new Map<Branch, number>();
  /** The tests of the `ok` of a map lookup. */
  readonly presenceTests = new Set<Test>();
  /** The decoded data that it leaves in fields and globals. */
  readonly kept = new Map<VarSymbol, Dynamic>();

  noteKept(storage: VarSymbol, value: Dynamic): void {
    const known = this.kept.get(storage);
    if (isData(value.outside)) this.kept.set(storage, known ? join(known, value, 0) : value);
  }

  /** Whether a condition after `since` that was not understood may keep the value from getting to its place. */
  isGuarded(observed: DynamicValue, since: number): boolean {
    return this.openBranches(observed).some(({ node }) => node.start > since);
  }

  /** Whether a condition may pick among the types that callers pass. One that only asks what is there cannot. */
  isFilteredByCondition(observed: DynamicValue): boolean {
    const measuresInput = (slot: Slot): boolean =>
      slot.kind === "length" && rootOf(slot).symbol === observed.value.input?.param;
    return this.openBranches(observed).some(({ test }) => {
      if (test.kind === "compare") return !measuresInput(test.left) && !measuresInput(test.right);
      // In `if kind == nil { v.(T) }`, callers may tie the type of `v` to the other parameter.
      if (test.kind === "nil") return test.slot.symbol?.role === "param" && !holdsAny(test.slot.type);
      return test.kind !== "filled" && !this.presenceTests.has(test);
    });
  }

  private openBranches({ value, place }: DynamicValue): Branch[] {
    const branches: Branch[] = [];
    const understood = [value.id, value.absence?.pointer ?? value.id];
    for (let at: Place | undefined = place; at; at = at.run.madeAt?.place) {
      for (const { branch, checksError } of at.run.paths.guardsOf(at.block)) {
        const isFailureTest = checksError && branch.test.kind === "nil";
        if (!isFailureTest && !isCounting(branch) && !understood.includes(this.subjects.get(branch) ?? -1))
          branches.push(branch);
      }
    }
    return branches;
  }
}
