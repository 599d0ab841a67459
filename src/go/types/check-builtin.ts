import type { CallExpr, Expr } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import { assign, checkValues, inferredType, settle, type Value } from "./assign.js";
import { checkExpr, checkInteger, indexable, symbolNamedBy } from "./check-expr.js";
import { checkType } from "./check-type.js";
import { pointerTo, sliceOf, UNKNOWN } from "./construct.js";
import type { Type } from "./model.js";
import { constantOperand, type Operand, UNRESOLVED, valueOperand, widerUntyped } from "./operand.js";
import { coreType, defaultType, isUntyped } from "./predicates.js";
import type { Scope } from "./scope.js";
import * as universe from "./universe.js";

const { ANY_TYPE, BYTE, INT, NO_VALUE, STRING } = universe;

export function checkBuiltin(scope: Scope, name: string, call: CallExpr): Operand {
  const [subject, ...sizes] = call.args;
  if (name === "new") return subject ? valueOperand(pointerTo(allocatedType(scope, subject))) : UNRESOLVED;
  if (name === "make") {
    for (const size of sizes) checkInteger(scope, size);
    return subject ? valueOperand(checkType(scope, subject)) : UNRESOLVED;
  }
  const args = checkValues(scope, call.args);
  const [first, ...rest] = args;
  if (!first) return valueOperand(name === "recover" ? ANY_TYPE : name.startsWith("print") ? NO_VALUE : UNKNOWN);
  const core = coreType(first.operand.type);
  const pass = (values: readonly Value[], type: Type): void => {
    for (const value of values) assign(scope, value, type, "argument");
  };
  switch (name) {
    case "len":
    case "cap":
      return checkLength(scope, first);
    case "append":
      if (!call.spread) pass(rest, core.kind === "slice" ? core.element : UNKNOWN);
      return valueOperand(first.operand.type);
    case "copy":
      return valueOperand(INT);
    case "delete":
      for (const key of rest) assign(scope, key, core.kind === "map" ? core.key : UNKNOWN, "key");
      return valueOperand(NO_VALUE);
    case "panic":
      pass(args, ANY_TYPE);
      return valueOperand(NO_VALUE);
    case "min":
    case "max":
      return checkExtreme(scope, name, args);
    case "complex":
      return checkComplex(scope, args);
    case "real":
    case "imag":
      return { ...first.operand, type: complexPart(core), value: undefined };
    case "unsafe.Sizeof":
    case "unsafe.Alignof":
    case "unsafe.Offsetof":
      inferredType(scope, first);
      // The value depends on the platform, and the code is meant for all.
      return constantOperand(universe.UINTPTR, undefined);
    case "unsafe.Add":
      pass(rest, INT);
      return valueOperand(universe.UNSAFE_POINTER);
    case "unsafe.Slice":
      pass(rest, INT);
      return valueOperand(sliceOf(core.kind === "pointer" ? core.element : UNKNOWN));
    case "unsafe.SliceData":
      return valueOperand(pointerTo(core.kind === "slice" ? core.element : UNKNOWN));
    case "unsafe.String":
      pass(rest, INT);
      return valueOperand(STRING);
    case "unsafe.StringData":
      pass(args, STRING);
      return valueOperand(pointerTo(BYTE));
    default:
      for (const arg of args) inferredType(scope, arg);
      return valueOperand(NO_VALUE);
  }
}

/** `new(T)`, or since Go 1.26 `new(value)`. */
function allocatedType(scope: Scope, expr: Expr): Type {
  const operand = checkExpr(scope, expr);
  if (operand.mode === "type") return operand.type;
  const isMissingName = expr.kind === "SelectorExpr" && symbolNamedBy(scope, expr.operand)?.kind === "import";
  if (operand.mode === "unresolved" && isMissingName) return checkType(scope, expr);
  return inferredType(scope, { expr, operand, index: undefined });
}

function checkLength(scope: Scope, { expr, operand }: Value): Operand {
  const { mode, type, value } = operand;
  if (mode === "constant") {
    return constantOperand(INT, typeof value === "string" ? BigInt(Buffer.byteLength(value)) : undefined);
  }
  const container = type.kind === "typeParam" ? type : indexable(type);
  if (container.kind !== "array" || hasEffects(scope, expr)) return valueOperand(INT);
  return constantOperand(INT, container.length);
}

/** The length of an array is constant unless getting the array takes a call or a receive. */
function hasEffects(scope: Scope, expr: Expr): boolean {
  let found = false;
  walk(expr, (node) => {
    if (node.kind === "CallExpr") found ||= symbolNamedBy(scope, node.callee)?.kind !== "type";
    if (node.kind === "UnaryExpr") found ||= node.operator === "<-";
    return !found;
  });
  return found;
}

/** The type that all arguments take: that of a typed one, or else the widest untyped one. */
function commonType(args: readonly Value[]): Type {
  const types = args.map((arg) => arg.operand.type);
  const typed = types.filter((type) => !isUntyped(type));
  return typed.find((type) => type.kind !== "unknown") ?? typed[0] ?? types.reduce(widerUntyped);
}

function areConstant(args: readonly Value[]): boolean {
  return args.every((arg) => arg.operand.mode === "constant");
}

function checkExtreme(scope: Scope, name: "min" | "max", args: readonly Value[]): Operand {
  const type = areConstant(args) ? commonType(args) : defaultType(commonType(args));
  const values = args.map((arg) => settle(scope, arg.expr, arg.operand, type).value);
  if (!areConstant(args)) return valueOperand(type);
  const extreme = values.reduce((a, b) => {
    if (a === undefined || b === undefined) return undefined;
    return a < b === (name === "min") ? a : b;
  });
  return constantOperand(type, extreme);
}

function checkComplex(scope: Scope, args: readonly Value[]): Operand {
  const common = commonType(args);
  if (isUntyped(common) && areConstant(args)) return constantOperand(universe.UNTYPED_COMPLEX, undefined);
  const part = isUntyped(common) ? universe.FLOAT64 : common;
  for (const arg of args) settle(scope, arg.expr, arg.operand, part);
  const core = coreType(part);
  const type =
    core === universe.FLOAT32 ? universe.COMPLEX64 : core === universe.FLOAT64 ? universe.COMPLEX128 : UNKNOWN;
  return areConstant(args) ? constantOperand(type, undefined) : valueOperand(type);
}

function complexPart(core: Type): Type {
  if (isUntyped(core)) return universe.UNTYPED_FLOAT;
  return core === universe.COMPLEX64 ? universe.FLOAT32 : core === universe.COMPLEX128 ? universe.FLOAT64 : UNKNOWN;
}
