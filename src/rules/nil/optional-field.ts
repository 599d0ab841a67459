/** Fields count as set, unless the module itself shows that they can be nil. */
import type { Flow, Observation, Slot } from "../../go/engine.js";
import { countTrusting, type FieldSite, factsOf, literalsOf } from "../../go/engine.js";
import { isGenerated } from "../../go/models/files.js";
import type { Declaration, VarSymbol } from "../../go/types/model.js";
import { isExported } from "../../go/types/predicates.js";
import { quote } from "../code.js";
import type { TraceEntry } from "../rule.js";

/** The field from which a value comes, where no path has learned anything about it. */
export function optionalField({ values }: Observation): VarSymbol | undefined {
  if (!values.every((value) => value.nil === undefined)) return undefined;
  const fields = values[0]?.sources.filter(
    (source): source is VarSymbol => "role" in source && source.role === "field",
  );
  return fields?.find((field) => field.package?.origin === "tree");
}

/** A field that is trusted this many times for each test is only tested out of caution. */
const TRUSTING_MAJORITY = 3;

/** `reader` converts the field, which it finds in `slot`. As an `error`, nil is its usual value. */
export function whyOptional(
  flow: Flow,
  field: VarSymbol,
  reader: Declaration,
  slot: Slot,
  isError: boolean,
): TraceEntry[] | undefined {
  const name = quote(field.name);
  const { tested, repaired, setToNil, assigned } = factsOf(flow, field);
  const { omitted, given } = literalsOf(flow, field);
  if ([...assigned, ...repaired].some(({ declaration }) => declaration.node === reader.node) && !isError)
    return undefined;
  const conditional = omitted.find(({ completion }) => completion === "sometimes");
  if (conditional) return [entry(conditional, `the field ${name} is only set under a condition`)];
  // Outside a constructor, a reset tells only of the struct's own methods, which can run at any time.
  const isOwn = slot.parts[0]?.symbol?.role === "receiver" && !isExported(field.name);
  const reset = setToNil.find((site) => isOwn || given.some(({ declaration }) => declaration === site.declaration));
  if (reset) return [entry(reset, `the field ${name} is set to nil`)];
  const givesNil = ({ callee }: FieldSite): boolean =>
    (callee && flow.summaryOf(callee))?.outcomes.some(
      ({ results }) => results[0]?.evidence?.origin.root === "literal",
    ) ?? false;
  const produced = [...given, ...assigned].find(givesNil);
  if (produced) return [entry(produced, `the field ${name} is set to a result that can be nil`)];
  // Many tests are only caution: one counts if it is near, and if some value of the struct can lack the field.
  const homes = [field.package?.importPath, reader.package.importPath];
  const test = tested.find(
    ({ declaration, file }) => homes.includes(declaration.package.importPath) && !isGenerated(file),
  );
  const unset = omitted.find(({ completion }) => completion === "never");
  if (test && (unset || field.tag !== undefined || given.length + omitted.length === 0))
    return [entry(test, `the field ${name} is compared with nil, so it can be nil`)];
  // Those who call an accessor mostly hold the values that have the field.
  if (slot.kind !== "field" && given.length > 0 && !isError) return undefined;
  // A field that nothing assigns keeps what its literal gave it.
  const left = (isError || assigned.length + repaired.length === 0) && field.tag === undefined ? unset : undefined;
  return left && [entry(left, `the field ${name} is left unset`)];
}

/** The search is dear, so this is asked last. */
export function isMostlyTrusted(flow: Flow, field: VarSymbol): boolean {
  return countTrusting(flow, field) > TRUSTING_MAJORITY * Math.max(factsOf(flow, field).tested.length, 1);
}

function entry({ file, at }: FieldSite, message: string): TraceEntry {
  return { file, at, message };
}
