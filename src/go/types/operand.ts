import { UNKNOWN } from "./construct.js";
import type { Constant, Type } from "./model.js";
import { UNTYPED_COMPLEX, UNTYPED_FLOAT, UNTYPED_INT, UNTYPED_RUNE } from "./universe.js";

/** What an expression turned out to be. `unresolved` may be a type or a value, like a name of a missing package. */
export interface Operand {
  readonly mode: "value" | "constant" | "type" | "unresolved";
  readonly type: Type;
  readonly value: Constant | undefined;
}

export const UNRESOLVED: Operand = { mode: "unresolved", type: UNKNOWN, value: undefined };

export function valueOperand(type: Type): Operand {
  return { mode: "value", type, value: undefined };
}

export function typeOperand(type: Type): Operand {
  return { mode: "type", type, value: undefined };
}

export function constantOperand(type: Type, value: Constant | undefined): Operand {
  return { mode: "constant", type, value };
}

const UNTYPED_NUMBERS: readonly Type[] = [UNTYPED_INT, UNTYPED_RUNE, UNTYPED_FLOAT, UNTYPED_COMPLEX];

export function widerUntyped(a: Type, b: Type): Type {
  return UNTYPED_NUMBERS.indexOf(b) > UNTYPED_NUMBERS.indexOf(a) ? b : a;
}
