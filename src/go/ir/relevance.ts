import { basicNameOf, isNilable, kindOf } from "../types/kinds.js";
import { isErrorType } from "../types/predicates.js";
import type { Block, Call, Exit, Instruction, Slot } from "./ir.js";

/**
 * The calls whose callee is always worth reading: a nil result could do harm here or be returned, or the call may end a
 * path. Reading every callee would spread the analysis of one function over much of the module.
 */
export function relevantCalls(blocks: readonly Block[]): Set<Call> {
  const wanted = new Set<Slot>();
  const relevant = new Set<Call>();
  const isWanted = (slot: Slot): boolean =>
    wanted.has(slot) && (isNilable(slot.type) || basicNameOf(slot.type) === "bool");
  for (const { exit, instructions } of blocks) {
    for (const slot of returnedBy(exit)) wanted.add(slot);
    if (exit.kind === "branch" && exit.test.kind === "type") wanted.add(exit.test.slot);
    for (const it of instructions) noteEndangered(it, wanted);
  }
  for (const { instructions } of blocks.toReversed()) {
    for (let index = instructions.length - 1; index >= 0; index--) {
      const it = instructions[index];
      if (it?.op === "copy" && wanted.has(it.to)) wanted.add(it.from);
      if (it?.op !== "call" || it.mode !== "now") continue;
      const mayEndPath = it.results.length === 0 && index === instructions.length - 1;
      if (mayEndPath || it.results.some(isWanted)) relevant.add(it);
    }
  }
  return relevant;
}

function returnedBy(exit: Exit): readonly Slot[] {
  if (exit.kind === "return") {
    // An error on its own may come from a constructor, which never gives nil. Beside other results it is a failure.
    return exit.results.filter(
      (slot) => !isErrorType(slot.type) || (exit.results.length === 1 && slot.kind === "temp"),
    );
  }
  if (exit.kind !== "branch" || exit.test.kind !== "true") return [];
  const isAnswer = ({ exit: next, instructions }: Block): boolean =>
    next.kind === "return" && instructions.length === 0 && next.results.length === 1;
  return exit.targets.some(isAnswer) ? [exit.test.slot] : [];
}

/** Adds the slots where a nil goes wrong, or gets to code in which it may. */
function noteEndangered(it: Instruction, wanted: Set<Slot>): void {
  if (it.op === "use") {
    if (it.kind !== "index") wanted.add(it.slot);
  } else if (it.op === "box" || it.op === "assert") {
    if (kindOf(it.from.type) !== "basic") wanted.add(it.from);
  } else if (it.op === "closure") {
    for (const slot of it.inherited) if (isPointerLike(slot)) wanted.add(slot);
  } else if (it.op === "call" && !it.callee.model.onlyLogs) {
    const reflects = it.callee.symbol?.package?.importPath === "reflect";
    for (const { slot } of it.args) if (reflects || isPointerLike(slot)) wanted.add(slot);
  }
}

function isPointerLike({ type }: Slot): boolean {
  return isNilable(type) && kindOf(type) !== "slice" && !isErrorType(type);
}
