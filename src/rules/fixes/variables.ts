/** What a declaration does with one of its variables. */

import type { AssignStmt, Expr, RangeStmt, Span, Stmt, ValueSpec } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { kindOf } from "../../go/types/kinds.js";
import type { VarSymbol } from "../../go/types/model.js";
import { comparedWithNil } from "../../go/types/nil-tests.js";
import { isDeclaredIn } from "../../go/types/symbols.js";
import type { Code } from "../code.js";

/** The statements that assign to it, its declaration aside. */
export function assignmentsTo(code: Code, variable: VarSymbol): (AssignStmt | RangeStmt)[] {
  const isIt = (target: Expr | undefined): boolean =>
    target !== undefined && target !== variable.ident && code.variableOf(target) === variable;
  return [
    ...code.all("AssignStmt").filter(({ left }) => left.some(isIt)),
    ...code.all("RangeStmt").filter(({ key, value }) => isIt(key) || isIt(value)),
  ];
}

/** Whether a span is a whole target of an assignment, with this operator or any. */
export function isAssigned(code: Code, { start, end }: Span, operator?: "="): boolean {
  const isIt = (target: Expr): boolean => target.start === start && target.end === end;
  return (
    code.all("AssignStmt").some((it) => it.left.some(isIt) && it.operator === (operator ?? it.operator)) ||
    (!operator && code.all("IncDecStmt").some(({ operand }) => isIt(operand)))
  );
}

export function isAddressTaken(code: Code, variable: VarSymbol): boolean {
  return code
    .all("UnaryExpr")
    .some(({ operator, operand }) => operator === "&" && code.variableOf(operand) === variable);
}

/** Whether a call could assign to it. */
export function canChangeUnseen(code: Code, variable: VarSymbol): boolean {
  if (variable.role === "global" || isAddressTaken(code, variable)) return true;
  const isInClosure = (assignment: Stmt): boolean => {
    const literal = code.functionAt(assignment)?.literal;
    return literal !== undefined && !isDeclaredIn(literal, variable);
  };
  return assignmentsTo(code, variable).some(isInClosure);
}

/** Whether it has its zero value throughout, and no test for nil gives that a meaning. */
export function isNeverSetOrTested(code: Code, variable: VarSymbol): boolean {
  const isTested = code.all("BinaryExpr").some((test) => {
    const operand = comparedWithNil(code.info, test);
    return operand && code.variableOf(operand) === variable;
  });
  return !isTested && !isAddressTaken(code, variable) && assignmentsTo(code, variable).length === 0;
}

/** The statement `var name T`, with or without a value, where it declares nothing else. */
export function loneDeclarationOf(code: Code, variable: VarSymbol): LoneDeclaration | undefined {
  const statement = variable.role === "local" && variable.ident && code.statementAt(variable.ident)?.statement;
  const [spec] = statement && statement.kind === "DeclStmt" ? statement.decl.specs : [];
  if (!statement || spec?.kind !== "ValueSpec" || !spec.type) return undefined;
  return spec.names.length === 1 && spec.end === statement.end ? { statement, spec, type: spec.type } : undefined;
}

export interface LoneDeclaration {
  readonly statement: Stmt;
  readonly spec: ValueSpec;
  readonly type: Expr;
}

/** Whether it is declared without a value, or is a named result. */
export function startsAsZero(code: Code, variable: VarSymbol): boolean {
  const spec = code.definitionOf(variable);
  return variable.role === "result" || (spec?.kind === "ValueSpec" && spec.values.length === 0);
}

/**
 * What holds the memory that `place` names: a variable, or `shared` for what lies behind a pointer, slice or map.
 * Undefined where Go does not allow an assignment to it.
 */
export function holderOf(code: Code, place: Expr, isWhole = true): VarSymbol | "shared" | undefined {
  const expr = unparen(place);
  if (expr.kind === "Ident") return code.variableOf(expr);
  if (expr.kind === "StarExpr") return "shared";
  if (expr.kind !== "SelectorExpr" && expr.kind !== "IndexExpr") return undefined;
  if (expr.kind === "SelectorExpr" && !code.info.selectionOf(expr)) return code.variableOf(expr.member);
  const kind = kindOf(code.info.typeOf(expr.operand));
  if (kind === "pointer" || kind === "slice" || (kind === "map" && isWhole)) return "shared";
  return kind === "struct" || kind === "array" ? holderOf(code, expr.operand, false) : undefined;
}
