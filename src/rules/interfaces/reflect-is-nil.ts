/** `IsNil` panics on every kind that cannot be nil. */

import { insidesOf } from "../../go/flow/dynamic/across-calls.js";
import { holdsAny } from "../../go/flow/dynamic/dynamic.js";
import type { Reflection } from "../../go/flow/dynamic/insides.js";
import { INVALID, kindsOf, NEVER_NIL, NILABLE, namesOf, POINTER } from "../../go/flow/dynamic/kind-set.js";
import { implementationsOf } from "../../go/flow/module/relations.js";
import { implementsInterface } from "../../go/types/members.js";
import type { Type } from "../../go/types/model.js";
import { underlying } from "../../go/types/predicates.js";
import type { Problem, RuleContext } from "../rule.js";
import { recovers } from "./assertions.js";
import { allPassedAs, isGuarded, passedAs, traceOfArgument, traceOfHeld } from "./clues.js";
import { guardByKind } from "./kind-guard-fix.js";

/** A guard that names its kinds lets only a few through. */
const MAX_LISTED_KINDS = 10;

export function unguardedIsNil(context: RuleContext, use: Reflection): Problem | undefined {
  const { code } = context;
  const { call, expr, value } = use;
  const { kinds, held, reflects } = value;
  const wrong = namesOf(kinds & NEVER_NIL);
  const isListed = namesOf(kinds).length <= MAX_LISTED_KINDS;
  const stored = held.find(({ type, how }) => how === "stored" && !(kindsOf(type) & NILABLE));
  const isInverted = !(kinds & POINTER) && ((kinds | POINTER) & NILABLE) === NILABLE;
  const isOpen = !value.isVetted && value.proven.length === 0 && !(value.isKindAsked && isGuarded(context, use, 0));
  const isUnguarded = isOpen && (reflects !== undefined || isEachField(context, use));
  const argument =
    isOpen && !stored
      ? passedAs(context, use).find((one) => !(one.value.kinds & (NILABLE | INVALID)) && one.value.kinds & kinds)
      : undefined;
  if (wrong.length === 0 || !(isUnguarded || argument || isInverted || (isListed && isSettled(context, use))))
    return undefined;
  const passed = allPassedAs(context, use);
  if (passed.length > 0 && passed.every((one) => !(one.value.kinds & (NEVER_NIL | INVALID)))) return undefined;
  const example = stored
    ? `a ${code.quoteType(stored.type)}`
    : isListed
      ? `of kind \`${wrong[0]}\``
      : "a struct, a number or a string";
  const isRecovered = recovers(code, call.node);
  const isFirm =
    isListed || isInverted || (stored ?? argument) !== undefined || !reflects || mayHoldValue(context, reflects);
  const source = stored
    ? traceOfHeld(code, stored)
    : argument
      ? [traceOfArgument(argument)]
      : [{ file: code.file, at: expr, message: `${code.quote(expr)} can be ${example}` }];
  return {
    rule: "reflect-nil",
    level: !isFirm ? "note" : kinds & NILABLE ? "warning" : "error",
    at: call.node,
    title: `\`IsNil\` panics when the value is ${example}.`,
    detail: isRecovered
      ? "`recover` hides the panic, but the function then returns its zero result, also for a nil interface."
      : "It accepts only pointers, maps, slices, funcs, channels and interfaces.",
    trace: [...source, { file: code.file, at: call.node, message: "`IsNil` is called on it" }],
    fix: () => (isUnguarded && kinds & NILABLE ? guardByKind(code, use) : undefined),
    advice: "Call `IsNil` only where `Kind` is one that can be nil.",
  };
}

/** `v.Field(i)` in a loop over the fields of any struct, with no condition that could pick among them. */
function isEachField(context: RuleContext, use: Reflection): boolean {
  const { code } = context;
  const name = code.variableOf(use.expr)?.ident;
  const definition = name && code.parentOf(name);
  const source = definition?.kind === "AssignStmt" ? definition.right[0] : use.expr;
  const loop = code.around(use.expr).find(({ kind }) => kind === "ForStmt" || kind === "RangeStmt");
  const takesAny = code.info.func?.type.params.some(({ type }) => holdsAny(type));
  return Boolean(
    source && loop && takesAny && /\.Field\(\w+\)$/.test(code.text(source)) && !isGuarded(context, use, loop.start),
  );
}

/** Whether the kinds that are left are what gets here, with no further condition that may sort them. */
function isSettled({ flow, own }: RuleContext, use: Reflection): boolean {
  const insides = insidesOf(flow, own);
  const tests = [...insides.subjects].filter(([, id]) => id === use.value.id).map(([{ node }]) => node.start);
  return !(use.value.kinds & NILABLE) || !insides.isGuarded(use, Math.min(use.call.node.start, ...tests));
}

/** A module's own interface is often implemented by pointers alone. */
function mayHoldValue({ flow }: RuleContext, type: Type): boolean {
  const base = underlying(type.kind === "typeParam" ? type.constraint : type);
  const [method] = base.kind === "interface" ? base.methods : [];
  if (!method) return holdsAny(base);
  if (type.kind === "named" && type.symbol.package?.origin !== "tree")
    // Syntax trees and types are all pointers.
    return type.symbol.package?.origin !== "dependency" && !type.symbol.package?.importPath.startsWith("go/");
  return implementationsOf(flow, method).some(
    ({ receiver }) => receiver && !(kindsOf(receiver.type) & NILABLE) && implementsInterface(receiver.type, base),
  );
}
