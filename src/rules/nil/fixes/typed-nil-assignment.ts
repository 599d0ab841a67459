/** Keeps a nil out of the interface that an assignment or declaration sets. */

import type { AssignStmt, Expr, Stmt } from "../../../go/syntax/ast.js";
import { isErrorType } from "../../../go/types/predicates.js";
import type { Conversion } from "../../../go/types/type-info.js";
import { type Code, encloses, leaves } from "../../code.js";
import {
  allOf,
  hasComment,
  ifLines,
  insertAfter,
  operatorAfter,
  replace,
  replaceStatement,
  rewriteStatement,
  textWith,
} from "../../fixes/layout.js";
import { spellType } from "../../fixes/names.js";
import { canDeclareBefore, fitsHeader } from "../../fixes/order.js";
import { loneDeclarationOf, startsAsZero } from "../../fixes/variables.js";
import { assignIfSet, holderName, nilTest, type Replacements } from "./typed-nil-guard.js";

export function guardAssignment(code: Code, statement: Stmt, conversion: Conversion): Replacements {
  const assignment = statement.kind === "IfStmt" ? statement.init : statement;
  const { expr, index = 0 } = conversion;
  if (assignment?.kind !== "AssignStmt" || assignment.right.length > 1 || assignment.right[0] !== expr)
    return undefined;
  const target = assignment.left[index];
  if (!target || !isStable(code, target, assignment) || hasComment(code, { start: statement.start, end: expr.start }))
    return undefined;
  const reset = isStillNil(code, target) ? [] : [`${code.text(target)} = nil`];
  if (assignment.left.length > 1) return guardResult(code, statement, assignment, conversion, reset);
  const lines = statement === assignment && assignIfSet(code, statement, conversion, code.text(target), reset);
  return lines ? allOf(rewriteStatement(code, statement, lines)) : undefined;
}

/** `s.conn, err = dial()`, where the next statement leaves on an error. */
export function assignAfterCheck(code: Code, statement: Stmt, conversion: Conversion): Replacements {
  const { siblings = [], index = 0 } = code.statementAt(statement) ?? {};
  const check = siblings[index + 1];
  if (statement.kind !== "AssignStmt" || statement.operator !== "=" || check?.kind !== "IfStmt") return undefined;
  const [target, error, ...more] = statement.left;
  const declared = error && code.variableOf(error);
  if (
    !target ||
    !declared?.ident ||
    more.length > 0 ||
    conversion.index !== 0 ||
    statement.right[0] !== conversion.expr
  )
    return undefined;
  const isLeft =
    !check.init &&
    !check.otherwise &&
    code.text(check.condition) === `${declared.name} != nil` &&
    leaves(check.body.statements);
  // With `:=`, the error must stay the same variable.
  const isSameScope =
    declared.role === "local"
      ? siblings.some(
          (it) =>
            /^(?:Assign|Decl)Stmt$/.test(it.kind) &&
            encloses(it, declared.ident ?? it) &&
            !code.text(it).includes("func("),
        )
      : declared.role !== "global" &&
        code.functionAt(statement)?.body.statements === siblings &&
        encloses(code.functionAt(statement)?.literal ?? code.info.declaration.node, declared.ident);
  if (
    !isLeft ||
    !isSameScope ||
    !code.isPure(target) ||
    code.text(check).includes(code.text(target)) ||
    !canDeclareBefore(code, statement)
  )
    return undefined;
  const name = holderName(code, conversion, statement);
  return allOf(
    replace(target, name),
    replace(operatorAfter(code, error as Expr, "="), ":="),
    insertAfter(code, check, [`${code.text(target)} = ${name}`]),
  );
}

/** `v, err := find()`, where the next statement leaves on that error: it gets a variable of its own type. */
export function checkOwnError(code: Code, statement: Stmt, conversion: Conversion): Replacements {
  const { siblings = [], index = 0 } = code.statementAt(statement) ?? {};
  const check = siblings[index + 1];
  if (statement.kind !== "AssignStmt" || statement.operator !== ":=" || check?.kind !== "IfStmt") return undefined;
  const target = conversion.index === statement.left.length - 1 ? statement.left.at(-1) : undefined;
  const error = target && isErrorType(conversion.to) ? code.variableOf(target) : undefined;
  const exit = check.body.statements.at(-1);
  const isPlain = !check.init && !check.otherwise && exit?.kind === "ReturnStmt" && exit.results.length > 0;
  if (!target || !error || !isPlain || code.text(check.condition) !== `${error.name} != nil`) return undefined;
  const mentions = code.mentionsOf(error);
  const inCheck = mentions.filter((mention) => encloses(check, mention));
  // Only a named result that nothing has set yet is nil afterwards either way, and need not be read.
  const isFresh = error.role === "result" && mentions[0] === target;
  if (!isFresh || inCheck.some((mention) => code.parentOf(mention)?.kind === "AssignStmt")) return undefined;
  const name = holderName(code, conversion, statement, error.name);
  return [target, ...inCheck].map((mention) => replace(mention, name));
}

/** `conn, err = dial()`: the result goes to a variable of its own type first. */
function guardResult(
  code: Code,
  statement: Stmt,
  assignment: AssignStmt,
  conversion: Conversion,
  reset: string[],
): Replacements {
  const { expr, index = 0, from } = conversion;
  const target = assignment.left[index];
  const isDeclaring = assignment.operator === ":=";
  if (!target || !canDeclareBefore(code, statement) || (isDeclaring && statement !== assignment)) return undefined;
  const name = holderName(code, conversion, statement);
  const assigning = textWith(code, assignment, target, name);
  const guard = (init: string): string[] =>
    ifLines(init + nilTest(code, conversion, name, "!="), [`${code.text(target)} = ${name}`], reset);
  if (isDeclaring) return allOf(rewriteStatement(code, statement, [assigning, ...guard("")]));
  const dropsTheRest = assignment.left.every((other) => other === target || code.text(other) === "_");
  if (dropsTheRest && statement === assignment && fitsHeader(expr))
    return allOf(rewriteStatement(code, statement, guard(`${assigning.replace(" = ", " := ")}; `)));
  const type = spellType(code, from, statement.start);
  if (!type) return undefined;
  const lines = [`var ${name} ${type.text}`, assigning, ...guard("")];
  if (statement.kind !== "IfStmt") return allOf(...type.imports, rewriteStatement(code, statement, lines, 1));
  const header = { start: statement.start, end: statement.condition.start };
  if (hasComment(code, header)) return undefined;
  return allOf(...type.imports, replaceStatement(code, header, [...lines, "if "]));
}

/** `var cache Cache = disk`. */
export function guardDeclaration(code: Code, statement: Stmt, conversion: Conversion): Replacements {
  const { expr } = conversion;
  const spec = code.parentOf(expr);
  const variable = spec?.kind === "ValueSpec" && spec.names[0] ? code.variableOf(spec.names[0]) : undefined;
  const declaration = variable && loneDeclarationOf(code, variable);
  if (!declaration || hasComment(code, { start: statement.start, end: expr.start })) return undefined;
  // Once it is declared, the name would hide whatever the value means by it.
  if (code.all("Ident").some((name) => name.name === variable.name && encloses(expr, name))) return undefined;
  const lines = assignIfSet(code, statement, conversion, variable.name, []);
  const declaring = code.text({ start: statement.start, end: declaration.type.end });
  return lines && allOf(rewriteStatement(code, statement, [declaring, ...lines]));
}

/** Whether the target still names the same place after the rest of the assignment has run. */
function isStable(code: Code, target: Expr, { left }: AssignStmt): boolean {
  const others = left.filter((other) => other !== target).map((other) => code.text(other));
  const parts = [...code.all("Ident"), ...code.all("SelectorExpr")].filter((part) => encloses(target, part));
  return code.isPure(target) && !parts.some((part) => others.includes(code.text(part)));
}

/** Whether the target is a variable that nothing has touched since it was declared without a value. */
function isStillNil(code: Code, target: Expr): boolean {
  const variable = code.variableOf(target);
  if (!variable?.ident || !startsAsZero(code, variable)) return false;
  const declared = variable.ident.start;
  const repeats = code
    .around(target)
    .some(({ kind, start }) => start > declared && /^(?:ForStmt|RangeStmt|FuncLit)$/.test(kind));
  return !repeats && code.all("LabeledStmt").length === 0 && code.mentionsOf(variable)[0] === target;
}
