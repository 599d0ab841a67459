import type { Call, Callee } from "../ir/ir.js";
import { mayHoldData, USE_NUMBER } from "../models/decoders.js";
import { testsOrFillsInterfaces } from "../models/effects.js";
import { findsErrorByType } from "../models/errors.js";
import { walk } from "../syntax/walk.js";
import { qualifiedName } from "../types/format.js";
import { basicNameOf, carriesInterface, kindOf } from "../types/kinds.js";
import { isErrorType } from "../types/predicates.js";
import { isInterfaceMethod } from "../types/symbols.js";
import { ANYTHING, amend, carried, type Dynamic, touched } from "./dynamic.js";
import { filledBy } from "./filled.js";
import type { Cursor } from "./follow.js";
import { operandsFor } from "./operands.js";
import { isReflectValue } from "./reflect-types.js";
import { executeReflection } from "./reflection.js";
import { decodesParameter, isOwnEncoding } from "./round-trip.js";

export function executeCall(cursor: Cursor, call: Call): void {
  if (call.callee.symbol?.package?.importPath === "reflect") return executeReflection(cursor, call);
  const { facts, dynamicTypes, place } = cursor;
  for (const { slot, expr } of call.args) {
    const value = facts.peek(slot);
    if (kindOf(slot.type) !== "interface" && value !== ANYTHING) dynamicTypes.interfaces.set(expr, { value, place });
  }
  const [format, operand] = call.callee.qualified === "fmt.Sprintf" ? call.args : [];
  if (operand && format?.slot.fixed?.scalar?.equals === "%T") facts.noteKindAsked(operand.slot);
  const results = call.results.map((_, index) => resultOf(cursor, call, index));
  if (!call.callee.model.onlyLogs && call.callee.symbol?.package?.importPath !== "fmt") {
    handOver(cursor, call);
    facts.disturb(cursor.time);
  }
  decode(cursor, call);
  call.results.forEach((slot, index) => {
    // A getter probably gives what it gave before.
    if (slot.kind !== "repeat" || !facts.values.has(slot)) facts.write(slot, results[index] ?? ANYTHING);
  });
}

/** The callee may check what it is given, or put other things into it. */
function handOver({ facts }: Cursor, { args, results, callee, hasReceiver }: Call): void {
  if (callee.symbol?.package?.origin === "table" && !testsOrFillsInterfaces(callee.qualified ?? "")) return;
  const givesVerdict = results.length < 3 && results.some(({ type }) => basicNameOf(type) === "bool");
  const onlyFails = results.every(({ type }) => isErrorType(type) || type.kind === "unknown");
  args.forEach(({ slot }, index) => {
    const { target, outside, answer } = facts.peek(slot);
    // `must(ok)` does not come back from a failed test.
    if (answer?.question === "type" && onlyFails)
      facts.refine(answer.about, (value) => amend(value, { isValidated: true }));
    if (outside && kindOf(slot.type) === "interface" && namesType(callee)) facts.noteKindAsked(slot);
    if (!outside && !target && !carriesInterface(slot.type) && !isReflectValue(slot.type)) return;
    const isValidated =
      givesVerdict || callee.model.isAssertion || (onlyFails && !(hasReceiver && index === 0 && !outside));
    for (const given of target ? [slot, target] : [slot]) {
      facts.refine(facts.read(given).id, (value) =>
        amend(touched(value), { isValidated: value.isValidated || isValidated }),
      );
    }
  });
}

/** Like `kindOf(v any) Kind`: its result can stand for a type test. */
function namesType({ symbol, signature }: Callee): boolean {
  const declaration = symbol?.package?.origin === "tree" ? symbol.generic.declaration : undefined;
  const [result, ...others] = signature?.results ?? [];
  if (!declaration || !result || others.length > 0 || kindOf(result.type) !== "basic") return false;
  const body = declaration.file.bodyOf(declaration.node);
  let hasTypeSwitch = false;
  if (!body) return false;
  walk(body, ({ kind }) => {
    hasTypeSwitch ||= kind === "TypeSwitchStmt";
  });
  return hasTypeSwitch;
}

function decode(cursor: Cursor, call: Call): void {
  const { facts, flow, own } = cursor;
  const [filled] = call.args.some(({ slot }) => mayBeDecodedInto(facts.peek(slot))) ? filledBy(flow, call) : [];
  const argument = call.args.find(({ expr }) => expr === filled?.expr);
  if (!filled?.decoder.makes || !argument) return;
  const { target = argument.slot } = facts.peek(argument.slot);
  if (target === argument.slot && argument.slot.type.kind !== "unknown" && kindOf(target.type) === "interface") return;
  // A decoder keeps a pointer that it finds in an interface, and entries that the input does not mention.
  if (target.symbol?.role === "param" && kindOf(target.type) === "interface") return;
  const fields = [...(target.paths?.values() ?? [])].filter((path) => facts.values.has(path));
  if (facts.peek(target).elements.length > 0 || fields.some((path) => facts.peek(path).proven.length > 0)) return;
  const declaration = filled.wrappers.at(-1)?.declaration ?? own.info.declaration;
  const { callee, hasReceiver } = filled.wrappers.at(-1)?.call ?? call;
  const keepsNumbers =
    hasReceiver && flow.program.infoOf(declaration).callees.some((it) => qualifiedName(it) === USE_NUMBER);
  const [input] = call.node.args;
  const isRoundTrip = input !== undefined && input !== filled.expr && isOwnEncoding(flow, own.info, input);
  const outside = {
    ...cursor.provenanceOf(call.node),
    source: filled.decoder.makes,
    callee: callee.qualified,
    keepsNumbers,
    isRoundTrip,
    isFromCaller: decodesParameter(own.info, call.node, filled.expr),
  };
  facts.write(target, amend(ANYTHING, { outside }));
}

/** Spares the look into callees that only fill values of fixed types. */
function mayBeDecodedInto({ target }: Dynamic): boolean {
  return target !== undefined && mayHoldData(target.type);
}

/** The callee gives nil for a nil argument, and this caller has ruled that out. */
function withoutExcludedNil({ facts }: Cursor, call: Call, result: Dynamic): Dynamic {
  const param = result.absence?.param;
  const [operand] = param && call.callee.symbol ? operandsFor(call, call.callee.symbol.generic, param) : [];
  return operand && facts.peek(operand.slot).nilInside === false ? amend(result, { absence: undefined }) : result;
}

/** The errors of the module's own functions count only as far as they were followed. */
function isForeign({ callee: { symbol, value } }: Call): boolean {
  if (!symbol) return value?.symbol?.role === "param" || value?.symbol?.role === "field";
  return symbol.package?.origin !== "tree" || isInterfaceMethod(symbol);
}

function resultOf(cursor: Cursor, call: Call, index: number): Dynamic {
  const { qualified: callee } = call.callee;
  const provenance = cursor.provenanceOf(call.node);
  if (callee === "plugin.Plugin.Lookup" && index === 0)
    return amend(ANYTHING, { outside: { ...provenance, source: "plugin" } });
  const [first] = call.args;
  // It finds the type anywhere in the chain, which says nothing of the outermost error.
  if (findsErrorByType(callee) && first) {
    return amend(ANYTHING, { answer: { question: "wraps", about: cursor.facts.read(first.slot).id } });
  }
  const given = cursor.resultOf(call, index);
  const result = given ? carried(withoutExcludedNil(cursor, call, given), call.node) : ANYTHING;
  const type = call.results[index]?.type;
  if (!type || !isErrorType(type) || !isForeign(call)) return result;
  return amend(result, { outside: { ...provenance, source: "error", callee } });
}
