import type { Instruction, Slot } from "../ir/ir.js";
import { createsError } from "../models/errors.js";
import { calleeOf } from "../models/named-callee.js";
import type { Flow } from "../records/flow.js";
import type { Expr, FuncLit } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import { basicNameOf, carriesInterface, isNilable, kindOf } from "../types/kinds.js";
import type { Type, VarSymbol } from "../types/model.js";
import { isErrorType } from "../types/predicates.js";
import type { TypeInfo } from "../types/type-info.js";
import { executeCall } from "./calls.js";
import {
  ANYTHING,
  amend,
  type Dynamic,
  type Held,
  holding,
  isData,
  NOTHING,
  paramOf,
  partOf,
  touched,
  unionOfHeld,
  withType,
} from "./dynamic.js";
import { Facts } from "./facts.js";
import type { Cursor } from "./follow.js";
import { ANY_KIND, INVALID, kindsOf } from "./kind-set.js";
import { isReflectType, isReflectValue } from "./reflect-types.js";

type Of<Op> = Extract<Instruction, { op: Op }>;

export function execute(cursor: Cursor, it: Instruction): void {
  const { facts } = cursor;
  switch (it.op) {
    case "call":
      return executeCall(cursor, it);
    case "observe":
      return observe(cursor, it.slot, it.expr);
    case "box":
      return box(cursor, it);
    case "assert":
      return assertType(cursor, it);
    case "increment":
      return facts.write(it.to, ANYTHING);
    case "copy":
      if (it.to.parts.length > 0) facts.forgetMembers();
      if (isReflectType(it.from.type) && !isReflectType(it.to.type)) return facts.write(it.to, ANYTHING);
      return facts.write(it.to, isWorthAnIdentity(it.to.type) ? facts.read(it.from) : facts.peek(it.from));
    case "create":
      return facts.write(it.to, it.value.nil && kindOf(it.to.type) === "interface" ? NOTHING : ANYTHING);
    case "address":
      if (kindOf(it.from.type) === "interface") facts.write(it.from, pointeeOf(facts.peek(it.from)));
      return facts.write(it.to, amend(partOf(facts.peek(it.from)), { target: it.from, nilInside: false }));
    case "struct":
      return makeStruct(cursor, it);
    case "lookup":
      // `v, ok := m[k]` tests for the entry, so `v` is not marked as possibly absent.
      facts.write(it.ok, amend(ANYTHING, { answer: { question: "isPresent", about: facts.read(it.entry).id } }));
      return facts.write(it.to, facts.peek(it.entry));
    case "take":
      return take(cursor, it);
    case "put":
      return put(cursor, it);
    case "append":
      return facts.write(it.to, touched(amend(facts.peek(it.from), { id: 0 })));
    case "closure":
      return capture(cursor, it);
    case "wait":
      return facts.disturb(cursor.time);
    default:
      return;
  }
}

function isWorthAnIdentity(type: Type): boolean {
  return carriesInterface(type) || isReflectValue(type);
}

/** Anyone may now assign to it. A pointer that is inside is kept, because decoders fill what it points to. */
function pointeeOf({ held }: Dynamic): Dynamic {
  return amend(ANYTHING, { elements: held });
}

function makeStruct({ facts, dynamicTypes }: Cursor, { to, fields }: Of<"struct">): void {
  const members = new Map<VarSymbol, Dynamic>();
  const elements: Held[] = [];
  for (const { field, slot } of fields) {
    const value = facts.inside(slot);
    dynamicTypes.noteKept(field, value);
    if (value.isClosed && value.held.length > 0) members.set(field, value);
    elements.push(...value.held);
  }
  facts.write(to, elements.length > 0 ? amend(ANYTHING, { elements, members }) : ANYTHING);
}

/** A variable that a decoder has filled has its address taken, so it never counts as inherited. */
function capture({ facts, closures, own }: Cursor, { literal, inherited }: Of<"closure">): void {
  const captured = new Facts();
  facts.values.forEach(({ outside, isValidated }, slot) => {
    if (slot.kind === "variable" && isData(outside))
      captured.write(slot, touched(amend(ANYTHING, { outside, isValidated })));
  });
  for (const slot of inherited) captured.write(slot, facts.peek(slot));
  captured.forgetMembers();
  closures.set(literal, captured);
  if (captured.values.size > 0) noteChecksIn(facts, own.info, literal);
}

/** A local predicate may check the decoded data that it captures. */
function noteChecksIn(facts: Facts, info: TypeInfo, literal: FuncLit): void {
  if (!info.signatureOf(literal).results.some(({ type }) => basicNameOf(type) === "bool" || isErrorType(type))) return;
  const tested = new Set<unknown>();
  walk(literal.body, (node) => {
    const operand = node.kind === "TypeAssertExpr" ? node.operand : node.kind === "TypeSwitchStmt" && node.subject;
    if (operand) walk(operand, (part) => void (part.kind === "Ident" && tested.add(info.symbolOf(part))));
  });
  for (const slot of [...facts.values.keys()]) {
    const value = facts.values.get(slot);
    if (value && slot.kind === "variable" && isData(value.outside) && tested.has(slot.symbol))
      facts.write(slot, amend(value, { isValidated: true }));
  }
}

function observe(cursor: Cursor, slot: Slot, expr: Expr): void {
  const { facts, dynamicTypes, place, own } = cursor;
  const target = expr.kind === "CallExpr" ? own.info.targetOf(expr) : undefined;
  if (target?.kind === "builtin" && target.name === "recover") {
    facts.write(slot, amend(ANYTHING, { outside: { ...cursor.provenanceOf(expr), source: "recover" } }));
  }
  const isEntry = slot.kind === "entry" && slot.parts[0] && kindOf(slot.parts[0].type) === "map";
  if (isEntry && slot.parts[1]?.fixed && !facts.values.has(slot) && !facts.peek(slot).isClosed) {
    facts.write(slot, amend(facts.peek(slot), { absence: { ...cursor.provenanceOf(expr), reason: "entry" } }));
  }
  if (slot.symbol && !facts.values.has(slot) && isSentinel(cursor.flow, slot.symbol)) {
    facts.write(
      slot,
      amend(ANYTHING, { kinds: ANY_KIND & ~INVALID, outside: { ...cursor.provenanceOf(expr), source: "error" } }),
    );
  }
  if (!isReflectType(slot.type)) dynamicTypes.interfaces.set(expr, { value: facts.read(slot), place });
}

/** `io.EOF`, or `var ErrClosed = errors.New(…)`. */
function isSentinel({ program }: Flow, { role, type, declaration, ident, package: owner }: VarSymbol): boolean {
  if (role !== "global" || !isErrorType(type)) return false;
  if (owner?.origin === "table") return true;
  if (declaration?.node.kind !== "GenDecl") return false;
  const [value] = declaration.node.specs.flatMap((spec) =>
    spec.kind === "ValueSpec" ? spec.values.filter((_, index) => spec.names[index] === ident) : [],
  );
  return value?.kind === "CallExpr" && createsError(calleeOf(program.infoOf(declaration), value).qualified);
}

function box(cursor: Cursor, { to, from, conversion }: Of<"box">): void {
  const { facts, dynamicTypes, place } = cursor;
  const { expr, from: type } = conversion;
  if (type.kind === "typeParam") {
    const kinds = kindsOf(type) === (ANY_KIND & ~INVALID) ? ANY_KIND : kindsOf(type);
    const value = facts.read(from);
    facts.write(to, amend(value, { kinds: value.kinds & kinds }));
  } else {
    const { outside, isValidated, nilInside, target } = facts.peek(from);
    const held = holding({ ...cursor.provenanceOf(expr), type, how: "stored" });
    // In `p := &T{}`, what is filled goes by the name `p`.
    const isOwnTarget = isNilable(type) && (!target || (target.kind === "temp" && from.kind === "variable"));
    facts.write(to, amend(held, { outside, isValidated, nilInside, target: isOwnTarget ? from : target }));
  }
  if (conversion.index === undefined) dynamicTypes.interfaces.set(expr, { value: facts.read(to), place });
}

function assertType(cursor: Cursor, { to, ok, from, node }: Of<"assert">): void {
  const { facts } = cursor;
  const { type } = to;
  const value = facts.read(from);
  const found = { ...cursor.provenanceOf(node), type, how: "tested" } as const;
  if (ok) facts.write(ok, amend(ANYTHING, { answer: { question: "type", about: value.id, type, at: node } }));
  // What follows an assertion that may panic is not reported again, whatever it asserts.
  else
    facts.refine(value.id, (copy) =>
      amend(withType(copy, found), {
        ...(!copy.isClosed && { held: [], isClosed: false }),
      }),
    );
  // `for _, key := range required { _, ok := m[key].(string) }` may have checked any entry.
  const [map, key] = from.kind === "entry" ? from.parts : [];
  if (ok && map && !key?.fixed && kindOf(map.type) === "map") {
    facts.refine(facts.read(map).id, (copy) => amend(copy, { isValidated: true }));
  }
  const isInterface = kindOf(type) === "interface";
  facts.write(to, isInterface && !ok ? facts.peek(from) : isInterface ? ANYTHING : partOf(value));
}

function take({ facts, own }: Cursor, { to, from, node }: Of<"take">): void {
  if (to.kind === "entry") return facts.write(to, facts.peek(to));
  const container = facts.peek(from);
  const part = partOf(container);
  // In `x := <-ch`, a protocol may fix which type comes next. Only a loop gets every element.
  const isReceive = own.info.declaration.file.slice(node).startsWith("<-");
  if (kindOf(to.type) !== "interface" || isReceive) return facts.write(to, part);
  const param = paramOf(container);
  const input = param ? ({ param, relation: "each" } as const) : part.input;
  facts.write(to, amend(part, { held: container.elements, absence: container.gap, input }));
}

function put(cursor: Cursor, { into, from, key, node }: Of<"put">): void {
  const { facts } = cursor;
  const added = facts.inside(from);
  const stored = added.held.filter(({ how }) => how === "stored");
  facts.refine(facts.read(into).id, (value) =>
    amend(touched(value), {
      elements: unionOfHeld(value.elements, stored),
      gap: added === NOTHING && from.fixed ? { ...cursor.provenanceOf(node), reason: "flow" } : value.gap,
      members: key?.fixed && added.isClosed ? new Map(value.members).set(key, added) : value.members,
    }),
  );
}
