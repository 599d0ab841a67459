import type { BlockStmt, CallExpr, CaseClause, Expr, FuncLit, Ident, SelectorExpr } from "../syntax/ast.js";
import { NONE, signature, UNKNOWN } from "./construct.js";
import type { Constant, Declaration, FuncSymbol, GoSymbol, Signature, Type, VarSymbol } from "./model.js";
import type { Operand } from "./operand.js";
import type { Scope } from "./scope.js";
import type { CallTarget, Conversion, Selection, TypeInfo } from "./type-info.js";

export const UNKNOWN_TARGET: CallTarget = { kind: "unknown" };

/** The checker writes here what it learns, and later layers read it as a TypeInfo. */
export class Recorder implements TypeInfo {
  readonly operands = new Map<Expr, Operand>();
  readonly symbols = new Map<Ident, GoSymbol>();
  readonly selections = new Map<SelectorExpr, Selection>();
  readonly targets = new Map<CallExpr, CallTarget>();
  /** Outer ones before those inside them. */
  readonly scopes: Scope[] = [];
  private bindings: Map<CaseClause, VarSymbol> | undefined;
  private converted: Map<Expr, Conversion[]> | undefined;
  private sorted: readonly Conversion[] | undefined;

  constructor(
    readonly declaration: Declaration,
    readonly func: FuncSymbol | undefined,
    readonly body: BlockStmt | undefined,
  ) {}

  addBinding(clause: CaseClause, variable: VarSymbol): void {
    this.bindings ??= new Map();
    this.bindings.set(clause, variable);
  }

  addConversion(conversion: Conversion): void {
    this.converted ??= new Map();
    const others = this.converted.get(conversion.expr);
    if (others) others.push(conversion);
    else this.converted.set(conversion.expr, [conversion]);
  }

  get conversions(): readonly Conversion[] {
    if (!this.sorted) {
      const all: Conversion[] = [];
      for (const some of this.converted?.values() ?? NONE) all.push(...some);
      this.sorted = all.sort((a, b) => a.expr.start - b.expr.start);
    }
    return this.sorted;
  }

  get callees(): FuncSymbol[] {
    const symbols: FuncSymbol[] = [];
    for (const target of this.targets.values())
      if (target.kind === "function" && target.symbol) symbols.push(target.symbol);
    return symbols;
  }

  typeOf(expr: Expr): Type {
    const operand = this.operands.get(expr);
    if (operand) return operand.type;
    const symbol = expr.kind === "Ident" ? this.symbols.get(expr) : undefined;
    return symbol && "type" in symbol ? symbol.type : UNKNOWN;
  }

  constantOf(expr: Expr): Constant | undefined {
    return this.operands.get(expr)?.value;
  }

  symbolOf(ident: Ident): GoSymbol | undefined {
    return this.symbols.get(ident);
  }

  selectionOf(selector: SelectorExpr): Selection | undefined {
    return this.selections.get(selector);
  }

  targetOf(call: CallExpr): CallTarget {
    return this.targets.get(call) ?? UNKNOWN_TARGET;
  }

  signatureOf(literal: FuncLit): Signature {
    const type = this.typeOf(literal);
    return type.kind === "func" ? type : signature(NONE, NONE);
  }

  bindingOf(clause: CaseClause): VarSymbol | undefined {
    return this.bindings?.get(clause);
  }

  conversionsOf(expr: Expr): readonly Conversion[] {
    return this.converted?.get(expr) ?? NONE;
  }

  lookupAt(name: string, offset: number): GoSymbol | undefined {
    const innermost = this.scopes.findLast(({ start, end }) => start <= offset && offset <= end);
    return (innermost ?? this.scopes[0])?.lookup(name, offset);
  }
}
