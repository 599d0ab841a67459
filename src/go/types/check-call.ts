import type { CallExpr, Expr } from "../syntax/ast.js";
import { unparen } from "../syntax/walk.js";
import { assign, checkValue, checkValues, recordInstance, settle, type Value } from "./assign.js";
import { checkBuiltin } from "./check-builtin.js";
import { checkExpr, symbolNamedBy } from "./check-expr.js";
import { checkType } from "./check-type.js";
import { represent } from "./constants.js";
import { UNKNOWN } from "./construct.js";
import { inferInstance, isGeneric, type Passing } from "./infer.js";
import type { FuncSymbol, Signature, Type, VarSymbol } from "./model.js";
import { constantOperand, type Operand, UNRESOLVED, valueOperand } from "./operand.js";
import { basicClass, coreType, defaultType, isInterface, isUntyped } from "./predicates.js";
import type { Recorder } from "./recorder.js";
import type { Scope } from "./scope.js";
import { NO_VALUE } from "./universe.js";

export function checkCall(scope: Scope, call: CallExpr): Operand {
  const callee = checkExpr(scope, call.callee);
  if (callee.mode === "type") return checkConversion(scope, call, callee.type);
  const core = coreType(callee.type);
  if (core.kind === "func") return checkFunctionCall(scope, call, core);
  const symbol = symbolNamedBy(scope, call.callee);
  if (symbol?.kind === "builtin") {
    scope.recorder?.targets.set(call, { kind: "builtin", name: symbol.name });
    return checkBuiltin(scope, symbol.name, call);
  }
  if (isNilOfUnknownType(scope, call)) return checkConversion(scope, call, checkType(scope, call.callee));
  if (scope.recorder) for (const arg of call.args) checkExpr(scope, arg);
  return UNRESOLVED;
}

/** `(*pkg.T)(nil)`, where the package is missing. */
function isNilOfUnknownType(scope: Scope, { callee, args: [arg, surplus] }: CallExpr): boolean {
  const star = unparen(callee);
  if (star.kind !== "StarExpr" || star.operand.kind !== "SelectorExpr" || !arg || surplus) return false;
  return symbolNamedBy(scope, star.operand.operand)?.kind === "import" && symbolNamedBy(scope, arg)?.kind === "nil";
}

function checkConversion(scope: Scope, call: CallExpr, type: Type): Operand {
  scope.recorder?.targets.set(call, { kind: "conversion", type });
  const [value] = call.args.map((arg) => checkValue(scope, arg));
  if (!value) return valueOperand(type);
  const { expr, operand } = value;
  const isConstant = operand.mode === "constant" && basicClass(type) !== undefined;
  if (isInterface(type) || !isUntyped(operand.type)) {
    assign(scope, value, type, "explicit");
  } else if (basicClass(type) !== "string" || basicClass(operand.type) !== "integer") {
    // `[]byte("a")` converts a string, but `float64(1)` makes the constant itself a float.
    const isBasic = basicClass(type) !== undefined || (type.kind === "typeParam" && operand.mode !== "constant");
    settle(scope, expr, operand, isBasic ? type : defaultType(operand.type));
  }
  return isConstant ? constantOperand(type, represent(operand.value, type)) : valueOperand(type);
}

function checkFunctionCall(scope: Scope, call: CallExpr, declared: Signature): Operand {
  const { recorder } = scope;
  const args = recorder || isGeneric(declared) ? checkValues(scope, call.args) : [];
  const signature = declared.typeParams.length > 0 ? instantiateCall(scope, call, declared, args) : declared;
  if (recorder) {
    recorder.targets.set(call, { kind: "function", symbol: calledSymbol(recorder, call.callee), signature });
    let index = 0;
    for (const arg of args) assign(scope, arg, parameterType(signature, index++, call), "argument");
  }
  const { results } = signature;
  if (results.length < 2) return valueOperand(results.at(0)?.type ?? NO_VALUE);
  return valueOperand({ kind: "tuple", elements: results.map(typeOfVariable) });
}

function typeOfVariable({ type }: VarSymbol): Type {
  return type;
}

function instantiateCall(scope: Scope, call: CallExpr, generic: Signature, args: readonly Value[]): Signature {
  const passed = args.map((arg, index): Passing => [parameterType(generic, index, call), arg.operand.type]);
  const instance = inferInstance(generic, passed);
  recordInstance(scope, call.callee, instance);
  return instance;
}

function parameterType({ params, variadic }: Signature, index: number, { spread }: CallExpr): Type {
  if (!variadic || spread || index < params.length - 1) return params[index]?.type ?? UNKNOWN;
  const rest = params.at(-1)?.type;
  return rest?.kind === "slice" ? rest.element : UNKNOWN;
}

function calledSymbol(recorder: Recorder, callee: Expr): FuncSymbol | undefined {
  if (callee.kind === "ParenExpr" || callee.kind === "IndexExpr") return calledSymbol(recorder, callee.operand);
  const name = callee.kind === "SelectorExpr" ? callee.member : callee;
  const symbol = name.kind === "Ident" ? recorder.symbolOf(name) : undefined;
  return symbol?.kind === "func" ? symbol : undefined;
}
