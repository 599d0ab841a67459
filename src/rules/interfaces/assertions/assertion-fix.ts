import type { Expr, Stmt } from "../../../go/syntax/ast.js";
import type { Type } from "../../../go/types/model.js";
import { identical, isInterface, underlying } from "../../../go/types/predicates.js";
import { type Code, encloses } from "../../code.js";
import { companionName } from "../../fixes/companion.js";
import { draft } from "../../fixes/draft.js";
import { exitFor } from "../../fixes/exits.js";
import { wordsOf, wrongType } from "../../fixes/failure.js";
import { allOf, hasComment, ifLines, indentOf, insertAfter, insertAt, prepend, replace } from "../../fixes/layout.js";
import { namesIn } from "../../fixes/move.js";
import { freshName, shortNameFor, typeText } from "../../fixes/names.js";
import { loopAround } from "../../fixes/neighbours.js";
import { canDeclareBefore, canHoist } from "../../fixes/order.js";
import type { FixDraft } from "../../rule.js";
import { isNumber } from "../json-types.js";
import type { TypeTest } from "../type-tests.js";
import { sourceOf } from "./containers.js";

/** Only where nothing depends on the type of the result, or a conversion restores it. */
export function useActualType(code: Code, test: TypeTest, actual: Type): FixDraft | undefined {
  const { at, typeExpr, type, form } = test;
  const text = typeText(code, actual, at.start);
  if (!text || isInterface(type)) return undefined;
  const description = `Assert \`${text}\``;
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
  const { at, operand } = test;
  const statement = code.statementAt(at)?.statement;
  if (!statement || !/^(?:Assign|Return|Expr|Range|If)Stmt$/.test(statement.kind) || at.kind !== "TypeAssertExpr")
    return undefined;
  if (
    !canDeclareBefore(code, statement) ||
    !canHoist(code, at, statement) ||
    hasComment(code, at) ||
    indentOf(code, statement) === undefined
  )
    return undefined;
  const [name, ...others] =
    statement.kind === "AssignStmt" && statement.operator === ":=" && statement.right[0] === at ? statement.left : [];
  // In `v := v.(T)`, the message could no longer name the operand.
  const isDefinition = name && others.length === 0 && !namesIn(code, operand).includes(code.text(name));
  const value = isDefinition ? code.text(name) : freshName(code, statement.start, ...assertedName(code, test));
  const exit = exitFor(code, statement, wrongType(code, at, sourceOf(code, operand), value));
  if (!exit.isSure || isRepeatedInLoop(code, statement, operand)) return undefined;
  const ok = companionName(code, statement, "ok", isDefinition ? statement.end : statement.start);
  const check = ifLines(`!${ok}`, exit.lines);
  const edits = isDefinition
    ? allOf(insertAt(name.end, `, ${ok}`), insertAfter(code, statement, check))
    : prepend(code, statement, [`${value}, ${ok} := ${code.text(at)}`, ...check], replace(at, value));
  return draft(code, "Check the assertion", edits && [...exit.imports, ...edits]);
}

/** Each round asserts the same value, so the check belongs above the loop. */
function isRepeatedInLoop(code: Code, statement: Stmt, operand: Expr): boolean {
  const loop = loopAround(code, statement);
  const declared = code.variableOf(operand)?.ident;
  return loop !== undefined && declared !== undefined && !encloses(loop, declared);
}

/** Wishes for the asserted value's variable: after its key, like `dbHost`, or its operand and type, like `nameStr`. */
export function assertedName(code: Code, { operand, type }: TypeTest): [string, ...string[]] {
  const index = operand.kind === "IndexExpr" ? operand.indices[0] : undefined;
  const key = index && code.info.constantOf(index);
  const words = typeof key === "string" ? wordsOf(key).map((word) => word.toLowerCase()) : [];
  const ofKey = words.map((word, at) => (at > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word)).join("");
  const shape =
    type.kind === "basic"
      ? type.name === "string"
        ? "Str"
        : type.name === "bool"
          ? "Flag"
          : "Num"
      : { map: "Map", slice: "List" }[type.kind as string];
  const base =
    ofKey ||
    (operand.kind === "Ident"
      ? operand.name
      : operand.kind === "SelectorExpr"
        ? operand.member.name.toLowerCase()
        : "");
  const wishes = [ofKey, base.length > 1 && shape && base + shape].filter((wish): wish is string => !!wish);
  const [first = "typed", ...more] = [...wishes, ...shortNameFor(type).slice(0, -1), "typed"];
  return [first, ...more];
}
