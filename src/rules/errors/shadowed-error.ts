import type { AnyNode, AssignStmt, Expr, Ident, ReturnStmt, Span, Stmt } from "../../go/syntax/ast.js";
import type { VarSymbol } from "../../go/types/model.js";
import { comparedWithNil } from "../../go/types/nil-tests.js";
import { isErrorType } from "../../go/types/predicates.js";
import { isDeclaredIn } from "../../go/types/symbols.js";
import { type Code, encloses, leaves } from "../code.js";
import { asSketch } from "../fixes/draft.js";
import { operatorAfter } from "../fixes/layout.js";
import { loopAround } from "../fixes/neighbours.js";
import { statementLines } from "../fixes/sketch.js";
import { startsAsZero } from "../fixes/variables.js";
import { leavesBlock } from "../leaves-block.js";
import { LIKELY } from "../likely.js";
import type { Check, Problem, RuleContext } from "../rule.js";
import { assignInstead } from "./shadowed-error-fix.js";
import { retryLoopOf } from "./shadowed-error-retry.js";

const RULE = "shadowed-error";

export const shadowedError: Check = {
  rules: [RULE],
  *run(context) {
    const { code } = context;
    const reported = new Set<VarSymbol>();
    for (const statement of code.all("AssignStmt")) {
      const name = statement.operator === ":=" ? statement.left.at(-1) : undefined;
      const inner = name && code.variableOf(name);
      if (name?.kind !== "Ident" || inner?.ident !== name || !isErrorType(inner.type)) continue;
      const outer = code.info.lookupAt(name.name, statement.start);
      if (outer?.kind !== "var" || outer.role === "global" || !isErrorType(outer.type)) continue;
      const reader = reported.has(outer) ? undefined : readerOfOuter(context, statement, inner, outer);
      if (!reader) continue;
      reported.add(outer);
      const problem = describe(code, statement, name, outer, reader);
      yield mayBeTolerated(code, statement, inner, outer) ? { ...problem, ...LIKELY } : problem;
    }
  },
};

/** The function goes on after the failure on purpose: it only asks for success, and has the outer error for other calls. */
function mayBeTolerated(code: Code, statement: AssignStmt, inner: VarSymbol, outer: VarSymbol): boolean {
  const asksForSuccess = (name: Expr): boolean => {
    const test = code.parentOf(name);
    return test?.kind === "BinaryExpr" && test.operator === "==";
  };
  const isOuterInUse = code.mentionsOf(outer).some((name) => isWrite(code, name)) || !startsAsZero(code, outer);
  const isInCondition = code.parentOf(statement)?.kind === "IfStmt" && !loopAround(code, statement);
  return code.mentionsOf(inner).every(asksForSuccess) && (isOuterInUse || isInCondition);
}

/** The place that reads the outer error, and was meant to see the inner one. */
function readerOfOuter(
  context: RuleContext,
  statement: AssignStmt,
  inner: VarSymbol,
  outer: VarSymbol,
): Span | undefined {
  const { code, own } = context;
  const scope = code.around(statement).find(({ kind }) => /^(?:BlockStmt|IfStmt|C(?:ase|omm)Clause)$/.test(kind));
  const retried = readerAfterRetries(context, statement, inner, outer);
  if (retried) return retried;
  if (!scope || onlyAsksWhether(context, statement, scope)) return undefined;
  const isNeverWritten = !code.mentionsOf(outer).some((name) => isWrite(code, name));
  const isNeverSet = isNeverWritten && isDeclaredBare(code, outer);
  const deferred =
    isNeverSet &&
    !isDeferred(code, statement) &&
    code.mentionsOf(outer).find((name) => name.start < statement.start && isTest(code, name) && isDeferred(code, name));
  if (deferred) return deferred;
  const last = code.mentionsOf(inner).at(-1);
  const final = last && code.statementAt(last)?.statement;
  const isAssignedLast =
    final?.kind === "AssignStmt" &&
    final.operator === "=" &&
    final.left.some((name) => code.variableOf(name) === inner);
  if (outer.role === "result" && last && isAssignedLast && isDeferred(code, last)) return outer.ident;
  const handling = handlingOf(context, inner);
  if (
    handling === "handled" ||
    (handling === "logged" && !isNeverSet) ||
    (scope.kind === "BlockStmt" && leavesBlock(context, scope.statements))
  )
    return undefined;
  const reader = nextReader(code, scope, outer);
  if (reader?.kind === "ReturnStmt") return breaksOut(code, inner) ? reader : undefined;
  const values = (reader && own.seen.interfaces.get(reader)?.values) ?? [];
  // `return v, err` after `if err != nil { return }` is a common way to write success. An `err` that was never set is not.
  const isUnset = values.some(({ evidence }) => evidence?.origin.cause === "zero");
  const isTestedAgain =
    reader && isTest(code, reader) && values.length > 0 && values.every(({ nil, evidence }) => nil && evidence);
  return (isUnset && (outer.role === "local" || isNeverWritten || breaksOut(code, inner))) || isTestedAgain
    ? reader
    : undefined;
}

/** After a loop of attempts, an outer error that is always nil stands where the last failure belongs. */
function readerAfterRetries(
  { code, own }: RuleContext,
  statement: AssignStmt,
  inner: VarSymbol,
  outer: VarSymbol,
): Span | undefined {
  const loop = retryLoopOf(code, statement, inner);
  const reader = loop && nextReader(code, loop, outer);
  const isNeverWritten = !code.mentionsOf(outer).some((name) => isWrite(code, name));
  const exit = reader && code.statementAt(reader);
  if (!loop || !reader || !exit?.siblings.some((sibling) => sibling === loop)) return undefined;
  if (reader.kind === "ReturnStmt") return isNeverWritten ? reader : undefined;
  const values = own.seen.interfaces.get(reader)?.values ?? [];
  // An error that an earlier check has cleared may be returned to mean success.
  const meansSuccess = code.parentOf(reader)?.kind === "ReturnStmt" && !(isNeverWritten && startsAsZero(code, outer));
  return values.length > 0 && values.every(({ nil }) => nil) && !meansSuccess ? reader : undefined;
}

/** `if _, err := f(); err == nil` takes the error as an answer, and so does an attempt that leaves on success. */
function onlyAsksWhether(context: RuleContext, { left }: AssignStmt, scope: AnyNode): boolean {
  const isSuccessTest =
    scope.kind === "IfStmt" && scope.condition.kind === "BinaryExpr" && scope.condition.operator === "==";
  if (!isSuccessTest || left.length < 2) return false;
  return (
    leavesBlock(context, scope.body.statements) ||
    left.slice(0, -1).every((name) => name.kind === "Ident" && name.name === "_")
  );
}

/** `dropped`: only compared with nil. `logged`: also shown. In both cases the code goes on after a failure. */
function handlingOf(context: RuleContext, inner: VarSymbol): "dropped" | "logged" | "handled" {
  const { code } = context;
  let handling: "dropped" | "logged" = "dropped";
  for (const mention of code.mentionsOf(inner)) {
    const parent = code.parentOf(mention);
    if (parent?.kind === "CallExpr" && code.isPrinting(parent) && code.parentOf(parent)?.kind === "ExprStmt") {
      handling = "logged";
      continue;
    }
    const branch = parent && isTest(code, mention) ? branchOf(code, parent) : undefined;
    if (branch?.kind !== "IfStmt" || parent?.kind !== "BinaryExpr" || branch.otherwise) return "handled";
    const goesOn = (step: Stmt): boolean =>
      isBreak(step) || (step.kind === "ExprStmt" && !leavesBlock(context, [step]));
    if (parent.operator === "!=" && !branch.body.statements.every(goesOn)) return "handled";
    if (parent.operator === "!=" && !branch.body.statements.every(isBreak)) handling = "logged";
  }
  return handling;
}

/** What a test is the condition of; for `err == nil`, also as a part of an `&&`. */
function branchOf(code: Code, test: AnyNode): AnyNode | undefined {
  const needsSuccess = test.kind === "BinaryExpr" && test.operator === "==";
  let outer = code.parentOf(test);
  while (needsSuccess && outer?.kind === "BinaryExpr" && outer.operator === "&&") outer = code.parentOf(outer);
  return outer;
}

function isBreak(statement: Stmt): boolean {
  return statement.kind === "BranchStmt" && statement.keyword === "break";
}

function breaksOut(code: Code, inner: VarSymbol): boolean {
  return code.mentionsOf(inner).some((mention) => {
    const branch = code.around(mention).find(({ kind }) => kind === "IfStmt");
    const isFailure =
      branch?.kind === "IfStmt" && branch.condition.kind === "BinaryExpr" && branch.condition.operator === "!=";
    return isFailure && branch.body.statements.some(isBreak);
  });
}

/** The first return, test or call that reads the outer error once the inner one's scope has ended. */
function nextReader(code: Code, scope: Span, outer: VarSymbol): Expr | ReturnStmt | undefined {
  const owner = code.all("FuncLit").findLast((literal) => isDeclaredIn(literal, outer))?.body ?? code.info.body;
  const isOwn = (node: Span): boolean => node.start >= scope.end && code.functionAt(node)?.body === owner;
  const clause = code.around(scope).find(({ kind }) => kind === "CaseClause" || kind === "CommClause");
  const isInSameClause = (node: Span): boolean => clause !== undefined && encloses(clause, node);
  const isInOtherArm = (node: Span): boolean =>
    code
      .around(scope)
      .some(
        (outer) =>
          (outer.kind === "IfStmt" &&
            outer.otherwise &&
            encloses(outer.body, scope) &&
            encloses(outer.otherwise, node)) ||
          (/^(?:(?:Type)?Switch|Select)Stmt$/.test(outer.kind) && encloses(outer, node) && !isInSameClause(node)),
      );
  const next = code.mentionsOf(outer).find((name) => isOwn(name) && !isInOtherArm(name));
  const bare =
    outer.role === "result"
      ? code.all("ReturnStmt").find((exit) => exit.results.length === 0 && isOwn(exit))
      : undefined;
  if (bare && (!next || bare.start < next.start)) return bare;
  return next && /^(?:ReturnStmt|BinaryExpr|CallExpr)$/.test(code.parentOf(next)?.kind ?? "") ? next : undefined;
}

function isTest(code: Code, name: Expr): boolean {
  const parent = code.parentOf(name);
  return parent?.kind === "BinaryExpr" && comparedWithNil(code.info, parent) !== undefined;
}

function isWrite(code: Code, name: Expr): boolean {
  const parent = code.parentOf(name);
  return (parent?.kind === "AssignStmt" && parent.left.includes(name)) || parent?.kind === "UnaryExpr";
}

function isDeferred(code: Code, node: Span): boolean {
  return code.around(node).some(({ kind }) => kind === "DeferStmt");
}

function isDeclaredBare(code: Code, { ident }: VarSymbol): boolean {
  const spec = ident && code.parentOf(ident);
  return spec?.kind === "ValueSpec" && spec.values.length === 0;
}

function describe(code: Code, statement: AssignStmt, name: Ident, outer: VarSymbol, reader: Span): Problem {
  const { file } = code;
  const quoted = code.quote(name);
  const missesResult = reader === outer.ident;
  const holder = code.parentOf(statement);
  const isTolerated =
    holder?.kind === "IfStmt" &&
    !holder.otherwise &&
    !leaves(holder.body.statements) &&
    code.text(holder.condition) === `${name.name} == nil`;
  return {
    rule: RULE,
    cause: "hidden-error",
    level: "warning",
    at: statement,
    title: `This \`:=\` declares a second ${quoted}, and ${missesResult ? "the deferred function works on that one" : "the outer one never sees this failure"}.`,
    detail: missesResult
      ? `What the deferred function assigns to ${quoted} never reaches the result, so the caller does not get it.`
      : `Line ${code.lineOf(reader)} reads the outer ${quoted}, and so takes the failure for success.`,
    trace: [
      { file, at: outer.ident ?? name, message: `the outer ${quoted} is declared` },
      { file, at: statement, message: `\`:=\` hides it` },
      {
        file,
        at: reader,
        message: `the outer ${quoted} ${missesResult ? "never sees that assignment" : "is read"}`,
      },
    ],
    // In `if v, err := f(); err == nil`, the failure may be meant to pass.
    fix: () => (isTolerated ? asSketch(assignInstead(code, statement, name)) : assignInstead(code, statement, name)),
    sketch: () => [
      `// Declare the other variables above, and keep the outer ${name.name}:`,
      ...statementLines(code, operatorAfter(code, name, ":="), "="),
    ],
    advice: "Declare the other variables first, and assign with `=`.",
  };
}
