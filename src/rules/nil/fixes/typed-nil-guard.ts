/** Puts a test for nil in front of a conversion, in the form that suits its statement. */

import type { AssignStmt, Expr, ReturnStmt, Stmt } from "../../../go/syntax/ast.js";
import { kindOf } from "../../../go/types/kinds.js";
import { isErrorType } from "../../../go/types/predicates.js";
import type { Conversion } from "../../../go/types/type-info.js";
import { type Code, encloses, leaves } from "../../code.js";
import { canReuse } from "../../fixes/companion.js";
import {
  allOf,
  hasComment,
  ifLines,
  insertAfter,
  operatorAfter,
  prepend,
  replace,
  replaceStatement,
  rewriteStatement,
  textWith,
} from "../../fixes/layout.js";
import { namesIn } from "../../fixes/move.js";
import { freshName, isPredeclared, nameFor, shortNameFor, spellType } from "../../fixes/names.js";
import { canDeclareBefore, canHoist, fitsHeader } from "../../fixes/order.js";
import { loneDeclarationOf, startsAsZero } from "../../fixes/variables.js";
import type { Replacement } from "../../rule.js";

type Replacements = Replacement[] | undefined;

export function guardReturn(code: Code, statement: ReturnStmt, conversion: Conversion): Replacements {
  const { expr } = conversion;
  const returning = (text: string): string => textWith(code, statement, expr, text);
  // The other results are written twice, which suits only short ones that need no fix of their own.
  const isRepeatable = !/\n|\/[/*]/.test(returning("")) && !hasOtherConversion(code, statement, expr);
  if (!isRepeatable || !fitsHeader(expr) || !canHoist(code, expr, statement)) return undefined;
  if (isPath(expr))
    return prepend(code, statement, ifLines(nilTest(code, conversion, code.text(expr), "=="), [returning("nil")]));
  // Within the `if`, another `err` can only be missed by this statement.
  const canShadow = isErrorType(conversion.to) && !namesIn(code, statement).includes("err");
  const name = canShadow ? "err" : holderName(code, conversion, statement);
  const guard = ifLines(`${name} := ${code.text(expr)}; ${nilTest(code, conversion, name, "!=")}`, [returning(name)]);
  return allOf(rewriteStatement(code, statement, [...guard, returning("nil")]));
}

/** `return f()`, where `f` has several results. */
export function splitReturn(
  code: Code,
  statement: ReturnStmt,
  conversion: Conversion,
  isFailure: boolean,
): Replacements {
  const { expr, index = 0 } = conversion;
  const tuple = code.info.typeOf(expr);
  if (tuple.kind !== "tuple" || !canDeclareBefore(code, statement)) return undefined;
  if (hasComment(code, { start: statement.start, end: expr.start })) return undefined;
  const names: string[] = [];
  for (const type of tuple.elements) {
    const companion = isErrorType(type) ? "err" : nameFor(type) === "ok" ? "ok" : undefined;
    if (
      companion &&
      names.length > 0 &&
      !names.includes(companion) &&
      canReuse(code, statement, companion, statement.end)
    ) {
      names.push(companion);
      continue;
    }
    const wishes = isErrorType(type) ? ["err", "callErr"] : [...shortNameFor(type).slice(0, -1), "result", "value"];
    const [first = `${wishes[0]}${names.length}`, ...more] = wishes.filter((wish) => !names.includes(wish));
    names.push(freshName(code, statement.start, first, ...more));
  }
  const [name, last, lastType] = [names[index], names.at(-1), tuple.elements.at(-1)];
  if (!name || new Set(names).size < names.length) return undefined;
  const returning = (nil?: string): string => `return ${names.map((it) => (it === nil ? "nil" : it)).join(", ")}`;
  const lines =
    isFailure && lastType && isErrorType(lastType)
      ? [...ifLines(`${last} != nil`, [returning(name)]), returning(last)]
      : [...ifLines(nilTest(code, conversion, name, "=="), [returning(name)]), returning()];
  return allOf(rewriteStatement(code, statement, [`${names.join(", ")} := ${code.text(expr)}`, ...lines]));
}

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

/** Makes the interface in a statement of its own, before the one that uses it. */
export function convertBefore(code: Code, statement: Stmt, conversion: Conversion): Replacements {
  const { expr, from, to, index } = conversion;
  const type = spellType(code, to, statement.start);
  if (!type || index !== undefined || !canDeclareBefore(code, statement)) return undefined;
  // In a literal, a value of several lines decides how gofmt lines up its neighbours.
  if (!canHoist(code, expr, statement) || (code.text(expr).includes("\n") && conversion.site !== "argument"))
    return undefined;
  const own = expr.kind === "Ident" ? expr.name : nameFor(from);
  // Beside `gitlabClient`, a plain `client` would not say which one it is.
  const ofType =
    own.length > nameFor(to).length && own.toLowerCase().endsWith(nameFor(to).toLowerCase()) ? [] : [nameFor(to)];
  const [first = "", ...more] = [...parameterName(code, expr), ...ofType, `${own}OrNil`];
  const name = freshName(code, statement.start, first, ...more);
  const guard = assignIfSet(code, statement, conversion, name, []);
  const replacements = guard && prepend(code, statement, [`var ${name} ${type.text}`, ...guard], replace(expr, name));
  return replacements && [...type.imports, ...replacements];
}

/** What the callee calls the argument, where that says something. */
function parameterName(code: Code, argument: Expr): string[] {
  const call = code.parentOf(argument);
  const target = call?.kind === "CallExpr" ? code.info.targetOf(call) : undefined;
  const isListed = call?.kind === "CallExpr" && target?.kind === "function" && !target.signature.variadic;
  const name = isListed ? target.signature.params[call.args.indexOf(argument)]?.name : undefined;
  return name && name.length > 2 ? [name] : [];
}

function assignIfSet(
  code: Code,
  statement: Stmt,
  conversion: Conversion,
  place: string,
  reset: string[],
): string[] | undefined {
  const { expr } = conversion;
  const text = code.text(expr);
  if (isPath(expr)) return ifLines(nilTest(code, conversion, text, "!="), [`${place} = ${text}`], reset);
  const name = holderName(code, conversion, statement, place);
  const header = `${name} := ${text}; ${nilTest(code, conversion, name, "!=")}`;
  return fitsHeader(expr) ? ifLines(header, [`${place} = ${name}`], reset) : undefined;
}

function nilTest(code: Code, { expr, from, to }: Conversion, text: string, operator: "==" | "!="): string {
  // An empty list of errors is no error either.
  const isList = kindOf(from) === "slice" && isErrorType(to) && isPredeclared(code, "len", expr.start);
  return isList ? `len(${text}) ${operator === "==" ? "==" : ">"} 0` : `${text} ${operator} nil`;
}

function holderName(code: Code, { from, to }: Conversion, statement: Stmt, taken?: string): string {
  const wishes = isErrorType(to)
    ? ["err", nameFor(from), "cause"]
    : [
        ...(to.kind === "named" && shortNameFor(from).length > 2 ? [nameFor(to)] : []),
        ...shortNameFor(from).slice(0, -1),
        "value",
        "found",
      ];
  const [first = "value", ...more] = wishes.filter((wish) => wish !== taken);
  return freshName(code, statement.start, first, ...more);
}

/** Like `s.cache`: short and harmless enough to be written twice. */
function isPath(expr: Expr): boolean {
  return expr.kind === "Ident" || (expr.kind === "SelectorExpr" && isPath(expr.operand));
}

function hasOtherConversion(code: Code, statement: ReturnStmt, expr: Expr): boolean {
  const isNilable = (it: Conversion): boolean => kindOf(it.from) === "pointer" && it.expr.kind !== "UnaryExpr";
  return statement.results.some((other) => other !== expr && code.info.conversionsOf(other).some(isNilable));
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
