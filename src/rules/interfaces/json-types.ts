/** What encoding/json puts into an `any`. */
import { sliceOf } from "../../go/types/construct.js";
import type { Type } from "../../go/types/model.js";
import { basicClass, identical, underlying } from "../../go/types/predicates.js";
import { ANY_TYPE, BOOL, BYTE, FLOAT64, STRING } from "../../go/types/universe.js";

const ARRAY = sliceOf(ANY_TYPE);
const OBJECT: Type = { kind: "map", key: STRING, element: ANY_TYPE };

export function isJsonType(type: Type): boolean {
  return [BOOL, FLOAT64, STRING, ARRAY, OBJECT].some((made) => identical(made, type) !== false);
}

/** What the decoder makes of a value that was written from this type. */
export function jsonCounterpart(type: Type): Type | undefined {
  const base = underlying(type);
  if (base.kind === "pointer") return jsonCounterpart(base.element);
  if (base.kind === "slice" || base.kind === "array") return identical(base, sliceOf(BYTE)) ? STRING : ARRAY;
  if (base.kind === "map" || base.kind === "struct") return OBJECT;
  if (isJsonNumber(type)) return FLOAT64;
  const kind = basicClass(type);
  return kind === "string" ? STRING : kind === "bool" ? BOOL : kind && FLOAT64;
}

export function isNumber(type: Type): boolean {
  return basicClass(type) === "integer" || basicClass(type) === "float";
}

export function isJsonNumber(type: Type): boolean {
  return type.kind === "named" && type.symbol.name === "Number" && type.symbol.package?.importPath === "encoding/json";
}
