import { NO_ASSUMPTIONS } from "../exec/state.js";
import type { Outcome, Summary } from "../exec/summary.js";
import type { Evidence, Location, Step } from "../ir/values/evidence.js";
import { amend, type Contents, NON_NIL, UNKNOWN_VALUE, type Value } from "../ir/values/value.js";
import type { Type, VarSymbol } from "../types/model.js";
import { UNKNOWN } from "../types/universe.js";
import type { Resolver } from "./names.js";
import type * as Stored from "./record.js";
import { readScalar } from "./scalar-record.js";

const NOWHERE = { start: 0, end: 0 };

/** The summary in terms of one program's symbols and positions. What a name no longer leads to is left out. */
export function readRecord(names: Resolver, record: Stored.FunctionRecord): Summary {
  const place = ({ within, start, end }: Stored.PlaceRecord): Location | undefined => {
    const declaration = within ? names.function(within)?.generic.declaration : names.declaration;
    const offset = declaration?.node.start ?? 0;
    return declaration && { declaration, at: { start: offset + start, end: offset + end } };
  };
  const lastStep = (steps: readonly Stored.StepRecord[]): Step | undefined =>
    steps.reduce((previous: Step | undefined, step) => {
      const found = place(step);
      return found ? { kind: step.kind, ...found, subject: step.subject, previous } : previous;
    }, undefined);
  const evidence = ({ cause, root, onFailure, steps, doubts }: Stored.EvidenceRecord): Evidence => ({
    origin: { id: 0, cause, root, at: NOWHERE, onFailure },
    step: lastStep(steps),
    doubts: doubts.map((doubt) => ({
      reason: doubt.reason,
      ...(place(doubt) ?? { declaration: names.declaration, at: names.declaration.node }),
    })),
  });
  const contents = (stored: Stored.ContentsRecord): Contents | undefined => {
    const given = new Map<VarSymbol, Value>();
    for (const [name, isSet] of stored.given) {
      const field = names.field(name);
      if (!field) return undefined;
      given.set(field, isSet ? NON_NIL : UNKNOWN_VALUE);
    }
    const rest = lastStep([stored.rest]);
    return rest && { given, rest };
  };
  const heldType = ({ name, isPointer }: NonNullable<Stored.ValueRecord["holds"]>): Type => {
    const named = name && names.type(name);
    return !named ? UNKNOWN : isPointer ? { kind: "pointer", element: named } : named;
  };
  const value = (it: Stored.ValueRecord): Value =>
    amend(UNKNOWN_VALUE, {
      nil: it.nil,
      scalar: it.scalar && readScalar(it.scalar),
      size: it.size,
      input: it.input,
      stale: it.stale,
      evidence: it.evidence && evidence(it.evidence),
      doubted: it.doubted && evidence(it.doubted),
      holds: it.holds && { type: heldType(it.holds), value: UNKNOWN_VALUE },
      contents: it.contents && contents(it.contents),
      sources: it.fields.flatMap((name) => names.field(name) ?? []),
    });
  const outcome = ({ results, assumed, cleared }: Stored.OutcomeRecord): Outcome => ({
    results: results.map(value),
    assumed: assumed.length > 0 ? new Map(assumed.map(([input, it]) => [input, value(it)])) : NO_ASSUMPTIONS,
    cleared: cleared.length > 0 ? new Map(cleared.map(([input, steps]) => [input, lastStep(steps)])) : undefined,
  });
  return {
    outcomes: record.outcomes.map(outcome),
    uses: record.uses.map(({ steps, ...use }) => ({ ...use, step: lastStep(steps) })),
    links: record.links.flatMap((link) => {
      const callee = names.function(link.callee);
      return callee ? [{ ...link, callee }] : [];
    }),
    isPure: record.isPure,
    mayExit: record.mayExit,
  };
}
