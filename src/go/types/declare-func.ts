/** Makes the symbols of functions and methods, and checks their declarations. */
import type { BlockStmt, Expr, Field, FuncDecl } from "../syntax/ast.js";
import { unparen } from "../syntax/walk.js";
import { symbolNamedBy } from "./check-expr.js";
import { checkBody } from "./check-stmt.js";
import { addTypeParams, checkSignature, checkType, declareTypeParams, recordFields } from "./check-type.js";
import { Func, type Header, pointerTo, TypeName, UNKNOWN, Variable } from "./construct.js";
import type { Declaration, FuncSymbol, VarSymbol } from "./model.js";
import { typeOperand } from "./operand.js";
import type { Scope } from "./scope.js";
import { instantiate } from "./substitute.js";

/** Two symbols with one `ident` are the same function. */
export function declareFunc(
  outer: Scope,
  declaration: Declaration<FuncDecl>,
  ident = declaration.node.name,
): FuncSymbol {
  const { node } = declaration;
  const header = (): Header => {
    const scope = headerScope(outer, node);
    const type = checkSignature(scope, node.type, declareTypeParams(scope, node.type.typeParams));
    return { type, receiver: node.receiver && declareReceiver(scope, node.receiver) };
  };
  return new Func(outer.originOf(ident), header, declaration);
}

function declareReceiver(scope: Scope, { names, type: expr }: Field): VarSymbol {
  const base = withoutPointer(expr);
  const generic = base.kind === "IndexExpr" ? symbolNamedBy(scope, base.operand) : undefined;
  // The names of the type's parameters may be blank, so they are not looked up.
  const type = generic?.kind === "type" ? instantiate(generic, generic.typeParams) : checkType(scope, base);
  return new Variable(scope.originOf(names[0]), "receiver", unparen(expr).kind === "StarExpr" ? pointerTo(type) : type);
}

export function checkFunc(outer: Scope, node: FuncDecl, func: FuncSymbol, body: BlockStmt | undefined): void {
  const { type, receiver } = func;
  const scope = headerScope(outer, node);
  scope.recorder?.symbols.set(node.name, func);
  addTypeParams(scope, type.typeParams);
  const { typeParams, params, results } = node.type;
  recordFields(scope, [...(node.receiver ? [node.receiver] : []), ...typeParams, ...params, ...results]);
  if (node.receiver && receiver) scope.recorder?.operands.set(node.receiver.type, typeOperand(receiver.type));
  const missing: BlockStmt = { kind: "BlockStmt", start: node.end, end: node.end, statements: [] };
  checkBody(scope, type, receiver, body ?? missing);
}

/** In `func (l *List[E]) Push(e E)`, `E` is another name for the type's own parameter. */
function headerScope(outer: Scope, node: FuncDecl): Scope {
  const scope = outer.child(node);
  const receiver = node.receiver && withoutPointer(node.receiver.type);
  if (receiver?.kind !== "IndexExpr") return scope;
  const generic = symbolNamedBy(outer, receiver.operand);
  for (const [index, name] of receiver.indices.entries()) {
    if (name.kind !== "Ident") continue;
    const param = generic?.kind === "type" ? generic.typeParams[index] : undefined;
    scope.declare(name, param?.symbol ?? new TypeName(scope.originOf(name), () => UNKNOWN), 0);
  }
  return scope;
}

function withoutPointer(expr: Expr): Expr {
  return expr.kind === "StarExpr" || expr.kind === "ParenExpr" ? withoutPointer(expr.operand) : expr;
}
