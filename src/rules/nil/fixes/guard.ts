/** Adds a branch that gives up where a call, lookup or assertion has given nil. */
import type { ObservedUse } from "../../../go/engine.js";
import type { AssignStmt, Expr, Stmt } from "../../../go/syntax/ast.js";
import { isErrorType } from "../../../go/types/predicates.js";
import { type Code, encloses, leaves } from "../../code.js";
import { companionName } from "../../fixes/companion.js";
import { draft } from "../../fixes/draft.js";
import { exitFor } from "../../fixes/exits.js";
import { type Failure, missingKey, missingResult, nounFor, wordsOf, wrongType } from "../../fixes/failure.js";
import { allOf, ifLines, insertAfter, prepend, replace } from "../../fixes/layout.js";
import { namesIn } from "../../fixes/move.js";
import { freshName, isPredeclared, shortNameFor } from "../../fixes/names.js";
import { loopAround, returnedError } from "../../fixes/neighbours.js";
import { canDeclareBefore, canHoist, isAlwaysEvaluated } from "../../fixes/order.js";
import { assignmentsTo } from "../../fixes/variables.js";
import { sourceOf } from "../../interfaces/assertions/containers.js";
import type { FixDraft } from "../../rule.js";
import { fateOfError } from "../error-fate.js";
import type { Case } from "../signals/case.js";
import { borrowedError } from "./borrow.js";

/** `command` for the map `commands`. */
function entryNoun(map: Expr): string {
  const name = map.kind === "Ident" ? map.name : map.kind === "SelectorExpr" ? map.member.name : "";
  return /[^s]s$/.test(name) ? wordsOf(name.slice(0, -1)).join(" ") : "key";
}

function nounOf({ expr, slot }: ObservedUse): string {
  const name = expr.kind === "Ident" ? expr.name : expr.kind === "SelectorExpr" ? expr.member.name : "";
  return nounFor(name, slot.type);
}

/** What to say of the nil, in terms of where it comes from. `offset` is where that is said. */
export function failureOf(it: Case, use: ObservedUse, offset: number): Failure {
  const { code, call, evidence, source } = it;
  const [noun, unusable] = [nounOf(use), code.text(use.expr)];
  const { slot } = use;
  const origin = evidence?.origin.at ?? use.expr;
  const isInScope = (expr: Expr): boolean =>
    namesIn(code, expr).every((name) => code.info.lookupAt(name, expr.start) === code.info.lookupAt(name, offset));
  const lookup = code.all("IndexExpr").find((node) => node === origin);
  const assertion = code.all("TypeAssertExpr").find((node) => node === origin);
  const from = call?.node ?? lookup ?? assertion;
  const failure: Failure | undefined =
    call && source !== "cleared"
      ? { ...missingResult(code, call.node, noun, unusable), borrowed: borrowedError(it, offset) }
      : lookup
        ? missingKey(code, lookup.indices[0], slot.type.kind === "func" ? entryNoun(lookup.operand) : noun, unusable)
        : assertion && wrongType(code, assertion, sourceOf(code, assertion.operand), unusable);
  if (failure) return from && isInScope(from) ? failure : { ...failure, detailed: undefined, borrowed: undefined };
  if (isSearchResult(code, use)) return missingKey(code, undefined, noun, unusable);
  const { tag } = use.slot.symbol ?? {};
  const key = /\b(?:json|yaml):"(\w[\w.-]*)/.exec(tag ?? "")?.[1];
  return { kind: "invalid", text: `missing ${key ?? noun}`, unusable };
}

/** `var found *T; for … { found = item }`. */
function isSearchResult(code: Code, { expr }: ObservedUse): boolean {
  const variable = code.variableOf(expr);
  const loops = (variable?.role === "local" ? assignmentsTo(code, variable) : []).map((it) => loopAround(code, it));
  return loops.length > 0 && loops.every((loop) => loop && loop.end <= expr.start);
}

/** It only changes runs that would have panicked. */
export function addGuard(it: Case, use: ObservedUse): FixDraft | undefined {
  const { code, source } = it;
  const { expr, node, callee, slot } = use;
  const statement = code.statementAt(expr)?.statement;
  const isAbsence = /^(?:result|implementation|missing|lookup|tested-entry|mismatch)$/.test(source);
  if (!statement || !(isAbsence || (source === "zero" && isSearchResult(code, use)))) return undefined;
  // A nil error is no reason to give up, and a callee that may skip its use accepts some nils.
  if (isErrorType(slot.type) || (callee && (callee.use.input.includes(".") || !callee.use.isSure))) return undefined;
  if (!isPredeclared(code, "nil", expr.start) || !isAlwaysEvaluated(code, node, statement)) return undefined;
  if (expr.kind === "CallExpr" || expr.kind === "IndexExpr") return hoistAndGuard(it, use, statement);
  const name = code.text(expr);
  if (!/^[\p{L}\w.]+$/u.test(name) || !canHoist(code, expr, statement)) return undefined;
  const { definition, above, below } = placeAfterSource(it, use) ?? {};
  const origin = code.statementAt(it.evidence?.origin.at ?? expr);
  // Deeper in, giving up would cut short a loop or take the place of another failure.
  if (
    !below &&
    (loopAround(code, statement) !== (origin && loopAround(code, origin.statement)) ||
      isInExit(code, statement, origin?.statement))
  )
    return undefined;
  const at = below ?? statement;
  const exit = exitFor(code, at, failureOf(it, use, at.start));
  const ok = above === definition && !it.call ? definition?.left[1] : undefined;
  const lines = ifLines(ok && code.text(ok) !== "_" ? `!${code.text(ok)}` : `${name} == nil`, exit.lines);
  const edits = above ? allOf(insertAfter(code, above, lines)) : prepend(code, statement, lines);
  return draft(code, `Handle a nil \`${name}\` first`, exit.isSure ? edits && [...exit.imports, ...edits] : undefined);
}

function isInExit(code: Code, statement: Stmt, origin: Stmt | undefined): boolean {
  const { siblings = [] } = code.statementAt(statement) ?? {};
  return !siblings.some((it) => it === origin) && leaves(siblings) && siblings.length <= 2;
}

/** Directly after the statement that gives the value and the check of its error, where all success leads to the use. */
export function placeAfterSource(
  it: Case,
  use: ObservedUse,
): { definition: AssignStmt; above: Stmt; below: Stmt } | undefined {
  const { code, call } = it;
  const {
    statement: definition,
    siblings = [],
    index = 0,
  } = code.statementAt(call?.node ?? it.evidence?.origin.at ?? use.expr) ?? {};
  const name = code.text(use.expr);
  if (
    definition?.kind !== "AssignStmt" ||
    definition.right.length > 1 ||
    !definition.left.some((target) => code.text(target) === name)
  )
    return undefined;
  const checks: readonly Stmt[] = call ? fateOfError(code, call).checks : [];
  const position = siblings.findIndex(
    (sibling, at) => at > index && (!checks.includes(sibling) || encloses(sibling, use.node)),
  );
  const [above, below, user] = [
    siblings[position - 1],
    siblings[position],
    siblings.find((sibling) => encloses(sibling, use.node)),
  ];
  if (!above || !below || !user || user.start < below.start || !isAlwaysEvaluated(code, use.node, user))
    return undefined;
  const between = { start: below.start, end: user.start };
  const jumps = [...code.all("ReturnStmt"), ...code.all("BranchStmt")].filter((jump) => encloses(between, jump));
  const isPlain =
    jumps.every((jump) => returnedError(code, jump)) &&
    !namesIn(code, between).includes(namesIn(code, use.expr)[0] ?? "");
  // A bare call in between may be an unlock or another cleanup that has to run.
  const hasEffect = siblings.some((it) => encloses(between, it) && (it.kind === "ExprStmt" || it.kind === "DeferStmt"));
  return isPlain && !hasEffect ? { definition, above, below } : undefined;
}

/** `find(id).Name` and `byID[id].Name` need a variable first. */
function hoistAndGuard(it: Case, use: ObservedUse, statement: Stmt): FixDraft | undefined {
  const { code } = it;
  const { expr, slot } = use;
  if (!canHoist(code, expr, statement) || !canDeclareBefore(code, statement) || code.text(expr).includes("\n"))
    return undefined;
  const exit = exitFor(code, statement, failureOf(it, use, statement.start));
  if (!exit.isSure) return undefined;
  const name = freshName(code, statement.start, ...shortNameFor(slot.type));
  const ok =
    expr.kind === "IndexExpr" && it.source !== "result"
      ? companionName(code, statement, "ok", statement.start)
      : undefined;
  const lines = [
    `${ok ? `${name}, ${ok}` : name} := ${code.text(expr)}`,
    ...ifLines(ok ? `!${ok}` : `${name} == nil`, exit.lines),
  ];
  const edits = prepend(code, statement, lines, replace(expr, name));
  return draft(
    code,
    ok ? "Handle a missing key first" : "Handle a nil result first",
    edits && [...exit.imports, ...edits],
  );
}
