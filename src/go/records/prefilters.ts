/** Whether a callee is worth reading, from its text alone. Only its record says what it really does. */

import { defineQuestion } from "../cache/topic.js";
import type { Call } from "../ir/ir.js";
import { compactCode } from "../syntax/scanner.js";
import type { SourceFile } from "../syntax/source-file.js";

const HINTS = defineQuestion({
  name: "hints",
  ask(file: SourceFile, id) {
    const entry = file.entryWithId(id);
    const text = entry ? file.slice(entry) : "";
    const code = text.includes("nil") ? compactCode(text) : "";
    // The plain names that stand before `== nil` or `!= nil`.
    const tested = [...code.matchAll(/(?<![\w.])(\w+)[!=]=nil\b/g)].map((match) => match[1]);
    return { clearsField: /\.\w+=nil\b/.test(code), tested: [...new Set(tested)] };
  },
});

export function mayClearField(call: Call): boolean {
  return hintsOf(call)?.clearsField ?? false;
}

/** A receiver has position 0. */
export function mayTestInput(call: Call, position: number): boolean {
  const { receiver, type } = call.callee.symbol?.generic ?? {};
  const input = [...(receiver ? [receiver] : []), ...(type?.params ?? [])][position];
  return input !== undefined && (hintsOf(call)?.tested.includes(input.name) ?? false);
}

function hintsOf({ callee }: Call): ReturnType<typeof HINTS.ask> | undefined {
  const { file, node } = callee.symbol?.generic.declaration ?? {};
  return node?.bodySpan && file?.topic.ask(HINTS, file.idAt(node.start));
}
