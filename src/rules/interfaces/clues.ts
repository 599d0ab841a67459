/** Puts what is known of an interface's inside into words. */

import type { DynamicValue } from "../../go/engine.js";
import {
  type Absence,
  ANYTHING,
  type Argument,
  amend,
  argumentsOf,
  type Clue,
  directCallersOf,
  dynamicTypesOf,
  type Held,
  mayKnowAllCallers,
  NOTHING,
  type Outside,
  satisfies,
} from "../../go/engine.js";
import type { Expr } from "../../go/syntax/ast.js";
import { type Code, quote } from "../code.js";
import type { RuleContext, TraceEntry } from "../rule.js";
import { traceOf } from "../trace.js";

/** "a `string`", "an `int`". */
export function withArticle(quoted: string): string {
  return `${/^`[aeio]/i.test(quoted) ? "an" : "a"} ${quoted}`;
}

function textOf({ file, at }: Clue): string {
  return quote(file.text.slice(at.start, at.end));
}

function steps(code: Code, clue: Clue, message: string): TraceEntry[] {
  const { file, at, via } = clue;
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
  json: "chooses the types from its input",
  decoded: "chooses the types from its input",
  recover: "gives whatever was passed to `panic`",
  plugin: "gives whatever the plugin declares under that name",
  error: "can give an error of another type",
};

export function traceOfOutside(code: Code, outside: Outside): TraceEntry[] {
  return steps(code, outside, `${textOf(outside)} ${OUTSIDE_WORDS[outside.source]}`);
}

const ABSENCE_WORDS: Readonly<Record<Absence["reason"], string>> = {
  flow: "is nil",
  entry: "is nil when the map has no such entry",
  invalid: "finds no value, and that path goes on",
  isNil: "finds a nil, and that path goes on",
  elem: "gives the zero `reflect.Value` for a nil pointer or interface",
};

export function traceOfAbsence(code: Code, absence: Absence): TraceEntry[] {
  const known = traceOf(absence.evidence?.step);
  return known.length > 0 ? known : steps(code, absence, `${textOf(absence)} ${ABSENCE_WORDS[absence.reason]}`);
}

export function traceOfArgument({ caller, expr }: Argument): TraceEntry {
  const clue = { file: caller.info.declaration.file, at: expr };
  return { ...clue, message: `a caller passes ${textOf(clue)}` };
}

export function dynamicValueOf({ flow, own }: RuleContext, expr: Expr): DynamicValue | undefined {
  return dynamicTypesOf(flow, own).interfaces.get(expr);
}

export function isGuarded({ flow, own }: RuleContext, observed: DynamicValue, since: number): boolean {
  return dynamicTypesOf(flow, own).isGuarded(observed, since);
}

/** What callers pass for a value that gets from a parameter to its place without any test. */
export function passedAs(context: RuleContext, observed: DynamicValue): Argument[] {
  const { input, refuted } = observed.value;
  if (!input || !reachesUntested(context, observed)) return [];
  const given = argumentsOf(context.flow, context.own, input);
  const passed = input.relation === "rest" ? given.flatMap((argument) => restOf(argument, refuted)) : given;
  // Any condition may stand for a nil test.
  return isGuarded(context, observed, 0) ? passed.filter(({ value }) => value !== NOTHING) : passed;
}

function reachesUntested({ flow, own }: RuleContext, observed: DynamicValue): boolean {
  return !observed.value.isVetted && !dynamicTypesOf(flow, own).isScreened(observed);
}

/** What is left of an argument once these type tests have failed. */
function restOf(argument: Argument, failed: readonly Held[]): Argument[] {
  const { value } = argument;
  if (value === NOTHING) return [argument];
  const held = value.held.filter(({ type }) => !failed.some((test) => satisfies(type, test.type)));
  const isSure = held.every(({ type }) => failed.every((test) => satisfies(type, test.type) === false));
  if (!value.isClosed || !isSure) return [{ ...argument, value: ANYTHING }];
  return held.length > 0 ? [{ ...argument, value: amend(value, { held }) }] : [];
}

/** Like `passedAs`, and empty unless nothing else can get there. */
export function allPassedAs(context: RuleContext, observed: DynamicValue): Argument[] {
  const { flow, own } = context;
  if (!reachesUntested(context, observed) || !mayKnowAllCallers(flow, own)) return [];
  const { sites, areAll } = directCallersOf(flow, own);
  return areAll && sites.every((site) => site.flow !== own) ? passedAs(context, observed) : [];
}
