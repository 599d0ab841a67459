import type { Expr, Span } from "../syntax/ast.js";
import { encloses, unparen } from "../syntax/walk.js";
import { kindOf } from "./kinds.js";
import { implementsInterface } from "./members.js";
import type { FuncSymbol, TypeSymbol, VarSymbol } from "./model.js";
import { underlying } from "./predicates.js";
import type { TypeInfo } from "./type-info.js";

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

/** The struct type of a package that declares a field. */
export function ownerOf(field: VarSymbol): TypeSymbol | undefined {
  const node = field.declaration?.node;
  for (const spec of node?.kind === "GenDecl" ? node.specs : []) {
    const symbol = spec.kind === "TypeSpec" ? field.package?.lookup(spec.name.name) : undefined;
    const shape = symbol?.kind === "type" ? underlying(symbol.type) : undefined;
    if (shape?.kind === "struct" && shape.fields.some((own) => isSameSymbol(own, field))) return symbol as TypeSymbol;
  }
  return undefined;
}

/** Whether the declaration of a global gives it a value. */
export function hasInitialValue({ declaration, name }: VarSymbol): boolean {
  const specs = declaration?.node.kind === "GenDecl" ? declaration.node.specs : [];
  const spec = specs.find((own) => own.kind === "ValueSpec" && own.names.some((ident) => ident.name === name));
  return spec?.kind !== "ValueSpec" || spec.values.length > 0;
}

/** The variable or field that `x`, `pkg.X` or `a.b.x` stands for. */
export function variableNamedBy(info: TypeInfo, expr: Expr): VarSymbol | undefined {
  const inner = unparen(expr);
  const name = inner.kind === "SelectorExpr" ? inner.member : inner;
  const symbol = name.kind === "Ident" ? info.symbolOf(name) : undefined;
  return symbol?.kind === "var" ? symbol : undefined;
}

/** Whether `span`, a part of some function, declares the variable. A global's offset may be one in another file. */
export function isDeclaredIn(span: Span, { role, ident }: VarSymbol): boolean {
  return role !== "global" && role !== "field" && ident !== undefined && encloses(span, ident);
}

/** Whether the variable is there before the code at an offset of some function runs. */
export function isDeclaredBefore(offset: number, { role, ident }: VarSymbol): boolean {
  return role === "global" || role === "field" || (ident !== undefined && ident.start < offset);
}
