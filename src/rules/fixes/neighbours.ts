/** The branches in which a function already gives up, and which show how its authors do that. */
import type { AnyNode, CallExpr, Expr, ForStmt, IfStmt, RangeStmt, Span, Stmt } from "../../go/syntax/ast.js";
import { unparen, walk } from "../../go/syntax/walk.js";
import { comparedWithNil, isNil } from "../../go/types/nil-tests.js";
import { isErrorType } from "../../go/types/predicates.js";
import { type Code, encloses, leaves } from "../code.js";

export interface Neighbour {
  readonly check: IfStmt;
  /** The name of the error that it has found to be set. */
  readonly error: string | undefined;
  /** What it does before it leaves, and how it leaves. */
  readonly preamble: readonly Stmt[];
  readonly last: Stmt;
}

/** Those before `at` come first, and each group is ordered by distance. */
export function neighboursOf(code: Code, at: Stmt): Neighbour[] {
  const body = code.functionAt(at)?.body;
  const neighbours = code.all("IfStmt").flatMap((check): Neighbour[] => {
    const { statements } = check.body;
    const last = statements.at(-1);
    if (!last || !leaves(statements) || encloses(check.body, at) || code.functionAt(check)?.body !== body) return [];
    const error = errorTestedIn(code, check);
    const isFailure = error || returnedError(code, last) || (!returnsError(code, at) && findsNothing(code, check));
    return isFailure ? [{ check, error, preamble: statements.slice(0, -1), last }] : [];
  });
  const before = neighbours.filter(({ check }) => check.end <= at.start);
  return [...before.toReversed(), ...neighbours.filter((one) => !before.includes(one))];
}

/** Without its package, an error is known by its name. */
function errorTestedIn(code: Code, { condition }: IfStmt): string | undefined {
  const test = unparen(condition);
  const tested = test.kind === "BinaryExpr" && test.operator === "!=" ? comparedWithNil(code.info, test) : undefined;
  if (tested?.kind !== "Ident") return undefined;
  const type = code.info.typeOf(tested);
  return isErrorType(type) || (type.kind === "unknown" && /err/i.test(tested.name)) ? tested.name : undefined;
}

function findsNothing(code: Code, { condition }: IfStmt): boolean {
  if (condition.kind === "UnaryExpr") return condition.operator === "!" && code.text(condition.operand) === "ok";
  return condition.kind === "BinaryExpr" && condition.operator === "==" && !!comparedWithNil(code.info, condition);
}

export function returnsError(code: Code, at: Span): boolean {
  const last = code.functionAt(at)?.signature.results.at(-1);
  return last !== undefined && isErrorType(last.type);
}

/** The last result of a `return`, where that is an error and not the literal nil. */
export function returnedError(code: Code, exit: Stmt): Expr | undefined {
  const count = code.functionAt(exit)?.signature.results.length;
  const last = exit.kind === "ReturnStmt" && exit.results.length === count ? exit.results.at(-1) : undefined;
  return last && returnsError(code, exit) && !isNil(code.info, last) ? last : undefined;
}

export function callOf(statement: Stmt): CallExpr | undefined {
  return statement.kind === "ExprStmt" && statement.expr.kind === "CallExpr" ? statement.expr : undefined;
}

export function onlyLogs(code: Code, statement: Stmt): boolean {
  const call = callOf(statement);
  return call !== undefined && code.isPrinting(call) && code.calleeName(call) !== "net/http.Error";
}

/** The names in a piece of code that a scope has to supply, and so no fields or methods. */
export function freeNamesIn(node: AnyNode): Extract<Expr, { kind: "Ident" }>[] {
  const names: Extract<Expr, { kind: "Ident" }>[] = [];
  walk(node, (inner, parent) => {
    const isMember = parent?.kind === "SelectorExpr" && parent.member === inner;
    const isKey = parent?.kind === "KeyValueExpr" && parent.key === inner;
    if (inner.kind === "Ident" && !isMember && !isKey) names.push(inner);
  });
  return names;
}

/** Whether a copy of it would mean the same at `offset`. */
export function meansTheSameAt(code: Code, node: AnyNode, offset: number): boolean {
  return freeNamesIn(node).every(
    ({ name, start }) => code.info.lookupAt(name, start) === code.info.lookupAt(name, offset),
  );
}

export function isZeroValue(code: Code, expr: Expr): boolean {
  if (expr.kind === "CompositeLit") return expr.elements.length === 0;
  const constant = code.info.constantOf(expr);
  return isNil(code.info, expr) || (constant !== undefined && !constant);
}

export function loopAround(code: Code, at: Stmt): ForStmt | RangeStmt | undefined {
  const outer = code.around(at).find((node) => node !== at && /^(?:ForStmt|RangeStmt|FuncLit)$/.test(node.kind));
  return outer?.kind === "ForStmt" || outer?.kind === "RangeStmt" ? outer : undefined;
}
