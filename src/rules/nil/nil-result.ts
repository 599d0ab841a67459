/** Many functions can return nil and never do for the caller at hand. This tells the two apart as far as it can. */

import type { Call, Observation } from "../../go/engine.js";
import { type Cause, callersOf, type Evidence, returnsOf, rootOf, stepsOf } from "../../go/engine.js";
import { isGenerated } from "../../go/models/files.js";
import type { Expr, Span } from "../../go/syntax/ast.js";
import { basicNameOf, holdsAny } from "../../go/types/kinds.js";
import type { FuncSymbol, Type } from "../../go/types/model.js";
import { isErrorType } from "../../go/types/predicates.js";
import { type Code, encloses } from "../code.js";
import type { RuleContext } from "../rule.js";

/** Through more functions than this, or more than one in another package, the conditions for the nil are out of sight. */
const MAX_RETURNS = 2;
/** Callers that test the result, for each other one that does not. */
const TESTING_MAJORITY = 4;

const FEW_CALLERS = 3;
const MANY_CALLERS = 8;

/** A nil that the callee only passes on is no answer that its author chose. */
const INCIDENTAL: readonly (Cause | undefined)[] = ["failure", "lookup", "mismatch"];

interface Habits {
  readonly testing: number;
  readonly trusting: number;
  /** Those that neither test nor use it, but hand it on. */
  readonly passing: number;
}

const habitsByCallee = new WeakMap<FuncSymbol, Habits[]>();

/** Whether the caller seems to know something that rules the nil out. */
export function seemsRuledOut(context: RuleContext, observation: Observation, { origin }: Evidence): boolean {
  const { code } = context;
  const { call } = origin;
  const symbol = call?.callee.symbol;
  if (origin.cause === "failure" && call) return dropsLastValue(code, call.node) && hasOnlyConstants(code, call);
  if (origin.cause !== "result" || !call || !symbol) return false;
  if (symbol.package?.importPath === "container/list") return !isUnknownList(code, call);
  if (symbol.package?.origin === "table")
    return hasOnlyConstants(code, call) || (call.results.length === 1 && isAskedBefore(code, observation, call));
  if (isAskedBefore(code, observation, call) || isAskedAfter(code, observation, call)) return true;
  if (!hasOnlyConstants(code, call)) return false;
  // A named key was registered under that name.
  if (call.node.args.some((arg) => arg.kind === "SelectorExpr")) return true;
  const { testing, trusting } = habitsOf(context, symbol, origin.index);
  return origin.root === "mismatch" || testing + trusting > 1;
}

/** Whether the module itself treats this callee's nil as something that happens. */
export function isExpectedNil(context: RuleContext, { place }: Observation, { origin, step }: Evidence): boolean {
  const symbol = origin.call?.callee.symbol;
  const returns = returnsOf(step);
  const isNear = origin.root !== "zero" && (!symbol || symbol.package === context.code.info.declaration.package);
  if (returns.length > (isNear ? MAX_RETURNS : 1) || INCIDENTAL.includes(origin.root)) return false;
  if (stepsOf(step).some(({ kind }) => kind === "failure")) return false;
  if (returns.some(({ file }) => isGenerated(file))) return false;
  if (!symbol || symbol.package?.origin === "table") return true;
  if (origin.call && (asksForKnownItem(context.code, origin.call) || asksByType(context.code, origin.call)))
    return false;
  const { testing, trusting } = habitsOf(context, symbol, origin.index);
  // `return nil, nil` is a contract that is easily overlooked, since the error seems to cover it.
  const [, ...others] = origin.call?.results ?? [];
  if (others.some(({ type }) => isErrorType(type)) && origin.root === "literal") return trusting <= testing + 2;
  if (origin.call && !mayAskInVain(context.code, origin.call)) return false;
  // What a getter gives follows from the state of its receiver, which any condition before it may have shown.
  const isGetter = origin.call?.hasReceiver && origin.call.args.length === 1;
  if (isGetter && (place.run.madeAt || !place.run.paths.isSurelyReached(place.block))) return false;
  if (testing < TESTING_MAJORITY * (trusting - 1)) return false;
  // The one caller among many that does without a test mostly knows why, unless it cannot know the key.
  return testing + trusting <= FEW_CALLERS || (origin.call !== undefined && takesCallersKey(context.code, origin.call));
}

/**
 * A search by a key or predicate, or through a list, can miss, and so can a question to a value that the function does not own.
 * Other calls mostly take apart a structure whose shape the caller knows.
 */
function mayAskInVain(code: Code, { node, args: [receiver], hasReceiver }: Call): boolean {
  const isKey = (type: Type): boolean =>
    basicNameOf(type) !== "" || ["func", "map", "slice"].includes(type.kind) || isErrorType(type);
  // A list that the function has just put together is as long as it expects.
  const [only, ...more] = node.args.map((arg) => code.variableOf(arg));
  if (only?.role === "local" && only.type.kind === "slice" && more.length === 0) return false;
  if (node.args.length > 0) return node.args.some((arg) => code.text(arg) === "nil" || isKey(code.info.typeOf(arg)));
  const variable = hasReceiver && receiver ? code.variableOf(receiver.expr) : undefined;
  const isElement = variable?.ident !== undefined && code.parentOf(variable.ident)?.kind === "RangeStmt";
  return !hasReceiver || (variable !== undefined && variable.role !== "receiver" && !isElement);
}

/** A callee that takes `any` mostly gives nil for a type that it does not know, and the caller knows its own. */
function asksByType(code: Code, { node }: Call): boolean {
  return node.args.some((arg) =>
    code.info.conversionsOf(arg).some(({ from, to }) => holdsAny(to) && basicNameOf(from) === ""),
  );
}

/** `s.byID(item.ID)` asks one's own store for something that is at hand, and so probably came out of it. */
function asksForKnownItem(code: Code, { node, args: [receiver], hasReceiver }: Call): boolean {
  const isIdentity = (arg: Expr): boolean => /\.\w*(?:ID|Id|Name|Namespace|Key)(?:\(\))?$/.test(code.spelling(arg));
  const isOwn = hasReceiver && receiver !== undefined && rootOf(receiver.slot).symbol?.role === "receiver";
  return (isOwn || receiver?.slot.kind === "field") && node.args.some(isIdentity);
}

function takesCallersKey(code: Code, { node }: Call): boolean {
  return node.args.some((arg) => basicNameOf(code.info.typeOf(arg)) !== "" && comesFromCaller(code, arg));
}

/** A parameter, or an element of one. */
export function comesFromCaller(code: Code, expr: Expr): boolean {
  const variable = code.variableOf(expr);
  const loop = variable?.ident && code.parentOf(variable.ident);
  if (loop?.kind === "RangeStmt") return comesFromCaller(code, loop.subject);
  return code.info.func?.type.params.some((param) => param === variable) ?? false;
}

/** Whether most callers use the result untested, or so many hand it on that a nil which nobody wrote down is unlikely. */
export function isMostlyIgnored(context: RuleContext, { origin }: Evidence): boolean {
  const symbol = origin.cause === "result" && origin.call?.results.length === 1 ? origin.call.callee.symbol : undefined;
  if (symbol?.package?.origin !== "tree") return false;
  const { testing, trusting, passing } = habitsOf(context, symbol);
  if (trusting > Math.max(testing, FEW_CALLERS)) return true;
  return origin.root !== "literal" && trusting + passing >= MANY_CALLERS * (testing + 1);
}

export function hasOnlyConstants(code: Code, { node }: Call): boolean {
  const isFixed = (arg: Call["node"]["args"][number]): boolean =>
    code.info.constantOf(arg) !== undefined || code.text(arg) === "nil" || code.variableOf(arg)?.role === "global";
  return node.args.length > 0 && node.args.every(isFixed);
}

/** A list that the function neither owns, nor has measured or filled. */
function isUnknownList(code: Code, { node, args: [receiver] }: Call): boolean {
  const variable = receiver && code.variableOf(receiver.expr);
  return (
    variable !== undefined &&
    variable.role !== "global" &&
    code.mentionsOf(variable).every(({ start }) => start >= node.start)
  );
}

/** `if cache.Has(key) { cache.Get(key).Size }`. */
function isAskedBefore(code: Code, { place }: Observation, { node, args, hasReceiver }: Call): boolean {
  const subjects = new Set(args.slice(hasReceiver && args.length > 1 ? 1 : 0).map(({ expr }) => code.text(expr)));
  return place.run.paths.guardsOf(place.block).some(({ branch, checksError }) => {
    if (checksError || branch.node.start > node.start || branch.test.kind === "nil") return false;
    return [...code.all("Ident"), ...code.all("SelectorExpr")].some(
      (part) => encloses(branch.node, part) && subjects.has(code.text(part)),
    );
  });
}

/** `item := reader.Next(); if reader.Err() != nil { return }`. */
function isAskedAfter(code: Code, { place }: Observation, { node, args: [receiver], hasReceiver }: Call): boolean {
  if (!hasReceiver || !receiver) return false;
  const question = `${code.text(receiver.expr)}.`;
  return place.run.paths.guardsOf(place.block).some(({ branch, checksError }) => {
    const asked = checksError && branch.node.start > node.end ? code.statementAt(branch.node)?.statement : undefined;
    const header = asked ? code.file.text.slice(Math.max(asked.start, node.end), branch.node.end) : "";
    return header.includes(question) && header.includes("()");
  });
}

function habitsOf({ flow, own }: RuleContext, callee: FuncSymbol, index = 0): Habits {
  const byResult = habitsByCallee.get(callee.generic) ?? [];
  const known = byResult[index];
  if (known) return known;
  const habits = { testing: 0, trusting: 0, passing: 0 };
  for (const { flow: caller, call } of callersOf(flow, callee, own.info.declaration.package)) {
    const { seen } = caller;
    const result = call.results[index];
    if (!result) continue;
    const kinds = new Set(seen.handlingsOf(result).map(({ action }) => action.kind));
    if (kinds.has("test")) habits.testing++;
    else if (kinds.has("use") || kinds.has("method") || isReceiver(seen.calls.keys(), result)) habits.trusting++;
    else habits.passing++;
  }
  byResult[index] = habits;
  habitsByCallee.set(callee.generic, byResult);
  return habits;
}

function isReceiver(calls: Iterable<Call>, result: Call["results"][number]): boolean {
  return [...calls].some(({ hasReceiver, args }) => hasReceiver && args[0]?.slot === result);
}

/** `v, _ := ...`. */
export function dropsLastValue(code: Code, at: Span): boolean {
  const holder = code.around(at).find(({ kind }) => kind === "AssignStmt" || kind === "ValueSpec");
  const targets = holder?.kind === "AssignStmt" ? holder.left : holder?.kind === "ValueSpec" ? holder.names : [];
  const last = targets.at(-1);
  return last?.kind === "Ident" && last.name === "_";
}
