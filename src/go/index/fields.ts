/** What the rest of the module shows of a field: whether its authors expect it to be nil. */

import { servesTests } from "../models/files.js";
import type { Flow } from "../records/flow.js";
import type { AnyNode, Expr, Span } from "../syntax/ast.js";
import type { SourceFile } from "../syntax/source-file.js";
import { pathTo, unparen, walk } from "../syntax/walk.js";
import type { Declaration, FuncSymbol, Type, TypeSymbol, VarSymbol } from "../types/model.js";
import { comparedWithNil, isNil } from "../types/nil-tests.js";
import { identical, underlying } from "../types/predicates.js";
import { isSameSymbol } from "../types/symbols.js";
import type { TypeInfo } from "../types/type-info.js";
import { declarationsUsing } from "./relations.js";

export interface FieldSite {
  readonly declaration: Declaration;
  readonly file: SourceFile;
  readonly at: Span;
  /** Where the field gets a call's only result, the callee. */
  readonly callee?: FuncSymbol | undefined;
}

/** Outside tests. */
export interface FieldFacts {
  /** Comparisons with nil after which the code goes on with the field still nil. */
  readonly tested: readonly FieldSite[];
  /** Comparisons with nil that fill the field in or refuse to go on. */
  readonly repaired: readonly FieldSite[];
  readonly setToNil: readonly FieldSite[];
  /** Assignments of something else, and places that take its address. */
  readonly assigned: readonly FieldSite[];
}

/** A literal of the field's struct that does not give the field. */
export interface Omission extends FieldSite {
  /** Whether the same function assigns the field later. */
  readonly completion: "never" | "sometimes" | "always";
  /** Whether that function, in the struct's own package, returns it. */
  readonly isConstructor: boolean;
}

const factsByField = new WeakMap<VarSymbol, FieldFacts>();
const literalsByField = new WeakMap<VarSymbol, { omitted: Omission[]; given: FieldSite[] }>();

export function factsOf(flow: Flow, field: VarSymbol): FieldFacts {
  const known = factsByField.get(field);
  if (known) return known;
  const facts = { tested: [], repaired: [], setToNil: [], assigned: [] } as Record<keyof FieldFacts, FieldSite[]>;
  const pattern = new RegExp(`\\.${field.name}\\s*(?:[!=]=\\s*nil|=[^=]|,[^\\n(]*=[^=])|&[\\w.]+\\.${field.name}\\b`);
  for (const declaration of declarationsUsing(flow, field, pattern, { skipsTests: true })) {
    const info = flow.program.infoOf(declaration);
    const root = info.body ?? declaration.node;
    walk(root, (node) => {
      const kind = classify(info, root, node, field);
      if (!kind) return;
      const value = node.kind === "AssignStmt" && node.left.length === 1 ? node.right[0] : undefined;
      const callee = calleeOf(info, value);
      facts[kind].push({ declaration, file: declaration.file, at: { start: node.start, end: node.end }, callee });
    });
  }
  factsByField.set(field, facts);
  return facts;
}

function classify(info: TypeInfo, root: AnyNode, node: AnyNode, field: VarSymbol): keyof FieldFacts | undefined {
  if (node.kind === "UnaryExpr")
    return node.operator === "&" && names(info, node.operand, field) ? "assigned" : undefined;
  if (node.kind === "AssignStmt") {
    const index = node.left.findIndex((target) => names(info, target, field));
    const value = node.right[index];
    return index < 0 ? undefined : value && isNil(info, value) ? "setToNil" : "assigned";
  }
  const operand = node.kind === "BinaryExpr" && comparedWithNil(info, node);
  if (!operand || !names(info, operand, field)) return undefined;
  const statement = pathTo(root, node).findLast((outer) => outer.kind.endsWith("Stmt"));
  // As an argument, it is an assertion that the field is set.
  if (statement?.kind === "ExprStmt") return "repaired";
  if (statement?.kind !== "IfStmt" || node.operator !== "==") return "tested";
  const last = statement.body.statements.at(-1);
  const isPanic = last?.kind === "ExprStmt" && /^(?:[\w.]*\.)?(?:panic|Panic|Fatal)/.test(textAt(info, last));
  const isRefusal =
    last?.kind === "ReturnStmt" && /(?:Errorf|errors\.New)\(|\b[eE]rr[A-Z]\w*$/.test(textAt(info, last));
  return isPanic || isRefusal || assignments(info, statement.body, field).length > 0 ? "repaired" : "tested";
}

function calleeOf(info: TypeInfo, value: Expr | undefined): FuncSymbol | undefined {
  const target = value?.kind === "CallExpr" ? info.targetOf(value) : undefined;
  return target?.kind === "function" ? target.symbol : undefined;
}

function textAt({ declaration }: TypeInfo, { start, end }: Span): string {
  return declaration.file.text.slice(start, end);
}

function names(info: TypeInfo, expr: Expr, field: VarSymbol): boolean {
  const selector = unparen(expr);
  const selection = selector.kind === "SelectorExpr" ? info.selectionOf(selector) : undefined;
  return selection?.kind === "field" && isSameSymbol(selection.field, field);
}

function assignments(info: TypeInfo, root: AnyNode, field: VarSymbol): AnyNode[] {
  const found: AnyNode[] = [];
  walk(root, (node) => {
    if (node.kind === "AssignStmt" && node.left.some((target) => names(info, target, field))) found.push(node);
  });
  return found;
}

/** The literals of the field's struct outside tests: those that leave it out, and those that give it. */
export function literalsOf(flow: Flow, field: VarSymbol): { omitted: readonly Omission[]; given: FieldSite[] } {
  const known = literalsByField.get(field);
  if (known) return known;
  const literals = { omitted: [] as Omission[], given: [] as FieldSite[] };
  const owner = ownerOf(field);
  if (!owner) return literals;
  const pattern = new RegExp(`\\b${owner.name}(?:\\[[^\\n{]*\\])?\\{|\\bnew\\((?:\\w+\\.)?${owner.name}\\b`);
  for (const declaration of declarationsUsing(flow, owner, pattern, { skipsTests: true })) {
    const info = flow.program.infoOf(declaration);
    const body = info.body ?? declaration.node;
    if (servesTests(declaration.file)) continue;
    const isAtHome = declaration.package.importPath === owner.package?.importPath;
    const isConstructor = isAtHome && (info.func?.type.results.some(({ type }) => isOwner(type, owner)) ?? false);
    walk(body, (node) => {
      const isNew = node.kind === "CallExpr" && textAt(info, node.callee) === "new";
      if ((node.kind !== "CompositeLit" && !isNew) || !isOwner(info.typeOf(node), owner)) return;
      const elements = node.kind === "CompositeLit" ? node.elements : [];
      if (elements.length === 0 && isPlaceholder(body, node)) return;
      const gives = (element: Expr): boolean =>
        element.kind !== "KeyValueExpr" || (element.key.kind === "Ident" && element.key.name === field.name);
      const site = { declaration, file: declaration.file, at: { start: node.start, end: node.end } };
      const element = elements.find(gives);
      const value = element?.kind === "KeyValueExpr" ? element.value : undefined;
      if (element) literals.given.push({ ...site, callee: calleeOf(info, value) });
      else {
        const completion = completionOf(info, body, node, field);
        // Outside a constructor, `new` mostly makes room for a decoder or a copy.
        if (!isNew || isConstructor || completion === "always")
          literals.omitted.push({ ...site, completion, isConstructor });
      }
    });
  }
  literalsByField.set(field, literals);
  return literals;
}

/** An empty literal that only names its type, fills a field until later, or stands beside a failure. */
function isPlaceholder(root: AnyNode, literal: AnyNode): boolean {
  const holder = pathTo(root, literal).findLast((node) => node !== literal && node.kind !== "UnaryExpr");
  if (holder?.kind === "ValueSpec") return holder.names.every(({ name }) => name === "_");
  const last = holder?.kind === "ReturnStmt" && holder.results.length > 1 ? holder.results.at(-1) : undefined;
  return (
    holder?.kind === "KeyValueExpr" ||
    (last !== undefined && !(last.kind === "Ident" && /^(?:nil|true)$/.test(last.name)))
  );
}

/** How many declarations outside tests reach through the field without comparing it with nil. */
export function countTrusting(flow: Flow, field: VarSymbol): number {
  const pattern = new RegExp(`^(?![^]*\\.${field.name}[!=]=nil)[^]*\\.${field.name}\\.`);
  return declarationsUsing(flow, field, pattern, { skipsTests: true }).filter((declaration) => {
    const info = flow.program.infoOf(declaration);
    let isTrusted = false;
    walk(info.body ?? declaration.node, (node) => {
      isTrusted ||= node.kind === "SelectorExpr" && names(info, node.operand, field);
    });
    return isTrusted;
  }).length;
}

function isOwner(type: Type, owner: TypeSymbol): boolean {
  const named = type.kind === "pointer" ? type.element : type;
  return named.kind === "named" && named.symbol.ident === owner.ident;
}

function ownerOf(field: VarSymbol): TypeSymbol | undefined {
  const node = field.declaration?.node;
  for (const spec of node?.kind === "GenDecl" ? node.specs : []) {
    const symbol = spec.kind === "TypeSpec" ? field.package?.lookup(spec.name.name) : undefined;
    const shape = symbol?.kind === "type" ? underlying(symbol.type) : undefined;
    if (shape?.kind === "struct" && shape.fields.some((own) => isSameSymbol(own, field))) return symbol as TypeSymbol;
  }
  return undefined;
}

/** `c := new(T); *c = *t`. */
function isOverwritten(info: TypeInfo, body: AnyNode, literal: Expr): boolean {
  const type = info.typeOf(literal);
  const shape = type.kind === "pointer" ? type.element : type;
  let isFound = false;
  walk(body, (node) => {
    const [target] = node.kind === "AssignStmt" && node.start > literal.end ? node.left : [];
    isFound ||= target?.kind === "StarExpr" && identical(info.typeOf(target), shape) === true;
  });
  return isFound;
}

function completionOf(info: TypeInfo, body: AnyNode, literal: Expr, field: VarSymbol): Omission["completion"] {
  if (isOverwritten(info, body, literal)) return "always";
  const later = assignments(info, body, field).filter(({ start }) => start > literal.start);
  const [only] = later;
  if (!only) return "never";
  const conditions = pathTo(body, only).filter((node) => node.start > literal.end && node.kind === "IfStmt");
  // `if c.log == nil { c.log = discard }` supplies a default.
  const asksForField = (condition: Expr): boolean => {
    const tested = comparedWithNil(info, unparen(condition));
    return tested !== undefined && names(info, tested, field);
  };
  const isOptional = conditions.some(
    (node) =>
      node.kind === "IfStmt" && node.body.start < only.start && !node.otherwise && !asksForField(node.condition),
  );
  return later.length === 1 && isOptional ? "sometimes" : "always";
}
