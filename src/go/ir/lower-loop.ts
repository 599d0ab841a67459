/** A loop's first test is lowered apart from its later ones, because the first round often differs from the rest. */
import type { ForStmt, RangeStmt, Span } from "../syntax/ast.js";
import { unparen } from "../syntax/walk.js";
import { elementOf, kindOf } from "../types/kinds.js";
import { UNKNOWN } from "../types/universe.js";
import type { Builder, Mark } from "./builder.js";
import type { Block, Slot } from "./ir.js";
import { assign } from "./lower-assignment.js";
import type { BodyLowering } from "./lower-body.js";
import { lowerCondition } from "./lower-condition.js";
import { emitUse, lowerBare, operandOf, takeElement } from "./lower-expr.js";
import { atLeast } from "./values/scalar.js";
import { amend, constantValue, UNKNOWN_VALUE } from "./values/value.js";

export function lowerFor(lowering: BodyLowering, loop: ForStmt, label: string | undefined): void {
  const { b } = lowering;
  const [body, next, skipped, after] = [b.newBlock(), b.newBlock(), b.newBlock(), b.newBlock()];
  const test = (exit: Block): void => {
    const { condition } = loop;
    if (condition) lowerCondition(b, condition, [body, exit], { whole: condition, believed: true, isLoop: true });
    else b.jump(body);
  };
  lowering.statement(loop.init);
  test(skipped);
  const mark = b.mark();
  b.place(body);
  lowering.within({ label, break: after, continue: next }, loop.body.statements);
  b.place(next);
  lowering.statement(loop.post);
  test(after);
  closeLoop(b, mark, loop.condition ?? loop, skipped, after);
}

export function lowerRange(lowering: BodyLowering, loop: RangeStmt, label: string | undefined): void {
  const { b } = lowering;
  const [body, next, skipped, after] = [b.newBlock(), b.newBlock(), b.newBlock(), b.newBlock()];
  const kind = kindOf(b.info.typeOf(loop.subject));
  // The length of an array is a constant, so a loop over its indices evaluates nothing.
  const isEvaluated = kind !== "array" || loop.value !== undefined || unparen(loop.subject).kind !== "StarExpr";
  const subject = isEvaluated ? operandOf(b, loop.subject) : { slot: b.slots.untracked, expr: loop.subject };
  if (kind === "pointer" && loop.value) emitUse(b, "star", subject, loop.subject);
  if (kind === "chan") emitUse(b, "receive", subject, loop.subject);
  if (kind === "func") emitUse(b, "call", subject, loop.subject);
  const counts = kind === "slice" || kind === "array" || kind === "basic" || kind === "pointer";
  const position = b.create(counts ? constantValue(0n) : UNKNOWN_VALUE, UNKNOWN);
  const container = b.snapshot(subject.slot);
  const tested = kind === "slice" || kind === "map" ? subject.slot : b.slots.untracked;
  const context = { whole: loop.subject, believed: true, isLoop: true };
  b.branch({ kind: "filled", slot: tested }, loop.subject, context, body, skipped);

  const mark = b.mark();
  b.place(body);
  if (kind === "chan" || kind === "func") b.emit({ op: "wait", node: loop.subject });
  const element = (): Slot => takeElement(b, container, elementOf(container.type) ?? UNKNOWN, loop.subject);
  if (loop.key) assign(b, loop.key, kind === "chan" ? element() : position);
  if (loop.value) assign(b, loop.value, element());
  if (kind === "map") markPresent(b, loop, subject.slot);
  lowering.within({ label, break: after, continue: next }, loop.body.statements);
  b.place(next);
  if (counts) b.emit({ op: "create", to: position, value: amend(UNKNOWN_VALUE, { scalar: atLeast(1) }) });
  b.jump(body, after);
  closeLoop(b, mark, loop.subject, skipped, after);
}

/** A key that comes from the map is in the map. */
function markPresent(b: Builder, { key }: RangeStmt, map: Slot): void {
  if (key?.kind !== "Ident" || key.name === "_") return;
  const to = b.slots.path("entry", "[]", [map, lowerBare(b, key)], elementOf(map.type) ?? UNKNOWN, undefined);
  b.emit({ op: "take", to, from: map, node: key }, map);
}

/** Authors mostly know that their loop runs at least once. */
function closeLoop(b: Builder, mark: Mark, head: Span, skipped: Block, after: Block): void {
  b.place(skipped);
  b.doubtSince(mark, "loop-skipped", head);
  b.place(after);
}
