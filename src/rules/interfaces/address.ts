import type { Expr } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { kindOf } from "../../go/types/kinds.js";
import type { Code } from "../code.js";
import { draft } from "../fixes/draft.js";
import { insertAt, replace } from "../fixes/layout.js";
import type { FixDraft } from "../rule.js";

export function isAddressable(code: Code, operand: Expr): boolean {
  const expr = unparen(operand);
  if (expr.kind === "StarExpr") return true;
  if (expr.kind !== "SelectorExpr" && expr.kind !== "IndexExpr") return code.variableOf(expr) !== undefined;
  if (expr.kind === "SelectorExpr" && code.info.symbolOf(expr.member)?.kind !== "var") return false;
  if (expr.kind === "SelectorExpr" && !code.info.selectionOf(expr)) return true;
  const holder = kindOf(code.info.typeOf(expr.operand));
  if (holder === "pointer" || holder === "slice") return true;
  return (holder === "struct" || holder === "array") && isAddressable(code, expr.operand);
}

/** Passes a pointer in place of the value. */
export function takeAddress(code: Code, expr: Expr): FixDraft | undefined {
  if (expr.kind === "StarExpr") {
    return draft(code, "Pass the pointer itself", [replace({ start: expr.start, end: expr.operand.start }, "")]);
  }
  const isPossible = (expr.kind === "CompositeLit" && expr.type) || isAddressable(code, expr);
  return isPossible ? draft(code, "Pass its address", [insertAt(expr.start, "&")]) : undefined;
}
