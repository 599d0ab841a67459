import { isErrorType } from "../../types/predicates.js";
import { basicNameOf, carriesInterface, kindOf } from "../facts/kinds.js";
import type { Call } from "../graph/ir.js";
import { isAssertion, onlyLogs } from "../summary/known-functions.js";
import { decoderOf } from "./decoders.js";
import { ANYTHING, amend, carried, type Dynamic, touched } from "./dynamic.js";
import type { Cursor } from "./follow.js";
import { executeReflection, isReflectValue } from "./reflection.js";

export function executeCall(cursor: Cursor, call: Call): void {
  if (call.callee.symbol?.package?.importPath === "reflect") return executeReflection(cursor, call);
  const { facts, insides, place } = cursor;
  for (const { slot, expr } of call.args) {
    if (kindOf(slot.type) !== "interface" && carriesInterface(slot.type)) {
      insides.interfaces.set(expr, { value: facts.peek(slot), place });
    }
  }
  if (!onlyLogs(call.callee) && !/^fmt\./.test(call.callee.qualified ?? "")) {
    handOver(cursor, call);
    facts.disturb(cursor.time);
  }
  decode(cursor, call);
  call.results.forEach((slot, index) => {
    // A getter probably gives what it gave before.
    if (slot.kind !== "repeat" || !facts.values.has(slot)) facts.write(slot, resultOf(cursor, call, index));
  });
}

/** The callee may check what it is given, or put other things into it. */
function handOver({ facts }: Cursor, { args, results, callee, hasReceiver }: Call): void {
  if (callee.symbol?.package?.origin === "table" && !/^(?:os\.Is|errors\.(?:Is|As))/.test(callee.qualified ?? ""))
    return;
  const judges = results.length < 3 && results.some(({ type }) => basicNameOf(type) === "bool");
  const onlyFails = results.every(({ type }) => isErrorType(type) || type.kind === "unknown");
  args.forEach(({ slot }, index) => {
    const { target, outside } = facts.peek(slot);
    if (!outside && !target && !carriesInterface(slot.type) && !isReflectValue(slot.type)) return;
    const isVetted = judges || isAssertion(callee) || (onlyFails && !(hasReceiver && index === 0 && !outside));
    for (const given of target ? [slot, target] : [slot]) {
      facts.refine(facts.read(given).id, (value) => amend(touched(value), { isVetted: value.isVetted || isVetted }));
    }
  });
}

function decode(cursor: Cursor, call: Call): void {
  const { facts, own } = cursor;
  const decoder = decoderOf(call.callee.qualified);
  const argument = decoder?.makes && call.args[decoder.position + Number(call.hasReceiver)];
  if (!decoder?.makes || !argument) return;
  const { target = argument.slot } = facts.peek(argument.slot);
  if (target === argument.slot && argument.slot.type.kind !== "unknown" && kindOf(target.type) === "interface") return;
  // A decoder keeps a pointer that it finds in an interface, and entries that the input does not mention.
  const fields = [...(target.paths?.values() ?? [])].filter((path) => facts.values.has(path));
  if (facts.peek(target).elements.length > 0 || fields.some((path) => facts.peek(path).proven.length > 0)) return;
  const { file, node } = own.info.declaration;
  const keepsNumbers = call.hasReceiver && /\bUseNumber\b/.test(file.text.slice(node.start, node.end));
  const source = keepsNumbers ? "decoded" : decoder.makes;
  facts.write(
    target,
    amend(ANYTHING, { outside: { ...cursor.clue(call.node), source, callee: call.callee.qualified } }),
  );
}

function resultOf(cursor: Cursor, call: Call, index: number): Dynamic {
  const { qualified: callee } = call.callee;
  const clue = cursor.clue(call.node);
  if (callee === "plugin.Plugin.Lookup" && index === 0)
    return amend(ANYTHING, { outside: { ...clue, source: "plugin" } });
  const given = cursor.resultOf(call, index);
  const result = given ? carried(given, call.node) : ANYTHING;
  const type = call.results[index]?.type;
  if (!type || !isErrorType(type) || result.isClosed || result.outside) return result;
  return amend(result, { outside: { ...clue, source: "error", callee } });
}
