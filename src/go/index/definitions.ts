/** What a local variable can be given, on any path. */
import type { AnyNode, Expr } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import type { VarSymbol } from "../types/model.js";
import type { TypeInfo } from "../types/type-info.js";

export function nodesOf<Kind extends AnyNode["kind"]>(info: TypeInfo, kind: Kind): Extract<AnyNode, { kind: Kind }>[] {
  const nodes: AnyNode[] = [];
  walk(info.body ?? info.declaration.node, (node) => {
    if (node.kind === kind) nodes.push(node);
  });
  return nodes as Extract<AnyNode, { kind: Kind }>[];
}

/** What is assigned to it or its parts, what it ranges over, and the calls that are given its address. */
export function valuesOf(info: TypeInfo, variable: VarSymbol): Expr[] {
  const isIt = (expr: Expr | undefined): boolean =>
    expr !== undefined &&
    (expr.kind === "Ident" ? info.symbolOf(expr) === variable : "operand" in expr && isIt(expr.operand));
  const paired = (names: readonly Expr[], values: readonly Expr[]): Expr[] =>
    names.flatMap((name, index) => (isIt(name) ? (values[index] ?? values[0] ?? []) : []));
  const givenIn = (node: AnyNode): Expr[] => {
    switch (node.kind) {
      case "AssignStmt":
        return paired(node.left, node.right);
      case "ValueSpec":
        return paired(node.names, node.values);
      case "RangeStmt":
        return isIt(node.key) || isIt(node.value) ? [node.subject] : [];
      case "TypeSwitchStmt":
        return node.clauses.some((clause) => info.bindingOf(clause) === variable) ? [node.subject] : [];
      case "CallExpr":
        return node.args.some((arg) => arg.kind === "UnaryExpr" && arg.operator === "&" && isIt(arg)) ? [node] : [];
      default:
        return [];
    }
  };
  const values: Expr[] = [];
  walk(info.body ?? info.declaration.node, (node) => {
    values.push(...givenIn(node));
  });
  return values;
}
