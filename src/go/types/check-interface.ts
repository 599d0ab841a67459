/** Interface types: their methods, embedded ones included, and the types that a constraint lists. */
import type { Field } from "../syntax/ast.js";
import { checkSignature, checkType } from "./check-type.js";
import { Func, interfaceOf, UNKNOWN, Variable } from "./construct.js";
import type { FuncSymbol, InterfaceType, Term, Type } from "./model.js";
import { hasName, identical, underlying } from "./predicates.js";
import type { Scope } from "./scope.js";

/** Each interface lists all its methods, so a chain of embedded ones takes room in the square of its length. */
const MAX_INHERITED_METHODS = 2000;

export function checkInterface(scope: Scope, elements: readonly Field[], declared: Type | undefined): Type {
  const methods: FuncSymbol[] = [];
  const embedded: InterfaceType[] = [];
  for (const { names, type } of elements) {
    const [name] = names;
    if (!name || type.kind !== "FuncType") {
      embedded.push(asInterface(checkType(scope, type)));
      continue;
    }
    const early = declared ? undefined : checkSignature(scope, type);
    const header = () => ({
      type: early ?? checkSignature(scope, type),
      receiver: new Variable(scope.originOf(undefined), "receiver", declared ?? result),
    });
    methods.push(new Func(scope.originOf(name), header, undefined));
  }
  const inherited = embedded.flatMap((part) => part.methods);
  const isTooLarge = inherited.length > MAX_INHERITED_METHODS;
  const byName = new Map(methods.map((method) => [method.name, [method]]));
  for (const method of isTooLarge ? [] : inherited) {
    const namesakes = byName.get(method.name) ?? [];
    if (namesakes.some((other) => hasName(other, method.name, method.package))) continue;
    byName.set(method.name, [...namesakes, method]);
    methods.push(method);
  }
  const result: Type = interfaceOf({
    methods,
    complete: !isTooLarge && embedded.every((part) => part.complete),
    comparable: embedded.some((part) => part.comparable),
    terms: embedded.map((part) => part.terms).reduce(intersect, undefined),
  });
  return result;
}

/** `left | right`. */
export function unionOf(left: Type, right: Type): Type {
  const [a, b] = [asInterface(left), asInterface(right)];
  if (!a.complete || !b.complete) return UNKNOWN;
  const terms = a.terms && b.terms && [...new Set([...a.terms, ...b.terms])];
  return interfaceOf({ terms });
}

function asInterface(type: Type): InterfaceType {
  const under = underlying(type);
  if (under.kind === "interface") return under;
  const isKnown = under.kind !== "unknown" && under.kind !== "typeParam";
  return interfaceOf(isKnown ? { terms: [{ tilde: false, type }] } : { complete: false });
}

function intersect(a: readonly Term[] | undefined, b: readonly Term[] | undefined): readonly Term[] | undefined {
  if (!a || !b) return a ?? b;
  const narrower = b.filter((term) => !term.tilde && a.some((other) => other.tilde && includes(other, term)));
  return [...new Set([...a.filter((term) => b.some((other) => includes(other, term))), ...narrower])];
}

function includes(outer: Term, inner: Term): boolean {
  if (outer.tilde) return identical(outer.type, underlying(inner.type)) === true;
  return !inner.tilde && identical(outer.type, inner.type) === true;
}
