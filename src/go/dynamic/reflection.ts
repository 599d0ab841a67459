/** What the functions of package reflect do to the facts. */

import type { Observation } from "../exec/observations.js";
import type { Call, Operand } from "../ir/ir.js";
import type { Origin } from "../ir/values/evidence.js";
import type { Expr } from "../syntax/ast.js";
import { unparen } from "../syntax/walk.js";
import { kindOf } from "../types/kinds.js";
import { isErrorType, underlying } from "../types/predicates.js";
import { type Absence, ANYTHING, type Answer, amend, type Dynamic, NOTHING, paramOf, withKinds } from "./dynamic.js";
import type { Cursor } from "./follow.js";
import { ANY_KIND, INTERFACE, INVALID, kindsOf, POINTER } from "./kind-set.js";
import { isReflectType, isReflectValue } from "./reflect-types.js";

/** The other methods of a Value panic on the zero Value. */
const SAFE_WHEN_INVALID = /^(?:IsValid|Kind|String|Equal|Comparable|Can(?:Addr|Set|Int|Uint|Float|Complex))$/;
/** These panic when an argument is a zero Value or a nil Type. */
const NEEDS_ARGUMENTS =
  /^(?:Set|MapIndex|Send|Convert|Append|New|Zero|PointerTo|PtrTo|SliceOf|MakeSlice|MakeMap|Implements|AssignableTo|ConvertibleTo)$/;
const QUESTIONS: Readonly<Record<string, Exclude<Answer["question"], "type">>> = {
  Kind: "kind",
  IsValid: "isValid",
  IsNil: "isNil",
  IsZero: "isZero",
  CanSet: "isAddressable",
  CanAddr: "isAddressable",
};

export function executeReflection(cursor: Cursor, call: Call): void {
  const { facts } = cursor;
  const { name } = call.callee;
  const [first, ...others] = call.args;
  if (first && call.hasReceiver && (isReflectType(first.slot.type) || !SAFE_WHEN_INVALID.test(name))) {
    use(cursor, call, first);
  }
  if (NEEDS_ARGUMENTS.test(name))
    for (const operand of call.hasReceiver ? others : call.args) use(cursor, call, operand);
  if (first && name.startsWith("Set")) facts.forgetAbsencesIn(first.slot);
  const result = first ? resultOf(cursor, call, first) : ANYTHING;
  call.results.forEach((slot, index) => {
    // `v.Elem()` is the same Value each time, so what was learned of it stays.
    const isKnown = slot.kind === "repeat" && facts.values.has(slot) && !result.answer && !result.id;
    if (!isKnown) facts.values.set(slot, index === 0 ? result : ANYTHING);
  });
}

function use({ facts, dynamicTypes, place }: Cursor, call: Call, { slot, expr }: Operand): void {
  if (!isReflectValue(slot.type) && !isReflectType(slot.type)) return;
  const value = facts.read(slot);
  dynamicTypes.reflections.set(expr, { call, expr, value, place });
  facts.refine(value.id, (copy) => amend(withKinds(copy, ~INVALID), { absence: undefined }));
}

function resultOf(cursor: Cursor, call: Call, first: Operand): Dynamic {
  const { facts } = cursor;
  const { name } = call.callee;
  const value = facts.read(first.slot);
  const learn = (change: Partial<Dynamic>): void => facts.refine(value.id, (copy) => amend(copy, change));
  const question = Object.hasOwn(QUESTIONS, name) ? QUESTIONS[name] : undefined;
  if (question) {
    if (question === "kind" || question === "isNil") learn({ isKindAsked: true });
    return amend(ANYTHING, { answer: { question, about: value.id } });
  }
  if (!call.hasReceiver && (name === "ValueOf" || name === "TypeOf")) return reflected(cursor, first.expr, value);
  if (name === "New" || name === "Addr") return amend(ANYTHING, { kinds: POINTER, nilInside: false });
  if (name === "Zero") return ANYTHING;
  if (!isReflectValue(first.slot.type)) {
    learn({ isKindAsked: true });
    return ANYTHING;
  }
  if (name === "Type") return value;
  if (name === "Elem") return elementOf(cursor, call, value);
  if (name === "Field") return fieldOf(call, value);
  if (name === "Indirect") return indirect(cursor, call, value);
  if (name === "Interface" && value.kinds === INTERFACE && value.nilInside)
    return amend(ANYTHING, { absence: value.nilInside });
  // `ValueOf(x).Interface()` gives `x` back.
  if (name === "Interface" && value.isClosed && value.held.length > 0)
    return amend(ANYTHING, { held: value.held, isClosed: true, kinds: value.kinds & ~INVALID });
  learn(name === "Set" ? { nilInside: false } : { isKindAsked: true });
  return ANYTHING;
}

/** The first pass knows best whether an operand, or the pointer in it, is nil. */
function reflected(cursor: Cursor, expr: Expr, value: Dynamic): Dynamic {
  const { seen, info } = cursor.own;
  const [conversion] = info.conversionsOf(expr);
  const observation = conversion ? seen.boxes.get(conversion) : seen.interfaces.get(expr);
  const reflects = info.typeOf(unparen(expr));
  const values = observation?.values ?? [];
  const isPresent = values.length > 0 && values.every(({ nil }) => nil === false);
  const literalAbsence = { ...cursor.provenanceOf(expr), reason: "flow" } as const;
  const literal = value === NOTHING ? literalAbsence : undefined;
  const succeeded = isErrorType(reflects) && values.some(({ nil }) => nil) ? literalAbsence : undefined;
  const absence = observation ? (absenceAt(cursor, observation) ?? succeeded) : literal;
  if (conversion) return amend(value, { reflects, nilInside: isPresent ? false : (absence ?? value.nilInside) });
  const inside =
    observation && absenceAt(cursor, { ...observation, values: values.flatMap(({ holds }) => holds?.value ?? []) });
  const result = amend(value, { reflects, nilInside: value.nilInside ?? inside });
  if (isPresent) return withKinds(result, ~INVALID);
  return value.kinds & INVALID ? amend(result, { absence: absence ?? value.absence }) : result;
}

/** A method's nil mostly follows from a state that its caller has tested: `if it.Valid() { ValueOf(it.Item()) }`. */
function isReliable({ cause, call }: Origin): boolean {
  return cause !== "failure" && !(cause === "result" && call?.hasReceiver);
}

function absenceAt(cursor: Cursor, { values, place }: Observation): Absence | undefined {
  const isCertain = values.every(({ nil }) => nil);
  const evidence = values
    .flatMap((value) => value.evidence ?? [])
    .find(
      ({ origin }) =>
        isReliable(origin) && (isCertain || place.run.paths.unexplainedGuards(place.block, origin).length === 0),
    );
  return evidence && { ...cursor.provenanceOf(evidence.origin.at), reason: "flow", evidence };
}

/** An index that varies reaches every field. */
function fieldOf({ args: [, index] }: Call, { held, isClosed }: Dynamic): Dynamic {
  const shapes = isClosed ? held.map(({ type }) => underlying(type)) : [];
  const position = index?.slot.fixed?.scalar?.equals;
  const kinds = shapes
    .flatMap((shape) => (shape.kind === "struct" ? shape.fields : []))
    .filter((_, at) => position === undefined || position === BigInt(at))
    .reduce((set, { type }) => set | (kindOf(type) === "interface" ? INTERFACE : kindsOf(type)), 0);
  return amend(ANYTHING, { kinds: kinds || ANY_KIND & ~INVALID });
}

function elementOf(cursor: Cursor, call: Call, value: Dynamic): Dynamic {
  const { held, isClosed, nilInside, isValidated } = value;
  const param = paramOf(value);
  const [only, ...others] = isClosed ? held : [];
  const pointer = only && others.length === 0 ? underlying(only.type) : undefined;
  const pointee = pointer?.kind === "pointer" ? pointer.element : undefined;
  const kinds = pointee ? kindsOf(pointee) | INVALID : ANYTHING.kinds;
  const inner = only && pointee && kindOf(pointee) !== "interface" ? [{ ...only, type: pointee }] : [];
  const element = amend(ANYTHING, { kinds, held: inner, isClosed: inner.length > 0, isValidated });
  if (nilInside === false) return withKinds(element, ~INVALID);
  const absence = nilInside ?? { ...cursor.provenanceOf(call.node), reason: "elem", param, pointer: value.id };
  return amend(element, { absence, input: param && { param, relation: "elem" } });
}

function indirect(cursor: Cursor, call: Call, value: Dynamic): Dynamic {
  if (!(value.kinds & POINTER)) return value;
  const element = elementOf(cursor, call, value);
  return value.absence ? amend(element, { kinds: element.kinds | INVALID, absence: value.absence }) : element;
}
