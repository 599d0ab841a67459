/**
 * A function's summary as plain data. It follows from the function's source, the declarations that it names, its
 * callees' records, the build target and the settings, and stays the same when the function moves in its file.
 */

import type { Link } from "../exec/summary.js";
import type { UseKind } from "../ir/ir.js";
import type { DoubtReason, Origin, StepKind } from "../ir/values/evidence.js";
import type { Input, Value } from "../ir/values/value.js";
import type { Name } from "./names.js";
import type { ScalarRecord } from "./scalar-record.js";

export interface FunctionRecord {
  readonly outcomes: readonly OutcomeRecord[];
  readonly uses: readonly UseRecord[];
  readonly links: readonly (Omit<Link, "callee"> & { readonly callee: Name })[];
  readonly isPure: boolean;
  readonly mayExit: boolean;
}

export interface OutcomeRecord {
  readonly results: readonly ValueRecord[];
  readonly assumed: readonly (readonly [Input, ValueRecord])[];
  readonly cleared: readonly (readonly [Input, readonly StepRecord[]])[];
}

export interface UseRecord {
  readonly input: Input;
  readonly kind: UseKind;
  readonly isSure: boolean;
  readonly isFirst?: boolean;
  readonly steps: readonly StepRecord[];
}

export interface ValueRecord extends Pick<Value, "nil" | "size" | "input" | "stale"> {
  readonly scalar: ScalarRecord | undefined;
  readonly evidence: EvidenceRecord | undefined;
  readonly doubted: EvidenceRecord | undefined;
  /** What an interface holds. Without a name, the type is not followed. */
  readonly holds: { readonly name: Name | undefined; readonly isPointer: boolean } | undefined;
  readonly contents: ContentsRecord | undefined;
  /** The fields that it was read from. */
  readonly fields: readonly Name[];
}

export interface ContentsRecord {
  readonly given: readonly (readonly [field: Name, isSet: boolean])[];
  readonly rest: StepRecord;
}

export interface EvidenceRecord extends Pick<Origin, "cause" | "root" | "onFailure"> {
  readonly steps: readonly StepRecord[];
  readonly doubts: readonly (PlaceRecord & { readonly reason: DoubtReason })[];
}

export interface StepRecord extends PlaceRecord {
  readonly kind: StepKind;
  readonly subject: string;
}

/** Offsets count from the start of a function: the record's own, unless `within` names another. */
export interface PlaceRecord {
  readonly within: Name | undefined;
  readonly start: number;
  readonly end: number;
}
