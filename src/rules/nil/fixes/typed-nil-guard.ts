/** Puts a test for nil in front of a conversion, in the form that suits its statement. */

import type { Expr, ReturnStmt, Stmt } from "../../../go/syntax/ast.js";
import { kindOf } from "../../../go/types/kinds.js";
import { isErrorType } from "../../../go/types/predicates.js";
import type { Conversion } from "../../../go/types/type-info.js";
import type { Code } from "../../code.js";
import { canReuse } from "../../fixes/companion.js";
import { allOf, hasComment, ifLines, prepend, replace, rewriteStatement, textWith } from "../../fixes/layout.js";
import { namesIn } from "../../fixes/move.js";
import { freshName, isPredeclared, nameFor, shortNameFor, spellType } from "../../fixes/names.js";
import { canDeclareBefore, canHoist, fitsHeader } from "../../fixes/order.js";
import type { Replacement } from "../../rule.js";

export type Replacements = Replacement[] | undefined;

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

export function assignIfSet(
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

export function nilTest(code: Code, { expr, from, to }: Conversion, text: string, operator: "==" | "!="): string {
  // An empty list of errors is no error either.
  const isList = kindOf(from) === "slice" && isErrorType(to) && isPredeclared(code, "len", expr.start);
  return isList ? `len(${text}) ${operator === "==" ? "==" : ">"} 0` : `${text} ${operator} nil`;
}

export function holderName(code: Code, { from, to }: Conversion, statement: Stmt, taken?: string): string {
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
