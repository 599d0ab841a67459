/** Infers type arguments. The code is taken to compile, so a mismatch is passed over and never an error. */
import { UNKNOWN } from "./construct.js";
import { lookupMember } from "./members.js";
import type { InterfaceType, Signature, Type, TypeParam, VarSymbol } from "./model.js";
import { widerUntyped } from "./operand.js";
import { coreType, defaultType, isInterface, isUntyped, termsOf, underlying } from "./predicates.js";
import { bind, substitute, substituteSignature } from "./substitute.js";
import { UNTYPED_NIL } from "./universe.js";

/** A parameter's type, and the type of what is passed for it. */
export type Passing = readonly [parameter: Type, argument: Type];

export function isGeneric(type: Type): type is Signature {
  return type.kind === "func" && type.typeParams.length > 0;
}

/** What cannot be inferred becomes unknown. */
export function inferInstance(generic: Signature, passed: readonly Passing[]): Signature {
  const inference = new Inference(generic.typeParams);
  const functions = passed.filter(([, argument]) => isGeneric(argument));
  for (const [parameter, argument] of passed) {
    if (!isUntyped(argument) && !isGeneric(argument)) inference.match(parameter, argument, true);
  }
  inference.applyConstraints();
  inference.applyFunctions(functions);
  inference.applyConstants(passed);
  inference.applyConstraints();
  inference.applyFunctions(functions);
  return substituteSignature(generic, inference.bindings());
}

/** Instantiates a generic function that is used as a value of type `target`. */
export function inferFromTarget(generic: Signature, target: Type): Signature {
  return inferInstance(generic, [[{ ...generic, typeParams: [] }, coreType(target)]]);
}

/** Interfaces can lead from method to method for ever. */
const MAX_STEPS = 1000;

/** Only one side of a match holds the parameters sought, so a function can call itself with its own. */
class Inference {
  private readonly found = new Map<TypeParam, Type>();
  /** Those that an argument of unknown type may have decided. */
  private readonly hidden = new Set<TypeParam>();
  private steps = 0;

  constructor(private readonly sought: readonly TypeParam[]) {}

  bindings(): Map<TypeParam, Type> {
    return bind(
      this.sought,
      this.sought.map((param) => this.found.get(param) ?? UNKNOWN),
    );
  }

  /** `loose` allows what assignability does, which holds only at the top of a type. */
  match(pattern: Type, actual: Type, loose = false): void {
    if (pattern.kind === "typeParam") {
      if (this.sought.includes(pattern)) this.learn(pattern, actual);
    } else if (++this.steps > MAX_STEPS) {
      for (const param of this.sought) this.hidden.add(param);
    } else if (underlying(actual).kind === "unknown" && !(pattern.kind === "named" && actual.kind === "named")) {
      for (const param of this.mentionedIn(pattern)) this.hidden.add(param);
    } else if (pattern.kind === "named" && actual.kind === "named" && pattern.symbol === actual.symbol) {
      this.matchAll(pattern.typeArgs, actual.typeArgs);
    } else if (pattern.kind !== "named" || (loose && pattern.typeArgs.length > 0)) {
      const shape = underlying(pattern);
      if (shape.kind === "interface") this.matchMethods(shape, actual);
      else this.matchShape(shape, coreType(actual));
    }
  }

  applyConstraints(): void {
    for (let known = -1; known < this.found.size; ) {
      known = this.found.size;
      for (const param of this.sought) this.applyConstraint(param);
    }
  }

  /** `slices.SortFunc(names, cmp.Compare)`: the argument is instantiated from what is known, and may then tell more. */
  applyFunctions(functions: readonly Passing[]): void {
    for (const [parameter, argument] of functions) {
      if (!isGeneric(argument)) continue;
      this.match(parameter, inferFromTarget(argument, substitute(parameter, this.bindings())), true);
      this.applyConstraints();
    }
  }

  /** An untyped constant decides only what nothing else does. */
  applyConstants(passed: readonly Passing[]): void {
    for (const param of this.sought) {
      const constants = passed.filter(([to, from]) => to === param && isUntyped(from) && from !== UNTYPED_NIL);
      if (constants.length === 0 || this.found.has(param) || this.hidden.has(param)) continue;
      this.found.set(param, defaultType(constants.map(([, type]) => type).reduce(widerUntyped)));
    }
  }

  private applyConstraint(param: TypeParam): void {
    const actual = this.found.get(param);
    const terms = termsOf(param);
    const only = terms?.length === 1 ? terms[0] : undefined;
    if (actual) {
      this.match(only?.type ?? coreType(param), actual, true);
      const constraint = underlying(param.constraint);
      if (constraint.kind === "interface") this.matchMethods(constraint, actual);
    } else if (only && !only.tilde && this.mentionedIn(only.type).every((other) => this.found.has(other))) {
      this.found.set(param, substitute(only.type, this.found));
    }
  }

  private learn(param: TypeParam, actual: Type): void {
    const known = this.found.get(param);
    if (actual === UNKNOWN) this.hidden.add(param);
    else if (!known || known.kind === "unknown" || isPreferred(actual, known)) this.found.set(param, actual);
  }

  private matchShape(pattern: Type, actual: Type): void {
    if (pattern.kind === "func" && actual.kind === "func") {
      this.matchAll(typesOf(pattern.params), typesOf(actual.params));
      this.matchAll(typesOf(pattern.results), typesOf(actual.results));
    } else if (pattern.kind === "struct" && actual.kind === "struct") {
      this.matchAll(typesOf(pattern.fields), typesOf(actual.fields));
    } else if (pattern.kind === "map" && actual.kind === "map") {
      this.matchAll([pattern.key, pattern.element], [actual.key, actual.element]);
    } else if (pattern.kind === actual.kind && "element" in pattern && "element" in actual) {
      this.match(pattern.element, actual.element);
    }
  }

  private matchMethods(pattern: InterfaceType, actual: Type): void {
    for (const method of pattern.methods) {
      if (this.found.size === this.sought.length) return;
      this.match(method.type, lookupMember(actual, method.name, method.package)?.symbol.type ?? UNKNOWN);
    }
  }

  private matchAll(patterns: readonly Type[], actuals: readonly Type[]): void {
    for (const [index, pattern] of patterns.entries()) this.match(pattern, actuals[index] ?? UNKNOWN);
  }

  private mentionedIn(type: Type): TypeParam[] {
    return this.sought.filter((param) => substitute(type, bind([param], [UNKNOWN])) !== type);
  }
}

/** Of two types that are assignable to each other, Go takes the named one, or the channel with a direction. */
function isPreferred(candidate: Type, known: Type): boolean {
  if (known.kind === "named" || isInterface(candidate) !== isInterface(known)) return false;
  return candidate.kind === "named" || (candidate.kind === "chan" && candidate.direction !== "both");
}

function typesOf(variables: readonly VarSymbol[]): Type[] {
  return variables.map((variable) => variable.type);
}
