/** How a record refers to a function, type or field: by a name that holds in every program. */
import type { Declaration, FuncSymbol, GoSymbol, NamedType, Package, Type, VarSymbol } from "../types/model.js";
import { underlying } from "../types/predicates.js";
import type { Program } from "../types/program.js";
import { ownerOf } from "../types/symbols.js";

/** An import path, a name in that package, and for a method or field its own name. */
export type Name = readonly [importPath: string, name: string, member?: string];

export function nameOfFunction({ package: owner, receiver, name }: FuncSymbol): Name | undefined {
  if (!owner) return undefined;
  if (!receiver) return [owner.importPath, name];
  const holder = receiver.type.kind === "pointer" ? receiver.type.element : receiver.type;
  return holder.kind === "named" ? [owner.importPath, holder.symbol.name, name] : undefined;
}

/** Undefined for the fields of a struct type that has no name in its package. */
export function nameOfField(field: VarSymbol): Name | undefined {
  const owner = ownerOf(field);
  return owner?.package && [owner.package.importPath, owner.name, field.name];
}

/** Undefined for a local type and for an instance of a generic one. */
export function nameOfType({ symbol, typeArgs }: NamedType): Name | undefined {
  const isGlobal = typeArgs.length === 0 && symbol.package?.lookup(symbol.name) === symbol;
  return isGlobal && symbol.package ? [symbol.package.importPath, symbol.name] : undefined;
}

/** Finds what the names in one declaration's record stand for. */
export class Resolver {
  private readonly packages = new Map<string, Package | undefined>();

  constructor(
    private readonly program: Program,
    readonly declaration: Declaration,
  ) {
    this.packages.set(declaration.package.importPath, declaration.package);
  }

  function(name: Name): FuncSymbol | undefined {
    const type = name[2] === undefined ? undefined : this.type(name);
    const symbol = type?.kind === "named" ? type.method(name[2] ?? "") : this.lookUp(name);
    return symbol !== "unknown" && symbol?.kind === "func" ? symbol : undefined;
  }

  field(name: Name): VarSymbol | undefined {
    const type = this.type(name);
    const shape = type && underlying(type);
    return shape?.kind === "struct" ? shape.fields.find((field) => field.name === name[2])?.generic : undefined;
  }

  type(name: Name): Type | undefined {
    const symbol = this.lookUp(name);
    return symbol?.kind === "type" ? symbol.type : undefined;
  }

  private lookUp([importPath, name]: Name): GoSymbol | undefined {
    if (!this.packages.has(importPath)) {
      this.packages.set(importPath, this.program.importPackage(importPath, this.declaration.package));
    }
    return this.packages.get(importPath)?.lookup(name);
  }
}
