/** What an interface holds at one place: by the flow of its own function, and by what callers pass. */

import type { DynamicValue } from "../../go/engine.js";
import { ANYTHING, type Argument, amend, dynamicTypesOf, type Held, NOTHING, satisfies } from "../../go/engine.js";
import type { Expr } from "../../go/syntax/ast.js";
import type { RuleContext } from "../rule.js";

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
  const given = context.index.argumentsOf(context.own, input);
  const passed = input.relation === "rest" ? given.flatMap((argument) => restOf(argument, refuted)) : given;
  // Any condition may stand for a nil test.
  return isGuarded(context, observed, 0) ? passed.filter(({ value }) => value !== NOTHING) : passed;
}

function reachesUntested({ flow, own }: RuleContext, observed: DynamicValue): boolean {
  return !observed.value.isValidated && !dynamicTypesOf(flow, own).isFilteredByCondition(observed);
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
  const { index, own } = context;
  if (!reachesUntested(context, observed) || !index.mayKnowAllCallers(own)) return [];
  const { sites, areAll } = index.directCallersOf(own);
  return areAll && sites.every((site) => site.flow !== own) ? passedAs(context, observed) : [];
}
