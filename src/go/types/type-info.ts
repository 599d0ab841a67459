import type { BlockStmt, CallExpr, CaseClause, Expr, FuncLit, Ident, SelectorExpr } from "../syntax/ast.js";
import type { Constant, Declaration, FuncSymbol, GoSymbol, Signature, Type, VarSymbol } from "./model.js";

/** What `x.name` selects. `embedded` lists the fields passed implicitly on the way, outermost first. */
export type Selection =
  | { readonly kind: "field"; readonly field: VarSymbol; readonly embedded: readonly VarSymbol[] }
  | {
      /** `methodExpr` is `T.name`. */
      readonly kind: "method" | "methodExpr";
      readonly method: FuncSymbol;
      readonly embedded: readonly VarSymbol[];
    };

export type CallTarget =
  | { readonly kind: "conversion"; readonly type: Type }
  | { readonly kind: "builtin"; readonly name: string }
  /** `signature` is instantiated. `symbol` is undefined where a function value is called. */
  | { readonly kind: "function"; readonly symbol: FuncSymbol | undefined; readonly signature: Signature }
  | { readonly kind: "unknown" };

export type ConversionSite =
  "return" | "assignment" | "argument" | "field" | "element" | "key" | "send" | "range" | "comparison" | "explicit";

/** A place where a value of a known type that is no interface is put into an interface. Not the literal `nil`. */
export interface Conversion {
  /** For `range`, the variable that is assigned. */
  readonly expr: Expr;
  /** Which of the expression's values, where it has several (`return f()`, `v, ok = m[k]`). */
  readonly index: number | undefined;
  readonly from: Type;
  readonly to: Type;
  readonly site: ConversionSite;
}

/** What the checker learned about one top-level declaration, its function literals included. */
export interface TypeInfo {
  readonly declaration: Declaration;
  /** For a function: its symbol, whose parameter symbols are those that the body refers to. */
  readonly func: FuncSymbol | undefined;
  readonly body: BlockStmt | undefined;
  /**
   * Every value that must be assignable to an interface, in source order. Whether `from` implements `to` is not
   * checked, so code that does not compile is listed too.
   */
  readonly conversions: readonly Conversion[];
  /** The functions and methods that are called by name. */
  readonly callees: readonly FuncSymbol[];
  /** For an expression that denotes a type, that type. A comma-ok expression has the type of its first value. */
  typeOf(expr: Expr): Type;
  constantOf(expr: Expr): Constant | undefined;
  /** What a name declares or refers to, also after a dot and as the key of a struct literal. */
  symbolOf(ident: Ident): GoSymbol | undefined;
  /** Undefined for `pkg.Name` and where the operand's type is unknown. */
  selectionOf(selector: SelectorExpr): Selection | undefined;
  targetOf(call: CallExpr): CallTarget;
  /** Its parameter symbols are those that the literal's body refers to. */
  signatureOf(literal: FuncLit): Signature;
  /** The variable that `switch v := x.(type)` declares in one clause. */
  bindingOf(clause: CaseClause): VarSymbol | undefined;
  /** The conversions whose `expr` is this one. */
  conversionsOf(expr: Expr): readonly Conversion[];
  /** What a name would mean at an offset inside this declaration. */
  lookupAt(name: string, offset: number): GoSymbol | undefined;
}
