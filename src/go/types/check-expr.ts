/** Finds out what an expression is. Nothing is reported: what does not compile is unknown. */
import type { Expr, Ident, IndexExpr, SelectorExpr, SliceExpr } from "../syntax/ast.js";
import { unparen } from "../syntax/walk.js";
import { checkAssigned, settle } from "./assign.js";
import { checkCall } from "./check-call.js";
import { checkCompositeLit } from "./check-literal.js";
import { checkBinary, checkUnary } from "./check-operator.js";
import { checkBody } from "./check-stmt.js";
import { checkSignature, checkType, checkTypeLiteral } from "./check-type.js";
import { literalOperand } from "./constants.js";
import { pointerTo, predeclared, signature, sliceOf, UNKNOWN, Variable } from "./construct.js";
import { isGeneric } from "./infer.js";
import { descend } from "./lazy.js";
import { lookupMember } from "./members.js";
import type { GoSymbol, Type } from "./model.js";
import { constantOperand, type Operand, typeOperand, UNRESOLVED, valueOperand } from "./operand.js";
import { basicClass, coreType, defaultType, termsOf } from "./predicates.js";
import type { Scope } from "./scope.js";
import { bind, instantiate, substituteSignature } from "./substitute.js";
import { BYTE, INT, IOTA, UNTYPED_NIL } from "./universe.js";

export function checkExpr(scope: Scope, expr: Expr): Operand {
  if (expr.kind === "Ident") return checkIdent(scope, expr, scope.lookup(expr.name, expr.start));
  const operand = descend(evaluate, scope, expr, UNRESOLVED);
  scope.recorder?.operands.set(expr, operand);
  return operand;
}

/** An index, a length or a capacity. */
export function checkInteger(scope: Scope, expr: Expr): Operand {
  return settle(scope, expr, checkExpr(scope, expr), INT);
}

/** Half of all expressions are names, and the recorder can tell most of their types from their symbols. */
function checkIdent(scope: Scope, ident: Ident, symbol: GoSymbol | undefined): Operand {
  const operand = useSymbol(scope, ident, symbol);
  if (operand.mode === "constant" || operand === NIL) scope.recorder?.operands.set(ident, operand);
  return operand;
}

function evaluate(scope: Scope, expr: Exclude<Expr, Ident>): Operand {
  switch (expr.kind) {
    case "BasicLit":
      return literalOperand(expr);
    case "SelectorExpr":
      return checkSelector(scope, expr);
    case "CallExpr":
      return checkCall(scope, expr);
    case "BinaryExpr":
      return checkBinary(scope, expr.operator, expr.left, expr.right);
    case "UnaryExpr":
      return checkUnary(scope, expr);
    case "ParenExpr":
      return checkExpr(scope, expr.operand);
    case "CompositeLit":
      return checkCompositeLit(scope, expr, UNKNOWN);
    case "IndexExpr":
      return checkIndex(scope, expr);
    case "SliceExpr":
      return checkSlice(scope, expr);
    case "StarExpr": {
      const { mode, type } = checkExpr(scope, expr.operand);
      if (mode === "type") return typeOperand(pointerTo(type));
      const pointer = coreType(type);
      return pointer.kind === "pointer" ? valueOperand(pointer.element) : UNRESOLVED;
    }
    case "TypeAssertExpr":
      checkExpr(scope, expr.operand);
      return valueOperand(checkType(scope, expr.type));
    case "FuncLit": {
      const type = checkSignature(scope, expr.type);
      scope.recorder?.operands.set(expr.type, typeOperand(type));
      if (scope.recorder) checkBody(scope, type, undefined, expr.body);
      return valueOperand(type);
    }
    case "KeyValueExpr":
    case "BadExpr":
      return UNRESOLVED;
    default:
      return typeOperand(checkTypeLiteral(scope, expr));
  }
}

const NIL = valueOperand(UNTYPED_NIL);

function useSymbol(scope: Scope, ident: Ident, symbol: GoSymbol | undefined): Operand {
  if (!symbol) return UNRESOLVED;
  scope.recorder?.symbols.set(ident, symbol);
  switch (symbol.kind) {
    case "var":
    case "func":
      return valueOperand(symbol.type);
    case "const":
      return constantOperand(symbol.type, symbol === IOTA ? scope.setting.constant?.iota : symbol.value);
    case "type":
      return typeOperand(symbol.type);
    case "nil":
      return NIL;
    default:
      return UNRESOLVED;
  }
}

/** What `name` or `pkg.name` refers to. */
export function symbolNamedBy(scope: Scope, expr: Expr): GoSymbol | undefined {
  const name = unparen(expr);
  if (name.kind === "Ident") return scope.lookup(name.name, name.start);
  if (name.kind !== "SelectorExpr" || name.operand.kind !== "Ident") return undefined;
  const qualifier = symbolNamedBy(scope, name.operand);
  return qualifier?.kind === "import" ? qualifier.imported?.lookup(name.member.name) : undefined;
}

function checkSelector(scope: Scope, expr: SelectorExpr): Operand {
  const { operand, member } = expr;
  const qualifier = operand.kind === "Ident" ? scope.lookup(operand.name, operand.start) : undefined;
  if (operand.kind === "Ident" && qualifier?.kind === "import") {
    scope.recorder?.symbols.set(operand, qualifier);
    return useSymbol(scope, member, qualifier.imported?.lookup(member.name));
  }
  const { mode, type } = operand.kind === "Ident" ? checkIdent(scope, operand, qualifier) : checkExpr(scope, operand);
  const found = lookupMember(type, member.name, scope.site.declaration.package);
  if (!found) return UNRESOLVED;
  const { symbol, embedded } = found;
  scope.recorder?.symbols.set(member, symbol);
  if (symbol.kind === "var") {
    scope.recorder?.selections.set(expr, { kind: "field", field: symbol, embedded });
    return valueOperand(symbol.type);
  }
  scope.recorder?.selections.set(expr, { kind: mode === "type" ? "methodExpr" : "method", method: symbol, embedded });
  if (mode !== "type") return valueOperand(symbol.type);
  const { params, results, variadic, typeParams } = symbol.type;
  const receiver = new Variable(predeclared(""), "param", type);
  return valueOperand(signature([receiver, ...params], results, variadic, typeParams));
}

function checkIndex(scope: Scope, expr: IndexExpr): Operand {
  const { mode, type } = checkExpr(scope, expr.operand);
  if (mode === "type") return typeOperand(checkInstance(scope, expr));
  if (isGeneric(type)) {
    const args = expr.indices.map((index) => checkType(scope, index));
    return valueOperand(substituteSignature(type, bind(type.typeParams.slice(0, args.length), args)));
  }
  const container = indexable(type);
  for (const index of expr.indices) {
    if (container.kind === "map") checkAssigned(scope, index, container.key, "key");
    else if (container.kind === "unknown") checkExpr(scope, index);
    else checkInteger(scope, index);
  }
  if (basicClass(container) === "string") return valueOperand(BYTE);
  return "element" in container ? valueOperand(container.element) : UNRESOLVED;
}

/** `List[int]`, whose operand has been checked. */
export function checkInstance(scope: Scope, { operand, indices }: IndexExpr): Type {
  const args = indices.map((index) => checkType(scope, index));
  const generic = symbolNamedBy(scope, operand);
  return generic?.kind === "type" ? instantiate(generic, args) : UNKNOWN;
}

/** Looks through a pointer to an array. All types of a type parameter have one element type, so any of them will do. */
export function indexable(type: Type): Type {
  const core = coreType(termsOf(type)?.[0]?.type ?? type);
  if (core.kind !== "pointer") return core;
  const array = coreType(core.element);
  return array.kind === "array" ? array : UNKNOWN;
}

function checkSlice(scope: Scope, expr: SliceExpr): Operand {
  const { type } = checkExpr(scope, expr.operand);
  for (const bound of [expr.low, expr.high, expr.max]) if (bound) checkInteger(scope, bound);
  const container = indexable(type);
  if (container.kind === "unknown") return UNRESOLVED;
  return valueOperand(container.kind === "array" ? sliceOf(container.element) : defaultType(type));
}
