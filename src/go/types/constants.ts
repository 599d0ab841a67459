/** Arithmetic on constants. Undefined stands for a value that is not known, complex numbers among them. */
import type { BasicLit, BinaryOperator, UnaryOperator } from "../syntax/ast.js";
import { floatValue, intValue, runeValue, stringValue } from "../syntax/literals.js";
import type { Constant, Type } from "./model.js";
import { constantOperand, type Operand } from "./operand.js";
import { basicClass, underlying } from "./predicates.js";
import { FLOAT32, UNTYPED_COMPLEX, UNTYPED_FLOAT, UNTYPED_INT, UNTYPED_RUNE, UNTYPED_STRING } from "./universe.js";

/** Constants that double with each declaration must not fill the memory. */
const MAX_BITS = 2048n;
const MAX_INTEGER = 1n << MAX_BITS;
const MAX_STRING_LENGTH = 1 << 20;

export function literalOperand({ literal, text }: BasicLit): Operand {
  switch (literal) {
    case "int":
      return constantOperand(UNTYPED_INT, text.length < MAX_BITS ? intValue(text) : undefined);
    case "float":
      return constantOperand(UNTYPED_FLOAT, finite(floatValue(text)));
    case "imaginary":
      return constantOperand(UNTYPED_COMPLEX, undefined);
    case "rune":
      return constantOperand(UNTYPED_RUNE, runeValue(text));
    case "string":
      return constantOperand(UNTYPED_STRING, stringValue(text));
  }
}

function finite(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

export function integerValue(value: Constant | undefined): bigint | undefined {
  if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : undefined;
  return typeof value === "bigint" ? value : undefined;
}

/** The value as a constant of another type. */
export function represent(value: Constant | undefined, type: Type): Constant | undefined {
  if (typeof value !== "bigint" && typeof value !== "number") return value;
  switch (basicClass(type)) {
    case "integer":
      // A float this large has lost digits that Go would have kept.
      return typeof value === "number" && !Number.isSafeInteger(value) ? undefined : integerValue(value);
    case "float":
      return finite(underlying(type) === FLOAT32 ? Math.fround(Number(value)) : Number(value));
    case "string":
      return typeof value === "bigint" && value >= 0 && value < 0xd800
        ? String.fromCodePoint(Number(value))
        : undefined;
    default:
      return undefined;
  }
}

export function foldUnary(operator: UnaryOperator, value: Constant | undefined, type: Type): Constant | undefined {
  if (typeof value === "boolean") return operator === "!" ? !value : undefined;
  if (typeof value !== "bigint" && typeof value !== "number") return undefined;
  if (operator !== "^") return operator === "-" ? -value : value;
  const under = underlying(type);
  if (typeof value !== "bigint" || under.kind !== "basic") return undefined;
  return under.name.startsWith("uint") ? BigInt.asUintN(Number(under.name.slice(4)) || 64, ~value) : ~value;
}

/** Both operands have been brought to one type, except for a shift. */
export function foldBinary(
  operator: BinaryOperator,
  left: Constant | undefined,
  right: Constant | undefined,
): Constant | undefined {
  if (left === undefined || right === undefined || typeof left !== typeof right) return undefined;
  // Go computes exactly: there `0.1 + 0.2 == 0.3` holds.
  const isRounded = typeof left === "number" && !(Number.isSafeInteger(left) && Number.isSafeInteger(right));
  if (isRounded && !"+-*/".includes(operator)) return undefined;
  if (operator === "==" || operator === "!=") return (left === right) === (operator === "==");
  if (operator === "<" || operator === ">=") return left < right === (operator === "<");
  if (operator === ">" || operator === "<=") return left > right === (operator === ">");
  if (operator === "&&" || operator === "||") return operator === "&&" ? left && right : left || right;
  if (typeof left === "bigint" && typeof right === "bigint") {
    const result = foldIntegers(operator, left, right);
    return result !== undefined && result < MAX_INTEGER && result > -MAX_INTEGER ? result : undefined;
  }
  if (typeof left === "number" && typeof right === "number") return finite(foldFloats(operator, left, right));
  const joined = typeof left === "string" && operator === "+" ? left + right : undefined;
  return joined !== undefined && joined.length <= MAX_STRING_LENGTH ? joined : undefined;
}

function foldIntegers(operator: BinaryOperator, left: bigint, right: bigint): bigint | undefined {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return right === 0n ? undefined : left / right;
    case "%":
      return right === 0n ? undefined : left % right;
    case "&":
      return left & right;
    case "|":
      return left | right;
    case "^":
      return left ^ right;
    case "&^":
      return left & ~right;
    default:
      if (right < 0n || right > MAX_BITS) return undefined;
      return operator === "<<" ? left << right : left >> right;
  }
}

function foldFloats(operator: BinaryOperator, left: number, right: number): number {
  if (operator === "+" || operator === "-") return operator === "+" ? left + right : left - right;
  return operator === "*" ? left * right : operator === "/" ? left / right : Number.NaN;
}
