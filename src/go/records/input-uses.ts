/** Which of its inputs a function uses without a test, itself or through its callees. */

import type { FunctionRun } from "../exec/function-run.js";
import type { Observations, ObservedUse } from "../exec/observations.js";
import type { Guard } from "../exec/paths.js";
import type { InputUse, Link, Summary } from "../exec/summary.js";
import type { Block, Slot } from "../ir/ir.js";
import type { Origins } from "../ir/values/evidence.js";
import type { Input } from "../ir/values/value.js";
import type { FuncSymbol } from "../types/model.js";
import { isErrorType } from "../types/predicates.js";

const MAX_USES = 16;
const MAX_FORWARDS = 8;
const MAX_FIELDS = 2;
/** How many calls away a use is looked for. */
const MAX_LINKS = 4;

export function inputUses(run: FunctionRun, observations: Observations, origins: Origins): InputUse[] {
  const byInput = new Map<Input, ObservedUse[]>();
  for (const use of observations.uses.values()) {
    if (
      use.place.run !== run ||
      use.slot.type.kind === "unknown" ||
      use.kind === "index" ||
      use.kind === "foreign-method"
    )
      continue;
    const input = use.values.find((value) => value.input !== undefined && value.nil === undefined)?.input;
    if (input !== undefined && (byInput.has(input) || byInput.size < MAX_USES))
      byInput.set(input, [...(byInput.get(input) ?? []), use]);
  }
  const successes = successesOf(run);
  return [...byInput].flatMap(([input, uses]) => {
    const firm = uses.filter(({ callee }) => callee?.use.isSure ?? true);
    const use = firm[0] ?? uses[0];
    if (!use) return [];
    // Whoever hands over a map to be filled means the loop that fills it to run.
    const guards = run.paths.guardsOf(use.place.block);
    const fills =
      use.kind === "map-write" && guards.every((guard) => guard.branch.isLoop || passesWhenEmpty(guard, use.slot, run));
    // A nil interface matches no type, and so gets to the `default` of a type switch.
    const takesNil = ({ branch: { test }, needs }: Guard): boolean =>
      test.kind === "type" && !needs && test.slot.symbol === run.graph.inputs[Number(input)]?.symbol;
    const isReached = fills || (guards.length > 0 && guards.every(takesNil));
    const isSure =
      firm.length > 0 &&
      (isReached ||
        run.paths.covers(
          firm.map(({ place }) => place.block),
          successes,
        ));
    const isFirst = isSure && !use.callee && guards.length === 0 && !handsOnError(observations, use);
    const at = { start: use.expr.start, end: use.expr.end };
    const step = use.callee ? use.callee.use.step : origins.step("used", at, at, undefined);
    return isSure || !input.includes(".") || use.kind === "map-write"
      ? [{ input, kind: use.kind, isSure, isFirst, step }]
      : [];
  });
}

/** A helper that is given an error before the use, as in `must(err)`, may well end the program. */
function handsOnError({ calls }: Observations, { expr }: ObservedUse): boolean {
  return [...calls.keys()].some(
    ({ node, args, callee }) =>
      node.end <= expr.start && !callee.model.onlyLogs && args.some(({ slot }) => isErrorType(slot.type)),
  );
}

/** Whether the guard asks that some entry be absent, as all of a nil map's are. */
function passesWhenEmpty({ branch: { test }, needs }: Guard, map: Slot, { graph }: FunctionRun): boolean {
  if (test.kind !== "true" && test.kind !== "nil") return false;
  const isAnswer = graph.blocks.some(({ instructions }) =>
    instructions.some(
      (it) =>
        it.op === "lookup" &&
        it.entry.parts[0] === map &&
        instructions.some((copy) => copy.op === "copy" && copy.from === it.ok && copy.to === test.slot),
    ),
  );
  return (isAnswer || (test.slot.kind === "entry" && test.slot.parts[0] === map)) && needs === (test.kind === "nil");
}

/** The blocks that return without a known error. */
function successesOf({ returns, graph }: FunctionRun): Block[] {
  const last = graph.results.at(-1);
  const mayFail = last !== undefined && isErrorType(last.type);
  const successes = returns.filter(({ results }) => !mayFail || results.at(-1)?.nil !== false);
  return [...new Set(successes.map(({ block }) => block))];
}

export function linksOf(run: FunctionRun): Link[] {
  const links: Link[] = [];
  const successes = successesOf(run);
  const assignedFields = [...run.graph.assignedFields];
  for (const forward of run.forwards) {
    const isKnown = links.some((link) => link.callee === forward.callee && link.input === forward.input);
    if (isKnown || links.length >= MAX_FORWARDS || !(forward.isUntested || forward.hasSameFields)) continue;
    const isSure = run.paths.covers([forward.block], successes);
    // Only of a receiver is it ever asked whether some path uses it.
    if (!isSure && !(forward.isUntested && forward.input === "0")) continue;
    const { callee, position, input, isUntested, hasSameFields } = forward;
    links.push({ callee, position, input, isUntested, hasSameFields, isSure, assignedFields });
  }
  return links;
}

/** What a function does with one of its inputs, itself or through its callees. */
export function usesThrough(
  summary: Summary,
  position: number,
  summaryOf: (callee: FuncSymbol) => Summary | undefined,
  depth = MAX_LINKS,
): InputUse[] {
  const isAsked = ({ input }: { input: Input }): boolean => Number.parseInt(input, 10) === position;
  const uses = new Map(summary.uses.filter(isAsked).map((use) => [use.input, use]));
  for (const link of depth > 0 ? (summary.links?.filter(isAsked) ?? []) : []) {
    const callee = summaryOf(link.callee);
    for (const use of callee ? usesThrough(callee, link.position, summaryOf, depth - 1) : []) {
      const fields = use.input.split(".").slice(1);
      const applies =
        fields.length === 0
          ? link.isUntested
          : link.hasSameFields && !fields.some((name) => link.assignedFields.includes(name));
      const path = [...link.input.split("."), ...fields];
      if (!applies || path.length > MAX_FIELDS + 1) continue;
      add(uses, { ...use, input: path.join("."), isSure: use.isSure && link.isSure, isFirst: false });
    }
  }
  return [...uses.values()];
}

function add(uses: Map<string, InputUse>, use: InputUse): void {
  const known = uses.get(use.input);
  const isNews = known
    ? use.isSure && !known.isSure
    : uses.size < MAX_USES && (use.isSure || !use.input.includes(".") || use.kind === "map-write");
  if (isNews) uses.set(use.input, use);
}
