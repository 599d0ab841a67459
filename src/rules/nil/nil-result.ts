/** Many functions can return nil and never do for the caller at hand. This tells the two apart as far as it can. */
import { type Cause, type Evidence, stepsOf } from "../../go/flow/facts/evidence.js";
import type { Flow } from "../../go/flow/flow.js";
import type { Call } from "../../go/flow/graph/ir.js";
import { callersOf } from "../../go/flow/module/relations.js";
import type { Sighting } from "../../go/flow/run/observations.js";
import type { FuncSymbol } from "../../go/types/model.js";
import { type Code, encloses } from "../code.js";
import type { RuleContext } from "../rule.js";

/** Through more functions than this, the conditions for the nil are out of sight. */
const MAX_RETURNS = 2;
/** Callers that test the result, for each other one that does not. */
const TESTING_MAJORITY = 4;

/** A nil that the callee only passes on is no answer that its author chose. */
const INCIDENTAL: readonly (Cause | undefined)[] = ["failure", "lookup", "mismatch"];

interface Habits {
  readonly testing: number;
  readonly trusting: number;
}

const habitsByCallee = new WeakMap<FuncSymbol, Habits[]>();

/** Whether the caller seems to know something that rules the nil out. */
export function seemsRuledOut({ code, flow }: RuleContext, sighting: Sighting, { origin }: Evidence): boolean {
  const { call } = origin;
  const symbol = call?.callee.symbol;
  if (origin.cause !== "result" || !call || !symbol) return false;
  if (symbol.package?.origin === "table") return hasOnlyConstants(code, call);
  if (isAskedBefore(code, sighting, call)) return true;
  if (!hasOnlyConstants(code, call)) return false;
  const { testing, trusting } = habitsOf(flow, symbol, origin.index);
  return origin.root === "mismatch" || testing + trusting > 1;
}

/** Whether the module itself treats this callee's nil as something that happens. */
export function isExpectedNil({ flow }: RuleContext, { origin, step }: Evidence): boolean {
  const symbol = origin.call?.callee.symbol;
  const returns = stepsOf(step).filter(({ kind }) => kind === "returned");
  if (returns.length > MAX_RETURNS || INCIDENTAL.includes(origin.root)) return false;
  if (returns.some(({ file }) => /^\/\/ Code generated /m.test(file.text.slice(0, 2000)))) return false;
  if (!symbol || symbol.package?.origin === "table") return true;
  const { testing, trusting } = habitsOf(flow, symbol, origin.index);
  // `return nil, nil` is a contract that is easily overlooked, since the error seems to cover it.
  if ((origin.call?.results.length ?? 0) > 1 && origin.root === "literal") return trusting <= testing + 2;
  return testing >= TESTING_MAJORITY * (trusting - 1);
}

export function hasOnlyConstants(code: Code, { node }: Call): boolean {
  const isFixed = (arg: Call["node"]["args"][number]): boolean =>
    code.info.constantOf(arg) !== undefined || code.text(arg) === "nil" || code.variableOf(arg)?.role === "global";
  return node.args.length > 0 && node.args.every(isFixed);
}

/** `if cache.Has(key) { cache.Get(key).Size }`. */
function isAskedBefore(code: Code, { place }: Sighting, { node, args, hasReceiver }: Call): boolean {
  const subjects = new Set(args.slice(hasReceiver && args.length > 1 ? 1 : 0).map(({ expr }) => code.text(expr)));
  return place.run.paths.guardsOf(place.block).some(({ branch, checksError }) => {
    if (checksError || branch.node.start > node.start || branch.test.kind === "nil") return false;
    return [...code.all("Ident"), ...code.all("SelectorExpr")].some(
      (part) => encloses(branch.node, part) && subjects.has(code.text(part)),
    );
  });
}

function habitsOf(flow: Flow, callee: FuncSymbol, index = 0): Habits {
  const byResult = habitsByCallee.get(callee.generic) ?? [];
  const known = byResult[index];
  if (known) return known;
  const habits = { testing: 0, trusting: 0 };
  for (const { flow: caller, call } of callersOf(flow, callee)) {
    const { seen } = caller;
    const result = call.results[index];
    if (!result) continue;
    const kinds = new Set(seen.handlingsOf(result).map(({ action }) => action.kind));
    if (kinds.has("test")) habits.testing++;
    else if (kinds.has("use") || kinds.has("method") || isReceiver(seen.calls.keys(), result)) habits.trusting++;
  }
  byResult[index] = habits;
  habitsByCallee.set(callee.generic, byResult);
  return habits;
}

function isReceiver(calls: Iterable<Call>, result: Call["results"][number]): boolean {
  return [...calls].some(({ hasReceiver, args }) => hasReceiver && args[0]?.slot === result);
}
