/** Fixes for a result that is used while its error may be set. */
import type { Call } from "../../go/flow/graph/ir.js";
import { comparedWithNil } from "../../go/flow/graph/lower-condition.js";
import type { UseSighting } from "../../go/flow/run/observations.js";
import type { AssignStmt, Expr, IfStmt, Span, Stmt } from "../../go/syntax/ast.js";
import type { VarSymbol } from "../../go/types/model.js";
import { isErrorType } from "../../go/types/predicates.js";
import { type Code, encloses, leaves } from "../code.js";
import { draft } from "../fixes/draft.js";
import {
  allOf,
  append,
  ifLines,
  indentOf,
  insertAt,
  lineEndOf,
  replace,
  replaceStatement,
  restOfLine,
  withCommentsAbove,
} from "../fixes/layout.js";
import { failingReturn, freshName } from "../fixes/names.js";
import { alwaysReaches } from "../fixes/order.js";
import { assignmentsTo } from "../fixes/variables.js";
import type { FixDraft } from "../rule.js";
import { canLeave, exitWithoutError } from "./nil-deref-fix.js";

export function moveBelowCheck(code: Code, use: UseSighting, call: Call): FixDraft | undefined {
  const listed = code.statementAt(call.node);
  const assignment = listed?.statement;
  if (!listed || assignment?.kind !== "AssignStmt" || assignment.right[0] !== call.node) return undefined;
  const last = assignment.left.at(-1);
  const tuple = code.info.typeOf(call.node);
  const lastType = tuple.kind === "tuple" ? tuple.elements.at(-1) : undefined;
  if (!last || !lastType || !isErrorType(lastType)) return undefined;
  if (code.text(last) === "_") return addCheck(code, use, assignment, last);
  const error = code.variableOf(last);
  if (!error) return undefined;
  const later = listed.siblings.slice(listed.index + 1);
  const check = later.find((statement) => isCheckOf(code, statement, error));
  const stretch = { start: assignment.end, end: Math.max(check?.start ?? 0, use.node.start) };
  if (assignmentsTo(code, error).some((it) => encloses(stretch, it) && !(check && encloses(check, it))))
    return undefined;
  if (!check) return addCheck(code, use, assignment, last);
  if (check.end <= use.node.start) return leaveCheck(code, use, check, error);
  const moved = later.filter(({ end }) => end >= use.node.end && end <= check.start);
  return canSwap(code, moved, check, use, error) ? swap(code, moved, check) : undefined;
}

function isCheckOf(code: Code, statement: Stmt, error: VarSymbol): statement is IfStmt {
  if (statement.kind !== "IfStmt" || statement.init || statement.condition.kind !== "BinaryExpr") return false;
  const tested = statement.condition.operator === "!=" ? comparedWithNil(code.info, statement.condition) : undefined;
  return tested !== undefined && code.variableOf(tested) === error;
}

/** Only work on the result may be skipped on failure: an `Unlock` or a `cancel` in between must still run. */
function canSwap(code: Code, moved: readonly Stmt[], check: IfStmt, use: UseSighting, error: VarSymbol): boolean {
  const namesIn = (span: Span): string[] => code.all("Ident").flatMap((it) => (encloses(span, it) ? [it.name] : []));
  const [result = ""] = namesIn(use.expr);
  const changed = moved.flatMap((statement) => targetsIn(code, statement).flatMap(namesIn));
  const isAboutResult = (statement: Stmt): boolean => {
    const names = namesIn(statement);
    const readsError = statement.kind !== "DeferStmt" && names.includes(error.name);
    return names.includes(result) && !readsError && statement.kind !== "LabeledStmt";
  };
  const isIndependent = !namesIn(check).some((name) => name !== "_" && changed.includes(name));
  return !check.otherwise && leaves(check.body.statements) && moved.every(isAboutResult) && isIndependent;
}

function targetsIn(code: Code, statement: Stmt): readonly Expr[] {
  if (statement.kind === "DeferStmt") return [];
  const within = <Node extends Span>(nodes: readonly Node[]): Node[] => nodes.filter((it) => encloses(statement, it));
  return [
    ...within(code.all("AssignStmt")).flatMap(({ left }) => left),
    ...within(code.all("ValueSpec")).flatMap(({ names }) => names),
    ...within(code.all("IncDecStmt")).map(({ operand }) => operand),
  ];
}

function swap(code: Code, moved: readonly Stmt[], check: IfStmt): FixDraft | undefined {
  const [first, last] = [moved[0], moved.at(-1)];
  if (!first || !last || ![first, check].every((it) => indentOf(code, it) !== undefined)) return undefined;
  if (![last, check].every((it) => endsLine(code, it))) return undefined;
  const upper = { start: withCommentsAbove(code, first.start), end: lineEndOf(code, last.end) };
  const lower = { start: withCommentsAbove(code, check.start), end: lineEndOf(code, check.end) };
  return draft(code, "Move the use below the error check", [
    replace(upper, code.text(lower)),
    replace(lower, code.text(upper)),
  ]);
}

/** The check only logs the error. */
function leaveCheck(code: Code, use: UseSighting, check: IfStmt, error: VarSymbol): FixDraft | undefined {
  const exit = canLeave(code, check, use) && (failingReturn(code, check, error.name) ?? exitWithoutError(code, check));
  return exit ? draft(code, "Leave where the call has failed", allOf(append(code, check.body, exit))) : undefined;
}

function addCheck(code: Code, use: UseSighting, assignment: AssignStmt, error: Expr): FixDraft | undefined {
  const isDropped = code.text(error) === "_";
  if ((isDropped && assignment.operator !== ":=") || !endsLine(code, assignment)) return undefined;
  // What stands between the call and the use has run on failure too, and may have to.
  const listed = code.statementAt(assignment);
  const user = listed?.siblings.find((statement) => encloses(statement, use.node));
  const name = isDropped ? freshName(code, assignment.start, "err", "callErr") : code.text(error);
  const exit = user && failingReturn(code, user, name);
  const above = user && listed?.siblings[listed.siblings.indexOf(user) - 1];
  if (!exit || !above || !endsLine(code, above) || !alwaysReaches(code, assignment, use.node)) return undefined;
  const between = { start: assignment.end, end: user.start };
  const isReadBetween = code
    .all("Ident")
    .some((it) => encloses(between, it) && [name, code.text(use.expr)].includes(it.name));
  const lines = isReadBetween ? undefined : replaceStatement(code, user, ["", ...ifLines(`${name} != nil`, [exit])]);
  const inserted =
    lines && indentOf(code, user) !== undefined ? insertAt(lineEndOf(code, above.end), lines.text) : undefined;
  return draft(
    code,
    "Return the error before the use",
    isDropped ? allOf(replace(error, name), inserted) : allOf(inserted),
  );
}

function endsLine(code: Code, { end }: Span): boolean {
  return /^(?:$|\/\/)/.test(restOfLine(code, end));
}
