/** The few questions about types that the flow analysis keeps asking. */
import type { Type } from "../../types/model.js";
import { isErrorType, isUntyped, underlying } from "../../types/predicates.js";

/** False for type parameters: their zero value says nothing. */
export function isNilable(type: Type): boolean {
  const kind = kindOf(type);
  return (
    kind === "pointer" ||
    kind === "interface" ||
    kind === "slice" ||
    kind === "map" ||
    kind === "func" ||
    kind === "chan"
  );
}

export function kindOf(type: Type): Type["kind"] {
  return type.kind === "typeParam" ? "typeParam" : underlying(type).kind;
}

/** `int`, `string`, `bool` and so on, also for untyped constants; empty for other types. */
export function basicNameOf(type: Type): string {
  const base = underlying(type);
  return base.kind === "basic" ? (isUntyped(base) ? base.name.slice("untyped ".length) : base.name) : "";
}

export function isInteger(type: Type): boolean {
  return /^u?int/.test(basicNameOf(type));
}

/** The element of a pointer or container. */
export function elementOf(type: Type): Type | undefined {
  const base = underlying(type);
  return "element" in base ? base.element : undefined;
}

/** Whether a typed nil can travel in it: an interface, or a container of them, or a function that returns one. */
export function carriesInterface(type: Type): boolean {
  const base = underlying(type);
  if (base.kind === "func") return base.results.some((result) => isCarrier(result.type) && !isErrorType(result.type));
  const element = elementOf(type);
  return isCarrier(type) || (element !== undefined && isCarrier(element));
}

function isCarrier(type: Type): boolean {
  return type.kind === "typeParam" || kindOf(type) === "interface";
}
