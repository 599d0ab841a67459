import type { BinaryExpr, Expr } from "../../../go/syntax/ast.js";
import { unparen } from "../../../go/syntax/walk.js";
import type { Code } from "../../code.js";
import type { TraceEntry } from "../../rule.js";
import { asksKind } from "../reflection/asks-kind.js";

/**
 * `v == reflect.Zero(reflect.TypeOf(v)).Interface()` has the same type on both sides, so it panics for every slice or
 * map. Code that reflects is written for many types, and here it never asks which one it has.
 */
export function unguardedZeroIn(code: Code, { left, right }: BinaryExpr): TraceEntry | undefined {
  const zero = [left, right].find((side) => isReflectedZero(code, side));
  const asksComparable = ["reflect.Type.Comparable", "reflect.Value.Comparable"].some(
    (it) => code.callsOf(it).length > 0,
  );
  if (!zero || asksComparable || asksKind(code) || code.all("TypeSwitchStmt").length > 0) return undefined;
  return { file: code.file, at: zero, message: "this is the zero value of a type that is known only at run time" };
}

function isReflectedZero(code: Code, side: Expr): boolean {
  const call = unparen(side);
  if (call.kind !== "CallExpr" || call.callee.kind !== "SelectorExpr") return false;
  return code.calleeName(call) === "reflect.Value.Interface" && code.calleeName(call.callee.operand) === "reflect.Zero";
}
