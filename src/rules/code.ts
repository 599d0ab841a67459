import { modelOf } from "../go/models/callees.js";
import { calleeOf } from "../go/models/named-callee.js";
import type { AnyNode, BlockStmt, CallExpr, Expr, FuncLit, Span, Stmt } from "../go/syntax/ast.js";
import { spend } from "../go/syntax/effort.js";
import { compactCode } from "../go/syntax/scanner.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import { encloses, pathTo, unparen, walk } from "../go/syntax/walk.js";
import { typeToString } from "../go/types/format.js";
import type { Signature, Type, VarSymbol } from "../go/types/model.js";
import { isDeclaredIn } from "../go/types/symbols.js";
import type { TypeInfo } from "../go/types/type-info.js";

const MAX_QUOTE = 64;

/** Source text as it may stand in a message: on one line, between backticks. A long one loses its arguments, then its start. */
export function quote(text: string): string {
  const line = text.replace(/\s+/g, " ").replaceAll("`", "'");
  const characters = [...(line.length > MAX_QUOTE ? withoutArguments(line) : line)];
  return `\`${characters.length > MAX_QUOTE ? "…" : ""}${characters.slice(-MAX_QUOTE).join("")}\``;
}

/** `a.b(x).c(y)` becomes `a.b(…).c(…)`, and `T{x}` becomes `T{…}`. */
function withoutArguments(line: string): string {
  let [short, depth] = ["", 0];
  for (const [token] of line.matchAll(/"(?:\\.|[^"\\])*"|\(\)|\{\}|./gu)) {
    if (depth === 0) short += token;
    if (token === "{" || (token === "(" && (depth > 0 || /[\p{L}\w\])]\($/u.test(short.slice(-2))))) depth++;
    else if (depth > 0 && (token === ")" || token === "}") && --depth === 0) short += `…${token}`;
  }
  return short;
}

/** Whether `quote` shows all of it. */
export function isQuotable(text: string): boolean {
  return text.length <= MAX_QUOTE && !text.includes("\n");
}

export { encloses };

/** A statement with the list that it stands in. */
export interface Listed {
  readonly statement: Stmt;
  readonly siblings: readonly Stmt[];
  readonly index: number;
}

/** Questions about the syntax of one declaration. */
export class Code {
  readonly file: SourceFile;
  /** A function's body, or the whole of another declaration. */
  readonly root: AnyNode;
  private byKind: Map<string, AnyNode[]> | undefined;

  constructor(readonly info: TypeInfo) {
    this.file = info.declaration.file;
    this.root = info.body ?? info.declaration.node;
  }

  text(span: Span): string {
    return this.file.slice(span);
  }

  /** The text without comments and layout, to tell whether two expressions are the same. */
  spelling(span: Span): string {
    return compactCode(this.text(span)).trimEnd();
  }

  quote(span: Span): string {
    return quote(this.text(span));
  }

  /** The name of what a call calls, without a long way there. */
  quoteCallee({ callee }: CallExpr): string {
    const isLong = callee.kind === "SelectorExpr" && !/^[\p{L}\w]+$/u.test(this.text(callee.operand));
    return this.quote(isLong ? callee.member : callee);
  }

  lineOf({ start }: Span): number {
    return this.file.positionOf(start).line;
  }

  quoteType(type: Type): string {
    return quote(typeToString(type, this.info.declaration.package));
  }

  /** All nodes of one kind, in source order. One walk serves every rule. */
  all<Kind extends AnyNode["kind"]>(kind: Kind): readonly Extract<AnyNode, { kind: Kind }>[] {
    if (!this.byKind) {
      const byKind = new Map<string, AnyNode[]>();
      walk(this.root, (node) => {
        const known = byKind.get(node.kind);
        if (known) known.push(node);
        else byKind.set(node.kind, [node]);
      });
      this.byKind = byKind;
    }
    const nodes = this.byKind.get(kind) ?? [];
    spend(nodes.length);
    return nodes as Extract<AnyNode, { kind: Kind }>[];
  }

  /** The nodes around a span, innermost first. */
  around(span: Span): AnyNode[] {
    return pathTo(this.root, span).reverse();
  }

  /** The nearest node around `node`, parentheses aside. */
  parentOf(node: AnyNode): AnyNode | undefined {
    const around = this.around(node);
    return around.slice(around.indexOf(node) + 1).find((outer) => outer.kind !== "ParenExpr");
  }

  /** The node that declares a variable, if this declaration has it. */
  definitionOf(variable: VarSymbol | undefined): AnyNode | undefined {
    return variable?.ident && isDeclaredIn(this.root, variable) ? this.parentOf(variable.ident) : undefined;
  }

  /** The innermost statement around a span before which another could be put. */
  statementAt(span: Span): Listed | undefined {
    for (const node of this.around(span)) {
      const isClause = node.kind === "CaseClause" || node.kind === "CommClause";
      const siblings = node.kind === "BlockStmt" ? node.statements : isClause ? node.body : [];
      const index = siblings.findIndex((statement) => encloses(statement, span));
      const statement = siblings[index];
      if (statement) return { statement, siblings, index };
    }
    return undefined;
  }

  /** The innermost function around a span. */
  functionAt(span: Span): { signature: Signature; body: BlockStmt; literal?: FuncLit } | undefined {
    const literal = this.around(span).find(
      (node): node is FuncLit => node.kind === "FuncLit" && encloses(node.body, span),
    );
    if (literal) return { signature: this.info.signatureOf(literal), body: literal.body, literal };
    const { func, body } = this.info;
    return func && body && { signature: func.type, body };
  }

  variableOf(expr: Expr): VarSymbol | undefined {
    const name = unparen(expr);
    const symbol = name.kind === "Ident" ? this.info.symbolOf(name) : undefined;
    return symbol?.kind === "var" ? symbol : undefined;
  }

  /**
   * What an expression calls: a qualified name like `net/http.Client.Do`, or a built-in function like `append`. Empty
   * where it is no call, or calls a function value.
   */
  calleeName(node: AnyNode | undefined): string {
    const call = node?.kind === "ParenExpr" ? unparen(node) : node;
    if (call?.kind !== "CallExpr") return "";
    const target = this.info.targetOf(call);
    return target.kind === "builtin" ? target.name : (calleeOf(this.info, call).qualified ?? "");
  }

  /** The calls of a function, by the name that `calleeName` gives it. */
  callsOf(name: string): CallExpr[] {
    return this.all("CallExpr").filter((call) => this.calleeName(call) === name);
  }

  /** Whether the callee only prints or formats its arguments. */
  isPrinting(call: CallExpr): boolean {
    const name = this.calleeName(call);
    if (name === "print" || name === "println") return true;
    return this.info.targetOf(call).kind !== "conversion" && modelOf(calleeOf(this.info, call)).onlyLogs;
  }

  /** Every place that names a variable, its declaration aside. */
  mentionsOf(variable: VarSymbol): Expr[] {
    return this.all("Ident").filter((name) => name !== variable.ident && this.info.symbolOf(name) === variable);
  }

  /** Whether evaluating it twice, or not at all, changes nothing. */
  isPure(expr: Expr): boolean {
    let isPure = true;
    walk(expr, (node) => {
      const target = node.kind === "CallExpr" ? this.info.targetOf(node) : undefined;
      const isMeasure = target?.kind === "builtin" && (target.name === "len" || target.name === "cap");
      if (target && target.kind !== "conversion" && !isMeasure) isPure = false;
      if (node.kind === "FuncLit" || (node.kind === "UnaryExpr" && node.operator === "<-")) isPure = false;
    });
    return isPure;
  }
}

/** Whether the statements seem to leave their block. It goes by names, so only fixes may ask; see `leavesBlock`. */
export function leaves(statements: readonly Stmt[]): boolean {
  const last = statements.at(-1);
  if (last?.kind === "ReturnStmt" || last?.kind === "BranchStmt") return true;
  const callee = last?.kind === "ExprStmt" && last.expr.kind === "CallExpr" ? last.expr.callee : undefined;
  const name = callee?.kind === "SelectorExpr" ? callee.member : callee;
  return name?.kind === "Ident" && /^(?:panic|Exit|(?:Fatal|Panic)\w*)$/.test(name.name);
}
