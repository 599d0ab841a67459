import type { Type } from "../types/model.js";

export function isReflectType(type: Type): boolean {
  return isReflect(type, "Type");
}

export function isReflectValue(type: Type): boolean {
  return isReflect(type, "Value");
}

function isReflect(type: Type, name: string): boolean {
  return type.kind === "named" && type.symbol.name === name && type.symbol.package?.importPath === "reflect";
}
