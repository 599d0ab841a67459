/** The few questions about types that the flow analysis keeps asking. */
import type { Type, VarSymbol } from "./model.js";
import { isErrorType, underlying } from "./predicates.js";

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
  const { kind } = type;
  return kind === "named" ? type.underlying.kind : kind;
}

/** `int`, `string`, `bool` and so on, also for untyped constants; empty for other types. */
export function basicNameOf(type: Type): string {
  const base = underlying(type);
  return base.kind === "basic" ? base.plainName : "";
}

export function isInteger(type: Type): boolean {
  const name = basicNameOf(type);
  return name.startsWith("int") || name.startsWith("uint");
}

/** The element of a pointer or container. */
export function elementOf(type: Type): Type | undefined {
  const base = underlying(type);
  return "element" in base ? base.element : undefined;
}

/** Whether a typed nil can travel in it: an interface, or a container of them, or a function that returns one. */
export function carriesInterface(type: Type): boolean {
  const base = underlying(type);
  switch (base.kind) {
    case "interface":
    case "typeParam":
      return true;
    case "pointer":
    case "slice":
    case "array":
    case "map":
    case "chan":
      return isCarrier(base.element);
    case "func":
      return base.results.some(isCarryingResult);
    default:
      return false;
  }
}

function isCarryingResult({ type }: VarSymbol): boolean {
  return isCarrier(type) && !isErrorType(type);
}

function isCarrier(type: Type): boolean {
  const kind = kindOf(type);
  return kind === "typeParam" || kind === "interface";
}

/** `any`, or a container of it. */
export function holdsAny(type: Type): boolean {
  const base = underlying(type);
  const inner = "element" in base ? underlying(base.element) : base;
  return inner.kind === "interface" && inner.complete && inner.methods.length === 0;
}
