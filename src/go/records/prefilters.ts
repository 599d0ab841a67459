/** Whether a callee is worth reading, from its text alone. Only its record says what it really does. */
import type { Call } from "../ir/ir.js";
import { compactCode } from "../syntax/scanner.js";
import type { Declaration } from "../types/model.js";

interface Hints {
  readonly clearsField: boolean;
  /** The plain names that stand before `== nil` or `!= nil`. */
  readonly tested: ReadonlySet<string | undefined>;
}

const hints = new WeakMap<Declaration, Hints>();

export function mayClearField(call: Call): boolean {
  return hintsOf(call)?.clearsField ?? false;
}

/** A receiver has position 0. */
export function mayTestInput(call: Call, position: number): boolean {
  const { receiver, type } = call.callee.symbol?.generic ?? {};
  const input = [...(receiver ? [receiver] : []), ...(type?.params ?? [])][position];
  return input !== undefined && (hintsOf(call)?.tested.has(input.name) ?? false);
}

function hintsOf({ callee }: Call): Hints | undefined {
  const declaration = callee.symbol?.generic.declaration;
  if (declaration && !hints.has(declaration)) {
    const text = declaration.file.text.slice(declaration.node.start, declaration.node.end);
    const code = text.includes("nil") ? compactCode(text) : "";
    const tests = [...code.matchAll(/(?<![\w.])(\w+)[!=]=nil\b/g)];
    hints.set(declaration, { clearsField: /\.\w+=nil\b/.test(code), tested: new Set(tests.map((it) => it[1])) });
  }
  return declaration && hints.get(declaration);
}
