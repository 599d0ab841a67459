import type { AnyNode, Expr, FuncLit, Span } from "../syntax/ast.js";
import { unparen, walk } from "../syntax/walk.js";
import { NONE } from "../types/construct.js";
import { kindOf } from "../types/kinds.js";
import type { VarSymbol } from "../types/model.js";
import type { TypeInfo } from "../types/type-info.js";

/** The outer variables of a function literal. */
export interface Captured {
  readonly mentioned: ReadonlySet<VarSymbol>;
  readonly written: ReadonlySet<VarSymbol>;
  readonly recovers: boolean;
}

/** Answers which variables closures share with the code around them. */
export class Captures {
  private byLiteral: Map<FuncLit, Captured> | undefined;
  private writers: Map<VarSymbol, FuncLit[]> | undefined;
  private lastWrites: Map<VarSymbol, number> | undefined;

  constructor(private readonly info: TypeInfo) {}

  of(literal: FuncLit): Captured {
    this.byLiteral ??= new Map();
    const captured = this.byLiteral.get(literal) ?? this.scan(literal);
    this.byLiteral.set(literal, captured);
    return captured;
  }

  /** Whether the variable still has, whenever the literal runs, the value that it had when the literal was made. */
  isSettled(variable: VarSymbol, literal: FuncLit): boolean {
    this.lastWrites ??= this.findLastWrites();
    return (this.lastWrites.get(variable) ?? 0) < literal.start;
  }

  /** Whether a literal that is neither around nor inside `body` writes it, so that any call there may do so. */
  isWrittenBeside(variable: VarSymbol, body: Span): boolean {
    this.lastWrites ??= this.findLastWrites();
    return this.writers?.get(variable)?.some(({ start, end }) => end <= body.start || body.end <= start) ?? false;
  }

  private scan(literal: FuncLit): Captured {
    const captured = { mentioned: new Set<VarSymbol>(), written: new Set<VarSymbol>(), recovers: false };
    walk(literal.body, (node) => {
      if (node.kind !== "Ident") {
        for (const variable of this.writtenBy(node)) if (isOuter(variable, literal)) captured.written.add(variable);
        return;
      }
      const symbol = this.info.symbolOf(node);
      if (symbol?.kind === "var" && isOuter(symbol, literal)) captured.mentioned.add(symbol);
      if (symbol?.kind === "builtin" && symbol.name === "recover") captured.recovers = true;
    });
    return captured;
  }

  /** A write by a closure, through a pointer or in a loop can come at any time. */
  private findLastWrites(): Map<VarSymbol, number> {
    const lastWrites = new Map<VarSymbol, number>();
    const note = (variable: VarSymbol, offset: number): void => {
      lastWrites.set(variable, Math.max(offset, lastWrites.get(variable) ?? 0));
    };
    walk(this.info.body ?? this.info.declaration.node, (node) => {
      if (node.kind === "Ident") return;
      if (node.kind === "FuncLit") {
        for (const variable of this.of(node).written) {
          note(variable, Infinity);
          this.writers ??= new Map();
          this.writers.set(variable, [...(this.writers.get(variable) ?? []), node]);
        }
      }
      const isAssignment = node.kind === "AssignStmt" || node.kind === "IncDecStmt";
      for (const variable of this.writtenBy(node)) note(variable, isAssignment ? node.end : Infinity);
      if (node.kind !== "ReturnStmt") return;
      this.info.func?.type.results.forEach((result, index) => {
        const value = node.results[index];
        const isKept = value?.kind === "Ident" && this.info.symbolOf(value) === result;
        if (node.results.length > 0 && !isKept) note(result, node.end);
      });
    });
    return lastWrites;
  }

  private writtenBy(node: AnyNode): readonly VarSymbol[] {
    const targets = this.targetsOf(node);
    if (targets.length === 0) return NONE;
    const written: VarSymbol[] = [];
    for (const target of targets) {
      const name = target && unparen(target);
      const symbol = name?.kind === "Ident" ? this.info.symbolOf(name) : undefined;
      if (symbol?.kind === "var") written.push(symbol);
    }
    return written;
  }

  private targetsOf(node: AnyNode): readonly (Expr | undefined)[] {
    if (node.kind === "AssignStmt") return node.left;
    if (node.kind === "RangeStmt" && !node.declares) return [node.key, node.value];
    if (node.kind === "IncDecStmt" || (node.kind === "UnaryExpr" && node.operator === "&")) return [node.operand];
    if (node.kind !== "SelectorExpr") return NONE;
    const selection = this.info.selectionOf(node);
    const takesAddress =
      selection?.kind === "method" &&
      selection.method.receiver?.type.kind === "pointer" &&
      kindOf(this.info.typeOf(node.operand)) !== "pointer";
    return takesAddress ? [node.operand] : NONE;
  }
}

export function isOuter(variable: VarSymbol, literal: FuncLit): boolean {
  if (variable.role === "global" || variable.role === "field" || !variable.ident) return false;
  return variable.ident.start < literal.start;
}
