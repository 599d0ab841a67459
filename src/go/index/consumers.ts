/** What one use of an interface makes of a nil inside it. */

import type { Handling } from "../exec/observations.js";
import type { Call } from "../ir/ir.js";
import { findsNilInside } from "../models/standard-library.js";
import type { DeclarationFlow } from "../records/declaration-flow.js";
import type { Flow } from "../records/flow.js";
import { qualifiedName } from "../types/format.js";
import { kindOf } from "../types/kinds.js";
import { lookupMember } from "../types/members.js";
import type { FuncSymbol, Type } from "../types/model.js";
import { identical, isErrorType, underlying } from "../types/predicates.js";
import type { Conversion } from "../types/type-info.js";

/** A consumer that tests for nil inside the interface is ready for a typed nil. */
export function looksInside(
  { program }: Flow,
  flow: DeclarationFlow,
  held: Type | undefined,
  { action }: Handling,
): boolean {
  if (action.kind === "assert") {
    const fits = held && identical(action.type, held);
    // Who takes a slice out of the interface can do with a nil one all that an empty one allows.
    if (fits && kindOf(held) === "slice") return true;
    return fits === true && flow.seen.handlingsOf(action.result).some((inner) => inner.action.kind === "test");
  }
  if (action.kind !== "argument") return action.kind === "inspect";
  const { qualified, symbol } = action.call.callee;
  const declaration = symbol?.package?.origin === "table" ? undefined : symbol?.generic.declaration;
  const reader = qualified === "reflect.ValueOf" ? flow.info : declaration && program.infoOf(declaration);
  return reader?.callees.some((callee) => findsNilInside(qualifiedName(callee))) ?? false;
}

/** Whether a method of the type goes wrong on a nil receiver. */
export function failsOnNil(flow: Flow, held: Type | undefined, name: string): boolean {
  const member = held && memberOf(held, name);
  if (!held || member?.symbol.kind !== "func") return false;
  const isPointer = kindOf(held) === "pointer";
  if (isPointer && (member.embedded.length > 0 || member.symbol.receiver?.type.kind !== "pointer")) return true;
  return flow.usesOf(member.symbol, 0).some(({ input }) => input === "0");
}

/** For each method of the interface, whether it allows for a nil receiver, which makes nil a value of the type. */
export function allowNil(flow: Flow, { from, to }: Conversion): boolean[] {
  const shape = underlying(to);
  return (shape.kind === "interface" ? shape.methods : []).map(({ name }) => {
    const method = memberOf(from, name)?.symbol;
    if (method?.kind !== "func") return false;
    if (method.package?.origin === "table")
      return flow.summaryOf(method) !== undefined && !failsOnNil(flow, from, name);
    const { declaration } = method.generic;
    const tests = declaration?.node.bodySpan ? [...flow.of(declaration).seen.nilTests.values()] : [];
    return tests.some(({ slot }) => slot.symbol?.role === "receiver");
  });
}

function memberOf(held: Type, name: string): ReturnType<typeof lookupMember> {
  return lookupMember(held, name, packageOf(held.kind === "pointer" ? held.element : held));
}

/** Whether a test ends the program where it finds nil. */
export function refusesNil({ place: { run, block } }: Handling): boolean {
  const { exit } = block;
  const whenNil = exit.kind === "branch" ? exit.targets[0] : undefined;
  return whenNil !== undefined && run.paths.wasTaken(block, whenNil) && run.paths.isDeadEnd(whenNil);
}

/** Whether it only happens where some error is nil. */
export function needsSuccess({ place: { run, block } }: Handling): boolean {
  return run.paths
    .guardsOf(block)
    .some(({ branch: { test }, needs }) => test.kind === "nil" && needs && isErrorType(test.slot.type));
}

function packageOf(type: Type): FuncSymbol["package"] {
  return type.kind === "named" ? type.symbol.package : undefined;
}

/** Whether an argument goes to a logging function that takes values of any type there. */
export function onlyLogsAny({ callee, args, packedFrom }: Call, index: number): boolean {
  const type = args[index]?.slot.type;
  return callee.model.onlyLogs && (index >= packedFrom || (type?.kind === "interface" && type.methods.length === 0));
}
