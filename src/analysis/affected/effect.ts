import type { FunctionRecord, ValueRecord } from "../../go/records/record.js";

/**
 * What a record tells callers about nil, as text. It leaves out the places in the source, and where no result can be
 * nil, the ranges of the numbers that are returned.
 */
export function effectOf(record: FunctionRecord, hasNilableResult: boolean): string {
  const result = (value: ValueRecord): ValueRecord => {
    const isTruth = value.scalar?.[2].startsWith("b");
    return hasNilableResult || isTruth ? value : { ...value, scalar: undefined, size: undefined, fields: [] };
  };
  const outcomes = record.outcomes.map((outcome) => ({ ...outcome, results: outcome.results.map(result) }));
  return JSON.stringify({ ...record, outcomes }, (key, value) => (PLACE_KEYS.has(key) ? undefined : value));
}

const PLACE_KEYS = new Set(["start", "end", "subject"]);
