/** Makes the symbols of `const`, `var` and `type` declarations, and checks those declarations. */
import type { Expr, GenDecl, Ident, TypeSpec, ValueSpec } from "../syntax/ast.js";
import { assign, checkValues, inferredType, settle } from "./assign.js";
import { checkExpr } from "./check-expr.js";
import { declareLocal } from "./check-stmt.js";
import { addTypeParams, checkType, checkUnderlying, declareTypeParams, recordFields } from "./check-type.js";
import { Const, type MethodSource, Named, NO_METHODS, NONE, TypeName, Variable } from "./construct.js";
import type { ConstSymbol, Type, TypeSymbol, VarSymbol } from "./model.js";
import { type Operand, UNRESOLVED } from "./operand.js";
import { underlying } from "./predicates.js";
import type { Scope, Setting } from "./scope.js";
import { instantiate } from "./substitute.js";

export type SpecSymbols = ReadonlyMap<Ident, ConstSymbol | TypeSymbol | VarSymbol>;
type MethodsOf = (symbol: TypeSymbol) => MethodSource;

/** Resolves nothing yet. `scope` must not record. */
export function declareSpecs(scope: Scope, decl: GenDecl, methodsOf: MethodsOf): SpecSymbols {
  const symbols = new Map<Ident, ConstSymbol | TypeSymbol | VarSymbol>();
  let repeated: ValueSpec | undefined;
  for (const [iota, spec] of decl.specs.entries()) {
    if (spec.kind === "TypeSpec") {
      symbols.set(spec.name, declareType(scope, spec, methodsOf));
      continue;
    }
    if (spec.values.length > 0) repeated = spec;
    for (const [index, name] of spec.names.entries()) {
      const isConst = decl.keyword === "const";
      symbols.set(name, isConst ? declareConst(scope, name, repeated, index, iota) : declareGlobal(scope, spec, name));
    }
  }
  return symbols;
}

/** The code under review is meant for every platform, so a test of these decides nothing. */
const PLATFORM_CONSTANTS = ["runtime.GOOS", "runtime.GOARCH"];

function declareConst(scope: Scope, name: Ident, spec: ValueSpec | undefined, index: number, iota: number): Const {
  return new Const(scope.originOf(name), () => {
    const operand = checkConst(scope, spec?.type, spec?.values[index], { iota: BigInt(iota), offset: name.start });
    const isPlatform = PLATFORM_CONSTANTS.includes(`${scope.site.declaration.package.importPath}.${name.name}`);
    return isPlatform ? { type: operand.type } : operand;
  });
}

function checkConst(
  outer: Scope,
  typeExpr: Expr | undefined,
  value: Expr | undefined,
  constant: Setting["constant"],
): Operand {
  if (!value) return UNRESOLVED;
  const scope = outer.child(value, { constant });
  const operand = checkExpr(scope, value);
  if (!typeExpr) return operand;
  const type = checkType(scope, typeExpr);
  return { ...settle(scope, value, operand, type), type };
}

function declareGlobal(scope: Scope, spec: ValueSpec, name: Ident): VarSymbol {
  const resolve = (): Type => {
    if (spec.type) return checkType(scope, spec.type);
    const index = spec.names.indexOf(name);
    // One value of several must not wait for the others, which may depend on it.
    if (spec.values.length > 1) return inferredType(scope, checkValues(scope, spec.values.slice(index, index + 1))[0]);
    return inferredType(scope, checkValues(scope, spec.values, spec.names.length)[index]);
  };
  return new Variable(scope.originOf(name), "global", resolve, { declaration: scope.site.declaration });
}

function declareType(outer: Scope, spec: TypeSpec, methodsOf: MethodsOf): TypeSymbol {
  const scope = spec.typeParams.length > 0 ? outer.child(spec) : outer;
  const typeParams = declareTypeParams(scope, spec.typeParams);
  const define = (symbol: TypeSymbol): Type => {
    const self = (): Type => (typeParams.length > 0 ? instantiate(symbol, typeParams) : symbol.type);
    return new Named(symbol, NONE, () => checkUnderlying(scope, spec.type, self()), methodsOf(symbol));
  };
  return new TypeName(scope.originOf(spec.name), spec.alias ? () => checkType(scope, spec.type) : define, typeParams);
}

/** Records a declaration whose symbols exist. */
export function checkSpecs(scope: Scope, decl: GenDecl, symbols: SpecSymbols): void {
  for (const [ident, symbol] of symbols) scope.recorder?.symbols.set(ident, symbol);
  for (const [iota, spec] of decl.specs.entries()) {
    if (spec.kind === "TypeSpec") checkTypeSpec(scope, spec, symbols.get(spec.name));
    else if (decl.keyword === "var") checkVarSpec(scope, spec);
    else
      for (const value of spec.values) checkConst(scope, spec.type, value, { iota: BigInt(iota), offset: spec.start });
  }
}

function checkTypeSpec(outer: Scope, spec: TypeSpec, symbol: ConstSymbol | TypeSymbol | VarSymbol | undefined): void {
  if (symbol?.kind !== "type") return;
  // The symbol must be the first to ask for its members, which makes them its own.
  underlying(symbol.type);
  const scope = outer.child(spec);
  addTypeParams(scope, symbol.typeParams);
  recordFields(scope, spec.typeParams);
  checkType(scope, spec.type);
}

/** Gives the types of the variables. */
function checkVarSpec(scope: Scope, spec: ValueSpec): Type[] {
  const declared = spec.type && checkType(scope, spec.type);
  const values = checkValues(scope, spec.values, spec.names.length);
  if (declared) for (const value of values) assign(scope, value, declared, "assignment");
  return spec.names.map((_, index) => declared ?? inferredType(scope, values[index]));
}

export function checkLocalDecl(scope: Scope, decl: GenDecl): void {
  const symbols = decl.keyword === "var" ? undefined : declareSpecs(scope.silent(), decl, () => NO_METHODS);
  for (const spec of decl.specs) {
    const types = !symbols && spec.kind === "ValueSpec" ? checkVarSpec(scope, spec) : NONE;
    for (const [index, name] of (spec.kind === "TypeSpec" ? [spec.name] : spec.names).entries()) {
      const symbol = symbols?.get(name);
      const type = types[index];
      if (symbol) scope.add(name.name, symbol, spec.kind === "TypeSpec" ? spec.start : spec.end);
      else if (type) declareLocal(scope, name, type, spec.end);
    }
  }
  if (symbols) checkSpecs(scope, decl, symbols);
}
