import type { CompositeLit, Expr } from "../syntax/ast.js";
import { assign, checkAssigned } from "./assign.js";
import { checkExpr, checkInteger } from "./check-expr.js";
import { checkType } from "./check-type.js";
import { integerValue } from "./constants.js";
import { UNKNOWN } from "./construct.js";
import type { StructType, Type, VarSymbol } from "./model.js";
import { type Operand, typeOperand, valueOperand } from "./operand.js";
import { coreType } from "./predicates.js";
import type { Scope } from "./scope.js";
import type { ConversionSite } from "./type-info.js";

/** `elided` is the type that the enclosing literal gives to one without its own. */
export function checkCompositeLit(scope: Scope, literal: CompositeLit, elided: Type): Operand {
  const type = literal.type ? checkLiteralType(scope, literal.type, literal.elements) : elided;
  if (!scope.recorder) return valueOperand(type);
  const core = coreType(type);
  // In `[]*T{{}}` the inner literal stands for `&T{}`.
  const shape = !literal.type && core.kind === "pointer" ? coreType(core.element) : core;
  if (shape.kind === "struct") checkFields(scope, shape, literal.elements);
  else for (const element of literal.elements) checkEntry(scope, shape, element);
  return valueOperand(type);
}

function checkLiteralType(scope: Scope, expr: Expr, elements: readonly Expr[]): Type {
  if (expr.kind !== "ArrayType" || expr.length?.kind !== "Ellipsis") return checkType(scope, expr);
  const length = countElements(scope.silent(), elements);
  const type: Type = { kind: "array", length, element: checkType(scope, expr.element) };
  scope.recorder?.operands.set(expr, typeOperand(type));
  return type;
}

function countElements(scope: Scope, elements: readonly Expr[]): bigint | undefined {
  let length = 0n;
  let next = 0n;
  for (const element of elements) {
    const index = element.kind === "KeyValueExpr" ? integerValue(checkExpr(scope, element.key).value) : next;
    if (index === undefined) return undefined;
    next = index + 1n;
    if (next > length) length = next;
  }
  return length;
}

function checkFields(scope: Scope, { fields }: StructType, elements: readonly Expr[]): void {
  for (let position = 0; position < elements.length; position++) {
    const element = elements[position] as Expr;
    if (element.kind !== "KeyValueExpr") {
      checkElement(scope, element, fields[position]?.type ?? UNKNOWN, "field");
      continue;
    }
    const { key, value } = element;
    const field = key.kind === "Ident" ? fieldNamed(fields, key.name) : undefined;
    if (field && key.kind === "Ident") scope.recorder?.symbols.set(key, field);
    checkElement(scope, value, field?.type ?? UNKNOWN, "field");
  }
}

function fieldNamed(fields: readonly VarSymbol[], name: string): VarSymbol | undefined {
  for (const field of fields) if (field.name === name) return field;
  return undefined;
}

function checkEntry(scope: Scope, container: Type, entry: Expr): void {
  if (entry.kind === "KeyValueExpr") {
    const { key } = entry;
    if (container.kind === "map") checkElement(scope, key, container.key, "key");
    else if (container.kind !== "unknown") checkInteger(scope, key);
    // In a literal of unknown type, a bare name is most likely a field and not the variable of that name.
    else if (key.kind !== "Ident") checkExpr(scope, key);
  }
  const value = entry.kind === "KeyValueExpr" ? entry.value : entry;
  checkElement(scope, value, "element" in container ? container.element : UNKNOWN, "element");
}

function checkElement(scope: Scope, expr: Expr, type: Type, site: ConversionSite): void {
  if (expr.kind === "CompositeLit" && !expr.type) {
    const operand = checkCompositeLit(scope, expr, type);
    scope.recorder?.operands.set(expr, operand);
    assign(scope, { expr, operand, index: undefined }, type, site);
  } else {
    checkAssigned(scope, expr, type, site);
  }
}
