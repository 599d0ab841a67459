/** A field that most of its file asserts with a check is known to hold other types. */

import type { BlockStmt, Expr } from "../../../go/syntax/ast.js";
import { unparen } from "../../../go/syntax/walk.js";
import type { VarSymbol } from "../../../go/types/model.js";
import { isNil } from "../../../go/types/nil-tests.js";
import { identical, isErrorType } from "../../../go/types/predicates.js";
import { isSameSymbol } from "../../../go/types/symbols.js";
import { Code } from "../../code.js";
import type { RuleContext } from "../../rule.js";
import { type TypeTest, typeTestsOf } from "../type-tests.js";
import type { Risk } from "./risks.js";

const MIN_CHECKED = 2;

export function checkedElsewhere({ code, flow }: RuleContext, test: TypeTest): Risk | undefined {
  const field = fieldOf(code, test.operand);
  if (field?.package?.origin !== "tree") return undefined;
  const { package: owner, file } = code.info.declaration;
  const checked: TypeTest[] = [];
  let unchecked = 0;
  for (const declaration of flow.program.declarationsOf({ package: owner, file })) {
    if (!code.text(declaration.node).includes(field.name)) continue;
    if (!code.spelling(declaration.node).includes(".(")) continue;
    const other = new Code(flow.program.infoOf(declaration));
    const alike = typeTestsOf(other).filter(
      ({ operand, type }) => isSameSymbol(fieldOf(other, operand), field) && identical(type, test.type),
    );
    const refusal = alike.find((one) => one.form === "commaOk" && refusesOthers(other, one));
    if (refusal) checked.push(refusal);
    else if (alike.some(({ form }) => form === "plain")) unchecked++;
    if (refusal && declaration.node === code.info.declaration.node) return undefined;
  }
  if (checked.length < MIN_CHECKED || checked.length <= unchecked) return undefined;
  return {
    detail: `${checked.length} other functions of this file expect \`${field.name}\` to hold other types too.`,
    trace: checked.slice(0, 2).map(({ at }) => ({ file, at, message: "here the same assertion is checked" })),
  };
}

function fieldOf({ info }: Code, expr: Expr): VarSymbol | undefined {
  const selector = unparen(expr);
  const selection = selector.kind === "SelectorExpr" ? info.selectionOf(selector) : undefined;
  return selection?.kind === "field" ? selection.field : undefined;
}

/** `v, ok := x.(T); if !ok {…}` treats another type as bad input. `if ok {…}` only picks one of several. */
function refusesOthers(code: Code, { at }: TypeTest): boolean {
  const listed = code.statementAt(at);
  const next = listed?.siblings[listed.index + 1];
  const ok = listed?.statement.kind === "AssignStmt" ? listed.statement.left[1] : undefined;
  if (!ok || next?.kind !== "IfStmt") return false;
  const test = unparen(next.condition);
  const isNotOk =
    test.kind === "UnaryExpr" && test.operator === "!" && code.variableOf(test.operand) === code.variableOf(ok);
  return isNotOk && reportsFailure(code, next.body);
}

/** It returns an error, or calls something for its effect, as in `p.complain("no selector")`. */
function reportsFailure(code: Code, block: BlockStmt): boolean {
  const fails = code.functionAt(block)?.signature.results.some(({ type }) => isErrorType(type));
  return block.statements.some((statement) => {
    const last = fails && statement.kind === "ReturnStmt" ? statement.results.at(-1) : undefined;
    return statement.kind === "ExprStmt" || (last !== undefined && !isNil(code.info, last));
  });
}
