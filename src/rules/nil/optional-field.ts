/** Fields count as set, unless the module itself shows that they can be nil. */
import type { Flow } from "../../go/flow/flow.js";
import { type FieldSite, factsOf, literalsOf } from "../../go/flow/module/fields.js";
import type { Sighting } from "../../go/flow/run/observations.js";
import type { VarSymbol } from "../../go/types/model.js";
import { quote } from "../code.js";
import type { TraceEntry } from "../rule.js";

/** The field from which a value comes, where no path has learned anything about it. */
export function optionalField({ values }: Sighting): VarSymbol | undefined {
  if (!values.every((value) => value.nil === undefined)) return undefined;
  const fields = values[0]?.sources.filter(
    (source): source is VarSymbol => "role" in source && source.role === "field",
  );
  return fields?.find((field) => field.package?.origin === "tree");
}

export function whyOptional(flow: Flow, field: VarSymbol): TraceEntry[] | undefined {
  const name = quote(field.name);
  const { tested, repaired, setToNil, assigned } = factsOf(flow, field);
  const { omitted, given } = literalsOf(flow, field);
  const conditional = omitted.find(({ completion }) => completion === "sometimes");
  if (conditional) return [entry(conditional, `the field ${name} is only set under a condition`)];
  const [test] = tested;
  if (test) return [entry(test, `the field ${name} is compared with nil, so it can be nil`)];
  const [reset] = setToNil;
  if (reset) return [entry(reset, `the field ${name} is set to nil`)];
  const givesNil = ({ callee }: FieldSite): boolean =>
    (callee && flow.summaryOf(callee))?.outcomes.some(
      ({ results }) => results[0]?.evidence?.origin.root === "literal",
    ) ?? false;
  const produced = [...given, ...assigned].find(givesNil);
  if (produced) return [entry(produced, `the field ${name} is set to a result that can be nil`)];
  // A field that nothing assigns keeps what its literal gave it.
  const left = assigned.length + repaired.length === 0 && field.tag === undefined ? omitted[0] : undefined;
  return left && [entry(left, `the field ${name} is left unset`)];
}

function entry({ file, at }: FieldSite, message: string): TraceEntry {
  return { file, at, message };
}
