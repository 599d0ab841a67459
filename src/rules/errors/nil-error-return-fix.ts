import type { Expr } from "../../go/syntax/ast.js";
import type { Code } from "../code.js";
import { draft } from "../fixes/draft.js";
import { operatorAfter, replace } from "../fixes/layout.js";
import { assignmentsTo } from "../fixes/variables.js";
import { meaningOf } from "../nil/fixes/condition.js";
import type { FixDraft } from "../rule.js";

export function passTestedError(code: Code, passed: Expr, tested: Expr): FixDraft | undefined {
  const isVisible = code
    .all("Ident")
    .filter((name) => tested.start <= name.start && name.end <= tested.end)
    .every(({ name }) => code.info.lookupAt(name, passed.start) === code.info.lookupAt(name, tested.start));
  if (!isVisible || !(code.isPure(tested) || isErrGetter(code, tested))) return undefined;
  return draft(code, `Use ${code.text(tested)}`, [replace(passed, code.text(tested))]);
}

/** Like `ctx.Err()` and `rows.Err()`, which keep giving the same error. */
function isErrGetter(code: Code, expr: Expr): boolean {
  const callee = expr.kind === "CallExpr" && expr.args.length === 0 ? expr.callee : undefined;
  return callee?.kind === "SelectorExpr" && callee.member.name === "Err" && code.isPure(callee.operand);
}

/** `if err == nil { return fmt.Errorf("…: %w", err) }`, where nothing else looks at that error. */
export function testForFailure(code: Code, passed: Expr, condition: Expr): FixDraft | undefined {
  const error = code.variableOf(passed);
  const isForSuccess = meaningOf(code, condition, { operand: code.text(passed), operator: "==" }) === "safe";
  if (!error?.ident || condition.kind !== "BinaryExpr" || !isForSuccess) return undefined;
  const mentions = code.mentionsOf(error);
  const assigned = new Set(assignmentsTo(code, error).flatMap((it) => (it.kind === "AssignStmt" ? it.left : [])));
  const before = mentions.findLast(({ end }) => end <= condition.start);
  const after = mentions.find(({ start }) => start >= passed.end);
  if (![before, after].every((mention) => !mention || assigned.has(mention))) return undefined;
  return draft(code, "Turn the test round", [replace(operatorAfter(code, condition.left, "=="), "!=")]);
}
