/** Puts what is known of the value in an interface into messages and traces. */

import type { Absence, Argument, Held, Outside, Provenance } from "../../go/engine.js";
import { type Code, quote } from "../code.js";
import type { TraceEntry } from "../rule.js";
import { traceOf } from "../trace.js";

/** "a `string`", "an `int`". */
export function withArticle(quoted: string): string {
  return `${/^`[aeio]/i.test(quoted) ? "an" : "a"} ${quoted}`;
}

function textOf({ file, at }: Provenance): string {
  return quote(file.slice(at));
}

function steps(code: Code, provenance: Provenance, message: string): TraceEntry[] {
  const { file, at, via } = provenance;
  const back = via && file === code.file && via.start <= at.start && at.end <= via.end ? undefined : via;
  return [
    { file, at, message },
    ...(back ? [{ file: code.file, at: back, message: `${code.quote(back)} returns it` }] : []),
  ];
}

export function traceOfHeld(code: Code, held: Held): TraceEntry[] {
  const type = code.quoteType(held.type);
  return steps(
    code,
    held,
    held.how === "tested" ? `the value can be ${withArticle(type)}` : `${textOf(held)} is ${withArticle(type)}`,
  );
}

const OUTSIDE_WORDS: Readonly<Record<Outside["source"], string>> = {
  json: "decodes it, with whatever type the input has",
  decoded: "decodes it, with whatever type the input has",
  recover: "gives whatever was passed to `panic`",
  plugin: "gives whatever the plugin declares under that name",
  error: "can give an error of another type",
};

export function traceOfOutside(code: Code, outside: Outside, words = OUTSIDE_WORDS[outside.source]): TraceEntry[] {
  return steps(code, outside, `${textOf(outside)} ${words}`);
}

const ABSENCE_WORDS: Readonly<Record<Absence["reason"], string>> = {
  flow: "is nil",
  entry: "is nil when the map has no such entry",
  invalid: "can find no value, and execution goes on",
  isNil: "can find a nil, and execution goes on",
  elem: "gives the zero `reflect.Value` for a nil pointer or interface",
};

export function traceOfAbsence(code: Code, absence: Absence): TraceEntry[] {
  const known = traceOf(absence.evidence?.step);
  return known.length > 0 ? known : steps(code, absence, `${textOf(absence)} ${ABSENCE_WORDS[absence.reason]}`);
}

export function traceOfArgument({ caller, expr }: Argument): TraceEntry {
  const provenance = { file: caller.info.declaration.file, at: expr };
  return { ...provenance, message: `a caller passes ${textOf(provenance)}` };
}
