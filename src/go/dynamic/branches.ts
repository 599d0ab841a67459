import type { Branch, Slot, Test } from "../ir/ir.js";
import type { Span } from "../syntax/ast.js";
import { kindOf } from "../types/kinds.js";
import type { Type } from "../types/model.js";
import { amend, type Dynamic, paramOf, withKinds, withoutType, withType } from "./dynamic.js";
import { Facts } from "./facts.js";
import type { Cursor } from "./follow.js";
import { INTERFACE, INVALID, type KindSet, kindsOf, kindsWhere, POINTER } from "./kind-set.js";
import { isReflectType } from "./reflect-types.js";

type Refine = (value: Dynamic) => Dynamic;
type Refinement = readonly [about: number, whenTrue: Refine, whenFalse: Refine];

/** The facts on each side of a branch; empty where its test is not understood. */
export function sidesOf(cursor: Cursor, branch: Branch): Facts[] {
  const [about, ...sides] = refinementOf(cursor, branch) ?? [];
  if (!about) return [];
  // Which values a comparison with a constant turns away is not followed.
  if (!constantComparison(cursor, branch.test)) cursor.dynamicTypes.subjects.set(branch, about);
  return sides.map((learn) => {
    const facts = new Facts(cursor.facts.values.clone());
    facts.refine(about, learn);
    return facts;
  });
}

function refinementOf(cursor: Cursor, branch: Branch): Refinement | undefined {
  const { facts } = cursor;
  const { test, node } = branch;
  if (test.kind === "compare") return refinementOfComparison(cursor, branch, test);
  if (test.kind === "type") return byType(cursor, facts.read(test.slot).id, test.type, node);
  if (test.kind === "nil" && isReflectType(test.slot.type))
    return byValidity(cursor, facts.read(test.slot).id, node, false);
  if (test.kind === "nil" && kindOf(test.slot.type) === "interface") return byKinds(facts.read(test.slot).id, INVALID);
  const answer = test.kind === "true" ? facts.peek(test.slot).answer : undefined;
  if (answer?.question === "isPresent") cursor.dynamicTypes.presenceTests.add(test);
  if (!answer || answer.question === "kind" || answer.question === "isPresent") return undefined;
  if (answer.question === "type") return byType(cursor, answer.about, answer.type, answer.at);
  if (answer.question === "isValid") return byValidity(cursor, answer.about, node, true);
  if (answer.question === "isAddressable" || answer.question === "wraps")
    return [answer.about, (value) => withKinds(value, ~INVALID), (value) => value];
  const found: Refine = (value) => {
    const absence = { ...cursor.provenanceOf(node), reason: "isNil", param: paramOf(value) } as const;
    return amend(value, { nilInside: answer.question === "isNil" ? absence : undefined });
  };
  return [answer.about, found, (value) => amend(value, { nilInside: false })];
}

function byType(cursor: Cursor, about: number, type: Type, at: Span): Refinement {
  const found = { ...cursor.provenanceOf(at), type, how: "tested" } as const;
  return [about, (value) => withType(value, found), (value) => withoutType(value, found)];
}

function byValidity(cursor: Cursor, about: number, at: Span, isValidWhenTrue: boolean): Refinement {
  const absence = { ...cursor.provenanceOf(at), reason: "invalid" } as const;
  const valid: Refine = (value) => withKinds(value, ~INVALID);
  const invalid: Refine = (value) => amend(withKinds(value, INVALID), { ...(value.kinds & INVALID && { absence }) });
  return isValidWhenTrue ? [about, valid, invalid] : [about, invalid, valid];
}

function byKinds(about: number, kinds: KindSet): Refinement {
  // Past `Kind() == Pointer && IsNil()`, neither way leaves a nil pointer.
  const isIndirect = kinds === POINTER || kinds === INTERFACE;
  const otherwise: Refine = (value) => amend(withKinds(value, ~kinds), { ...(isIndirect && { nilInside: false }) });
  return [about, (value) => withKinds(value, kinds), otherwise];
}

/** As in `v == "auto"`: the interface, and the type that it holds where the two are equal. */
function constantComparison({ facts }: Cursor, test: Test): readonly [Slot, Type] | undefined {
  if (test.kind !== "compare" || test.operator !== "==") return undefined;
  const basicIn = (slot: Slot): Type | undefined => {
    const { held, isClosed } = facts.inside(slot);
    return slot.kind === "temp" && isClosed && held.length === 1 && held[0]?.type.kind === "basic"
      ? held[0].type
      : undefined;
  };
  const [left, right] = [basicIn(test.left), basicIn(test.right)];
  return right ? [test.left, right] : left && [test.right, left];
}

function refinementOfComparison(
  cursor: Cursor,
  branch: Branch,
  test: Extract<Test, { kind: "compare" }>,
): Refinement | undefined {
  const { facts, dynamicTypes, place } = cursor;
  const { left, operator, right } = test;
  const values = [facts.inside(left), facts.inside(right)] as const;
  if (operator === "==") dynamicTypes.comparisons.set(branch.node, { branch, place, values });
  for (const side of isReflectType(left.type) ? [left, right] : []) facts.noteKindAsked(side);
  const [compared, type] = constantComparison(cursor, test) ?? [];
  if (compared && type) {
    const equal: Refine = (value) => amend(withKinds(value, kindsOf(type)), { proven: [...value.proven, type] });
    return [facts.read(compared).id, equal, (value) => value];
  }
  const answer = values[0].answer ?? values[1].answer;
  const constant = (left.fixed ?? right.fixed)?.scalar?.equals;
  if (answer?.question !== "kind" || typeof constant !== "bigint") return undefined;
  const holds = (kind: number): boolean => {
    const [a, b] = left.fixed ? [Number(constant), kind] : [kind, Number(constant)];
    return operator === "==" ? a === b : operator === "<" ? a < b : a > b;
  };
  return byKinds(answer.about, kindsWhere(holds));
}
