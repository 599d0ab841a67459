import { kindOf } from "./kinds.js";
import { implementsInterface } from "./members.js";
import type { FuncSymbol, VarSymbol } from "./model.js";

/** Symbols of one declaration differ between build targets. */
export function isSameSymbol(a: FuncSymbol | VarSymbol | undefined, b: FuncSymbol | VarSymbol): boolean {
  return a?.generic === b.generic || (a?.generic.ident !== undefined && a.generic.ident === b.generic.ident);
}

export function isInterfaceMethod({ receiver }: FuncSymbol): boolean {
  return receiver !== undefined && kindOf(receiver.type) === "interface";
}

/** Whether a call of the interface's method can reach this one. */
export function standsBehind({ receiver }: FuncSymbol, abstract: FuncSymbol): boolean {
  if (!receiver || !abstract.receiver || !isInterfaceMethod(abstract)) return false;
  const pointer =
    receiver.type.kind === "pointer" ? receiver.type : ({ kind: "pointer", element: receiver.type } as const);
  return implementsInterface(pointer, abstract.receiver.type) === true;
}
