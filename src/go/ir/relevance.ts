import { basicNameOf, isNilable } from "../types/kinds.js";
import { isErrorType } from "../types/predicates.js";
import type { Block, Call, Slot } from "./ir.js";

/**
 * The calls that can shape a function's own summary: those whose results it returns, and those that may end a path.
 * In code that is not under review the other callees stay unread, so that work does not spread over the module.
 */
export function decisiveCalls(blocks: readonly Block[]): Set<Call> {
  const returned = new Set<Slot>();
  const decisive = new Set<Call>();
  const isWorthKnowing = ({ type }: Slot): boolean => isNilable(type) || basicNameOf(type) === "bool";
  for (const { exit } of blocks) {
    // An error on its own may come from a constructor, which never gives nil. Beside other results it is a failure.
    const results = exit.kind === "return" ? exit.results : [];
    for (const slot of results) {
      if (!isErrorType(slot.type) || (results.length === 1 && slot.kind === "temp")) returned.add(slot);
    }
    const isAnswer =
      exit.kind === "branch" &&
      exit.targets.some(
        (to) => to.exit.kind === "return" && to.instructions.length === 0 && to.exit.results.length === 1,
      );
    if (isAnswer && exit.test.kind === "true") returned.add(exit.test.slot);
  }
  for (const { instructions } of blocks.toReversed()) {
    for (let index = instructions.length - 1; index >= 0; index--) {
      const it = instructions[index];
      if (it?.op === "copy" && returned.has(it.to)) returned.add(it.from);
      if (it?.op !== "call" || it.mode !== "now") continue;
      const mayEndPath = it.results.length === 0 && index === instructions.length - 1;
      if (mayEndPath || it.results.some((slot) => returned.has(slot) && isWorthKnowing(slot))) decisive.add(it);
    }
  }
  return decisive;
}
