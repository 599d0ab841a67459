/** Tells what the program has encoded itself from input that someone else controls. */
import { isEncoder } from "../models/decoders.js";
import { calleeOf } from "../models/named-callee.js";
import type { Flow } from "../records/flow.js";
import type { CallExpr, Expr, Ident } from "../syntax/ast.js";
import { unparen, walk } from "../syntax/walk.js";
import { holdsAny } from "../types/kinds.js";
import { isNil } from "../types/nil-tests.js";
import { variableNamedBy } from "../types/symbols.js";
import type { TypeInfo } from "../types/type-info.js";

/** Steps through variables, conversions and callees. */
const MAX_STEPS = 6;

/** Whether these bytes are always what `Marshal` made of a value whose type the program has chosen. */
export function isOwnEncoding(flow: Flow, info: TypeInfo, bytes: Expr, steps = MAX_STEPS): boolean {
  const expr = unparen(bytes);
  const areAllOwn = (holder: TypeInfo, values: readonly (Expr | undefined)[]): boolean =>
    values.length > 0 && values.every((value) => value && isOwnEncoding(flow, holder, value, steps - 1));
  if (steps === 0) return false;
  if (expr.kind === "Ident") return areAllOwn(info, valuesOf(info, expr));
  if (expr.kind !== "CallExpr") return false;
  if (info.targetOf(expr).kind === "conversion") return areAllOwn(info, expr.args);
  const { qualified, symbol } = calleeOf(info, expr);
  const [value] = expr.args;
  // An `any` or a map of them may itself have been decoded.
  if (isEncoder(qualified)) return !!value && (value.kind === "CompositeLit" || !holdsAny(info.typeOf(value)));
  const declaration = symbol?.package?.origin === "tree" ? symbol.generic.declaration : undefined;
  const callee = declaration && flow.program.infoOf(declaration);
  return callee !== undefined && areAllOwn(callee, firstResultsOf(callee));
}

/** `json.Unmarshal(data, &v)` and `json.NewDecoder(r.Body).Decode(&v)`, where `data` and `r` are parameters. */
export function decodesParameter(info: TypeInfo, { callee, args }: CallExpr, target: Expr): boolean {
  const isGiven = (expr: Expr | undefined): boolean => {
    if (expr?.kind === "CallExpr") return expr.args.length === 1 && isGiven(expr.args[0]);
    const variable = expr && variableNamedBy(info, expr);
    if (expr?.kind === "SelectorExpr") return variable?.package?.importPath === "net/http" && isGiven(expr.operand);
    return variable?.role === "param";
  };
  return isGiven(args[0] === target && callee.kind === "SelectorExpr" ? callee.operand : args[0]);
}

/** All that is assigned to a local variable. Undefined stands for a value that has no expression of its own. */
function valuesOf(info: TypeInfo, name: Ident): (Expr | undefined)[] {
  const variable = info.symbolOf(name);
  const values: (Expr | undefined)[] = [];
  if (variable?.kind !== "var" || variable.role !== "local" || !info.body) return values;
  const isIt = (expr: Expr): boolean => expr.kind === "Ident" && info.symbolOf(expr) === variable;
  walk(info.body, (node) => {
    if (node.kind === "AssignStmt" && node.left.some(isIt)) values.push(node.right[node.left.findIndex(isIt)]);
    if (node.kind === "ValueSpec" && node.values.length > 0 && node.names.some(isIt))
      values.push(node.values[node.names.findIndex(isIt)]);
    if (node.kind === "UnaryExpr" && node.operator === "&" && isIt(node.operand)) values.push(undefined);
  });
  return values;
}

/** Without the nil of `return nil, err`. */
function firstResultsOf(info: TypeInfo): (Expr | undefined)[] {
  const results: (Expr | undefined)[] = [];
  if (!info.body) return results;
  walk(info.body, (node) => {
    if (node.kind === "ReturnStmt") results.push(node.results[0]);
    return node.kind !== "FuncLit";
  });
  return results.filter((result) => !result || !isNil(info, result));
}
