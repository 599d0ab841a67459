import type { AnyNode, Expr, Span } from "./ast.js";
import { spend } from "./effort.js";

type Child = AnyNode | readonly AnyNode[] | undefined;
type ChildKey<N> = { [Key in keyof N]: N[Key] extends Child ? Key : never }[keyof N];

/** In source order. */
const CHILD_KEYS: { readonly [N in AnyNode as N["kind"]]: readonly ChildKey<N>[] } = {
  CompositeLit: ["type", "elements"],
  KeyValueExpr: ["key", "value"],
  FuncLit: ["type", "body"],
  ParenExpr: ["operand"],
  StarExpr: ["operand"],
  UnaryExpr: ["operand"],
  IncDecStmt: ["operand"],
  SelectorExpr: ["operand", "member"],
  IndexExpr: ["operand", "indices"],
  SliceExpr: ["operand", "low", "high", "max"],
  TypeAssertExpr: ["operand", "type"],
  CallExpr: ["callee", "args"],
  BinaryExpr: ["left", "right"],
  Field: ["names", "type"],
  Ellipsis: ["element"],
  ChanType: ["element"],
  ArrayType: ["length", "element"],
  StructType: ["fields"],
  FuncType: ["typeParams", "params", "results"],
  InterfaceType: ["elements"],
  MapType: ["key", "value"],
  BlockStmt: ["statements"],
  ExprStmt: ["expr"],
  SendStmt: ["channel", "value"],
  AssignStmt: ["left", "right"],
  DeclStmt: ["decl"],
  GoStmt: ["call"],
  DeferStmt: ["call"],
  ReturnStmt: ["results"],
  BranchStmt: ["label"],
  LabeledStmt: ["label", "statement"],
  IfStmt: ["init", "condition", "body", "otherwise"],
  CaseClause: ["tests", "body"],
  SwitchStmt: ["init", "tag", "clauses"],
  TypeSwitchStmt: ["init", "binding", "subject", "clauses"],
  CommClause: ["communication", "body"],
  SelectStmt: ["clauses"],
  ForStmt: ["init", "condition", "post", "body"],
  RangeStmt: ["key", "value", "subject", "body"],
  ImportSpec: ["name"],
  ValueSpec: ["names", "type", "values"],
  TypeSpec: ["name", "typeParams", "type"],
  GenDecl: ["specs"],
  FuncDecl: ["receiver", "name", "type"],
  Ident: [],
  BasicLit: [],
  BadExpr: [],
};

/** The body of a FuncDecl is no child of it: see `SourceFile.bodyOf`. */
export function forEachChild(node: AnyNode, visit: (child: AnyNode) => void): void {
  // The commonest kinds are spelled out, since reading a field by a varying name is slow.
  switch (node.kind) {
    case "Ident":
    case "BasicLit":
      return;
    case "SelectorExpr":
      visit(node.operand);
      return visit(node.member);
    case "BinaryExpr":
      visit(node.left);
      return visit(node.right);
    case "CallExpr":
      visit(node.callee);
      for (const arg of node.args) visit(arg);
      return;
  }
  for (const key of CHILD_KEYS[node.kind]) {
    const child = (node as unknown as Record<string, Child>)[key];
    if (Array.isArray(child)) for (const element of child) visit(element);
    else if (child) visit(child as AnyNode);
  }
}

// biome-ignore lint/suspicious/noConfusingVoidType: most visitors return nothing
type Visitor = (node: AnyNode, parent: AnyNode | undefined) => boolean | void;

/** Visits parents before their children. Returning false skips the children. */
export function walk(root: AnyNode, visit: Visitor): void {
  let parent: AnyNode | undefined;
  const enter = (node: AnyNode): void => {
    const outer = parent;
    spend(1);
    if (visit(node, outer) === false) return;
    parent = node;
    forEachChild(node, enter);
    parent = outer;
  };
  enter(root);
}

export function unparen(expr: Expr): Expr {
  let inner = expr;
  while (inner.kind === "ParenExpr") inner = inner.operand;
  return inner;
}

/** The nodes that enclose a span, outermost first. */
export function pathTo(root: AnyNode, span: Span): AnyNode[] {
  const path: AnyNode[] = [];
  for (let node: AnyNode | undefined = root; node && encloses(node, span); node = childAround(node, span))
    path.push(node);
  return path;
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The first one that encloses the span. A list can be as long as a function, so it is searched by halves. */
function childAround(node: AnyNode, span: Span): AnyNode | undefined {
  for (const key of CHILD_KEYS[node.kind]) {
    const child = (node as unknown as Record<string, Child>)[key];
    const found = Array.isArray(child) ? firstReaching(child, span.end) : (child as AnyNode | undefined);
    if (found && encloses(found, span)) return found;
  }
  return undefined;
}

function firstReaching(nodes: readonly AnyNode[], offset: number): AnyNode | undefined {
  let low = 0;
  for (let high = nodes.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((nodes[middle]?.end ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return nodes[low];
}
