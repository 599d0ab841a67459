/** `IsNil` panics on every kind that cannot be nil. */

import type { Flow, Reflection } from "../../../go/engine.js";
import { dynamicTypesOf, type KindSet, kindsOf, NEVER_NIL, NILABLE, namesOf, POINTER } from "../../../go/engine.js";
import type { Expr } from "../../../go/syntax/ast.js";
import { unparen } from "../../../go/syntax/walk.js";
import { holdsAny } from "../../../go/types/kinds.js";
import { implementsInterface } from "../../../go/types/members.js";
import { ownDeclarationsMentioning } from "../../../go/types/mentions.js";
import type { Type } from "../../../go/types/model.js";
import { identical, underlying } from "../../../go/types/predicates.js";
import type { Level } from "../../catalog.js";
import { isRecovered } from "../../expected-panic.js";
import { statementLines } from "../../fixes/sketch.js";
import { isWrittenOut } from "../../likely.js";
import type { Problem, RuleContext, TraceEntry } from "../../rule.js";
import { allPassedAs, isGuarded, passedAs } from "../dynamic-values.js";
import { traceOfArgument, traceOfHeld, withArticle } from "../wording.js";
import { asksKind } from "./asks-kind.js";
import { guardByKind } from "./kind-guard-fix.js";

/** A guard that names its kinds lets only a few through. */
const MAX_LISTED_KINDS = 10;
const ANY_VALUE = "a struct, a number or a string";

/** Why a kind that cannot be nil may get to the call. */
interface BadKind {
  readonly example: string;
  readonly trace: readonly TraceEntry[];
  readonly isFirm: boolean;
  /** A value of that kind is stored or passed. */
  readonly isSeen?: boolean;
}

export function unguardedIsNil(context: RuleContext, use: Reflection): Problem | undefined {
  const { code } = context;
  const { call, value } = use;
  const { kinds, reflects } = value;
  if (!(kinds & NEVER_NIL)) return undefined;
  const isOpen = !value.isValidated && value.proven.length === 0 && !mayBeGuarded(context, use);
  const isUnguarded =
    isOpen && ((reflects !== undefined && !isReflectedAgain(context, use)) || isEachField(context, use));
  const badKind =
    (isUnguarded || hasFaultyGuard(context, use) ? ownBadKind(context, use) : undefined) ??
    (isOpen ? badKindFromCaller(context, use) : undefined);
  if (!badKind || getsOnlyNilable(context, use)) return undefined;
  return {
    rule: "reflect-nil",
    cause: "reflect-kind",
    level: levelOf(context, use, badKind),
    at: call.node,
    title: `\`IsNil\` panics when the value is ${badKind.example}.`,
    detail: isRecovered(code, call.node)
      ? "`recover` hides the panic, but the function then returns its zero result at once."
      : "It accepts only pointers, maps, slices, funcs, channels and interfaces.",
    trace: [...badKind.trace, { file: code.file, at: call.node, message: "`IsNil` is called on it" }],
    fix: () => (isUnguarded && kinds & NILABLE ? guardByKind(code, use) : undefined),
    advice: "Call `IsNil` only where `Kind` is one that can be nil.",
    sketch: () => [
      "isNil := false",
      `switch value := ${code.text(use.expr)}; value.Kind() {`,
      "case reflect.Chan, reflect.Func, reflect.Interface, reflect.Map, reflect.Pointer, reflect.Slice:",
      "\tisNil = value.IsNil()",
      "}",
      ...statementLines(code, call.node, "isNil"),
    ],
  };
}

/** A kind that no caller is seen to bring mostly never comes. */
function levelOf(context: RuleContext, use: Reflection, { isFirm, isSeen }: BadKind): Level {
  const { kinds } = use.value;
  if (!isFirm) return "note";
  if (!(kinds & NILABLE)) return "error";
  const comes = isSeen || isInverted(kinds) || badKindFromCaller(context, use) || isWrittenOut(context, [use.expr]);
  return comes ? "warning" : "note";
}

/** A closure that is kept for later may be called under a test of the kind. */
function mayBeGuarded(context: RuleContext, use: Reflection): boolean {
  const { code } = context;
  if (use.place.run.madeAt?.closure.runs === false && asksKind(code)) return true;
  // The kind of a type parameter can be asked without the value.
  const isTypeAsked = use.value.reflects?.kind === "typeParam" && asksKind(code);
  return (use.value.isKindAsked || isTypeAsked) && isGuarded(context, use, 0);
}

function isListed(kinds: KindSet): boolean {
  return namesOf(kinds).length <= MAX_LISTED_KINDS;
}

/** As after `Kind() == Pointer ||`. */
function isInverted(kinds: KindSet): boolean {
  return !(kinds & POINTER) && ((kinds | POINTER) & NILABLE) === NILABLE;
}

function hasFaultyGuard(context: RuleContext, use: Reflection): boolean {
  return isInverted(use.value.kinds) || (isListed(use.value.kinds) && hasNoFurtherGuard(context, use));
}

function ownBadKind(context: RuleContext, { expr, value: { kinds, held, reflects } }: Reflection): BadKind {
  const { code } = context;
  const stored = held.find(({ type, how }) => how === "stored" && !(kindsOf(type) & NILABLE));
  if (stored)
    return {
      example: withArticle(code.quoteType(stored.type)),
      trace: traceOfHeld(code, stored),
      isFirm: true,
      isSeen: true,
    };
  const example = isListed(kinds) ? `of kind \`${namesOf(kinds & NEVER_NIL)[0]}\`` : ANY_VALUE;
  const isFirm =
    isListed(kinds) ||
    isInverted(kinds) ||
    !reflects ||
    (mayHoldValue(context, reflects) && !isTakenForPointer(context, expr));
  return { example, trace: [{ file: code.file, at: expr, message: `${code.quote(expr)} can be ${example}` }], isFirm };
}

/** A function that goes on to `Elem`, with no test of the kind, is one that only takes pointers. */
function isTakenForPointer({ code }: RuleContext, expr: Expr): boolean {
  const variable = code.variableOf(expr);
  const isFollowed = (name: Expr): boolean => {
    const parent = code.parentOf(name);
    return parent?.kind === "SelectorExpr" && parent.member.name === "Elem";
  };
  return variable !== undefined && code.mentionsOf(variable).some(isFollowed);
}

function badKindFromCaller(context: RuleContext, use: Reflection): BadKind | undefined {
  const argument = passedAs(context, use).find(
    ({ value: { kinds } }) => !(kinds & ~NEVER_NIL) && kinds & use.value.kinds,
  );
  return argument && { example: ANY_VALUE, trace: [traceOfArgument(argument)], isFirm: true, isSeen: true };
}

function getsOnlyNilable(context: RuleContext, use: Reflection): boolean {
  const passed = allPassedAs(context, use);
  return passed.length > 0 && passed.every(({ value }) => !(value.kinds & ~NILABLE));
}

/** `ValueOf(v.Interface())` has the kind of `v`, which may have been tested. */
function isReflectedAgain({ code }: RuleContext, { expr }: Reflection): boolean {
  const call = unparen(expr);
  return call.kind === "CallExpr" && code.calleeName(call.args.at(-1)) === "reflect.Value.Interface";
}

/** `v.Field(i)` in a loop over the fields of any struct, with no condition that could pick among them. */
function isEachField(context: RuleContext, use: Reflection): boolean {
  const { code } = context;
  const definition = code.definitionOf(code.variableOf(use.expr));
  const source = definition?.kind === "AssignStmt" ? definition.right[0] : use.expr;
  const loop = code.around(use.expr).find(({ kind }) => kind === "ForStmt" || kind === "RangeStmt");
  const takesAny = code.info.func?.type.params.some(({ type }) => holdsAny(type));
  const isField = code.calleeName(source) === "reflect.Value.Field";
  return Boolean(isField && loop && takesAny && !isGuarded(context, use, loop.start));
}

/** Whether the kinds that are left are what gets here, with no further condition that may sort them. */
function hasNoFurtherGuard({ flow, own }: RuleContext, use: Reflection): boolean {
  const dynamicTypes = dynamicTypesOf(flow, own);
  const tests = [...dynamicTypes.subjects]
    .filter(([{ node }, id]) => id === use.value.id && node.end <= use.call.node.start)
    .map(([{ node }]) => node.start);
  return !(use.value.kinds & NILABLE) || !dynamicTypes.isGuarded(use, tests.length > 0 ? Math.min(...tests) : 0);
}

/** A module's own interface is often implemented by pointers alone. */
function mayHoldValue({ flow, index }: RuleContext, type: Type): boolean {
  const base = underlying(type.kind === "typeParam" ? type.constraint : type);
  const [method] = base.kind === "interface" ? base.methods : [];
  if (!method) return holdsAny(base);
  if (type.kind === "named" && type.symbol.package?.origin !== "tree")
    // Syntax trees and types are all pointers.
    return type.symbol.package?.origin !== "dependency" && !type.symbol.package?.importPath.startsWith("go/");
  return index
    .implementationsOf(method)
    .some(
      ({ receiver }) =>
        receiver &&
        !(kindsOf(receiver.type) & NILABLE) &&
        !isMadeAsPointer(flow, receiver.type) &&
        implementsInterface(receiver.type, base),
    );
}

/** A type with value receivers is still used as a pointer where a function of its package returns one. */
function isMadeAsPointer({ program }: Flow, type: Type): boolean {
  const owner = type.kind === "named" ? type.symbol.package : undefined;
  if (type.kind !== "named" || !owner) return false;
  return [...ownDeclarationsMentioning(program, type.symbol.name, owner)].some((declaration) => {
    const maker = program.functionOf(declaration);
    const made = maker?.receiver ? undefined : maker?.type.results[0]?.type;
    return made?.kind === "pointer" && identical(made.element, type);
  });
}
