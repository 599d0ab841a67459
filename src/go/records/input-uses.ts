/** Which of its inputs a function uses without a test, itself or through its callees. */

import type { Forward, FunctionRun } from "../exec/function-run.js";
import type { Observations, ObservedUse } from "../exec/observations.js";
import type { Guard } from "../exec/paths.js";
import type { InputUse, Summary } from "../exec/summary.js";
import type { Block, Slot } from "../ir/ir.js";
import type { Origins } from "../ir/values/evidence.js";
import type { Input } from "../ir/values/value.js";
import type { FuncSymbol } from "../types/model.js";
import { isErrorType } from "../types/predicates.js";

const MAX_USES = 16;
const MAX_FORWARDS = 8;
const MAX_FIELDS = 2;

export type UsesOf = (callee: FuncSymbol) => readonly InputUse[];
type Link = Omit<Forward, "block"> & { readonly isSure: boolean; readonly assignedFields: ReadonlySet<string> };

export function inputUses(run: FunctionRun, observations: Observations, origins: Origins): InputUse[] {
  const byInput = new Map<Input, ObservedUse[]>();
  for (const use of observations.uses.values()) {
    if (use.place.run !== run || use.slot.type.kind === "unknown") continue;
    const input = use.values.find((value) => value.input !== undefined && value.nil === undefined)?.input;
    if (input !== undefined && (byInput.has(input) || byInput.size < MAX_USES))
      byInput.set(input, [...(byInput.get(input) ?? []), use]);
  }
  const successes = successesOf(run);
  return [...byInput].flatMap(([input, observations]) => {
    const firm = observations.filter(({ callee }) => callee?.use.isSure ?? true);
    const use = firm[0] ?? observations[0];
    if (!use) return [];
    // Whoever hands over a map to be filled means the loop that fills it to run.
    const fills =
      use.kind === "map-write" &&
      run.paths
        .guardsOf(use.place.block)
        .every((guard) => guard.branch.isLoop || passesWhenEmpty(guard, use.slot, run));
    const isSure =
      firm.length > 0 &&
      (fills ||
        run.paths.covers(
          firm.map(({ place }) => place.block),
          successes,
        ));
    const at = { start: use.expr.start, end: use.expr.end };
    const step = use.callee ? use.callee.use.step : origins.step("used", at, at, undefined);
    return isSure || !input.includes(".") ? [{ input, kind: use.kind, isSure, step }] : [];
  });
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

export function forwardsOf(run: FunctionRun): Link[] {
  const links: Link[] = [];
  const successes = successesOf(run);
  const { assignedFields } = run.graph;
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

/** The callees are read when `uses` is first asked for. Apart from `summarize`, so as to hold on to no run. */
export class LinkedSummary implements Summary {
  readonly outcomes: Summary["outcomes"];
  readonly isPure: boolean;
  readonly mayExit: boolean;
  private all: readonly InputUse[] | undefined;

  constructor(
    facts: Omit<Summary, "uses">,
    private readonly own: readonly InputUse[],
    private readonly links: readonly Link[],
    private readonly usesOf: UsesOf,
  ) {
    this.outcomes = facts.outcomes;
    this.isPure = facts.isPure;
    this.mayExit = facts.mayExit;
  }

  get uses(): readonly InputUse[] {
    if (!this.all) {
      // A recursion sees only the function's own uses.
      this.all = this.own;
      this.all = followLinks(this.own, this.links, this.usesOf);
    }
    return this.all;
  }
}

function followLinks(own: readonly InputUse[], links: readonly Link[], usesOf: UsesOf): InputUse[] {
  const uses = new Map(own.map((use) => [use.input, use]));
  for (const link of links) {
    for (const use of usesOf(link.callee)) {
      const [position, ...fields] = use.input.split(".");
      const applies =
        fields.length === 0
          ? link.isUntested
          : link.hasSameFields && !fields.some((name) => link.assignedFields.has(name));
      const path = [...link.input.split("."), ...fields];
      if (Number(position) !== link.position || !applies || path.length > MAX_FIELDS + 1) continue;
      add(uses, { ...use, input: path.join("."), isSure: use.isSure && link.isSure });
    }
  }
  return [...uses.values()];
}

function add(uses: Map<string, InputUse>, use: InputUse): void {
  const known = uses.get(use.input);
  const isNews = known ? use.isSure && !known.isSure : uses.size < MAX_USES && (use.isSure || !use.input.includes("."));
  if (isNews) uses.set(use.input, use);
}
