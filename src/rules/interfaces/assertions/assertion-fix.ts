import { basicNameOf } from "../../../go/types/kinds.js";
import type { Type } from "../../../go/types/model.js";
import { identical, isErrorType, isInterface, underlying } from "../../../go/types/predicates.js";
import type { Code } from "../../code.js";
import { draft } from "../../fixes/draft.js";
import { importFor } from "../../fixes/imports.js";
import {
  allOf,
  hasComment,
  ifLines,
  indentOf,
  indentUnit,
  insertAt,
  insertBefore,
  lineEndOf,
  replace,
  restOfLine,
} from "../../fixes/layout.js";
import { freshName, nameFor, typeText, zeroText } from "../../fixes/names.js";
import { canDeclareBefore, canHoist, holdsLock } from "../../fixes/order.js";
import type { FixDraft, Replacement } from "../../rule.js";
import { isNumber } from "../json-types.js";
import type { TypeTest } from "../type-tests.js";

/** Only where nothing depends on the type of the result, or a conversion restores it. */
export function useActualType(code: Code, test: TypeTest, actual: Type): FixDraft | undefined {
  const { at, typeExpr, type, form } = test;
  const text = typeText(code, actual, at.start);
  if (!text || isInterface(type)) return undefined;
  const description = `Test for ${text}`;
  const retyped = replace(typeExpr, text);
  if (form !== "plain") return isResultUnused(code, test) ? draft(code, description, [retyped]) : undefined;
  const converts =
    (isNumber(type) && isNumber(actual) && type.kind === "basic") || identical(underlying(type), underlying(actual));
  if (!converts || (typeExpr.kind !== "Ident" && typeExpr.kind !== "SelectorExpr")) return undefined;
  const replacements = [insertAt(at.start, `${code.text(typeExpr)}(`), retyped, insertAt(at.end, ")")];
  return draft(code, `${description}, and convert it`, replacements);
}

function isResultUnused(code: Code, { at, form }: TypeTest): boolean {
  const holder = code.around(at).find(({ kind }) => kind === (form === "case" ? "TypeSwitchStmt" : "AssignStmt"));
  if (holder?.kind === "TypeSwitchStmt") return !holder.binding;
  return holder?.kind === "AssignStmt" && holder.left[0] !== undefined && code.text(holder.left[0]) === "_";
}

/** Turns the assertion into its comma-ok form, in a function that has a way to report a failure. */
export function checkAssertion(code: Code, test: TypeTest): FixDraft | undefined {
  const { at, type } = test;
  const statement = code.statementAt(at)?.statement;
  if (!statement || !["AssignStmt", "ReturnStmt", "ExprStmt"].includes(statement.kind)) return undefined;
  if (
    at.kind !== "TypeAssertExpr" ||
    !canDeclareBefore(code, statement) ||
    !canHoist(code, at, statement) ||
    hasComment(code, at)
  )
    return undefined;
  const failure = failureAt(code, test);
  const indent = indentOf(code, statement);
  if (!failure || indent === undefined) return undefined;
  const ok = freshName(code, statement.start, "ok");
  const check = ifLines(`!${ok}`, [failure.statement]);
  const [name, ...others] = statement.kind === "AssignStmt" && statement.operator === ":=" ? statement.left : [];
  const isDefinition = name && others.length === 0 && statement.kind === "AssignStmt" && statement.right[0] === at;
  let edits: Replacement[] | undefined;
  if (isDefinition && /^(?:$|\/\/)/.test(restOfLine(code, statement.end)) && !failure.names.includes(code.text(name))) {
    edits = [
      insertAt(name.end, `, ${ok}`),
      insertAt(
        lineEndOf(code, statement.end),
        check.map((line) => `\n${indent}${line.replace("\t", indentUnit(code))}`).join(""),
      ),
    ];
  } else {
    const value = freshName(code, statement.start, nameFor(type), "typed");
    edits = allOf(insertBefore(code, statement, [`${value}, ${ok} := ${code.text(at)}`, ...check]), replace(at, value));
  }
  return edits && draft(code, "Check the assertion", [...failure.imports, ...edits]);
}

interface Failure {
  readonly statement: string;
  readonly imports: readonly Replacement[];
  /** The names that the statement mentions. */
  readonly names: readonly string[];
}

function failureAt(code: Code, { at, operand, typeExpr }: TypeTest): Failure | undefined {
  const results = code.functionAt(at)?.signature.results ?? [];
  const last = results.at(-1)?.type;
  const zeros = results.slice(0, -1).map(({ type }) => zeroText(code, type, at.start));
  if (!last || zeros.includes(undefined) || holdsLock(code, at)) return undefined;
  const failing = (verdict: string, imports: readonly Replacement[]): Failure => {
    const statement = `return ${[...zeros, verdict].join(", ")}`;
    return { statement, imports, names: statement.replace(/"(?:\\.|[^"])*"/g, "").split(/[^\p{L}\p{N}_]+/u) };
  };
  if (basicNameOf(last) === "bool" && results.length > 1) return failing("false", []);
  const fmt = isErrorType(last) ? importFor(code, "fmt", at.start) : undefined;
  const wanted = code.text(typeExpr);
  if (!fmt || /["\\%\n]/.test(wanted)) return undefined;
  const message = code.isPure(operand)
    ? `"got %T, want ${wanted}", ${code.text(operand)}`
    : `"the value is not of type ${wanted}"`;
  return failing(`${fmt.name}.Errorf(${message})`, fmt.replacements);
}
