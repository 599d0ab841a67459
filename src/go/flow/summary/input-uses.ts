/** Which of its inputs a function uses without a test, itself or through its callees. */
import type { FuncSymbol } from "../../types/model.js";
import type { Origins } from "../facts/evidence.js";
import type { Forward, FunctionRun } from "../run/function-run.js";
import type { Observations } from "../run/observations.js";
import type { InputUse, Summary } from "./summary.js";

const MAX_USES = 16;
const MAX_FORWARDS = 8;
const MAX_FIELDS = 2;

export type UsesOf = (callee: FuncSymbol) => readonly InputUse[];
type Link = Omit<Forward, "block"> & { readonly isSure: boolean };

export function inputUses(run: FunctionRun, observations: Observations, origins: Origins): InputUse[] {
  const uses = new Map<string, InputUse>();
  for (const use of observations.uses.values()) {
    if (use.place.run !== run || use.slot.type.kind === "unknown") continue;
    const input = use.values.find((value) => value.input !== undefined && value.nil === undefined)?.input;
    if (input === undefined || uses.get(input)?.isSure) continue;
    const isSure = (use.callee?.use.isSure ?? true) && run.paths.isSurelyReached(use.place.block);
    const at = { start: use.expr.start, end: use.expr.end };
    const step = use.callee ? use.callee.use.step : origins.step("used", at, at, undefined);
    add(uses, { input, kind: use.kind, isSure, step });
  }
  return [...uses.values()];
}

export function forwardsOf({ forwards, paths }: FunctionRun): Link[] {
  const links: Link[] = [];
  for (const { block, ...forward } of forwards) {
    const isKnown = links.some((link) => link.callee === forward.callee && link.input === forward.input);
    if (isKnown || links.length >= MAX_FORWARDS || !(forward.isUntested || forward.hasSameFields)) continue;
    const isSure = paths.isSurelyReached(block);
    // Only of a receiver is it ever asked whether some path uses it.
    if (isSure || (forward.isUntested && forward.input === "0")) links.push({ ...forward, isSure });
  }
  return links;
}

/** The callees are read when `uses` is first asked for. Apart from `summarize`, so as to hold on to no run. */
export function withUses(
  facts: Omit<Summary, "uses">,
  own: InputUse[],
  links: readonly Link[],
  usesOf: UsesOf,
): Summary {
  let all: readonly InputUse[] | undefined;
  return {
    ...facts,
    get uses() {
      if (!all) {
        // A recursion sees only the function's own uses.
        all = own;
        all = followLinks(own, links, usesOf);
      }
      return all;
    },
  };
}

function followLinks(own: readonly InputUse[], links: readonly Link[], usesOf: UsesOf): InputUse[] {
  const uses = new Map(own.map((use) => [use.input, use]));
  for (const link of links) {
    for (const use of usesOf(link.callee)) {
      const [position, ...fields] = use.input.split(".");
      const applies = fields.length === 0 ? link.isUntested : link.hasSameFields;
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
