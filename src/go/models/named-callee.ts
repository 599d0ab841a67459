/** Resolves the function that a call names, for code that has types and no flow graph. */
import type { CallExpr, Expr } from "../syntax/ast.js";
import { unparen, walk } from "../syntax/walk.js";
import { qualifiedName } from "../types/format.js";
import type { TypeInfo } from "../types/type-info.js";
import type { NamedCallee } from "./callees.js";

export function calleeOf(info: TypeInfo, call: CallExpr): NamedCallee {
  const target = info.targetOf(call);
  const { symbol, signature } = target.kind === "function" ? target : { symbol: undefined, signature: undefined };
  const expr = unparen(call.callee);
  const member = expr.kind === "SelectorExpr" ? expr.member : expr;
  const name = symbol?.name ?? (member.kind === "Ident" ? member.name : "");
  return { name, qualified: symbol ? qualifiedName(symbol) : importedName(info, expr), symbol, signature };
}

/** `pkg.Name` with the import path for `pkg`. It is known also where the package was not found. */
export function importedName(info: TypeInfo, expr: Expr): string | undefined {
  if (expr.kind !== "SelectorExpr" || expr.operand.kind !== "Ident") return undefined;
  const symbol = info.symbolOf(expr.operand);
  return symbol?.kind === "import" ? `${symbol.importPath}.${expr.member.name}` : undefined;
}

/** The callees of a declaration and of its function literals. Unlike `info.callees`, those of absent packages too. */
export function calleesIn(info: TypeInfo): NamedCallee[] {
  const callees: NamedCallee[] = [];
  walk(info.body ?? info.declaration.node, (node) => {
    if (node.kind === "CallExpr") callees.push(calleeOf(info, node));
  });
  return callees;
}
