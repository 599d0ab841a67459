import type { Outcome, Summary } from "../exec/summary.js";
import { type Evidence, type Location, type Step, stepsOf, subjectOf } from "../ir/values/evidence.js";
import type { Contents, Value } from "../ir/values/value.js";
import type { Declaration, Type } from "../types/model.js";
import type { Program } from "../types/program.js";
import { type Name, nameOfField, nameOfFunction, nameOfType } from "./names.js";
import type * as Stored from "./record.js";
import { writeScalar } from "./scalar-record.js";

export function writeRecord(program: Program, own: Declaration, summary: Summary): Stored.FunctionRecord {
  const place = ({ declaration, at }: Location): Stored.PlaceRecord => {
    const other = declaration === own ? undefined : program.functionOf(declaration);
    const { start } = declaration.node;
    return { within: other && nameOfFunction(other), start: at.start - start, end: at.end - start };
  };
  const step = (it: Step): Stored.StepRecord => ({ ...place(it), kind: it.kind, subject: subjectOf(it) });
  const steps = (last: Step | undefined): Stored.StepRecord[] => stepsOf(last).map(step);
  const evidence = ({ origin: { cause, root, onFailure }, step: last, doubts = [] }: Evidence) => ({
    cause,
    root,
    onFailure,
    steps: steps(last),
    doubts: doubts.map((doubt) => ({ ...place(doubt), reason: doubt.reason })),
  });
  const contents = ({ given, rest }: Contents): Stored.ContentsRecord | undefined => {
    const fields = [...given].map(([field, { nil }]) => [nameOfField(field), nil === false] as const);
    const named = fields.filter((field): field is [Name, boolean] => field[0] !== undefined);
    return named.length === fields.length ? { given: named, rest: step(rest) } : undefined;
  };
  const value = (it: Value): Stored.ValueRecord => ({
    nil: it.nil,
    scalar: it.scalar && writeScalar(it.scalar),
    size: it.size,
    input: it.input,
    stale: it.stale,
    evidence: it.evidence && evidence(it.evidence),
    doubted: it.doubted && evidence(it.doubted),
    holds: it.holds && heldType(it.holds.type),
    contents: it.contents && contents(it.contents),
    fields: it.sources
      .map((source) => ("role" in source ? nameOfField(source) : undefined))
      .filter((name) => name !== undefined),
  });
  const outcome = ({ results, assumed, cleared = new Map() }: Outcome): Stored.OutcomeRecord => ({
    results: results.map(value),
    assumed: [...assumed].map(([input, required]) => [input, value(required)]),
    cleared: [...cleared].map(([input, last]) => [input, steps(last)]),
  });
  return {
    outcomes: summary.outcomes.map(outcome),
    uses: summary.uses.map(({ step: last, ...use }) => ({ ...use, steps: steps(last) })),
    links: (summary.links ?? []).flatMap((link) => {
      const callee = nameOfFunction(link.callee);
      return callee ? [{ ...link, callee }] : [];
    }),
    isPure: summary.isPure,
    mayExit: summary.mayExit,
  };
}

function heldType(type: Type): Stored.ValueRecord["holds"] {
  const named = type.kind === "pointer" ? type.element : type;
  return { name: named.kind === "named" ? nameOfType(named) : undefined, isPointer: type.kind === "pointer" };
}
