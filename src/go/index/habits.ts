/** How the rest of the module treats a field, the entries of a map or a function's result: as optional, or as set. */
import { modelOf } from "../models/callees.js";
import { isGenerated, servesTests } from "../models/files.js";
import { calleeOf } from "../models/named-callee.js";
import type { Flow } from "../records/flow.js";
import type { AnyNode, BinaryExpr, Expr, Span, Stmt } from "../syntax/ast.js";
import { pathTo, unparen, walk } from "../syntax/walk.js";
import type { Declaration, FuncSymbol, Package, VarSymbol } from "../types/model.js";
import { comparedWithNil, isNil } from "../types/nil-tests.js";
import { isErrorType } from "../types/predicates.js";
import { isSameSymbol, variableNamedBy } from "../types/symbols.js";
import type { TypeInfo } from "../types/type-info.js";
import { Facts, mapFound } from "./facts.js";
import type { Member } from "./references.js";
import { type Found, search } from "./search.js";

/** The values in question. A `variable` is a field or a global. */
export type Subject =
  | { readonly kind: "variable" | "entry"; readonly symbol: VarSymbol }
  | { readonly kind: "result"; readonly symbol: FuncSymbol; readonly index: number };

/** What one declaration does about nil. */
export interface Habit {
  readonly declaration: Declaration;
  readonly at: Span;
  /**
   * It tests for nil and `tolerates` it, `refuses` to go on, or `defaults` to another value. Or it has no test, and
   * `trusts` the value by dereferencing it, or just `passes` it on.
   */
  readonly kind: "tolerates" | "refuses" | "defaults" | "trusts" | "passes";
}

export function isTest({ kind }: Habit): boolean {
  return kind !== "trusts" && kind !== "passes";
}

/** The declarations outside tests and generated code that test the subject. It reads far fewer than `habitsOf`. */
export function testsOf(flow: Flow, subject: Subject, from: Package): Found<Habit> {
  const spelt = spellingOf(subject);
  const rest = { variable: "", entry: "[^\\n]*\\]", result: "[^\\n]*\\)" }[subject.kind];
  const direct = `${spelt}${rest}[!=]=nil|nil[!=]=[\\w.]*${spelt}`;
  const throughVariable = `\\b(\\w+)(?:,\\w+)*:?=[^\\n=]*${spelt}${rest}[;\\n][^]*?\\b\\1[!=]=nil`;
  const commaOk = subject.kind === "entry" ? `|,\\w+:?=[\\w.]*${spelt}` : "";
  const { items, isComplete } = find(flow, subject, new RegExp(`${direct}|${throughVariable}${commaOk}`), from);
  return { items: items.filter(isTest), isComplete };
}

/** One for each declaration outside tests and generated code that reads the subject. */
export function habitsOf(flow: Flow, subject: Subject, from: Package): Found<Habit> {
  return find(flow, subject, new RegExp(spellingOf(subject)), from);
}

function spellingOf({ kind, symbol }: Subject): string {
  const start = symbol.kind === "var" && symbol.role === "field" ? "\\." : "\\b";
  return `${start}${symbol.name}${{ variable: "\\b", entry: "\\[", result: "[[(]" }[kind]}`;
}

const HABITS = new Facts({
  name: "habit",
  ignores: ({ file }) => isGenerated(file) || servesTests(file),
  find(info, symbol: Member, detail): Habit[] {
    const subject: Subject =
      symbol.kind === "func"
        ? { kind: "result", symbol, index: Number(detail) }
        : { kind: detail === "entry" ? "entry" : "variable", symbol };
    const habit = habitIn(info, subject);
    return habit ? [habit] : [];
  },
  plain: ({ kind }) => kind,
});

function find(flow: Flow, subject: Subject, pattern: RegExp, from: Package): Found<Habit> {
  const found = search(flow, subject.symbol, pattern, { from, skipsTests: true });
  const facts = HABITS.in(flow, found, subject.symbol.generic, detailOf(subject));
  return mapFound(facts, (fact) => Object.assign(fact, { kind: fact.plain }));
}

/** What tells the subjects of one symbol apart. */
export function detailOf(subject: Subject): string {
  return subject.kind === "result" ? String(subject.index) : subject.kind;
}

/** A test anywhere in the declaration outweighs its other reads. */
export function habitIn(info: TypeInfo, subject: Subject): Habit | undefined {
  const root = info.body ?? info.declaration.node;
  const copies = new Set<VarSymbol | undefined>();
  const habits: Habit[] = [];
  walk(root, (node, parent) => {
    const isCopy = copies.size > 0 && node.kind === "Ident" && copies.has(variableNamedBy(info, node));
    if (!parent || !(isCopy || isSubject(info, node, subject))) return;
    if (parent.kind === "AssignStmt" && parent.left.includes(node as Expr)) return;
    const kind = treatmentOf(info, root, node as Expr, parent);
    habits.push({ declaration: info.declaration, at: { start: parent.start, end: parent.end }, kind });
    if (parent.kind !== "AssignStmt") return;
    const index =
      subject.kind === "result" && parent.right.length === 1 ? subject.index : parent.right.indexOf(node as Expr);
    const copy = parent.left[index] && variableNamedBy(info, parent.left[index]);
    if (copy?.role === "local") copies.add(copy);
  });
  return habits.find(isTest) ?? habits.find(({ kind }) => kind === "trusts") ?? habits[0];
}

function isSubject(info: TypeInfo, node: AnyNode, { kind, symbol }: Subject): boolean {
  if (kind === "result") {
    const target = node.kind === "CallExpr" ? info.targetOf(node) : undefined;
    return target?.kind === "function" && isSameSymbol(target.symbol, symbol);
  }
  const name = kind === "variable" ? node : node.kind === "IndexExpr" ? node.operand : undefined;
  const isName = name?.kind === "SelectorExpr" || (name?.kind === "Ident" && symbol.role === "global");
  return isName && isSameSymbol(variableNamedBy(info, name), symbol);
}

function treatmentOf(info: TypeInfo, root: AnyNode, value: Expr, parent: AnyNode): Habit["kind"] {
  switch (parent.kind) {
    case "BinaryExpr":
      return comparedWithNil(info, parent) ? reactionTo(info, root, parent, value) : "passes";
    case "AssignStmt": {
      const ok = value.kind === "IndexExpr" && parent.right.length === 1 ? parent.left[1] : undefined;
      return ok && !(ok.kind === "Ident" && ok.name === "_") ? "tolerates" : "passes";
    }
    case "SelectorExpr":
    case "StarExpr":
      return "trusts";
    case "CallExpr":
      return parent.callee === value ? "trusts" : "passes";
    case "IndexExpr": {
      const statement = pathTo(root, parent).at(-2);
      const isWritten = statement?.kind === "AssignStmt" && statement.left.includes(parent);
      return isWritten || statement?.kind === "IncDecStmt" ? "trusts" : "passes";
    }
    default:
      return "passes";
  }
}

function reactionTo(info: TypeInfo, root: AnyNode, test: BinaryExpr, value: Expr): Habit["kind"] {
  const statement = pathTo(root, test).findLast((outer) => outer.kind.endsWith("Stmt"));
  // As an argument, it is an assertion that the value is set.
  if (statement?.kind === "ExprStmt") return "refuses";
  if (statement?.kind !== "IfStmt" || test.operator !== "==") return "tolerates";
  const variable = variableNamedBy(info, value);
  let isAssigned = false;
  walk(statement.body, (node) => {
    isAssigned ||= node.kind === "AssignStmt" && node.left.some((target) => variableNamedBy(info, target) === variable);
  });
  if (variable && isAssigned) return "defaults";
  return fails(info, statement.body.statements.at(-1)) ? "refuses" : "tolerates";
}

/** Whether a statement ends the program or returns an error. */
function fails(info: TypeInfo, last: Stmt | undefined): boolean {
  const error = last?.kind === "ReturnStmt" ? last.results.at(-1) : undefined;
  if (error) {
    const declared = info.func?.type.results.at(-1)?.type;
    return (
      !isNil(info, error) && (isErrorType(info.typeOf(error)) || (declared !== undefined && isErrorType(declared)))
    );
  }
  const call = last?.kind === "ExprStmt" ? unparen(last.expr) : undefined;
  if (call?.kind !== "CallExpr") return false;
  const target = info.targetOf(call);
  return target.kind === "builtin" ? target.name === "panic" : modelOf(calleeOf(info, call)).exits;
}
