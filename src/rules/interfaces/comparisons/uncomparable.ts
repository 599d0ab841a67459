import type { Call, DynamicValue, Flow } from "../../../go/engine.js";
import { type Dynamic, type Held, isData, isGeneric, type Outside, sinceOf } from "../../../go/engine.js";
import type { Type, VarSymbol } from "../../../go/types/model.js";
import { comparable } from "../../../go/types/predicates.js";
import type { RuleContext, TraceEntry } from "../../rule.js";
import { isGuarded, passedAs } from "../dynamic-values.js";
import { isPredictable } from "../predictable.js";
import { traceOfArgument, traceOfHeld } from "../wording.js";

export interface Uncomparable {
  readonly type: Type;
  readonly trace: readonly TraceEntry[];
  readonly isCertain: boolean;
  /** Set where a caller brings it. */
  readonly call?: Call;
}

export function isUncomparable(type: Type): boolean {
  return !isGeneric(type) && comparable(type) === false;
}

/** As in `var ErrInvalid error = List{}`. */
export function initialValueOf(flow: Flow, { declaration, ident, role, package: owner }: VarSymbol): Uncomparable[] {
  const specs =
    role === "global" && owner?.origin === "tree" && declaration?.node.kind === "GenDecl" ? declaration.node.specs : [];
  const spec = specs.find((it) => it.kind === "ValueSpec" && it.type && it.names[0] === ident);
  const value = spec?.kind === "ValueSpec" ? spec.values[0] : undefined;
  const [conversion] = declaration && value ? flow.program.infoOf(declaration).conversionsOf(value) : [];
  if (!declaration || !conversion || !isUncomparable(conversion.from)) return [];
  const trace = [{ file: declaration.file, at: conversion.expr, message: `\`${ident?.name}\` cannot be compared` }];
  return [{ type: conversion.from, trace, isCertain: true }];
}

export function uncomparablesIn(context: RuleContext, observed: DynamicValue, held: readonly Held[]): Uncomparable[] {
  const { code } = context;
  const { value } = observed;
  if (value.isValidated || value.isKindAsked) return [];
  const isCertain = value.isClosed && held.length === 1;
  const isPossible = (one: Held): boolean =>
    !isPredictable(code, one.via, value) && !isGuarded(context, observed, sinceOf(one));
  const own = held
    .filter((one) => isUncomparable(one.type) && (isCertain || isPossible(one)))
    .map((one) => ({ type: one.type, trace: traceOfHeld(code, one), isCertain }));
  const passed = passedAs(context, observed);
  return own.concat(
    passed.flatMap((argument) =>
      (argument.value.isClosed ? argument.value.held : [])
        .filter(({ type }) => isUncomparable(type))
        .map(({ type }) => ({ type, trace: [traceOfArgument(argument)], isCertain: false, call: argument.call })),
    ),
  );
}

function isDecoded({ outside, isValidated, isKindAsked, isClosed, proven, refuted }: Dynamic): boolean {
  const isNarrowed = proven.length > 0 || refuted.some(({ type }) => isUncomparable(type));
  return isData(outside) && !isValidated && !isKindAsked && !isClosed && !isNarrowed;
}

export function decodedSourceOf(context: RuleContext, observed: DynamicValue): Outside | undefined {
  const passed = observed.value.isKindAsked ? [] : passedAs(context, observed).map(({ value }) => value);
  return [observed.value, ...passed].find(isDecoded)?.outside;
}
