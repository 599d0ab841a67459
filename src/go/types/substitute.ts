/** Puts type arguments in the place of type parameters. */
import { Func, type MethodSource, Named, NONE, signature, TypeParameter, UNKNOWN, Variable } from "./construct.js";
import { bounded } from "./lazy.js";
import type { FuncSymbol, NamedType, Signature, Type, TypeParam, TypeSymbol, VarSymbol } from "./model.js";

export type Bindings = ReadonlyMap<TypeParam, Type>;

export function bind(params: readonly TypeParam[], args: readonly Type[]): Map<TypeParam, Type> {
  return new Map(params.map((param, index) => [param, args[index] ?? UNKNOWN]));
}

/** `symbol` is a generic type or a generic alias. */
export function instantiate(symbol: TypeSymbol, args: readonly Type[]): Type {
  const { type, typeParams } = symbol;
  if (args.length !== typeParams.length) return UNKNOWN;
  const bindings = bind(typeParams, args);
  if (type.kind !== "named" || type.symbol !== symbol) return substitute(type, bindings);
  // Inside its own methods a type has its parameters for arguments, and keeps its very fields and methods.
  if (args.every((arg, index) => arg === typeParams[index])) {
    return new Named(symbol, args, () => type.underlying, {
      all: () => type.methods,
      find: (name) => type.method(name),
    });
  }
  return new Named(symbol, args, () => substituteDeclared(type.underlying, bindings), instanceMethods(type, bindings));
}

function instanceMethods(generic: NamedType, bindings: Bindings): MethodSource {
  const instances = new Map<FuncSymbol, FuncSymbol>();
  const instanceOf = (method: FuncSymbol): FuncSymbol => {
    const instance = instances.get(method) ?? substituteMethod(method, bindings);
    instances.set(method, instance);
    return instance;
  };
  return {
    all: () => generic.methods.map(instanceOf),
    find(name) {
      const method = generic.method(name);
      return typeof method === "object" ? instanceOf(method) : method;
    },
  };
}

/** The fields of a declared struct are resolved only on demand, and stay so. */
function substituteDeclared(type: Type, bindings: Bindings): Type {
  if (type.kind !== "struct") return substitute(type, bindings);
  const fields = type.fields.map((field) => retyped(field, () => substitute(field.type, bindings)));
  return { kind: "struct", fields };
}

/** Gives the very same type where nothing in it is bound. */
export const substitute = bounded(substituteParts, UNKNOWN);

function substituteParts(type: Type, bindings: Bindings): Type {
  switch (type.kind) {
    case "unknown":
    case "basic":
      return type;
    case "typeParam":
      return bindings.get(type) ?? type;
    case "pointer":
    case "slice":
    case "array":
    case "chan": {
      const element = substitute(type.element, bindings);
      return element === type.element ? type : { ...type, element };
    }
    case "map": {
      const key = substitute(type.key, bindings);
      const element = substitute(type.element, bindings);
      return key === type.key && element === type.element ? type : { kind: "map", key, element };
    }
    case "tuple":
      return { kind: "tuple", elements: type.elements.map((element) => substitute(element, bindings)) };
    case "named": {
      const args = mapKeeping(type.typeArgs, (arg) => substitute(arg, bindings));
      return args === type.typeArgs ? type : instantiate(type.symbol, args);
    }
    case "func":
      return substituteSignature(type, bindings);
    case "struct": {
      const fields = substituteVariables(type.fields, bindings);
      return fields === type.fields ? type : { kind: "struct", fields };
    }
    case "interface": {
      if (type.methods.length === 0 && !type.terms) return type;
      const methods = type.methods.map((method) => substituteMethod(method, bindings));
      const terms = type.terms?.map((term) => ({ ...term, type: substitute(term.type, bindings) }));
      return { ...type, methods, terms };
    }
  }
}

/** Type parameters of the signature itself go where they are bound, and are copied where they are not. */
export function substituteSignature(type: Signature, bindings: Bindings): Signature {
  let all = bindings;
  let typeParams: readonly TypeParam[] = NONE;
  if (type.typeParams.length > 0) {
    const free = type.typeParams.filter((param) => !bindings.has(param));
    typeParams = free.map((param) => new TypeParameter(param.symbol, () => substitute(param.constraint, all)));
    all = new Map([...bindings, ...bind(free, typeParams)]);
  }
  const params = substituteVariables(type.params, all);
  const results = substituteVariables(type.results, all);
  const isSame = params === type.params && results === type.results && type.typeParams.length === 0;
  return isSame ? type : signature(params, results, type.variadic, typeParams);
}

function substituteMethod(method: FuncSymbol, bindings: Bindings): FuncSymbol {
  const header = () => ({
    type: substituteSignature(method.type, bindings),
    receiver: method.receiver && retyped(method.receiver, substitute(method.receiver.type, bindings)),
  });
  return new Func(method, header, method.declaration, method.generic);
}

function substituteVariables(variables: readonly VarSymbol[], bindings: Bindings): readonly VarSymbol[] {
  return mapKeeping(variables, (variable) => {
    const type = substitute(variable.type, bindings);
    return type === variable.type ? variable : retyped(variable, type);
  });
}

function retyped(variable: VarSymbol, type: Type | (() => Type)): VarSymbol {
  return new Variable(variable, variable.role, type, variable);
}

/** Like `map`, but gives the list itself where no item changes. */
function mapKeeping<T>(items: readonly T[], change: (item: T) => T): readonly T[] {
  const changed = items.map(change);
  return changed.every((item, index) => item === items[index]) ? items : changed;
}
