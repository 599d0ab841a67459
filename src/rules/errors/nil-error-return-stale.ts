/** The check after a call tests an error that the call has not set, and that is known to be nil. */

import type { ObservedNilTest } from "../../go/engine.js";
import type { CallExpr, Expr, IfStmt } from "../../go/syntax/ast.js";
import { unparen } from "../../go/syntax/walk.js";
import { isErrorType } from "../../go/types/predicates.js";
import { type Code, encloses } from "../code.js";
import { asSketch, draft } from "../fixes/draft.js";
import { insertAt, replace } from "../fixes/layout.js";
import { LIKELY, UNLIKELY } from "../likely.js";
import type { FixDraft, Problem, RuleContext } from "../rule.js";
import { hasBareReturn } from "./nil-error-return-fix.js";

/** A call that gives an error, directly before a check. */
interface Attempt {
  readonly call: CallExpr;
  readonly resultCount: number;
  /** What its error is assigned to, which may be `_`. */
  readonly target: Expr | undefined;
}

export function* staleChecks(context: RuleContext): Iterable<Problem> {
  const { code, own } = context;
  for (const test of own.seen.nilTests.values()) {
    const check = isErrorType(test.slot.type) && isKnownNil(test) ? checkOf(code, test) : undefined;
    const attempt = check && attemptBefore(context, check);
    if (check && attempt && !isCheckedItself(code, attempt, check)) yield describe(code, test.expr, check, attempt);
  }
}

function isKnownNil({ values }: ObservedNilTest): boolean {
  return values.every(({ nil, stale, evidence }) => nil && !stale && evidence);
}

/** The `if err != nil` that the test is the whole condition of. */
function checkOf(code: Code, { expr, branch }: ObservedNilTest): IfStmt | undefined {
  const check = code.all("IfStmt").find(({ condition }) => unparen(condition) === branch.node);
  const condition = check && unparen(check.condition);
  return condition?.kind === "BinaryExpr" && condition.operator === "!=" && code.variableOf(expr) ? check : undefined;
}

function attemptBefore({ code, own }: RuleContext, check: IfStmt): Attempt | undefined {
  const listed = code.statementAt(check);
  const statement = check.init ?? (listed?.statement === check ? listed.siblings[listed.index - 1] : undefined);
  const [value, ...others] =
    statement?.kind === "ExprStmt" ? [statement.expr] : statement?.kind === "AssignStmt" ? statement.right : [];
  const made = [...own.seen.calls.keys()].find(({ node }) => node === value);
  const error = made?.results.at(-1);
  if (!made || others.length > 0 || !error || !isErrorType(error.type) || made.callee.model.onlyLogs) return undefined;
  // Where a result is dereferenced, the finding at that use tells of the mistake.
  const isUsed = [...own.seen.uses.values()].some(({ values }) =>
    values.some((it) => it.evidence?.origin.call === made),
  );
  if (isUsed) return undefined;
  const target = statement?.kind === "AssignStmt" ? statement.left.at(-1) : undefined;
  return { call: made.node, resultCount: made.results.length, target };
}

/** The call's error goes to the tested variable, to a field, or to a variable that the next statement tests. */
function isCheckedItself(code: Code, { target }: Attempt, check: IfStmt): boolean {
  if (!target || code.text(target) === "_") return false;
  const variable = code.variableOf(target);
  const listed = code.statementAt(check);
  const next = listed?.siblings[listed.index + 1];
  const conditions = [check.condition, ...(next?.kind === "IfStmt" ? [next.condition] : [])];
  return !variable || code.mentionsOf(variable).some((name) => conditions.some((it) => encloses(it, name)));
}

/** Such a branch takes the failure lightly, so little is lost where it never runs. */
function onlySetsDefault(code: Code, { body }: IfStmt): boolean {
  const isDefault = (value: Expr): boolean => code.isPure(value) && !isErrorType(code.info.typeOf(value));
  return body.statements.every((statement) => statement.kind === "AssignStmt" && statement.right.every(isDefault));
}

function describe(code: Code, tested: Expr, check: IfStmt, attempt: Attempt): Problem {
  const { call, target } = attempt;
  const [name, callee] = [code.quote(tested), code.quoteCallee(call)];
  const other = target && code.text(target) !== "_" && code.quote(target);
  const isBlank = target !== undefined && !other;
  const fate = other ? `goes to ${other}` : "is discarded";
  return {
    rule: "nil-error-return",
    cause: "stale-error-check",
    // An error that is discarded by name may be meant to be, and the check be a leftover.
    ...(onlySetsDefault(code, check) ? UNLIKELY : isBlank ? LIKELY : { level: "warning" }),
    at: check.condition,
    title: `This check tests ${name}, which is always nil here, because the error of ${callee} ${fate}.`,
    detail: `The branch never runs, so execution goes on as if ${callee} had succeeded.`,
    trace: [
      { file: code.file, at: call, message: `the error of ${callee} ${fate}` },
      { file: code.file, at: check.condition, message: `${name} is still nil from before that call` },
    ],
    fix: () => {
      if (other && target) return testInstead(code, tested, check, target);
      return isBlank ? asSketch(assignError(code, tested, attempt)) : assignError(code, tested, attempt);
    },
    advice: other ? `Check ${other}.` : `Assign the error of ${callee} to ${name}.`,
  };
}

function testInstead(code: Code, tested: Expr, { condition, body }: IfStmt, target: Expr): FixDraft | undefined {
  const variable = code.variableOf(tested);
  const all = variable ? code.mentionsOf(variable) : [];
  const inCheck = all.filter((name) => encloses(condition, name) || encloses(body, name));
  const isWritten = inCheck.some((name) => code.parentOf(name)?.kind === "AssignStmt");
  // Go refuses a variable that nothing reads.
  const staysInUse = all.some((name) => !inCheck.includes(name) && code.parentOf(name)?.kind === "BinaryExpr");
  const isSafe = staysInUse && !isWritten && !hasBareReturn(code, body);
  const edits = inCheck.map((name) => replace(name, code.text(target)));
  return draft(code, `Check ${code.quote(target)}`, isSafe ? edits : undefined);
}

function assignError(code: Code, tested: Expr, { call, target, resultCount }: Attempt): FixDraft | undefined {
  const name = code.text(tested);
  const edit = target ? replace(target, name) : insertAt(call.start, `${"_, ".repeat(resultCount - 1)}${name} = `);
  // In a block of its own, `:=` would declare a second variable of that name.
  const statement = code.statementAt(call);
  const declared = code.variableOf(tested)?.ident;
  const declares = statement?.statement.kind === "AssignStmt" && statement.statement.operator === ":=";
  const isSameBlock = declared !== undefined && code.statementAt(declared)?.siblings === statement?.siblings;
  const hides = declares && !isSameBlock && hasBareReturn(code, code.root);
  return draft(code, `Assign the error to ${code.quote(tested)}`, hides ? undefined : [edit]);
}
