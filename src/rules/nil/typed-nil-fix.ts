import { kindOf } from "../../go/flow/facts/kinds.js";
import type { AssignStmt, Expr, ReturnStmt, Stmt } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { isErrorType } from "../../go/types/predicates.js";
import type { Conversion } from "../../go/types/type-info.js";
import type { Code } from "../code.js";
import { allOf, hasComment, ifLines, insertBefore, replace, replaceStatement, textWith } from "../fixes/layout.js";
import { freshName, isPredeclared, nameFor, spellType, typeText } from "../fixes/names.js";
import type { FixDraft, Replacement } from "../rule.js";

export interface TypedNil {
  readonly conversion: Conversion;
  /** Nil on every path. */
  readonly isCertain: boolean;
  /** Nil only beside an error. */
  readonly isFailure: boolean;
}

export function fixTypedNil(code: Code, found: TypedNil): FixDraft | undefined {
  const { conversion } = found;
  const { expr, site } = conversion;
  const statement = code.statementAt(expr)?.statement;
  if (!statement || !isPredeclared(code, "nil", expr.start)) return undefined;
  if (found.isCertain && canDrop(code, expr) && site !== "explicit") {
    return { description: "Use a literal nil", replacements: [replace(expr, "nil")] };
  }
  if (statement.kind === "ReturnStmt" && site === "return") {
    const replacements =
      conversion.index === undefined ? guardReturn(code, statement, conversion) : splitReturn(code, statement, found);
    return replacements && { description: "Return a literal nil in place of the typed one", replacements };
  }
  const isAssigned = statement.kind === "AssignStmt" && statement.operator === "=" && statement.right[0] === expr;
  const replacements = isAssigned
    ? guardAssignment(code, statement, conversion)
    : convertBefore(code, statement, conversion);
  const addsImport = replacements?.some(({ start }) => start < code.root.start) ?? false;
  return replacements && { description: "Convert the value only where it is not nil", replacements, addsImport };
}

/** A local variable that nothing else reads would no longer compile. */
function canDrop(code: Code, expr: Expr): boolean {
  const variable = code.variableOf(expr);
  if (variable?.role !== "local") return variable !== undefined;
  return code.mentionsOf(variable).some((mention) => {
    const parent = code.parentOf(mention);
    return mention !== unparen(expr) && !(parent?.kind === "AssignStmt" && parent.left.includes(mention));
  });
}

function isSet(text: string, { from, to }: Conversion): string {
  // An empty list of errors is no error either.
  return kindOf(from) === "slice" && isErrorType(to) ? `len(${text}) > 0` : `${text} != nil`;
}

function isUnset(text: string, conversion: Conversion): string {
  return isSet(text, conversion)
    .replace(/ != nil$/, " == nil")
    .replace(/ > 0$/, " == 0");
}

function holderName(code: Code, { expr, from, to }: Conversion, offset = expr.start): string {
  return isErrorType(to)
    ? freshName(code, offset, "err", nameFor(from), "cause")
    : freshName(code, offset, nameFor(from), "found", "value");
}

/** In the header of an `if`, a composite literal needs parentheses. */
function fitsHeader(code: Code, expr: Expr): boolean {
  return expr.kind !== "CompositeLit" && !/^[^(]*\{/.test(code.text(expr));
}

function guardReturn(code: Code, statement: ReturnStmt, conversion: Conversion): Replacement[] | undefined {
  const { expr } = conversion;
  if (hasComment(code, statement) || !fitsHeader(code, expr)) return undefined;
  const returning = (text: string): string => textWith(code, statement, expr, text);
  const others = statement.results.filter((other) => other !== expr);
  if (code.isPure(expr) && expr.kind !== "IndexExpr") {
    // A call among the other results could change the value after the test.
    if (!others.every((other) => code.isPure(other) || other.start > expr.start)) return undefined;
    return allOf(insertBefore(code, statement, ifLines(isUnset(code.text(expr), conversion), [returning("nil")])));
  }
  if (!others.every((other) => code.isPure(other) || other.start > expr.start)) return undefined;
  const name = holderName(code, conversion, statement.start);
  const guard = ifLines(`${name} := ${code.text(expr)}; ${isSet(name, conversion)}`, [returning(name)]);
  return allOf(replaceStatement(code, statement, [...guard, returning("nil")]));
}

/** `return f()`, where `f` has several results. */
function splitReturn(
  code: Code,
  statement: ReturnStmt,
  { conversion, isFailure }: TypedNil,
): Replacement[] | undefined {
  const { expr, index } = conversion;
  const tuple = code.info.typeOf(expr);
  if (tuple.kind !== "tuple" || hasComment(code, statement)) return undefined;
  const names: string[] = [];
  for (const type of tuple.elements) {
    const wishes: [string, ...string[]] = isErrorType(type) ? ["err", "callErr"] : [nameFor(type), "result", "value"];
    const [first = `${wishes[0]}${names.length}`, ...more] = wishes.filter((wish) => !names.includes(wish));
    names.push(freshName(code, statement.start, first, ...more));
  }
  const [name, error] = [names[index ?? 0], names.at(-1)];
  if (!name || new Set(names).size < names.length) return undefined;
  const returning = (nils: string | undefined): string =>
    `return ${names.map((n) => (n === nils ? "nil" : n)).join(", ")}`;
  const lines = isFailure
    ? [...ifLines(`${error} != nil`, [returning(name)]), returning(error)]
    : [...ifLines(isUnset(name, conversion), [returning(name)]), returning(undefined)];
  const call = code.text(expr);
  const rest = replaceStatement(code, statement, ["", ...lines]);
  return rest && [replace(statement, `${names.join(", ")} := ${call}${rest.text}`)];
}

function guardAssignment(code: Code, statement: AssignStmt, conversion: Conversion): Replacement[] | undefined {
  const { expr, index = 0, from } = conversion;
  const target = statement.left[index];
  if (!target || statement.right.length > 1 || hasComment(code, statement) || !code.isPure(target)) return undefined;
  const place = code.text(target);
  const reset = isStillNil(code, target) ? [] : [`${place} = nil`];
  const guard = (init: string, text: string): string[] =>
    ifLines(init + isSet(text, conversion), [`${place} = ${text}`], reset);
  const name = holderName(code, conversion, statement.start);
  if (statement.left.length > 1) {
    const type = typeText(code, from, statement.start);
    const lines = [`var ${name} ${type}`, textWith(code, statement, target, name), ...guard("", name)];
    return type ? allOf(replaceStatement(code, statement, lines)) : undefined;
  }
  if (!fitsHeader(code, expr)) return undefined;
  const lines = code.isPure(expr) ? guard("", code.text(expr)) : guard(`${name} := ${code.text(expr)}; `, name);
  return allOf(replaceStatement(code, statement, lines));
}

/** Whether the target is a variable that nothing has touched since `var x T`. */
function isStillNil(code: Code, target: Expr): boolean {
  const variable = code.variableOf(target);
  const spec = variable?.ident && code.parentOf(variable.ident);
  if (!variable || spec?.kind !== "ValueSpec" || spec.values.length > 0) return false;
  const repeats = code
    .around(target)
    .some(({ kind, start }) => start > spec.start && /^(?:For|Range)Stmt|FuncLit$/.test(kind));
  return !repeats && code.all("LabeledStmt").length === 0 && code.mentionsOf(variable)[0] === target;
}

/** Makes the interface in a statement of its own, before the one that uses it. */
function convertBefore(code: Code, statement: Stmt, conversion: Conversion): Replacement[] | undefined {
  const { expr, to, index, site } = conversion;
  const type = spellType(code, to, statement.start);
  if (!type || index !== undefined || site === "explicit" || !canMoveBefore(code, expr, statement)) return undefined;
  const name = freshName(code, statement.start, nameFor(to), `${nameFor(conversion.from)}OrNil`);
  const text = code.text(expr);
  const lines = [`var ${name} ${type.text}`, ...ifLines(isSet(text, conversion), [`${name} = ${text}`])];
  return allOf(...type.imports, insertBefore(code, statement, lines), replace(expr, name));
}

function canMoveBefore(code: Code, expr: Expr, statement: Stmt): boolean {
  const around = code.around(expr);
  const between = around.slice(0, around.indexOf(statement));
  const isLate = (start: number): boolean => start >= statement.start && start < expr.start;
  const hasLocalName = code.all("Ident").some((name) => {
    const declared = name.start >= expr.start && name.end <= expr.end && code.variableOf(name)?.ident;
    return declared && code.variableOf(name)?.file === code.file && isLate(declared.start);
  });
  const followsCall =
    expr.kind !== "Ident" && code.all("CallExpr").some(({ start, end }) => isLate(start) && end <= expr.start);
  const isConditional = between.some(({ kind }) => /^(?:BinaryExpr|IfStmt|CaseClause|CommClause|FuncLit)$/.test(kind));
  const repeats = statement.kind === "ForStmt" || statement.kind === "LabeledStmt";
  // gofmt lines up the comments that follow the fields of a literal, so a name of another length would move them.
  const movesComments = hasComment(code, statement) && between.some(({ kind }) => kind === "CompositeLit");
  const hasGoto = code.all("BranchStmt").some(({ keyword }) => keyword === "goto");
  return code.isPure(expr) && !hasLocalName && !followsCall && !isConditional && !repeats && !movesComments && !hasGoto;
}
