import { isAlwaysNil, type ObservedUse } from "../../../go/engine.js";
import { isGenerated } from "../../../go/models/files.js";
import type { IfStmt, Stmt } from "../../../go/syntax/ast.js";
import { lookupMember } from "../../../go/types/members.js";
import { identical, isErrorType } from "../../../go/types/predicates.js";
import type { Code } from "../../code.js";
import { assignToHidden } from "../../errors/shadowed-error-fix.js";
import { draft } from "../../fixes/draft.js";
import { advancesItself } from "../../fixes/exits.js";
import { allOf, ifLines, replace, rewriteStatement } from "../../fixes/layout.js";
import { isPredeclared } from "../../fixes/names.js";
import { loopAround } from "../../fixes/neighbours.js";
import { alwaysReaches, canHoist } from "../../fixes/order.js";
import { isAssigned } from "../../fixes/variables.js";
import type { FixDraft } from "../../rule.js";
import { operandsOf } from "../messages/branches.js";
import type { Case } from "../signals/case.js";
import { groupAlternatives, invertGuard, invertTest, meaningOf, type Safety, swapOperator } from "./condition.js";
import { rereadEntry } from "./entry.js";
import { addGuard, failureOf } from "./guard.js";
import { leaveBranch } from "./leave.js";
import { fixNilPointer } from "./make.js";

/** What the author plainly meant comes first, and a new branch last. */
export function fixNilDeref(it: Case, use: ObservedUse): FixDraft | undefined {
  const { code } = it;
  const safety: Safety = { operand: code.text(use.expr), operator: "!=" };
  const mended =
    swapOperator(code, use.node, safety) ??
    groupAlternatives(code, use.node, safety) ??
    assignToHidden(code, use.expr) ??
    rereadEntry(code, use) ??
    fixNilPointer(code, use) ??
    invertTest(code, use) ??
    invertGuard(code, use) ??
    continueForBreak(code, use, safety);
  if (mended || isAlwaysNil(use)) return mended;
  const check = nilBranchBefore(code, use);
  // A branch with other reasons too may be meant to go on for those.
  if (check && operandsOf(check.condition, "||").length > 1) return undefined;
  if (check) return leaveBranch(code, check, use, failureOf(it, use, check.body.end - 1));
  return useGetter(it, use) ?? skipCall(it, use) ?? addGuard(it, use);
}

/** `if p == nil { log.Print("none") }`, or the same with `!ok`. */
export function nilBranchBefore(code: Code, use: ObservedUse): IfStmt | undefined {
  const safety: Safety = { operand: code.text(use.expr), operator: "!=" };
  const findsNil = (it: IfStmt): boolean =>
    operandsOf(it.condition, "||").some((part) => meaningOf(code, part, safety) === "unsafe") || isNotOk(code, it, use);
  return code
    .all("IfStmt")
    .findLast(
      (it) =>
        it.end <= use.node.start &&
        !it.otherwise &&
        findsNil(it) &&
        code.statementAt(it)?.siblings.some(({ end }) => end >= use.node.end),
    );
}

function isNotOk(code: Code, { condition }: IfStmt, { expr }: ObservedUse): boolean {
  const ok = condition.kind === "UnaryExpr" && condition.operator === "!" && code.variableOf(condition.operand);
  const value = code.variableOf(expr);
  const source = code
    .all("AssignStmt")
    .findLast(({ left, end }) => end <= condition.start && left.some((it) => code.variableOf(it) === ok));
  return value !== undefined && source?.right.length === 1 && source.left.some((it) => code.variableOf(it) === value);
}

/** A protobuf message has a getter for each field, which gives the default for a nil message or an unset scalar. */
function useGetter({ code, source }: Case, { kind, node, expr, callee }: ObservedUse): FixDraft | undefined {
  const read = [...code.all("SelectorExpr"), ...code.all("StarExpr")].find((it) => it === node);
  const selector = kind === "star" ? expr : read;
  if (!read || callee || selector?.kind !== "SelectorExpr" || !/^(?:optional-field|checked)$/.test(source))
    return undefined;
  const name = `Get${selector.member.name}`;
  const getter = lookupMember(code.info.typeOf(selector.operand), name)?.symbol;
  if (getter?.kind !== "func" || !getter.file || !isGenerated(getter.file) || getter.type.params.length > 0)
    return undefined;
  const [result] = getter.type.results;
  // Only a plain value can be done without, and only where it is just read.
  const isPlain = result && identical(result.type, code.info.typeOf(read)) && result.type.kind !== "pointer";
  if (
    !isPlain ||
    isAssigned(code, read) ||
    /^(?:UnaryExpr|IndexExpr|SelectorExpr)$/.test(code.parentOf(read)?.kind ?? "")
  )
    return undefined;
  return draft(code, `Use the getter \`${name}\`, which accepts nil`, [
    replace(read, `${code.text(selector.operand)}.${name}()`),
  ]);
}

/** `defer cancel()` or `hooks.Done()`: a call that gives nothing, after which an optional value is not needed. */
function skipCall({ code, source }: Case, use: ObservedUse): FixDraft | undefined {
  const { expr, kind } = use;
  const statement = code.statementAt(expr)?.statement;
  const name = code.text(expr);
  // Other work that a variable was to do must not be left out in silence.
  const isCleanup = statement?.kind === "DeferStmt" || /(?:Close|Stop|[cC]ancel|[cC]leanup)$/.test(code.text(use.node));
  const isOptional =
    source === "checked" ||
    (source === "zero" && isCleanup) ||
    (kind === "call" && /^(?:omitted|never-set|optional-field)$/.test(source));
  if (!statement || !isOptional || !isLastCallOn(code, statement, use) || isErrorType(use.slot.type)) return undefined;
  if (!/^[\p{L}\w.]+$/u.test(name) || !isPredeclared(code, "nil", expr.start) || !canHoist(code, expr, statement))
    return undefined;
  const guarded = rewriteStatement(code, statement, ifLines(`${name} != nil`, [code.text(statement)]), 1);
  return draft(code, `Make the call only when \`${name}\` is not nil`, allOf(guarded));
}

function isLastCallOn(code: Code, statement: Stmt, { expr }: ObservedUse): boolean {
  const call = statement.kind === "ExprStmt" ? statement.expr : "call" in statement ? statement.call : undefined;
  if (call?.kind !== "CallExpr") return false;
  const { callee } = call;
  const isCalled = callee === expr || (callee.kind === "SelectorExpr" && callee.operand === expr);
  const isNeeded = code.all(expr.kind).some((it) => it.start >= statement.end && code.text(it) === code.text(expr));
  return isCalled && !isNeeded;
}

/** `case item == nil: break` leaves only its `switch`, where the item was to be skipped. */
function continueForBreak(code: Code, use: ObservedUse, safety: Safety): FixDraft | undefined {
  for (const choice of code.all("SwitchStmt")) {
    const loop = loopAround(code, choice);
    const clause = choice.clauses.find(
      ({ tests }) => tests.length === 1 && tests.every((it) => meaningOf(code, it, safety) === "unsafe"),
    );
    const last = clause?.body.at(-1);
    const isBreak = last?.kind === "BranchStmt" && last.keyword === "break" && !last.label;
    if (isBreak && loop && advancesItself(code, loop) && alwaysReaches(code, choice, use.node))
      return draft(code, "Skip the item with `continue`, as `break` leaves only the `switch`", [
        replace(last, "continue"),
      ]);
  }
  return undefined;
}
