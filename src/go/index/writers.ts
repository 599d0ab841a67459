/** Where the module gives a field or a global its value. */

import { unnoted } from "../cache/grounds.js";
import { servesTests } from "../models/files.js";
import type { Flow } from "../records/flow.js";
import type { AnyNode, Expr, Span } from "../syntax/ast.js";
import { pathTo, unparen, walk } from "../syntax/walk.js";
import type { Address } from "../types/address.js";
import type { Declaration, FuncSymbol, Type, TypeSymbol, VarSymbol } from "../types/model.js";
import { comparedWithNil, isNil } from "../types/nil-tests.js";
import { identical, isExported, underlying } from "../types/predicates.js";
import { isSameSymbol, ownerOf, variableNamedBy } from "../types/symbols.js";
import type { TypeInfo } from "../types/type-info.js";
import { type Fact, Facts, mapFound } from "./facts.js";
import { defineSymbolLookup, referenceTo, symbolAt } from "./references.js";
import { type Found, search } from "./search.js";

export interface Write {
  readonly declaration: Declaration;
  readonly at: Span;
  /** `clears` assigns the literal nil, and `fills` an entry of the map. Taking the address counts as `sets`. */
  readonly kind: "sets" | "clears" | "fills";
  /** Where the value is a call's first result, the callee. */
  readonly callee: FuncSymbol | undefined;
}

/** A literal, `new` or variable without a value of a field's struct. */
export interface Literal {
  readonly declaration: Declaration;
  readonly at: Span;
  /** Whether it gives the field, or else whether the same function assigns it later. A decoder may fill a variable. */
  readonly sets: "given" | "always" | "sometimes" | "never" | "unknown";
  /** Whether that function, in the struct's own package, returns the struct. */
  readonly isConstructor: boolean;
  /** Where the field is given one of that function's inputs, its position. */
  readonly input: number | undefined;
  readonly callee: FuncSymbol | undefined;
}

const UNLIKELY_WRITER_COST = 10;

function assignmentPattern({ name }: VarSymbol): string {
  return `\\b${name}(?:,[^\\n(]*|\\[[^\\n=]*\\])?=[^=]|&[^\\n,]*\\b${name}\\b`;
}

/** Outside tests and literals. */
export function writesOf(flow: Flow, variable: VarSymbol): Found<Write> {
  const found = search(flow, variable, new RegExp(assignmentPattern(variable)), { skipsTests: true });
  return mapFound(WRITES.in(flow, found, variable.generic), (fact) => withCallee(flow, fact));
}

const WRITES = new Facts({
  name: "writes",
  find: writesIn,
  plain: ({ kind, callee }, flow) => ({ kind, callee: referenceToCallee(flow, callee) }),
});

const LITERALS = new Facts({
  name: "literals",
  ignores: ({ file }) => servesTests(file),
  find: literalsIn,
  plain: ({ sets, isConstructor, input, callee }, flow) => {
    return { sets, isConstructor, input, callee: referenceToCallee(flow, callee) };
  },
});

/** Empty for a callee that no name leads to. */
function referenceToCallee({ program }: Flow, callee: FuncSymbol | undefined): string | undefined {
  return callee && (referenceTo(program, callee.generic) ?? "");
}

function withCallee<Item extends Write | Literal, Plain extends { readonly callee: string | undefined }>(
  { program }: Flow,
  fact: Fact<Item, Plain>,
): Omit<Plain, "callee"> & Pick<Write, "declaration" | "at" | "callee"> {
  const { callee: reference, ...plain } = fact.plain;
  return {
    ...plain,
    get declaration() {
      return fact.declaration;
    },
    get at() {
      return fact.at;
    },
    get callee() {
      if (reference === undefined) return undefined;
      return reference ? (symbolAt(program, reference) as FuncSymbol) : fact.item.callee;
    },
  };
}

export function writesIn(info: TypeInfo, variable: VarSymbol): Write[] {
  const writes: Write[] = [];
  const isTarget = (expr: Expr): boolean => isSameSymbol(variableNamedBy(info, expr), variable);
  walk(info.body ?? info.declaration.node, (node) => {
    const index = node.kind === "AssignStmt" ? node.left.findIndex(isTarget) : -1;
    const isEntry = (target: Expr): boolean => target.kind === "IndexExpr" && isTarget(target.operand);
    if (node.kind === "AssignStmt" && node.left.some(isEntry)) {
      writes.push({ declaration: info.declaration, at: spanOf(node), kind: "fills", callee: undefined });
    }
    if (index < 0 && !(node.kind === "UnaryExpr" && node.operator === "&" && isTarget(node.operand))) return;
    const value = node.kind === "AssignStmt" ? node.right[index] : undefined;
    const kind = value && isNil(info, value) ? "clears" : "sets";
    writes.push({ declaration: info.declaration, at: spanOf(node), kind, callee: calleeOf(info, value) });
  });
  return writes;
}

/** False only where it is known that no assignment and no keyed literal sets it, in tests or elsewhere. */
export const mayBeWritten = defineSymbolLookup("may-be-written", (flow, variable: VarSymbol): boolean => {
  if (isPlainlyWritten(flow, variable)) return true;
  const pattern = new RegExp(`${assignmentPattern(variable)}|\\b${variable.name}:`);
  const mayWrite = (address: Address): boolean => {
    const { items, isComplete } = SETTERS.at(flow, address, variable);
    return items.length > 0 || !isComplete;
  };
  // Most are set outside tests, which then need not be read.
  return [true, false].some((skipsTests) => {
    const { items, isComplete } = search(flow, variable, pattern, { skipsTests });
    return !isComplete || unnoted(() => likeliestFirst(flow, items, variable)).some(mayWrite);
  });
});

/** Most private fields are given in a literal of their struct or assigned in its methods, which needs no types to see. */
function isPlainlyWritten(flow: Flow, field: VarSymbol): boolean {
  const owner = field.role === "field" && !isExported(field.name) ? ownerOf(field)?.name : undefined;
  if (!owner) return false;
  const inLiteral = `(?<![\\w.\\]])${owner}\\{(?:(?:[^{}]|\\{[^{}]*\\}){0,4000},)?${field.name}:`;
  const inMethod = `^func\\((\\w+)\\*${owner}\\)[^]*[{\\n]\\1\\.${field.name}=[^=]`;
  return search(flow, field, new RegExp(`${inLiteral}|${inMethod}`), { skipsTests: true }).items.length > 0;
}

const SETTERS = Facts.whether("sets", (info, variable: VarSymbol) => {
  let isKey = false;
  walk(info.body ?? info.declaration.node, (node) => {
    isKey ||=
      node.kind === "KeyValueExpr" &&
      node.key.kind === "Ident" &&
      isSameSymbol(variableNamedBy(info, node.key), variable);
  });
  return isKey || writesIn(info, variable).some(({ kind }) => kind !== "fills");
});

/** Any writer settles the question. One that names the struct probably is one, and a short one is cheap to type. */
function likeliestFirst({ program }: Flow, addresses: readonly Address[], variable: VarSymbol): Address[] {
  const owner = ownerOf(variable)?.name ?? "";
  const costOf = ([shelf, id]: Address): number => {
    const file = program.fileOn(shelf)?.file;
    const entry = file?.entryWithId(id);
    const text = file && entry ? file.slice(entry) : "";
    return text.length * (text.includes(owner) ? 1 : UNLIKELY_WRITER_COST);
  };
  const costs = new Map(addresses.map((address) => [address, costOf(address)]));
  return addresses.toSorted((a, b) => (costs.get(a) ?? 0) - (costs.get(b) ?? 0));
}

/** Outside tests and their helpers. */
export function literalsOf(flow: Flow, field: VarSymbol): Found<Literal> {
  const owner = ownerOf(field);
  if (!owner) return { items: [], isComplete: false };
  const pattern = new RegExp(
    `\\b${owner.name}(?:\\[[^\\n{]*\\])?\\{|\\bnew\\((?:\\w+\\.)?${owner.name}\\b|\\bvar \\w+ (?:\\w+\\.)?${owner.name}\\b`,
  );
  const found = search(flow, owner, pattern, { skipsTests: true });
  return mapFound(LITERALS.in(flow, found, field.generic), (fact) => withCallee(flow, fact));
}

function literalsIn(info: TypeInfo, field: VarSymbol): Literal[] {
  const owner = ownerOf(field) as TypeSymbol;
  const { declaration, func } = info;
  const body = info.body ?? declaration.node;
  const isAtHome = declaration.package.importPath === owner.package?.importPath;
  const isConstructor = isAtHome && (func?.type.results.some(({ type }) => isOwner(type, owner)) ?? false);
  const shape = underlying(owner.type);
  const position = shape.kind === "struct" ? shape.fields.findIndex(({ name }) => name === field.name) : -1;
  const gives = (element: Expr, at: number): boolean =>
    element.kind === "KeyValueExpr" ? element.key.kind === "Ident" && element.key.name === field.name : at === position;
  const inputs = [...(func?.receiver ? [func.receiver] : []), ...(func?.type.params ?? [])];
  const literals: Literal[] = [];
  walk(body, (node) => {
    if (node.kind === "ValueSpec" && node.values.length === 0 && node.type && info.typeOf(node.type) === owner.type) {
      literals.push({
        declaration,
        at: spanOf(node),
        sets: "unknown",
        isConstructor,
        input: undefined,
        callee: undefined,
      });
    }
    const isNew = node.kind === "CallExpr" && node.callee.kind === "Ident" && node.callee.name === "new";
    if ((node.kind !== "CompositeLit" && !isNew) || !isOwner(info.typeOf(node), owner)) return;
    const elements = node.kind === "CompositeLit" ? node.elements : [];
    if (elements.length === 0 && isPlaceholder(info, body, node)) return;
    const element = elements.find(gives);
    const value = element?.kind === "KeyValueExpr" ? element.value : element;
    const own =
      value && !isNil(info, value)
        ? mayStayNil(info, body, value)
          ? "sometimes"
          : "given"
        : completionOf(info, body, node, field);
    // Outside a constructor, `new` mostly makes room for a decoder or a copy.
    const sets = isNew && !isConstructor && own !== "always" ? "unknown" : own;
    const given = value?.kind === "Ident" ? inputs.indexOf(variableNamedBy(info, value) as VarSymbol) : -1;
    const input = given < 0 ? undefined : given;
    literals.push({ declaration, at: spanOf(node), sets, isConstructor, input, callee: calleeOf(info, value) });
  });
  return literals;
}

/** The index outlives the syntax trees that it has read, so it holds none of their nodes. */
function spanOf({ start, end }: Span): Span {
  return { start, end };
}

function calleeOf(info: TypeInfo, value: Expr | undefined): FuncSymbol | undefined {
  const target = value?.kind === "CallExpr" ? info.targetOf(value) : undefined;
  return target?.kind === "function" ? target.symbol : undefined;
}

/** An empty literal that only names its type, fills a field until later, or stands beside a failure. */
function isPlaceholder(info: TypeInfo, root: AnyNode, literal: AnyNode): boolean {
  const holder = pathTo(root, literal).findLast((node) => node !== literal && node.kind !== "UnaryExpr");
  if (holder?.kind === "ValueSpec") return holder.names.every(({ name }) => name === "_");
  const last = holder?.kind === "ReturnStmt" && holder.results.length > 1 ? holder.results.at(-1) : undefined;
  return (
    holder?.kind === "KeyValueExpr" || (last !== undefined && !isNil(info, last) && info.constantOf(last) !== true)
  );
}

function isOwner(type: Type, owner: TypeSymbol): boolean {
  const named = type.kind === "pointer" ? type.element : type;
  return named.kind === "named" && named.symbol.ident === owner.ident;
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

function completionOf(info: TypeInfo, body: AnyNode, literal: Expr, field: VarSymbol): Literal["sets"] {
  if (isOverwritten(info, body, literal)) return "always";
  const later = assignments(info, body, field).filter(({ start }) => start > literal.start);
  const [only] = later;
  if (!only) return "never";
  const conditions = pathTo(body, only).filter((node) => node.start > literal.end && node.kind === "IfStmt");
  // `if c.log == nil { c.log = discard }` supplies a default.
  const asksForField = (condition: Expr): boolean => {
    const tested = comparedWithNil(info, unparen(condition));
    return tested !== undefined && isSameSymbol(variableNamedBy(info, tested), field);
  };
  const isOptional = conditions.some(
    (node) =>
      node.kind === "IfStmt" && node.body.start < only.start && !node.otherwise && !asksForField(node.condition),
  );
  return later.length === 1 && isOptional ? "sometimes" : "always";
}

function assignments(info: TypeInfo, root: AnyNode, field: VarSymbol): AnyNode[] {
  const found: AnyNode[] = [];
  walk(root, (node) => {
    if (node.kind === "AssignStmt" && node.left.some((target) => isSameSymbol(variableNamedBy(info, target), field)))
      found.push(node);
  });
  return found;
}

/** A local variable that is assigned once, in an `if` without an `else`: to nil, or where it has started as nil. */
function mayStayNil(info: TypeInfo, body: AnyNode, value: Expr): boolean {
  const variable = value.kind === "Ident" ? variableNamedBy(info, value) : undefined;
  if (variable?.role !== "local" || !variable.ident) return false;
  const spec = pathTo(body, variable.ident).findLast(({ kind }) => kind !== "Ident");
  const [only, ...more] = writesIn(info, variable).filter(({ at }) => at.start > (variable.ident?.start ?? 0));
  const branch = only && pathTo(body, only.at).findLast(({ kind }) => kind === "IfStmt");
  const isOptional =
    branch?.kind === "IfStmt" &&
    !branch.otherwise &&
    branch.end < value.start &&
    branch.body.start < (only?.at.start ?? 0);
  return (
    isOptional &&
    more.length === 0 &&
    (only?.kind === "clears" || (spec?.kind === "ValueSpec" && spec.values.length === 0))
  );
}
