/** Expressions that must be types. */
import { remember } from "../cache/grounds.js";
import type * as ast from "../syntax/ast.js";
import { checkExpr, checkInstance, symbolNamedBy } from "./check-expr.js";
import { checkInterface, unionOf } from "./check-interface.js";
import { integerValue } from "./constants.js";
import { interfaceOf, NONE, pointerTo, signature, sliceOf, TypeParameter, UNKNOWN, Variable } from "./construct.js";
import { descend } from "./lazy.js";
import type { Signature, Type, TypeParam, VarSymbol } from "./model.js";
import { typeOperand } from "./operand.js";
import { underlying } from "./predicates.js";
import type { Scope } from "./scope.js";

export function checkType(scope: Scope, expr: ast.Expr): Type {
  const type = descend(resolve, scope, expr, UNKNOWN);
  scope.recorder?.operands.set(expr, typeOperand(type));
  return type;
}

function resolve(scope: Scope, expr: ast.Expr): Type {
  switch (expr.kind) {
    case "Ident":
    case "SelectorExpr": {
      const { mode, type } = checkExpr(scope, expr);
      if (mode === "type") return type;
      if (expr.kind === "Ident") return UNKNOWN;
      const qualifier = symbolNamedBy(scope, expr.operand);
      if (qualifier?.kind !== "import") return UNKNOWN;
      const { name } = expr.member;
      return { kind: "unknown", name: `${qualifier.importPath}.${name}`, spelling: `${qualifier.name}.${name}` };
    }
    case "ParenExpr":
      return checkType(scope, expr.operand);
    case "StarExpr":
      return pointerTo(checkType(scope, expr.operand));
    case "IndexExpr":
      checkType(scope, expr.operand);
      return checkInstance(scope, expr);
    case "UnaryExpr":
      return expr.operator === "~"
        ? interfaceOf({ terms: [{ tilde: true, type: checkType(scope, expr.operand) }] })
        : UNKNOWN;
    case "BinaryExpr":
      return expr.operator === "|" ? unionOf(checkType(scope, expr.left), checkType(scope, expr.right)) : UNKNOWN;
    default:
      return checkTypeLiteral(scope, expr);
  }
}

export function checkTypeLiteral(scope: Scope, expr: ast.Expr): Type {
  switch (expr.kind) {
    case "ArrayType": {
      const element = checkType(scope, expr.element);
      if (!expr.length) return sliceOf(element);
      return { kind: "array", length: integerValue(checkExpr(scope, expr.length).value), element };
    }
    case "Ellipsis":
      return expr.element ? sliceOf(checkType(scope, expr.element)) : UNKNOWN;
    case "MapType":
      return { kind: "map", key: checkType(scope, expr.key), element: checkType(scope, expr.value) };
    case "ChanType":
      return { kind: "chan", direction: expr.direction, element: checkType(scope, expr.element) };
    case "FuncType":
      return checkSignature(scope, expr);
    case "StructType":
    case "InterfaceType":
      return checkMembers(scope, expr, undefined);
    default:
      return UNKNOWN;
  }
}

/** The underlying type that `type T expr` gives to `declared`. */
export function checkUnderlying(scope: Scope, expr: ast.Expr, declared: Type): Type {
  const hasMembers = expr.kind === "StructType" || expr.kind === "InterfaceType";
  const type = hasMembers ? checkMembers(scope, expr, declared) : underlying(checkType(scope, expr));
  return type.kind === "typeParam" ? UNKNOWN : type;
}

/**
 * The members of a declared type are resolved on demand, which saves loading the packages that they mention. Those of
 * a type without a name are resolved at once, so that it cannot hold itself.
 */
function checkMembers(scope: Scope, expr: ast.StructType | ast.InterfaceType, declared: Type | undefined): Type {
  const type = remember(scope.setting.literalTypes, expr, () =>
    expr.kind === "StructType"
      ? checkStruct(scope.silent(), expr.fields, declared)
      : checkInterface(scope.silent(), expr.elements, declared),
  );
  if (scope.recorder) {
    const members = type.kind === "struct" ? type.fields : type.kind === "interface" ? type.methods : NONE;
    recordFields(scope, expr.kind === "StructType" ? expr.fields : expr.elements);
    for (const member of members) {
      const { ident } = member;
      const isOwn =
        ident && member.file === scope.site.declaration.file && expr.start <= ident.start && ident.end <= expr.end;
      if (isOwn && !(member.kind === "var" && member.embedded)) scope.recorder.symbols.set(ident, member);
    }
  }
  return type;
}

/** Checks the types of fields once more, for the recorder's sake. */
export function recordFields(scope: Scope, fields: readonly ast.Field[]): void {
  for (const field of fields) checkType(scope, field.type);
}

function checkStruct(scope: Scope, groups: readonly ast.Field[], declared: Type | undefined): Type {
  const declaration = scope.setting.signature ? undefined : scope.site.declaration;
  const fields: VarSymbol[] = [];
  for (const { names, type: expr, tag } of groups) {
    const type = declared ? () => checkType(scope, expr) : checkType(scope, expr);
    const embedded = names.length === 0;
    for (const name of embedded ? [embeddedName(expr)] : names) {
      fields.push(new Variable(scope.originOf(name), "field", type, { embedded, tag, declaration }));
    }
  }
  return { kind: "struct", fields };
}

function embeddedName(expr: ast.Expr): ast.Ident | undefined {
  if (expr.kind === "Ident") return expr;
  if (expr.kind === "SelectorExpr") return expr.member;
  return "operand" in expr ? embeddedName(expr.operand) : undefined;
}

export function checkSignature(scope: Scope, expr: ast.FuncType, typeParams: readonly TypeParam[] = NONE): Signature {
  const params = checkVariables(scope, expr.params, "param");
  const results = checkVariables(scope, expr.results, "result");
  return signature(params, results, expr.params.at(-1)?.type.kind === "Ellipsis", typeParams);
}

function checkVariables(scope: Scope, groups: readonly ast.Field[], role: VarSymbol["role"]): VarSymbol[] {
  const variables: VarSymbol[] = [];
  for (const { names, type: expr } of groups) {
    const type = checkType(scope, expr);
    if (names.length === 0) variables.push(new Variable(scope.originOf(undefined), role, type));
    for (const name of names) {
      const variable = new Variable(scope.originOf(name), role, type);
      scope.recorder?.symbols.set(name, variable);
      variables.push(variable);
    }
  }
  return variables.slice();
}

/** Adds them to `scope`, in which their constraints are resolved too. */
export function declareTypeParams(scope: Scope, groups: readonly ast.Field[]): readonly TypeParam[] {
  if (groups.length === 0) return NONE;
  const params = groups.flatMap(({ names, type }) =>
    names.map((name) => new TypeParameter(scope.originOf(name), () => asConstraint(checkType(scope, type)))),
  );
  addTypeParams(scope, params);
  return params;
}

export function addTypeParams(scope: Scope, params: readonly TypeParam[]): void {
  for (const { symbol } of params) if (symbol.ident) scope.declare(symbol.ident, symbol, 0);
}

/** `[P *T]` is short for `[P interface{ *T }]`. */
function asConstraint(type: Type): Type {
  const { kind } = underlying(type);
  if (kind === "typeParam") return UNKNOWN;
  return kind === "interface" || kind === "unknown" ? type : interfaceOf({ terms: [{ tilde: false, type }] });
}
